"""A matplotlib figure addressed in canvas units, on which pictures and text are painted."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch, Polygon, Rectangle
from matplotlib.path import Path
from matplotlib.patheffects import withStroke

from kconn.drawing import fonts
from kconn.drawing.maths.painted import Setting
from kconn.drawing.palette import LIGHT, EdgeLook, RegionLook
from kconn.drawing.picture import Dot, Picture

SHRINK = 0.86  # DejaVu runs larger than the page's font


def text_width(text: str, size: float, bold: bool = False) -> float:
    return fonts.text_width(text, size, "bold" if bold else "plain")


class _Unhinted(Figure):
    """Hinting would make text wider than it was measured."""

    def draw(self, renderer: Any) -> None:
        with rc_context({"text.hinting": "no_hinting"}):
            super().draw(renderer)


class Sheet:
    """One unit is one point. Whatever is painted later lies on top."""

    def __init__(self, width: float, height: float) -> None:
        self.figure = _Unhinted(figsize=(width / 72, height / 72), facecolor=LIGHT["paper"])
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
        self._write(x, y, text, size, colour, "bold" if bold else "plain", va="center_baseline", **more)

    def _write(self, x: float, y: float, text: str, size: float, colour: str, face: fonts.Face, **more: Any) -> None:
        font = fonts.font_for(text, size, face)
        self.axes.text(x, y, text, color=LIGHT[colour], fontproperties=font, parse_math=False, zorder=1, **more)

    def formula(self, x: float, top: float, setting: Setting, colour: str = "ink") -> None:
        for each in setting.glyphs:
            if each.text:
                self._write(x + each.x, top + each.y, each.text, each.size, colour, each.face, va="baseline")
            else:
                self.box(x + each.x, top + each.y, each.width, each.size / 20, colour)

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
            size = caption.size * SHRINK
            self.text(caption.x + x, caption.y + y, caption.text, size, caption.colour, True, ha="center", **more)
        self.origin = np.zeros(2)
