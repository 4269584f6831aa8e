"""The cheapest k internally disjoint paths between two nodes: a min-cost flow with unit node capacities."""

import numpy as np

from kconn.model.basics import Matrix, Path
from kconn.model.network import Network, members
from kconn.model.progress import pulse


def cheapest_paths(cost: Matrix, s: int, t: int, k: int) -> list[Path]:
    """Up to k internally disjoint s–t paths of least total cost, shortest first. An edge st may be one."""
    n = len(cost)
    # Node v is entered at v and left at n + v. Using an arc replaces it by its reverse, at minus its cost.
    residual = np.full((2 * n, 2 * n), np.inf)
    residual[n:, :n] = cost
    inner = np.array([v for v in range(n) if v not in (s, t)], dtype=int)
    residual[inner, inner + n] = 0.0
    potential = np.zeros(2 * n)
    for _ in range(k):
        pulse()
        distance, before = _dijkstra(residual, potential, n + s, t)
        if np.isinf(distance[t]):
            break
        potential += np.minimum(distance, distance[t])
        head = t
        while head != n + s:
            tail = before[head]
            residual[head, tail], residual[tail, head] = -residual[tail, head], np.inf
            head = tail
    used = np.isfinite(cost) & np.isinf(residual[n:, :n])
    paths = []
    for second in np.flatnonzero(used[s]):
        path = [s, int(second)]
        while path[-1] != t:
            path.append(int(used[path[-1]].argmax()))
        paths.append(tuple(path))
    return sorted(paths, key=lambda path: (len(path), path))


def _dijkstra(cost: Matrix, potential: np.ndarray, source: int, goal: int) -> tuple[np.ndarray, np.ndarray]:
    distance = np.full(len(cost), np.inf)
    before = np.zeros(len(cost), dtype=int)
    distance[source] = 0.0
    waiting = distance.copy()
    while (node := int(waiting.argmin())) != goal and np.isfinite(waiting[node]):
        waiting[node] = np.inf
        # Reduced costs are never negative but for rounding, which must not reopen a finished node.
        through = distance[node] + np.maximum(cost[node] + (potential[node] - potential), 0.0)
        better = through < distance
        distance[better] = waiting[better] = through[better]
        before[better] = node
    return distance, before


def short_paths(network: Network, s: int, t: int, k: int) -> tuple[Path, ...]:
    """Up to k internally disjoint s–t paths with the fewest edges in all: the easiest to follow by eye."""
    hops = np.full((network.n, network.n), np.inf)
    for node, ahead in enumerate(network.out):
        hops[node, list(members(ahead))] = 1.0
    return tuple(cheapest_paths(hops, s, t, k))
