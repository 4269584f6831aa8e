"""Lemmas 5.1 to 5.3 and Proposition 5.4: one or two edges among the root's neighbours are enough."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from kconn.algorithms.phases.pairs import PairsFound
from kconn.algorithms.phases.replacement import PathsFound
from kconn.connectivity.covers import missed
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.after_root import Stage
from kconn.teaching.proofs.crossing import why_crossing_is_rare, why_nested
from kconn.teaching.proofs.neighbours import why_two_neighbours
from kconn.teaching.proofs.paths import why_paths_cost_opt
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.proofs.two_nodes import both_pairs, why_two_nodes
from kconn.teaching.slide import Slide, Track


def why_few_pairs(event: PairsFound, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        stage = Stage(event, at)
        if len(event.around) <= 5:
            return _one_pair(stage)
        return _one_level(stage) if stage.kappa == at.k - 1 else _two_levels(stage)

    return Track("Why one pair is enough" if len(event.around) <= 5 else "Why two pairs are enough", slides)


def why_mended(core: NodeSet, at: Moment) -> Track:
    """For a core that the pairs mend."""

    def slides() -> Iterator[Slide]:
        stage = Stage(*at.earlier(PairsFound))
        if stage.kappa == at.k - 2:
            return both_pairs(stage, core)
        return _one_pair(stage) if len(stage.around) <= 5 else _one_level(stage)

    return Track("Why every tight set is mended", slides)


@track("Why the pairs are cheap")
def why_pairs_price(at: Moment) -> Iterator[Slide]:
    """The last line of the budget for k = 4 to 7."""
    key = "missing-link" if at.k <= 5 else "two-levels"
    event, at = (
        at.earlier(PairsFound)
        if at.events(PairsFound)
        else example(at, "This run needs no pair", key, PairsFound, "small-k")
    )
    yield at.slide(
        replace(Stage(event, at).marks, wished=event.pairs),
        f"At most {count(event.most, 'pair')} must be joined",
        f"For k = 4 and 5, one edge among the root's neighbours always mends every weak spot. For k = 6 and 7, two do. "
        f"Here we wish for {at.edges(event.pairs)}.",
        "Lemma 5.1" if at.k <= 5 else "Lemma 5.3",
        f"pairs: {len(event.pairs)} ≤ {event.most}",
        why=why_few_pairs(event, at),
    )
    last, there = at.to(len(at.solution.steps) - 1).earlier(PathsFound)
    found = at.events(PathsFound)
    marks = Marks(fresh=tuple(edge for paths in found for edge in paths.fresh))
    yield there.slide(
        marks,
        "Each pair costs at most opt",
        f"A wish is met by the cheapest {at.paths()} between its ends, and the optimum holds such paths.",
        "Theorem 5.10",
        f"{' + '.join(at.price(paths.fresh) for paths in found)} ≤ {event.most} · opt",
        how_many(
            "How many times opt can the pairs cost?",
            f"The proof allows {count(event.most, 'pair')}, and the optimum has {at.paths()} for each.",
            event.most,
            "Once for each pair.",
            marks,
        ),
        why=why_paths_cost_opt(last, there),
    )


def _sharing(stage: Stage) -> Iterator[Slide]:
    """Lemma 2.3 at the lowest level, and how many disjoint cores it leaves room for."""
    at, l, total = stage.at, stage.kappa, len(stage.around)
    each, held = stage.k - l + 1, [len(core & stage.around) for core in stage.lowest]
    ensure(min(held) >= each, "an l-tight set holds k − l + 1 neighbours of the root")
    marks = replace(stage.marks, sets=stage.lowest)
    yield at.slide(
        marks,
        f"Each {l}-core holds at least {each} of the root's neighbours",
        f"{stage.root} reaches a core by {at.paths()}. The core's {l} neighbours include {stage.root}, so only "
        f"{l - 1} of the paths can come in through the others. At least {each} step straight in.",
        "Lemma 2.3",
        f"fewest in one core: {min(held)} ≥ k − ℓ + 1 = {each}",
        why=why_two_neighbours(at, stage.lowest[0]),
    )
    yield at.slide(
        marks,
        f"So there is room for only {total // each} separate cores",
        f"The root starts its paths at only {total} neighbours, and cores that share no node need {each} each.",
        "Lemma 2.3",
        f"⌊{total}/{each}⌋ = {total // each}",
        how_many(
            f"For how many separate {l}-cores is there room?",
            f"Each holds at least {each} of the root's {total} neighbours.",
            total // each,
            f"{total} neighbours, {each} for each: at most {total // each}.",
            stage.marks,
            marks,
        ),
    )


def _two_cores(stage: Stage, s: NodeSet, t: NodeSet) -> Iterator[Slide]:
    """Lemma 5.2."""
    at, l = stage.at, stage.kappa
    ensure(not s & t and t <= stage.network.split(s).rest, "two cores lie on the two sides of every cut")
    yield at.slide(
        stage.showing(S=s, T=t),
        f"Then there are just two {l}-cores, S and T",
        "Each side of a weak spot holds a core, so two do lie apart. Jordán proved that where no three do, those two "
        "are the only cores of the lowest level.",
        "Jordán's Lemma 5.2",
        f"S = {at.math.braces(s)},  T = {at.math.braces(t)}",
        trusted=True,
    )
    yield at.slide(
        stage.cut(stage.network.split(t).rest),
        f"Every cut of {l} nodes parts S from T",
        f"Take any {l}-tight set Z. It holds a core, and so does its far side Z*. There are only two to choose from, "
        "so S is on one side and T on the other.",
        "Lemma 5.2",
        "S ⊆ Z and T ⊆ Z*,  or the other way round",
    )


def _one_pair(stage: Stage) -> Iterator[Slide]:
    at, (s, t), pairs = stage.at, stage.both, stage.event.pairs
    yield from _sharing(stage)
    yield from _two_cores(stage, s, t)
    ensure(stage.kappa == stage.k - 1 and stage.jumping(s) == stage.jumping(t) == pairs, "one edge joins the two cores")
    yield at.slide(
        replace(stage.cut(stage.network.split(t).rest), tested=pairs),
        f"So {at.edges(pairs)} jumps them all",
        f"Any one edge from S to T gives every {stage.kappa}-tight set a new neighbour. None is weaker: its two sides "
        f"would need 6 of the root's {len(stage.around)} neighbours.",
        "Lemma 7.3" if at.algorithm == "multiroot" else "Lemma 5.1",
        f"network + {at.math.edges(pairs)} is {stage.k}-connected",
    )


def _one_level(stage: Stage) -> Iterator[Slide]:
    at, found, pairs = stage.at, stage.lowest, stage.event.pairs
    yield from _sharing(stage)
    apart = not any(x & y for x, y in combinations(found, 2))
    marks = replace(stage.marks, sets=found)
    yield at.slide(
        marks,
        "And cores hardly ever overlap",
        "Two cores of this level can overlap only in one special pattern, for k = 7, which three nodes cover. "
        + (
            f"Here they all lie apart, so there are at most 3: we have {len(found)}."
            if apart
            else "This is that pattern."
        ),
        "Lemma 5.7",
        f"cores: {len(found)}",
        why=why_crossing_is_rare(at),
    )
    tries = (frozenset(nodes) for size in (2, 3) for nodes in combinations(sorted(stage.around), size))
    ends = {node for pair in pairs for node in pair}
    cover = max(
        (nodes for nodes in tries if not missed(found, nodes)), key=lambda c: (-len(c), len(c & ends)), default=None
    )
    ensure(cover, "three neighbours of the root meet every core")
    assert cover is not None
    yield at.slide(
        Marks(sets=found, cover=cover, prices=False),
        f"So {len(cover)} of the root's neighbours are a cover",
        f"{at.nodes(cover)} meet every core; three nodes are always enough. A forest on a cover mends every weak "
        "spot, and a forest on three nodes has at most two edges.",
        "Corollary 2.2",
        f"|cover| = {len(cover)} ≤ 3",
    )
    yield at.slide(
        Marks(sets=found, wished=pairs, prices=False),
        f"The search finds {at.edges(pairs)}",
        f"So two edges among the root's neighbours always exist that make the network {stage.k}-connected. There are "
        "few such pairs, and the algorithm simply tries them.",
        "Lemma 5.3",
        f"pairs: {len(pairs)} ≤ 2",
    )


def _two_levels(stage: Stage) -> Iterator[Slide]:
    at, k, (s, t), total = stage.at, stage.k, stage.both, len(stage.around)
    yield from _sharing(stage)
    yield from _two_cores(stage, s, t)
    left = stage.around - s - t
    ensure(len(left) <= 1 and all(core & (s | t) for core in stage.upper), "every tight set meets S or T")
    yield at.slide(
        stage.showing(S=s, T=t),
        f"Every {k - 1}-tight set meets S or T",
        f"Such a set holds two of the root's {total} neighbours. But S and T have taken {total - len(left)} of them, "
        f"which leaves {'only one' if left else 'none'}.",
        "Proposition 5.4",
        f"{total} − 3 − 3 < 2",
    )
    yield at.slide(
        _inside(stage, s, t),
        f"The {k - 1}-cores inside S and T are what matters",
        f"Each {k - 1}-core lies inside S or T, or holds one of them whole. Beyond one of the second kind lies the "
        "other whole, or a core of the first kind. So the first kind decides where our edges must end.",
        "Corollary 5.6",
        f"{k - 1}-cores found inside S: {len(stage.within(s))},  inside T: {len(stage.within(t))}",
        why=why_nested(stage),
    )
    ends = frozenset(node for pair in stage.event.pairs for node in pair)
    yield at.slide(
        replace(_inside(stage, s, t), cover=ends),
        "Two nodes on each side meet them all",
        "Two of the root's neighbours always meet all cores inside S: here "
        f"{at.nodes(ends & s)}. "
        f"Likewise {at.nodes(ends & t)} inside T.",
        "Lemma 5.8",
        f"in S: {at.math.braces(ends & s)},  in T: {at.math.braces(ends & t)}",
        why=why_two_nodes(stage),
    )
    yield at.slide(
        Marks(sets=(s, t), set_names=("S", "T"), cover=ends, wished=stage.event.pairs, prices=False),
        f"Join them: {at.edges(stage.event.pairs)}",
        f"Both edges jump every cut of {k - 2} nodes, and at least one jumps every cut of {k - 1}. So the network "
        f"becomes {k}-connected.",
        "Lemma 5.9",
        f"{k - 2} + 2 = {k - 1} + 1 = k",
        why=why_mended((*stage.within(s), *stage.within(t), s)[0], at),
    )


def _inside(stage: Stage, s: NodeSet, t: NodeSet) -> Marks:
    """S and T, and the first core inside each."""
    shown = {"S": s, "T": t} | {name: core for name, side in (("X", s), ("Y", t)) for core in stage.within(side)[:1]}
    return Marks(sets=tuple(shown.values()), set_names=tuple(shown), prices=False)
