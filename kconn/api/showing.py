"""From the caller's results, graphs and nodes to decks and pictures."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import pairwise
from numbers import Integral
from typing import Any

import networkx as nx

from kconn.api.graphs import position_of
from kconn.api.solving import Result, solution_of
from kconn.drawing.compose import compose
from kconn.drawing.layout import HEIGHT, WIDTH, layout_of
from kconn.drawing.marks import Marks
from kconn.drawing.palette import LIGHT
from kconn.drawing.picture import Picture
from kconn.model.errors import InputError
from kconn.model.problem import Problem, make_problem, number_of, numbered
from kconn.slides.export import Selection
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.tracks import Trail, trail_in
from kconn.teaching.yardstick import yardstick

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

_yardstick = lru_cache(maxsize=8)(yardstick)  # it can take seconds, and a notebook draws step after step


def walkthrough_of(result: Result) -> Walkthrough:
    solution = solution_of(result)
    return Walkthrough(_laid_out(solution.problem, result.graph), solution, _yardstick(solution.problem))


def _laid_out(problem: Problem, described: nx.Graph) -> nx.Graph:
    """The problem's edges, with the title and the positions that the caller's graph gives."""
    graph, nodes = nx.DiGraph() if problem.directed else nx.Graph(), problem.nodes
    graph.graph.update({key: str(value) for key in ("name", "credit") if (value := described.graph.get(key))})
    graph.graph["geographic"] = described.graph.get("geographic")
    graph.add_nodes_from((node, {"pos": position_of(described.nodes.get(node, {}))}) for node in nodes)
    graph.add_weighted_edges_from((nodes[u], nodes[v], problem.cost[u, v]) for u, v in problem.edges)
    return graph


def place_in(steps: int, step: int | None, why: int | str | None, how: int | str | None) -> tuple[int, Trail]:
    step = steps if step is None else step
    if isinstance(step, bool) or not isinstance(step, Integral) or not 1 <= step <= steps:
        raise InputError(f"There is no step {step!r}: there are steps 1 to {steps}.")
    given = {kind: str(value) for kind, value in (("why", why), ("how", how)) if value is not None}
    if len(given) > 1:
        raise InputError("Give why or how, not both. The How of a Why's third slide is why='3.h1'.")
    try:
        return int(step) - 1, trail_in(given)
    except InputError:
        ((kind, value),) = given.items()
        raise InputError(f"{kind} must be a slide's number from 1, such as 3 or 3.w2, not {value[:20]!r}.") from None


def step_picture(result: Result, step: int | None, why: int | str | None, how: int | str | None) -> Picture:
    place = place_in(len(result.steps), step, why, how)
    return Selection(*place).picture(walkthrough_of(result))


def graph_picture(graph: nx.Graph, sets: Any, cover: Any, paths: Any) -> Picture:
    index = numbered(graph)
    if not index:
        raise InputError("The graph has no nodes, so there is nothing to draw.")

    def places(nodes: Any, what: str) -> tuple[int, ...]:
        return tuple(number_of(node, index, what) for node in _items(nodes, what))

    priced = all(weight is not None for *_, weight in graph.edges(data="weight"))
    problem = make_problem(graph, 1, weight="weight" if priced else None)
    family = tuple(frozenset(places(nodes, "Each of sets")) for nodes in _items(sets, "sets"))
    ways = tuple(places(path, "Each of paths") for path in _items(paths, "paths"))
    for way in ways:
        if len(set(way)) < max(len(way), 2):
            raise InputError(f"A path needs two or more nodes, none twice, unlike {[problem.nodes[v] for v in way]}.")
        for u, v in pairwise(way):
            if not problem.whole.has(u, v):
                raise InputError(f"A path goes from {problem.nodes[u]!r} to {problem.nodes[v]!r}, but no edge does.")
    names = tuple(f"X{place + 1}".translate(_SUBSCRIPTS) for place in range(len(family)))
    marks = Marks(sets=family, set_names=names, cover=frozenset(places(cover, "cover")), paths=ways, prices=False)
    return compose(problem, frozenset(problem.edges), marks, layout_of(_laid_out(problem, graph)))


def _items(value: Any, what: str) -> list[Any]:
    if isinstance(value, str) or not isinstance(value, Iterable | None):
        raise InputError(f"{what} must be a list or a set, not {value!r}.")
    return [] if value is None else list(value)


def _plotly(picture: Picture) -> Any:
    from plotly.graph_objects import Figure

    from kconn.drawing.plotly_view import plotly_figure

    return Figure(plotly_figure(picture, LIGHT)).update_layout(width=WIDTH, height=HEIGHT, template="none")


def _pyvis(picture: Picture) -> Any:
    from kconn.slides.export.network import PaintedNetwork

    return PaintedNetwork(picture)


RENDERERS: dict[str, Callable[[Picture], Any]] = {"plotly": _plotly, "pyvis": _pyvis}
