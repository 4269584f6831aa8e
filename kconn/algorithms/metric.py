"""The (2 + (k − 1)/n)-approximation for metric costs (§4.1)."""

from kconn.algorithms.phases.cores import CORES, show_cores, show_cover
from kconn.algorithms.phases.forest import FOREST, critical_forest
from kconn.algorithms.phases.rooted import OUTCONNECTED, eocsa
from kconn.algorithms.phases.stars import STAR, cheapest_star
from kconn.algorithms.run import Run
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

PHASES = (STAR, OUTCONNECTED, CORES, FOREST)


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(FOREST, (problem.k - 1) / problem.n)]


def build(run: Run) -> None:
    k = run.problem.k
    cover = cheapest_star(run, leaves=k)

    run.begin(OUTCONNECTED)
    eocsa(run, cover)

    run.begin(CORES)
    cores = show_cores(run, Marks(cover=cover))
    if not cores:
        run.idle(CORES, FOREST)
        return
    show_cover(run, cores, cover)

    run.begin(FOREST, share=1)
    fresh = run.buy(critical_forest(run, Marks(cover=cover), k))
    run.step("forest-bought", Marks(cover=cover, fresh=fresh))
