"""Theorems 3.5 and 3.7: a level has few small cores, so it is cheap, and the levels add up to I(k)."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.levels import SmallCores
from kconn.algorithms.phases.replacement import PathsFound, WishTaken
from kconn.algorithms.phases.rooted import ArcsFound
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.text import count, number, ratio
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.neighbours import why_two_neighbours
from kconn.teaching.proofs.one_more_path import why_path_price
from kconn.teaching.proofs.reducing import of_this_level, why_wish_per_core
from kconn.teaching.proofs.small_sets import why_small_cores_are_apart
from kconn.teaching.proofs.tools import ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide


@track("Why there are few small cores")
def why_few_small_cores(event: SmallCores, at: Moment) -> Iterator[Slide]:
    l, k, root = event.l, at.k, at.name(event.root)
    around = frozenset(head for tail, head in at.events(ArcsFound)[0].best.arcs if tail == event.root)
    each, split = k - l + 1, at.judge.network.split(event.small[0])
    held = [len(core & around) for core in event.small]
    ensure(min(held) >= each and sum(held) <= k, "disjoint small cores share the root's k neighbours")
    yield at.slide(
        Marks(split=split, cut=True, prices=False),
        "Every weak spot has a small side",
        f"Both sides of a cut of {count(l, 'node')} are tight, and they share the other {at.n - l}. So one side has at "
        "most half: it is small. Mend all small tight sets, and no weak spot is left.",
        "Small sets",
        f"|X| + |X*| = {len(split.inside)} + {len(split.rest)},  |X| ≤ {(at.n - l) // 2}",
    )
    marks = Marks(sets=event.small, prices=False)
    yield at.slide(
        marks,
        "Small cores never overlap",
        "Two small tight sets that meet have a tight common part, and a core has no smaller tight set inside. "
        "So no node is in two small cores.",
        "Corollary 3.2",
        "X ≠ Y  ⇒  X ∩ Y = ∅",
        why=why_small_cores_are_apart(event, at),
    )
    marks = replace(
        marks,
        roots=frozenset({event.root}),
        chosen=around,
        stressed=tuple(at.problem.edge(event.root, v) for v in sorted(around)),
        meanings=(("chosen", "first step of the root's paths"), ("stressed", "the root's edges")),
    )
    yield at.slide(
        marks,
        f"Each holds at least {each} of the root's neighbours",
        f"{root} reaches a core by {at.paths()}, always through the same {k} neighbours. The core's boundary holds "
        f"{root}, and its other nodes let in only {l - 1} paths. At least {each} step straight in.",
        "Lemma 2.3",
        f"fewest in one core: {min(held)} ≥ k − ℓ + 1 = {each}",
        why=why_two_neighbours(at, event.small[0]),
    )
    yield at.slide(
        marks,
        f"So there is room for {k // each} at most",
        f"The small cores do not overlap, so each needs {each} of the {k} neighbours to itself. "
        "The weaker the network, the more each one takes, and the fewer there can be.",
        "Theorem 3.5",
        f"small cores: {len(held)} ≤ ⌊k/(k − ℓ + 1)⌋ = ⌊{k}/{each}⌋ = {k // each}",
        how_many(
            "How many small cores can there be at most?",
            f"They do not overlap, and each holds at least {each} of the root's {k} neighbours.",
            k // each,
            f"{k} neighbours, {each} for each: at most {k // each}.",
            replace(marks, sets=()),
            marks,
        ),
    )


@track("Why a level is cheap")
def why_level_price(at: Moment, l: int) -> Iterator[Slide]:
    starts = (i for i, step in enumerate(at.solution.steps) if isinstance(step.event, SmallCores) and step.event.l == l)
    if (index := next(starts, None)) is None:
        reason = f"The network needed no work at level {l}"
        event, at = example(at, reason, "reducing-edge", SmallCores, place=int(at.k - l == 1))
    else:
        event, at = at.to(index).earlier(SmallCores)
    k, l = at.k, event.l
    p, most = k - l, k // (k - l + 1)
    allowance = f"opt/{p}" if p > 1 else "opt"
    wishes, purchases = tuple(wish.edge for wish, _ in of_this_level(at, WishTaken)), of_this_level(at, PathsFound)
    fresh = tuple(edge for paths, _ in purchases for edge in paths.fresh)
    yield at.slide(
        Marks(sets=event.small, prices=False),
        f"Level {l} has at most {count(most, 'small core')}",
        f"They do not overlap, and each takes {p + 1} of the root's {k} neighbours. Here there "
        f"{'is' if len(event.small) == 1 else 'are'} {len(event.small)}.",
        "Corollary 3.2 and Lemma 2.3",
        f"⌊k/(k − ℓ + 1)⌋ = {most}",
        why=why_few_small_cores(event, at),
    )
    yield at.slide(
        Marks(sets=event.small, wished=wishes, prices=False),
        f"So it takes at most {count(most, 'wished-for edge')}",
        f"One wish per small core is enough to make the network {l + 1}-connected. Here we wish for "
        f"{at.edges(wishes)}.",
        "Corollary 3.4",
        f"wishes: {len(wishes)} ≤ {most}",
        why=why_wish_per_core(at),
    )
    marks = Marks(fresh=fresh)
    yield at.slide(
        marks,
        f"Each wish costs at most {allowance}",
        f"A wish comes true with one more path between its ends. They have {l} already and the optimum has {k}, "
        + (f"so the next costs at most 1/{p} of the optimum." if p > 1 else "so its paths would do."),
        "Lemma 3.6",
        f"dearest wish: {number(max(at.problem.price(paths.fresh) for paths, _ in purchases))} ≤ {allowance}",
        why=why_path_price(*purchases[0]),
    )
    if at.stick.optimal:
        ensure_rising("a level stays within its budget", at.problem.price(fresh), most / p * at.stick.value)
    lines = [k // (j + 1) / j for j in range(k // 2 - 1, 0, -1)]
    yield at.slide(
        marks,
        f"The level costs at most {ratio(most / p)} · opt",
        f"That is {count(most, 'wished-for edge')} at {allowance} each. "
        + (
            "With the 2 · opt of phase 1, this last level is Theorem 3.5."
            if p == 1
            else "The lower a level, the cheaper it is: no more wishes, and less for each."
        ),
        "Theorem 3.5" if p == 1 else "Theorem 3.7",
        f"{at.price(fresh)} ≤ {most} · {allowance}",
        how_many(
            "How many times opt can this level cost?",
            f"At most {count(most, 'wished-for edge')}, and each costs at most {allowance}.",
            most / p,
            f"{most} · {allowance} = {number(most / p)} · opt.",
            marks,
        ),
    )
    first = k - len(lines)
    yield at.slide(
        marks,
        f"All levels together: I({k}) = {ratio(2 + sum(lines))}",
        f"Both sides of a cut need k − ℓ + 1 of the root's {k} neighbours, so phase 1 leaves no cut below level "
        f"{first}. "
        "Add up the levels from there, with the 2 · opt of phase 1.",
        "Theorem 3.7",
        f"I({k}) = 2 + {' + '.join(map(ratio, lines))} = {ratio(2 + sum(lines))}",
        bars=(
            Bar("phase 1", 2, "quiet"),
            *(Bar(f"ℓ = {level}", line, "ours" if level == l else "quiet") for level, line in enumerate(lines, first)),
        ),
    )
