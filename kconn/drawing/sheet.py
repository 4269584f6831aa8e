"""A matplotlib figure addressed in canvas units, on which pictures and text are painted."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, fontManager
from matplotlib.patches import Circle, PathPatch, Polygon, Rectangle
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.textpath import text_to_path

from kconn.drawing.palette import LIGHT, EdgeLook, RegionLook
from kconn.drawing.picture import Dot, Picture

_CJK_FONTS = (
    "Noto Sans CJK JP",
    "Noto Sans CJK SC",
    "WenQuanYi Micro Hei",
    "Arial Unicode MS",
    "Microsoft YaHei",
    "Malgun Gothic",
)
_CJK = re.compile("[\u2e80-\ud7af\uff00-\uffef]")


def _font(text: str, size: float, bold: bool) -> FontProperties:
    """DejaVu comes with matplotlib. What it lacks is taken from installed fonts, some of which have no bold."""
    if _CJK.search(text):
        installed = fontManager.get_font_names()
        return FontProperties(family=["DejaVu Sans", *(name for name in _CJK_FONTS if name in installed)], size=size)
    return FontProperties(family="DejaVu Sans", size=size, weight="bold" if bold else "normal")


def text_width(text: str, size: float, bold: bool = False) -> float:
    return text_to_path.get_text_width_height_descent(text, _font(text, size, bold), ismath=False)[0]


class Sheet:
    """One unit is one point. Whatever is painted later lies on top."""

    def __init__(self, width: float, height: float) -> None:
        self.figure = Figure(figsize=(width / 72, height / 72), facecolor=LIGHT["paper"])
        FigureCanvasAgg(self.figure)
        self.axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        self.axes.set_axis_off()
        self.origin = np.zeros(2)

    def _add(self, artist: Any) -> None:
        artist.set_zorder(1)
        self.axes.add_artist(artist)

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self._add(Rectangle((x, y), width, height, facecolor=LIGHT[colour], linewidth=0))

    def text(
        self, x: float, y: float, text: str, size: float, colour: str = "ink", bold: bool = False, **more: Any
    ) -> None:
        style: dict[str, Any] = {"fontproperties": _font(text, size, bold), "va": "center_baseline"}
        self.axes.text(x, y, text, color=LIGHT[colour], parse_math=False, zorder=1, **style, **more)

    def lines(self, lines: Sequence[np.ndarray], look: EdgeLook) -> None:
        dash = (0, look.dash) if look.dash else "solid"
        points = [line + self.origin for line in lines]
        self._add(LineCollection(points, colors=LIGHT[look.colour], linewidths=look.width, linestyles=[dash]))

    def area(self, rings: Sequence[np.ndarray], look: RegionLook) -> None:
        path = Path.make_compound_path(*(Path(ring + self.origin, closed=True) for ring in rings))
        self._add(PathPatch(path, facecolor=LIGHT[look.colour], alpha=look.opacity, linewidth=0))
        self.lines(rings, EdgeLook("", look.colour, 2, look.dash))

    def dot(self, dot: Dot) -> None:
        look = dot.look
        shape = (
            Circle((dot.x + self.origin[0], dot.y + self.origin[1]), dot.radius)
            if look.shape == "circle"
            else Polygon(dot.corners() + self.origin)
        )
        shape.set(facecolor=LIGHT[look.fill], edgecolor=LIGHT[look.stroke], linewidth=look.width)
        self._add(shape)

    def picture(self, picture: Picture, x: float = 0, y: float = 0) -> None:
        self.origin = np.array([x, y])
        for area in picture.areas:
            self.area(area.rings, area.look)
        for look, strokes in picture.strokes_by_look():
            self.lines([stroke.line for stroke in strokes], look)
            heads = [stroke.head + self.origin for stroke in strokes if stroke.head is not None]
            self._add(PolyCollection(heads, facecolors=LIGHT[look.colour], linewidths=0))
        for dot in picture.dots:
            self.dot(dot)
        for caption in picture.texts:
            more: dict[str, Any] = {}
            if caption.fill:
                more["bbox"] = {"boxstyle": "round,pad=0.2", "facecolor": LIGHT[caption.fill], "linewidth": 0}
            elif caption.halo:
                more["path_effects"] = [withStroke(linewidth=4, foreground=LIGHT["paper"])]
            size = caption.size * 0.86  # DejaVu runs larger than the page's font
            self.text(caption.x + x, caption.y + y, caption.text, size, caption.colour, True, ha="center", **more)
        self.origin = np.zeros(2)
