"""Seeded graphs.

Links name these graphs by kind, size, k and seed, so what a recipe yields must never change. That is why only
``Random.random`` is used: it is the one method whose sequence Python promises to keep.
"""

import math
import string
from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, permutations
from random import Random

import networkx as nx

from kconn.connectivity.cuts import cut_below
from kconn.formats.reading.limits import MAX_NODES
from kconn.graphs.task import metric_closure
from kconn.model.errors import InputError
from kconn.model.problem import network_of, whole_number

_WIDTH, _HEIGHT = 600, 380
_LETTERS = 17  # A to Q: later letters name sets, such as R and X

Point = tuple[float, float]


def _below(rng: Random, limit: int) -> int:
    return int(rng.random() * limit)


def _scatter(rng: Random, n: int, groups: int = 0) -> list[Point]:
    """Points that keep a little distance, spread evenly or around a few centres."""
    turn = (rng.random() - 0.5) * 0.8 + (math.pi / 2 if groups > 2 else 0)
    spread = 240 if groups == 2 else 170
    angles = [turn + math.tau * group / groups for group in range(groups)]
    centres = [(_WIDTH * (0.5 + 0.36 * math.cos(a)), _HEIGHT * (0.5 + 0.33 * math.sin(a))) for a in angles]
    gap = (spread if groups else 230) / math.sqrt(n)
    points: list[Point] = []
    while len(points) < n:
        x, y = rng.random(), rng.random()
        point = (round(x * _WIDTH), round(y * _HEIGHT))
        if groups:
            cx, cy = centres[len(points) % groups]
            point = (round(cx + (x - 0.5) * spread), round(cy + (y - 0.5) * spread))
        if all(math.dist(point, other) >= gap for other in points):
            points.append(point)
        else:
            gap *= 0.998
    return points


def _placed(points: list[Point], graph: nx.Graph | None = None) -> nx.Graph:
    graph = nx.empty_graph(len(points)) if graph is None else graph
    for node, (x, y) in zip(sorted(graph), points, strict=True):
        graph.nodes[node]["pos"] = (float(x), float(y))
    return graph


def _by_distance(points: list[Point]) -> nx.Graph:
    """Rounding distances up keeps the triangle inequality, which rounding to the nearest does not."""
    graph = _placed(points)
    pairs = combinations(range(len(points)), 2)
    graph.add_weighted_edges_from((u, v, math.ceil(math.dist(points[u], points[v]))) for u, v in pairs)
    return graph


def _priced(rng: Random, graph: nx.Graph) -> nx.Graph:
    ends = graph.edges if graph.is_directed() else map(sorted, graph.edges)
    for u, v in sorted(ends):
        graph[u][v]["weight"] = 1 + _below(rng, 99)
    return graph


def _ring(n: int, radius: float = 200) -> list[Point]:
    angles = (math.tau * i / n for i in range(n))
    return [(round(radius * math.sin(a), 1), round(radius * math.cos(a), 1)) for a in angles]


def _thinned(graph: nx.Graph, k: int) -> nx.Graph:
    """Keep each node's d cheapest edges, for a d just large enough that k-connectivity is possible."""
    ranked = {u: sorted(graph[u], key=lambda v: (graph[u][v]["weight"], v)) for u in graph}
    degree = k + 1
    while True:
        kept = nx.create_empty_copy(graph)
        kept.add_edges_from((u, v, graph[u][v]) for u in graph for v in ranked[u][:degree])
        if degree >= len(graph) or not cut_below(network_of(kept), k):
            return kept
        degree += 1 + degree // 8


def _plane(rng: Random, n: int, k: int) -> nx.Graph:
    return _by_distance(_scatter(rng, n))


