"""A picture: a scene with geometry and looks. Every renderer draws this, so they cannot disagree."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

import numpy as np

from kconn.drawing.captions import Caption, Placer
from kconn.drawing.layout import Layout
from kconn.drawing.palette import EDGES, NODES, REGIONS, EdgeLook, NodeLook, RegionLook, series
from kconn.drawing.regions import Outline, outline, pieces_of
from kconn.drawing.routes import Route, along, route, spaced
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
_ALONG = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)
_LONGEST_NAME = 18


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

    @property
    def caption(self) -> Caption:
        return Caption(self.label, self.x, self.y, self.size, self.look.text, follows=self.node, halo=False)

    def corners(self) -> np.ndarray:
        """Of any shape but a circle."""
        reach = self.radius * REACH[self.look.shape]
        return (np.array(_CORNERS[self.look.shape]) * reach + (self.x, self.y)).round(1)


@dataclass(frozen=True)
class Stroke:
    edge: Edge
    route: Route
    look: EdgeLook
    head: np.ndarray | None
    """The arrowhead's three corners."""
    hover: str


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
    legend: tuple[NodeLook | EdgeLook | RegionLook, ...]
    description: str

    @property
    def texts(self) -> list[Caption]:
        """The captions, then the names inside nodes."""
        return [*self.captions, *(dot.caption for dot in self.dots if dot.label)]

    def strokes_by_look(self) -> list[tuple[EdgeLook, list[Stroke]]]:
        return [(look, list(run)) for look, run in groupby(self.strokes, key=lambda stroke: stroke.look)]


def picture_of(scene: Scene, layout: Layout) -> Picture:
    links = sorted(scene.links, key=lambda link: (_ORDER[link.role], link.series or 0))
    arcs = {link.edge for link in links if link.arrow}
    strokes = [_stroke(scene, layout, link, link.arrow and link.edge[::-1] in arcs) for link in links]
    areas = [_area(scene, layout, region) for region in scene.regions]
    dots = [layout.remembered(("dot", *own), partial(_dot, layout, *own)) for own in enumerate(scene.roles)]
    legend: list[NodeLook | EdgeLook | RegionLook] = [NODES[role] for role in NODES if role in scene.roles]
    legend += [REGIONS[role] for role in dict.fromkeys(region.role for region in scene.regions)]
    legend += [EDGES[role] for role in dict.fromkeys(link.role for link in reversed(links))]
    if scene.thinned:
        cheapest = replace(EDGES["on-offer"], meaning="on offer (cheapest shown)")
        legend = [cheapest if look == EDGES["on-offer"] else look for look in legend]
    return Picture(
        tuple(areas),
        tuple(strokes),
        tuple(dots),
        _captions(scene, layout, list(zip(links, strokes, strict=True)), areas),
        tuple(look for look in legend if look.meaning),
        _description(scene, layout),
    )


def _weight(layout: Layout) -> float:
    """Lines thin out as the graph grows."""
    return min(max(5.5 / math.sqrt(len(layout.names) or 1), 0.45), 1.0)


def _dot(layout: Layout, node: int, role: str) -> Dot:
    name, look, (x, y) = layout.names[node], NODES[role], layout.xy[node].tolist()
    size = round(layout.radius * (1.1, 1.1, 1.05, 0.82)[min(len(name), 3)], 1)
    hover = f"{name} ({look.meaning})" if look.meaning else name
    look = replace(look, width=round(look.width * _weight(layout), 1))
    return Dot(node, x, y, round(layout.radius, 1), look, name if layout.named_inside else "", size, hover)


def _stroke(scene: Scene, layout: Layout, link: Link, paired: bool) -> Stroke:
    (u, v), look, problem = link.edge, EDGES[link.role], scene.problem
    colour = look.colour if link.series is None else series(link.series)
    look = EdgeLook(look.meaning, colour, round(look.width * _weight(layout), 1), look.dash)
    way = route(layout, u, v, paired)
    head = _arrowhead(layout, way, u < v, scene.roles[v], look.width) if link.arrow else None
    cost = problem.cost[u, v] if max(u, v) < problem.n else 0.0
    price = f"cost {number(cost)}" if math.isfinite(cost) else "not an edge of the input"
    meaning = look.meaning if link.series is None else f"path {link.series + 1}"
    hover = f"{layout.names[u]} {'→' if link.arrow else '–'} {layout.names[v]}: {price} ({meaning})"
    return Stroke(link.edge, way, look, head, hover)


