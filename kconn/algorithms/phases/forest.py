"""From a cover to a few wished-for edges: join the cover completely, then keep what is critical."""

from collections.abc import Iterable
from itertools import combinations, product

import networkx as nx

from kconn.algorithms.phases.cores import Guards
from kconn.algorithms.run import Run
from kconn.connectivity.cuts import cut_below, cut_without
from kconn.connectivity.paths import short_paths
from kconn.model.basics import Edge, Path
from kconn.model.errors import ensure
from kconn.model.network import Split
from kconn.model.steps import Event

FOREST = "Forest"


class Wishing(Event):
    guards: Guards
    need: int
    """The connectivity that the wishes give."""
    others: tuple[Edge, ...]
    """The wishes that stand besides those that the event is about."""


class CliqueWished(Wishing, kind="clique"):
    edges: tuple[Edge, ...]


class EdgeKept(Wishing, kind="edge-kept"):
    edge: Edge
    witness: Split


class EdgeDropped(Wishing, kind="edge-dropped"):
    edge: Edge
    paths: tuple[Path, ...]


class ForestLeft(Wishing, kind="forest"):
    edges: tuple[Edge, ...]


class ForestBought(Event, kind="forest-bought"):
    guards: Guards
    fresh: tuple[Edge, ...]


TESTS = (EdgeKept, EdgeDropped, ForestLeft)


def clique(run: Run, guards: Guards, k: int, earlier: tuple[Edge, ...] = ()) -> tuple[Edge, ...]:
    """The missing edges among the cover (from R⁻ to R⁺ in a digraph), dearest first. They give k-connectivity."""
    problem, cover = run.problem, sorted(guards.cover)
    pairs = product(cover, sorted(guards.cover_plus)) if problem.directed else combinations(cover, 2)
    network = run.network.changed(add=earlier)
    missing = [(u, v) for u, v in pairs if u != v and not network.has(u, v)]
    ensure(not cut_below(network.changed(add=missing), k), "joining a cover completely removes every tight set")
    return tuple(sorted(missing, key=lambda edge: -problem.cost[edge]))


def critical_forest(run: Run, guards: Guards, k: int, earlier: tuple[Edge, ...] = ()) -> tuple[Edge, ...]:
    """Corollary 2.2: a minimal set of edges on the cover that gives k-connectivity, with ``earlier`` wishes."""
    candidates = clique(run, guards, k, earlier)
    run.record(CliqueWished(guards, k, earlier, candidates))
    kept = list(candidates)
    network = run.network.changed(add=[*earlier, *kept])
    for edge in candidates:
        others = (*earlier, *(other for other in kept if other != edge))
        if witness := cut_without(network, edge, k):
            run.record(EdgeKept(guards, k, others, edge, witness))
        else:
            kept.remove(edge)
            network = network.changed(remove=[edge])
            run.record(EdgeDropped(guards, k, others, edge, short_paths(network, *edge, k)))
    ensure(is_forest(kept, run.problem.directed), "critical edges added to a cover form no cycle (Mader)")
    run.record(ForestLeft(guards, k, earlier, tuple(kept)))
    return tuple(kept)


def is_forest(edges: Iterable[Edge], directed: bool) -> bool:
    """No cycle; for arcs, no alternating cycle, which is a cycle between copies of tails and heads."""
    graph = nx.Graph([((u, directed), (v, False)) for u, v in edges])
    return not graph or nx.is_forest(graph)
