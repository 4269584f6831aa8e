"""Outlines that enclose a set's members and no one else."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kconn.drawing.layout import Layout
from kconn.lp.exact import spanning_tree
from kconn.model.basics import NodeSet

Outline = tuple[np.ndarray, ...]
"""Closed rings, to be filled by the even-odd rule. Holes run against their outer ring, for the other rule."""


def outline(layout: Layout, members: NodeSet, n: int, *, joined: bool = True, layer: int = 0) -> Outline:
    """Grow a blob from the members and short links between them, then carve out every other node.

    A convex hull would swallow bystanders. Overlapping sets take different layers, so both rims show.
    """
    return layout.remembered(
        ("outline", members, n, joined, layer), lambda: _rings(_blob(layout, members, n, joined, layer))
    )


def pieces_of(rings: Outline) -> list[np.ndarray]:
    """The outer rings."""
    return [ring for ring in rings if shapely.is_ccw(shapely.linearrings(ring))]


def _rings(blob: BaseGeometry) -> Outline:
    pieces = shapely.get_parts(shapely.orient_polygons(blob))
    return tuple(shapely.get_coordinates(ring).round(1) for ring in shapely.get_rings(pieces))


def _blob(layout: Layout, members: NodeSet, n: int, joined: bool, layer: int) -> BaseGeometry:
    radius = layout.radius
    pad = radius * 1.35 + 6 + layer * (2 + radius / 5)
    inside = shapely.multipoints(layout.xy[sorted(members)])
    outside = shapely.multipoints(layout.xy[[v for v in range(n) if v not in members]])
    blob = inside.buffer(pad)
    if joined and len(members) > 1:
        links = _links(layout.xy[sorted(members)], outside, radius * 1.35 + 9).buffer(pad * 0.55)
        triangles = shapely.get_parts(shapely.delaunay_triangles(inside))
        free = triangles[~shapely.dwithin(triangles, outside, pad * 1.3)]
        blob = shapely.union_all([blob, links, *shapely.buffer(free, pad * 0.8)])
        blob = blob.buffer(pad).buffer(-pad)
    blob = blob.difference(outside.buffer(radius * 1.35 + 9)).buffer(-3).buffer(3)
    blob = blob.union(inside.buffer(radius * 1.4))  # nodes keep 2.8 radii apart, so this reaches no other
    pieces = shapely.get_parts(blob)
    return shapely.multipolygons(pieces[shapely.intersects(pieces, inside)]).simplify(0.25)


def _links(points: np.ndarray, outside: BaseGeometry, room: float) -> BaseGeometry:
    """A short forest that keeps clear of the other nodes. A band that ran into one would seem to take it in."""
    lengths = np.linalg.norm(points[:, None] - points, axis=2)
    for _ in range(4):
        tree = np.array(sorted(spanning_tree(lengths)))
        lines = shapely.linestrings(points[tree])
        blocked = shapely.dwithin(lines, outside, room)
        if not blocked.any():
            break
        u, v = tree[blocked].T
        lengths[u, v] = lengths[v, u] = 1e6
    return shapely.geometrycollections(lines[~blocked])
