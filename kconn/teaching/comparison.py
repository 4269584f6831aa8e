"""What the runs of all algorithms on one problem show, in words that follow from their numbers."""

from collections.abc import Sequence

from kconn.algorithms.solver import Solution
from kconn.model.text import listed, number, ratio

Timed = tuple[Solution, float]
"""A run, and the seconds that it took."""

CHEAPER_THAN_UNION = {"sample": "every-root"}
SLOW_OPTIMUM = {"generate": "clusters.40.5.1"}
"""Links to instances on which the paper's algorithms all beat the union, and on which the optimum takes far longer."""

_UNIONS = ("union", "multiroot-union")
_EARLIER = (*_UNIONS, "khuller-raghavachari", "exact")


def against_the_union(runs: Sequence[Timed]) -> tuple[str, bool] | None:
    """How the paper's algorithms fare against the plain union, and whether the union wins or ties anywhere."""
    union = min((run for run, _ in runs if run.algorithm.name in _UNIONS), key=lambda run: run.cost, default=None)
    ours = [run for run, _ in runs if run.algorithm.name not in _EARLIER]
    if union is None or not ours:
        return None
    best, beaten = min(ours, key=lambda run: run.cost), [run for run in ours if union.cost < run.cost]
    promise = min(run.guarantee for run in ours)
    lesson = (
        f"A guarantee limits the worst case, and does not rank results: the union may cost {ratio(union.guarantee)} × "
        f"the optimum, and the best of the paper's algorithms only {ratio(promise)} ×."
    )
    lesson *= promise < union.guarantee
    if beaten:
        whom = (
            "every algorithm of the paper here"
            if len(beaten) == len(ours)
            else listed([f"“{run.algorithm.title}”" for run in beaten])
        )
        least = min(run.cost for run in beaten)
        return (
            f"The plain union, at {number(union.cost)}, beats {whom} "
            f"({number(least)}{' or more' * (len(beaten) > 1)}). {lesson}".strip(),
            True,
        )
    if all(run.cost < union.cost for run in ours):
        return (
            f"All of the paper's algorithms here beat the union: the best costs {number(best.cost)} against "
            f"{number(union.cost)}.",
            False,
        )
    tie = f"The plain union, at {number(union.cost)}, ties with the dearest of the paper's algorithms here."
    return f"{tie} {lesson}".strip(), True


def against_the_clock(runs: Sequence[Timed]) -> tuple[str, bool]:
    """How long the optimum took against the approximations, and whether it was about as quick."""
    ((exact, seconds),) = (each for each in runs if each[0].algorithm.name == "exact")
    slowest = max(took for run, took in runs if run is not exact)
    times = f"{duration(seconds)}, against at most {duration(slowest)} for the approximations"
    if exact.lower_bound < exact.cost:
        return f"The search for the optimum was stopped unfinished after {times}.", False
    if seconds > 2 * slowest:
        return f"The optimum took {times}.", False
    hard = exact.problem.root is None or not exact.problem.directed
    hard &= exact.problem.k > 1 or exact.problem.directed
    lesson = " The problem is NP-hard, but that shows only on some instances, mostly larger ones." * hard
    return f"The optimum was quick to find here: {times}.{lesson}", True


def duration(seconds: float) -> str:
    return f"{max(seconds * 1000, 1):,.0f} ms" if seconds < 1 else f"{seconds:,.1f} s"
