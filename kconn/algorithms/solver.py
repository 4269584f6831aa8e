"""Runs one algorithm on one problem, from the first step to the checked result."""

from dataclasses import dataclass

from kconn.algorithms.catalogue import Algorithm, choose
from kconn.algorithms.polish import polish
from kconn.algorithms.run import Options, Run
from kconn.connectivity.feasibility import require_feasible, shortfall
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.progress import report
from kconn.model.steps import Event, Step

RESULT = "Result"


class Posed(Event, kind="problem"):
    auto: bool


class Finished(Event, kind="result"):
    """The network was checked against the requirement."""


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    algorithm: Algorithm
    options: Options
    edges: frozenset[Edge]
    cost: float
    guarantee: float
    lower_bound: float
    steps: tuple[Step, ...]


def solve_problem(problem: Problem, name: str, options: Options) -> Solution:
    require_feasible(problem)
    algorithm = choose(problem, name)
    run = Run(problem, options, algorithm.method.budget(problem))
    run.begin(algorithm.phases[0])
    run.record(Posed(name == "auto"))
    algorithm.method.build(run)
    if options.polish:
        polish(run)

    report(1.0, "Checking the result")
    ensure(all(problem.whole.has(*edge) for edge in run.edges), "only edges of the input are bought")
    ensure(shortfall(problem, run.network) is None, f"the output of {algorithm.name} is feasible")
    ensure(run.lower_bound <= run.cost * (1 + 1e-9), "no feasible network costs less than the lower bound")
    run.begin(RESULT)
    run.record(Finished())
    guarantee = float(sum(share.factor for share in run.budget))
    if algorithm.name == "exact" and run.lower_bound:  # a polish may have narrowed the gap
        guarantee = min(guarantee, max(run.cost / run.lower_bound, 1.0))
    bound = min(run.lower_bound, run.cost)
    return Solution(problem, algorithm, options, run.edges, run.cost, guarantee, bound, tuple(run.steps))
