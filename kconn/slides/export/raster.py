"""PNG, PDF and GIF, painted by matplotlib."""

import io
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.text import Text
from PIL import Image

from kconn.drawing.fonts import missing_letters
from kconn.drawing.layout import HEIGHT, WIDTH
from kconn.drawing.sheet import Sheet
from kconn.model.progress import report
from kconn.model.text import listed
from kconn.slides.deck import Deck
from kconn.slides.export.pages import pages_of
from kconn.slides.export.selection import Selection, Written
from kconn.slides.export.slide_sheet import slide_sheet

_PAINTING = threading.Lock()  # matplotlib's fonts are not safe to use from two threads at once


@contextmanager
def _painting() -> Iterator[None]:
    with _PAINTING, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")  # see _warning
        yield


def png_of(deck: Deck, selection: Selection) -> Written:
    file, picture = io.BytesIO(), selection.picture(deck)
    with _painting():
        sheet = Sheet(WIDTH, HEIGHT)
        sheet.picture(picture)
        sheet.figure.savefig(file, format="png", dpi=180)
        missing = _missing_letters(sheet.figure)
    return Written(file.getvalue(), _warning(missing))


def pdf_of(deck: Deck, selection: Selection) -> Written:
    file = io.BytesIO()
    pdf = PdfPages(file, metadata={"Title": deck.title, "CreationDate": None})
    try:
        warning = _paint_slides(deck, selection.tracks, pdf.savefig)
    finally:
        with _painting():
            pdf.close()
    return Written(file.getvalue(), warning)


def gif_of(deck: Deck, selection: Selection) -> Written:
    frames = []

    def keep(figure: Figure) -> None:
        raw = io.BytesIO()
        figure.savefig(raw, format="png", dpi=63, pil_kwargs={"compress_level": 0})
        frames.append(Image.open(raw).convert("RGB").quantize(192))

    def rest() -> Iterator[Image.Image]:
        for done, frame in enumerate(frames[1:]):
            report(done / len(frames), "Joining the slides")
            yield frame

    file, warning = io.BytesIO(), _paint_slides(deck, False, keep)
    frames[0].save(file, "GIF", save_all=True, append_images=rest(), duration=2500, loop=0)
    return Written(file.getvalue(), warning)


def _paint_slides(deck: Deck, tracks: bool, keep: Callable[[Figure], object]) -> str:
    """Between two slides the work can be cancelled, and others can paint."""
    pages, missing = pages_of(deck, tracks), set()
    for done, page in enumerate(pages):
        report(done / len(pages), f"Painting slide {done + 1} of {len(pages)}")
        paint = slide_sheet(deck, page, f"{done + 1} / {len(pages)}")
        with _painting():
            figure = paint().figure
            keep(figure)
            missing |= _missing_letters(figure)
    return _warning(missing)


def _missing_letters(figure: Figure) -> set[str]:
    return set(missing_letters(text.get_text() for text in figure.findobj(Text)))


def _warning(missing: set[str]) -> str:
    if not missing:
        return ""
    return (
        f"No installed font has {listed(sorted(missing), 8)}, so the file shows boxes instead. "
        "Install a font that has them, such as Noto, or export SVG or HTML."
    )
