"""The bare bones of a picture, from which the page moves its nodes and finds them, in any renderer."""

from typing import Any

import numpy as np

from kconn.drawing.palette import NODES, NodeLook
from kconn.drawing.picture import Picture, Stroke, corners_of
from kconn.drawing.svg import path_data


def sketch_of(picture: Picture) -> list[Any]:
    """Five parts, for web/motion.js. They are apart so that a deck can share those that stay the same."""
    by_look: dict[NodeLook, list[int]] = {}
    for dot in picture.dots:
        by_look.setdefault(dot.look, []).append(dot.node)
    wires = [
        {
            "colour": pen.colour,
            "width": pen.width,
            "dash": [round(part * pen.width, 1) for part in pen.dash],
            "ends": [node for stroke in strokes for node in stroke.edge],
        }
        for pen, strokes in picture.strokes_by_look()
    ]
    return [
        {"cut": picture.cut, "twins": picture.twins},
        [[dot.node, dot.x, dot.y, dot.radius, dot.name, dot.size if dot.label else 0] for dot in picture.dots],
        [{**_look(look), "nodes": nodes} for look, nodes in by_look.items()],
        wires,
        list(map(_trail, picture.trails)),
    ]


def _look(look: NodeLook) -> dict[str, Any]:
    return {
        **{part: getattr(look, part) for part in ("fill", "stroke", "text", "width")},
        "corners": None if look.shape == "circle" else corners_of(look.shape).round(2).ravel().tolist(),
        "failed": look.fill == NODES["failed"].fill,
    }


def _trail(strokes: tuple[Stroke, ...]) -> dict[str, Any]:
    return {
        "course": path_data(np.vstack([stroke.course for stroke in strokes])),
        "width": strokes[0].look.width,
        "nodes": [strokes[0].edge[0], *(stroke.edge[1] for stroke in strokes)],
    }
