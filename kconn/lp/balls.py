"""Violated rows that take no flow to find: those whose outside is a ball around the root."""

import numpy as np

from kconn.lp.cuts import VIOLATION, Cut, Separator, Support
from kconn.lp.highs import NEVER, Deadline
from kconn.lp.rows import Vector
from kconn.model.network import mask_of


class BallSeparator(Separator):
    """Tries every ball first, and turns to flows only if they all hold.

    For a given outside, the most violated row puts into the boundary each node that receives a whole unit from it.
    """

    def __init__(self, distance: Vector, root: int, k: int) -> None:
        super().__init__(len(distance), root, k)
        self._nodes = np.argsort(np.where(np.arange(self.n) == root, -1, distance), kind="stable")

    def violated(self, arcs: Support, deadline: Deadline = NEVER) -> list[Cut]:
        nodes, x = self._nodes, np.zeros((self.n, self.n))
        x[tuple(np.array(list(arcs)).T)] = list(arcs.values())
        received = np.triu(x[np.ix_(nodes, nodes)].cumsum(axis=0), 1)  # by each later node, from the first i + 1
        cuts = []
        for i in np.flatnonzero(np.minimum(received, 1).sum(axis=1) < self.k - VIOLATION).tolist():
            beyond = nodes[i + 1 :]
            if inside := beyond[received[i, i + 1 :] < 1 - 1e-9].tolist():
                cuts.append(Cut(mask_of(nodes[: i + 1].tolist()), mask_of(inside), self.k - len(beyond) + len(inside)))
        return cuts or super().violated(arcs, deadline)