def _arrowhead(layout: Layout, way: Route, forward: bool, role: str, width: float) -> np.ndarray:
    def corners() -> np.ndarray:
        points = way.points[::-1] if forward else way.points
        rim = layout.radius * (1.0 if NODES[role].shape == "circle" else 1.15) + 1
        length = (8 + 2.2 * width) * _weight(layout) ** 0.5
        tip, tail = along(points, np.array([rim, rim + length]))
        side = (tip - tail)[::-1] * (0.4, -0.4)
        return np.array([tip, tail + side, tail - side]).round(1)

    return layout.remembered(("arrowhead", way, forward, role, width), corners)


def _area(scene: Scene, layout: Layout, region: Region) -> Area:
    look, layer = REGIONS[region.role], 0
    if region.series is not None:
        look = replace(look, colour=series(region.series))
        layer = min(sum(bool(other.members & region.members) for other in scene.regions[: region.series]), 3)
    rings = outline(layout, region.members, len(scene.roles), joined=region.role != "boundary", layer=layer)
    return Area(region.members, rings, look)


def _captions(scene: Scene, layout: Layout, drawn: list[tuple[Link, Stroke]], areas: list[Area]) -> tuple[Caption, ...]:
    n = len(scene.roles)
    placer, size = Placer(layout, n), round(17 * _weight(layout) ** 0.6, 1)
    captions = []
    if not layout.named_inside:
        for node, name in enumerate(layout.names[:n]):
            short = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
            captions.append(placer.beside(node, short, round(min(max(70 / math.sqrt(n), 8), 17), 1), "ink"))
    placer.avoid(np.vstack([np.zeros((0, 2)), *(s.route.trace for link, s in drawn if link.role != "offer")]))
    for node, role in enumerate(scene.roles):
        if role == "failed":
            captions.append(placer.beside(node, "✕", size + 5, "red"))
    for link, stroke in reversed(drawn):
        spots = (stroke.route.at(share) for share in _ALONG)
        if link.label:
            faint = link.role in ("on-offer", "bought")
            colour = "muted" if faint else "green" if link.label[0] == "+" else stroke.look.colour
            captions.append(placer.place(link.label, spots, size - 3 * faint, colour, "paper"))
        if link.tag:
            spots = (stroke.route.at(share) for share in _ALONG)
            captions.append(placer.place(link.tag, spots, size, "paper", stroke.look.colour))
    for region, area in zip(scene.regions, areas, strict=True):
        strangers = np.delete(layout.xy[:n], sorted(region.members), axis=0)
        rims = [spaced(ring, 14) for ring in pieces_of(area.rings)]
        for rim in rims if region.role != "boundary" and len(rims) <= 4 else [np.vstack(rims)]:  # name each piece
            room = np.hypot(*(rim[:, None] - strangers).T).min(axis=0, initial=150)
            best = rim[np.argsort(0.01 * rim[:, 1] - room)][:60]
            captions.append(placer.place(region.label, best, size + 1, "paper", area.look.colour))
    crowded = n > 30  # then only the notes on marked nodes; the others would bury the picture
    notes = [(v, note) for v, note in scene.notes if not crowded or len(scene.notes) <= 15 or scene.roles[v] != "plain"]
    for node, note in notes:
        captions.append(placer.beside(node, note, size - 1, "red" if scene.roles[node] == "root" else "muted"))
    return tuple(captions)


def _description(scene: Scene, layout: Layout) -> str:
    names = layout.names
    parts = [f"A {'directed ' * scene.problem.directed}network of {count(scene.problem.n, 'node')}"]
    for role, look in NODES.items():
        if look.meaning and (nodes := [names[v] for v, own in enumerate(scene.roles) if own == role]):
            parts.append(f"{look.meaning}: {listed(nodes)}")
    parts += [f"{region.label}: {listed([names[v] for v in sorted(region.members)])}" for region in scene.regions]
    for role in dict.fromkeys(link.role for link in scene.links):
        links = [link for link in scene.links if link.role == role]
        ends = [f"{names[link.edge[0]]} to {names[link.edge[1]]}" for link in links[:13]]
        parts.append(f"{EDGES[role].meaning}: {listed(ends, 12) if len(links) <= 12 else count(len(links), 'edge')}")
    return ". ".join(part[0].upper() + part[1:] for part in parts) + "."
