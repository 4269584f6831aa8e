"""A step or a whole walkthrough as a file. None of these needs a browser."""

from collections.abc import Callable
from dataclasses import dataclass

from kconn.drawing import tikz
from kconn.drawing.palette import LIGHT
from kconn.drawing.picture import Picture
from kconn.drawing.svg import svg_of
from kconn.slides.export import offline, raster
from kconn.slides.walkthrough import Walkthrough


@dataclass(frozen=True)
class Format:
    title: str
    mime: str
    write: Callable[[Walkthrough, int], bytes]
    """Takes the index of a step, which formats of the whole walkthrough ignore."""
    whole: bool = False


def _picture(walk: Walkthrough, at: int) -> Picture:
    return walk.picture(walk.slides[at])


FORMATS = {
    "svg": Format("SVG", "image/svg+xml", lambda walk, at: svg_of(_picture(walk, at), LIGHT).encode()),
    "png": Format("PNG", "image/png", lambda walk, at: raster.png_of(_picture(walk, at))),
    "tex": Format("TikZ", "text/x-tex", lambda walk, at: tikz.tikz_of(_picture(walk, at)).encode()),
    "pdf": Format("PDF slides", "application/pdf", lambda walk, _: raster.pdf_of(walk), whole=True),
    "gif": Format("Animated GIF", "image/gif", lambda walk, _: raster.gif_of(walk), whole=True),
    "html": Format("Offline HTML", "text/html", lambda walk, _: offline.html_of(walk).encode(), whole=True),
}
