"""The true optimum, by an integer program. Not from the paper: the problem is NP-hard, so this can be slow."""

import math
import time
from dataclasses import replace

import numpy as np

from kconn.algorithms.polish import spare_edges
from kconn.algorithms.run import Part, Run
from kconn.connectivity.feasibility import shortfall
from kconn.lp.exact import Round, exact_network
from kconn.lp.rooted import outconnected
from kconn.model.basics import Edge
from kconn.model.problem import Problem
from kconn.model.progress import report
from kconn.model.steps import Event, Share

RELAXATION = "Relaxation"
INTEGER = "Whole edges"


class Relaxed(Event, kind="round"):
    found: Round


class Searched(Relaxed, kind="round"):
    """A round with whole edges only."""


class ExactDone(Event, kind="exact-done"):
    bound: float


OUTLINE = (Part(RELAXATION, Relaxed), Part(INTEGER, Searched), Part(INTEGER, ExactDone))


def budget(problem: Problem) -> list[Share]:
    return [Share("Whole network", 1)]


def build(run: Run) -> None:
    problem, limit, started = run.problem, run.options.time_limit, time.monotonic()
    if problem.directed and problem.root is not None:
        _one_directed_root(run, problem.root)
        return
    start = _greedy_network(problem, math.inf if limit is None else started + max(limit / 2, 0.25))
    left = None if limit is None else max(limit - (time.monotonic() - started), 0.0)
    found = exact_network(problem.cost, problem.directed, problem.demands, start, left)
    for stage in found.rounds:
        run.begin(INTEGER if stage.integral else RELAXATION)
        run.record(Searched(stage) if stage.integral else Relaxed(stage))
    run.begin(INTEGER)
    run.buy(found.edges)
    run.prove(run.cost if found.optimal else found.bound)
    if run.lower_bound < run.cost:
        run.budget[0] = replace(run.budget[0], factor=run.cost / run.lower_bound if run.lower_bound else math.inf)
    run.record(ExactDone(run.lower_bound))


def _one_directed_root(run: Run, root: int) -> None:
    """Here the relaxation is integral already (Frank and Tardos)."""
    found = outconnected(run.problem.cost, root, run.problem.k)
    assert found is not None
    run.record(Relaxed(Round(False, found.cost, tuple((arc, 1.0) for arc in sorted(found.arcs)), 0, None, frozenset())))
    run.begin(INTEGER)
    run.buy(found.arcs)
    run.prove(run.cost)
    run.record(ExactDone(run.cost))


def _greedy_network(problem: Problem, hurry: float) -> frozenset[Edge]:
    """Something feasible to fall back on when time runs out: nearest neighbours, then mend each cut.

    After the moment ``hurry``, each cut doubles the number of neighbours as well, and nothing is pruned.
    """

    def nearest(many: int) -> set[Edge]:
        leaving, entering = (np.argsort(cost, axis=1)[:, :many].tolist() for cost in (problem.cost, problem.cost.T))
        pairs = [(u, v) for u, row in enumerate(leaving) for v in row]
        pairs += [(u, v) for v, row in enumerate(entering) for u in row]
        return {problem.edge(u, v) for u, v in pairs if problem.cost[u, v] < math.inf}

    report(0.0, "Finding a first network")
    many = problem.k
    edges = nearest(many) | problem.base
    while gap := shortfall(problem, problem.network(edges)):
        across = {problem.edge(u, v) for u in gap.split.inside for v in gap.split.rest} - edges
        edges.add(min(across, key=lambda edge: (problem.cost[edge], edge)))
        if time.monotonic() > hurry:
            many *= 2
            edges |= nearest(many)
    if time.monotonic() <= hurry:
        edges.difference_update(spare_edges(problem, frozenset(edges)))
    return frozenset(edges)
