"""The earlier (2 + 2(k − 1)/n)-approximation for metric costs (§4.1): it buys the whole clique on the cover."""

from kconn.algorithms.phases.cores import CORES, FIND, ExternalCover, Guards, show_cores, show_cover
from kconn.algorithms.phases.forest import clique
from kconn.algorithms.phases.rooted import EOCSA, OUTCONNECTED, eocsa
from kconn.algorithms.phases.stars import STAR, StarCover, StarFound, cheapest_star
from kconn.algorithms.polish import spare_edges
from kconn.algorithms.run import Part, Run
from kconn.model.basics import Edge, NodeSet
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share

CLIQUE = "Clique"


class CliqueBought(Event, kind="clique-bought"):
    cover: NodeSet
    fresh: tuple[Edge, ...]


class CliqueWaste(CliqueBought, kind="clique-waste"):
    spare: tuple[Edge, ...]


OUTLINE = (
    Part(STAR, StarFound, StarCover),
    Part(OUTCONNECTED, *EOCSA),
    Part(CORES, *FIND.events, ExternalCover),
    Part(CLIQUE, CliqueBought, CliqueWaste),
)


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 2), Share(CLIQUE, 2 * (problem.k - 1) / problem.n)]


def build(run: Run) -> None:
    k = run.problem.k
    cover = cheapest_star(run, leaves=k - 1)

    run.begin(OUTCONNECTED)
    eocsa(run, cover)

    run.begin(CORES)
    if cores := show_cores(run, Guards(cover=cover)):
        show_cover(run, cores, cover)
    else:
        run.idle(CORES)

    run.begin(CLIQUE, share=1)
    edges = clique(run, Guards(cover=cover), k)
    run.record(CliqueBought(cover, run.buy(edges)))

    # For comparison only: what the paper's extra phase would have kept.
    if spare := tuple(spare_edges(run.problem, run.edges, among=frozenset(edges))):
        run.record(CliqueWaste(cover, edges, spare))
