"""Seeded instances, and brute-force oracles that share no code with the engine."""

import itertools
import math

import numpy as np

COSTS = {
    "whole": lambda rng, shape: rng.integers(1, 100, shape),
    "fractional": lambda rng, shape: rng.random(shape),
    "ties and zeros": lambda rng, shape: rng.integers(0, 3, shape),
    "all zero": lambda rng, shape: np.zeros(shape),
    "tiny": lambda rng, shape: 1e-9 * (1 + rng.random(shape)),
    "huge": lambda rng, shape: 1e12 * (1 + rng.random(shape)),
    "huge plus a little": lambda rng, shape: 1e12 + rng.integers(0, 9, shape),
    "some huge": lambda rng, shape: np.where(rng.random(shape) < 0.4, 1e12, rng.integers(1, 9, shape)),
    "some tiny": lambda rng, shape: rng.integers(1, 9, shape) * np.where(rng.random(shape) < 0.6, 1e-9, 1),
    "every size": lambda rng, shape: 10 ** rng.uniform(-9, 12, shape),
}


def random_costs(rng, n, kind, directed, density=1.0):
    cost = np.where(rng.random((n, n)) < density, COSTS[kind](rng, (n, n)), np.inf)
    if not directed:
        cost = np.triu(cost) + np.triu(cost, 1).T
    np.fill_diagonal(cost, np.inf)
    cost.flags.writeable = False
    return cost


def euclidean(n, seed, clusters=0, spread=0.01):
    rng = np.random.default_rng(seed)
    points = rng.random((n, 2))
    if clusters:
        points = rng.random((clusters, 2))[np.arange(n) % clusters] + spread * points
    cost = np.linalg.norm(points[:, None] - points, axis=2)
    np.fill_diagonal(cost, np.inf)
    return cost


def all_edges(cost, directed):
    return frozenset((u, v) for u, v in np.argwhere(np.isfinite(cost)).tolist() if directed or u < v)


def rows(n, requirements):
    """Every (outside, inside, need): each way to split the nodes into two sides and a boundary."""
    for places in itertools.product(range(3), repeat=n):
        outside, inside, boundary = ([v for v in range(n) if places[v] == place] for place in range(3))
        if outside and inside:
            need = max(requirements[u] for u in outside) - len(boundary)
            if need > 0:
                yield outside, inside, need


def feasible_sets(cost, directed, cuts):
    """Every edge set that meets the cuts."""
    edges = sorted(all_edges(cost, directed))
    sets = np.arange(1 << len(edges))
    for outside, inside, need in sorted(cuts, key=lambda cut: -cut[2]):
        across = [(u in outside and v in inside) or (not directed and v in outside and u in inside) for u, v in edges]
        sets = sets[np.bitwise_count(sets & sum(1 << i for i, hit in enumerate(across) if hit)) >= need]
    return [frozenset(edge for i, edge in enumerate(edges) if each >> i & 1) for each in sets.tolist()]


def least_cost(cost, sets):
    entries = cost.tolist()
    return min((math.fsum(entries[u][v] for u, v in edges) for edges in sets), default=math.inf)
