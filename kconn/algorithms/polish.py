"""Our own last phase, not the paper's: drop edges that are not critical, then make exchanges that save money."""

from kconn.algorithms.exchanges import DEPTH, Exchanges, broken
from kconn.algorithms.run import Run
from kconn.model.basics import Edge
from kconn.model.problem import Problem
from kconn.model.progress import report
from kconn.model.steps import Event, Share

POLISH = "Polish (ours)"

# Work is counted and not timed, so that a run repeats exactly. A unit is one attempt of the search.
_WORK = 150_000
_WORK_PER_EDGE = 250
_STAGES = ((DEPTH, 1, 1), (DEPTH - 1, 1 / 8, 1 / 100), (DEPTH, 3 / 8, 1 / 100))
"""The depth of each stage, and the shares of the work that it and one of its edges may take."""


class SpareDropped(Event, kind="polish-drop"):
    gone: tuple[Edge, ...]


class Exchanged(SpareDropped, kind="polish-swap"):
    fresh: tuple[Edge, ...]


def polish(run: Run) -> None:
    run.budget.append(Share(POLISH, 0))
    run.begin(POLISH, share=len(run.budget) - 1)
    run.record(SpareDropped(run.sell(spare_edges(run.problem, run.edges))))
    search, work = Exchanges(run.problem, run.network), allowance(len(run.edges))
    for depth, share, edge_share in _STAGES:
        if _descend(run, search, depth, int(share * work), int(edge_share * work)) and edge_share == 1:
            break  # the full search came to its end, so the shorter ones would find nothing


def allowance(edges: int) -> int:
    """The work that the full search may do on a network of so many edges. The shorter ones get half as much."""
    return _WORK + _WORK_PER_EDGE * edges


def _descend(run: Run, search: Exchanges, depth: int, work: int, edge_work: int) -> bool:
    """Try the edges, dearest first, until none leads to an exchange. False if the work runs out before that."""
    stop = search.work + work
    fruitless: set[Edge] = set()  # since the last exchange
    while run.cost > run.lower_bound and run.edges - run.problem.base - fruitless:
        queue = _dearest_first(run.problem, run.edges)
        for place, edge in enumerate(queue):
            if edge in fruitless or edge not in run.edges:
                continue
            report(place / len(queue), "Polishing")
            if found := search.from_edge(edge, depth, min(edge_work, stop - search.work)):
                run.record(Exchanged(run.sell(found[0]), run.buy(found[1])))
                search.restart(run.network)
                fruitless.clear()
            else:
                fruitless.add(edge)
            if search.work >= stop:
                return False
    return True


def spare_edges(problem: Problem, edges: frozenset[Edge], among: frozenset[Edge] | None = None) -> list[Edge]:
    """Edges that can all go, chosen dearest first; only those ``among`` some, if given."""
    network, spare = problem.network(edges), []
    for edge in _dearest_first(problem, edges if among is None else among):
        if network.into[edge[1]].bit_count() <= problem.k and edge[1] != problem.root:
            continue
        smaller = network.changed(remove=[edge])
        if not broken(problem, smaller, [edge]):
            network = smaller
            spare.append(edge)
    return spare


def _dearest_first(problem: Problem, edges: frozenset[Edge]) -> list[Edge]:
    return sorted(edges - problem.base, key=lambda edge: (-problem.cost[edge], edge))
