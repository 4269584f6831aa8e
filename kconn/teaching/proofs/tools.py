"""What many proofs need."""

from collections.abc import Callable, Iterable
from functools import partial, wraps
from itertools import pairwise
from typing import ParamSpec

from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, Path
from kconn.model.errors import at_most, ensure
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Slide, Track

P = ParamSpec("P")


def track(title: str) -> Callable[[Callable[P, Iterable[Slide]]], Callable[P, Track]]:
    """Turn a function that yields slides into one that returns their track, and does no work until it is opened."""

    def decorate(slides: Callable[P, Iterable[Slide]]) -> Callable[P, Track]:
        @wraps(slides)
        def make(*args: P.args, **kwargs: P.kwargs) -> Track:
            return Track(title, partial(slides, *args, **kwargs))

        return make

    return decorate


def how_many(prompt: str, hint: str, truth: float, text: str, marks: Marks, shown: Marks | None = None) -> Question:
    """``marks`` are drawn with the question, and ``shown`` with the verdict."""
    return Question(prompt, hint, "number", marks, amount(truth, text, shown or marks))


def ensure_rising(claim: str, *amounts: float) -> None:
    """Check a chain of inequalities between costs, up to rounding."""
    ensure(all(at_most(low, high) for low, high in pairwise(amounts)), claim)


def edges_along(at: Moment, paths: Iterable[Path]) -> frozenset[Edge]:
    return frozenset(at.problem.edge(*hop) for path in paths for hop in pairwise(path))


def built_network(at: Moment) -> frozenset[Edge]:
    """The network that the algorithm itself ends with, before any polish."""
    own = at.solution.algorithm.phases
    return next(step.edges for step in reversed(at.solution.steps) if step.phase in own)
