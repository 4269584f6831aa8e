"""Lower bounds for all of OCSA's roots at once, from the duals found for one of them."""

import numpy as np

from kconn.lp.rows import Rows, Vector
from kconn.model.basics import Matrix


def root_floors(cost: Matrix, k: int, rows: Rows, duals: Vector) -> Vector:
    """For each root r, a lower bound on a k-outconnected subdigraph in which r has out-degree k.

    The cut rows move into the objective with the multipliers ``duals`` ≥ 0, and r is credited with the rows
    that are valid for it. What remains is easy: each other node takes its k cheapest entering arcs, and
    exactly k nodes take one from r. The bound is inf if even that is impossible.
    """
    n = len(cost)
    if n <= k:
        return np.full(n, np.inf)
    load = rows.load(duals)
    reduced = cost - load
    cheapest = np.sort(reduced, axis=0)[: k + 1]
    short = np.isinf(cheapest[k - 1])  # too few arcs enter these nodes, so only such a node can be the root
    cheapest[:, short] = 0
    intake = cheapest[:k].sum(axis=0)

    # For the arc rv: what v pays extra for taking it, and what v pays extra for doing without it.
    taking = np.maximum(reduced - cheapest[k - 1], 0)
    spare = np.where(np.isinf(cheapest[k]), cheapest[k - 1], cheapest[k])
    leaving = np.where(reduced <= cheapest[k - 1], spare - reduced, 0)
    chosen = np.sort(taking - leaving, axis=1)[:, :k]

    credit = (rows.outside * (duals * rows.need)[:, None]).sum(axis=0)
    floors = credit + intake.sum() - intake + leaving.sum(axis=1) + chosen.sum(axis=1)
    size = credit + np.abs(cheapest[:k]).sum() + leaving.sum(axis=1) + np.abs(chosen).sum(axis=1)
    possible = np.isfinite(floors) & (short.sum() == short)
    rounding = 4 * (n + len(rows)) * np.finfo(float).eps * np.where(possible, size, 0)
    return np.where(possible, np.maximum(floors - rounding, 0), np.inf)
