"""The cheapest k-outconnected subdigraph, from the cut LP that Frank and Tardos showed to be integral.

For every ∅ ≠ X ⊆ X⁺ ⊆ V − r, the LP has the row  x(arcs from V − X⁺ into X) ≥ k − |X⁺ − X|.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from kconn.basics import Edge, Matrix
from kconn.errors import ensure
from kconn.lp.cuts import Cut, degree_cuts, violated_cuts
from kconn.lp.program import Program, first_program, integral_edges
from kconn.progress import report


@dataclass(frozen=True)
class Rooted:
    """An optimal k-outconnected subdigraph: no arc enters the root, and exactly k enter each other node."""

    root: int
    arcs: frozenset[Edge]
    cost: float


@dataclass(frozen=True)
class Trial:
    """What became of one root.

    ``value`` is its least cost if solved, inf if infeasible, and if pruned a lower bound on its least cost
    that is no less than the winner's cost.
    """

    root: int
    outcome: Literal["solved", "pruned", "infeasible"]
    value: float


def outconnected(cost: Matrix, root: int, k: int) -> Rooted | None:
    """The cheapest subdigraph with k internally disjoint paths from the root to each other node, if any."""
    engine = _Engine(cost, k)
    found = engine.solve(root, exact_degree=False, cutoff=math.inf, progress=0.0)
    return found if isinstance(found, Rooted) else None


def best_root(cost: Matrix, k: int, roots: Sequence[int]) -> tuple[Rooted | None, tuple[Trial, ...]]:
    """OCSA: the cheapest k-outconnected subdigraph whose root is in ``roots`` and has out-degree exactly k.

    Of equally cheap roots the earliest wins. The trials come in the order in which they were made.
    """
    engine = _Engine(cost, k)
    place = {root: index for index, root in enumerate(dict.fromkeys(roots))}
    floors = {root: engine.floor(root) for root in place}
    best: Rooted | None = None
    trials: list[Trial] = []
    for root in sorted(place, key=floors.__getitem__):
        cutoff = math.inf if best is None else best.cost
        if best is not None and place[root] < place[best.root]:
            cutoff = math.nextafter(cutoff, math.inf)  # this root would win a tie
        found: Rooted | float = floors[root]
        if floors[root] < cutoff:
            found = engine.solve(root, exact_degree=True, cutoff=cutoff, progress=len(trials) / len(place))
        if isinstance(found, Rooted):
            trials.append(Trial(root, "solved", found.cost))
            best = found if found.cost < cutoff else best
        else:
            trials.append(Trial(root, "pruned" if found < math.inf else "infeasible", found))
    return best, tuple(trials)


def total(cost: Matrix, edges: Iterable[Edge]) -> float:
    return math.fsum(cost[edge] for edge in edges)


class _Engine:
    """One warm LP for all roots. Its first n rows fix the in-degrees."""

    def __init__(self, cost: Matrix, k: int) -> None:
        self.cost, self.k, self.n = cost, k, len(cost)
        self.program = first_program(cost, True, k)
        self.program.add_rows(degree_cuts(self.n, k))

    def floor(self, root: int) -> float:
        return 0.0

    def solve(self, root: int, exact_degree: bool, cutoff: float, progress: float) -> Rooted | float:
        """The optimum for this root, or else a lower bound that reaches the cutoff (inf if infeasible)."""
        arcs = np.isfinite(self.cost)
        if arcs[root].sum() < self.k or np.delete(arcs.sum(axis=0), root).min() < self.k:
            return math.inf
        self._move_root(root, exact_degree)
        program = self.program
        bound = self._cut_loop(program, root, cutoff, progress)
        if bound >= cutoff:
            return bound
        while True:
            found = integral_edges(program.support())
            ensure(found is not None, "an optimal vertex of the rooted cut LP is integral")
            assert found is not None
            value = total(self.cost, found)
            own = total(program.cost, found)
            gap = own - bound
            if gap <= math.ulp(value) / 4 and (gap == 0 or program is not self.program) or value == 0:
                ensure(len(found) == self.k * (self.n - 1), "k arcs enter each node but the root")
                return Rooted(root, found, value)
            program, _ = program.face(2 * (gap + math.ulp(own)))
            bound = self._cut_loop(program, root, math.inf, progress)
            ensure(bound < math.inf, "the face of near-optimal solutions holds the one already found")

    def _move_root(self, root: int, exact_degree: bool) -> None:
        """A row holds for every root outside its X⁺. The others stay in the LP, but ask for nothing."""
        program, rows, n = self.program, self.program.rows, self.n
        program.cost[:] = self.cost
        program.cost[:, root] = np.inf
        program.reset_scale()
        if exact_degree:
            program.add_rows([Cut(1 << root, (1 << n) - 1 ^ 1 << root, self.k)])
        lower = np.where(rows.outside[:, root], rows.need, 0)
        upper = np.where(np.isinf(rows.upper), np.inf, n)
        upper[:n] = lower[:n]
        if exact_degree:
            upper[-1] = self.k
        program.set_limits(lower, upper)

    def _cut_loop(self, program: Program, root: int, cutoff: float, progress: float) -> float:
        """Solve, add violated rows and solve again, until none is violated or the cutoff is reached."""
        while True:
            report(progress, "Finding the cheapest outconnected subgraph")
            bound = program.solve(cutoff)
            if bound >= cutoff:
                return bound
            cuts = list(violated_cuts(self.n, program.support(), root, self.k))
            if not cuts:
                return bound
            program.add_rows(cuts)
