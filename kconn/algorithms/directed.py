"""The (k + 1)-approximation for digraphs with any costs (§3.2)."""

from kconn.algorithms.phases.cores import CORES, FIND, Guards, show_cores
from kconn.algorithms.phases.rooted import EOCSA, RootAdded, RootsPicked, add_root, eocsa
from kconn.algorithms.run import Part, Run
from kconn.connectivity.covers import missed
from kconn.model.errors import ensure
from kconn.model.problem import Problem
from kconn.model.steps import Share

OUTWARD = "Out of k roots"
INWARD = "Into an external root"
OUTLINE = (Part(OUTWARD, RootsPicked), Part(OUTWARD, RootAdded), FIND, Part(INWARD, *EOCSA))


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTWARD, problem.k), Share(INWARD, 1)]


def build(run: Run) -> None:
    k = run.problem.k
    roots = frozenset(range(k))
    run.record(RootsPicked(roots))
    for root in sorted(roots):
        add_root(run, root, k)

    run.begin(CORES)
    cores = show_cores(run, Guards(roots))
    ensure(len(missed(cores, roots)) == len(cores), "no tight set holds a root")
    if cores:
        show_cores(run, Guards(roots), reverse=True)
    else:
        run.idle(CORES)

    run.begin(INWARD, share=1)
    eocsa(run, roots, inward=True)
