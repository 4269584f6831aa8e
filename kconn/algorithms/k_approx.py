"""The k-approximation for undirected graphs with any costs (§3.1, first paragraph)."""

from kconn.algorithms.phases.cores import CORES, COVER, FIND, CoverChosen, Guards, Neighbours, root_cover, show_cores
from kconn.algorithms.phases.forest import FOREST, TESTS, CliqueWished, critical_forest
from kconn.algorithms.phases.replacement import REPLACE, REPLACEMENT, replace_by_paths
from kconn.algorithms.phases.rooted import OCSA, OUTCONNECTED, ocsa
from kconn.algorithms.run import Idle, Part, Run
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Share

OUTLINE = (
    OCSA,
    FIND,
    Part(COVER, Neighbours, CoverChosen, Idle),
    Part(FOREST, CliqueWished),
    Part(FOREST, *TESTS, Idle),
    REPLACE,
)


def budget(problem: Problem) -> list[Share]:
    """For k = 1 the best root gives a minimum spanning tree, so the first line is 1."""
    return [Share(OUTCONNECTED, min(2, problem.k)), Share(REPLACEMENT, max(problem.k - 2, 0))]


def build(run: Run) -> None:
    k = run.problem.k
    root, around = ocsa(run)

    run.begin(CORES)
    cores = show_cores(run, Guards(frozenset({root})))
    if not cores:
        run.idle(CORES, COVER, FOREST, REPLACEMENT)
        return

    run.begin(COVER)
    cover = root_cover(run, root, around, cores)

    run.begin(FOREST)
    forest = critical_forest(run, Guards(cover=cover), k)
    ensure(len(forest) <= k - 2, "the forest has at most k − 2 edges")

    run.begin(REPLACEMENT, share=1)
    replace_by_paths(run, forest, k)
