"""The search for a cheapest network: the cut LP first, then integer programs on the edges it leaves open."""

import math
from dataclasses import dataclass

import numpy as np

from kconn.basics import Edge
from kconn.connectivity.network import members
from kconn.errors import ensure
from kconn.lp.cuts import Cut, Support
from kconn.lp.demand import Demand
from kconn.lp.highs import Deadline
from kconn.lp.integer import solve_integer
from kconn.lp.rooted import total
from kconn.progress import report


@dataclass(frozen=True)
class Round:
    """One solve, of the LP or (if ``integral``) of the integer program, and the rows added after it.

    ``value`` is the lower bound at that time. ``example`` is the set X of one of the added rows, and
    ``example_boundary`` is its X⁺ − X.
    """

    integral: bool
    value: float
    support: tuple[tuple[Edge, float], ...]
    cuts: int
    example: frozenset[int] | None
    example_boundary: frozenset[int]


class Search:
    """``bound`` and ``best`` are valid at all times, so the deadline may stop the work anywhere."""

    def __init__(self, demand: Demand, deadline: Deadline, start: frozenset[Edge] | None = None) -> None:
        self.demand, self.deadline = demand, deadline
        self.best = start or frozenset()
        self.cost = math.inf if start is None else total(demand.cost, start)
        self.bound = _degree_bound(demand)
        self.rounds: list[Round] = []
        self._program = demand.relaxation()

    def relax(self) -> Support:
        """Solve the cut LP."""
        while True:
            self._report("Solving the linear relaxation")
            value = self._program.solve(deadline=self.deadline)
            ensure(value < math.inf, "the cut LP of a feasible problem has a solution")
            self.bound = max(self.bound, value)
            support = self._program.support()
            cuts = self.demand.violated(support, self.deadline)
            self._record(False, support, cuts)
            if not cuts:
                return support
            self._program.add_rows(cuts)

    def optimise(self) -> None:
        """Go on until ``best`` is proven optimal."""
        n, k = self.demand.n, self.demand.k
        support = self.relax()
        if not self.demand.directed and n * k % 2:  # the degrees have an even sum
            self._program.add_rows([Cut((1 << n) - 1, (1 << n) - 1, n * k + 1)])
            support = self.relax()
        self._offer(self.demand.repaired(frozenset(e for e, x in support.items() if x > 0.5), self.deadline))
        base = self._program.prices.bound
        reduced = self._program.prices.reduced
        dear = np.sort(reduced[np.isfinite(reduced) & (reduced > 0)])
        width = float(dear[min(2 * n, len(dear) - 1)]) if len(dear) else math.inf
        learnt: list[Cut] = []
        while self.bound < self.cost:
            gap = self.cost - base + 2 * math.ulp(self.cost)
            width = min(width, gap)
            face = self._program.face(width)
            face.add_rows(learnt)
            outcome = solve_integer(face, self.best, self.deadline, self._pulse)
            beyond = math.inf if width == gap else base + width  # what the solutions left out cost at least
            if not outcome.finished:
                self.bound = max(self.bound, min(outcome.bound + math.fsum(face.constant), beyond, self.cost))
            if not outcome.solutions:
                self.deadline.check()
                ensure(width < gap, "the integer program holds the best network known")
                self.bound, width = max(self.bound, beyond), 4 * width
                continue
            last = outcome.solutions[-1]
            value = total(self.demand.cost, last)
            if outcome.finished:
                self.bound = max(self.bound, min(value, beyond, self.cost))
            found: dict[Cut, None] = {}
            for edges in dict.fromkeys(reversed(outcome.solutions)):
                cuts = self.demand.violated(dict.fromkeys(edges, 1.0), self.deadline)
                found.update(dict.fromkeys(cuts))
                self._offer(self.demand.repaired(edges, self.deadline) if cuts else edges)
            self._record(True, dict.fromkeys(last, 1.0), list(found))
            learnt += found
            if value >= beyond:
                width = max(2 * width, value - base) if found else math.inf
        self.bound = self.cost

    def _offer(self, edges: frozenset[Edge]) -> None:
        cost = total(self.demand.cost, edges)
        if cost < self.cost:
            self.best, self.cost = edges, cost

    def _record(self, integral: bool, support: Support, cuts: list[Cut]) -> None:
        example, boundary = None, 0
        if cuts:
            example = frozenset(members(cuts[0].inside))
            boundary = (1 << self.demand.n) - 1 & ~cuts[0].inside & ~cuts[0].outside
        edges = tuple(sorted(support.items()))
        self.rounds.append(
            Round(integral, self.bound, edges, len(cuts), example, frozenset(members(boundary)))
        )

    def _pulse(self) -> None:
        self._report("Searching for the optimum")

    def _report(self, doing: str) -> None:
        report(self.deadline.spent(), doing)


def _degree_bound(demand: Demand) -> float:
    """Each node needs k edges, and an undirected edge serves two nodes."""
    cheapest = math.fsum(np.sort(demand.cost, axis=0)[: demand.k].ravel().tolist())
    return cheapest if demand.directed else cheapest / 2
