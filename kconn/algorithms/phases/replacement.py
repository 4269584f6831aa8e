"""Turning wished-for edges into real ones."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from kconn.algorithms.run import Run
from kconn.connectivity.paths import cheapest_paths, short_paths
from kconn.model.basics import Edge, Path
from kconn.model.errors import ensure
from kconn.model.steps import Marks

REPLACEMENT = "Path replacement"


def replace_by_paths(run: Run, wishes: Sequence[Edge], k: int) -> None:
    """For each wish st, buy the cheapest k internally disjoint s–t paths. What is bought already is free."""
    problem = run.problem
    for place, edge in enumerate(wishes):
        marks = Marks(chosen=frozenset(edge), wished=tuple(wishes[place + 1 :]))
        have = len(short_paths(run.network, *edge, k))
        run.step("wish", replace(marks, tested=(edge,)), edge=edge, need=k, have=have)
        if have == k:
            continue
        cost = problem.cost.copy()
        for u, v in run.edges:
            cost[u, v] = cost[v, u] = 0.0
        needed = _edges_of(cheapest_paths(cost, *edge, k))
        paths = short_paths(run.network.changed(add=needed), *edge, k)  # as cheap, and without free detours
        ensure(len(paths) == k, "a k-connected input has k disjoint paths between any two nodes")
        fresh = run.buy(_edges_of(paths))
        facts = {"edge": edge, "need": k, "price": problem.price(fresh)}
        run.step("paths", replace(marks, paths=paths, fresh=fresh), **facts)
        run.step("bought", replace(marks, fresh=fresh), **facts)


def _edges_of(paths: Iterable[Path]) -> list[Edge]:
    return [edge for path in paths for edge in pairwise(path)]
