"""How close ``polish`` comes to the optimum on seeded Euclidean instances."""

from statistics import mean

import kconn
from benchmarks.engine import euclidean_graph
from benchmarks.figures import Figure


def measure() -> list[Figure]:
    plain, polished = [], []
    for n in (14, 20, 30, 40, 50):
        for k in range(2, 7):
            for seed in range(2):
                graph = euclidean_graph(n, 100 * k + seed)
                best = kconn.solve(graph, k, "exact")
                plain.append(kconn.solve(graph, k, "k-approx").cost / best.cost)
                polished.append(kconn.solve(graph, k, "k-approx", polish=True).cost / best.cost)
    average = mean(polished)
    return [
        (f"k-approx ÷ optimum, mean of {len(plain)}", f"{mean(plain):.3f}", "", True),
        ("the same with polish", f"{average:.4f} (worst {max(polished):.3f})", "≤ 1.02", average <= 1.02),
    ]
