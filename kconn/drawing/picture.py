"""A picture: a scene with geometry and looks. Every renderer draws this, so they cannot disagree."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, pairwise
from typing import TypeVar

import numpy as np

from kconn.drawing.captions import Caption
from kconn.drawing.cut_view import Panels
from kconn.drawing.labels import labels_of
from kconn.drawing.layout import Layout
from kconn.drawing.palette import EDGES, NODES, REGIONS, EdgeLook, NodeLook, RegionLook, series
from kconn.drawing.regions import Outline, outline
from kconn.drawing.routes import Route, along, route
from kconn.drawing.scene import Link, Region, Scene
from kconn.model.basics import Edge, NodeSet
from kconn.model.text import count, listed, number

REACH = {"circle": 1.0, "square": 0.95, "diamond": 1.32, "hexagon": 1.15}
"""From a shape's centre to its side (square) or corner, in node radii."""

_CORNERS = {
    "square": [(1, 1), (-1, 1), (-1, -1), (1, -1)],
    "diamond": [(1, 0), (0, 1), (-1, 0), (0, -1)],
    "hexagon": [(math.cos(i * math.pi / 3), math.sin(i * math.pi / 3)) for i in range(6)],
}
_ORDER = {role: place for place, role in enumerate(EDGES)}

Look = NodeLook | EdgeLook | RegionLook
L = TypeVar("L", NodeLook, EdgeLook, RegionLook)


@dataclass(frozen=True)
class Dot:
    node: int
    x: float
    y: float
    radius: float
    look: NodeLook
    label: str
    """Written inside; empty if the name stands beside the node."""
    size: float
    hover: str
    name: str = ""

    @property
    def caption(self) -> Caption:
        return Caption(self.label, self.x, self.y, self.size, self.look.text, follows=self.node, halo=False)

    def corners(self) -> np.ndarray:
        return (corners_of(self.look.shape) * self.radius + (self.x, self.y)).round(1)


def corners_of(shape: str) -> np.ndarray:
    """Of any shape but a circle, in radii from its centre."""
    return np.array(_CORNERS[shape]) * REACH[shape]


@dataclass(frozen=True)
class Stroke:
    edge: Edge
    route: Route
    look: EdgeLook
    head: np.ndarray | None
    """The arrowhead's three corners."""
    hover: str

    @property
    def course(self) -> np.ndarray:
        """From the edge's first node to its second."""
        return self.route.points if self.edge[0] < self.edge[1] else self.route.points[::-1]

    @property
    def line(self) -> np.ndarray:
        """The course up to the arrowhead, whose tip a thick line would blunt."""
        if self.head is None:
            return self.route.points
        base, course = self.head[1:].mean(axis=0) * 0.9 + self.head[0] * 0.1, self.course
        before = np.hypot(*(course - course[-1]).T) > math.dist(base, course[-1])
        return np.vstack([course[:1], course[1:][before[1:]], base.round(1)])


@dataclass(frozen=True)
class Area:
    members: NodeSet
    rings: Outline
    look: RegionLook


@dataclass(frozen=True)
class Picture:
    """Drawn in this order."""

    areas: tuple[Area, ...]
    strokes: tuple[Stroke, ...]
    dots: tuple[Dot, ...]
    captions: tuple[Caption, ...]
    legend: tuple[Look, ...]
    description: str
    trails: tuple[tuple[Stroke, ...], ...] = ()
    """The strokes of each path, from its source."""
    cut: bool = False
    """Whether this is a cut view."""
    twins: int = 0
    """In two pictures side by side, node v of the right one is numbered ``twins + v``."""

    @property
    def texts(self) -> list[Caption]:
        """The captions, then the names inside nodes."""
        return [*self.captions, *(dot.caption for dot in self.dots if dot.label)]

    def strokes_by_look(self) -> list[tuple[EdgeLook, list[Stroke]]]:
        return [(look, list(run)) for look, run in groupby(self.strokes, key=lambda stroke: stroke.look)]


def picture_of(scene: Scene, layout: Layout, panels: Panels | None = None) -> Picture:
    """With ``panels``, the nodes stand in a cut view, and those take the place of their regions' outlines."""
    links = sorted(scene.links, key=lambda link: (_ORDER[link.role], link.series or 0, -link.amount))
    arcs = {link.edge for link in links if link.arrow}
    strokes = [_stroke(scene, layout, link, link.arrow and link.edge[::-1] in arcs) for link in links]
    framed = panels.outlines if panels else {}
    regions = [region for region in scene.regions if region in framed]
    regions += [region for region in scene.regions if region not in framed and _outlined(scene, region)]
    areas = [_area(scene, layout, region, framed.get(region)) for region in regions]
    dots = []
    for node, role in enumerate(scene.roles):
        look = _meant(scene, NODES, role)
        dots.append(layout.remembered(("dot", node, look), partial(_dot, layout, node, look)))
    captions = labels_of(
        scene,
        layout,
        panels.captions if panels else (),
        [(link, stroke.route, stroke.look.colour) for link, stroke in zip(links, strokes, strict=True)],
        [(r, area.rings, area.look.colour) for r, area in zip(regions, areas, strict=True) if r not in framed],
        [
            stroke.head
            for link, stroke in zip(links, strokes, strict=True)
            if link.role != "offer" and stroke.head is not None
        ],
    )
    hops = {(link.series, link.edge): stroke for link, stroke in zip(links, strokes, strict=True)}
    trails = [[hops.get((index, hop)) for hop in pairwise(path)] for index, path in enumerate(scene.paths)]
    return Picture(
        tuple(areas),
        tuple(strokes),
        tuple(dots),
        captions,
        _legend(scene, links, regions),
        _description(scene, layout),
        tuple(tuple(filter(None, trail)) for trail in trails if any(trail)),
        cut=panels is not None,
    )


