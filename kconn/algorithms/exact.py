"""The true optimum, by an integer program. Not from the paper: the problem is NP-hard, so this can be slow."""

import math
import time
from dataclasses import replace

import numpy as np

from kconn.algorithms.polish import spare_edges
from kconn.algorithms.run import Run
from kconn.connectivity.feasibility import shortfall
from kconn.lp.exact import exact_network
from kconn.lp.rooted import outconnected
from kconn.model.basics import Edge
from kconn.model.network import Split
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

RELAXATION = "Relaxation"
INTEGER = "Whole edges"
PHASES = (RELAXATION, INTEGER)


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
        split = None
        if stage.example:
            rest = frozenset(range(problem.n)) - stage.example - stage.example_boundary
            split = Split(stage.example, stage.example_boundary, rest)
        marks = Marks(fractions=stage.support, split=split)
        run.step("round", marks, integral=stage.integral, value=stage.value, cuts=stage.cuts)
    run.begin(INTEGER)
    run.buy(found.edges)
    run.prove(run.cost if found.optimal else found.bound)
    if run.lower_bound < run.cost:
        run.budget[0] = replace(run.budget[0], factor=run.cost / run.lower_bound if run.lower_bound else math.inf)
    run.step("exact-done", optimal=run.lower_bound >= run.cost, bound=run.lower_bound)


def _one_directed_root(run: Run, root: int) -> None:
    """Here the relaxation is integral already (Frank and Tardos)."""
    found = outconnected(run.problem.cost, root, run.problem.k)
    assert found is not None
    marks = Marks(roots=frozenset({root}), fractions=tuple((arc, 1.0) for arc in sorted(found.arcs)))
    run.step("round", marks, integral=False, value=found.cost, cuts=0)
    run.begin(INTEGER)
    run.buy(found.arcs)
    run.prove(run.cost)
    run.step("exact-done", optimal=True, bound=run.cost)


def _greedy_network(problem: Problem, hurry: float) -> frozenset[Edge]:
    """Something feasible to fall back on when time runs out: nearest neighbours, then mend each cut.

    After the moment ``hurry``, each cut doubles the number of neighbours as well, and nothing is pruned.
    """

    def nearest(many: int) -> set[Edge]:
        leaving, entering = (np.argsort(cost, axis=1)[:, :many].tolist() for cost in (problem.cost, problem.cost.T))
        pairs = [(u, v) for u, row in enumerate(leaving) for v in row]
        pairs += [(u, v) for v, row in enumerate(entering) for u in row]
        return {problem.edge(u, v) for u, v in pairs if problem.cost[u, v] < math.inf}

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
