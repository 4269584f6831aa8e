"""Turning wished-for edges into real ones."""

from collections.abc import Iterable
from itertools import pairwise

from kconn.algorithms.run import Idle, Part, Run
from kconn.connectivity.paths import cheapest_paths, short_paths
from kconn.model.basics import Edge, Path
from kconn.model.errors import ensure
from kconn.model.steps import Event

REPLACEMENT = "Path replacement"


class Wish(Event):
    edge: Edge
    need: int
    waiting: tuple[Edge, ...]


class WishTaken(Wish, kind="wish"):
    have: int


class PathsFound(Wish, kind="paths"):
    paths: tuple[Path, ...]
    fresh: tuple[Edge, ...]


class PathsBought(PathsFound, kind="bought"):
    """Recorded at the same cost as the paths."""


REPLACE = Part(REPLACEMENT, WishTaken, PathsFound, PathsBought, Idle)


def replace_by_paths(run: Run, wishes: tuple[Edge, ...], k: int) -> None:
    """For each wish st, buy the cheapest k internally disjoint s–t paths. What is bought already is free."""
    problem = run.problem
    for place, edge in enumerate(wishes):
        waiting, have = wishes[place + 1 :], len(short_paths(run.network, *edge, k))
        run.record(WishTaken(edge, k, waiting, have))
        if have == k:
            continue
        cost = problem.cost.copy()
        for u, v in run.edges:
            cost[u, v] = cost[v, u] = 0.0
        needed = _edges_of(cheapest_paths(cost, *edge, k))
        paths = short_paths(run.network.changed(add=needed), *edge, k)  # as cheap, and without free detours
        ensure(len(paths) == k, "a k-connected input has k disjoint paths between any two nodes")
        fresh = run.buy(_edges_of(paths))
        run.record(PathsFound(edge, k, waiting, paths, fresh))
        run.record(PathsBought(edge, k, waiting, paths, fresh))


def _edges_of(paths: Iterable[Path]) -> list[Edge]:
    return [edge for path in paths for edge in pairwise(path)]
