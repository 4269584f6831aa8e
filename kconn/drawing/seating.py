"""Seating the nodes of each part of a cut view in its box, so that edges are short and seldom cross."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from kconn.drawing.layout import Box, Layout, spread
from kconn.model.basics import NodeSet
from kconn.model.problem import Problem


@dataclass(frozen=True)
class Part:
    nodes: NodeSet
    box: Box
    form: str
    """A "column", "row" or "ring" of seats, or a "cloud", which keeps the shape that it has in the plain picture."""
    side: int = 0
    """Which way is outward from a column."""

    @property
    def middle(self) -> np.ndarray:
        return np.add(self.box[:2], self.box[2:]) / 2

    @property
    def size(self) -> np.ndarray:
        return np.subtract(self.box[2:], self.box[:2])


def seated(problem: Problem, layout: Layout, parts: Sequence[Part]) -> tuple[np.ndarray, float]:
    """Every node's place, and a radius at which they all fit."""
    xy, pull = layout.xy.copy(), _pull(problem, len(layout.xy))
    radius = round(min(layout.radius, *map(_largest_radius, parts)), 1)
    for part in parts:
        nodes = sorted(part.nodes, key=lambda node: layout.xy[node, int(part.form != "row")])
        xy[nodes] = part.middle if part.form == "cloud" else _seats(part)
    for part in parts:
        if part.form == "cloud":
            _turn(layout, xy, pull, part, radius)
    for part in [part for part in parts if part.form != "cloud"] * 3:
        _swap(xy, pull, sorted(part.nodes))
    return xy.round(1), radius


def _pull(problem: Problem, n: int) -> np.ndarray:
    """How likely each pair is to be joined in a picture: cheap edges are bought."""
    cost = np.minimum(problem.cost, problem.cost.T)
    rank = np.array([np.searchsorted(np.sort(row), row) for row in cost])
    pull = np.zeros((n, n))
    pull[: problem.n, : problem.n] = np.isfinite(cost) * 0.6 ** np.maximum(rank + 1 - problem.k, 0)
    return np.maximum(pull, pull.T)


def _seats(part: Part) -> np.ndarray:
    count = len(part.nodes)
    if part.form == "ring":
        turns = np.arange(count) * 2 * np.pi / count + (-2.3 if count == 2 else 0.2 - np.pi / 2)
        reach = np.minimum(part.size * min(0.18 + 0.03 * count, 0.36), (140, 160)) * (count > 1)
        return part.middle + reach * np.column_stack([np.cos(turns), np.sin(turns)])
    axis = int(part.form == "column")
    steps = (np.arange(count) - (count - 1) / 2) * min(part.size[axis] / count, 115)
    return part.middle + np.outer(steps, np.eye(2)[axis])


def _largest_radius(part: Part) -> float:
    if part.form == "cloud":
        return min(math.sqrt(part.size.prod() / len(part.nodes)) / 4.2, part.size.min() / 6)
    seats = _seats(part)
    apart = np.hypot(*np.diff(seats, axis=0, append=seats[:1]).T).min() if len(seats) > 1 else math.inf
    return min(apart / 2.85, (part.size / 2 - abs(seats - part.middle)).min() / 1.35)


def _turn(layout: Layout, xy: np.ndarray, pull: np.ndarray, part: Part, radius: float) -> None:
    """Stretch a cloud over its box, mirrored so that its edges to the other parts are shortest."""
    nodes = sorted(part.nodes)
    own = layout.xy[nodes]
    ranks = own.argsort(axis=0, kind="stable").argsort(axis=0) / (len(nodes) - 1)
    even = ((own - own.min(axis=0)) / np.maximum(np.ptp(own, axis=0), 1) + ranks) / 2 - 0.5

    def length(places: np.ndarray) -> float:
        xy[nodes] = places
        return float((pull[nodes] * np.linalg.norm(places[:, None] - xy, axis=2)).sum())

    room = part.size - 4 * radius - 16
    turned = (part.middle + even[:, ::order] * flip * room for order in (1, -1) for flip in product((1, -1), repeat=2))
    xy[nodes] = spread(min(turned, key=length), radius, part.box)


def _swap(xy: np.ndarray, pull: np.ndarray, nodes: list[int]) -> None:
    """Let two nodes change seats while that shortens the edges, by the sum of squares."""
    for _ in range(3 * len(nodes)):
        squares = ((xy[nodes, None] - xy) ** 2).sum(axis=2)
        cost = pull[nodes] @ squares.T  # of each node in each seat
        now = cost.diagonal()
        gain = now[:, None] + now - cost - cost.T - 2 * pull[np.ix_(nodes, nodes)] * squares[:, nodes]
        first, second = np.unravel_index(gain.argmax(), gain.shape)
        if gain[first, second] < 1:
            return
        xy[[nodes[first], nodes[second]]] = xy[[nodes[second], nodes[first]]]
