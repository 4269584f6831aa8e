"""A watcher is called often enough to cancel. Work is counted in function calls, so no clock is involved."""

import sys

import networkx as nx
import pytest

import kconn
from kconn.graphs.generators import generate
from kconn.model.progress import one_stage, pulse, report, watching

N = 24
SOLVER = ("kconn.lp", "kconn.connectivity", "kconn.algorithms")
WORK = {
    "roots, cores and paths": lambda: kconn.solve(generate("clusters", N, 6, 1), 6, "k-approx"),
    "levels": lambda: kconn.solve(generate("clusters", N, 6, 1), 6, "levels"),
    "cores above the connectivity": lambda: kconn.solve(generate("digraph", 14, 5, 1), 5),
    "minimum degree": lambda: kconn.solve(generate("plane", N, 4, 1), 4, "fast-4"),
    "polish": lambda: kconn.solve(generate("clusters", 14, 4, 1), 4, polish=True),
    "exact": lambda: kconn.solve(generate("clusters", 20, 3, 2), 3, "exact"),
    "connectivity": lambda: kconn.connectivity_of(nx.complete_bipartite_graph(N, N)),
    "tight sets": lambda: kconn.tight_sets(nx.cycle_graph(N), 3),
}


@pytest.mark.parametrize("name", WORK)
def test_little_is_done_between_two_reports(name):
    """No more than a few passes over a matrix of costs."""
    gaps = [0]

    def count(frame, event, argument):
        gaps[-1] += event == "call" and frame.f_globals.get("__name__", "").startswith(SOLVER)

    with watching(lambda fraction, doing: gaps.append(0)):
        sys.setprofile(count)
        try:
            WORK[name]()
        finally:
            sys.setprofile(None)
    assert len(gaps) > 20 and max(gaps[:-1]) < 5 * N * N


def test_a_pulse_repeats_the_last_report_and_one_stage_keeps_it():
    seen = []
    with watching(lambda *said: seen.append(said)):
        report(0.5, "Outer")
        pulse()
        with one_stage():
            report(0.9, "Inner")
        pulse()
    assert seen == [(0.5, "Outer")] * 4
