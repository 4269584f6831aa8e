"""A picture as a plotly figure. Plain dictionaries, since plotly's own validation takes longer than the drawing."""

import html
import json
from collections.abc import Iterable
from typing import Any

import numpy as np

from kconn.drawing.captions import Caption
from kconn.drawing.layout import HEIGHT, WIDTH
from kconn.drawing.palette import NodeLook, Palette
from kconn.drawing.picture import REACH, Area, Dot, Picture, Stroke
from kconn.drawing.svg import path_data

_SYMBOLS = {  # and how far plotly's symbol reaches, in halves of its size
    "circle": ("circle", 1.0),
    "square": ("square", 1.0),
    "diamond": ("diamond", 1.3),
    "hexagon": ("hexagon2", 1.0),
}
_TURNS = np.radians([quarter + turn for quarter in range(0, 360, 90) for turn in (1, 45, 89)])
_ROUND = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])  # three points for each corner of a box
_AXIS = {"visible": False, "constrain": "range"}

Spec = dict[str, Any]


def plotly_figure(picture: Picture, palette: Palette) -> Spec:
    """Sizes are in canvas units; the page scales them with the zoom.

    Edges and the boxes of labels are shapes, since plotly draws a shape as one element, but each line of a trace
    and each annotation as its own.
    """
    shapes = [shape for area in picture.areas for shape in _region(area, palette)]
    shapes += [shape for _, strokes in picture.strokes_by_look() for shape in _lines(strokes, palette)]
    shapes += _boxes(picture.captions, palette)
    traces = [_edge_handles(picture.strokes)]
    by_look: dict[NodeLook, list[Dot]] = {}
    for dot in picture.dots:
        by_look.setdefault(dot.look, []).append(dot)
    traces += [_dots(dots, palette) for dots in by_look.values()]
    for boxed in (True, False):
        traces.append(_texts([each for each in picture.captions if bool(each.fill) == boxed], palette, boxed))
    layout = {
        "shapes": shapes,
        "xaxis": {**_AXIS, "range": [0, WIDTH]},
        "yaxis": {**_AXIS, "range": [HEIGHT, 0], "scaleanchor": "x"},
        "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
        "showlegend": False,
        "dragmode": "pan",
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": palette["panel"], "font": {"color": palette["ink"], "size": 16}},
        "paper_bgcolor": palette["paper"],
        "plot_bgcolor": palette["paper"],
    }
    return {"data": [trace for trace in traces if trace["x"]], "layout": layout}


def plotly_text(text: str) -> str:
    """Plotly reads markup in labels and hover text."""
    return html.escape(text, quote=False)


def _dash(dash: tuple[float, ...], width: float) -> str:
    return ",".join(f"{part * width:.1f}px" for part in dash) or "solid"


def _shape(lines: Iterable[np.ndarray], closed: bool = False) -> Spec:
    path = "".join(path_data(line) + "Z" * closed for line in lines)
    return {"type": "path", "path": path, "layer": "below"}


def _lines(strokes: list[Stroke], palette: Palette) -> list[Spec]:
    look = strokes[0].look
    line = {"color": palette[look.colour], "width": look.width, "dash": _dash(look.dash, look.width)}
    ends = json.dumps([stroke.edge for stroke in strokes], separators=(",", ":"))  # tells the page what was clicked
    shapes = [{**_shape(stroke.line for stroke in strokes), "line": line, "name": ends}]
    if heads := [stroke.head for stroke in strokes if stroke.head is not None]:
        shapes.append({**_shape(heads, True), "fillcolor": line["color"], "fillrule": "nonzero", "line": {"width": 0}})
    return shapes


def _edge_handles(strokes: tuple[Stroke, ...]) -> Spec:
    """Lines take no hover in plotly, so unseen markers along them do."""
    shares = (0.5, 0.3, 0.7, 0.4, 0.6) if len(strokes) <= 70 else (0.5,)
    spots = [(stroke, stroke.route.at(share)) for stroke in strokes for share in shares]
    return {
        "type": "scatter",
        "mode": "markers",
        "x": [round(spot[0], 1) for _, spot in spots],
        "y": [round(spot[1], 1) for _, spot in spots],
        "marker": {"size": 6, "opacity": 0, "maxdisplayed": 1},
        "hoverinfo": "text",
        "hovertext": [plotly_text(stroke.hover) for stroke, _ in spots],
    }


def _dots(dots: list[Dot], palette: Palette) -> Spec:
    look = dots[0].look
    symbol, reach = _SYMBOLS[look.shape]
    return {
        "type": "scatter",
        "mode": "markers+text",
        "x": [dot.x for dot in dots],
        "y": [dot.y for dot in dots],
        "text": [plotly_text(dot.label) for dot in dots],
        "textfont": {"size": [dot.size for dot in dots], "color": palette[look.text], "weight": 700},
        "marker": {
            "symbol": symbol,
            "size": round(2 * dots[0].radius * REACH[look.shape] / reach, 1),
            "color": palette[look.fill],
            "line": {"color": palette[look.stroke], "width": look.width},
        },
        "hoverinfo": "text",
        "hovertext": [plotly_text(dot.hover) for dot in dots],
        "customdata": [dot.node for dot in dots],
    }


def _texts(captions: list[Caption], palette: Palette, boxed: bool) -> Spec:
    return {
        "type": "scatter",
        "mode": "text",
        "hoverinfo": "skip",
        "x": [caption.x for caption in captions],
        "y": [caption.y for caption in captions],
        "text": [plotly_text(caption.text) for caption in captions],
        "textfont": {
            "size": [caption.size for caption in captions],
            "color": [palette[caption.colour] for caption in captions],
            "weight": 700,
            "shadow": "none" if boxed else ", ".join([f"0 0 3px {palette['paper']}"] * 4),
        },
    }


def _region(area: Area, palette: Palette) -> list[Spec]:
    colour, shape = palette[area.look.colour], _shape(area.rings, True)
    return [
        {**shape, "fillcolor": colour, "opacity": area.look.opacity, "line": {"width": 0}},
        {**shape, "line": {"color": colour, "width": 2, "dash": _dash(area.look.dash, 2)}},
    ]


def _boxes(captions: Iterable[Caption], palette: Palette) -> list[Spec]:
    by_fill: dict[str, list[np.ndarray]] = {}
    for caption in captions:
        if caption.fill:
            corners = np.sign(_ROUND) * np.subtract(caption.extent, 4) + 4 * _ROUND
            by_fill.setdefault(caption.fill, []).append((corners + np.array([caption.x, caption.y])).round(1))
    return [{**_shape(rims, True), "fillcolor": palette[fill], "line": {"width": 0}} for fill, rims in by_fill.items()]
