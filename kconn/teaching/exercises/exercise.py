"""An exercise: a network, and a question about it."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import networkx as nx

from kconn.drawing.layout import Layout, layout_of
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.lazy import lazy
from kconn.model.problem import Problem
from kconn.teaching.questions import Answer, Question


@dataclass(frozen=True, eq=False)
class Exercise:
    graph: nx.Graph
    problem: Problem
    edges: frozenset[Edge]
    question: Question
    role: Literal["chosen", "failed", "cover"] = "chosen"
    """How the nodes of an answer are drawn."""
    single: bool = False
    """Whether an answer is one edge, so that a click replaces it."""

    @lazy
    def layout(self) -> Layout:
        return layout_of(self.graph)

    def answering(self, answer: Answer) -> Marks:
        """The picture of an answer that is not checked yet."""
        marks, edges = self.question.marks, tuple(sorted(answer.edges))
        marks = (
            replace(marks, fresh=edges)
            if marks.offers
            else replace(marks, tested=marks.tested + edges)
            if marks.wished
            else replace(marks, stressed=edges)
        )
        nodes: dict[str, Any] = {self.role: getattr(marks, self.role) | answer.nodes}
        return replace(marks, **nodes)
