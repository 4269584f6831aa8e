"""Tight sets and cores.

X is *l-tight* if it has exactly l neighbours and some node is neither in X nor a neighbour. An *l-core* is an
l-tight set that contains no other. In a digraph, neighbours are out-neighbours.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations

from kconn.connectivity.cuts import closest_cut, connectivity
from kconn.connectivity.flows import Flow
from kconn.model.basics import NodeSet
from kconn.model.network import Network, mask_of, members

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
        self.left -= 1
        if self.left < 0:
            raise _Spent


def is_small(n: int, l: int, nodes: NodeSet) -> bool:
    """Whether an l-tight set holds at most half of the nodes outside its boundary."""
    return len(nodes) <= (n - l) // 2


def tight_sets(network: Network, l: int, budget: int = BUDGET) -> Listing:
    """The l-tight sets.

    >>> [sorted(x) for x in tight_sets(Network.of(3, [(0, 1), (1, 2)]), 1).sets]
    [[0], [2]]
    """
    found, complete = _search(network, l, budget)
    return _listing(found, complete)


def cores(network: Network, l: int, budget: int = BUDGET) -> Listing:
    """The l-cores. Up to l = κ, flows find them all and the budget plays no part."""
    kappa = connectivity(network)
    if l < kappa:
        return Listing(())
    if l == kappa:
        return _listing(_minimal(_closest_sides(network, l)), True)
    found, complete = _search(network, l, budget)
    least = _minimal(found)
    if not complete:  # a set that was not found could lie inside one that was
        least = [x for x in least if x.bit_count() <= _SEARCHABLE and not _tight_subset(network, l, x)]
    return _listing(least, complete)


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
    for mask in sorted(set(masks), key=int.bit_count):
        if all(other & ~mask for other in kept):
            kept.append(mask)
    return kept


def _tight_subset(network: Network, l: int, mask: int) -> int:
    """A smallest proper subset of a tight set that has l neighbours, or 0."""
    nodes = list(members(mask))
    subsets = (mask_of(part) for size in range(1, len(nodes)) for part in combinations(nodes, size))
    return next((part for part in subsets if network.boundary(part).bit_count() == l), 0)


def _closest_sides(network: Network, kappa: int) -> Iterator[int]:
    """A family of κ-tight sets with every core in it: of κ + 1 nodes, one is outside any given boundary."""
    for anchor in range(min(kappa + 1, network.n)):
        for other in range(network.n):
            for s, t in ((anchor, other), (other, anchor)):
                if s != t and not network.has(s, t):
                    flow = Flow(network, s, t, kappa + 1)
                    if flow.value == kappa:
                        yield flow.side


def _search(network: Network, l: int, limit: int) -> tuple[set[int], bool]:
    if l > network.n - 2:
        return set(), True
    found = {1 << node for node in range(network.n) if network.out[node].bit_count() == l}
    budget = _Budget(limit)
    with suppress(_Spent):
        for boundary in _boundaries(network, l, budget):
            found.update(_sets_behind(network, boundary, budget))
    return found, budget.left >= 0


def _boundaries(network: Network, l: int, budget: _Budget) -> Iterator[int]:
    """Every set of l nodes whose failure disconnects the network, once."""
    seen: set[int] = set()
    for view in (network, network.reversed()) if network.directed else (network,):
        for cut in _separators(view, l, budget):
            if cut not in seen:
                seen.add(cut)
                if cut.bit_count() == l:
                    yield cut
    for cut in sorted((cut for cut in seen if cut.bit_count() < l), key=lambda cut: (-cut.bit_count(), cut)):
        for extra in combinations(members(network.everyone & ~cut), l - cut.bit_count()):
            budget.spend()
            padded = cut | mask_of(extra)
            if padded not in seen:
                seen.add(padded)
                yield padded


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


def _sets_behind(network: Network, boundary: int, budget: _Budget) -> Iterator[int]:
    """The tight sets with exactly this boundary: unions of what single nodes can still reach."""
    alive = todo = network.everyone & ~boundary
    unions = {0}
    while todo:
        node = todo & -todo
        piece = network.reach(node, boundary)
        todo &= ~(piece & network.reversed().reach(node, boundary) if network.directed else piece)
        for union in sorted({other | piece for other in unions} - unions - {alive}):
            budget.spend()
            unions.add(union)
            if network.boundary(union) == boundary:
                yield union
