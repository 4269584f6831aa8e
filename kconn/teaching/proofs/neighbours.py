"""Lemma 2.3 and Corollary 2.4: the root's neighbours guard every weak spot."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.phases.cores import SHOWN, CoverChosen, Neighbours
from kconn.algorithms.phases.rooted import ArcsFound
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count, listed
from kconn.model.words import verb
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount, yes_if
from kconn.teaching.slide import Slide, Track


def why_two_neighbours(at: Moment, core: NodeSet) -> Track:
    """For a tight set below level k, after OCSA."""
    return Track("Why a core holds two root neighbours", lambda: _two_neighbours(at, core))


def _two_neighbours(at: Moment, core: NodeSet) -> Iterator[Slide]:
    best, network, k = at.earlier(ArcsFound)[0].best, at.judge.network, at.k
    split, root, name = network.split(core), best.root, at.name(best.root)
    l, view = len(split.boundary), Marks(split=split, cut=True, prices=False)
    ensure(root in split.boundary, "the root is a neighbour of every tight set below level k")
    rooted = replace(view, roots=frozenset({root}))
    yield at.slide(
        view,
        f"A weak spot: X has only {l} neighbours",
        "X stands on the left, its neighbours Γ(X) in the middle, and the rest, X*, on the right. No edge jumps "
        f"over the middle. The root has {k} disjoint paths to every node. Why must it stand in the middle?",
        "The cut view",
        f"|Γ(X)| = ℓ = {l} < k = {k}",
    )
    for side, other, (here, there) in (
        (split.inside, split.rest, ("X", "X*")),
        (split.rest, split.inside, ("X*", "X")),
    ):
        u, v = min(side), min(other)
        paths = short_paths(network, u, v, k)
        ensure(len(paths) <= l, "no more disjoint paths cross a boundary than it has nodes")
        marks = replace(view, paths=paths, chosen=frozenset({u}), meanings=(("chosen", "a would-be root"),))
        text = f"Each path to {there} needs a middle node to itself, and there are only {l}."
        question = Question(
            "Could a node of X be the root?",
            f"X is a weak spot, with only {l} neighbours. A root has {k} disjoint paths to every node.",
            "yes-no",
            view,
            yes_if(False, f"At most {l} disjoint paths can get across the middle, to X*.", marks),
        )
        yield at.slide(
            marks,
            f"Not in {here}" + " either" * (side is split.rest),
            f"Try {at.name(u)} as the root. {text} So {at.name(u)} gets {len(paths)} paths to {at.name(v)}, not {k}. "
            f"The same goes for every node of {here}.",
            "Too narrow",
            f"paths from {here} to {there} ≤ {l} < {k}",
            question if side is split.inside else None,
        )
    pick = at.pick("node of X", "Choose the node of X:", core, [min(core)])
    traded = at.algorithm == "multiroot"  # its root no longer has the edges that it began with
    paths = short_paths(network if traded else Network.of(at.n, best.arcs, True), root, pick.chosen[0], k)
    straight = frozenset(path[1] for path in paths if path[1] in core)
    ensure(
        len(paths) == k and len(straight) >= k - l + 1, "k − l + 1 of the root's paths step straight into a tight set"
    )
    target, served = at.name(pick.chosen[0]), replace(rooted, chosen=frozenset(pick.chosen))
    yield at.slide(
        replace(served, paths=paths),
        f"So the root {name} is in the middle",
        f"Follow its {k} disjoint paths to {target}, a node of X. Each one either steps straight from {name} into X, "
        "or has to enter X through another node of the middle column.",
        "The root is a neighbour of X",
        f"{at.math.name(root)} ∈ Γ(X)",
        pick=pick,
    )
    around = tuple(() if path[1] in core else path for path in paths)
    yield at.slide(
        replace(served, paths=around),
        f"At most {l - 1} can go the other way",
        f"Besides the root, the middle column has {count(l - 1, 'node')}. Paths share no node, so each of those lets "
        f"one path through at most. Here {k - len(straight)} {verb(k - len(straight), 'goes', 'go')} that way.",
        "One path for each middle node",
        f"{k - len(straight)} ≤ ℓ − 1 = {l - 1}",
    )
    marks = replace(
        rooted,
        chosen=straight,
        stressed=tuple(at.problem.edge(root, v) for v in sorted(straight)),
        meanings=(("chosen", "neighbour of the root"), ("stressed", "first step of a path")),
    )
    text = f"Of {k} paths, at most {l - 1} go the other way. That leaves at least {k - l + 1}."
    question = Question(
        "At least how many paths must step straight into X?",
        f"There are {k} paths in all.",
        "number",
        replace(served, paths=around),
        amount(k - l + 1, text, marks),
    )
    yield at.slide(
        marks,
        "The others step straight into X",
        f"{text} Each starts at a different neighbour of {name}, here {at.nodes(straight)}. A weak spot has ℓ < k, "
        "so this always gives two or more.",
        "Lemma 2.3",
        f"neighbours of the root in X ≥ k − ℓ + 1,  {k} − {l} + 1 = {k - l + 1} ≥ 2",
        question,
    )


def why_one_can_be_spared(event: CoverChosen, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        shown, root = event.cores[:SHOWN], at.name(event.root)
        marks = Marks(roots=frozenset({event.root}), sets=shown, prices=False)
        spokes = tuple(at.problem.edge(event.root, v) for v in sorted(event.around))
        before = replace(
            marks,
            cover=event.around,
            stressed=spokes,
            meanings=(("cover", "neighbour of the root"), ("stressed", "edge of the root")),
        )
        held = listed([str(len(core & event.around)) for core in shown])
        yield at.slide(
            before,
            "Every core is guarded twice",
            f"The first phase gave {root} {at.k} neighbours, and every core holds at least two of them. So these "
            f"{at.k} nodes meet every core, with room to spare.",
            "Lemma 2.3",
            f"neighbours in the cores drawn: {held}",
            why=why_two_neighbours(at, shown[0]),
        )
        pick = at.pick("spared", "Choose the neighbour to leave out:", event.around, [event.spared])
        cover, text = event.around - set(pick.chosen), "A core had two or more, and loses one at most."
        ensure(all(core & cover for core in event.cores), "the root's neighbours but any one meet every core")
        after = replace(marks, cover=cover, chosen=frozenset(pick.chosen), meanings=(("chosen", "left out"),))
        question = Question(
            "Does it matter which neighbour we leave out?",
            "Every core must keep one.",
            "yes-no",
            before,
            yes_if(False, text, after),
        )
        yield at.slide(
            after,
            f"Leave out {at.name(pick.chosen[0])}, or any other",
            f"{text} So whichever you leave out, the other {len(cover)} still meet every core. The algorithm need "
            "not even know the cores: we found them only to see this.",
            "Corollary 2.4",
            f"cover nodes in the cores drawn: {listed([str(len(core & cover)) for core in shown])},  |R| = k − 1 = "
            f"{len(cover)}",
            question,
            pick,
        )

    return Track("Why any one neighbour can be spared", slides)


def why_small_k_is_done(at: Moment) -> Track:
    """For k ≤ 3 after OCSA."""

    def slides() -> Iterator[Slide]:
        event, there = example(at, f"For k = {at.k} there is no weak spot to show", "missing-link", Neighbours)
        split, roots = there.judge.network.split(event.cores[0]), frozenset({event.root})
        held = [len(side & event.around) for side in (split.inside, split.rest)]
        ensure(min(held) >= 2, "both sides of a weak spot hold two neighbours of the root")
        meanings = (("chosen", "neighbour of the root"), ("stressed", "edge of the root"))
        spokes = tuple(there.problem.edge(event.root, v) for v in sorted(event.around))
        marks = Marks(
            roots=roots, split=split, cut=True, chosen=event.around, stressed=spokes, prices=False, meanings=meanings
        )
        text = "X holds at least two, and so does X*, which is cut off by the same nodes."
        question = Question(
            "How many neighbours must the root have for a weak spot to exist?",
            "Each side of it holds at least two.",
            "number",
            replace(marks, chosen=frozenset(), stressed=()),
            amount(4, text, marks),
        )
        yield there.slide(
            marks,
            "A weak spot takes four neighbours of the root",
            f"Every weak set holds two neighbours of the root. {text} That makes four different nodes.",
            "Lemma 2.3, on both sides",
            f"{held[0]} + {held[1]} ≥ 4",
            question,
            why=why_two_neighbours(there, split.inside),
        )
        best = at.earlier(ArcsFound)[0].best
        around = frozenset(head for tail, head in best.arcs if tail == best.root)
        marks = Marks(
            roots=frozenset({best.root}),
            chosen=around,
            stressed=tuple(at.problem.edge(best.root, v) for v in sorted(around)),
            prices=False,
            meanings=meanings,
        )
        yield at.slide(
            marks,
            f"Your root was given only {at.k}",
            f"The first phase gave {at.name(best.root)} exactly {count(at.k, 'edge')} to start its paths on. That is "
            "fewer than four, so there is no room for a weak spot.",
            "For k ≤ 3 the first phase is enough",
            f"k = {at.k} < 4",
        )

    return Track("Why k ≤ 3 leaves nothing to mend", slides)
