"""What a picture says in writing: names, notes, prices and the tags of regions, most needed first."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from kconn.drawing.captions import Caption, Placer, Spots, touching
from kconn.drawing.layout import Layout
from kconn.drawing.regions import Outline, pieces_of
from kconn.drawing.routes import Route, spaced
from kconn.drawing.scene import Link, Region, Scene

_ALONG = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)
_FURTHER = (*_ALONG, 0.46, 0.54, 0.38, 0.62, 0.3, 0.7, 0.2, 0.8, 0.14, 0.86)
_ASIDE = (0.6, 1.1, 1.6, 2.2)
_LONGEST_NAME = 18
_PALE = {"faint", "offered", "quiet", "gold", "edge"}  # as colours of type


def labels_of(
    scene: Scene,
    layout: Layout,
    fixed: Sequence[Caption],
    links: Sequence[tuple[Link, Route, str]],
    regions: Sequence[tuple[Region, Outline, str]],
    heads: Sequence[np.ndarray],
) -> tuple[Caption, ...]:
    """Links and regions come with their course and colour. ``fixed`` captions stay where they are."""
    n = len(scene.roles)
    placer = Placer(layout, n, [way for link, way, _ in links if link.role != "offer"], heads)
    size = round(17 * layout.weight**0.6 * layout.zoom, 1)
    placer.keep(layout.remembered(("names", n, *fixed), lambda: _names(layout, n, fixed)))
    for node, role in enumerate(scene.roles):
        if role == "failed":
            placer.badge(node, "✕", size + 5, "red")
    crowded = n > 30 and len(scene.notes) > 15  # then only the notes on marked nodes; all would bury the picture
    note_size = size if layout.named_inside else min(size, _name_size(layout, n))
    for node, note in scene.notes:
        if node < n and set(note) == {"●"}:
            placer.badge(node, note, size - 1, "paper", "red")
        elif node < n and note and not (crowded and scene.roles[node] == "plain"):
            colour = "red" if scene.roles[node] == "root" else "ink" if layout.named_inside else "blue"
            any(placer.beside(node, note, round(scale * note_size, 1), colour) for scale in (1, 0.75))
    prices = []
    for link, way, colour in reversed(links):
        if link.label and not link.noted and link.role in ("on-offer", "bought"):
            prices.append(
                (Caption(link.label, 0, 0, round(size * (0.92 if layout.zoom <= 1 else 1), 1), "muted", "paper"), way)
            )
        elif link.label:
            ink = "green" if link.label[0] == "+" and not link.noted else "ink" if colour in _PALE else colour
            any(placer.place(Caption(link.label, 0, 0, round(by * size, 1), ink, "paper"), _on(way)) for by in (1, 0.7))
        if link.tag:
            tag, hops = Caption(link.tag, 0, 0, size, "paper", colour), [way]
            hops += [hop for other, hop, _ in links if other.series == link.series]
            any(placer.place(tag, _on(hop, aside)) for aside in ((), _ASIDE) for hop in hops)
    for region, rings, colour in regions:
        rims = [spaced(ring, 12) for ring in pieces_of(rings)]
        each = not region.role.endswith("boundary") and len(rims) <= 4  # name each piece
        for rim in rims if each else [np.vstack(rims)]:
            placer.place(Caption(region.label, 0, 0, size + 1, "paper", colour), _around(layout, n, region, rim))
    for price, way in prices:
        placer.place(price, _on(way))
    return tuple(placer.captions)


def _names(layout: Layout, n: int, fixed: Sequence[Caption]) -> list[Caption]:
    """Names depend on nothing that changes from step to step, so they keep still. One without room is cut short."""
    if layout.named_inside:
        return list(fixed)
    size = _name_size(layout, n)
    apart = np.sort(np.linalg.norm(layout.xy[:n, None] - layout.xy[:n], axis=2), axis=1)[:, :4].sum(axis=1)
    order: list[int] = np.argsort(apart, kind="stable").tolist()  # the most hemmed in choose first
    tries = []
    for _ in range(4 if n <= 60 else 1):
        placer = Placer(layout, n)
        placer.keep(fixed)
        left = [v for v in order if not placer.beside(v, _cut(layout.names[v], _LONGEST_NAME), size, "ink")]
        tries.append((left, placer))
        if not left:
            break
        order = list(dict.fromkeys(left + order))
    left, placer = min(tries, key=lambda tried: len(tried[0]))
    for most in (8, 4):
        left = [v for v in left if not placer.beside(v, _cut(layout.names[v], most), size, "ink")]
    return sorted(placer.captions, key=lambda caption: -1 if caption.follows is None else caption.follows)


def _name_size(layout: Layout, n: int) -> float:
    return round(min(max(76 / math.sqrt(n), 8), 18) * layout.zoom**0.8, 1)


def _cut(name: str, most: int) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


def _on(way: Route, shares: Sequence[float] = _ASIDE) -> Spots:
    """On an edge, near its middle; or else touching it from one side."""

    def spots(half: np.ndarray) -> Iterator[np.ndarray]:
        yield np.array([way.at(share) for share in _ALONG])
        points = np.array([way.at(share) for share in _FURTHER])
        yield points
        across = (way.points[-1] - way.points[0])[::-1] * (1, -1)
        across /= np.hypot(*across)
        aside = across * (abs(across) @ half)
        for share in shares:
            yield np.stack([points + share * aside, points - share * aside], axis=1).reshape(-1, 2)

    return spots


def _around(layout: Layout, n: int, region: Region, rim: np.ndarray) -> Spots:
    """On a region's rim, where other nodes are far; or else touching it from outside."""
    members = sorted(region.members)
    room = np.hypot(*(rim[:, None] - np.delete(layout.xy[:n], members, axis=0)).T).min(axis=0, initial=150)
    rim = rim[np.argsort(0.01 * rim[:, 1] - room)]
    offsets = rim[:, None] - layout.xy[members]
    outward = offsets[np.arange(len(rim)), np.linalg.norm(offsets, axis=2).argmin(axis=1)]
    outward /= np.maximum(np.hypot(*outward.T), 1e-9)[:, None]

    def spots(half: np.ndarray) -> Iterator[np.ndarray]:
        aside = outward * (abs(outward) @ half)[:, None]
        yield np.stack([rim[:40], rim[:40] + 0.8 * aside[:40]], axis=1).reshape(-1, 2)
        yield np.vstack([rim, rim + 0.8 * aside])
        for gap in (0, 8, 18):
            yield rim + touching(outward, half, gap)

    return spots
