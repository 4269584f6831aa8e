"""The rows of a program as arrays, and what they say about any edge, whether it is a column yet or not."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from kconn.lp.cuts import Cut
from kconn.model.basics import Matrix

Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Vector = NDArray[np.float64]


def flags_of(masks: Sequence[int], n: int) -> Flags:
    """One line of n flags for each mask."""
    width = (n + 7) // 8
    packed = np.frombuffer(b"".join(mask.to_bytes(width, "little") for mask in masks), np.uint8)
    return np.unpackbits(packed.reshape(-1, width), axis=1, count=n, bitorder="little").view(np.bool_)


class Rows:
    """Row i keeps x(``cuts[i]``) between ``lower[i]`` and ``upper[i]``. An undirected edge is two arcs."""

    def __init__(self, n: int, directed: bool) -> None:
        self.n, self.directed = n, directed
        self.cuts: list[Cut] = []
        self.outside: Flags = np.zeros((0, n), bool)
        self.inside: Flags = np.zeros((0, n), bool)
        self.need: Vector = np.zeros(0)
        self.lower: Vector = np.zeros(0)
        self.upper: Vector = np.zeros(0)
        self.idle: Indices = np.zeros(0, np.intp)  # solves since the row last had a dual value

    def __len__(self) -> int:
        return len(self.cuts)

    def add(self, cuts: Sequence[Cut]) -> None:
        need = [cut.need for cut in cuts]
        self.cuts += cuts
        self.outside = np.vstack([self.outside, flags_of([cut.outside for cut in cuts], self.n)])
        self.inside = np.vstack([self.inside, flags_of([cut.inside for cut in cuts], self.n)])
        self.need = np.append(self.need, need)
        self.lower = np.append(self.lower, need)
        self.upper = np.append(self.upper, np.full(len(cuts), np.inf))
        self.idle = np.append(self.idle, np.zeros(len(cuts), np.intp))

    def keep(self, kept: Flags) -> None:
        self.cuts = [cut for cut, stays in zip(self.cuts, kept.tolist(), strict=True) if stays]
        self.outside, self.inside, self.idle = self.outside[kept], self.inside[kept], self.idle[kept]
        self.need, self.lower, self.upper = self.need[kept], self.lower[kept], self.upper[kept]

    def coefficients(self, tails: Indices, heads: Indices, first: int = 0) -> NDArray[np.int8]:
        """The constraint matrix for these edges, from row ``first`` on."""
        outside, inside = self.outside[first:], self.inside[first:]
        block = (outside[:, tails] & inside[:, heads]).view(np.int8)
        return block if self.directed else block + (outside[:, heads] & inside[:, tails])

    def load(self, duals: Vector) -> Matrix:
        """For every edge, the sum of the duals of the rows that it appears in."""
        used = np.flatnonzero(duals)
        heads, which = np.nonzero(self.inside[used].T)
        starts = np.searchsorted(heads, np.arange(self.n + 1))
        weights = csr_array((duals[used][which], which, starts), shape=(self.n, len(used)))
        by_head = weights @ self.outside[used].astype(float)
        return by_head.T if self.directed else by_head.T + by_head
