"""The rows of the cut LP, and the search for rows that a fractional network violates."""

from itertools import pairwise
from typing import NamedTuple

from kconn.connectivity.flows import Flow
from kconn.lp.fan import Fan
from kconn.lp.highs import NEVER, Deadline
from kconn.model.basics import Edge
from kconn.model.network import Network, members

Support = dict[Edge, float]
"""A solution of the LP: the edges with x > 0, each with its x."""

VIOLATION = 1e-6  # a smaller shortfall is the simplex method's rounding
_WHOLE = 1 - 1e-10  # a larger x counts as 1


class Cut(NamedTuple):
    """The row x(arcs from ``outside`` to ``inside``) ≥ ``need``. The sets are the masks of V − X⁺ and X."""

    outside: int
    inside: int
    need: int

    def seen_from(self, root: int) -> list["Cut"]:
        """The rows that the same split of the nodes gives for this root, which has to be outside."""
        bit, (outside, inside, need) = 1 << root, self
        need += not (outside | inside) & bit  # the boundary loses a node
        return [Cut(near | bit, far, need) for near, far in ((outside, inside), (inside, outside)) if not far & bit]

    def arcs_in(self, network: Network) -> list[Edge]:
        """The network's arcs that count in this row."""
        return [(u, v) for v in members(self.inside) for u in members(network.into[v] & self.outside)]


def degree_cuts(n: int, k: int) -> list[Cut]:
    """Row v asks for k arcs into v."""
    return [Cut((1 << n) - 1 ^ 1 << v, 1 << v, k) for v in range(n)]


class Separator:
    """Finds the rows that a solution violates, for one root. It is meant to be asked round after round.

    Once a target is known to receive k units, no violated X holds it. It may then feed later targets with
    one unit, as if the root had an arc to it, so most flows end after a few steps. A target that fails feeds
    the later ones too, which makes their cuts differ from its own. The order of the targets stays fixed, so
    a flow found in one round is still a proof in the next if its arcs are still there.
    """

    def __init__(self, n: int, root: int, k: int) -> None:
        self.n, self.root, self.k = n, root, k
        self._order: list[int] = []
        self._proofs: dict[int, list[tuple[int, int, float]]] = {}

    def violated(self, arcs: Support, deadline: Deadline = NEVER) -> list[Cut]:
        """Some violated rows; there are none exactly if ``arcs`` is k-outconnected from the root."""
        n, root = self.n, self.root
        into: list[dict[int, float]] = [{} for _ in range(n)]
        heads, tails = [0] * n, [0] * n
        for (u, v), x in arcs.items():
            into[v][u] = x
            tails[v] |= 1 << u
            heads[u] |= 1 << v
        integral = min(arcs.values(), default=1.0) > _WHOLE
        self._order = self._order or _outwards(n, arcs, root)
        done = 1 << root
        cuts: list[Cut] = []
        for target in self._order:
            proof = self._proofs.get(target)
            if proof is None or any(into[v].get(u, 0.0) < x for u, v, x in proof):
                deadline.check()
                if integral:
                    cuts += self._integral_cuts(Network(tuple(tails), tuple(heads), True), done, target)
                else:
                    cuts += self._fractional_cuts(Fan(into, tails, root, done, target), target)
            done |= 1 << target
            if integral:  # a Flow has one source, so the root feeds each earlier target
                heads[root] |= 1 << target
                tails[target] |= 1 << root
        return list(dict.fromkeys(cuts))

    def _integral_cuts(self, backwards: Network, done: int, target: int) -> list[Cut]:
        """If paths are missing, the minimum cuts nearest to the target and farthest from it. Both save rounds."""
        flow = Flow(backwards, target, self.root, self.k)
        if flow.value == self.k:
            steps = (step for path in flow.paths() for step in pairwise(path))
            self._proofs[target] = [(u, v, _WHOLE) for v, u in steps if not done >> v & 1]
            return []
        near = self._cut(flow.side, backwards.boundary(flow.side) & ~(1 << self.root))
        network = backwards.reversed()
        outside = Flow(network, self.root, target, self.k).side
        boundary = network.boundary(outside) & ~(1 << target)
        return [near, self._cut(network.everyone & ~outside & ~boundary, boundary)]

    def _fractional_cuts(self, fan: Fan, target: int) -> list[Cut]:
        if fan.reaches(self.k - VIOLATION):
            self._proofs[target] = fan.arcs()
            return []
        return [self._cut(fan.entries, fan.exits & ~fan.entries)]

    def _cut(self, inside: int, boundary: int) -> Cut:
        return Cut((1 << self.n) - 1 & ~inside & ~boundary, inside, self.k - boundary.bit_count())


def _outwards(n: int, arcs: Support, root: int) -> list[int]:
    """The other nodes, each time taking the one that receives most from the earliest nodes before it."""
    out: list[list[tuple[int, float]]] = [[] for _ in range(n)]
    for (u, v), x in arcs.items():
        out[u].append((v, x))
    waiting = dict.fromkeys(range(n), 0.0)
    waiting[root] = 1.0
    order = []
    while waiting:
        node = max(waiting, key=waiting.__getitem__)
        del waiting[node]
        order.append(node)
        for v, x in out[node]:
            if v in waiting:
                waiting[v] += x / len(order)
    return order[1:]
