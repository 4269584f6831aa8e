"""What a run is measured against: the optimum where that is quick to find, or else a lower bound."""

from dataclasses import dataclass, field

from kconn.algorithms.run import Options
from kconn.algorithms.solver import Solution, solve_problem
from kconn.lp.exact import lp_bound
from kconn.model.basics import Edge
from kconn.model.problem import Problem
from kconn.model.steps import Step
from kconn.model.text import number, ratio

EXACT_UP_TO = 120
"""On more nodes the search for the optimum seldom ends in time, so only its linear program is solved."""

_SECONDS = 2.0


@dataclass(frozen=True)
class Yardstick:
    value: float
    optimal: bool
    edges: frozenset[Edge] | None = field(default=None, repr=False)
    """An optimal network, if one is known."""

    def ratio(self, cost: float) -> float | None:
        """Cost ÷ yardstick; None where the yardstick is 0 and the cost is not."""
        return cost / self.value if self.value else None if cost else 1.0

    def ratio_text(self, cost: float) -> str:
        factor = self.ratio(cost)
        return "unknown" if factor is None else "≤ " * (not self.optimal) + f"{factor:.3f}"

    def __str__(self) -> str:
        return f"opt {'=' if self.optimal else '≥'} {number(self.value)}"


def yardstick(problem: Problem, seconds: float | None = _SECONDS) -> Yardstick:
    """For a feasible problem, in a few seconds at most."""
    if problem.n <= EXACT_UP_TO or (problem.directed and problem.root is not None):
        best = solve_problem(problem, "exact", Options(time_limit=seconds))
        return sharpened(Yardstick(0, False), best)
    return Yardstick(lp_bound(problem.cost, problem.directed, problem.demands, seconds), False)


def sharpened(stick: Yardstick, solution: Solution) -> Yardstick:
    """The better of the yardstick and the bound that a run proved by itself."""
    if stick.optimal:
        return stick
    value = min(max(stick.value, solution.lower_bound), solution.cost)
    return Yardstick(value, True, solution.edges) if value >= solution.cost else Yardstick(value, False)


@dataclass(frozen=True)
class BudgetLine:
    name: str
    text: str
    filled: float


def budget_lines(step: Step, stick: Yardstick) -> list[BudgetLine]:
    """What each part has cost so far, against what the proof allows it."""
    lines = []
    for share in step.budget:
        allowed = share.factor * stick.value if stick.value else 0.0
        if share.factor:
            allowance = f"{'' if stick.optimal else 'at least '}{number(allowed)} ({ratio(share.factor)}·opt)"
            filled = min(share.spent / allowed, 1.0) if allowed else 0.0
            lines.append(BudgetLine(share.name, f"{number(share.spent)} of {allowance}", max(filled, 0.0)))
        elif share.spent < 0:
            lines.append(BudgetLine(share.name, f"saves {number(-share.spent)}", 0.0))
    return lines
