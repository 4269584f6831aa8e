"""What the exact solver must achieve: which rows a network violates, and how to make it feasible."""

from collections.abc import Sequence

import numpy as np

from kconn.connectivity.flows import Flow
from kconn.lp.cuts import Cut, Separator, Support, degree_cuts
from kconn.lp.highs import Deadline
from kconn.lp.program import Program, first_program
from kconn.model.basics import Edge, Matrix
from kconn.model.network import Network, members
from kconn.model.progress import pulse


class Demand:
    """Every degree is at least k, and each node u has ``requirements[u]`` disjoint paths to every other."""

    def __init__(self, cost: Matrix, directed: bool, k: int, requirements: Sequence[int] = ()) -> None:
        self.cost, self.directed, self.k, self.n = cost, directed, k, len(cost)
        # A boundary of j nodes misses one of the j + 1 most demanding nodes, so these roots see every row.
        ranked = sorted(enumerate(requirements), key=lambda root: -root[1])
        roots = [(root, need) for j, (root, need) in enumerate(ranked) if need > j]
        self._outgoing = [Separator(self.n, root, need) for root, need in roots]
        self._incoming = [Separator(self.n, root, need) for root, need in roots if directed]

    def relaxation(self) -> Program:
        """The LP with only the degree rows."""
        program = first_program(self.cost, self.directed, self.k)
        cuts = degree_cuts(self.n, self.k)
        program.add_rows(cuts + [_reversed(cut) for cut in cuts] if self.directed else cuts)
        return program

    def violated(self, support: Support, deadline: Deadline) -> list[Cut]:
        """Rows that a solution violates; there are none exactly if it meets the requirements."""
        backwards = {(v, u): x for (u, v), x in support.items()}
        cuts: list[Cut] = []
        for separator in self._outgoing:
            if self.directed:
                cuts += separator.violated(support, deadline)
            else:
                cuts += map(_small_side_in, separator.violated(support | backwards, deadline))
        for separator in self._incoming:
            cuts += map(_reversed, separator.violated(backwards, deadline))
        return list(dict.fromkeys(cuts))

    def repaired(self, edges: frozenset[Edge], deadline: Deadline) -> frozenset[Edge]:
        """A feasible network: buy the cheapest edges across each violated cut, then drop spare ones."""
        network = Network.of(self.n, edges, self.directed)
        cuts = degree_cuts(self.n, self.k)
        cuts += [_reversed(cut) for cut in cuts] if self.directed else []
        while True:
            for cut in cuts:
                network = self._crossing(network, cut)
            cuts = self.violated(dict.fromkeys(network.edges(), 1.0), deadline)
            if not cuts:
                return self._thinned(network, deadline)

    def _crossing(self, network: Network, cut: Cut) -> Network:
        """The network with enough edges across the cut."""
        bought = cut.arcs_in(network)
        if len(bought) >= cut.need:
            return network
        pulse()
        tails, heads = list(members(cut.outside)), list(members(cut.inside))
        offers = self.cost[np.ix_(tails, heads)]
        for u, v in bought:
            offers[tails.index(u), heads.index(v)] = np.inf
        cheapest = np.argsort(offers, axis=None, kind="stable")[: cut.need - len(bought)].tolist()
        return network.changed(add=[(tails[i // len(heads)], heads[i % len(heads)]) for i in cheapest])

    def _thinned(self, network: Network, deadline: Deadline) -> frozenset[Edge]:
        """Drop, dearest first, each edge whose ends have k disjoint paths without it."""
        for u, v in sorted(network.edges(), key=lambda edge: -self.cost[edge]):
            deadline.check()
            if min(network.out[u].bit_count(), network.into[v].bit_count()) > self.k:
                without = network.changed(remove=[(u, v)])
                if not self._outgoing or Flow(without, u, v, self.k).value == self.k:
                    network = without
        return frozenset(network.edges())


def _reversed(cut: Cut) -> Cut:
    return Cut(cut.inside, cut.outside, cut.need)


def _small_side_in(cut: Cut) -> Cut:
    """An undirected row reads the same from both sides. Choosing one lets duplicates be seen."""
    flip = (cut.inside.bit_count(), cut.inside) > (cut.outside.bit_count(), cut.outside)
    return _reversed(cut) if flip else cut
