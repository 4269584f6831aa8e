"""The (2 + (k − 1)/n)-approximation for metric costs (§4.1)."""

from kconn.algorithms.phases.cores import CORES, FIND, ExternalCover, Guards, show_cores, show_cover
from kconn.algorithms.phases.forest import FOREST, TESTS, CliqueWished, ForestBought, critical_forest
from kconn.algorithms.phases.rooted import EOCSA, OUTCONNECTED, eocsa
from kconn.algorithms.phases.stars import STAR, StarCover, StarFound, cheapest_star
from kconn.algorithms.run import Idle, Part, Run
from kconn.model.problem import Problem
from kconn.model.steps import Share

OUTLINE = (
    Part(STAR, StarFound, StarCover),
    Part(OUTCONNECTED, *EOCSA),
    Part(CORES, *FIND.events, ExternalCover),
    Part(FOREST, CliqueWished, *TESTS, Idle),
    Part(FOREST, ForestBought),
)


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(FOREST, (problem.k - 1) / problem.n)]


def build(run: Run) -> None:
    k = run.problem.k
    cover = cheapest_star(run, leaves=k)

    run.begin(OUTCONNECTED)
    eocsa(run, cover)

    run.begin(CORES)
    cores = show_cores(run, Guards(cover=cover))
    if not cores:
        run.idle(CORES, FOREST)
        return
    show_cover(run, cores, cover)

    run.begin(FOREST, share=1)
    fresh = run.buy(critical_forest(run, Guards(cover=cover), k))
    run.record(ForestBought(Guards(cover=cover), fresh))
