"""The (2 + ⌊(k − 1)/2⌋/k)-approximation for metric costs and requirements up to 7 (§7)."""

from itertools import combinations, permutations

from kconn.algorithms.phases.cores import CORES, FIND, Guards, show_cores
from kconn.algorithms.phases.pairs import CoreMended, PairsFound, few_pairs
from kconn.algorithms.phases.rooted import OUTCONNECTED, ArcsFound, EdgesBought, RootServed, from_root
from kconn.algorithms.run import Idle, Part, Run
from kconn.connectivity.cuts import cut_below, short_flow
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share

ROOT_EDGES = "Root edges"
SPLITTING = "Splitting off"
LAST = "Last edges"


class RootEdgeDropped(Event, kind="root-edge-dropped"):
    root: int
    gone: tuple[Edge, ...]


class RootEdges(Event, kind="root-edges"):
    root: int


class SplitOff(RootEdgeDropped, kind="split-off"):
    edge: Edge
    fresh: tuple[Edge, ...]
    """The new edge, unless the network had it already."""


class SplittingDone(Event, kind="splitting-done"):
    root: int
    connected: bool


class Shifted(SplitOff, kind="shift"):
    """A root edge was moved to another neighbour."""


class PairsBought(Event, kind="pairs-bought"):
    root: int
    fresh: tuple[Edge, ...]


OUTLINE = (
    Part(OUTCONNECTED, ArcsFound, EdgesBought, RootServed),
    Part(ROOT_EDGES, RootEdgeDropped, RootEdges),
    Part(SPLITTING, SplitOff, SplittingDone),
    FIND,
    Part(LAST, Shifted),
    Part(LAST, PairsFound, CoreMended, PairsBought, Idle),
)

Exchange = tuple[list[Edge], Edge]
"""Root edges to give up, and the edge that takes their place."""


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(LAST, (problem.k - 1) // 2 / problem.k)]


def build(run: Run) -> None:
    k = run.problem.k
    root = run.problem.demands.index(k)
    roots = frozenset({root})
    from_root(run, root)

    def degree() -> int:
        return len(run.network.neighbours(root))

    run.begin(ROOT_EDGES)
    _drop_spare_root_edges(run, root)
    run.record(RootEdges(root))

    run.begin(SPLITTING)
    while degree() >= k + 2 and cut_below(run.network, k):
        around = sorted(run.network.neighbours(root))
        splits = [([(root, u), (root, v)], (u, v)) for u, v in combinations(around, 2)]
        _exchange(run, root, SplitOff, splits, "two root edges can be split off (Theorem 7.1)")
        _drop_spare_root_edges(run, root)
    run.record(SplittingDone(root, not cut_below(run.network, k)))

    run.begin(CORES)
    cores = show_cores(run, Guards(roots))
    if not cores:
        run.idle(CORES, LAST)
        return

    run.begin(LAST, share=1)
    most = (k - 1) // 2
    if degree() == k + 1 and k in (5, 7):
        shifts = [([(root, x)], (x, y)) for x, y in permutations(sorted(run.network.neighbours(root)), 2)]
        _exchange(run, root, Shifted, shifts, "a critical root edge can be moved to a neighbour (Lemma 7.2)")
        most -= 1
        cores = show_cores(run, Guards(roots))
    if cores:
        pairs = few_pairs(run, root, run.network.neighbours(root), most, cores)
        run.record(PairsBought(root, run.buy(pairs)))


def _drop_spare_root_edges(run: Run, root: int) -> None:
    problem = run.problem
    for node in sorted(run.network.neighbours(root), key=lambda v: (-problem.cost[root, v], v)):
        if not short_flow(run.network.changed(remove=[(root, node)]), root, problem.k):
            run.record(RootEdgeDropped(root, run.sell([(root, node)])))


def _exchange(run: Run, root: int, event: type[SplitOff], options: list[Exchange], claim: str) -> None:
    """Make the cheapest of the exchanges that keeps the network k-outconnected from the root."""
    problem, network = run.problem, run.network
    options.sort(key=lambda option: problem.cost[option[1]] - problem.price(option[0]))
    valid = (o for o in options if not short_flow(network.changed(remove=o[0], add=[o[1]]), root, problem.k))
    found = next(valid, None)
    ensure(found, claim)
    assert found is not None
    run.record(event(root, run.sell(found[0]), found[1], run.buy([found[1]])))
