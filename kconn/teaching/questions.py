"""Questions that ask what comes next."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.teaching.grading import Verdict


@dataclass(frozen=True)
class Answer:
    nodes: NodeSet = frozenset()
    value: str = ""
    edges: frozenset[Edge] = frozenset()


@dataclass(frozen=True)
class Question:
    prompt: str
    hint: str
    form: Literal["nodes", "edges", "yes-no", "number", "choice"]
    marks: Marks
    grade: Callable[[Answer], Verdict]
    edges: frozenset[Edge] | None = None
    """The network to draw, if it is not that of the slide."""
    options: tuple[str, ...] = ()
    """For a choice. The answer's value is one of them."""
    example: Callable[[], Answer] | None = None
    """Finds one right answer, for a student who gives up."""


def yes_if(truth: bool, text: str, marks: Marks) -> Callable[[Answer], Verdict]:
    return lambda answer: Verdict((answer.value == "yes") == truth, text, marks)


def choice(
    prompt: str, hint: str, options: tuple[str, ...], right: int, text: str, marks: Marks, shown: Marks
) -> Question:
    """``marks`` are drawn with the question, and ``shown`` with the verdict."""
    return Question(
        prompt, hint, "choice", marks, lambda a: Verdict(a.value == options[right], text, shown), options=options
    )


def _number(text: str) -> float:
    """Costs are shown as 1,523, so that must read as shown. Any other comma is a decimal mark."""
    text = text.strip()
    return float(text.replace(",", "" if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text) else "."))


def amount(truth: float, text: str, marks: Marks, within: float = 0.0) -> Callable[[Answer], Verdict]:
    """Costs are shown to five digits, so an answer added up from the screen must count."""

    def grade(answer: Answer) -> Verdict:
        try:
            return Verdict(math.isclose(_number(answer.value), truth, rel_tol=2e-4, abs_tol=within), text, marks)
        except ValueError:
            return Verdict(False, f"That is not a number. {text}", marks)

    return grade
