"""The cheapest k-outconnected subdigraph, from the cut LP that Frank and Tardos showed to be integral.

For every ∅ ≠ X ⊆ X⁺ ⊆ V − r, the LP has the row  x(arcs from V − X⁺ into X) ≥ k − |X⁺ − X|.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from kconn.lp.balls import BallSeparator
from kconn.lp.cuts import Cut, Separator, degree_cuts
from kconn.lp.floors import root_floors
from kconn.lp.program import Program, first_program, integral_edges
from kconn.lp.rows import Vector
from kconn.model.basics import Edge, Matrix
from kconn.model.errors import ensure
from kconn.model.progress import report

_SAMPLE = 5  # roots on which a scout is tested
_SOON = 10  # solves in which it must prune each of them
_EASY = 40  # runs of the simplex method before a scout is sent ahead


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
    warm = _Race(_Engine(cost, k), roots)
    warm.run(lambda: warm.best is not None and warm.engine.program.runs > _EASY)
    scouted = _scouted(warm)
    # Which of its tied optima the winner gets depends on all that the warm LP did before, and decides the steps that
    # a link points at. So the scout only names the winner, and the warm LP goes on as far as that root.
    warm.run(lambda: scouted is not None and scouted.leader == warm.leader)
    later = [trial for trial in scouted.trials if trial.root in warm.waiting] if scouted else []
    return warm.best, (*warm.trials, *(replace(t, outcome="pruned") if t.outcome == "solved" else t for t in later))


def _scouted(warm: "_Race") -> "_Race | None":
    """The race run to its end by a scout, if a sample of the roots left shows that to be the quicker way."""
    if warm.best is None:
        return None
    rivals = sorted((root for root in warm.waiting if warm.floors[root] < warm.best.cost), key=warm.floors.__getitem__)
    if len(rivals) < 2 * _SAMPLE:
        return None
    scout = _Scout(warm.engine, warm.best.root)
    sample = [rivals[len(rivals) * (i + 1) // (_SAMPLE + 1)] for i in range(_SAMPLE)]
    if not all(scout.soon_prunes(root, warm.best.cost) for root in sample):
        return None
    race = warm.fork(scout)
    race.run(lambda: False)
    return race


def total(cost: Matrix, edges: Iterable[Edge]) -> float:
    return math.fsum(cost[edge] for edge in edges)


class _Race:
    """Tries roots, the one with the least lower bound first, and keeps the best."""

    def __init__(self, engine: "_Engine", roots: Sequence[int]) -> None:
        self.engine, self.floors = engine, engine.floors()
        self.place = {root: index for index, root in enumerate(dict.fromkeys(roots))}
        self.waiting = list(self.place)
        self.best: Rooted | None = None
        self.trials: list[Trial] = []

    @property
    def leader(self) -> int | None:
        return self.best.root if self.best else None

    def fork(self, engine: "_Engine") -> "_Race":
        """The same race, continued by another engine."""
        other = copy(self)
        other.engine, other.waiting, other.trials = engine, self.waiting.copy(), self.trials.copy()
        return other

    def run(self, enough: Callable[[], bool]) -> None:
        while self.waiting and not enough():
            root = min(self.waiting, key=self.floors.__getitem__)
            self.waiting.remove(root)
            cutoff = math.inf if self.best is None else self.best.cost
            if self.best is not None and self.place[root] < self.place[self.best.root]:
                cutoff = math.nextafter(cutoff, math.inf)  # this root would win a tie
            found: Rooted | float = float(self.floors[root])
            if self.floors[root] < cutoff:
                progress = len(self.trials) / len(self.place)
                found = self.engine.solve(root, exact_degree=True, cutoff=cutoff, progress=progress)
                self.floors = np.maximum(self.floors, self.engine.floors())
            if isinstance(found, Rooted):
                self.trials.append(Trial(root, "solved", found.cost))
                self.best = found if found.cost < cutoff else self.best
            else:
                self.trials.append(Trial(root, "pruned" if found < math.inf else "infeasible", found))


class _Engine:
    """One warm LP for all roots. Its first n rows fix the in-degrees."""

    def __init__(self, cost: Matrix, k: int) -> None:
        self.cost, self.k, self.n = cost, k, len(cost)
        # The in-degrees are fixed, so a cost shared by all arcs into a node is a constant. It is rounded
        # down to where the subtraction is exact.
        grid = math.ulp(cost[np.isfinite(cost)].max(initial=0))
        self.shared = np.floor(np.nan_to_num(cost.min(axis=0), posinf=0) / grid) * grid
        self.extra = cost - self.shared
        self._start(first_program(self.extra, True, k))
        self.binding: dict[int, list[Cut]] = {}  # for each root tried, the cut rows on which its bound rests

    def _start(self, program: Program, cuts: Sequence[Cut] = ()) -> None:
        self.program = program
        program.add_rows([*degree_cuts(self.n, self.k), *cuts])

    def _separator(self, root: int) -> Separator:
        return Separator(self.n, root, self.k)

    def _note_binding(self, root: int) -> None:
        rows, duals = self.program.rows, self._cut_duals()
        self.binding[root] = [rows.cuts[row] for row in np.flatnonzero(duals)]

    def _cut_duals(self) -> Vector:
        rows, duals = self.program.rows, self.program.prices.duals
        if len(duals) != len(rows):  # there was no solve yet, or it was infeasible
            return np.zeros(len(rows))
        return np.where(np.isinf(rows.upper), np.maximum(duals, 0), 0)

    def floors(self) -> Vector:
        """For each root, a lower bound on its cost with out-degree k, from the last solve's duals."""
        return root_floors(self.cost, self.k, self.program.rows, self._cut_duals())

    def solve(self, root: int, exact_degree: bool, cutoff: float, progress: float) -> Rooted | float:
        """The optimum for this root, or else a lower bound that reaches the cutoff (inf if infeasible)."""
        if np.isfinite(self.cost[root]).sum() < self.k:
            return math.inf
        self._move_root(root, exact_degree)
        program, separator = self.program, self._separator(root)
        while True:
            bound = _cut_loop(program, separator, cutoff, progress)
            self._note_binding(root)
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


class _Scout(_Engine):
    """A small new LP for each root, begun with the rows that mattered to the best root and to the nearest one.

    Where many roots nearly tie, a warm LP has to find those rows again for each, facing the other way.
    """

    def __init__(self, first: _Engine, leader: int) -> None:
        super().__init__(first.cost, first.k)
        self._columns = self.program.columns
        self.binding, self._leader = first.binding.copy(), leader

    def _separator(self, root: int) -> Separator:
        return BallSeparator(self.cost[root], root, self.k)

    def _move_root(self, root: int, exact_degree: bool) -> None:
        nearest = min(self.binding, key=self.cost[root].__getitem__)
        known = self.binding[self._leader] + self.binding[nearest]
        cuts = dict.fromkeys(turned for cut in known for turned in cut.seen_from(root))
        self._start(Program(self.extra.copy(), True, self._columns, self.program.typical), list(cuts))
        super()._move_root(root, exact_degree)

    def soon_prunes(self, root: int, cutoff: float) -> bool:
        self._move_root(root, exact_degree=True)
        separator = self._separator(root)
        for _ in range(_SOON):
            bound = self.program.solve(cutoff)
            self._note_binding(root)
            if bound >= cutoff:
                return True
            self.program.add_rows(separator.violated(self.program.support()))
        return False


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
