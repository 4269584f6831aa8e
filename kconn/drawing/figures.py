"""A picture in the form that the page shows."""

from typing import Any

from kconn.drawing.palette import DARK, LIGHT, THEMED
from kconn.drawing.picture import Picture
from kconn.drawing.sketch import sketch_of
from kconn.drawing.svg import svg_of, swatch

Json = dict[str, Any]

PALETTES = {"light": LIGHT, "dark": DARK}


def figure_of(picture: Picture, renderer: str) -> Json:
    """What the page needs to show a picture with "plotly", "pyvis" or "svg"."""
    if renderer == "plotly":
        from kconn.drawing.plotly_view import plotly_figure

        spec = plotly_figure(picture, THEMED)
        figure = {"data": spec["data"], **spec["layout"]}
    elif renderer == "pyvis":
        from kconn.drawing.pyvis_view import pyvis_figure  # importing pyvis takes half a second

        figure = pyvis_figure(picture, THEMED)
    else:
        figure = {"svg": svg_of(picture, THEMED)}
    legend = [[swatch(look, THEMED), look.meaning] for look in picture.legend]
    return {**figure, "sketch": sketch_of(picture), "legend": legend, "description": picture.description}
