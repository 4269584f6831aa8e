"""Theorem 2.1: the critical wishes form a forest."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, pairwise

import networkx as nx

from kconn.algorithms.phases.forest import CliqueWished, ForestLeft
from kconn.algorithms.phases.rooted import RootsTried
from kconn.algorithms.polish import spare_edges
from kconn.connectivity.cuts import cut_without
from kconn.connectivity.paths import short_paths
from kconn.drawing.layout import layout_of
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.problem import make_problem
from kconn.model.text import count
from kconn.model.words import Words
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount, yes_if
from kconn.teaching.slide import Slide, Track


@dataclass(frozen=True)
class _Case:
    """A network, and wishes on a cover that make it k-connected and close a cycle. Those of ``forest`` are kept."""

    words: Words
    slide_on: Callable[[Iterable[Edge]], "partial[Slide]"]
    edges: frozenset[Edge]
    k: int
    cover: NodeSet
    wishes: tuple[Edge, ...]
    forest: tuple[Edge, ...]
    least_degree: int
    reason: str
    """Why each node has ``least_degree`` edges."""
    earlier: tuple[Edge, ...] = ()


def why_a_forest(at: Moment) -> Track:
    """At any step from the wishing of the clique to its forest, in an undirected graph."""

    def slides() -> Iterator[Slide]:
        clique, there = at.earlier(CliqueWished)
        forest = next(e.edges for step in at.solution.steps[there.index :] if isinstance(e := step.event, ForestLeft))
        k = clique.need
        if at.algorithm == "levels":
            least, reason = k - 1, f"The network is {k - 1}-connected already"
        elif at.events(RootsTried):
            least, reason = k, f"The first phase gave each {k} disjoint paths from the root"
        else:
            least, reason = (
                k - 1,
                f"Each had {k} disjoint paths from the imaginary root, at most one of them a free edge",
            )
        if not nx.cycle_basis(nx.Graph(clique.edges)):
            return _slides(_example(least == k))
        return _slides(
            _Case(
                at,
                at.slide_on,
                there.step.edges,
                k,
                clique.guards.cover,
                clique.edges,
                forest,
                least,
                reason,
                clique.others,
            )
        )

    return Track("Why the critical wishes form a forest", slides)


def _example(rooted: bool) -> _Case:
    """Three nodes that hang on the same two. ``rooted`` is whether the visitor's run gave each node k paths."""
    places = {"A": (-4.0, -2.0), "B": (0.0, 3.0), "C": (4.0, -2.0), "P": (-0.9, 0.1), "Q": (0.9, 0.1)}
    graph = nx.complete_graph(places)
    graph.remove_edge("P", "Q")
    nx.set_node_attributes(graph, places, "pos")
    problem, layout, cover = make_problem(graph, 3), layout_of(graph), frozenset(range(3))
    wishes = tuple(combinations(sorted(cover), 2))
    forest = tuple(
        sorted(set(wishes).difference(spare_edges(problem, frozenset(problem.edges), frozenset(wishes[1:2]))))
    )
    note = "Your wishes close no cycle, so this is a small example, with k = 3."

    def slide_on(edges: Iterable[Edge]) -> "partial[Slide]":
        return partial(Slide, problem, frozenset(edges), layout=layout, note=note)

    reason = (
        "Your run gave each node k disjoint paths, and those take k edges. The proof can do with k − 1"
        if rooted
        else "Your run has given each node k − 1 disjoint paths or more, and each takes an edge"
    ) + ". This example has k = 3"
    return _Case(Words(problem), slide_on, frozenset(problem.edges) - set(wishes), 3, cover, wishes, forest, 2, reason)


def _cycle(wishes: Sequence[Edge], forest: Sequence[Edge]) -> list[int]:
    """A short cycle of wishes, with as many kept ones as can be."""
    graph = nx.Graph()
    graph.add_weighted_edges_from((*edge, 1 if edge in forest else 2.5) for edge in wishes)
    found = []
    for edge in wishes:
        rest = nx.restricted_view(graph, [], [edge])
        if nx.has_path(rest, *edge):
            length, path = nx.single_source_dijkstra(rest, *edge)
            found.append((length + graph.edges[edge]["weight"], path))
    return min(found)[1]


