"""A slide or a whole deck as a file. None of these needs a browser."""

from collections.abc import Callable
from dataclasses import dataclass

from kconn.drawing.palette import LIGHT
from kconn.drawing.svg import svg_of
from kconn.drawing.tikz import tikz_of
from kconn.slides.deck import Deck
from kconn.slides.export.offline import html_of
from kconn.slides.export.selection import Selection, Written

__all__ = ["FORMATS", "Format", "Selection", "Written"]


@dataclass(frozen=True)
class Format:
    title: str
    mime: str
    write: Callable[[Deck, Selection], Written]
    whole: bool = False
    """Whether it holds every slide, whichever is selected."""
    tracks: bool = False
    """Whether it can take the side tracks along."""


def _svg(deck: Deck, selection: Selection) -> Written:
    return Written(svg_of(selection.picture(deck), LIGHT).encode())


def _tex(deck: Deck, selection: Selection) -> Written:
    return Written(tikz_of(selection.picture(deck)).encode())


def _html(deck: Deck, selection: Selection) -> Written:
    return Written(html_of(deck, selection.tracks).encode())


def _painted(name: str) -> Callable[[Deck, Selection], Written]:
    def write(deck: Deck, selection: Selection) -> Written:
        from kconn.slides.export import raster  # matplotlib is slow to import

        return getattr(raster, name)(deck, selection)

    return write


FORMATS = {
    "svg": Format("SVG", "image/svg+xml", _svg),
    "png": Format("PNG", "image/png", _painted("png_of")),
    "tex": Format("TikZ", "text/x-tex", _tex),
    "pdf": Format("PDF slides", "application/pdf", _painted("pdf_of"), whole=True, tracks=True),
    "gif": Format("Animated GIF", "image/gif", _painted("gif_of"), whole=True),
    "html": Format("Offline HTML", "text/html", _html, whole=True, tracks=True),
}
