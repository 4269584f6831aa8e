"""§6: the cheapest subgraph of minimum degree 4 costs at most opt, and holds four well-linked nodes."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.fast_four import FourFound, MinDegree
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.relay import why_through_the_four
from kconn.teaching.proofs.tools import ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide


def degree_notes(network: Network) -> tuple[tuple[int, str], ...]:
    return tuple((node, str(len(network.neighbours(node)))) for node in range(network.n))


@track("Why degree 4 costs at most opt")
def why_degree_price(at: Moment) -> Iterator[Slide]:
    _, at = at.earlier(MinDegree) if at.optimum else example(at, UNKNOWN_OPTIMUM, "four-linked", MinDegree)
    assert at.optimum is not None
    network, marks = at.problem.network(at.optimum), Marks(optimum=tuple(sorted(at.optimum)), prices=False)
    pick = at.pick("any node", "Choose any node:", range(at.n), [0])
    node = pick.chosen[0]
    other = min(set(range(at.n)) - {node}, key=lambda v: (network.has(node, v), v))
    paths = short_paths(network, node, other, 4)
    ensure(len(paths) == 4, "the optimum is 4-connected")
    yield at.slide_on(())(
        replace(marks, paths=paths, chosen=frozenset({node, other})),
        f"In the optimum, {at.name(node)} has 4 edges or more",
        f"This is a cheapest 4-connected network. It has 4 disjoint paths from {at.name(node)} to {at.name(other)}, "
        f"and each leaves {at.name(node)} by an edge of its own.",
        "A rival answer",
        f"degree of {at.math.name(node)} = {len(network.neighbours(node))} ≥ 4",
        pick=pick,
    )
    noted = replace(marks, node_notes=degree_notes(network))
    yield at.slide_on(())(
        noted,
        "So has every other node",
        "Each number counts a node's edges. So the optimum is one of the networks of minimum degree 4, among which "
        "the first phase chooses.",
        "A rival answer",
        f"opt = {number(at.stick.value)}",
    )
    ensure_rising("minimum degree 4 costs at most opt", at.step.cost, at.stick.value)
    yield at.slide(
        Marks(node_notes=degree_notes(at.judge.network), prices=False),
        "Ours is the cheapest of them",
        "The first phase asks for less than the real problem does, and solves that exactly. So it cannot pay more "
        "than the optimum.",
        "Exact beats any rival",
        f"{number(at.step.cost)} ≤ opt = {number(at.stick.value)}",
        how_many(
            "How many times opt can minimum degree 4 cost?",
            "The optimum has minimum degree 4, and we take the cheapest network that has.",
            1,
            "Once: the optimum itself was among the choices.",
            Marks(prices=False),
        ),
        bars=(Bar("minimum degree 4", at.step.cost), Bar("opt", at.stick.value, "bound")),
    )


@track("Why four well-linked nodes help")
def why_four_nodes(event: FourFound, at: Moment) -> Iterator[Slide]:
    network, four = at.judge.network, sorted(event.four)
    marks = Marks(cover=event.four, prices=False, meanings=(("cover", "the four"),))
    yield at.slide(
        replace(marks, node_notes=degree_notes(network)),
        "Degree 4 everywhere forces a strong spot",
        "Each number counts a node's edges, and none is below 4. Mader proved that such a network always has four "
        f"nodes with 4 disjoint paths between every two. Here they are {at.nodes(four)}.",
        "Mader's Theorem 6.1",
        f"R = {at.math.braces(four)}",
        trusted=True,
    )
    pick = at.pick("two of four", "Choose any two of the four:", four, four[:2], 2, 2)
    s, t = pick.chosen
    paths = short_paths(network, s, t, 4)
    ensure(len(paths) == 4, "any two of the four have 4 disjoint paths")
    shown = replace(marks, paths=paths)
    yield at.slide(
        shown,
        f"Three failures cannot part {at.name(s)} and {at.name(t)}",
        "Each failure spoils one of these paths at most. So the two are as good as joined by an edge, and so is any "
        "other pair of the four.",
        "Paths stand in for an edge",
        "paths that survive ≥ 4 − 3 = 1",
        pick=pick,
    )
    yield at.slide(
        marks,
        "So they are a cover that needs no wishes",
        "The next phase hangs an imaginary root on the four, which puts one of them on each side of any weak spot. "
        "But no three nodes can part two of them. So no weak spot is left.",
        "Theorem 6.2",
        "1 · opt + 2 · opt = 3 · opt",
        how_many(
            "How many edges must we add among the four?",
            "Other algorithms join their cover by new edges, so that no 3 failures part it.",
            0,
            "None: no 3 failures can part any two of them as it is.",
            marks,
        ),
        why=why_through_the_four(at),
    )
