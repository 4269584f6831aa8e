"""Tight sets and cores.

X is *l-tight* if it has exactly l neighbours and some node is neither in X nor a neighbour. An *l-core* is an
l-tight set that contains no other. In a digraph, neighbours are out-neighbours.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations

from kconn.connectivity.cuts import closest_cut, connectivity
from kconn.connectivity.flows import Flow
from kconn.model.basics import NodeSet
from kconn.model.network import Network, mask_of, members
from kconn.model.progress import pulse

BUDGET = 15_000
"""Flows, boundaries and candidate sets examined before a list is cut short: about a second's work."""

_SEARCHABLE = 12  # every subset of a set this small can be tried


@dataclass(frozen=True)
class Listing:
    """Sets, smallest first. Each is what it was asked to be; if not ``complete``, there may be more."""

    sets: tuple[NodeSet, ...]
    complete: bool = True


class _Spent(Exception):
    pass


@dataclass
class _Budget:
    left: int

    def spend(self) -> None:
        pulse()
        self.left -= 1
        if self.left < 0:
            raise _Spent


_Candidates = Callable[[Network, int, _Budget], Iterator[int]]


def is_small(n: int, l: int, nodes: NodeSet) -> bool:
    """Whether an l-tight set holds at most half of the nodes outside its boundary."""
    return len(nodes) <= (n - l) // 2


def tight_sets(network: Network, l: int, budget: int = BUDGET) -> Listing:
    """The l-tight sets.

    >>> [sorted(x) for x in tight_sets(Network.of(3, [(0, 1), (1, 2)]), 1).sets]
    [[0], [2]]
    """
    return _listing(*_search(network, l, budget, _all_sets))


def cores(network: Network, l: int, budget: int = BUDGET) -> Listing:
    """The l-cores. Up to l = κ, flows find them all and the budget plays no part."""
    return _cores(network, l, budget, _least_sets)


def cores_in_reach(network: Network, l: int) -> Listing:
    """The l-cores that turn up while the tight sets are listed, which is cut short sooner than ``cores``.

    A run records steps for these and links count steps, so the order and budget of this search must not change.
    """
    return _cores(network, l, BUDGET, _all_sets)


def _cores(network: Network, l: int, budget: int, candidates: _Candidates) -> Listing:
    kappa = connectivity(network, most=l + 1)
    if l < kappa:
        return Listing(())
    if l == kappa:
        return _listing(_minimal(_closest_sides(network, l)), True)
    found, complete = _search(network, l, budget, candidates)
    if complete:
        return _listing(_minimal(found), True)
    small = _minimal(x for x in found if x.bit_count() <= _SEARCHABLE)  # a set not found could lie inside these
    return _listing((x for x in small if not _tight_subset(network, l, x)), False)


def tight_inside(network: Network, nodes: NodeSet) -> Listing:
    """For a tight set: a core of its level strictly inside it, or no set if it is itself a core."""
    l = len(network.split(nodes).boundary)
    if len(nodes) <= _SEARCHABLE:
        found = _tight_subset(network, l, mask_of(nodes))
        return _listing([found] if found else [], True)
    known = cores(network, l)
    inside = tuple(core for core in known.sets if core < nodes)
    return Listing(inside[:1], known.complete or bool(inside))


def _listing(masks: Iterable[int], complete: bool) -> Listing:
    ordered = sorted((list(members(mask)) for mask in masks), key=lambda nodes: (len(nodes), nodes))
    return Listing(tuple(map(frozenset, ordered)), complete)


def _minimal(masks: Iterable[int]) -> list[int]:
    kept: list[int] = []
    holding: dict[int, int] = {}  # for each node, a mask of the places in ``kept`` whose set holds it
    for mask in sorted(set(masks), key=int.bit_count):
        pulse()
        sticking_out = 0
        for node, places in holding.items():
            if not mask >> node & 1:
                sticking_out |= places
        if sticking_out.bit_count() == len(kept):
            for node in members(mask):
                holding[node] = holding.get(node, 0) | 1 << len(kept)
            kept.append(mask)
    return kept


def _tight_subset(network: Network, l: int, mask: int) -> int:
    """A smallest proper subset of a tight set that has l neighbours, or 0."""
    pulse()
    nodes = list(members(mask))
    subsets = (mask_of(part) for size in range(1, len(nodes)) for part in combinations(nodes, size))
    return next((part for part in subsets if network.boundary(part).bit_count() == l), 0)


def _closest_sides(network: Network, kappa: int) -> Iterator[int]:
    """A family of κ-tight sets with every core in it: of κ + 1 nodes, one is outside any given boundary."""
    for anchor in range(min(kappa + 1, network.n)):
        parted = dict(_parted_from(network, anchor, kappa))
        yield from parted.values()
        for other, _ in _parted_from(network.reversed(), anchor, kappa) if network.directed else parted.items():
            yield Flow(network, anchor, other, kappa + 1).side


def _parted_from(network: Network, anchor: int, kappa: int) -> Iterator[tuple[int, int]]:
    """Each node that κ others can keep from reaching the anchor, with the smallest side that it is left on.

    A node that cannot be parted from the anchor gets an arc to it. That spoils no such cut, and keeps flows short.
    """
    out, into = list(network.out), list(network.into)
    seen = front = into[anchor] | 1 << anchor
    while seen != network.everyone:
        front = network.reversed().boundary(front) & ~seen or network.everyone & ~seen
        seen |= front
        for node in members(front):
            flow = Flow(Network(tuple(out), tuple(into), True), node, anchor, kappa + 1)
            if flow.value == kappa:
                yield node, flow.side
            else:
                out[node] |= 1 << anchor
                into[anchor] |= 1 << node


