"""One step of a run with all that is to hand there, and the table of what shows each kind of event."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from kconn.algorithms.polish import spare_edges
from kconn.algorithms.solver import Solution
from kconn.drawing.layout import Layout
from kconn.model.basics import Edge
from kconn.model.lazy import lazy
from kconn.model.problem import Problem
from kconn.model.steps import Event
from kconn.model.text import count
from kconn.model.words import Words
from kconn.teaching.grading import Judge
from kconn.teaching.slide import Choices, Pick, Slide
from kconn.teaching.yardstick import Yardstick, sharpened

E = TypeVar("E", bound=Event)


class Moment(Words):
    def __init__(
        self,
        solution: Solution,
        index: int,
        stick: Yardstick | None = None,
        layout: Layout | None = None,
        choices: Choices | None = None,
        note: str = "",
    ) -> None:
        super().__init__(solution.problem)
        self.solution, self.index = solution, index
        self.step, self.before = solution.steps[index], solution.steps[index - 1]
        self.stick = sharpened(stick or Yardstick(0, False), solution)
        self.layout, self.choices, self.note = layout, choices or {}, note
        self.algorithm = solution.algorithm.name
        self.k, self.n, self.directed = self.problem.k, self.problem.n, self.problem.directed
        self.link = "arc" if self.directed else "edge"
        self.slide = self.slide_on(self.step.edges)

    def slide_on(self, edges: Iterable[Edge]) -> "partial[Slide]":
        """Makes slides that draw this network. They still need marks and words."""
        return partial(Slide, self.problem, frozenset(edges), layout=self.layout, note=self.note)

    def earlier(self, kind: type[E]) -> tuple[E, "Moment"]:
        """The latest event of exactly this type up to now, with its moment."""
        steps = self.solution.steps
        index, event = next((i, e) for i in range(self.index, -1, -1) if type(e := steps[i].event) is kind)
        return event, self.to(index)

    def to(self, index: int) -> "Moment":
        return Moment(self.solution, index, self.stick, self.layout, self.choices, self.note)

    def pick(
        self, name: str, prompt: str, among: Iterable[int], usual: Iterable[int], least: int = 1, most: int = 1
    ) -> Pick:
        """The student's choice of so many nodes, or the ``usual`` one until they make it."""
        allowed, chosen = frozenset(among), self.choices.get(name)
        if chosen is None or not (least <= len(set(chosen)) == len(chosen) <= most and allowed.issuperset(chosen)):
            chosen = tuple(usual)
        return Pick(name, prompt, allowed, chosen, least, most)

    @lazy
    def optimum(self) -> frozenset[Edge] | None:
        """A cheapest network with no edge to spare, not even a free one. None if none was found in time."""
        edges = self.stick.edges
        if edges is None:
            return None
        free = frozenset(edge for edge in edges if not self.problem.cost[edge])
        return edges.difference(spare_edges(replace(self.problem, base=frozenset()), edges, free))

    @lazy
    def judge(self) -> Judge:
        return Judge(self.problem, self.problem.network(self.step.edges))

    def events(self, kind: type[E]) -> list[E]:
        """All of the run's events of exactly this type."""
        return [step.event for step in self.solution.steps if type(step.event) is kind]

    def paths(self, amount: int | None = None) -> str:
        amount = self.k if amount is None else amount
        return "1 path" if amount == 1 else count(amount, "disjoint path")


Line = str | Callable[[Problem], str]
Presenter = Callable[[E, Moment], Slide]

PRESENTERS: dict[type[Event], Presenter[Any]] = {}
LINES: dict[type[Event], Mapping[str, Line]] = {}


def shows(kind: type[E], line: Line = "", worded: Mapping[str, str] = {}) -> Callable[[Presenter[E]], Presenter[E]]:
    """Register the function that makes the slide of an event.

    ``line`` is the pseudocode of a part of an outline that the event leads. ``worded`` has it for certain algorithms.
    """

    def register(presenter: Presenter[E]) -> Presenter[E]:
        PRESENTERS[kind], LINES[kind] = presenter, {"": line, **worded}
        return presenter

    return register
