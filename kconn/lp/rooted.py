"""The cheapest k-outconnected subdigraph, from the cut LP that Frank and Tardos showed to be integral.

For every ∅ ≠ X ⊆ X⁺ ⊆ V − r, the LP has the row  x(arcs from V − X⁺ into X) ≥ k − |X⁺ − X|.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from kconn.lp.cuts import Cut, Separator, degree_cuts
from kconn.lp.floors import root_floors
from kconn.lp.program import Program, first_program, integral_edges
from kconn.lp.rows import Vector
from kconn.model.basics import Edge, Matrix
from kconn.model.errors import ensure
from kconn.model.progress import report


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
    waiting = list(place)
    floors = engine.floors()
    best: Rooted | None = None
    trials: list[Trial] = []
    while waiting:
        root = min(waiting, key=floors.__getitem__)
        waiting.remove(root)
        cutoff = math.inf if best is None else best.cost
        if best is not None and place[root] < place[best.root]:
            cutoff = math.nextafter(cutoff, math.inf)  # this root would win a tie
        found: Rooted | float = float(floors[root])
        if floors[root] < cutoff:
            found = engine.solve(root, exact_degree=True, cutoff=cutoff, progress=len(trials) / len(place))
            floors = np.maximum(floors, engine.floors())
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
        # The in-degrees are fixed, so a cost shared by all arcs into a node is a constant. It is rounded
        # down to where the subtraction is exact.
        grid = math.ulp(cost[np.isfinite(cost)].max(initial=0))
        self.shared = np.floor(np.nan_to_num(cost.min(axis=0), posinf=0) / grid) * grid
        self.extra = cost - self.shared
        self.program = first_program(self.extra, True, k)
        self.program.add_rows(degree_cuts(self.n, k))

    def floors(self) -> Vector:
        """For each root, a lower bound on its cost with out-degree k, from the last solve's duals."""
        rows, duals = self.program.rows, self.program.prices.duals
        if len(duals) != len(rows):  # there was no solve yet, or it was infeasible
            duals = np.zeros(len(rows))
        return root_floors(self.cost, self.k, rows, np.where(np.isinf(rows.upper), np.maximum(duals, 0), 0))

    def solve(self, root: int, exact_degree: bool, cutoff: float, progress: float) -> Rooted | float:
        """The optimum for this root, or else a lower bound that reaches the cutoff (inf if infeasible)."""
        if np.isfinite(self.cost[root]).sum() < self.k:
            return math.inf
        self._move_root(root, exact_degree)
        program, separator = self.program, Separator(self.n, root, self.k)
        while True:
            bound = _cut_loop(program, separator, cutoff, progress)
            if bound >= cutoff:
                ensure(bound < math.inf or program is self.program, "a face holds the solution it came from")
                return bound
            arcs = integral_edges(program.support())
            ensure(arcs is not None, "an optimal vertex of the rooted cut LP is integral")
            assert arcs is not None
            ensure(len(arcs) == self.k * (self.n - 1), "k arcs enter each node but the root")
            value, gap = total(self.cost, arcs), program.gap(arcs)
            if value in (0, bound) or gap <= math.ulp(value) / 1024:
                return Rooted(root, arcs, value)
            program, cutoff = program.face(2 * gap), math.inf

    def _move_root(self, root: int, exact_degree: bool) -> None:
        """A row holds for every root outside its X⁺. The others stay in the LP, but ask for nothing."""
        program, rows, n = self.program, self.program.rows, self.n
        program.drop_stale_rows()
        program.constant = np.delete(self.shared, root).tolist() * self.k
        program.cost[:] = self.extra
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


def _cut_loop(program: Program, separator: Separator, cutoff: float, progress: float) -> float:
    """Solve, add violated rows and solve again, until none is violated or the cutoff is reached."""
    highest = -math.inf
    while True:
        report(progress, "Finding the cheapest outconnected subgraph")
        bound = program.solve(cutoff)
        if bound >= cutoff:
            return bound
        cuts = separator.violated(program.support())
        if not cuts:
            return bound
        if bound > highest:  # dropping rows while the bound stands still could go round in circles
            highest = bound
            program.drop_stale_rows()
        program.add_rows(cuts)
