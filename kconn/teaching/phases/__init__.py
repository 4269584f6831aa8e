"""What is shown, said and asked about each event: plain words first, then the lemma with this run's numbers."""

from kconn.algorithms.polish import POLISH, Exchanged, SpareDropped
from kconn.algorithms.run import Idle, Part
from kconn.algorithms.solver import RESULT, Finished, Solution
from kconn.model.steps import Step
from kconn.teaching.moment import LINES, PRESENTERS, Moment
from kconn.teaching.phases import (  # noqa: F401 (each registers its slides)
    cores,
    exact,
    external,
    fast_four,
    forest,
    framing,
    levels,
    multiroot,
    pairs,
    polish,
    replacement,
    rooted,
    stars,
)
from kconn.teaching.slide import Slide


def slide_at(at: Moment) -> Slide:
    return PRESENTERS[type(at.step.event)](at.step.event, at)


def _outline(solution: Solution) -> list[Part]:
    polishing = [Part(POLISH, SpareDropped, Exchanged)] * solution.options.polish
    return [*solution.algorithm.method.OUTLINE, *polishing, Part(RESULT, Finished)]


def pseudocode(solution: Solution) -> list[str]:
    lines = (LINES[part.events[0]] for part in _outline(solution))
    chosen = (line.get(solution.algorithm.name, line[""]) for line in lines)
    return [line if isinstance(line, str) else line(solution.problem) for line in chosen]


def current_line(solution: Solution, step: Step) -> int | None:
    """None before the algorithm has started."""
    kind, parts = type(step.event), enumerate(_outline(solution))
    return next(
        (i for i, part in parts if kind in part.events and (kind is not Idle or part.phase == step.phase)), None
    )
