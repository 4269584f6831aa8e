"""Clustered, tied and collinear costs, and graphs with countless tight sets."""

from functools import partial
from itertools import combinations
from pathlib import Path
from statistics import median

import networkx as nx

import kconn
from benchmarks.engine import textbook, timed
from benchmarks.figures import Figure
from kconn.graphs.generators import generate

SHARE = 0.25  # of T
ROUNDS = 5  # each with a T of its own, so that a slow spell of the machine hits both alike


def measure() -> list[Figure]:
    towns = kconn.read_graph(Path(__file__).parent / "cases" / "four-towns.csv")
    runs = [
        ("Polish, four far towns, n = 32, k = 6", towns, 6, "auto", True),
        ("Polish, 60 points on a line, k = 4", _line(60), 4, "auto", True),
        ("Polish, `clusters.60.7.1`", generate("clusters", 60, 7, 1), 7, "auto", True),
        ("k-approx, 60 points on a line, k = 7", _line(60), 7, "k-approx", False),
        ("k-approx, 40 points on a line, k = 12", _line(40), 12, "k-approx", False),
        ("`digraph.40.10.1`", generate("digraph", 40, 10, 1), 10, "auto", False),
    ]
    solves = [partial(kconn.solve, graph, k, algorithm, polish=polish) for _, graph, k, algorithm, polish in runs]
    rounds = [(textbook()[1], [timed(solve)[1] for solve in solves]) for _ in range(ROUNDS)]
    rows = []
    for place, (what, *_) in enumerate(runs):
        shares = [seconds[place] / yardstick for yardstick, seconds in rounds]
        measured = f"{median(shares):.2f} T (from {min(shares):.2f} to {max(shares):.2f})"
        rows.append((what, measured, f"under {SHARE} T", median(shares) < SHARE))
    for name, small, l in (("a star with 20 leaves", 1, 2), ("K₃,₂₀", 3, 4)):
        found, seconds = timed(partial(kconn.cores, nx.complete_bipartite_graph(small, 20), l))
        measured = f"{len(found)}, in {1000 * seconds:.0f} ms"
        rows.append((f"The {l}-cores of {name}", measured, "0, at once", not found and seconds < 0.1))
    return rows


def _line(n: int) -> nx.Graph:
    return nx.Graph((u, v, {"weight": v - u}) for u, v in combinations(range(n), 2))
