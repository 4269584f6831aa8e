"""The cut LP inside HiGHS. It holds only some of the rows and columns, and stays warm as they change."""

import math
from collections.abc import Sequence

import numpy as np

from kconn.lp.cuts import Cut, Support
from kconn.lp.duals import Prices, price
from kconn.lp.highs import BASIC, NEVER, Deadline, OutOfTime, Status, new_solver, packed, unit_for
from kconn.lp.rows import Flags, Rows, Vector
from kconn.model.basics import Edge, Matrix
from kconn.model.errors import ensure
from kconn.model.progress import pulse

_TYPICAL_BITS = 10  # HiGHS sees a typical cost as about 2^10,
_CEILING = 2.0**22  # and none as more than this
_TOLERANCE = 1e-7  # its tolerance for reduced costs
_ENTERING = 3  # new columns for one head at a time
_PATIENCE = 12  # a row is stale after so many solves without a dual value
_BATCH = 20  # fewer stale rows are not worth removing


def cheapest_into(cost: Matrix, count: int) -> Flags:
    """Each node's cheapest entering arcs. Ties go to the nodes just before it, which spreads them evenly."""
    n = len(cost)
    heads = np.arange(n)
    tails = (heads - 1 - heads[:, None]) % n
    order = np.argsort(cost[tails, heads], axis=0, kind="stable")[:count]
    chosen = np.zeros((n, n), bool)
    chosen[tails[order, heads], heads] = True
    return chosen & np.isfinite(cost)


def integral_edges(support: Support) -> frozenset[Edge] | None:
    """The edges of a solution whose values are all 1, or None if it is fractional."""
    return frozenset(support) if all(x > 1 - 1e-6 for x in support.values()) else None