def _meant(scene: Scene, looks: Mapping[str, L], role: str) -> L:
    return replace(looks[role], meaning=scene.meanings[role]) if role in scene.meanings else looks[role]


def _outlined(scene: Scene, region: Region) -> bool:
    """Six outlines would be a tangle, so of two splits only the sets and their boundaries get one."""
    two = any(other.role == "second-inside" for other in scene.regions)
    return bool(region.members) and not (two and region.role.endswith("rest"))


def _legend(scene: Scene, links: list[Link], regions: list[Region]) -> tuple[Look, ...]:
    legend: list[Look] = [_meant(scene, NODES, role) for role in NODES if role in scene.roles]
    for region in regions:
        look = _meant(scene, REGIONS, region.role)
        if region.series is None and look.meaning:
            look = replace(look, meaning=f"{region.label}: {look.meaning}")
        if not (region.role.endswith("rest") and len(regions) >= 6):
            legend.append(look)
    for role in dict.fromkeys(link.role for link in reversed(links)):
        pen = _meant(scene, EDGES, role)
        thinned = scene.thinned and role == "on-offer"
        legend.append(replace(pen, meaning=f"{pen.meaning} (cheapest shown)") if thinned else pen)
    return tuple(dict.fromkeys(look for look in legend if look.meaning))


def _weight(layout: Layout) -> float:
    return layout.weight * layout.zoom**0.75


def _dot(layout: Layout, node: int, look: NodeLook) -> Dot:
    name, (x, y) = layout.names[node], layout.xy[node].tolist()
    size = round(layout.radius * (1.1, 1.1, 1.05, 0.82)[min(len(name), 3)], 1)
    hover = f"{name} ({look.meaning})" if look.meaning else name
    look = replace(look, width=round(look.width * _weight(layout), 1))
    return Dot(node, x, y, round(layout.radius, 1), look, name if layout.named_inside else "", size, hover, name)


def _stroke(scene: Scene, layout: Layout, link: Link, paired: bool) -> Stroke:
    (u, v), look, problem = link.edge, _meant(scene, EDGES, link.role), scene.problem
    colour = look.colour if link.series is None else series(link.series)
    width = max(look.width * link.amount, 1.2) * _weight(layout)
    look = EdgeLook(look.meaning, colour, round(width, 1), look.dash)
    way = route(layout, u, v, paired)
    head = _arrowhead(layout, way, u < v, scene.roles[v], look.width) if link.arrow else None
    cost = problem.cost[u, v] if max(u, v) < problem.n else 0.0
    price = f"cost {number(cost)}" if math.isfinite(cost) else "not an edge of the input"
    meaning = look.meaning if link.series is None else f"path {link.series + 1}"
    if link.noted or link.role in ("flow", "fraction"):
        meaning = ": ".join(filter(None, [meaning, link.label]))
    hover = f"{layout.names[u]} {'→' if link.arrow else '–'} {layout.names[v]}: {price}"
    return Stroke(link.edge, way, look, head, f"{hover} ({meaning})" if meaning else hover)


def _arrowhead(layout: Layout, way: Route, forward: bool, role: str, width: float) -> np.ndarray:
    def corners() -> np.ndarray:
        points = way.points[::-1] if forward else way.points
        rim = layout.radius * (1.0 if NODES[role].shape == "circle" else 1.15) + 1
        length = (8 + 2.2 * min(width, 8)) * _weight(layout) ** 0.5
        tip, tail = along(points, np.array([rim, rim + length]))
        side = (tip - tail)[::-1] * (0.4, -0.4)
        return np.array([tip, tail + side, tail - side]).round(1)

    return layout.remembered(("arrowhead", way, forward, role, width), corners)


def _area(scene: Scene, layout: Layout, region: Region, rings: Outline | None) -> Area:
    look, layer = REGIONS[region.role], int(region.role.startswith("second"))
    if region.series is not None:
        look = replace(look, colour=series(region.series))
        layer = min(sum(bool(other.members & region.members) for other in scene.regions[: region.series]), 3)
    if rings is not None and region.role.startswith("second"):  # the grid's columns cross its rows
        look = replace(look, opacity=look.opacity / 2)
    if rings is None:
        joined = not region.role.endswith("boundary")
        rings = outline(layout, region.members, len(scene.roles), joined=joined, layer=layer)
    return Area(region.members, rings, look)


def _description(scene: Scene, layout: Layout) -> str:
    names = layout.names
    parts = [f"A {'directed ' * scene.problem.directed}network of {count(scene.problem.n, 'node')}"]
    for role in NODES:
        look = _meant(scene, NODES, role)
        if look.meaning and (nodes := [names[v] for v, own in enumerate(scene.roles) if own == role]):
            parts.append(f"{look.meaning}: {listed(nodes)}")
    parts += [f"{r.label}: {listed([names[v] for v in sorted(r.members)])}" for r in scene.regions if r.members]
    for role in dict.fromkeys(link.role for link in scene.links):
        links = [link for link in scene.links if link.role == role]
        ends = [f"{names[link.edge[0]]} to {names[link.edge[1]]}" for link in links[:13]]
        meaning = scene.meanings.get(role) or EDGES[role].meaning
        parts.append(f"{meaning}: {listed(ends, 12) if len(links) <= 12 else count(len(links), 'edge')}")
    return ". ".join(part[0].upper() + part[1:] for part in parts) + "."
