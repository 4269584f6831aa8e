"""How disjoint paths are found, and the cut that stops the next one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import networkx as nx
import numpy as np

from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.layout import HEIGHT, WIDTH, Frame, Layout, layout_of
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.network import Network, members
from kconn.model.problem import make_problem
from kconn.model.text import count
from kconn.model.words import Words
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.augmenting import Gain, gains, rerouting, worth_showing


@dataclass(frozen=True)
class _Search:
    """A network to search in, and how to draw it."""

    words: Words
    network: Network
    slide: "partial[Slide]"
    wishes: tuple[Edge, ...] = ()


def how_paths_are_found(
    at: Moment,
    s: int,
    t: int,
    need: int,
    wishes: tuple[Edge, ...] = (),
    reverse: bool = False,
    title: str = "How disjoint paths are found",
) -> Track:
    """A search for ``need`` paths in the step's network with these wishes, or in that network reversed."""

    def slides() -> Iterator[Slide]:
        network = at.judge.network.changed(add=wishes)
        return _slides(
            _Search(at, network.reversed() if reverse else network, turned(at) if reverse else at.slide, wishes),
            s,
            t,
            need,
        )

    return Track(title, slides)


def turned(at: Moment) -> "partial[Slide]":
    """Makes slides of the step's digraph with every arc reversed."""
    problem = replace(at.problem, cost=at.problem.cost.T, base=frozenset(arc[::-1] for arc in at.problem.base))
    return partial(
        Slide,
        problem,
        frozenset(arc[::-1] for arc in at.step.edges),
        layout=at.layout,
        note=f"{at.note} Every arc is turned round here.".strip(),
    )


def _slides(search: _Search, s: int, t: int, need: int) -> Iterator[Slide]:
    network, words = search.network, search.words
    hops = np.full((network.n, network.n), np.inf)
    for node in range(network.n):
        hops[node, list(members(network.out[node]))] = 1.0
    found, flow = gains(hops, s, t, need), Flow(network, s, t, need)
    ensure(len(found) == flow.value, "the search ends with as many paths as the solver found")
    view = Marks(chosen=frozenset({s, t}), wished=search.wishes, prices=False)
    yield search.slide(
        view,
        f"Look for {count(need, 'disjoint path') if need > 1 else 'a path'} from {words.name(s)} to {words.name(t)}",
        "The paths may share their two ends, and no other node. We add them one at a time, until there are enough "
        "or none can be added." + " Wishes count as edges." * bool(search.wishes),
        "One path at a time",
        f"wanted: {need}",
    )
    if inner := [v for path in (found[-1].paths if found and need > 1 else ()) for v in path[1:-1]]:
        yield _gate(search, inner[0])
    for place in worth_showing(found):
        yield from _gain(search, view, found, place, need)
    if len(found) < need:
        split = network.split_at(flow.side)
        paths = found[-1].paths if found else ()
        ensure(len(split.boundary) == len(paths), "the nodes at which the search stops are as many as the paths")
        marks = replace(view, split=split, paths=paths)
        stopped = (
            f"It stops at {words.nodes(split.boundary)}: each carries a path already, and no rerouting gets past."
            if paths
            else "Nothing leads any farther."
        )
        text = f"The search from {words.name(s)} gets through only {words.braces(split.inside)}. {stopped}"
        question = Question(
            "Is there room for one more path?",
            "It may reroute the others.",
            "yes-no",
            replace(view, paths=paths),
            yes_if(False, text, marks),
        )
        yield search.slide(
            marks,
            "The next search gets stuck",
            f"{text} Call what it got through X.",
            "No way is left",
            f"paths: {len(paths)} < {need}",
            question,
        )
        yield search.slide(
            replace(marks, cut=True),
            "Where it stopped is a smallest cut",
            "The nodes at which it stopped are the neighbours of X, one on each path. So more paths are impossible, "
            f"and X is a weak spot: the smallest set around {words.name(s)} that so few failures cut off from "
            f"{words.name(t)}.",
            "Menger's theorem, found by search",
            f"paths = |Γ(X)| = {len(paths)}",
        )


