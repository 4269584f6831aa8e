"""One run of HiGHS's branch and bound on a program's present rows."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from kconn.lp.highs import Deadline, OutOfTime, Status, new_solver, packed, unit_for
from kconn.lp.program import Program
from kconn.model.basics import Edge
from kconn.model.errors import ensure

_COST_BITS = 24  # HiGHS sees the largest cost as about 2^24
_TOLERANCE = 1e-5  # on that scale, how far HiGHS's bound may be too high
_PATIENCE = 30  # branch-and-bound nodes after which a best solution that is of no use ends the run

# The search is run many times from a good network, so HiGHS's heuristics and presolve do not pay.
_SETTINGS: dict[str, bool | float | str] = {
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    "presolve": "off",
    "mip_pscost_minreliable": 1,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
}


@dataclass(frozen=True)
class Outcome:
    """The best solution, if any, and a lower bound (inf if there is no solution)."""

    edges: frozenset[Edge] | None
    bound: float
    finished: bool


def solve_integer(
    program: Program,
    hint: frozenset[Edge],
    deadline: Deadline,
    examine: Callable[[frozenset[Edge]], bool],
    pulse: Callable[[], None],
) -> Outcome:
    """Solve with x ∈ {0, 1} over all the program's edges, starting from ``hint`` if it fits.

    ``examine`` sees each better solution and tells whether it meets the rows that the program lacks. If it
    does not, a long run is given up. ``pulse`` is called often. Both may raise.
    """
    tails, heads = np.nonzero(np.isfinite(program.cost))
    edges = list(zip(tails.tolist(), heads.tolist(), strict=True))
    costs, count, rows = program.cost[tails, heads], len(edges), program.rows
    unit = unit_for(float(np.abs(costs).max()), _COST_BITS)
    solver = new_solver(**_SETTINGS)
    columns = np.arange(count, dtype=np.int32)
    solver.addVars(count, program.forced[tails, heads].astype(float), np.ones(count))
    solver.changeColsCost(count, columns, costs / unit)
    solver.changeColsIntegrality(count, columns, np.full(count, highspy.HighsVarType.kInteger, np.uint8))
    solver.addRows(len(rows), rows.lower, rows.upper, *packed(rows.coefficients(tails, heads)))
    if hint <= set(edges):
        solver.setSolution(count, columns, np.array([edge in hint for edge in edges], float))
    solver.setOptionValue("time_limit", deadline.check())

    run = _Run(edges, examine, pulse)
    solver.cbMipImprovingSolution.subscribe(lambda event: run.guarded(run.see, event.data_out.mip_solution))
    solver.cbMipInterrupt.subscribe(run.poll)
    solver.run()
    if run.error is not None and not isinstance(run.error, OutOfTime):
        raise run.error
    status = solver.getModelStatus()
    if status == Status.kInfeasible:
        return Outcome(None, math.inf, True)
    expected = (Status.kOptimal, Status.kTimeLimit, Status.kInterrupt)
    ensure(status in expected, f"HiGHS solves the integer program ({status.name})")
    if status == Status.kOptimal:
        run.see(solver.getSolution().col_value)
    bound = math.fsum([(solver.getInfo().mip_dual_bound - _TOLERANCE) * unit, *program.constant])
    return Outcome(run.best, bound, status == Status.kOptimal)


class _Run:
    """HiGHS's callbacks. An exception must not unwind through HiGHS, so it is kept and stops the search."""

    def __init__(
        self, edges: list[Edge], examine: Callable[[frozenset[Edge]], bool], pulse: Callable[[], None]
    ) -> None:
        self._edges, self._examine, self._pulse = edges, examine, pulse
        self._useful = True
        self.best: frozenset[Edge] | None = None
        self.error: BaseException | None = None

    def see(self, values: Sequence[float]) -> None:
        x = np.array(values)
        ensure(np.abs(x - np.rint(x)).max() < 1e-5, "a solution of the integer program is integral")
        chosen = frozenset(self._edges[i] for i in np.flatnonzero(x > 0.5))
        if chosen != self.best:
            self._useful = self._examine(chosen)
            self.best = chosen

    def poll(self, event: highspy.HighsCallbackEvent) -> None:
        self.guarded(self._pulse)
        futile = not self._useful and event.data_out.mip_node_count > _PATIENCE
        event.interrupt(futile or self.error is not None)

    def guarded(self, call: Callable[..., None], *arguments: object) -> None:
        try:
            if self.error is None:
                call(*arguments)
        except BaseException as error:
            self.error = error
