"""The earlier (2 + 2(k − 1)/n)-approximation for metric costs (§4.1): it buys the whole clique on the cover."""

from kconn.algorithms.phases.cores import CORES, show_cores, show_cover
from kconn.algorithms.phases.forest import clique
from kconn.algorithms.phases.rooted import OUTCONNECTED, eocsa
from kconn.algorithms.phases.stars import STAR, cheapest_star
from kconn.algorithms.polish import spare_edges
from kconn.algorithms.run import Run
from kconn.model.problem import Problem
from kconn.model.steps import Marks, Share

CLIQUE = "Clique"
PHASES = (STAR, OUTCONNECTED, CORES, CLIQUE)


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(CLIQUE, 2 * (problem.k - 1) / problem.n)]


def build(run: Run) -> None:
    k = run.problem.k
    cover = cheapest_star(run, leaves=k - 1)

    run.begin(OUTCONNECTED)
    eocsa(run, cover)

    run.begin(CORES)
    if cores := show_cores(run, Marks(cover=cover)):
        show_cover(run, cores, cover)
    else:
        run.idle(CORES)

    run.begin(CLIQUE, share=1)
    edges = clique(run, Marks(cover=cover), k)
    run.step("clique-bought", Marks(cover=cover, fresh=run.buy(edges)))

    # For comparison only: what the paper's extra phase would have kept.
    if spare := tuple(spare_edges(run.problem, run.edges, among=frozenset(edges))):
        kept = tuple(edge for edge in edges if edge not in spare)
        run.step("clique-waste", Marks(cover=cover, fresh=kept, stressed=spare))
