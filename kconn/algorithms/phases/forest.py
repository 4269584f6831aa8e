"""From a cover to a few wished-for edges: join the cover completely, then keep what is critical."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations, product

import networkx as nx

from kconn.algorithms.run import Run
from kconn.connectivity.cuts import cut_below, cut_without
from kconn.connectivity.paths import short_paths
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.steps import Marks

FOREST = "Forest"


def clique(run: Run, marks: Marks, k: int, earlier: Sequence[Edge] = ()) -> tuple[Edge, ...]:
    """The missing edges among the cover (from R⁻ to R⁺ in a digraph), dearest first. They give k-connectivity."""
    problem, cover = run.problem, sorted(marks.cover)
    pairs = product(cover, sorted(marks.cover_plus)) if problem.directed else combinations(cover, 2)
    network = run.network.changed(add=earlier)
    missing = [(u, v) for u, v in pairs if u != v and not network.has(u, v)]
    ensure(not cut_below(network.changed(add=missing), k), "joining a cover completely removes every tight set")
    return tuple(sorted(missing, key=lambda edge: -problem.cost[edge]))


def critical_forest(run: Run, marks: Marks, k: int, earlier: Sequence[Edge] = ()) -> tuple[Edge, ...]:
    """Corollary 2.2: a minimal set of edges on the cover that gives k-connectivity, with ``earlier`` wishes."""
    candidates = clique(run, marks, k, earlier)
    run.step("clique", replace(marks, wished=(*earlier, *candidates)), edges=candidates, need=k)
    kept = list(candidates)
    network = run.network.changed(add=[*earlier, *kept])
    for edge in candidates:
        others = replace(marks, wished=(*earlier, *(other for other in kept if other != edge)))
        witness = cut_without(network, edge, k)
        if witness:
            run.step("edge-kept", replace(others, tested=(edge,), split=witness), edge=edge, need=k)
        else:
            kept.remove(edge)
            network = network.changed(remove=[edge])
            paths = short_paths(network, *edge, k)
            run.step("edge-dropped", replace(others, rejected=(edge,), paths=paths), edge=edge, need=k)
    ensure(is_forest(kept, run.problem.directed), "critical edges added to a cover form no cycle (Mader)")
    run.step("forest", replace(marks, wished=(*earlier, *kept)), forest=tuple(kept), need=k)
    return tuple(kept)


def is_forest(edges: Iterable[Edge], directed: bool) -> bool:
    """No cycle; for arcs, no alternating cycle, which is a cycle between copies of tails and heads."""
    graph = nx.Graph([((u, directed), (v, False)) for u, v in edges])
    return not graph or nx.is_forest(graph)