def _search(network: Network, l: int, limit: int, candidates: _Candidates) -> tuple[set[int], bool]:
    if l > network.n - 2:
        return set(), True
    found = {1 << node for node in range(network.n) if network.out[node].bit_count() == l}
    budget = _Budget(limit)
    with suppress(_Spent):
        found.update(candidates(network, l, budget))
    return found, budget.left >= 0


def _all_sets(network: Network, l: int, budget: _Budget) -> Iterator[int]:
    """Every l-tight set: the unions of pieces behind a boundary that touch all of it."""
    finder = _Pieces(network)
    for boundary in _boundaries(network, l, budget, lambda cut: True):
        alive, unions = network.everyone & ~boundary, {0: 0}  # each with its neighbours
        for piece, touched in finder.behind(boundary):
            grown = {other | piece: around | touched for other, around in unions.items()}
            for union in sorted(grown.keys() - unions.keys() - {alive}):
                budget.spend()
                unions[union] = grown[union]
                if grown[union] == boundary:
                    yield union


def _least_sets(network: Network, l: int, budget: _Budget) -> Iterator[int]:
    """Some l-tight sets, with every core among them. A core has no piece that it does not need for a neighbour."""

    def touchable(cut: int) -> bool:
        return all(network.into[node] & ~cut for node in members(cut))

    finder = _Pieces(network)
    for boundary in filter(touchable, _boundaries(network, l, budget, touchable)):
        alive = network.everyone & ~boundary
        pieces = [(piece, touched) for piece, touched in finder.behind(boundary) if piece != alive]
        # Begin with the neighbours that the fewest pieces touch, so that a hopeless boundary fails at once.
        options = [([each for each in pieces if each[1] >> node & 1], node) for node in members(boundary)]
        options.sort(key=lambda option: len(option[0]))
        todo, seen = [(0, 0)], {alive}
        while todo:
            union, around = todo.pop()
            if around == boundary and union:
                yield union
                continue
            for piece, touched in next((some for some, node in options if not around >> node & 1), pieces):
                if union | piece not in seen:
                    budget.spend()
                    seen.add(union | piece)
                    todo.append((union | piece, around | touched))


def _boundaries(network: Network, l: int, budget: _Budget, hopeful: Callable[[int], bool]) -> Iterator[int]:
    """Every set of l nodes whose failure disconnects the network, once. Only ``hopeful`` sets are added to."""

    def padded(cut: int, spare: int) -> Iterator[int]:
        missing = l - cut.bit_count()
        if not missing:
            budget.spend()
            yield cut
        elif not hopeful(cut):
            budget.spend()
        else:
            for node in members(spare):
                if (spare >> node).bit_count() >= missing:
                    yield from padded(cut | 1 << node, spare >> node + 1 << node + 1)

    seen: set[int] = set()
    for view in (network, network.reversed()) if network.directed else (network,):
        for cut in _separators(view, l, budget):
            if cut not in seen:
                seen.add(cut)
                if cut.bit_count() == l:
                    yield cut
    for cut in sorted((cut for cut in seen if cut.bit_count() < l), key=lambda cut: (-cut.bit_count(), cut)):
        for boundary in padded(cut, network.everyone & ~cut):
            if boundary not in seen:
                seen.add(boundary)
                yield boundary


def _separators(network: Network, l: int, budget: _Budget) -> Iterator[int]:
    """Cuts of at most l nodes, such that every set of l nodes that cuts off its first survivor holds one.

    With s that survivor and t the first node it cannot reach, a flow gives one cut. Any separator that does
    not hold that cut misses a first node of it, which then lies on one of the two sides: branch on that.
    """
    for s in range(min(l + 1, network.n)):
        for t in range(s + 1, network.n):
            between = (1 << t) - (1 << s + 1)
            todo = [(1 << s, 1 << t, (1 << s) - 1)]
            while todo:
                sources, sinks, failed = todo.pop()
                budget.spend()
                found = closest_cut(network, sources, sinks, l + 1 - failed.bit_count(), failed, between)
                if found is None:
                    continue
                yield failed | found[1]
                for node in members(found[1]):
                    todo += [(sources | 1 << node, sinks, failed), (sources, sinks | 1 << node, failed)]
                    failed |= 1 << node


class _Pieces:
    """Finds what is left of a network behind one boundary after another."""

    def __init__(self, network: Network) -> None:
        self._everyone = network.everyone
        self._ahead = _by_bytes(network.out)
        self._behind = _by_bytes(network.into) if network.directed else None

    def behind(self, boundary: int) -> Iterator[tuple[int, int]]:
        """What each node can still reach when the boundary fails, once, and the part of the boundary next to that."""
        todo = alive = self._everyone & ~boundary
        while todo:
            node = todo & -todo
            reached = _spread(self._ahead, node, alive)
            piece = reached & alive
            todo &= ~(_spread(self._behind, node, piece) & piece if self._behind else piece)
            yield piece, reached & boundary


def _by_bytes(out: tuple[int, ...]) -> list[list[int]]:
    """For each byte of a mask, a table of the neighbours of the nodes in it."""
    tables = [[0] for _ in range(0, len(out), 8)]
    for node, ahead in enumerate(out):
        tables[node // 8] += [others | ahead for others in tables[node // 8]]
    return tables


def _spread(tables: list[list[int]], start: int, through: int) -> int:
    """All that paths from ``start`` reach if they may pass only the nodes of ``through``."""
    reached = front = start
    while front:
        before = reached
        for place, byte in enumerate(front.to_bytes(len(tables), "little")):
            reached |= tables[place][byte]
        front = (reached ^ before) & through
    return reached
