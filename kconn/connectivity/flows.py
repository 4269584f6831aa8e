"""Menger's theorem as code: internally disjoint paths, and the cut that stops the next one."""

from kconn.model.basics import Path
from kconn.model.network import Network, mask_of, members
from kconn.model.progress import pulse


class Flow:
    """A largest family of internally disjoint paths from s to t, stopping early at ``limit`` paths.

    An edge st counts as one path. If ``value`` stays below the limit, ``side`` is the mask of the smallest
    set that holds s and is cut off from t by ``value`` nodes (or by one node fewer and the edge st).

    >>> square = Network.of(4, [(0, 1), (1, 2), (2, 3), (0, 3)])
    >>> Flow(square, 0, 2).paths()
    [(0, 1, 2), (0, 3, 2)]
    """

    __slots__ = ("_before", "_direct", "_last", "_out", "_used", "s", "side", "t", "value")

    def __init__(self, network: Network, s: int, t: int, limit: int | None = None) -> None:
        pulse()  # nearly every long loop of the solver is a loop over flows
        self.s, self.t, self._out = s, t, network.out
        self.side = 0
        limit = network.n if limit is None else limit
        self._direct = limit > 0 and network.has(s, t)
        self._before: dict[int, int] = {}  # an inner node's predecessor on its path
        self._used = 0  # the inner nodes
        self.value = int(self._direct)
        for middle in members(network.out[s] & network.into[t]):
            if self.value >= limit:
                break
            self._before[middle] = s
            self._used |= 1 << middle
            self.value += 1
        self._last = self._used  # the inner nodes whose next node is t
        while self.value < limit and self._augment():
            self.value += 1

    def _augment(self) -> bool:
        """Search the residual network, in which every node is split into an entry and an exit."""
        s, out, before, used = self.s, self._out, self._before, self._used
        goal = 1 << self.t
        closed = goal | 1 << s  # entries that were seen, or may not be passed
        came: dict[int, tuple[int, int]] = {s: (s, s)}  # exit -> (earlier exit, the entry between them)
        queue = [s]
        for node in queue:
            ahead = (out[node] | used & 1 << node) & ~closed  # a used node can be crossed backwards
            closed |= ahead
            while ahead:
                low = ahead & -ahead
                ahead ^= low
                entry = low.bit_length() - 1
                following = before[entry] if used & low else entry
                if following not in came:
                    came[following] = (node, entry)
                    if out[following] & goal:
                        self._reroute(following, came)
                        return True
                    queue.append(following)
        self.side = mask_of(queue)
        return False

    def _reroute(self, node: int, came: dict[int, tuple[int, int]]) -> None:
        self._last |= 1 << node
        while node != self.s:
            node, entry = came[node]
            if entry == node:
                del self._before[entry]
                self._used &= ~(1 << entry)
            else:
                self._before[entry] = node
                self._used |= 1 << entry

    def paths(self) -> list[Path]:
        """The paths themselves, shortest first."""
        found: list[Path] = [(self.s, self.t)] if self._direct else []
        for node in members(self._last):
            backwards = [self.t, node]
            while backwards[-1] != self.s:
                backwards.append(self._before[backwards[-1]])
            found.append(tuple(reversed(backwards)))
        return sorted(found, key=lambda path: (len(path), path))
