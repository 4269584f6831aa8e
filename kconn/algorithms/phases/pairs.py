"""The fewest extra edges among the root's neighbours that give k-connectivity (Lemmas 5.1, 5.3 and 7.3)."""

from itertools import product

from kconn.algorithms.phases.cores import SHOWN
from kconn.algorithms.run import Run
from kconn.connectivity.cuts import cut_below
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network, Split
from kconn.model.problem import Problem
from kconn.model.steps import Event


class PairsFound(Event, kind="pairs"):
    root: int
    around: NodeSet
    pairs: tuple[Edge, ...]
    most: int
    cores: tuple[NodeSet, ...]


class CoreMended(Event, kind="pairs-suffice"):
    root: int
    pairs: tuple[Edge, ...]
    split: Split
    gained: NodeSet


def few_pairs(run: Run, root: int, around: NodeSet, most: int, found: tuple[NodeSet, ...]) -> tuple[Edge, ...]:
    """Search for the pairs, and record how they relieve each of the cores ``found``."""
    network = run.network
    tries = (_search(run.problem, network, around, size) for size in range(most + 1))
    pairs = next((pairs for pairs in tries if pairs is not None), None)
    ensure(pairs is not None, f"at most {most} edges between neighbours of the root give k-connectivity")
    assert pairs is not None
    run.record(PairsFound(root, around, pairs, most, found))
    joined = network.changed(add=pairs)
    for core in found[:SHOWN]:
        before, after = network.split(core), joined.split(core)
        run.record(CoreMended(root, pairs, before, after.boundary - before.boundary))
    return pairs


def _search(problem: Problem, network: Network, among: NodeSet, size: int) -> tuple[Edge, ...] | None:
    """Exhaustive, but steered: one of the new edges must leave whichever tight set is left."""
    split = cut_below(network, problem.k)
    if split is None:
        return ()
    if size:
        exits = [problem.edge(s, t) for s, t in product(split.inside & among, split.rest & among)]
        for edge in sorted(exits, key=lambda edge: (problem.cost[edge], edge)):
            others = _search(problem, network.changed(add=[edge]), among, size - 1)
            if others is not None:
                return (edge, *others)
    return None