def _around(words: Words, cycle: Sequence[int]) -> tuple[Edge, ...]:
    return tuple(words.problem.edge(u, v) for u, v in pairwise([*cycle, cycle[0]]))


def _degrees(network: Network, nodes: Iterable[int]) -> dict[int, int]:
    return {v: len(network.neighbours(v)) for v in nodes}


def _slides(case: _Case) -> Iterator[Slide]:
    words, k, least, slide = case.words, case.k, case.least_degree, case.slide_on(case.edges)
    cycle, bought = _cycle(case.wishes, case.forest), words.problem.network(case.edges)
    ring = _around(words, cycle)
    others = case.earlier + tuple(edge for edge in case.forest if edge not in ring)
    network, before = bought.changed(add=others + ring), _degrees(bought, cycle)
    ensure(min(before.values()) >= least >= k - 1, "every node has k − 1 edges before any wish")
    view = Marks(
        cover=frozenset(cycle),
        wished=others,
        tested=ring,
        prices=False,
        meanings=(("tested", "wish on the cycle"), ("cover", "on the cycle")),
    )
    yield slide(
        view,
        "Suppose that we kept a cycle of wishes",
        f"With the wishes drawn, the network is {k}-connected. But {words.edges(ring)} close a cycle. We keep a wish "
        "only if it is critical, meaning that the network needs it. Can all of these be critical?",
        "A cycle",
        f"wishes on the cycle: {len(ring)}",
    )
    yield from _coming_back(case, bought, ring)
    yield _mader(case, network)
    bare = replace(view, tested=(), wished=())
    noted = replace(bare, node_notes=tuple((v, str(d)) for v, d in before.items()))
    question = Question(
        "Without the wishes, how many edges is each node sure to have?",
        f"{case.reason}.",
        "number",
        bare,
        amount(least, f"At least {least}.", noted),
    )
    yield slide(
        noted,
        "Back to our cycle: count the edges",
        f"Take the wishes away, and count the edges at each node of our cycle: its degree. {case.reason}, so no "
        f"number here can be below {least}.",
        "Degrees before",
        f"least degree = {min(before.values())} ≥ {least}",
        question,
    )
    counted = replace(view, node_notes=tuple((v, f"{d} + 2") for v, d in before.items()))
    text = f"Each had at least {least}, and the cycle adds 2."
    question = Question(
        "With the cycle, at least how many edges must each of its nodes have?",
        f"Each is sure to have {least} without it.",
        "number",
        view,
        amount(least + 2, text, counted),
    )
    yield slide(
        counted,
        f"The cycle lifts each to {least + 2} or more",
        f"A cycle enters and leaves each of its nodes. {text} So no node of this cycle has exactly {count(k, 'edge')}.",
        "Degrees after",
        f"{least} + 2 = {least + 2} > {k}",
        question,
    )
    spare = next(
        (edge for edge in sorted(ring, key=case.forest.__contains__) if not cut_without(network, edge, k)), None
    )
    ensure(spare, "a cycle without a node of degree k has an edge that is not critical (Mader)")
    assert spare
    paths = short_paths(network.changed(remove=[spare]), *spare, k)
    marks = Marks(
        wished=others + tuple(edge for edge in ring if edge != spare),
        rejected=(spare,),
        paths=paths,
        chosen=frozenset(spare),
        prices=False,
    )
    text = f"Our cycle has no node with exactly {count(k, 'edge')}, so its edges are not all critical."
    question = Question(
        "Can every wish on our cycle be critical?",
        "Set its degrees against Mader's theorem.",
        "yes-no",
        counted,
        yes_if(False, text, marks),
    )
    yield slide(
        marks,
        f"So one wish is spare: {words.edge(spare)}",
        f"{text} Indeed {words.nodes(spare)} have {count(k, 'disjoint path')} without it. The test for critical "
        "wishes would drop one, and break the cycle.",
        "No cycle survives",
        f"paths without {words.math.edge(spare)}: {len(paths)}",
        question,
    )
    size = len(case.cover)
    yield slide(
        Marks(cover=case.cover, wished=case.earlier + case.forest, prices=False),
        "What is kept is a forest",
        "Edges that close no cycle are called a forest. Each one joins two groups of cover nodes into one, and "
        f"{size} nodes can be joined only {count(size - 1, 'time')}. So few wishes are left to pay for.",
        "Corollary 2.2",
        f"wishes kept: {len(case.forest)} ≤ |R| − 1 = {size - 1}",
    )


