"""One step of a run with all that is to hand there, and the table of what shows each kind of event."""

from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any, TypeVar

from kconn.algorithms.solver import Solution
from kconn.model.steps import Event
from kconn.model.text import count
from kconn.model.words import Words
from kconn.teaching.grading import Judge
from kconn.teaching.slide import Slide
from kconn.teaching.yardstick import Yardstick

E = TypeVar("E", bound=Event)


class Moment(Words):
    def __init__(self, solution: Solution, index: int, stick: Yardstick | None = None) -> None:
        super().__init__(solution.problem)
        self.solution, self.step, self.before = solution, solution.steps[index], solution.steps[index - 1]
        self.stick = stick or Yardstick(solution.lower_bound, solution.lower_bound >= solution.cost)
        self.algorithm = solution.algorithm.name
        self.k, self.n, self.directed = self.problem.k, self.problem.n, self.problem.directed
        self.link = "arc" if self.directed else "edge"
        self.slide = partial(Slide, self.problem, self.step.edges)

    @cached_property
    def judge(self) -> Judge:
        return Judge(self.problem, self.problem.network(self.step.edges))

    def events(self, kind: type[E]) -> list[E]:
        """All of the run's events of exactly this type."""
        return [step.event for step in self.solution.steps if type(step.event) is kind]

    def paths(self, amount: int | None = None) -> str:
        amount = self.k if amount is None else amount
        return "1 path" if amount == 1 else count(amount, "disjoint path")


Presenter = Callable[[E, Moment], Slide]

PRESENTERS: dict[type[Event], Presenter[Any]] = {}
LINES: dict[type[Event], Mapping[str, str]] = {}


def shows(kind: type[E], line: str = "", worded: Mapping[str, str] = {}) -> Callable[[Presenter[E]], Presenter[E]]:
    """Register the function that makes the slide of an event.

    ``line`` is the pseudocode of a part of an outline that the event leads. ``worded`` has it for certain algorithms.
    """

    def register(presenter: Presenter[E]) -> Presenter[E]:
        PRESENTERS[kind], LINES[kind] = presenter, {"": line, **worded}
        return presenter

    return register
