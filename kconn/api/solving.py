"""Solving, and its result."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any

import networkx as nx

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.algorithms.run import Options
from kconn.algorithms.solver import Solution, solve_problem
from kconn.model.errors import InputError
from kconn.model.problem import make_problem
from kconn.model.steps import Step

_POSED = "_posed"
_FOREVER = 1e9  # seconds
_ABOUT_THE_INPUT = ("k", "algorithm", "root", "notes")


@dataclass(frozen=True)
class Result:
    """A network that meets the requirement, and how it was found."""

    edges: tuple[tuple[Any, Any], ...]
    """Pairs of the caller's nodes, including the base."""
    cost: float
    """Of the edges that are not in the base."""
    algorithm: str
    guarantee: float
    """``cost`` is at most this many times the optimum."""
    lower_bound: float
    """No network that meets the requirement costs less."""
    steps: tuple[Step, ...] = field(repr=False)
    graph: nx.Graph = field(repr=False, compare=False)
    """A new graph of all nodes and the chosen edges, with copies of their attributes. The base is marked ``built``."""

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no network is cheaper."""
        return self.cost <= self.lower_bound

    @property
    def gap(self) -> float:
        """The share of the cost that a better network could save at most."""
        return 0.0 if self.optimal else 1 - self.lower_bound / self.cost

    def _repr_html_(self) -> str | None:
        """In a notebook: the player."""
        from kconn.api.notebook import html_for

        return html_for(self) if _POSED in vars(self) else None


def solve(
    graph: nx.Graph,
    k: int | None = None,
    algorithm: str = "auto",
    *,
    weight: str | None = "weight",
    root: Hashable | None = None,
    base: Iterable[tuple[Any, ...]] | nx.Graph | None = None,
    requirements: Mapping[Any, int] | None = None,
    roots: str = "all",
    seed: int | None = None,
    polish: bool = False,
    time_limit: float | None = None,
) -> Result:
    """Choose cheap edges so that k internally disjoint paths lead from every node to every other.

    With ``root``, only paths from that node are needed. With ``requirements``, each node has its own k.
    Edges in ``base`` are built already and free. ``roots="random"`` tries a few roots, drawn by ``seed``,
    instead of all. ``polish`` adds a local search. ``time_limit`` stops ``exact`` after so many seconds.

    >>> result = solve(nx.complete_graph(5), 2, "exact")
    >>> result.cost, result.optimal
    (5.0, True)
    """
    problem = make_problem(graph, k, weight=weight, root=root, base=base, requirements=requirements)
    solution = solve_problem(problem, algorithm, options_of(roots, seed, polish, time_limit))
    return result_of(solution, graph, weight)


def options_of(roots: str, seed: int | None, polish: bool, time_limit: float | None) -> Options:
    if not isinstance(roots, str) or roots not in ("all", "random"):
        raise InputError(f"roots must be 'all' or 'random', not {roots!r}.")
    if seed is not None and not isinstance(seed, Integral):
        raise InputError(f"seed must be a whole number, not {seed!r}.")
    if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
        raise InputError(f"time_limit must be a number of seconds, 0 or more, not {time_limit!r}.")
    limit = None if time_limit is None or time_limit > _FOREVER else float(time_limit)
    return Options(roots == "random", int(seed or 0), bool(polish), limit)


def result_of(solution: Solution, graph: nx.Graph, weight: str | None = "weight") -> Result:
    nodes, ordered = solution.problem.nodes, sorted(solution.edges)
    edges = tuple((nodes[u], nodes[v]) for u, v in ordered)
    chosen = nx.DiGraph() if graph.is_directed() else nx.Graph()
    chosen.graph.update((key, value) for key, value in graph.graph.items() if key not in _ABOUT_THE_INPUT)
    chosen.add_nodes_from((node, dict(data)) for node, data in graph.nodes(data=True))
    for edge, (u, v) in zip(ordered, edges, strict=True):
        data = graph.get_edge_data(u, v, default={})
        if graph.is_multigraph():
            priced = [parallel for parallel in data.values() if parallel.get(weight) is not None]
            data = min(priced, key=lambda parallel: parallel[weight], default=next(iter(data.values()), {}))
        if edge in solution.problem.base:
            data = {**data, "built": True, **({weight: 0} if weight and data.get(weight) is None else {})}
        chosen.add_edges_from([(u, v, dict(data))])
    name = solution.algorithm.name
    result = Result(edges, solution.cost, name, solution.guarantee, solution.lower_bound, solution.steps, chosen)
    vars(result)[_POSED] = solution.problem, solution.options  # no field, since the fields are public
    return result


def solution_of(result: Result) -> Solution:
    if not isinstance(result, Result) or _POSED not in vars(result):
        raise InputError(f"This needs a Result as kconn.solve returned it, not this {type(result).__name__}.")
    problem, options = vars(result)[_POSED]
    figures = result.cost, result.guarantee, result.lower_bound
    return Solution(problem, ALGORITHMS[result.algorithm], options, result.steps[-1].edges, *figures, result.steps)
