"""Nodes, sets and edges of a problem, in words."""

from collections.abc import Iterable
from functools import cached_property

from kconn.model.basics import Edge
from kconn.model.problem import Problem
from kconn.model.text import listed, number


class Words:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    def name(self, node: int) -> str:
        return str(self.problem.nodes[node])

    @cached_property
    def math(self) -> "Words":
        """The same words for a formula, in which a name must not be taken for a symbol."""
        return _InFormula(self.problem)

    def nodes(self, nodes: Iterable[int]) -> str:
        return listed([self.name(node) for node in sorted(nodes)], 8) or "no node"

    def braces(self, nodes: Iterable[int]) -> str:
        nodes = sorted(nodes)
        names = [self.name(node) for node in nodes]
        shown = (
            names
            if len(names) <= 8 or len("".join(str(self.problem.nodes[v]) for v in nodes)) <= 14
            else [*names[:5], f"… {len(names) - 5} more"]
        )
        return "{" + ", ".join(shown) + "}" if names else "∅"

    def edge(self, edge: Edge) -> str:
        return ("→" if self.problem.directed else "–").join(map(self.name, edge))

    def edges(self, edges: Iterable[Edge]) -> str:
        return listed([self.edge(edge) for edge in edges], 6) or "no edge"

    def price(self, edges: Iterable[Edge]) -> str:
        return number(self.problem.price(edges))


class _InFormula(Words):
    def name(self, node: int) -> str:
        return literal(super().name(node))


def literal(text: str) -> str:
    """Put text between Unicode's invisible isolates. A formula shows what stands between those as it is."""
    return "\u2068" + text.replace("\u2068", "").replace("\u2069", "") + "\u2069"


def verb(amount: int, one: str, many: str) -> str:
    return one if amount == 1 else many
