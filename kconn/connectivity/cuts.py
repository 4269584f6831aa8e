"""How connected a network is, with the separator that proves it."""

from itertools import permutations

from kconn.connectivity.flows import Flow
from kconn.model.basics import Edge
from kconn.model.network import Network, Split, members
from kconn.model.progress import pulse


def closest_cut(
    network: Network, sources: int, sinks: int, below: int, failed: int = 0, fed: int = 0
) -> tuple[int, int] | None:
    """The smallest node cut between two masks that lies nearest the sources, as masks (side, cut).

    None if there is none of fewer than ``below`` nodes. Nodes in ``failed`` are gone already. Nodes in
    ``fed`` count as neighbours of the sources: each ends up on their side or in the cut.
    """
    n = network.n
    first = (network.boundary(sources) | fed & ~sources) & ~failed
    if first & sinks:
        return None
    open_nodes = network.everyone & ~(sources | sinks | failed)
    last = network.reversed().boundary(sinks) & open_nodes
    out = [ahead & open_nodes for ahead in network.out]
    for node in members(last):
        out[node] |= 1 << n + 1
    joined = Network((*out, first, 0), (*network.into, 0, last), True)
    flow = Flow(joined, n, n + 1, below)
    if flow.value >= below:
        return None
    return flow.side & network.everyone | sources, joined.boundary(flow.side)


def cut_below(network: Network, k: int) -> Split | None:
    """A tight set with fewer than k neighbours, or None if there is none.

    This is Even's test: such a cut parts two of the first k nodes, or a later node from all earlier ones.
    """
    for s, t in permutations(range(min(k, network.n)), 2):
        if (network.directed or s < t) and not network.has(s, t) and not _plainly_fed(network, network.out[s], t, k):
            flow = Flow(network, s, t, k)
            if flow.value < k:
                return network.split_at(flow.side)
    views = (network, network.reversed()) if network.directed else (network,)
    for view in views:
        for node in range(k, network.n):
            earlier = (1 << node) - 1
            if _plainly_fed(view, earlier, node, k):
                continue
            found = closest_cut(view, 0, 1 << node, k, fed=earlier)
            if found is not None:
                side, cut = found
                return network.split_at(side if view is network else view.everyone & ~side & ~cut)
    return None


def _plainly_fed(network: Network, sources: int, target: int, k: int) -> bool:
    """Whether k disjoint paths of one or two edges are found greedily. In a dense network that saves most flows."""
    pulse()
    near = network.into[target]
    missing, free = k - (near & sources).bit_count(), sources & ~near
    for middle in members(near & ~sources):
        if missing <= 0:
            break
        if starts := network.into[middle] & free:
            free ^= starts & -starts
            missing -= 1
    return missing <= 0


def weakest_cut(network: Network) -> Split | None:
    """A tight set with as few neighbours as possible. Complete graphs have none."""
    degrees = [ahead.bit_count() for ahead in network.out]
    if min(degrees, default=0) >= network.n - 1:
        return None
    best = network.split([degrees.index(min(degrees))])
    while best.boundary and (better := cut_below(network, len(best.boundary))):
        best = better
    return best


def connectivity(network: Network, most: int | None = None) -> int:
    """κ: the largest k for which the network is k-connected. Looking no further than ``most`` is quicker.

    >>> connectivity(Network.of(4, [(0, 3), (1, 2), (2, 0), (2, 3)], directed=True))
    0
    """
    kappa = min((ahead.bit_count() for ahead in network.out), default=0)
    kappa = kappa if most is None else min(kappa, most)
    while kappa and (cut := cut_below(network, kappa)):
        kappa = len(cut.boundary)
    return kappa


def cut_without(network: Network, edge: Edge, k: int) -> Split | None:
    """The tight set that makes an edge critical: with the edge gone, fewer than k nodes part its ends.

    None if k disjoint paths still join them. In a k-connected network that means the edge can be spared.
    """
    rest = network.changed(remove=[edge])
    flow = Flow(rest, *edge, k)
    return rest.split_at(flow.side) if flow.value < k else None


def critical_edges(network: Network, k: int) -> list[Edge]:
    """The edges that a k-connected network cannot lose."""
    return [edge for edge in network.edges() if cut_without(network, edge, k)]


def short_flow(network: Network, root: int, k: int) -> Flow | None:
    """A flow from the root with fewer than k paths, or None if the network is k-outconnected from it."""
    flows = (Flow(network, root, target, k) for target in range(network.n) if target != root)
    return next((flow for flow in flows if flow.value < k), None)
