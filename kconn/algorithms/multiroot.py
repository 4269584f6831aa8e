"""The (2 + ⌊(k − 1)/2⌋/k)-approximation for metric costs and requirements up to 7 (§7)."""

from itertools import combinations, permutations

from kconn.algorithms.phases.cores import CORES, show_cores
from kconn.algorithms.phases.pairs import few_pairs
from kconn.algorithms.phases.rooted import OUTCONNECTED, from_root
from kconn.algorithms.run import Run
from kconn.connectivity.cuts import cut_below, short_flow
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

ROOT_EDGES = "Root edges"
SPLITTING = "Splitting off"
LAST = "Last edges"
PHASES = (OUTCONNECTED, ROOT_EDGES, SPLITTING, CORES, LAST)

Exchange = tuple[list[Edge], Edge]
"""Root edges to give up, and the edge that takes their place."""


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(LAST, (problem.k - 1) // 2 / problem.k)]


def build(run: Run) -> None:
    problem, k = run.problem, run.problem.k
    root = problem.demands.index(k)
    roots = frozenset({root})
    from_root(run, root)

    def degree() -> int:
        return len(run.network.neighbours(root))

    run.begin(ROOT_EDGES)
    _drop_spare_root_edges(run, root)
    spokes = tuple(problem.edge(root, v) for v in sorted(run.network.neighbours(root)))
    run.step("root-edges", Marks(roots=roots, stressed=spokes), root=root)

    run.begin(SPLITTING)
    while degree() >= k + 2 and cut_below(run.network, k):
        around = sorted(run.network.neighbours(root))
        splits = [([(root, u), (root, v)], (u, v)) for u, v in combinations(around, 2)]
        _exchange(run, root, "split-off", splits, "two root edges can be split off (Theorem 7.1)")
        _drop_spare_root_edges(run, root)
    run.step("splitting-done", Marks(roots=roots), root=root, degree=degree(), done=not cut_below(run.network, k))

    run.begin(CORES)
    cores = show_cores(run, Marks(roots=roots))
    if not cores:
        run.idle(CORES, LAST)
        return

    run.begin(LAST, share=1)
    most = (k - 1) // 2
    if degree() == k + 1 and k in (5, 7):
        shifts = [([(root, x)], (x, y)) for x, y in permutations(sorted(run.network.neighbours(root)), 2)]
        _exchange(run, root, "shift", shifts, "a critical root edge can be moved to a neighbour (Lemma 7.2)")
        most -= 1
        cores = show_cores(run, Marks(roots=roots))
    if cores:
        pairs = few_pairs(run, root, run.network.neighbours(root), most, cores)
        run.step("pairs-bought", Marks(roots=roots, fresh=run.buy(pairs)))


def _drop_spare_root_edges(run: Run, root: int) -> None:
    problem = run.problem
    for node in sorted(run.network.neighbours(root), key=lambda v: (-problem.cost[root, v], v)):
        if not short_flow(run.network.changed(remove=[(root, node)]), root, problem.k):
            run.step("root-edge-dropped", Marks(roots=frozenset({root}), rejected=run.sell([(root, node)])))


def _exchange(run: Run, root: int, kind: str, options: list[Exchange], claim: str) -> None:
    """Make the cheapest of the exchanges that keeps the network k-outconnected from the root."""
    problem, network = run.problem, run.network
    options.sort(key=lambda option: problem.cost[option[1]] - problem.price(option[0]))
    valid = (o for o in options if not short_flow(network.changed(remove=o[0], add=[o[1]]), root, problem.k))
    found = next(valid, None)
    ensure(found, claim)
    assert found is not None
    marks = Marks(roots=frozenset({root}), rejected=run.sell(found[0]), fresh=run.buy([found[1]]))
    run.step(kind, marks, root=root, edge=found[1], degree=len(run.network.neighbours(root)))
