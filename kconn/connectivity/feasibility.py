"""Whether a network solves a problem, and if not, where it falls short."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from kconn.connectivity.cuts import cut_below, weakest_cut
from kconn.connectivity.flows import Flow
from kconn.model.errors import InfeasibleError
from kconn.model.network import Network, Split
from kconn.model.problem import Problem
from kconn.model.text import count, listed


@dataclass(frozen=True)
class Shortfall:
    """Too few disjoint paths lead from ``split.inside`` to ``split.rest``; any edge between them helps.

    In a rooted problem the edge from the root straight to a node of ``split.rest`` may be one of the paths.
    """

    split: Split
    paths: int

    @classmethod
    def of(cls, network: Network, flow: Flow) -> "Shortfall":
        split = network.split_at(flow.side)
        return cls(Split(split.inside, split.boundary - {flow.t}, split.rest | {flow.t}), flow.value)


def shortfall(problem: Problem, network: Network) -> Shortfall | None:
    """None if the network meets the problem's requirement. The problem must have more than k nodes."""
    split = cut_below(network, problem.k)
    if split is None:
        return None
    if problem.uniform:
        return Shortfall(split, len(split.boundary))
    return shortfall_at(problem, network, range(problem.n))


def shortfall_at(problem: Problem, network: Network, targets: Collection[int]) -> Shortfall | None:
    """None if every node has the paths that it needs to each of these targets."""
    flow = next(_short_flows(problem, network, targets), None)
    return Shortfall.of(network, flow) if flow else None


def _short_flows(problem: Problem, network: Network, targets: Collection[int]) -> Iterator[Flow]:
    for root, need in enumerate(problem.demands):
        flows = (Flow(network, root, target, need) for target in targets if need and target != root)
        yield from (flow for flow in flows if flow.value < need)


def require_feasible(problem: Problem) -> None:
    """Raise InfeasibleError, with its proof, unless buying every edge would solve the problem."""
    whole, k = problem.whole, problem.k
    if problem.n < 2:
        raise InfeasibleError(f"The graph has {count(problem.n, 'node')}. Add nodes: k = {k} needs {k + 1}.")
    if problem.n > k and shortfall(problem, whole) is None:
        return
    if not problem.uniform:
        raise _rooted_error(problem)
    split = weakest_cut(whole)
    kappa = len(split.boundary) if split else problem.n - 1
    way_out = f"Use k ≤ {kappa}, or add" if kappa else "Add"
    if split is None:
        message = f"k = {k} needs at least {k + 1} nodes, and the graph has {problem.n}. {way_out} nodes."
        raise InfeasibleError(message, kappa)
    s, t = (problem.nodes[min(side)] for side in (split.inside, split.rest))
    failing = f"without {_names(problem, split.boundary)}, " if kappa else ""
    message = (
        f"The graph is not {k}-connected even with every edge. Its connectivity is {kappa}: "
        f"{failing}no path leads from {s} to {t}. {way_out} edges."
    )
    raise _error(problem, message, kappa, split)


def _rooted_error(problem: Problem) -> InfeasibleError:
    whole = problem.whole
    flow = min(_short_flows(problem, whole, range(problem.n)), key=lambda flow: flow.value)
    split = Shortfall.of(whole, flow).split
    s, t = problem.nodes[flow.s], problem.nodes[flow.t]
    blockers = [_names(problem, split.boundary)] * bool(split.boundary)
    blockers += ["the direct edge"] * whole.has(flow.s, flow.t)
    proof = f": without {' and '.join(blockers)}, none is left" if blockers else ""
    message = (
        f"{s} needs {count(problem.demands[flow.s], 'disjoint path')} to {t}, and the whole graph has only "
        f"{flow.value}{proof}. Ask for less, or add edges."
    )
    return _error(problem, message, flow.value, split)


def _names(problem: Problem, nodes: Iterable[int]) -> str:
    return listed([str(problem.nodes[node]) for node in sorted(nodes)])


def _error(problem: Problem, message: str, most: int, split: Split) -> InfeasibleError:
    separator, side = (frozenset(problem.nodes[v] for v in part) for part in (split.boundary, split.inside))
    return InfeasibleError(message, most, separator, side)
