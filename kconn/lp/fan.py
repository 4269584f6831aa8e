"""A maximum flow with fractional capacities, from many sources to one target."""

_EMPTY = 1e-9  # a smaller residual capacity counts as none
_NOISE = 1e-12  # a smaller loss of capacity does not spoil a flow


class Fan:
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
        value = self._short_paths(goal)
        while value < goal:
            source = self._search()
            if source is None:
                return False
            value += self._augment(source)
        return True

    def arcs(self) -> list[tuple[int, int, float]]:
        """Each arc in use, with the capacity that this flow needs of it."""
        return [(u, v, x - _NOISE) for u, sent in self._sent.items() for v, x in sent.items() if x > _NOISE]

    def _short_paths(self, goal: float) -> float:
        """Fill paths of one and two arcs greedily, which takes no search, and return what they carry."""
        carried, sent, sources, target = self._carried, self._sent, self._sources, self._target
        value = 0.0
        for tail, x in self._into[target].items():
            if tail in sources:
                carried[tail], sent[tail] = x, {target: x}
                value += x
        for middle, x in self._into[target].items():
            if middle in sources or value >= goal:
                continue
            passed = 0.0
            for tail, y in self._into[middle].items():
                if tail in sources:
                    load = carried.get(tail, 0.0)
                    amount = min(x - passed, y, 1.0 if tail == self._root else 1 - load)
                    if amount > _EMPTY:
                        carried[tail] = load + amount
                        sent.setdefault(tail, {})[middle] = amount
                        passed += amount
            if passed:
                carried[middle], sent[middle] = passed, {target: passed}
                value += passed
        return value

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
