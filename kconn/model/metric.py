"""The premise of the metric algorithms: every pair is joined, and no detour is cheaper than the edge."""

import numpy as np

from kconn.model.basics import Matrix
from kconn.model.problem import Problem
from kconn.model.progress import pulse
from kconn.model.text import number

_ROUNDING = 1e-12  # relative: distances computed in floating point are off by a few units in the last place


def metric_fault(problem: Problem) -> str | None:
    """A missing edge or the worst violating triangle, in words. None if the costs are metric."""
    cost, names = problem.cost.copy(), problem.nodes
    dash = "→" if problem.directed else "–"
    np.fill_diagonal(cost, 0.0)
    if np.isinf(cost).any():
        u, v = np.argwhere(np.isinf(cost))[0]
        return f"the edge {names[u]}{dash}{names[v]} is missing"
    worst, fault = 0.0, None
    reduced = cost * (1 - _ROUNDING)
    for via in range(problem.n):
        pulse()
        excess = reduced - cost[:, via, None] - cost[via]
        u, v = np.unravel_index(excess.argmax(), excess.shape)
        if excess[u, v] > worst:
            worst, detour = excess[u, v], cost[u, via] + cost[via, v]
            fault = (
                f"{names[u]}{dash}{names[v]} costs {number(cost[u, v])} and the detour through {names[via]} "
                f"costs {number(detour)}, which is {number(cost[u, v] - detour)} less"
            )
    return fault


def shortest_distances(cost: Matrix) -> Matrix:
    """The metric closure: every pair at the price of its cheapest path (Floyd–Warshall)."""
    closed = cost.copy()
    for via in range(len(closed)):
        pulse()
        np.minimum(closed, closed[:, via, None] + closed[via], out=closed)
    np.fill_diagonal(closed, np.inf)
    return closed
