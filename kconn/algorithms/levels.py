"""Raising the connectivity one level at a time (§3.1, Theorems 3.5 and 3.7), on top of any base."""

from kconn.algorithms.phases.cores import CoreShown, Guards
from kconn.algorithms.phases.forest import FOREST, TESTS, CliqueWished, critical_forest
from kconn.algorithms.phases.replacement import REPLACE, REPLACEMENT, replace_by_paths
from kconn.algorithms.phases.rooted import OCSA, OUTCONNECTED, ocsa
from kconn.algorithms.run import Idle, Part, Run
from kconn.connectivity.covers import missed
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import cores, is_small
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share

SMALL_CORES = "Small cores"
REDUCING = "Reducing edges"


class SmallCores(Event, kind="small-cores"):
    root: int
    l: int
    small: tuple[NodeSet, ...]


class Level(Event):
    l: int
    wishes: tuple[Edge, ...]
    """The reducing edges of this level so far."""


class OnePerCore(Level, kind="one-per-core"):
    cover: NodeSet
    small: tuple[NodeSet, ...]
    missed: NodeSet | None


class Reducing(Level, kind="reducing"):
    edge: Edge
    inner: NodeSet
    large: NodeSet
    before: int
    after: int


class NoForest(Level, kind="no-forest"):
    """The reducing edges left no small core."""


OUTLINE = (
    OCSA,
    Part(SMALL_CORES, SmallCores, CoreShown, Idle),
    Part(REDUCING, OnePerCore, Idle),
    Part(REDUCING, Reducing),
    Part(FOREST, CliqueWished, *TESTS, NoForest, Idle),
    REPLACE,
)


def budget(problem: Problem) -> list[Share]:
    """Level l = k − j takes at most ⌊k/(j + 1)⌋ wishes of at most opt/j each. Highest level last."""
    k = problem.k
    depth = min(k - connectivity(problem.network(problem.base)), k // 2 - 1)
    raises = [Share(f"Level {k - j} → {k - j + 1}", k // (j + 1) / j) for j in range(depth, 0, -1)]
    return [Share(OUTCONNECTED, 2), *raises]


def build(run: Run) -> None:
    k = run.problem.k
    root, _ = ocsa(run)
    if connectivity(run.network) >= k:
        run.idle(SMALL_CORES, REDUCING, FOREST, REPLACEMENT)
    while (l := connectivity(run.network)) < k:
        ensure(k - l < len(run.budget), "the outconnected subgraph is (⌈k/2⌉ + 1)-connected")
        wishes = _wishes(run, root, l)
        run.begin(REPLACEMENT, share=len(run.budget) - (k - l))
        replace_by_paths(run, wishes, l + 1)
        ensure(connectivity(run.network) > l, "each round raises the connectivity")


def small_cores(network: Network, l: int) -> tuple[NodeSet, ...]:
    return tuple(core for core in cores(network, l).sets if is_small(network.n, l, core))


def _wishes(run: Run, root: int, l: int) -> tuple[Edge, ...]:
    """Corollary 3.4: no more edges than there are small cores make the network (l + 1)-connected."""
    problem, network = run.problem, run.network
    small = small_cores(network, l)
    most = len(small)
    ensure(most <= problem.k // (problem.k - l + 1), "there are at most ⌊k/(k − l + 1)⌋ small cores")
    run.begin(SMALL_CORES)
    run.record(SmallCores(root, l, small))
    for place, core in enumerate(small, 1):
        run.record(CoreShown(Guards(frozenset({root})), l, False, network.split(core), place, most))

    run.begin(REDUCING)
    wishes: tuple[Edge, ...] = ()
    while small:
        cover = frozenset(min(core) for core in small)
        large = next(iter(missed(cores(network, l).sets, cover)), None)
        run.record(OnePerCore(l, wishes, cover, small, large))
        if large is None:
            run.begin(FOREST)
            wishes += critical_forest(run, Guards(cover=cover), l + 1, wishes)
            break
        edge, inner = _reducing_edge(problem, network, small, large)
        network = network.changed(add=[edge])
        before, small = len(small), small_cores(network, l)
        ensure(len(small) < before, "the edge of Lemma 3.3 reduces the number of small cores")
        run.record(Reducing(l, wishes, edge, inner, large, before, len(small)))
        wishes += (edge,)
    else:
        run.begin(FOREST)
        run.record(NoForest(l, wishes))
    ensure(len(wishes) <= most, "a level takes no more edges than it has small cores")
    return wishes


def _reducing_edge(
    problem: Problem, network: Network, small: tuple[NodeSet, ...], large: NodeSet
) -> tuple[Edge, NodeSet]:
    """Lemma 3.3: any edge from an uncovered core T to a small core S inside T* will do. Take the cheapest."""
    beyond = network.split(large).rest
    inner = next((core for core in small if core <= beyond), frozenset())
    ensure(inner, "the far side of a large core holds a small core")
    joins = (problem.edge(s, t) for s in inner for t in large)
    return min(joins, key=lambda edge: (problem.cost[edge], edge)), inner
