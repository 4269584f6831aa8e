"""One root (§1): optimal in a digraph (Frank and Tardos), within 2·opt in a graph (Khuller and Raghavachari)."""

from kconn.algorithms.phases.rooted import OUTCONNECTED, ArcsFound, EdgesBought, RootServed, from_root
from kconn.algorithms.run import Part, Run
from kconn.model.problem import Problem
from kconn.model.steps import Share

OUTLINE = (Part(OUTCONNECTED, ArcsFound), Part(OUTCONNECTED, EdgesBought, RootServed))


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, 1 if problem.directed else 2)]


def build(run: Run) -> None:
    assert run.problem.root is not None
    from_root(run, run.problem.root)
