"""The rooted linear program as a textbook solves it: all arcs at once, and one new rule a round."""

import math
from dataclasses import dataclass

import highspy
import numpy as np

from kconn.lp.cuts import Cut, Separator, Support
from kconn.lp.highs import new_solver, unit_for
from kconn.model.basics import Matrix
from kconn.model.errors import ensure
from kconn.model.network import members
from kconn.model.progress import report


@dataclass(frozen=True)
class Solve:
    value: float
    support: Support
    broken: Cut | None
    """The rule that this answer breaks the most, of those found. None if it breaks no rule."""


def carried(support: Support, cut: Cut) -> Support:
    """The arcs that count towards a rule."""
    return {(u, v): x for (u, v), x in support.items() if cut.outside >> u & 1 and cut.inside >> v & 1}


def solves(cost: Matrix, root: int, k: int, exact_degree: bool, most: int) -> list[Solve]:
    """The first rounds, up to the whole answer or ``most`` of them."""
    n = len(cost)
    tails, heads = np.nonzero(np.isfinite(cost) & (np.arange(n) != root))
    prices, solver = cost[tails, heads], new_solver(solver="simplex")
    typical = float(np.sort(cost, axis=0)[k - 1, np.arange(n) != root].max())
    solver.addVars(len(prices), np.zeros(len(prices)), np.ones(len(prices)))
    solver.changeColsCost(
        len(prices), np.arange(len(prices), dtype=np.int32), np.minimum(prices / unit_for(typical or 1, 10), 1e12)
    )

    def add(counted: np.ndarray, least: int, limit: float) -> None:
        columns = np.flatnonzero(counted).astype(np.int32)
        solver.addRow(least, limit, len(columns), columns, np.ones(len(columns)))

    for node in set(range(n)) - {root}:
        add(heads == node, k, k)
    if exact_degree:
        add(tails == root, k, k)
    found: list[Solve] = []
    while len(found) < most and (not found or found[-1].broken):
        report(len(found) / most, "Solving the linear program")
        solver.run()
        ensure(solver.getModelStatus() == highspy.HighsModelStatus.kOptimal, "the rooted program has a solution")
        x = np.array(solver.getSolution().col_value).round(9)
        support = {(int(tails[i]), int(heads[i])): float(x[i]) for i in np.flatnonzero(x > 1e-7)}
        cuts = Separator(n, root, k).violated(support)
        cut = min(
            cuts,
            key=lambda cut: (round(sum(carried(support, cut).values()) - cut.need, 6), cut.inside.bit_count()),
            default=None,
        )
        found.append(Solve(math.fsum(cost[arc] * share for arc, share in support.items()), support, cut))
        if cut:
            add(
                np.isin(tails, list(members(cut.outside))) & np.isin(heads, list(members(cut.inside))),
                cut.need,
                math.inf,
            )
    return found