def _clusters(rng: Random, n: int, k: int) -> nx.Graph:
    return _by_distance(_scatter(rng, n, groups=min(4, max(2, n // (k + 1)))))


def _sparse(rng: Random, n: int, k: int) -> nx.Graph:
    return _thinned(_plane(rng, n, k), k)


def _random_costs(rng: Random, n: int, k: int) -> nx.Graph:
    return _priced(rng, _placed(_ring(n), nx.complete_graph(n)))


def _requirements(rng: Random, n: int, k: int) -> nx.Graph:
    """Clusters around one demanding hub, and a few nodes that ask for less."""
    points = [(_WIDTH / 2, _HEIGHT / 2), *_scatter(rng, n - 1, groups=2 if n < 3 * k + 4 else 3)]
    graph = _by_distance(points)
    for node in graph:
        if need := k if node == 0 else _below(rng, k) * (rng.random() < 0.3):
            graph.nodes[node]["requirement"] = need
    return graph


def _one_way(rng: Random, n: int) -> nx.DiGraph:
    """Distances, each direction stretched by a factor of its own."""
    points = _scatter(rng, n)
    graph = _placed(points, nx.empty_graph(n, nx.DiGraph))
    for u, v in permutations(range(n), 2):
        graph.add_edge(u, v, weight=math.ceil(math.dist(points[u], points[v]) * (1 + 1.5 * rng.random())))
    return graph


def _asymmetric(rng: Random, n: int, k: int) -> nx.Graph:
    return metric_closure(_one_way(rng, n))


def _digraph(rng: Random, n: int, k: int) -> nx.Graph:
    return _thinned(_one_way(rng, n), k)


def _harary(rng: Random, n: int, k: int) -> nx.Graph:
    return _priced(rng, _placed(_ring(n), nx.hkn_harary_graph(k, n)))


def _wheel(rng: Random, n: int, k: int) -> nx.Graph:
    return _priced(rng, _placed([(0, 0), *_ring(n - 1)], nx.wheel_graph(n)))


def _hypercube(rng: Random, n: int, k: int) -> nx.Graph:
    """The largest cube of at most n nodes."""
    axes = range(n.bit_length() - 1)
    graph = nx.empty_graph(1 << len(axes))
    graph.add_edges_from((u, u ^ 1 << axis) for u in range(len(graph)) for axis in axes)
    ways = _ring(2 * len(axes))
    points: list[Point] = [
        (sum(ways[a][0] for a in axes if u >> a & 1), sum(ways[a][1] for a in axes if u >> a & 1)) for u in graph
    ]
    return _priced(rng, _placed(points, graph))


def _bipartite(rng: Random, n: int, k: int) -> nx.Graph:
    top = n // 2
    points = [(100.0 * i, 55.0 * top) for i in range(top)] + [(100.0 * i, 0.0) for i in range(n - top)]
    graph = nx.empty_graph(n)
    graph.add_edges_from((u, v) for u in range(top) for v in range(top, n))
    return _priced(rng, _placed(points, graph))


def _petersen(rng: Random, n: int, k: int) -> nx.Graph:
    return _priced(rng, _placed(_ring(5) + _ring(5, 100), nx.petersen_graph()))


@dataclass(frozen=True)
class Generator:
    title: str
    make: Callable[[Random, int, int], nx.Graph]
    most_k: Callable[[int], int] = lambda n: n - 1
    """The largest k that the family reaches on n nodes."""


GENERATORS = {
    "plane": Generator("Points in the plane", _plane),
    "clusters": Generator("Clusters", _clusters),
    "sparse": Generator("Sparse geometric", _sparse),
    "random": Generator("Random costs", _random_costs),
    "requirements": Generator("Hub with requirements", _requirements),
    "asymmetric": Generator("Asymmetric metric", _asymmetric),
    "digraph": Generator("Random digraph", _digraph),
    "harary": Generator("Harary graph", _harary),
    "wheel": Generator("Wheel", _wheel, lambda n: 3),
    "hypercube": Generator("Hypercube", _hypercube, lambda n: n.bit_length() - 1),
    "bipartite": Generator("Complete bipartite", _bipartite, lambda n: n // 2),
    "petersen": Generator("Petersen graph", _petersen, lambda n: 3),
}


def generate(kind: str, n: int, k: int = 4, seed: int = 0) -> nx.Graph:
    """A graph on which k-connectivity is possible; k is lowered to the most that the family offers."""
    if kind not in GENERATORS:
        raise InputError(f"There is no generator {kind!r}. Choose from: {', '.join(GENERATORS)}.")
    if whole_number(n, "The number of nodes", 4) > MAX_NODES:
        raise InputError(f"A graph may have {MAX_NODES} nodes at most, not {n}.")
    generator = GENERATORS[kind]
    k = min(whole_number(k, "k", 1), generator.most_k(n))
    made = generator.make(Random(seed), n, k)
    names = string.ascii_uppercase if len(made) <= _LETTERS else [str(node + 1) for node in range(len(made))]
    graph = type(made)(name=f"{generator.title}, seed {seed}", k=k)
    graph.add_nodes_from((names[node], made.nodes[node]) for node in sorted(made))
    edges = sorted((u, v) for u in made for v in made[u] if made.is_directed() or u < v)
    graph.add_weighted_edges_from((names[u], names[v], float(made[u][v]["weight"])) for u, v in edges)
    return graph
