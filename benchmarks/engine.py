"""The engine's speed and memory, against the textbook flow LP."""

import math
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import networkx as nx
import numpy as np

import kconn
from benchmarks.figures import Figure
from benchmarks.flow_lp import flow_lp
from kconn.lp.rooted import outconnected
from kconn.model.basics import Matrix

K = 4
SEEDS = range(5)

Value = TypeVar("Value")


def measure() -> list[Figure]:
    """Times are CPU seconds on complete Euclidean graphs."""
    cost = _euclidean(50, 0)
    value, yardstick = textbook()
    rooted = outconnected(cost, 0, K)
    if rooted is None or not math.isclose(rooted.cost, value, rel_tol=1e-7):
        raise RuntimeError("The engine and the flow LP disagree.")
    seconds = statistics.median(timed(partial(outconnected, cost, 0, K))[1] for _ in range(5))
    ratio = yardstick / seconds
    measured = f"{ratio:.0f}× faster ({1000 * seconds:.0f} ms against T = {yardstick:.1f} s)"
    rows = [("One root, n = 50, against the flow LP", measured, "at least 200×", ratio >= 200)]

    for n, share in ((100, 0.2), (200, 0.6)):
        seconds = max(timed(partial(_solve, euclidean_graph(n, seed)))[1] for seed in SEEDS)
        what = f"k-approx, n = {n}, slowest of {len(SEEDS)} seeds"
        measured = f"{seconds / yardstick:.2f} T ({seconds:.2f} s)"
        rows.append((what, measured, f"under {share} T", seconds < share * yardstick))

    command = [sys.executable, "-c", "from benchmarks.engine import _print_peak; _print_peak(300)"]
    peak = int(subprocess.check_output(command, cwd=Path(__file__).parents[1]))
    rows.append(("k-approx, n = 300, peak memory", f"{peak / 1e6:.0f} MB", "under 1 GB", peak < 1e9))
    return rows


def textbook() -> tuple[float, float]:
    """The value of the flow LP for one root among 50 points, and the seconds T that it takes."""
    return timed(partial(flow_lp, _euclidean(50, 0), 0, K))


def _euclidean(n: int, seed: int) -> Matrix:
    points = np.random.default_rng(seed).random((n, 2))
    cost = np.linalg.norm(points[:, None] - points, axis=2)
    np.fill_diagonal(cost, np.inf)
    return cost


def euclidean_graph(n: int, seed: int) -> nx.Graph:
    cost = _euclidean(n, seed).tolist()
    return nx.Graph((u, v, {"weight": cost[u][v]}) for u in range(n) for v in range(u + 1, n))


def _solve(graph: nx.Graph) -> None:
    kconn.solve(graph, K, algorithm="k-approx")


def timed(work: Callable[[], Value]) -> tuple[Value, float]:
    start = time.process_time()
    value = work()
    return value, time.process_time() - start


def _print_peak(n: int) -> None:
    """Solve, and print this process's peak resident memory in bytes."""
    _solve(euclidean_graph(n, 0))
    status = Path("/proc/self/status")
    if status.exists():  # Linux's getrusage would include the peak of the parent process
        print(1024 * int(status.read_text().split("VmHWM:")[1].split()[0]))
    else:
        print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
