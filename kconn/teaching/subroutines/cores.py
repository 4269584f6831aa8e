"""How the cores are found, at the level of the network's connectivity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from kconn.algorithms.phases.cores import SHOWN
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network, members
from kconn.model.progress import report
from kconn.model.text import count
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.disjoint import how_paths_are_found, turned


def how_cores_are_found(at: Moment, l: int, found: Sequence[NodeSet], reverse: bool = False) -> Track:
    """``found`` are all the l-cores of the step's network, or of its reverse, whose connectivity is l."""
    return Track("How the cores are found", lambda: _slides(at, l, found, reverse))


def pair_for(network: Network, core: NodeSet) -> Edge:
    """Two nodes whose search gets stuck at exactly this core, if its level is the network's connectivity."""
    return min(core), max(network.split(core).rest)


def _slides(at: Moment, l: int, found: Sequence[NodeSet], reverse: bool) -> Iterator[Slide]:
    network, slide = (at.judge.network.reversed(), turned(at)) if reverse else (at.judge.network, at.slide)

    def stuck(s: int, t: int) -> NodeSet | None:
        flow = Flow(network, s, t, l + 1)
        return frozenset(members(flow.side)) if flow.value == l and not network.has(s, t) else None

    pick = at.pick("pair", "Choose a start, then an end:", range(at.n), pair_for(network, found[0]), 2, 2)
    (s, t), ends = pick.chosen, Marks(chosen=frozenset(pick.chosen), prices=False)
    side, paths = stuck(s, t), short_paths(network, s, t, l + 1)
    if side:
        outcome = (
            f"It finds {l} and gets stuck, in the smallest {l}-tight set that has {at.name(s)} inside and "
            f"{at.name(t)} beyond."
        )
    else:
        outcome = f"An {at.link} joins them" if network.has(s, t) else "It finds them"
        outcome += f", so no {l}-tight set has {at.name(s)} inside and {at.name(t)} beyond. Try two others."
    yield slide(
        replace(ends, paths=paths, split=network.split(side) if side else None),
        "One search finds one weak spot",
        f"Search for {at.paths(l + 1)} from {at.name(s)} to {at.name(t)}. {outcome}",
        "A stuck search",
        f"paths found: {len(paths)} of {l + 1}",
        pick=pick,
        how=how_paths_are_found(at, s, t, l + 1, reverse=reverse) if side else None,
    )
    anchors, sides = range(l + 1), dict[NodeSet, Edge]()
    for anchor in anchors:
        report(anchor / len(anchors), "Searching from each node")
        for pair in (each for v in range(at.n) if v != anchor for each in ((anchor, v), (v, anchor))):
            if side := stuck(*pair):
                sides.setdefault(side, pair)
    least = [x for x in sides if not any(y < x for y in sides)]
    ensure(set(least) == set(found), "the minimal sets of the searches are the cores")
    split = network.split(found[0])
    outside = min(set(anchors) - split.boundary)
    yield slide(
        Marks(split=split, chosen=frozenset(anchors), prices=False, meanings=(("chosen", "searched from and to"),)),
        "Few searches are enough",
        f"Fix any {count(l + 1, 'node')}, and search from and to each. A core has only "
        f"{count(l, at.judge.neighbour)}, so one fixed node is inside it or beyond, like {at.name(outside)} here. A "
        "search across then gets stuck in exactly that core.",
        "No core is missed",
        f"searches ≤ 2 · {l + 1} · {at.n - 1},  different sets found: {len(sides)}",
    )
    if larger := sorted(set(sides) - set(least), key=lambda x: (len(x), sorted(x))):
        inner = next(core for core in found if core < larger[0])
        marks = Marks(sets=(inner, larger[0]), set_names=("smaller", "X"), prices=False)
        text = f"The {l}-tight set {at.braces(inner)} lies inside it."
        question = Question(
            "Is X a core?",
            f"A core has no smaller {l}-tight set inside.",
            "yes-no",
            Marks(sets=(larger[0],), set_names=("X",), prices=False),
            yes_if(False, text, marks),
        )
        yield slide(
            marks,
            "Drop each set that holds another",
            f"The search from {' to '.join(map(at.name, sides[larger[0]]))} got stuck in X = {at.braces(larger[0])}. "
            f"{text} So X is no core, and we drop it.",
            "Cores are minimal",
            f"sets dropped: {len(larger)} of {len(sides)}",
            question,
        )
    yield slide(
        Marks(sets=tuple(found[:SHOWN]), prices=False),
        f"What is left: {count(len(found), 'core')}",
        "None of these holds another set that was found, so these are the cores."
        + f" The smallest {SHOWN} are drawn." * (len(found) > SHOWN),
        f"The {l}-cores",
        f"{len(sides)} − {len(larger)} = {len(found)}",
    )