class Program:
    """Minimise ``cost`` · x + Σ ``constant`` subject to ``rows``, over every edge of finite cost.

    An undirected edge has its cost above the diagonal only. ``typical`` is the size of the costs that
    matter. The edges in ``forced`` are fixed at 1.
    """

    def __init__(
        self, cost: Matrix, directed: bool, columns: Flags, typical: float, forced: Flags | None = None
    ) -> None:
        self.cost = cost
        self.constant: list[float] = []  # kept as separate terms, so that nothing is rounded away
        self.forced = np.zeros(cost.shape, bool) if forced is None else forced
        self.rows = Rows(len(cost), directed)
        self._solver = new_solver(presolve="off", simplex_dual_edge_weight_strategy=1)
        self.typical, self.runs = typical, 0
        self._unit = unit_for(typical, _TYPICAL_BITS)
        self._present = np.zeros(cost.shape, bool)
        self._tails = self._heads = np.zeros(0, np.intp)
        self._costs: Vector = np.zeros(0)
        self._x: Vector = np.zeros(0)
        self.prices = Prices(np.zeros(0), cost, -math.inf, [])
        self.add_columns(columns | self.forced)

    @property
    def columns(self) -> Flags:
        return self._present.copy()

    def add_columns(self, edges: Flags) -> bool:
        """Make columns of these edges, and tell whether any was new."""
        tails, heads = np.nonzero(edges & ~self._present)
        if not len(tails):
            return False
        costs = self.cost[tails, heads]
        lower, upper = self.forced[tails, heads].astype(float), np.ones(len(tails))
        block = self.rows.coefficients(tails, heads).T
        self._solver.addCols(len(tails), self._scaled(costs), lower, upper, *packed(block))
        self._present[tails, heads] = True
        self._tails, self._heads = np.append(self._tails, tails), np.append(self._heads, heads)
        self._costs = np.append(self._costs, costs)
        return True

    def add_rows(self, cuts: Sequence[Cut]) -> None:
        rows, first = self.rows, len(self.rows)
        rows.add(cuts)
        block = rows.coefficients(self._tails, self._heads, first)
        self._solver.addRows(len(cuts), rows.lower[first:], rows.upper[first:], *packed(block))

    def set_limits(self, lower: Vector, upper: Vector) -> None:
        changed = np.flatnonzero((lower != self.rows.lower) | (upper != self.rows.upper))
        self.rows.lower, self.rows.upper = lower, upper
        for row in changed.tolist():
            self._solver.changeRowBounds(row, lower[row], upper[row])

    def drop_stale_rows(self) -> None:
        """Remove inequalities that have long had no dual value, where the basis stays valid without them."""
        unwanted = (self.rows.idle >= _PATIENCE) & (self.rows.lower < self.rows.upper)
        if unwanted.sum() < _BATCH:
            return
        slack = np.array([status == BASIC for status in self._solver.getBasis().row_status])
        gone = np.flatnonzero(unwanted & slack)
        self._solver.deleteRows(len(gone), gone.astype(np.int32))
        self.rows.keep(~(unwanted & slack))

    def reset_scale(self) -> None:
        """Forget that an earlier solution needed edges far dearer than the typical ones."""
        self._rescale(self.typical)

    def solve(self, cutoff: float = math.inf, deadline: Deadline = NEVER) -> float:
        """A lower bound: the LP's value, inf if it is infeasible, or the first bound that reaches ``cutoff``.

        Edges of negative reduced cost become columns until none is left, so the value is that over all edges.
        """
        while True:
            if not self._run(deadline):
                if self._add_missing_columns():
                    continue
                return math.inf
            solution = self._solver.getSolution()
            self._x = np.array(solution.col_value)
            duals = np.array(solution.row_dual) * self._unit
            self.prices = price(self.cost, self.constant, self.forced, self.rows, duals)
            self.rows.idle = np.where(duals == 0, self.rows.idle + 1, 0)
            if self.prices.bound >= cutoff:
                return self.prices.bound
            if self._add_best(self.prices.reduced, self.prices.reduced < -_TOLERANCE * self._unit):
                continue
            dearest = float(self._costs[self._x > 1e-9].max(initial=0))
            if dearest <= _CEILING * self._unit:
                return self.prices.bound
            self._rescale(dearest)

    def support(self) -> Support:
        used = self._x > 1e-9
        edges = zip(self._tails[used].tolist(), self._heads[used].tolist(), strict=True)
        return dict(zip(edges, np.minimum(self._x[used], 1).tolist(), strict=True))

    def gap(self, edges: frozenset[Edge]) -> float:
        """How much more these edges cost than the last bound, without the error of subtracting two totals."""
        paid = [*self.constant, *(self.cost[edge] for edge in edges)]
        return math.fsum(paid + [-term for term in self.prices.terms])

    def face(self, gap: float) -> "Program":
        """A smaller program that keeps every integral solution within ``gap`` of the last bound.

        Such a solution cannot afford to go against a reduced cost or a dual above the gap, so those edges
        are fixed and those rows become equations. Their duals are taken out of the costs, which leaves
        costs about as small as the gap.
        """
        rows, duals, reduced = self.rows, self.prices.duals, self.prices.reduced
        tight = (np.abs(duals) > gap) | (rows.lower == rows.upper)
        sides = np.where(duals < 0, rows.upper, rows.lower)
        forced = self.forced | (reduced < -gap)
        load = rows.load(np.where(tight, duals, 0))
        cost = np.where(forced, 0, np.where(reduced > gap, np.inf, self.cost - load))
        allowed = np.isfinite(cost)
        typical = float(np.abs(cost[allowed]).max(initial=0))
        face = Program(cost, rows.directed, self._present & allowed, typical, forced)
        moved = np.concatenate([(duals * sides)[tight], self.cost[forced], -load[forced]])
        face.constant = self.constant + moved.tolist()
        face.add_rows(rows.cuts)
        face.set_limits(np.where(tight, sides, rows.lower), np.where(tight, sides, rows.upper))
        return face

    def _scaled(self, costs: Vector) -> Vector:
        return np.minimum(costs, _CEILING * self._unit) / self._unit

    def _rescale(self, typical: float) -> None:
        unit = unit_for(typical, _TYPICAL_BITS)
        if unit != self._unit:
            self._unit, count = unit, len(self._costs)
            self._solver.changeColsCost(count, np.arange(count, dtype=np.int32), self._scaled(self._costs))

    def _run(self, deadline: Deadline) -> bool:
        """Run the simplex method on the present rows and columns, and tell whether they have a solution."""
        pulse()
        self.runs += 1
        self._solver.setOptionValue("time_limit", self._solver.getRunTime() + deadline.check())
        self._solver.run()
        if self._solver.getModelStatus() not in (Status.kOptimal, Status.kInfeasible, Status.kTimeLimit):
            self._solver.clearSolver()  # HiGHS can get stuck on a warm basis
            self._solver.run()
        status = self._solver.getModelStatus()
        if status == Status.kTimeLimit:
            raise OutOfTime
        ensure(status in (Status.kOptimal, Status.kInfeasible), f"HiGHS solves the LP ({status.name})")
        return status == Status.kOptimal

    def _add_missing_columns(self) -> bool:
        """Add edges that spoil HiGHS's proof of infeasibility. If there are none, it holds for all edges."""
        absent = np.isfinite(self.cost) & ~self._present
        _, found, ray = self._solver.getDualRay()  # type: ignore[attr-defined]
        if not found:
            return self.add_columns(absent)
        return self._add_best(self.cost, absent & (self.rows.load(np.asarray(ray)) > 1e-9))

    def _add_best(self, merit: Matrix, candidates: Flags) -> bool:
        """Add the few candidates into each node that have the least ``merit``."""
        tails, heads = np.nonzero(candidates & ~self._present)
        if not len(tails):
            return False
        order = np.lexsort(((heads - tails) % len(merit), merit[tails, heads], heads))
        tails, heads = tails[order], heads[order]
        best = np.arange(len(heads)) - np.searchsorted(heads, heads) < _ENTERING
        chosen = np.zeros(merit.shape, bool)
        chosen[tails[best], heads[best]] = True
        return self.add_columns(chosen)


def first_program(cost: Matrix, directed: bool, k: int) -> Program:
    """A program with no rows yet, on a few cheap edges at each node. ``cost`` is the full matrix."""
    columns = cheapest_into(cost, k + 7)
    columns = (columns | cheapest_into(cost.T, k + 1).T) if directed else np.triu(columns | columns.T)
    needed = np.sort(cost, axis=0)[: max(k, 1)]
    positive = cost[np.isfinite(cost) & (cost > 0)]
    typical = max(needed[np.isfinite(needed)].max(initial=0), positive.min() if len(positive) else 1)
    own = cost.copy() if directed else np.where(np.tri(len(cost), dtype=bool), np.inf, cost)
    return Program(own, directed, columns, float(typical))