def _coming_back(case: _Case, bought: Network, ring: tuple[Edge, ...]) -> Iterator[Slide]:
    """The idea behind Mader's theorem, where a kept wish of the cycle has a cut that the cycle crosses again."""
    words, kept = case.words, case.earlier + case.forest
    for edge in (edge for edge in ring if edge in case.forest):
        split = cut_without(bought.changed(add=kept), edge, case.k)
        assert split
        across = tuple(other for other in ring if split.inside & set(other) and split.rest & set(other))
        if len(across) > 1:
            view = Marks(
                split=split,
                cut=True,
                wished=tuple(other for other in kept if other != edge),
                tested=(edge,),
                prices=False,
            )
            slide, text = case.slide_on(case.edges), "A cycle that leaves X must come back."
            yield slide(
                view,
                "A critical wish is the only way across a cut",
                f"Before the cycle is closed, {words.edge(edge)} is critical. When the middle column fails, nothing "
                "else leads from X to X*.",
                "What critical means",
                f"|Γ(X)| = {len(split.boundary)} < {case.k}",
            )
            closed = replace(
                view, tested=across, wished=tuple(other for other in dict.fromkeys(kept + ring) if other not in across)
            )
            closing = tuple(other for other in ring if other not in kept)
            question = Question(
                f"Close the cycle with {words.edges(closing)}. Is {words.edge(edge)} still the only way across?",
                "Follow the cycle out of X, and all the way round.",
                "yes-no",
                replace(view, wished=view.wished + closing),
                yes_if(False, text, closed),
            )
            yield slide(
                closed,
                "A cycle crosses the cut twice",
                f"{text} Here it does so by {words.edges(other for other in across if other != edge)}, a second way "
                f"across, so this cut no longer needs {words.edge(edge)}. But a cycle might come back through the "
                "middle column instead. A theorem settles every case.",
                "The idea",
                f"wishes across this cut: {len(across)},  needed: 1",
                question,
            )
            return


def _mader(case: _Case, network: Network) -> Slide:
    """The theorem, holding on a cycle of a network whose every edge is critical."""
    k, words, edges = case.k, case.words, frozenset(network.edges())
    problem = replace(words.problem, k=k, base=frozenset())
    edges = edges.difference(spare_edges(problem, edges))
    cycle = min(nx.cycle_basis(nx.Graph(sorted(edges))), key=len)
    degrees = _degrees(problem.network(edges), cycle)
    least = frozenset(v for v in cycle if degrees[v] == k)
    ensure(least, "a cycle of critical edges has a node of degree k (Mader)")
    notes, meanings = (
        tuple((v, str(d)) for v, d in degrees.items()),
        (("chosen", f"exactly {k} edges"), ("stressed", "a cycle of critical edges")),
    )
    marks = Marks(stressed=_around(words, cycle), chosen=least, node_notes=notes, prices=False, meanings=meanings)
    slide = case.slide_on(edges)(
        marks,
        f"A critical cycle needs a node with just {count(k, 'edge')}",
        f"A node's degree is its number of edges. Mader proved: in a {k}-connected network, every cycle of critical "
        f"edges has a node of degree exactly {k}. To see it hold, we drop spare edges until all are critical. "
        f"On the orange cycle, {words.name(min(least))} is such a node.",
        "Theorem 2.1 (Mader)",
        f"degree of {words.math.name(min(least))} = {k}",
        trusted=True,
    )
    return replace(slide, problem=problem)
