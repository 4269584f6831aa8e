"""Telling whether a run has work in every phase, and searching seeds for one that does."""

import time
from dataclasses import dataclass

from kconn.algorithms.catalogue import choose
from kconn.algorithms.levels import REDUCING, Reducing
from kconn.algorithms.multiroot import SPLITTING, SplitOff
from kconn.algorithms.phases.forest import FOREST, CliqueWished
from kconn.algorithms.run import Idle, Options
from kconn.algorithms.solver import Solution, solve_problem
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.errors import InputError
from kconn.model.progress import one_stage, report

_WORK = {REDUCING: Reducing, SPLITTING: SplitOff, FOREST: CliqueWished}
"""Phases that record a step even when nothing happens, and the event that shows real work."""


def idle_phases(solution: Solution) -> list[str]:
    def busy(phase: str) -> bool:
        kinds = {type(step.event) for step in solution.steps if step.phase == phase}
        return _WORK[phase] in kinds if phase in _WORK else bool(kinds - {Idle})

    return [phase for phase in solution.algorithm.phases if not busy(phase)]


@dataclass(frozen=True)
class Find:
    seed: int
    idle: list[str]
    """Empty, unless the search ran out and this seed was merely the best."""
    tried: int


def find_instructive(kind: str, n: int, k: int, algorithm: str, first_seed: int, seconds: float = 20) -> Find:
    started, best, tried = time.monotonic(), None, 0
    while best is None or (best[1] and time.monotonic() - started < seconds):
        seed = first_seed + tried
        tried += 1
        report((time.monotonic() - started) / seconds, f"Trying seed {seed}")
        problem = problem_of(generate(kind, n, k, seed))
        chosen = choose(problem, algorithm)
        if chosen.searches_roots and problem.k <= 3:
            raise InputError(
                f"For k ≤ 3 the first phase of {chosen.name} always finishes the job (Lemma 2.3), "
                "so no seed gives the later phases work. Raise k to 4, or choose a metric algorithm."
            )
        with one_stage():
            idle = idle_phases(solve_problem(problem, chosen.name, Options(time_limit=seconds)))
        if best is None or len(idle) < len(best[1]):
            best = seed, idle
    return Find(*best, tried)
