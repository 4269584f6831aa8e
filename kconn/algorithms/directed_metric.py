"""The (2 + k/n)-approximation for digraphs with metric costs (§4.2).

The paper's two stars are swapped here. F runs from R⁻ to R⁺ and is priced by detours u → centre → v, so R⁻
has to come from the star *into* the centre, and R⁺ from the star *out of* it.
"""

from kconn.algorithms.phases.cores import CORES, COVER, FIND, ExternalCover, Guards, show_cores, show_cover
from kconn.algorithms.phases.forest import TESTS, CliqueWished, ForestBought, critical_forest
from kconn.algorithms.phases.rooted import EOCSA, eocsa
from kconn.algorithms.phases.stars import nearest, star_costs
from kconn.algorithms.run import Idle, Part, Run
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share

STARS = "Two stars"
ROOTED = "Out and in"
CRITICAL = "Critical arcs"


class StarsFound(Event, kind="stars"):
    centre: int
    tails: tuple[int, ...]
    heads: tuple[int, ...]


class StarsCover(StarsFound, kind="stars-cover"):
    guards: Guards


OUTLINE = (
    Part(STARS, StarsFound, StarsCover),
    Part(ROOTED, *EOCSA),
    FIND,
    Part(COVER, ExternalCover, Idle),
    Part(CRITICAL, CliqueWished, *TESTS, Idle),
    Part(CRITICAL, ForestBought),
)


def budget(problem: Problem) -> list[Share]:
    return [Share(ROOTED, 2), Share(CRITICAL, problem.k / problem.n)]


def build(run: Run) -> None:
    cost, k = run.problem.cost, run.problem.k
    centre = int((star_costs(cost, k) + star_costs(cost.T, k)).argmin())
    tails, heads = nearest(cost.T, centre, k), nearest(cost, centre, k)
    minus, plus = frozenset({centre, *tails[:-1]}), frozenset({centre, *heads[:-1]})
    cover = Guards(cover=minus, cover_plus=plus)
    run.record(StarsFound(centre, tails, heads))
    run.record(StarsCover(centre, tails, heads, cover))

    run.begin(ROOTED)
    eocsa(run, plus)
    eocsa(run, minus, inward=True)

    run.begin(CORES)
    cores = show_cores(run, cover)
    if not cores:
        run.idle(CORES, COVER, CRITICAL)
        return
    reversed_cores = show_cores(run, cover, reverse=True)

    run.begin(COVER)
    show_cover(run, cores, minus)
    show_cover(run, reversed_cores, plus, reverse=True)

    run.begin(CRITICAL, share=1)
    run.record(ForestBought(cover, run.buy(critical_forest(run, cover, k))))
