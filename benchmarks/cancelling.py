"""How long the largest problems work without a report, and so without a chance to be cancelled."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

import networkx as nx

import kconn
from benchmarks.figures import Figure
from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of, suggested_k
from kconn.model.progress import watching

SECONDS = 15  # of each run
RUNS = [
    ("plane", 500, 20, "auto"),
    ("plane", 500, 20, "levels"),
    ("clusters", 500, 20, "k-approx"),
    ("digraph", 500, 20, "auto"),
    ("plane", 500, 4, "fast-4"),
    ("plane", 500, 20, "exact"),
    ("clusters", 500, 3, "exact"),
    ("clusters", 120, 3, "exact"),
]


class _Cancelled(Exception):
    pass


def measure() -> list[Figure]:
    gap, where = max(_run(*run) for run in RUNS)
    what = f"Longest time without a report, in {len(RUNS)} runs up to n = 500, k = 20"
    rows = [(what, f"{gap:.2f} s ({where})", "under 1 s", gap < 1)]
    dense = nx.gnp_random_graph(300, 0.5, seed=1)
    for name, ask in (("Connectivity", kconn.connectivity_of), ("The suggested k", suggested_k)):
        started = time.process_time()
        ask(dense)
        seconds = time.process_time() - started
        rows.append((f"{name} of 300 nodes with half of all pairs", f"{seconds:.2f} s", "under 1 s", seconds < 1))
    return rows


def _run(kind: str, n: int, k: int, algorithm: str) -> tuple[float, str]:
    problem = problem_of(generate(kind, n, k, 1))
    gap, doing = longest_gap(partial(solve_problem, problem, algorithm, Options(polish=True, time_limit=SECONDS)))
    return gap, f"{kind}.{n}.{k}.1, {algorithm}: {doing}"


def longest_gap(work: Callable[[], object]) -> tuple[float, str]:
    """In CPU seconds, with the report that ended it. The work is cancelled after ``SECONDS``."""
    started = last = time.process_time()
    longest = 0.0, ""

    def watcher(fraction: float, doing: str) -> None:
        nonlocal last, longest
        now = time.process_time()
        last, longest = now, max(longest, (now - last, doing))
        if now - started > SECONDS:
            raise _Cancelled

    with watching(watcher), suppress(_Cancelled):
        work()
    return max(longest, (time.process_time() - last, "the end"))
