"""The cut view: nodes sorted into the columns X | Γ(X) | X*, the 3 × 3 grid of two such splits, or clusters.

Places depend on the sets and the problem's costs, never on the edges of one slide, so they hold through a proof.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from kconn.drawing.captions import Caption, extent
from kconn.drawing.layout import HEIGHT, WIDTH, Box, Layout
from kconn.drawing.palette import REGIONS, series
from kconn.drawing.regions import Outline
from kconn.drawing.scene import Region, Scene
from kconn.drawing.seating import Part, seated
from kconn.model.basics import NodeSet

MOST_CLUSTERS = 8
_LONGEST_COLUMN = 10
_MOST_REMEMBERED = 24
_EDGE = 6.0  # between a panel and the canvas's border


@dataclass(frozen=True)
class Panels:
    outlines: Mapping[Region, Outline]
    captions: tuple[Caption, ...]


@dataclass(frozen=True)
class _Plan:
    parts: list[Part]
    boxes: dict[Region, Box]
    captions: list[Caption]


def cut_view(scene: Scene, layout: Layout) -> tuple[Layout, Panels]:
    """The scene must have one split, or two, or else disjoint sets."""
    regions = [r for r in scene.regions if r.series is None] or [r for r in scene.regions if r.members]
    recent: dict[tuple, tuple[Layout, Panels]] = layout.remembered("cut views", dict)
    key = (*regions, len(scene.roles), scene.problem.k, hash(scene.problem.cost.tobytes()))
    if (found := recent.get(key)) is None:
        if len(recent) >= _MOST_REMEMBERED:
            recent.clear()
        found = recent[key] = _arranged(scene, layout, regions)
    return found


def _arranged(scene: Scene, layout: Layout, regions: list[Region]) -> tuple[Layout, Panels]:
    everyone, size = frozenset(range(len(scene.roles))), round(22 * layout.zoom**0.7, 1)
    if regions[0].series is not None:
        plan = _clusters(layout, regions, everyone, size)
    else:
        splits = [regions[:3], regions[3:]] if regions[3:] else [regions]
        others = everyone - frozenset.intersection(*(_union(split) for split in splits))
        bottom = HEIGHT - _EDGE - (min(3.4 * layout.radius + 8, 80) if others else 0)
        plan = _grid(splits[0], splits[1], bottom, size) if regions[3:] else _columns(regions, bottom, size)
        gap = (plan.boxes[splits[-1][1]][2] + plan.boxes[splits[-1][2]][0]) / 2  # in line with no column
        below = (max(2 * gap - WIDTH, 0), bottom + 4, min(2 * gap, WIDTH), HEIGHT)
        plan.parts.append(Part(others, below, "row"))  # nodes in no part, such as an external root
    xy, radius = seated(scene.problem, layout, [part for part in plan.parts if part.nodes])
    columns = tuple((part.nodes, part.side) for part in plan.parts if part.form == "column")
    panels = Panels({region: _rounded(box) for region, box in plan.boxes.items()}, tuple(plan.captions))
    return replace(layout, xy=xy, radius=radius, columns=columns), panels


def _union(regions: Sequence[Region]) -> NodeSet:
    return frozenset().union(*(region.members for region in regions))


def _rounded(box: Box) -> Outline:
    return (shapely.get_coordinates(shapely.box(*box).buffer(-16).buffer(16, quad_segs=5)).round(1),)


def _title(region: Region, x: float, y: float, size: float, room: float) -> Caption:
    colour = REGIONS[region.role].colour if region.series is None else series(region.series)
    size = min(size, round(size * room / 2 / extent(region.label, size)[0], 1))
    return Caption(region.label, round(x, 1), round(y, 1), size, "paper", colour)


def _shares(start: float, end: float, weights: Sequence[float], gap: float) -> list[tuple[float, float]]:
    """Intervals in proportion to the weights, with gaps between them."""
    lengths = np.array(weights) / sum(weights) * (end - start - gap * (len(weights) - 1))
    ends = start + (lengths + gap).cumsum() - gap
    return list(zip((ends - lengths).tolist(), ends.tolist(), strict=True))


def _columns(regions: list[Region], bottom: float, size: float) -> _Plan:
    counts = [len(region.members) for region in regions]
    longest = (_LONGEST_COLUMN, 2 * _LONGEST_COLUMN, _LONGEST_COLUMN)
    weights = [
        min(2.4 + count / 25, 5) if count > most else usual
        for count, most, usual in zip(counts, longest, (1.7, 1, 1.7), strict=True)
    ]
    top = _EDGE + 1.3 * size + 6
    plan = _Plan([], {}, [])
    spans = _shares(_EDGE + 8, WIDTH - _EDGE - 8, weights, 64)
    for region, (left, right), most, side in zip(regions, spans, longest, (-1, 0, 1), strict=True):
        middle, form = (left + right) / 2, "column" if len(region.members) <= most else "cloud"
        plan.boxes[region] = (left, top, right, bottom)
        plan.parts.append(Part(region.members, (left, top + 4, right, bottom - 4), form, side))
        plan.captions.append(_title(region, middle, _EDGE + 0.65 * size, size, right - left + 56))
        if not region.members:
            plan.captions.append(Caption("empty", round(middle, 1), (top + bottom) / 2, size, "muted"))
    return plan


def _grid(rows: list[Region], columns: list[Region], bottom: float, size: float) -> _Plan:
    cells = [[row.members & column.members for column in columns] for row in rows]
    need = np.sqrt([[len(cell) for cell in row] for row in cells]) + 0.7
    left = _EDGE + min(2 * max(extent(row.label, size)[0] for row in rows), 130) + 16
    top = _EDGE + 1.3 * size + 16
    across = _shares(left, WIDTH - _EDGE - 6, need.max(axis=0).tolist(), 8)
    down = _shares(top, bottom - 6, need.max(axis=1).tolist(), 8)
    plan = _Plan([], {}, [])
    for row, (start, end) in zip(rows, down, strict=True):
        plan.boxes[row] = (_EDGE, start, WIDTH - _EDGE, end)
        plan.captions.append(_title(row, (_EDGE + left) / 2, (start + end) / 2, size, left - _EDGE - 12))
    for column, (start, end) in zip(columns, across, strict=True):
        plan.boxes[column] = (start, _EDGE, end, bottom)
        plan.captions.append(_title(column, (start + end) / 2, (_EDGE + top) / 2, size, end - start - 12))
    for row_cells, (y0, y1) in zip(cells, down, strict=True):
        for cell, (x0, x1) in zip(row_cells, across, strict=True):
            plan.parts.append(Part(cell, (x0, y0, x1, y1), _in_a_cell(cell)))
    return plan


def _clusters(layout: Layout, regions: list[Region], everyone: NodeSet, size: float) -> _Plan:
    """Each set in a panel on the side where it lies in the plain picture, and all other nodes between them."""
    centres = {region: layout.xy[sorted(region.members)].mean(axis=0) for region in regions}
    ordered, others = sorted(regions, key=lambda region: centres[region][0]), everyone - _union(regions)
    sides = ordered[: (len(ordered) + 1) // 2], ordered[(len(ordered) + 1) // 2 :]
    widths = [1 + max((len(region.members) for region in side), default=0) ** 0.5 / 2 for side in sides]
    spans = _shares(_EDGE, WIDTH - _EDGE, [widths[0], 0.6 + len(others) ** 0.5, widths[1]], 24)
    form = "column" if len(others) <= _LONGEST_COLUMN else "cloud"
    plan = _Plan([Part(others, (spans[1][0], _EDGE, spans[1][1], HEIGHT - _EDGE), form)], {}, [])
    for side, (left, right) in zip(filter(None, sides), spans[::2], strict=False):
        side.sort(key=lambda region: centres[region][1])
        heights = _shares(_EDGE, HEIGHT - _EDGE, [1 + len(region.members) ** 0.5 for region in side], 10)
        for region, (top, bottom) in zip(side, heights, strict=True):
            form = "column" if len(region.members) == 2 and len(side) <= 2 else _in_a_cell(region.members)
            plan.boxes[region] = (left, top + 0.65 * size, right, bottom)
            plan.parts.append(Part(region.members, (left, top + 1.3 * size, right, bottom), form))
            plan.captions.append(_title(region, (left + right) / 2, top + 0.65 * size, size, right - left))
    return plan


def _in_a_cell(nodes: NodeSet) -> str:
    return "ring" if len(nodes) <= 7 else "cloud"
