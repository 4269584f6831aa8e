"""The course of each edge: straight if it can be, bent where it would run through a node."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from kconn.drawing.layout import Box, Layout, Point
from kconn.model.progress import pulse

_CROWD = 120  # with more nodes, only short edges bend: long ones find no clear way, and the search is slow
_BENDS = (0.0, *(sign * size for size in np.arange(0.03, 0.7, 0.03).round(2).tolist() for sign in (1, -1)))


@dataclass(frozen=True, eq=False)
class Route:
    """A quadratic curve from the lower-numbered end to the other."""

    bend: float
    """vis-network's "roundness", negative for counter-clockwise, so that every renderer draws one curve."""
    points: np.ndarray

    @cached_property
    def trace(self) -> np.ndarray:
        return spaced(self.points, 4)

    @cached_property
    def _corners(self) -> list[list[float]]:
        return self.points.tolist()

    def at(self, share: float) -> Point:
        place = share * (len(self._corners) - 1)
        before = min(int(place), len(self._corners) - 2)
        (x, y), (next_x, next_y) = self._corners[before : before + 2]
        return x + (place - before) * (next_x - x), y + (place - before) * (next_y - y)


def along(points: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """The points that lie so far along a polyline."""
    covered = np.concatenate([[0], np.hypot(*np.diff(points, axis=0).T).cumsum()])
    return np.column_stack([np.interp(distances, covered, axis) for axis in points.T])


def spaced(points: np.ndarray, gap: float) -> np.ndarray:
    return along(points, np.arange(0, np.hypot(*np.diff(points, axis=0).T).sum() + 1e-9, gap))


def route(layout: Layout, u: int, v: int, paired: bool = False) -> Route:
    """The way of the edge uv. If ``paired`` with the arc vu, the two get a lane each."""
    low, high = min(u, v), max(u, v)
    lanes = layout.remembered(("route", low, high, paired), lambda: _clearest(layout, low, high, paired))
    return lanes[paired and u > v]


@lru_cache(maxsize=256)
def _blend(samples: int) -> np.ndarray:
    """The weights of a curve's start, control point and end, at even steps along it."""
    t = np.linspace(0, 1, samples)
    return np.column_stack([(1 - t) ** 2, 2 * t * (1 - t), t**2])


def _curve(start: np.ndarray, end: np.ndarray, bend: float, samples: int) -> np.ndarray:
    turn = -bend * math.pi / 2
    first, last = complex(*start), complex(*end)
    control = first + (last - first) * cmath.rect((1 + abs(bend)) / 2, turn)
    return _blend(samples) @ np.array([(point.real, point.imag) for point in (first, control, last)])


def _clearest(layout: Layout, u: int, v: int, paired: bool) -> list[Route]:
    pulse()
    start, end = layout.xy[u], layout.xy[v]
    length = math.dist(start, end)
    others = np.delete(layout.xy, [u, v], axis=0)
    others = others[np.hypot(*(others - (start + end) / 2).T) < 0.75 * length + 2 * layout.radius]
    gap = round(min(1.1 * layout.radius / max(length, 1), 0.3), 3)
    wanted = layout.radius * 1.3 + 4
    best: tuple[float, ...] = ()
    best_room = -math.inf
    for bend in _bends(layout, u, v) if len(others) * len(layout.xy) <= _CROWD**2 else (0.0,):
        pulse()
        lanes = (bend + gap, bend - gap) if paired else (bend,)
        room = min(_room(_curve(start, end, lane, int(length / 5) + 3), others, wanted, layout.box) for lane in lanes)
        if room > best_room + 0.5:
            best, best_room = lanes, room
        if room >= wanted:
            break
    return [Route(round(lane, 3), _curve(start, end, lane, _samples(lane)).round(1)) for lane in best]


def _samples(bend: float) -> int:
    return 25 if abs(bend) > 0.25 else 13 if bend else 2


def _bends(layout: Layout, u: int, v: int) -> tuple[float, ...]:
    """The bends to try, best first. Within a column, longer edges arch over shorter ones, all on one side."""
    for nodes, side in layout.columns:
        if side and u in nodes and v in nodes:
            least = min(0.56, 160 / math.dist(layout.xy[u], layout.xy[v]))
            sign = side if layout.xy[u, 1] < layout.xy[v, 1] else -side
            return (0.0, *(bend for bend in _BENDS if bend * sign > least), *_BENDS)
    return _BENDS


def _room(curve: np.ndarray, others: np.ndarray, enough: float, box: Box) -> float:
    """How near the curve comes to another node. Leaving the canvas counts against it."""
    nearest = np.hypot(curve[:, 0, None] - others[:, 0], curve[:, 1, None] - others[:, 1]).min(initial=enough)
    inside = (curve - 2 > box[:2]).all() and (curve + 2 < box[2:]).all()
    return float(nearest) - (0 if inside else 5)
