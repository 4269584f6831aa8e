"""What a narrator has to hand, and what it returns."""

from dataclasses import dataclass

from kconn.algorithms.solver import Solution
from kconn.model.network import Split
from kconn.model.steps import Step
from kconn.model.text import count
from kconn.model.words import Words
from kconn.teaching.yardstick import Yardstick


@dataclass(frozen=True)
class Narration:
    """All of it is plain text, never markup: it holds the user's node names."""

    headline: str
    text: str
    lemma: str = ""
    formula: str = ""


class Moment(Words):
    def __init__(self, solution: Solution, step: Step, stick: Yardstick) -> None:
        super().__init__(solution.problem)
        self.solution, self.step, self.stick = solution, step, stick
        self.algorithm = solution.algorithm.name
        self.k, self.n, self.directed = self.problem.k, self.problem.n, self.problem.directed
        self.facts, self.marks = step.facts, step.marks
        self.link = "arc" if self.directed else "edge"

    @property
    def split(self) -> Split:
        assert self.marks.split
        return self.marks.split

    @property
    def root(self) -> str:
        return self.name(self.facts["root"])

    def paths(self, amount: int | None = None) -> str:
        amount = self.k if amount is None else amount
        return "1 path" if amount == 1 else count(amount, "disjoint path")
