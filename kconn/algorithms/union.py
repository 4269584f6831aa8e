"""The earlier 2k-approximation (§1): fewer than k failures spare one of k roots, so serve each root in full."""

from kconn.algorithms.phases.rooted import RootAdded, RootsPicked, add_root
from kconn.algorithms.run import Part, Run
from kconn.model.problem import Problem
from kconn.model.steps import Share

ROOTS = "Roots"
UNION = "Union"
OUTLINE = (Part(ROOTS, RootsPicked), Part(UNION, RootAdded))


def budget(problem: Problem) -> list[Share]:
    return [Share(UNION, 2 * problem.k)]


def build(run: Run) -> None:
    k = run.problem.k
    run.record(RootsPicked(frozenset(range(k))))
    run.begin(UNION)
    for root in range(k):
        add_root(run, root, k)
        if run.problem.directed:
            add_root(run, root, k, inward=True)
