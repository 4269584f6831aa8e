"""The earlier 2q-approximation (§1): serve each of the q nodes with a requirement on its own."""

from kconn.algorithms.phases.rooted import RootAdded, RootsPicked, add_root
from kconn.algorithms.run import Part, Run
from kconn.algorithms.union import ROOTS, UNION
from kconn.model.problem import Problem
from kconn.model.steps import Share

OUTLINE = (Part(ROOTS, RootsPicked), Part(UNION, RootAdded))


def budget(problem: Problem) -> list[Share]:
    return [Share(UNION, 2 * sum(need > 0 for need in problem.demands))]


def build(run: Run) -> None:
    needs = {node: need for node, need in enumerate(run.problem.demands) if need}
    run.record(RootsPicked(frozenset(needs)))
    run.begin(UNION)
    for root in sorted(needs, key=lambda node: -needs[node]):
        add_root(run, root, needs[root])
