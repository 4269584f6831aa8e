"""Hill-climbs on costs for an instance where k-approx is far from the optimum; prints it as a saved problem.

python -m benchmarks.worst_ratio NODES K SEED ROUNDS
"""

import sys
from random import Random

import networkx as nx

import kconn
from kconn.formats.saved import dumps
from kconn.graphs.generators import generate


def real_ratio(graph: nx.Graph, k: int) -> float:
    return kconn.solve(graph, k, "k-approx").cost / kconn.solve(graph, k, "exact").cost


def climb(n: int, k: int, seed: int, rounds: int) -> tuple[float, nx.Graph]:
    rng, graph = Random(seed), generate("random", n, k, seed)
    worst = real_ratio(graph, k)
    for _ in range(rounds):
        trial = graph.copy()
        for u, v in rng.sample(list(trial.edges), rng.randint(1, 3)):
            nudged = trial[u][v]["weight"] + rng.randint(-9, 9)
            trial[u][v]["weight"] = float(min(max(rng.choice([1, 99, rng.randint(1, 99), nudged, nudged]), 1), 99))
        if (ratio := real_ratio(trial, k)) >= worst:
            worst, graph = ratio, trial
    return worst, graph


if __name__ == "__main__":
    found, instance = climb(*map(int, sys.argv[1:]))
    print(f"ratio {found:.3f}", file=sys.stderr)
    print(dumps(instance))
