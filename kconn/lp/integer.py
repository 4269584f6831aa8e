"""One run of HiGHS's branch and bound on a program's present rows."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from kconn.basics import Edge
from kconn.errors import ensure
from kconn.lp.highs import Deadline, Status, new_solver, packed, unit_for
from kconn.lp.program import Program

_COST_BITS = 20  # HiGHS sees the largest cost as about 2^20


@dataclass(frozen=True)
class Outcome:
    """The solutions met, best last, and a lower bound (inf if there is no solution)."""

    solutions: list[frozenset[Edge]]
    bound: float
    finished: bool


def solve_integer(
    program: Program, hint: frozenset[Edge], deadline: Deadline, pulse: Callable[[], None]
) -> Outcome:
    """Solve with x ∈ {0, 1} over all the program's edges. ``pulse`` is called often, and may raise."""
    tails, heads = np.nonzero(np.isfinite(program.cost))
    edges = list(zip(tails.tolist(), heads.tolist(), strict=True))
    costs, count, rows = program.cost[tails, heads], len(edges), program.rows
    unit = unit_for(float(np.abs(costs).max()), _COST_BITS)
    solver = new_solver(mip_rel_gap=0.0, mip_abs_gap=0.0)
    columns = np.arange(count, dtype=np.int32)
    solver.addVars(count, program.forced[tails, heads].astype(float), np.ones(count))
    solver.changeColsCost(count, columns, costs / unit)
    solver.changeColsIntegrality(count, columns, np.full(count, highspy.HighsVarType.kInteger, np.uint8))
    solver.addRows(len(rows), rows.lower, rows.upper, *packed(rows.coefficients(tails, heads)))
    if hint <= set(edges):
        solver.setSolution(count, columns, np.array([edge in hint for edge in edges], float))

    points: list[Any] = []
    solver.cbMipImprovingSolution.subscribe(
        lambda event: points.append(np.array(event.data_out.mip_solution))
    )
    solver.setOptionValue("time_limit", deadline.check())
    _run(solver, pulse)
    status = solver.getModelStatus()
    if status == Status.kInfeasible:
        return Outcome([], math.inf, True)
    ensure(
        status in (Status.kOptimal, Status.kTimeLimit), f"HiGHS solves the integer program ({status.name})"
    )
    if status == Status.kOptimal:
        points.append(np.array(solver.getSolution().col_value))
    ensure(all(np.abs(x - np.rint(x)).max() < 1e-5 for x in points), "integer solutions are integral")
    solutions = [frozenset(edges[i] for i in np.flatnonzero(x > 0.5)) for x in points]
    return Outcome(solutions, solver.getInfo().mip_dual_bound * unit, status == Status.kOptimal)


def _run(solver: highspy.Highs, pulse: Callable[[], None]) -> None:
    """An exception must not unwind through HiGHS, so it stops the search and is raised afterwards."""
    raised: list[BaseException] = []

    def poll(event: Any) -> None:
        try:
            if not raised:
                pulse()
        except BaseException as error:
            raised.append(error)
        event.interrupt(bool(raised))

    solver.cbMipInterrupt.subscribe(poll)
    solver.run()
    if raised:
        raise raised[0]
