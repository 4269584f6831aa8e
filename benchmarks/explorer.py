"""How long the Explorer's lists take on 100 nodes."""

import time

from benchmarks.engine import euclidean_graph
from benchmarks.figures import Figure
from kconn import solve
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import cores, tight_sets
from kconn.model.problem import network_of


def measure() -> list[Figure]:
    slowest = {0: 0.0, 1: 0.0}
    for seed in range(5):
        network = network_of(solve(euclidean_graph(100, seed), 4, "outconnected", root=0).graph)
        for above in slowest:
            l, started = connectivity(network) + above, time.process_time()
            cores(network, l)
            tight_sets(network, l)
            slowest[above] = max(slowest[above], time.process_time() - started)
    return [
        ("Cores and tight sets at l = κ, n = 100, slowest of 5", f"{slowest[0]:.2f} s", "", True),
        ("The same at l = κ + 1", f"{slowest[1]:.2f} s", "", True),
    ]
