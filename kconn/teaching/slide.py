"""A slide: one picture's marks with its words. Runs, proofs and lessons are all made of these."""

from collections.abc import Callable
from dataclasses import dataclass

from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.problem import Problem
from kconn.teaching.questions import Question


@dataclass(frozen=True)
class Pick:
    """Lets the student choose any node but the root, and makes the slide anew for it."""

    root: int
    target: int
    remake: Callable[[int], "Slide"]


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
    question: Question | None = None
    """Asked before the slide, in Predict mode."""
    pick: Pick | None = None
