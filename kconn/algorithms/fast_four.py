"""The 3-approximation for k = 4 that needs a single root (§6)."""

from functools import cache
from itertools import combinations

from kconn.algorithms.phases.rooted import EOCSA, OUTCONNECTED, eocsa
from kconn.algorithms.run import Part, Run
from kconn.connectivity.cuts import weakest_cut
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.lp.degree import min_degree_subgraph
from kconn.model.basics import NodeSet, Path
from kconn.model.errors import ensure
from kconn.model.network import Network, Split
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share

DEGREE = "Minimum degree 4"
FOUR = "Four linked nodes"


class MinDegree(Event, kind="min-degree"):
    """The cheapest subgraph of minimum degree 4 was bought."""


class DegreeNotEnough(Event, kind="degree-not-enough"):
    split: Split


class FourFound(Event, kind="four"):
    four: NodeSet


class FourPaths(FourFound, kind="four-paths"):
    place: int
    paths: tuple[Path, ...]


OUTLINE = (Part(DEGREE, MinDegree, DegreeNotEnough), Part(FOUR, FourFound, FourPaths), Part(OUTCONNECTED, *EOCSA))


def budget(problem: Problem) -> list[Share]:
    return [Share(DEGREE, 1), Share(OUTCONNECTED, 2)]


def build(run: Run) -> None:
    run.buy(min_degree_subgraph(run.problem.cost, 4))
    run.prove(run.cost)
    network = run.network
    run.record(MinDegree())
    split = weakest_cut(network)
    if split and len(split.boundary) < 4:
        run.record(DegreeNotEnough(split))

    run.begin(FOUR)
    four = linked_four(network)
    ensure(four, "a graph of minimum degree 4 has four nodes that are pairwise 4-connected (Mader)")
    run.record(FourFound(four))
    for place, pair in enumerate(combinations(sorted(four), 2), 1):
        run.record(FourPaths(four, place, short_paths(network, *pair, 4)))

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
