"""A maximum flow with fractional capacities, from many sources to one target."""

from kconn.model.network import members
from kconn.model.progress import pulse

_EMPTY = 1e-9  # a smaller residual capacity counts as none
_NOISE = 1e-12  # a smaller loss of capacity does not spoil a flow


class Fan:
    """A flow from a mask of sources to one target, in which every node but the root carries at most one unit.

    ``into[v]`` holds the capacity of each arc into v, and ``tails[v]`` is the mask of its keys. Each node is split into
    an entry and an exit. Searches run backwards from the target, so after the last, failed one, the mask ``entries`` is
    the smallest X of a minimum cut and ``exits`` holds its boundary.
    """

    def __init__(self, into: list[dict[int, float]], tails: list[int], root: int, sources: int, target: int) -> None:
        self._into, self._root, self._sources, self._target = into, root, sources, target
        n = len(into)
        self._carried = [0.0] * n  # through each node
        self._sent: dict[tuple[int, int], float] = {}  # along each arc
        self._full = 0  # the nodes that can carry no more
        self._open = tails.copy()  # by head: the arcs with room left, and the node itself if its flow can be taken back
        self._busy = [0] * n  # by tail: the arcs whose flow can be taken back
        self._after_entry, self._after_exit = [0] * n, [0] * n  # the search's way back to the target
        self.entries = self.exits = 0

    def reaches(self, goal: float) -> bool:
        """Augment until the flow has this value, if it can."""
        pulse()
        value = self._short_paths(goal)
        while value < goal:
            source = self._search()
            if source is None:
                return False
            value += self._augment(source)
        return True

    def arcs(self) -> list[tuple[int, int, float]]:
        """Each arc in use, with the capacity that this flow needs of it."""
        return [(u, v, x - _NOISE) for (u, v), x in self._sent.items() if x > _NOISE]

    def _short_paths(self, goal: float) -> float:
        """Fill paths of one and two arcs greedily, which takes no search, and return what they carry."""
        target, sources, value = self._target, self._sources, 0.0
        for tail in members(self._open[target] & sources):
            value += self._send(tail, target, self._into[target][tail])
        for middle in members(self._open[target] & ~sources):
            if value >= goal:
                break
            room = whole = self._into[target][middle]
            for tail in members(self._open[middle] & sources & ~self._full):
                room -= self._send(tail, middle, min(room, self._into[middle][tail], 1 - self._carried[tail]))
                if room <= _EMPTY:
                    break
            value += self._send(middle, target, whole - room)
        return value

    def _search(self) -> int | None:
        """A source from which the residual network has a path to the target."""
        busy, room, after_entry, after_exit = self._busy, ~self._full, self._after_entry, self._after_exit
        ready = self._sources & room
        entries = exits = 1 << self._target
        queue = [self._target]
        for head in queue:
            tails = self._open[head] & ~exits
            if tails & ready:
                source = (tails & ready).bit_length() - 1
                after_exit[source] = head
                return source
            exits |= tails
            while tails:
                tail = tails.bit_length() - 1
                tails ^= 1 << tail
                after_exit[tail] = head
                fresh = (busy[tail] | room & 1 << tail) & ~entries
                entries |= fresh
                while fresh:
                    entry = fresh.bit_length() - 1
                    fresh ^= 1 << entry
                    after_entry[entry] = tail
                    queue.append(entry)
        self.entries, self.exits = entries, exits
        return None

    def _augment(self, source: int) -> float:
        """Send as much as fits along the path just found."""
        into, carried, sent = self._into, self._carried, self._sent
        amount, steps, tail = 1 - carried[source], [], source
        while True:
            head = self._after_exit[tail]
            if head == tail:
                amount = min(amount, carried[head])
            else:
                amount = min(amount, into[head][tail] - sent.get((tail, head), 0.0))
                steps.append((tail, head, 1))
            if head == self._target:
                break
            tail = self._after_entry[head]
            if head == tail:
                amount = min(amount, 1 - carried[head])
            else:
                amount = min(amount, sent[tail, head])
                steps.append((tail, head, -1))
        for tail, head, sign in steps:
            self._send(tail, head, sign * amount)
        return amount

    def _send(self, tail: int, head: int, amount: float) -> float:
        """Add to the flow along an arc, and so through its tail. The root's load is not counted."""
        bit, room = 1 << tail, self._open
        flow = self._sent[tail, head] = self._sent.get((tail, head), 0.0) + amount
        self._busy[tail] = self._busy[tail] | 1 << head if flow > _EMPTY else self._busy[tail] & ~(1 << head)
        room[head] = room[head] | bit if self._into[head][tail] - flow > _EMPTY else room[head] & ~bit
        if tail != self._root:
            load = self._carried[tail] = self._carried[tail] + amount
            self._full = self._full | bit if load >= 1 - _EMPTY else self._full & ~bit
            room[tail] = room[tail] | bit if load > _EMPTY else room[tail] & ~bit
        return amount
