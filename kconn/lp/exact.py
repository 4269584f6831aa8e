"""The true optimum of every problem variant, and the lower bound of its cut LP."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from kconn.lp.demand import Demand
from kconn.lp.highs import Deadline, OutOfTime
from kconn.lp.rooted import total
from kconn.lp.search import Round, Search
from kconn.model.basics import Edge, Matrix

__all__ = ["Exact", "Round", "exact_network", "lp_bound"]


@dataclass(frozen=True)
class Exact:
    """The best network found and a lower bound, which equals its cost if it is ``optimal``."""

    edges: frozenset[Edge]
    cost: float
    bound: float
    optimal: bool
    rounds: tuple[Round, ...]


def exact_network(
    cost: Matrix,
    directed: bool,
    requirements: Sequence[int],
    start: frozenset[Edge],
    time_limit: float | None,
) -> Exact:
    """The cheapest network that is ``requirements[u]``-outconnected from every node u.

    In a digraph the requirements must all be equal. ``start`` is a feasible network. If the time runs out,
    the result is the best network known by then.
    """
    deadline = Deadline(time_limit)
    k = max(requirements)
    if k == 0 or (k == 1 and not directed):
        edges = spanning_tree(cost) if k else frozenset()
        value = total(cost, edges)
        only = Round(True, value, tuple((edge, 1.0) for edge in sorted(edges)), 0, None, frozenset())
        return Exact(edges, value, value, True, (only,))
    search = Search(Demand(cost, directed, k, requirements), deadline, start)
    with suppress(OutOfTime):
        search.optimise()
    bound = min(search.bound, search.cost)
    return Exact(search.best, search.cost, bound, bound == search.cost, _handful(search.rounds))


def lp_bound(cost: Matrix, directed: bool, requirements: Sequence[int], time_limit: float | None = None) -> float:
    """The value of the cut LP or, if the time runs out, the lower bound reached by then."""
    deadline = Deadline(time_limit)
    if max(requirements) == 0:
        return 0.0
    search = Search(Demand(cost, directed, max(requirements), requirements), deadline)
    with suppress(OutOfTime):
        search.relax()
    return search.bound


def _handful(rounds: list[Round]) -> tuple[Round, ...]:
    """The first and last LP, and the first three and the last integer program."""
    linear = [each for each in rounds if not each.integral]
    integer = [each for each in rounds if each.integral]
    return (*linear[:1], *linear[1:][-1:], *integer[:3], *integer[3:][-1:])


def spanning_tree(cost: Matrix) -> frozenset[Edge]:
    """Prim's algorithm. For k = 1 it is exact, whereas the undirected cut LP is weak."""
    n = len(cost)
    waiting = np.arange(n) > 0
    nearest = np.zeros(n, int)
    edges = set()
    for _ in range(n - 1):
        v = int(np.where(waiting, cost[nearest, np.arange(n)], np.inf).argmin())
        u = int(nearest[v])
        edges.add((min(u, v), max(u, v)))
        waiting[v] = False
        nearest[cost[v] < cost[nearest, np.arange(n)]] = v
    return frozenset(edges)
