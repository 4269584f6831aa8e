"""The 3-approximation for k = 4 that needs a single root (§6)."""

from functools import cache
from itertools import combinations

from kconn.algorithms.phases.rooted import OUTCONNECTED, eocsa
from kconn.algorithms.run import Run
from kconn.connectivity.cuts import weakest_cut
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.lp.degree import min_degree_subgraph
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

DEGREE = "Minimum degree 4"
FOUR = "Four linked nodes"
PHASES = (DEGREE, FOUR, OUTCONNECTED)


def budget(problem: Problem) -> list[Share]:
    return [Share(DEGREE, 1), Share(OUTCONNECTED, 2)]


def build(run: Run) -> None:
    run.buy(min_degree_subgraph(run.problem.cost, 4))
    run.prove(run.cost)
    network = run.network
    run.step("min-degree", Marks(node_notes=tuple((v, str(len(network.neighbours(v)))) for v in range(network.n))))
    split = weakest_cut(network)
    if split and len(split.boundary) < 4:
        run.step("degree-not-enough", Marks(split=split))

    run.begin(FOUR)
    four = linked_four(network)
    ensure(four, "a graph of minimum degree 4 has four nodes that are pairwise 4-connected (Mader)")
    run.step("four", Marks(cover=four))
    for place, pair in enumerate(combinations(sorted(four), 2), 1):
        run.step("four-paths", Marks(cover=four, paths=short_paths(network, *pair, 4)), edge=pair, place=place)

    run.begin(OUTCONNECTED, share=1)
    eocsa(run, four)


def linked_four(network: Network) -> NodeSet:
    """Four nodes with four disjoint paths between every two: a node and a triangle among its partners."""

    @cache
    def linked(u: int, v: int) -> bool:
        return Flow(network, u, v, 4).value == 4

    for s in range(network.n):
        partners = [t for t in range(s + 1, network.n) if linked(s, t)]
        for triple in combinations(partners, 3):
            if all(linked(u, v) for u, v in combinations(triple, 2)):
                return frozenset({s, *triple})
    return frozenset()
