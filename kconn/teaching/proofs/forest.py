"""Theorem 2.1: the critical wishes form a forest."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import networkx as nx

from kconn.algorithms.phases.forest import CliqueWished, ForestLeft
from kconn.algorithms.phases.rooted import RootsTried
from kconn.algorithms.polish import spare_edges
from kconn.connectivity.cuts import cut_without
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount, yes_if
from kconn.teaching.slide import Slide, Track


def why_a_forest(at: Moment) -> Track:
    """At any step from the wishing of the clique to its forest, in an undirected graph."""

    def slides() -> Iterator[Slide]:
        clique, there = at.earlier(CliqueWished)
        if not nx.cycle_basis(nx.Graph(clique.edges)):
            clique, there = example(at, "Your wishes close no cycle", "three-islands", CliqueWished)
        return _slides(clique, there)

    return Track("Why the critical wishes form a forest", slides)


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


def _around(at: Moment, cycle: Sequence[int]) -> tuple[Edge, ...]:
    return tuple(at.problem.edge(u, v) for u, v in pairwise([*cycle, cycle[0]]))


def _degrees(network: Network, nodes: Iterable[int]) -> dict[int, int]:
    return {v: len(network.neighbours(v)) for v in nodes}


def _slides(clique: CliqueWished, at: Moment) -> Iterator[Slide]:
    k, cover = clique.need, clique.guards.cover
    forest = next(e.edges for step in at.solution.steps[at.index :] if isinstance(e := step.event, ForestLeft))
    cycle = _cycle(clique.edges, forest)
    ring = _around(at, cycle)
    others = clique.others + tuple(edge for edge in forest if edge not in ring)
    network = at.judge.network.changed(add=others + ring)
    before = _degrees(at.judge.network, cycle)
    ensure(min(before.values()) >= k - 1, "every node has k − 1 edges before any wish")
    view = Marks(
        cover=frozenset(cycle),
        wished=others,
        tested=ring,
        prices=False,
        meanings=(("tested", "wish on the cycle"), ("cover", "on the cycle")),
    )
    yield at.slide(
        view,
        "Suppose that we kept a cycle of wishes",
        f"With the wishes drawn, the network is {k}-connected. But {at.edges(ring)} close a cycle. We keep a wish "
        "only if it is critical, meaning that the network needs it. Can all of these be critical?",
        "A cycle",
        f"wishes on the cycle: {len(ring)}",
    )
    if at.algorithm == "levels":
        reason = f"The network is {k - 1}-connected already"
    elif at.events(RootsTried):
        reason = f"The first phase gave it {k} disjoint paths to or from the root"
    else:
        reason = f"It had {k} disjoint paths from the imaginary root, at most one of them a free edge"
    yield at.slide(
        replace(view, tested=(), wished=(), node_notes=tuple((v, str(d)) for v, d in before.items())),
        f"Each node had at least {count(k - 1, 'edge')} before",
        f"Take the wishes away, and count the edges at each node of the cycle: its degree. {reason}, so no number "
        f"here can be below {k - 1}.",
        "Degrees before",
        f"least degree = {min(before.values())} ≥ k − 1 = {k - 1}".replace(
            "k − 1", "ℓ" if at.algorithm == "levels" else "k − 1"
        ),
    )
    counted = replace(view, node_notes=tuple((v, f"{d} + 2") for v, d in before.items()))
    text = f"Each had at least {k - 1}, and the cycle adds 2."
    question = Question(
        "With the cycle, at least how many edges must each of its nodes have?",
        f"Each is sure to have {k - 1} without it.",
        "number",
        view,
        amount(k + 1, text, counted),
    )
    yield at.slide(
        counted,
        f"The cycle lifts each to {k + 1} or more",
        f"A cycle enters and leaves each of its nodes. {text} So no node of this cycle has exactly {count(k, 'edge')}.",
        "Degrees after",
        f"{k - 1} + 2 = {k + 1} > {k}",
        question,
    )
    yield _mader(at, network, k)
    spare = next((edge for edge in sorted(ring, key=forest.__contains__) if not cut_without(network, edge, k)), None)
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
    yield at.slide(
        marks,
        f"So one wish is spare: {at.edge(spare)}",
        f"{text} Indeed {at.nodes(spare)} have {at.paths(k)} without it. The test for critical wishes would drop "
        "one, and break the cycle.",
        "No cycle survives",
        f"paths without {at.math.edge(spare)}: {len(paths)}",
        question,
    )
    yield at.slide(
        Marks(cover=cover, wished=clique.others + forest, prices=False),
        "What is kept is a forest",
        "Edges that close no cycle are called a forest. Each one joins two groups of cover nodes into one, and "
        f"{len(cover)} nodes can be joined only {count(len(cover) - 1, 'time')}. So few wishes are left to pay for.",
        "Corollary 2.2",
        f"wishes kept: {len(forest)} ≤ |R| − 1 = {len(cover) - 1}",
    )


def _mader(at: Moment, network: Network, k: int) -> Slide:
    """The theorem, holding on a cycle of a network whose every edge is critical."""
    edges = frozenset(network.edges())
    edges = edges.difference(spare_edges(replace(at.problem, k=k, base=frozenset()), edges))
    cycle = min(nx.cycle_basis(nx.Graph(sorted(edges))), key=len)
    degrees = _degrees(at.problem.network(edges), cycle)
    least = frozenset(v for v in cycle if degrees[v] == k)
    ensure(least, "a cycle of critical edges has a node of degree k (Mader)")
    notes, meanings = (
        tuple((v, str(d)) for v, d in degrees.items()),
        (("chosen", f"exactly {k} edges"), ("stressed", "a cycle of critical edges")),
    )
    slide = at.slide_on(edges)(
        Marks(stressed=_around(at, cycle), chosen=least, node_notes=notes, prices=False, meanings=meanings),
        f"A critical cycle needs a node with just {k}",
        f"Mader proved: in a {k}-connected network, a cycle of critical edges always has a node with exactly {k} "
        "edges. To see one, we thinned this network until every edge is critical. On this cycle, "
        f"{at.name(min(least))} is such a node.",
        "Theorem 2.1 (Mader)",
        f"degree of {at.math.name(min(least))} = {k}",
        trusted=True,
    )
    return replace(slide, problem=replace(at.problem, base=frozenset()))
