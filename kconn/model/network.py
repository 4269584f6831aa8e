"""A graph without costs, as bit masks: the form that all connectivity questions are asked of."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import compress, count

from kconn.model.basics import Edge, NodeSet


def mask_of(nodes: Iterable[int]) -> int:
    mask = 0
    for node in nodes:
        mask |= 1 << node
    return mask


def members(mask: int) -> Iterator[int]:
    """The nodes of a mask, in increasing order."""
    while mask:
        low = mask & -mask
        yield low.bit_length() - 1
        mask ^= low


def _set_of(mask: int) -> NodeSet:
    """On a mask with many nodes, several times quicker than ``members``."""
    return frozenset(compress(count(), f"{mask:b}"[::-1].encode().replace(b"0", b"\0")))


@dataclass(frozen=True)
class Split:
    """A set X, its boundary Γ(X) and the rest X*. No edge leads from X to X*."""

    inside: NodeSet
    boundary: NodeSet
    rest: NodeSet


@dataclass(frozen=True)
class Network:
    """Bit v of ``out[u]``, and bit u of ``into[v]``, is set if an edge leads from u to v."""

    out: tuple[int, ...]
    into: tuple[int, ...]
    directed: bool

    @classmethod
    def of(cls, n: int, edges: Iterable[Edge], directed: bool = False) -> "Network":
        return cls((0,) * n, (0,) * n, directed).changed(add=edges)

    @property
    def n(self) -> int:
        return len(self.out)

    @property
    def everyone(self) -> int:
        return (1 << self.n) - 1

    def changed(self, add: Iterable[Edge] = (), remove: Iterable[Edge] = ()) -> "Network":
        out = list(self.out)
        into = list(self.into) if self.directed else out
        for u, v in remove:
            out[u] &= ~(1 << v)
            into[v] &= ~(1 << u)
        for u, v in add:
            out[u] |= 1 << v
            into[v] |= 1 << u
        return Network(tuple(out), tuple(into), self.directed)

    def reversed(self) -> "Network":
        return Network(self.into, self.out, self.directed)

    def has(self, u: int, v: int) -> bool:
        return bool(self.out[u] >> v & 1)

    def edges(self) -> list[Edge]:
        return [(u, v) for u in range(self.n) for v in members(self.out[u]) if self.directed or u < v]

    def neighbours(self, node: int) -> NodeSet:
        return frozenset(members(self.out[node]))

    def boundary(self, mask: int) -> int:
        """Γ of a mask: the nodes outside it that an edge leads to from inside."""
        reached, left, out = 0, mask, self.out
        while left:
            node = left.bit_length() - 1
            reached |= out[node]
            left ^= 1 << node
        return reached & ~mask

    def reach(self, start: int, failed: int = 0) -> int:
        """All that can be reached from the mask ``start`` while the nodes of ``failed`` are down."""
        seen = front = start
        while front:
            front = self.boundary(front) & ~seen & ~failed
            seen |= front
        return seen

    def split(self, nodes: Iterable[int]) -> Split:
        return self.split_at(mask_of(nodes))

    def split_at(self, inside: int) -> Split:
        boundary = self.boundary(inside)
        return Split(_set_of(inside), _set_of(boundary), _set_of(self.everyone & ~inside & ~boundary))
