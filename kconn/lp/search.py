"""The search for a cheapest network: the cut LP first, then integer programs on the edges it leaves open."""

import math
from dataclasses import dataclass

import numpy as np

from kconn.lp.cuts import Cut, Support
from kconn.lp.demand import Demand
from kconn.lp.highs import Deadline
from kconn.lp.integer import solve_integer
from kconn.lp.rooted import total
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.network import Network, members
from kconn.model.progress import report


@dataclass(frozen=True)
class Round:
    """One solve, of the LP or (if ``integral``) of the integer program.

    ``value`` is the lower bound at that time. ``cuts`` counts the new rows that ``support`` violates, and is 0
    exactly if it violates none at all. ``example`` is then the set X of one of them: less than ``example_need``
    enters X from the nodes that are neither in it nor in ``example_boundary``.
    """

    integral: bool
    value: float
    support: tuple[tuple[Edge, float], ...]
    cuts: int
    example: frozenset[int] | None
    example_boundary: frozenset[int]
    example_need: int = 0


class Search:
    """``bound`` and ``best`` are valid at all times, so the deadline may stop the work anywhere."""

    def __init__(self, demand: Demand, deadline: Deadline, start: frozenset[Edge] | None = None) -> None:
        self.demand, self.deadline = demand, deadline
        self.best = start or frozenset()
        self.cost = math.inf if start is None else total(demand.cost, start)
        self.bound = _degree_bound(demand)
        self.rounds: list[Round] = []
        self._program = demand.relaxation()
        self._first_gap = math.inf
        self._learnt: dict[Cut, None] = {}  # rows that integer solutions violated, in order

    def relax(self) -> Support:
        """Solve the cut LP."""
        while True:
            self._report("Solving the linear relaxation")
            value = self._program.solve(deadline=self.deadline)
            ensure(value < math.inf, "the cut LP of a feasible problem has a solution")
            self.bound = max(self.bound, min(value, self.cost))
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
        rounded = frozenset(edge for edge, x in support.items() if x > 0.5)
        self._offer(self.demand.repaired(rounded, self.deadline))
        self._first_gap = self.cost - self.bound
        width = self._first_width()
        while self.bound < self.cost:
            if self._gap() < 1e-6 * self._program.typical:  # the LP was too coarse for what is left to decide
                self._program = self._program.face(self._gap())
                self.relax()
                width = self._first_width()
            else:
                width = self._integer_round(width)

    def _gap(self) -> float:
        """From the LP's bound to the best network, rounded up."""
        return max(self._program.gap(self.best), 0) * (1 + 1e-9)

    def _first_width(self) -> float:
        """A reduced cost that lets about 2n unused edges into the integer program."""
        reduced, count = self._program.prices.reduced, 2 * self.demand.n
        dear = np.sort(reduced[np.isfinite(reduced) & (reduced > 0)])
        return float(dear[count]) if len(dear) > count else math.inf

    def _integer_round(self, width: float) -> float:
        """Search the networks that cost at most ``width`` above the LP, and return the width to try next."""
        prices, gap = self._program.prices, self._gap()
        step = prices.step_above(width)
        complete = step > gap
        face = self._program.face(min(width, gap))
        face.add_rows(list(self._learnt))
        known = len(self._learnt)
        outcome = solve_integer(face, self.best, self.deadline, self._examine, self._pulse)
        ensure(outcome.bound < math.inf or not complete, "the integer program holds the best network known")

        least = outcome.bound
        if outcome.finished and outcome.edges is not None:
            least = total(self.demand.cost, outcome.edges)
        left_out = math.inf if complete else math.fsum([*prices.terms, step])  # the least cost off the face
        self.bound = max(self.bound, min(least, left_out, self.cost))
        cuts = list(self._learnt)[known:]
        if outcome.edges is not None:
            network = Network.of(self.demand.n, outcome.edges, self.demand.directed)
            own = [cut for cut in cuts if len(cut.arcs_in(network)) < cut.need]  # the rest stopped earlier solutions
            self._record(True, dict.fromkeys(outcome.edges, 1.0), own)
        if least < left_out:
            ensure(cuts or self.bound == self.cost or not outcome.finished, "an integer round makes progress")
            return width
        return max(step, 4 * width if outcome.edges is None else 2 * (least - prices.bound))

    def _examine(self, edges: frozenset[Edge]) -> bool:
        """Learn what there is to learn from an integer solution, and tell whether it is feasible."""
        cuts = self.demand.violated(dict.fromkeys(edges, 1.0), self.deadline)
        self._learnt.update(dict.fromkeys(cuts))
        self._offer(self.demand.repaired(edges, self.deadline) if cuts else edges)
        return not cuts

    def _offer(self, edges: frozenset[Edge]) -> None:
        cost = total(self.demand.cost, edges)
        if cost < self.cost:
            self.best, self.cost = edges, cost

    def _record(self, integral: bool, support: Support, cuts: list[Cut]) -> None:
        example, boundary, need = None, 0, 0
        if cuts:
            outside, inside, need = cuts[0]
            example, boundary = frozenset(members(inside)), (1 << self.demand.n) - 1 & ~inside & ~outside
        edges = tuple(sorted(support.items()))
        self.rounds.append(Round(integral, self.bound, edges, len(cuts), example, frozenset(members(boundary)), need))

    def _pulse(self) -> None:
        self._report("Searching for the optimum")

    def _report(self, doing: str) -> None:
        """Progress is the share of the time spent or of the gap closed, whichever is larger."""
        closed = 1 - (self.cost - self.bound) / self._first_gap if 0 < self._first_gap < math.inf else 0
        report(max(self.deadline.spent(), closed), doing)


def _degree_bound(demand: Demand) -> float:
    """Each node needs k edges, and an undirected edge serves two nodes."""
    cheapest = math.fsum(np.sort(demand.cost, axis=0)[: demand.k].ravel().tolist())
    return cheapest if demand.directed else cheapest / 2
