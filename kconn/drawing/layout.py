"""Where nodes stand on the canvas, whose y axis points down."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

import networkx as nx
import numpy as np

from kconn.model.basics import NodeSet
from kconn.model.progress import pulse

WIDTH, HEIGHT = 800.0, 520.0
SHORT = 3
"""Names up to this length fit inside their node."""

_MOST_REMEMBERED = 10_000
_SMALL_ZOOM = 1.6

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""
CANVAS: Box = (0.0, 0.0, WIDTH, HEIGHT)
T = TypeVar("T")


@dataclass(frozen=True)
class Frame:
    """The map between a graph's own coordinates and the canvas."""

    centre: Point = (0.0, 0.0)
    scale: Point = (1.0, -1.0)

    def to_canvas(self, points: np.ndarray) -> np.ndarray:
        return (points - self.centre) * self.scale + (WIDTH / 2, HEIGHT / 2)

    def from_canvas(self, point: Iterable[float]) -> Point:
        x, y = (np.array(list(point)) - (WIDTH / 2, HEIGHT / 2)) / self.scale + self.centre
        return float(f"{x:.8g}"), float(f"{y:.8g}")


@dataclass(frozen=True, eq=False)
class Layout:
    names: tuple[str, ...]
    xy: np.ndarray
    radius: float
    frame: Frame
    box: Box = CANVAS
    """Edges and labels stay within this."""
    zoom: float = 1.0
    """How much larger than usual type and lines are."""
    columns: tuple[tuple[NodeSet, int], ...] = ()
    """Nodes that stand in a column, and the side to which edges among them bow: -1 is left, 1 right, 0 either."""
    _known: dict = field(default_factory=dict, init=False, repr=False)

    def remembered(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Routes and outlines are worked out once, for all steps and visitors."""
        value = self._known.get(key)
        if value is None:
            if len(self._known) >= _MOST_REMEMBERED:
                self._known.clear()
            value = self._known[key] = compute()
        return value

    @cached_property
    def named_inside(self) -> bool:
        return all(len(name) <= SHORT for name in self.names)

    @cached_property
    def weight(self) -> float:
        """Lines thin out as the graph grows."""
        return min(max(5.5 / math.sqrt(len(self.names) or 1), 0.45), 1.0)

    def moved(self, places: Mapping[int, Point]) -> "Layout":
        xy = self.xy.copy()
        for node, place in places.items():
            xy[node] = place
        return replace(self, xy=spread(xy, self.radius, None))

    @cached_property
    def small(self) -> "Layout":
        """For a picture that is shown at about half its size: larger nodes and type."""
        radius = round(self.radius * (1.5 if self.named_inside else 1.25), 1)
        xy = spread(self.xy, radius * (1 if self.named_inside else 1.75), self.box)
        return replace(self, xy=xy, radius=radius, zoom=_SMALL_ZOOM)

    def within(self, box: Box) -> "Layout":
        """The same drawing, squeezed into a part of the canvas."""

        def squeezed() -> Layout:
            size = np.subtract(box[2:], box[:2])
            radius = round(min(self.radius * 0.85, math.sqrt(size.prod() / len(self.xy)) / 4.5), 1)
            scale = (size - 3.6 * radius - 8) / np.maximum(np.ptp(self.xy, axis=0), 1)
            middle = self.xy.min(axis=0) / 2 + self.xy.max(axis=0) / 2
            xy = (self.xy - middle) * np.minimum(scale, 1.9 * scale.min()) + box[:2] + size / 2
            return replace(self, xy=spread(xy, radius, box), radius=radius, box=box, zoom=self.zoom * 0.9)

        return self.remembered(("within", box), squeezed)

    def with_external(self, attached: Iterable[int]) -> "Layout":
        """Add a node for the external root, in open space near those it is joined to."""
        spots = np.mgrid[30 : WIDTH - 29 : 20, 30 : HEIGHT - 29 : 20].reshape(2, -1).T
        room = np.linalg.norm(spots[:, None] - self.xy, axis=2).min(axis=1)
        way = np.linalg.norm(spots - self.xy[sorted(attached)].mean(axis=0), axis=1)
        spot = spots[(np.minimum(room, 7 * self.radius) - 0.2 * way).argmax()]
        name = next(name for name in ("r", "r′", "r″", "r₀") if name not in self.names or name == "r₀")
        return replace(self, names=(*self.names, name), xy=np.vstack([self.xy, spot]))


def layout_of(graph: nx.Graph, frame: Frame | None = None) -> Layout:
    """Keep the graph's own positions; invent those it lacks; part nodes that would overlap."""
    names = tuple(map(str, graph))
    long = any(len(name) > SHORT for name in names)
    radius = float(np.clip(82 / math.sqrt(max(len(names), 1)), 4.5, 19)) * (0.6 if long else 1)
    if not names:
        return Layout(names, np.zeros((0, 2)), radius, frame or Frame())
    points = _positions(graph)
    room = radius * (1.6 if long and not frame else 1)  # for the names; but a given frame's nodes stay where put
    frame = frame or _fit(points, bool(graph.graph.get("geographic")), margin=(62 if long else 46, 2 * radius + 10))
    return Layout(names, spread(frame.to_canvas(points), room, CANVAS), radius, frame)


def _fit(points: np.ndarray, geographic: bool, margin: Point) -> Frame:
    low, high = points.min(axis=0), points.max(axis=0)
    centre = low / 2 + high / 2
    squeeze = max(math.cos(math.radians(centre[1])), 0.2) if geographic else 1.0
    across, down = (high / 2 - low / 2) * (squeeze, 1)
    extent = max(across / (WIDTH / 2 - margin[0]), down / (HEIGHT / 2 - margin[1]))
    scale = 1 / extent if extent > 1e-300 else 1.0
    wider = taller = 1.0
    if len(points) > (10 if geographic else 25) and min(across, down) * scale > 1:  # a crowd needs room more than shape
        wider = min((WIDTH / 2 - margin[0]) / (across * scale), 1.5)
        taller = min((HEIGHT / 2 - margin[1]) / (down * scale), 1.5)
    return Frame((centre[0], centre[1]), (scale * squeeze * wider, -scale * taller))


def _positions(graph: nx.Graph) -> np.ndarray:
    known = {node: np.array(pos, dtype=float) for node, pos in graph.nodes(data="pos") if pos is not None}
    if len(known) * 2 < len(graph):
        return _invented(graph)
    middle = np.array(list(known.values())).mean(axis=0)
    places = dict.fromkeys(graph, middle) | known
    unknown = [node for node in graph if node not in known]
    for node in unknown * 20:  # settle each among its neighbours
        places[node] = np.array([places[v] for v in nx.all_neighbors(graph, node)] or [middle]).mean(axis=0)
    return np.array(list(places.values()))


def _invented(graph: nx.Graph) -> np.ndarray:
    """Dense graphs are placed so that cheap edges are short; sparse ones so that every edge is."""
    from scipy.sparse.csgraph import shortest_path
    from scipy.spatial.distance import cdist

    n = len(graph)
    cost = nx.to_numpy_array(graph, nonedge=np.inf)
    finite = np.isfinite(cost)
    dense = finite.sum() > n * (n - 1) * 0.6 and cost[finite].max() > 0
    lengths = np.where(finite, np.sqrt(cost / cost[finite].max()) + 0.05 if dense else 1.0, 0.0)
    apart = shortest_path(lengths, directed=False)
    apart[np.isinf(apart)] = apart[np.isfinite(apart)].max() + 1
    squares = apart**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(-centred / 2)
    points = np.random.default_rng(0).normal(0, 0.01, (n, 2))
    points[:, : min(n, 2)] += (vectors * np.sqrt(np.maximum(values, 0)))[:, :-3:-1]
    pull = np.divide(1, squares, out=np.zeros_like(squares), where=squares > 0)
    for _ in range(120 if n > 1 else 0):  # stress majorisation
        pulse()
        push = pull * apart / np.maximum(cdist(points, points), 1e-9)
        wanted = (pull - push) @ points + push.sum(axis=1)[:, None] * points
        points = (points + wanted / pull.sum(axis=1)[:, None]) / 2
    return points / np.maximum(np.ptp(points, axis=0), 0.3) * (WIDTH, HEIGHT * 0.9)


def spread(xy: np.ndarray, radius: float, fence: Box | None) -> np.ndarray:
    """Push apart only those nodes that are too close to tell apart."""
    least, n = 2.9 * radius, len(xy)
    turns = np.arange(n) * 2.4
    nudge = np.column_stack([np.cos(turns), np.sin(turns)]) * 1e-3  # parts nodes on the very same spot
    for _ in range(200):
        pulse()
        if fence:
            xy = np.clip(xy, np.add(fence[:2], least / 2), np.subtract(fence[2:], least / 2))
        x, y = (xy + nudge).T
        across, down = x[:, None] - x, y[:, None] - y
        gaps = np.hypot(across, down) + np.eye(n) * least
        if gaps.min(initial=least) >= least * 0.97:
            break
        push = np.maximum(least - gaps, 0) / np.maximum(gaps, 1e-9) * 0.5
        step = np.column_stack([(across * push).sum(axis=1), (down * push).sum(axis=1)])
        xy = xy + np.clip(step, -radius, radius)
    return xy.round(1)