def _gain(search: _Search, view: Marks, found: Sequence[Gain], place: int, need: int) -> Iterator[Slide]:
    gain, words, formula = found[place], search.words, f"paths: {place + 1} of {need}"
    marks, enough = replace(view, paths=gain.paths), " That is enough." * (place + 1 == need)
    before = replace(view, paths=found[place - 1].paths if place else ())
    question = (
        Question(
            "Is there room for one more path?",
            "It may reroute the others.",
            "yes-no",
            before,
            yes_if(True, f"Here are {place + 1}.", marks),
        )
        if place % 2
        else None
    )
    if gain.undone:
        route = rerouting(words.problem, view, found[place - 1], gain)
        yield search.slide(
            route,
            "A route that undoes a step",
            f"The shortest route now runs into an earlier path. It walks {words.edges(route.rejected)} backwards, "
            "which "
            "takes that away from the earlier path, and leaves again.",
            "One more route",
            f"paths: {place} of {need}",
            question,
        )
        yield search.slide(
            marks,
            f"Untangled: {place + 1} paths",
            "Where the route met an earlier path, the two swap their endings. No node is used twice, and there is "
            f"one path more.{enough}",
            "Rerouting",
            formula,
        )
    else:
        text = (
            "Search outwards, and take a shortest route."
            if not place
            else "Search again, and take a shortest route that keeps clear of the paths so far."
        )
        lesson = None if need == 1 or any(each.undone for each in found) or place < len(found) - 1 else _UNDOING
        more = " No path was in the way here. How? shows a case where one is." * bool(lesson)
        yield search.slide(
            marks, f"Path {place + 1}", f"{text}{enough}{more}", "One more route", formula, question, how=lesson
        )


def _gate(search: _Search, node: int) -> Slide:
    """One node as two, between a few of its neighbours."""
    name, network = search.words.name, search.network
    tails, heads = list(members(network.into[node]))[:4], list(members(network.out[node]))[:4]
    names = ("in", "out", *map(name, tails + heads))
    columns = ((0.14, tails), (0.86, heads))
    places = [
        (0.4, 0.5),
        (0.6, 0.5),
        *((x, (row + 1) / (len(some) + 1)) for x, some in columns for row in range(len(some))),
    ]
    arcs = [(0, 1), *((2 + i, 0) for i in range(len(tails))), *((1, 2 + len(tails) + i) for i in range(len(heads)))]
    problem = replace(
        make_problem(nx.compose(nx.empty_graph(len(names), nx.DiGraph), nx.DiGraph(arcs)), 1), nodes=names
    )
    marks = Marks(
        sets=(frozenset({0, 1}),),
        set_names=(name(node),),
        stressed=((0, 1),),
        edge_notes=(((0, 1), "1 path"),),
        prices=False,
        meanings=(("stressed", "the gate"),),
    )
    return Slide(
        problem,
        frozenset(arcs),
        marks,
        "Make every node a gate",
        f"Split each node in two, like {name(node)} here. Paths arrive at one half and leave from the other, over "
        "one arc with room for one path. Sharing no node now just means sharing no arc, which a search can check.",
        "Splitting a node",
        "room on each arc: 1",
        layout=Layout(names, np.array(places) * (WIDTH, HEIGHT), 24, Frame()),
    )


def _undoing() -> Iterator[Slide]:
    places = {
        "S": (0, 0),
        "A": (2, 0),
        "B": (4, 0),
        "T": (6, 0),
        "C": (1, -1.6),
        "D": (3, -1.6),
        "E": (3, 1.6),
        "F": (5, 1.6),
    }
    graph = nx.Graph()
    graph.add_nodes_from((node, {"pos": place}) for node, place in places.items())
    graph.add_edges_from(edge for route in ("SABT", "SCDB", "AEFT") for edge in pairwise(route))
    problem = make_problem(graph, 2)
    slide = partial(
        Slide,
        problem,
        frozenset(problem.edges),
        layout=layout_of(graph),
        note="This is a small example, made for the purpose.",
    )
    return (each for each in _slides(_Search(Words(problem), problem.whole, slide), 0, 3, 2) if each.problem is problem)


_UNDOING = Track("When an earlier path is in the way", _undoing)


def how_connectivity_is_checked(at: Moment) -> Track:
    """For a network that is k-connected."""

    def slides() -> Iterator[Slide]:
        network = at.judge.network
        far = max(range(1, at.n), key=lambda v: (not network.has(0, v), at.problem.cost[0, v]))
        pick = at.pick("pair", "Choose any two nodes:", range(at.n), (0, far), 2, 2)
        s, t = pick.chosen
        paths = short_paths(network, s, t, at.k)
        ensure(len(paths) == at.k, "a k-connected network has k disjoint paths between any two nodes")
        yield at.slide(
            Marks(chosen=frozenset(pick.chosen), paths=paths, prices=False),
            f"Any two nodes have {at.paths()}",
            f"To check a network, search for {at.paths()} from one node to another. A search that got stuck would "
            "reveal a weak spot. Here none gets stuck, whichever two you choose.",
            f"The network is {at.k}-connected",
            f"paths from {at.math.name(s)} to {at.math.name(t)}: {len(paths)}",
            pick=pick,
        )
        yield from how_paths_are_found(at, s, t, at.k).slides[1:]

    return Track("How connectivity is checked", slides)
