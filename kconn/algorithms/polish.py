"""Our own last phase, not the paper's: drop edges that are not critical, then make exchanges that save money."""

from collections.abc import Iterator, Sequence

import numpy as np

from kconn.algorithms.run import Run
from kconn.connectivity.cuts import cut_without
from kconn.connectivity.feasibility import shortfall_at
from kconn.model.basics import Edge
from kconn.model.network import Network, Split, members
from kconn.model.problem import Problem
from kconn.model.progress import report
from kconn.model.steps import Event, Share

POLISH = "Polish (ours)"

_DEPTH = 3  # edges given up in one exchange
_BREADTH = 4  # new edges tried at each point of the search

Exchange = tuple[tuple[Edge, ...], tuple[Edge, ...]]
"""Edges to remove, and edges to add."""


class SpareDropped(Event, kind="polish-drop"):
    gone: tuple[Edge, ...]


class Exchanged(SpareDropped, kind="polish-swap"):
    fresh: tuple[Edge, ...]


def polish(run: Run) -> None:
    run.budget.append(Share(POLISH, 0))
    run.begin(POLISH, share=len(run.budget) - 1)
    run.record(SpareDropped(run.sell(spare_edges(run.problem, run.edges))))
    search, improved = _Search(run.problem, run.network), True
    while improved and run.cost > run.lower_bound:
        improved = False
        queue = _dearest_first(run.problem, run.edges)
        for place, edge in enumerate(queue):
            report(place / len(queue), "Polishing")
            if edge in run.edges and (found := search.from_edge(edge)):
                run.record(Exchanged(run.sell(found[0]), run.buy(found[1])))
                search, improved = _Search(run.problem, run.network), True


def spare_edges(problem: Problem, edges: frozenset[Edge], among: frozenset[Edge] | None = None) -> list[Edge]:
    """Edges that can all go, chosen dearest first; only those ``among`` some, if given."""
    network, spare = problem.network(edges), []
    for edge in _dearest_first(problem, edges if among is None else among):
        smaller = network.changed(remove=[edge])
        if not _broken(problem, smaller, [edge]):
            network = smaller
            spare.append(edge)
    return spare


def _dearest_first(problem: Problem, edges: frozenset[Edge]) -> list[Edge]:
    return sorted(edges - problem.base, key=lambda edge: (-problem.cost[edge], edge))


def _broken(problem: Problem, network: Network, removed: Sequence[Edge]) -> Split | None:
    """Where a network that was feasible fails now. A new cut must part the ends of a removed edge."""
    split = next(filter(None, (cut_without(network, edge, problem.k) for edge in removed)), None)
    if split is None or problem.uniform:
        return split
    gap = shortfall_at(problem, network, {end for edge in removed for end in edge})
    return gap.split if gap else None


class _Search:
    """Remove an edge, mend the damage with a cheaper one, perhaps remove one next to that, and so on."""

    def __init__(self, problem: Problem, network: Network) -> None:
        self.problem, self.network = problem, network

    def from_edge(self, edge: Edge) -> Exchange | None:
        return self._extend((edge,), ())

    def _extend(self, removed: tuple[Edge, ...], added: tuple[Edge, ...]) -> Exchange | None:
        problem = self.problem
        saving = problem.price(removed) - problem.price(added)
        if saving <= 0:
            return None
        network = self.network.changed(remove=removed, add=added)
        needy = self._needy(network, removed)
        if not needy:
            split = _broken(problem, network, removed)
            if split is None:
                return removed, added
            tails, heads = sorted(split.inside), sorted(split.rest)
        else:
            node, outward = needy[-1]
            tails, heads = ([node], list(range(problem.n)))[:: 1 if outward else -1]
        if len(added) > _DEPTH:
            return None
        for edge in self._mends(network, tails, heads, {node for node, _ in needy}, removed, saving):
            more = (*added, edge)
            for extra in self._relieved(network, edge, added) if len(removed) < _DEPTH else ():
                if found := self._extend((*removed, extra), more):
                    return found
            if found := self._extend(removed, more):
                return found
        return None

    def _needy(self, network: Network, removed: tuple[Edge, ...]) -> list[tuple[int, bool]]:
        """Ends of removed edges that are left with fewer than k, and whether it is a leaving edge they lack."""
        ends = [end for u, v in removed for end in ((u, True), (v, False))]
        return [(v, out) for v, out in ends if (network.out if out else network.into)[v].bit_count() < self.problem.k]

    def _mends(
        self, network: Network, tails: list[int], heads: list[int], needy: set[int], banned: Sequence[Edge], most: float
    ) -> Iterator[Edge]:
        """The few cheapest new edges from tails to heads, and any that joins two needy nodes."""
        prices = self.problem.cost[np.ix_(tails, heads)].ravel()
        affordable = np.flatnonzero(prices < most)
        left = _BREADTH
        for place in affordable[np.argsort(prices[affordable], kind="stable")].tolist():
            u, v = tails[place // len(heads)], heads[place % len(heads)]
            edge = self.problem.edge(u, v)
            if (left > 0 or (u in needy and v in needy)) and not network.has(u, v) and edge not in banned:
                left -= 1
                yield edge

    def _relieved(self, network: Network, edge: Edge, added: tuple[Edge, ...]) -> list[Edge]:
        """Edges that a new edge may make unnecessary: those at an end that had its k already."""
        (u, v), k = edge, self.problem.k
        beside = [(u, w) for w in members(network.out[u])] if network.out[u].bit_count() >= k else []
        beside += [(w, v) for w in members(network.into[v])] if network.into[v].bit_count() >= k else []
        return _dearest_first(self.problem, frozenset(self.problem.edge(*e) for e in beside) - set(added))
