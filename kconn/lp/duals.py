"""Lower bounds from dual values. They hold whatever the values are, so no solver tolerance enters them."""

import math
from dataclasses import dataclass

import numpy as np

from kconn.lp.highs import unit_for
from kconn.lp.rows import Flags, Rows, Vector
from kconn.model.basics import Matrix


@dataclass(frozen=True)
class Prices:
    """A dual value for each row, the reduced cost of each edge, and the lower bound that they prove.

    A solution costs ``bound``, plus |reduced cost| for each edge that it treats against that cost's sign,
    plus |dual| for each unit of slack in a row.
    """

    duals: Vector
    reduced: Matrix
    bound: float
    terms: list[float]  # the bound is their sum, rounded

    def step_above(self, width: float) -> float:
        """The smallest |reduced cost| or |dual| that exceeds the width, or inf."""
        sizes = np.abs(np.append(self.reduced, self.duals))
        return float(sizes[sizes > width].min(initial=np.inf))


def price(cost: Matrix, constant: list[float], forced: Flags, rows: Rows, duals: Vector) -> Prices:
    """Weak duality for all edges at once. Edges in ``forced`` have x = 1; the others have 0 ≤ x ≤ 1."""
    duals = np.where(np.isinf(rows.upper), np.maximum(duals, 0), duals)
    sides = np.where(duals < 0, rows.upper, rows.lower)
    # On this grid every sum of duals is exact, so the bound is rounded only once, at the end.
    grid = unit_for(float((np.abs(duals) * np.maximum(sides, 1)).sum()), 52)
    duals = np.rint(duals / grid) * grid
    load = rows.load(duals)
    reduced = cost - load
    taken = (reduced < 0) | forced
    terms = constant + np.concatenate([(duals * sides)[duals != 0], cost[taken], -load[taken]]).tolist()
    return Prices(duals, reduced, math.fsum(terms), terms)
