"""The first phase of nearly every algorithm: a cheap k-outconnected subgraph (§1 and §2)."""

import math
import random
from collections import Counter
from collections.abc import Iterable

import numpy as np

from kconn.algorithms.run import Part, Run
from kconn.lp.exact import spanning_tree
from kconn.lp.rooted import Rooted, Trial, best_root, outconnected
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Event

OUTCONNECTED = "Outconnected subgraph"


class RootsTried(Event, kind="roots"):
    best: Rooted
    trials: tuple[Trial, ...]
    sampled: bool


class ArcsFound(Event, kind="arcs"):
    best: Rooted
    searched: bool
    """Whether the root won a search, and so was held to exactly k arcs."""


class EdgesBought(ArcsFound, kind="underlying"):
    """The edges under the arcs."""


class RootServed(Event, kind="root-paths"):
    root: int
    target: int
    """A node that is hard to reach."""


class RootsPicked(Event, kind="pick-roots"):
    roots: NodeSet


class RootAdded(Event, kind="add-root"):
    root: int
    need: int
    inward: bool
    z: float
    fresh: tuple[Edge, ...]


class ExternalAdded(Event, kind="external"):
    attached: NodeSet
    inward: bool


class ExternalArcs(ExternalAdded, kind="external-arcs"):
    arcs: tuple[Edge, ...]
    """Without those at the external root."""
    z: float


class ExternalRemoved(ExternalArcs, kind="external-removed"):
    fresh: tuple[Edge, ...]


OCSA = Part(OUTCONNECTED, RootsTried, ArcsFound, EdgesBought, RootServed)
EOCSA = (ExternalAdded, ExternalArcs, ExternalRemoved)


def ocsa(run: Run) -> tuple[int, NodeSet]:
    """Buy a subgraph that is k-outconnected from a root of degree exactly k.

    Returns the root and those k neighbours; a base may give it more, which the proofs must not count.
    It costs at most 2·opt. With random roots (ROCSA) that holds with probability above 1 − 1/n.
    """
    problem, k = run.problem, run.problem.k
    sampled = run.options.random_roots and k > 1
    best, trials = _random_roots(problem, run.options.seed) if sampled else _all_roots(problem)
    ensure(best, "a k-connected graph has a minimal k-connected subgraph with a node of degree k")
    assert best is not None
    if not sampled:
        run.prove(best.cost if k == 1 else best.cost / 2)
    run.record(RootsTried(best, trials, sampled))
    _adopt(run, best, searched=True)
    return best.root, frozenset(head for tail, head in best.arcs if tail == best.root)


def _all_roots(problem: Problem) -> tuple[Rooted | None, tuple[Trial, ...]]:
    if problem.k == 1:  # nearly all roots tie, which defeats pruning; but a best one is known
        degrees = Counter(end for edge in spanning_tree(problem.cost) for end in edge)
        return best_root(problem.cost, 1, [min(node for node, degree in degrees.items() if degree == 1)])
    return best_root(problem.cost, problem.k, range(problem.n))


def _random_roots(problem: Problem, seed: int) -> tuple[Rooted | None, tuple[Trial, ...]]:
    order = random.Random(seed).sample(range(problem.n), problem.n)
    drawn = math.ceil(math.log(problem.n, 1.5))
    best, trials = best_root(problem.cost, problem.k, order[:drawn])
    for root in order[drawn:]:
        if best is not None:
            break
        best, more = best_root(problem.cost, problem.k, [root])
        trials += more
    return best, trials


def cheapest_arcs(cost: np.ndarray, root: int, k: int) -> Rooted:
    found = outconnected(cost, root, k)
    ensure(found, "a feasible input has a k-outconnected subgraph")
    assert found is not None
    return found


def from_root(run: Run, root: int) -> None:
    """Buy a k-outconnected subgraph from a given root, showing each stage."""
    best = cheapest_arcs(run.problem.cost, root, run.problem.k)
    run.prove(best.cost if run.problem.directed else best.cost / 2)
    _adopt(run, best, searched=False)


def _adopt(run: Run, best: Rooted, searched: bool) -> None:
    run.record(ArcsFound(best, searched))
    run.buy(best.arcs)
    if not run.problem.directed:
        run.record(EdgesBought(best, searched))
    root, network = best.root, run.network
    others = [v for v in range(network.n) if v != root]
    run.record(RootServed(root, max(others, key=lambda v: (not network.has(root, v), run.problem.cost[root, v]))))


def add_root(run: Run, root: int, k: int, *, inward: bool = False) -> None:
    """Add, in one step, the cheapest subgraph that is k-outconnected from the root (or k-inconnected to it)."""
    problem = run.problem
    best = cheapest_arcs(problem.cost.T if inward else problem.cost, root, k)
    run.prove(best.cost if problem.directed else best.cost / 2)
    run.record(RootAdded(root, k, inward, best.cost, run.buy(_turned(best.arcs, inward))))


def eocsa(run: Run, attached: NodeSet, *, inward: bool = False) -> None:
    """Join a new root to k nodes for free, buy a k-outconnected subgraph from it, and remove the root again.

    Those k nodes then meet every tight set below level k (Lemmas 2.3 and 4.3).
    """
    problem, n = run.problem, run.problem.n
    cost = np.full((n + 1, n + 1), np.inf)
    cost[:n, :n] = problem.cost.T if inward else problem.cost
    cost[n, sorted(attached)] = 0.0
    best = cheapest_arcs(cost, n, problem.k)
    run.prove(best.cost if problem.directed else best.cost / 2)
    arcs = _turned((arc for arc in best.arcs if n not in arc), inward)
    run.record(ExternalAdded(attached, inward))
    run.record(ExternalArcs(attached, inward, arcs, best.cost))
    run.record(ExternalRemoved(attached, inward, arcs, best.cost, run.buy(arcs)))


def _turned(arcs: Iterable[Edge], turn: bool) -> tuple[Edge, ...]:
    return tuple(sorted((v, u) if turn else (u, v) for u, v in arcs))
