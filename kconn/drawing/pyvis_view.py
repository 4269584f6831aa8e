"""A picture as a pyvis network, plus the regions and captions that the page paints on its canvas."""

import math
from typing import Any

from pyvis.network import Network

from kconn.drawing.palette import Palette
from kconn.drawing.picture import REACH, Picture, Stroke


def pyvis_network(picture: Picture, palette: Palette) -> Network:
    network = Network(directed=True)  # or pyvis merges antiparallel arcs; arrows are set edge by edge
    for dot in picture.dots:
        look, reach = dot.look, round(dot.radius * REACH[dot.look.shape], 1)
        colours = {"background": palette[look.fill], "border": palette[look.stroke]}
        network.add_node(
            dot.node,
            label=dot.label,
            shape="dot" if look.shape == "circle" else look.shape,
            color={**colours, "highlight": colours, "hover": colours},
            x=dot.x,
            y=dot.y,
            size=reach,
            borderWidth=look.width,
            title=dot.hover,
            font={"size": 0},  # vis-network would write below the node; the page paints the name inside
        )
    for stroke in picture.strokes:
        pen, bend = stroke.look, stroke.route.bend
        network.add_edge(
            *sorted(stroke.edge),
            ends=list(stroke.edge),
            title=stroke.hover,
            color=palette[pen.colour],
            width=pen.width,
            dashes=[round(part * pen.width, 1) for part in pen.dash] or False,
            arrows=_arrows(stroke),
            smooth=bool(bend) and {"type": "curvedCW" if bend > 0 else "curvedCCW", "roundness": abs(bend)},
        )
    return network


def _arrows(stroke: Stroke) -> dict[str, Any]:
    if stroke.head is None:
        return {}
    end = "to" if stroke.edge[0] < stroke.edge[1] else "from"
    length = 1.15 * math.dist(stroke.head[0], stroke.head[1:].mean(axis=0))
    scale = max((length - 3 * stroke.look.width) / 15, 0.05)  # vis-network adds three widths of the line
    return {end: {"enabled": True, "scaleFactor": round(scale, 2)}}


def pyvis_figure(picture: Picture, palette: Palette) -> dict[str, Any]:
    network = pyvis_network(picture, palette)
    areas = [
        {
            "rings": [ring.tolist() for ring in area.rings],
            "color": palette[area.look.colour],
            "opacity": area.look.opacity,
            "dash": [2 * part for part in area.look.dash],
        }
        for area in picture.areas
    ]
    captions = [
        {
            "text": caption.text,
            "x": caption.x,
            "y": caption.y,
            "size": caption.size,
            "color": palette[caption.colour],
            "background": palette[caption.fill] if caption.fill else palette["paper"] if caption.halo else None,
            "boxed": bool(caption.fill),
            "follows": caption.follows,
        }
        for caption in picture.texts
    ]
    return {"nodes": network.nodes, "edges": network.edges, "areas": areas, "captions": captions}
