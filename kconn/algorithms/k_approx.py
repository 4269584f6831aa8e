"""The k-approximation for undirected graphs with any costs (§3.1, first paragraph)."""

from kconn.algorithms.phases.cores import CORES, COVER, root_cover, show_cores
from kconn.algorithms.phases.forest import FOREST, critical_forest
from kconn.algorithms.phases.replacement import REPLACEMENT, replace_by_paths
from kconn.algorithms.phases.rooted import OUTCONNECTED, ocsa
from kconn.algorithms.run import Run
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

PHASES = (OUTCONNECTED, CORES, COVER, FOREST, REPLACEMENT)


def budget(problem: Problem) -> list[Share]:
    """For k = 1 the best root gives a minimum spanning tree, so the first line is 1."""
    return [Share(OUTCONNECTED, min(2, problem.k)), Share(REPLACEMENT, max(problem.k - 2, 0))]


def build(run: Run) -> None:
    k = run.problem.k
    root, around = ocsa(run)

    run.begin(CORES)
    cores = show_cores(run, Marks(roots=frozenset({root})))
    if not cores:
        run.idle(*PHASES[1:])
        return

    run.begin(COVER)
    cover = root_cover(run, root, around, cores)

    run.begin(FOREST)
    forest = critical_forest(run, Marks(cover=cover), k)
    ensure(len(forest) <= k - 2, "the forest has at most k − 2 edges")

    run.begin(REPLACEMENT, share=1)
    replace_by_paths(run, forest, k)
