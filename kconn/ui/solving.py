"""Solving for the app: each problem once, for all visitors."""

import time
from collections.abc import Hashable

from kconn.algorithms.solver import Solution, solve_problem
from kconn.graphs.settings import Settings
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.yardstick import Yardstick, yardstick
from kconn.ui.loaded import Loaded
from kconn.ui.shared import remembered
from kconn.ui.waiting import progress_shown
from kconn.ui.workspace import Workspace

__all__ = ["progress_shown", "timed_solution", "walkthrough_key", "walkthrough_of", "yardstick_of"]


def timed_solution(loaded: Loaded, settings: Settings) -> tuple[Solution, float]:
    """With the seconds that it took when it was first computed."""

    def solve() -> tuple[Solution, float]:
        problem, started = loaded.problem(settings.k, settings.root), time.perf_counter()
        return solve_problem(problem, settings.algorithm, settings.options), time.perf_counter() - started

    return remembered(("solution", loaded.digest, settings), solve)


def yardstick_of(loaded: Loaded, settings: Settings) -> Yardstick:
    key = ("yardstick", loaded.digest, settings.k, settings.root)
    return remembered(key, lambda: yardstick(loaded.problem(settings.k, settings.root)))


def walkthrough_key(space: Workspace) -> tuple[Hashable, ...]:
    return space.loaded.digest, space.settings, tuple(sorted(space.moved.items()))


def walkthrough_of(space: Workspace) -> Walkthrough:
    def make() -> Walkthrough:
        solution, _ = timed_solution(space.loaded, space.settings)
        stick = yardstick_of(space.loaded, space.settings)
        return Walkthrough(space.graph, solution, stick, space.loaded.layout, space.moved)

    return remembered(("walkthrough", *walkthrough_key(space)), make)
