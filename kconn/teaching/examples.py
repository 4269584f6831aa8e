"""Samples to argue on, where the graph at hand cannot show an argument."""

from functools import cache

from kconn.algorithms.phases.rooted import ExternalAdded
from kconn.algorithms.run import Options
from kconn.algorithms.solver import Solution, solve_problem
from kconn.drawing.layout import Layout, layout_of
from kconn.graphs.samples import load_sample, samples
from kconn.graphs.task import problem_of
from kconn.teaching.moment import E, Moment
from kconn.teaching.yardstick import Yardstick, yardstick

UNKNOWN_OPTIMUM = "No optimum is known for your graph"


def with_external_root(layout: Layout, solution: Solution) -> Layout:
    attached = {node for event in Moment(solution, 0).events(ExternalAdded) for node in event.attached}
    return layout.with_external(attached) if attached else layout


@cache
def _solved(key: str, algorithm: str) -> tuple[Solution, Yardstick, Layout]:
    graph = load_sample(key)
    problem = problem_of(graph)
    solution = solve_problem(problem, algorithm or graph.graph.get("algorithm", "auto"), Options())
    return solution, yardstick(problem, seconds=None), with_external_root(layout_of(graph), solution)


def example(at: Moment, reason: str, key: str, kind: type[E], algorithm: str = "", place: int = 0) -> tuple[E, Moment]:
    """An event of this type in a sample's run, the first by default. Its slides give the ``reason`` for the change."""
    solution, stick, layout = _solved(key, algorithm)
    index, event = [(i, e) for i, step in enumerate(solution.steps) if type(e := step.event) is kind][place]
    return event, Moment(
        solution, index, stick, layout, at.choices, f"{reason}, so this is the sample “{samples()[key].title}”."
    )
