"""Polish's search for a few edges that can be traded for cheaper ones."""

import math
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import islice

import numpy as np

from kconn.connectivity.cuts import cut_without
from kconn.connectivity.feasibility import shortfall_at
from kconn.model.basics import Edge
from kconn.model.network import Network, Split, members
from kconn.model.problem import Problem
from kconn.model.progress import pulse

DEPTH = 3
"""The most edges that one exchange gives up. It may add one more than that."""

_BREADTH = 4  # new edges tried at each point of the search
_LISTED = _BREADTH + DEPTH + 1  # enough offers, even if every edge added so far is among them

Edges = tuple[Edge, ...]
Offers = list[tuple[float, Edge]]
Exchange = tuple[Edges, Edges]
"""Edges to remove, and edges to add."""


def broken(problem: Problem, network: Network, removed: Sequence[Edge]) -> Split | None:
    """Where a network that was feasible fails now. A new cut must part the ends of a removed edge."""
    split = next(filter(None, (cut_without(network, edge, problem.k) for edge in removed)), None)
    if split is None or problem.uniform:
        return split
    gap = shortfall_at(problem, network, {end for edge in removed for end in edge})
    return gap.split if gap else None


class _Gaps:
    """The cuts at which attempts have failed, as bits of masks. One fails again whenever the edges that it lost
    are all gone and no new edge leads across, and seeing that takes no flow.
    """

    def __init__(self, problem: Problem, network: Network) -> None:
        self._problem, self._network = problem, network
        self._inside, self._rest = [0] * problem.n, [0] * problem.n
        self._losing: dict[Edge, int] = {}
        self._by_losses = [0] * (DEPTH + 1)
        self._known: dict[Split, Offers] = {}
        self.prices: list[float] = []  # of the cheapest new edge across each

    def learn(self, split: Split, removed: Edges) -> Offers:
        """Keep a cut, and return the cheapest edges across it that the network lacks."""
        if split not in self._known:
            self._known[split] = offers = self._offers(sorted(split.inside), sorted(split.rest))
            bit = 1 << len(self.prices)
            self.prices.append(offers[0][0] if offers else math.inf)
            for masks, nodes in ((self._inside, split.inside), (self._rest, split.rest)):
                for node in nodes:
                    masks[node] |= bit
            lost = [edge for edge in removed if self.crossed_by(edge) & bit]
            self._by_losses[len(lost)] |= bit
            for edge in lost:
                self._losing[edge] = self._losing.get(edge, 0) | bit
        return self._known[split]

    def crossed_by(self, edge: Edge) -> int:
        u, v = edge
        forwards = self._inside[u] & self._rest[v]
        return forwards if self._network.directed else forwards | self._inside[v] & self._rest[u]

    def failing(self, removed: Edges, added: Edges) -> int:
        once = twice = thrice = 0
        for edge in removed:
            losing = self._losing.get(edge, 0)
            once, twice, thrice = once | losing, twice | once & losing, thrice | twice & losing
        gaps = once & self._by_losses[1] | twice & self._by_losses[2] | thrice
        for edge in added if gaps else ():
            gaps &= ~self.crossed_by(edge)
        return gaps

    def _offers(self, tails: list[int], heads: list[int]) -> Offers:
        order = np.argsort(self._problem.cost[np.ix_(tails, heads)], axis=None, kind="stable")
        return _lacking(self._problem, self._network, ((tails[i // len(heads)], heads[i % len(heads)]) for i in order))


def _lacking(problem: Problem, network: Network, pairs: Iterable[Edge]) -> Offers:
    absent = (problem.edge(u, v) for u, v in pairs if not network.has(u, v))
    return [(float(problem.cost[edge]), edge) for edge in islice(absent, _LISTED)]


class _Spent(Exception):
    pass


class Exchanges:
    """Remove an edge, mend the damage with a cheaper one, perhaps remove one next to that, and so on.

    An edge uv has two *ends*: u and v in a graph; in a digraph u for the way out, and n + v for the way in.
    An end with fewer than k edges is *needy*.

    The order of the search decides the steps that a link points at. So bounds may skip only what is sure to fail.
    ``work`` counts the attempts, and more for one that takes flows.
    """

    def __init__(self, problem: Problem, network: Network) -> None:
        self.problem, self.work = problem, 0
        self._n, self._shift = problem.n, problem.n * problem.directed
        self._cost: list[list[float]] = problem.cost.tolist()
        by_end = np.vstack([problem.cost, problem.cost.T]) if problem.directed else problem.cost
        self._nearest = np.argsort(by_end, axis=1, kind="stable")
        roots = 0 if problem.uniform else sum(need > 0 for need in problem.demands)
        self._flow_work = (20 + problem.k * (problem.k + problem.n // 8) // 2) * (1 + math.isqrt(roots))
        self.restart(network)

    def restart(self, network: Network) -> None:
        """Search in this network from now on."""
        self._network, self._gaps = network, _Gaps(self.problem, network)
        self._around = [*network.out, *network.into] if network.directed else list(network.out)
        self._offers, self._owned = cache(self._offers_at), cache(self._owned_at)
        self._repair = cache(self._least_repair)

    def from_edge(self, edge: Edge, depth: int, allowance: int) -> Exchange | None:
        """An exchange that gives up this edge and at most ``depth`` in all, if so much work finds one."""
        self._depth, self._stop = depth, self.work + allowance
        self._spare = [mask.bit_count() - self.problem.k for mask in self._around]
        self._count(edge, -1)
        try:
            return self._extend((edge,), (), self._cost[edge[0]][edge[1]])
        except _Spent:
            return None

    def _extend(self, removed: Edges, added: Edges, saving: float) -> Exchange | None:
        self.work += 1
        if self.work > self._stop:
            raise _Spent
        needy, slots, last = self._needy(removed), self._depth + 1 - len(added), len(removed) == self._depth
        if needy and self._repair(needy, slots) >= (saving if last else math.inf):
            return None
        gaps = self._gaps.failing(removed, added)
        if gaps and (not slots or (last and any(self._gaps.prices[gap] >= saving for gap in members(gaps)))):
            return None
        if needy:
            mends = self._mends_at(needy, added, saving)
        else:
            self.work += self._flow_work
            split = broken(self.problem, self._network.changed(remove=removed, add=added), removed)
            if split is None:
                return (removed, added) if self.problem.price(removed) > self.problem.price(added) else None
            mends = _affordable(self._gaps.learn(split, removed), added, saving)
        for price, edge in mends if slots else ():
            if slots == 1 and gaps & ~self._gaps.crossed_by(edge):
                continue
            extras = [] if last else self._relieved(edge, removed)
            self._count(edge, 1)
            if found := self._give_up(extras, removed, (*added, edge), saving - price):
                return found
            self._count(edge, -1)
        return None

    def _give_up(self, extras: Offers, removed: Edges, added: Edges, saving: float) -> Exchange | None:
        """Go on without one of the extras, or with all of them."""
        if extras:
            pulse()
            last = len(removed) + 1 == self._depth
            floor = self._repair(self._needy(removed), self._depth + 1 - len(added)) if last else 0.0
            for refund, extra in extras:
                if saving + refund <= floor:
                    break
                self._count(extra, -1)
                if found := self._extend((*removed, extra), added, saving + refund):
                    return found
                self._count(extra, 1)
        return self._extend(removed, added, saving)

    def _count(self, edge: Edge, change: int) -> None:
        self._spare[edge[0]] += change
        self._spare[edge[1] + self._shift] += change

    def _needy(self, removed: Edges) -> tuple[int, ...]:
        spare, shift = self._spare, self._shift
        return tuple([end for u, v in removed for end in (u, v + shift) if spare[end] < 0])

    def _least_repair(self, needy: tuple[int, ...], slots: int) -> float:
        """The least that it costs to give each of these ends one more edge, with so many new edges."""
        if not needy:
            return 0.0
        end = needy[0]
        others = tuple([other for other in needy if other != end])
        if not slots or not self._offers(end):
            return math.inf
        least = self._offers(end)[0][0] + self._repair(others, slots - 1)
        for other in others:
            u, v = min(end, other), max(end, other) - self._shift
            if v >= 0 and u < self._n and self._cost[u][v] < least and not self._around[u] >> v & 1:
                rest = tuple([third for third in others if third != other])
                least = min(least, self._cost[u][v] + self._repair(rest, slots - 1))
        return least

    def _edge(self, end: int, node: int) -> Edge:
        return self.problem.edge(end, node) if end < self._n else (node, end - self._n)

    def _offers_at(self, end: int) -> Offers:
        return _lacking(self.problem, self._network, (self._edge(end, node) for node in self._nearest[end].tolist()))

    def _owned_at(self, end: int) -> Offers:
        edges = (self._edge(end, node) for node in members(self._around[end]))
        return [(self._cost[u][v], (u, v)) for u, v in edges if (u, v) not in self.problem.base]

    def _mends_at(self, needy: tuple[int, ...], added: Edges, most: float) -> Offers:
        """The few cheapest new edges at the last needy end, and any that leads from there to a needy node."""
        end, joins = needy[-1], []
        mends = _affordable(self._offers(end), added, most)
        if len(mends) == _BREADTH:
            for node in {other % self._n for other in needy}:
                u, v = edge = self._edge(end, node)
                offer = self._cost[u][v], edge
                if offer[0] < most and not self._around[end] >> node & 1 and edge not in added and offer not in mends:
                    joins.append(offer)
        return mends + sorted(joins)

    def _relieved(self, edge: Edge, removed: Edges) -> Offers:
        """Edges that a new edge may make unnecessary, dearest first: those at an end that had its k already."""
        ends = (end for end in (edge[0], edge[1] + self._shift) if self._spare[end] >= 0)
        beside = [each for end in ends for each in self._owned(end) if each[1] not in removed]
        return sorted(beside, key=lambda each: (-each[0], each[1]))


def _affordable(offers: Offers, added: Edges, most: float) -> Offers:
    return [offer for offer in offers if offer[0] < most and offer[1] not in added][:_BREADTH]
