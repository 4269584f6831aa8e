"""Violated rows that take no flow to find: those whose outside is a ball around the root."""

import numpy as np

from kconn.lp.cuts import VIOLATION, Cut, Separator, Support
from kconn.lp.highs import NEVER, Deadline
from kconn.lp.rows import Vector
from kconn.model.basics import Matrix
from kconn.model.network import mask_of


class BallSeparator(Separator):
    """Tries every ball first, and turns to flows only if they all hold.

    For a given outside, the most violated row puts into the boundary each node that receives a whole unit from it.
    Tied costs let the LP dodge such rows round after round, so those that a mean of its solutions picks go first.
    """

    def __init__(self, distance: Vector, root: int, k: int) -> None:
        super().__init__(len(distance), root, k)
        self._nodes = np.argsort(np.where(np.arange(self.n) == root, -1, distance), kind="stable")
        self._usual: Matrix = np.zeros((0, 0))

    def violated(self, arcs: Support, deadline: Deadline = NEVER) -> list[Cut]:
        nodes, x = self._nodes, np.zeros((self.n, self.n))
        x[tuple(np.array(list(arcs)).T)] = list(arcs.values())
        received = np.triu(x[np.ix_(nodes, nodes)].cumsum(axis=0), 1)  # by each later node, from the first i + 1
        self._usual = (self._usual + received) / 2 if self._usual.size else received
        return self._balls(received, self._usual) or self._balls(received, received) or super().violated(arcs, deadline)

    def _balls(self, received: Matrix, guide: Matrix) -> list[Cut]:
        """The violated rows among those that ``guide`` picks, one for each ball."""
        nodes, inside = self._nodes, np.triu(guide < 1 - 1e-9, 1)
        need = self.k - np.triu(~inside, 1).sum(axis=1)
        short = ((received * inside).sum(axis=1) < need - VIOLATION) & inside.any(axis=1)
        return [
            Cut(mask_of(nodes[: i + 1].tolist()), mask_of(nodes[inside[i]].tolist()), int(need[i]))
            for i in np.flatnonzero(short)
        ]
