"""The rows of the cut LP, and the search for rows that a fractional network violates."""

from collections.abc import Iterator
from typing import NamedTuple

from kconn.basics import Edge

Support = dict[Edge, float]
"""A solution of the LP: the edges with x > 0, each with its x."""

VIOLATION = 1e-6  # a smaller shortfall is the simplex method's rounding
_EMPTY = 1e-9  # a smaller residual capacity counts as none


class Cut(NamedTuple):
    """The row x(arcs from ``outside`` to ``inside``) ≥ ``need``. The sets are the masks of V − X⁺ and X."""

    outside: int
    inside: int
    need: int


def degree_cuts(n: int, k: int) -> list[Cut]:
    """Row v asks for k arcs into v."""
    return [Cut((1 << n) - 1 ^ 1 << v, 1 << v, k) for v in range(n)]


def violated_cuts(n: int, arcs: Support, root: int, k: int) -> Iterator[Cut]:
    """Rows that ``arcs`` violates; there are none exactly if it is k-outconnected from the root.

    Once a target is known to receive k units, no violated X holds it. It may then feed later targets with
    one unit, as if the root had an arc to it. Targets are taken outwards from the root, so most flows end
    after a few steps. A target that fails feeds the later ones too, which makes their cuts differ from its.
    """
    into: list[dict[int, float]] = [{} for _ in range(n)]
    out: list[list[int]] = [[] for _ in range(n)]
    for (u, v), x in arcs.items():
        into[v][u] = x
        out[u].append(v)
    done = {root}
    for target in _outwards(out, root):
        flow = _Fan(into, root, done, target)
        if not flow.reaches(k - VIOLATION):
            inside = sum(1 << node for node in flow.entries)
            boundary = sum(1 << node for node in flow.exits) & ~inside
            yield Cut((1 << n) - 1 & ~inside & ~boundary, inside, k - boundary.bit_count())
        done.add(target)


def _outwards(out: list[list[int]], root: int) -> list[int]:
    """All other nodes, breadth first from the root and then from each node not yet reached."""
    order: list[int] = []
    seen = set()
    for start in (root, *range(len(out))):
        if start not in seen:
            seen.add(start)
            queue = [start]
            for node in queue:
                fresh = [v for v in out[node] if v not in seen]
                seen.update(fresh)
                queue += fresh
            order += queue
    return order[1:]


class _Fan:
    """A flow from the sources to one target, in which every node but the root carries at most one unit.

    Each node is split into an entry and an exit. Searches run backwards from the target, so after the last,
    failed one, ``entries`` is the smallest X of a minimum cut and ``exits`` holds its boundary.
    """

    __slots__ = ("_carried", "_into", "_root", "_sent", "_sources", "_target", "entries", "exits")

    def __init__(self, into: list[dict[int, float]], root: int, sources: set[int], target: int) -> None:
        self._into, self._root, self._sources, self._target = into, root, sources, target
        self._carried: dict[int, float] = {}  # through each node
        self._sent: dict[int, dict[int, float]] = {}  # along each arc, by tail and then head
        self.entries: dict[int, int] = {}  # each entry reached -> the exit it was reached from
        self.exits: dict[int, int] = {}  # and the other way round

    def reaches(self, goal: float) -> bool:
        """Augment until the flow has this value, if it can."""
        value = 0.0
        for tail, x in self._into[self._target].items():
            if tail in self._sources:
                self._carried[tail] = x
                self._sent[tail] = {self._target: x}
                value += x
        while value < goal:
            source = self._search()
            if source is None:
                return False
            value += self._augment(source)
        return True

    def _search(self) -> int | None:
        """A source from which the residual network has a path to the target."""
        into, carried, sent, sources = self._into, self._carried, self._sent, self._sources
        target, root = self._target, self._root
        entries = self.entries = {target: target}
        exits = self.exits = {target: target}
        queue = [target]
        for head in queue:
            tails = into[head].items()
            if carried.get(head, 0.0) > _EMPTY:  # flow through a node can be taken back
                tails = {**into[head], head: 1.0}.items()
            for tail, x in tails:
                if tail in exits:
                    continue
                if tail in sent:
                    if x - sent[tail].get(head, 0.0) <= _EMPTY:
                        continue
                    for other, amount in sent[tail].items():  # and so can flow along an arc
                        if amount > _EMPTY and other not in entries:
                            entries[other] = tail
                            queue.append(other)
                    if carried[tail] >= 1 - _EMPTY and tail != root:
                        exits[tail] = head
                        continue
                exits[tail] = head
                if tail in sources:
                    return tail
                if tail not in entries:
                    entries[tail] = tail
                    queue.append(tail)
        return None

    def _augment(self, source: int) -> float:
        """Send as much as fits along the path just found."""
        carried, sent = self._carried, self._sent
        room = 1.0 if source == self._root else 1 - carried.get(source, 0.0)
        changes = [(carried, source, 1)]
        tail = source
        while True:
            head = self.exits[tail]
            if head == tail:
                room = min(room, carried[head])
                changes.append((carried, head, -1))
            else:
                arcs = sent.setdefault(tail, {})
                room = min(room, self._into[head][tail] - arcs.get(head, 0.0))
                changes.append((arcs, head, 1))
            if head == self._target:
                break
            tail = self.entries[head]
            if tail == head:
                room = min(room, 1 - carried.get(head, 0.0))
                changes.append((carried, head, 1))
            else:
                room = min(room, sent[tail][head])
                changes.append((sent[tail], head, -1))
        for amounts, key, sign in changes:
            amounts[key] = amounts.get(key, 0.0) + sign * room
        return room
