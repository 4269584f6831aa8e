"""A slide: one picture's marks with its words. Runs, proofs and lessons are all made of these."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from kconn.drawing.layout import Layout
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.lazy import lazy
from kconn.model.problem import Problem
from kconn.teaching.questions import Question

Choices = Mapping[str, tuple[int, ...]]
"""The nodes that the student has picked, by the name of each pick."""


@dataclass(frozen=True)
class Pick:
    """A choice that is the student's. The slides are made anew for it, and hold for every choice."""

    name: str
    prompt: str
    among: NodeSet
    chosen: tuple[int, ...]
    least: int
    most: int

    def after_click(self, node: int) -> tuple[int, ...]:
        """A chosen node is given up, if enough remain. Another is added, and may push out the oldest."""
        if node in self.chosen:
            return tuple(v for v in self.chosen if v != node) if len(self.chosen) > self.least else self.chosen
        return (*self.chosen, node)[-self.most :] if node in self.among and self.most else self.chosen


@dataclass(frozen=True)
class Bar:
    """One of a few amounts that a slide compares by length."""

    label: str
    """Written like a formula."""
    value: float
    tone: Literal["ours", "between", "bound", "quiet"] = "ours"


@dataclass(frozen=True)
class Beside:
    """A second picture of the same nodes, to the right of the slide's own."""

    titles: tuple[str, str]
    edges: frozenset[Edge]
    marks: Marks


@dataclass(frozen=True, eq=False)
class Track:
    """A proof or a subroutine: a short run of slides, made only when someone opens it."""

    title: str
    make: Callable[[], Iterable["Slide"]]

    @lazy
    def slides(self) -> tuple["Slide", ...]:
        return tuple(self.make())


@dataclass(frozen=True)
class Slide:
    """All words are plain text, never markup: they hold the user's node names."""

    problem: Problem
    edges: frozenset[Edge]
    marks: Marks
    headline: str
    text: str
    lemma: str = ""
    formula: str = ""
    """Unicode that reads as it stands, to be typeset. Two spaces part its clauses. Names come from ``Words.math``."""
    question: Question | None = None
    """Asked before the slide, in Predict mode."""
    pick: Pick | None = None
    why: Track | None = None
    how: Track | None = None
    bars: tuple[Bar, ...] = ()
    beside: Beside | None = None
    layout: Layout | None = None
    """Where the problem's nodes stand. Only a slide that is never drawn can do without."""
    note: str = ""
    """Says so if this is not the graph at hand."""
    trusted: bool = False
    """Whether ``lemma`` names a result that the paper only cites."""
