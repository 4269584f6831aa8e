"""Real ratios against proven ones, over a range of n or k."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from kconn.algorithms.catalogue import applicable
from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.progress import one_stage, report
from kconn.teaching.yardstick import yardstick


@dataclass(frozen=True)
class Measurement:
    n: int
    k: int
    seed: int
    algorithm: str
    cost: float
    reference: float
    reference_is_optimum: bool
    """If not, the reference is a lower bound and the ratio an upper bound."""
    ratio: float
    guarantee: float


def experiment(
    kind: str, sizes: Sequence[int], ks: Sequence[int], seeds: Sequence[int], polish: bool = False
) -> Iterator[Measurement]:
    """Every approximation that applies, on each generated graph. Pairs with k ≥ n are left out."""
    recipes = [(n, k, seed) for n, k, seed in product(sizes, ks, seeds) if k < n]
    for done, (n, k, seed) in enumerate(recipes):
        problem, doing = problem_of(generate(kind, n, k, seed)), f"n = {n}, k = {k}, seed {seed}"
        report(done / len(recipes), doing)
        with one_stage():
            stick = yardstick(problem)
        for algorithm in applicable(problem):
            if algorithm.name != "exact":
                report(done / len(recipes), doing)
                with one_stage():
                    run = solve_problem(problem, algorithm.name, Options(polish=polish))
                ratio = run.cost / stick.value
                yield Measurement(
                    n, k, seed, algorithm.name, run.cost, stick.value, stick.optimal, ratio, run.guarantee
                )
