"""What a student answered. It holds no score: a score is found by grading the answers again."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kconn.model.errors import InputError
from kconn.model.problem import Problem
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer
from kconn.teaching.slide import Slide

MAX_TRIES = 12


@dataclass(frozen=True)
class Try:
    """One answer to one question, with nodes by name."""

    nodes: tuple[str, ...] = ()
    edges: tuple[tuple[str, str], ...] = ()
    value: str = ""
    helped: bool = False
    """Whether the student asked to be shown an answer."""

    @classmethod
    def of(cls, answer: Answer, problem: Problem, helped: bool = False) -> "Try":
        names = [str(node) for node in problem.nodes]
        edges = tuple((names[u], names[v]) for u, v in sorted(answer.edges))
        return cls(tuple(names[node] for node in sorted(answer.nodes)), edges, answer.value, helped)

    def answer(self, problem: Problem) -> Answer:
        index = {str(node): place for place, node in enumerate(problem.nodes)}
        try:
            nodes = frozenset(index[name] for name in self.nodes)
            edges = frozenset(problem.edge(index[u], index[v]) for u, v in self.edges)
        except KeyError as error:
            raise InputError(f"An answer names {error.args[0][:30]!r}, which is no node of its graph.") from None
        if not edges.issubset(problem.edges):
            raise InputError("An answer names an edge that its graph does not have.")
        return Answer(nodes, self.value, edges)

    def verdict(self, slide: Slide) -> Verdict:
        assert slide.question
        return slide.question.grade(self.answer(slide.problem))


Tries = Mapping[str, tuple[Try, ...]]
"""A student's tries at each question, in order, by the question's key."""


def with_try(tries: Tries, key: str, new: Try) -> Tries:
    """Of very many tries, the first ones and the last are kept."""
    return {**tries, key: (*tries.get(key, ())[: MAX_TRIES - 1], new)}


def tries_to_json(tries: Tries) -> dict[str, Any]:
    """
    >>> tries_to_json({"1f-1": (Try(nodes=("A",)), Try(value="yes", helped=True))})
    {'1f-1': [{'nodes': ['A']}, {'value': 'yes', 'helped': True}]}
    """

    def record(one: Try) -> dict[str, Any]:
        edges = [list(edge) for edge in one.edges]
        parts = {"nodes": list(one.nodes), "edges": edges, "value": one.value, "helped": one.helped}
        return {name: part for name, part in parts.items() if part}

    return {key: [record(one) for one in own] for key, own in tries.items()}


def tries_from_json(data: object) -> Tries:
    if not isinstance(data, dict) or not all(isinstance(own, list) for own in data.values()):
        raise InputError("The answers are not a list of tries for each question.")
    return {key: tuple(map(_try, own)) for key, own in data.items() if own}


def _try(record: object) -> Try:
    def names(value: object) -> bool:
        return isinstance(value, list) and all(isinstance(name, str) for name in value)

    if isinstance(record, dict):
        nodes, edges = record.get("nodes", []), record.get("edges", [])
        value, helped = record.get("value", ""), record.get("helped", False)
        paired = isinstance(edges, list) and all(names(edge) and len(edge) == 2 for edge in edges)
        if names(nodes) and paired and isinstance(value, str) and isinstance(helped, bool):
            return Try(tuple(nodes), tuple(map(tuple, edges)), value, helped)
    raise InputError("One of the answers is damaged.")
