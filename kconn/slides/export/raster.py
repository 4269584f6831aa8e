"""PNG, PDF and GIF, painted by matplotlib."""

import io
import threading

from matplotlib.backends.backend_pdf import PdfPages
from PIL import Image

from kconn.drawing.layout import HEIGHT, WIDTH
from kconn.drawing.picture import Picture
from kconn.drawing.sheet import Sheet
from kconn.slides.export.slide_sheet import slide_sheet
from kconn.slides.walkthrough import Walkthrough

_PAINTING = threading.Lock()  # matplotlib's fonts are not safe to use from two threads at once


def png_of(picture: Picture) -> bytes:
    file = io.BytesIO()
    with _PAINTING:
        sheet = Sheet(WIDTH, HEIGHT)
        sheet.picture(picture)
        sheet.figure.savefig(file, format="png", dpi=180)
    return file.getvalue()


def pdf_of(walk: Walkthrough) -> bytes:
    file = io.BytesIO()
    with _PAINTING, PdfPages(file, metadata={"Title": walk.title, "CreationDate": None}) as pages:
        for index in range(len(walk.slides)):
            pages.savefig(slide_sheet(walk, index).figure)
    return file.getvalue()


def gif_of(walk: Walkthrough) -> bytes:
    frames = []
    with _PAINTING:
        for index in range(len(walk.slides)):
            raw = io.BytesIO()
            slide_sheet(walk, index).figure.savefig(raw, format="png", dpi=63, pil_kwargs={"compress_level": 0})
            frames.append(Image.open(raw).convert("RGB").quantize(192))
    file = io.BytesIO()
    frames[0].save(file, "GIF", save_all=True, append_images=frames[1:], duration=2500, loop=0)
    return file.getvalue()
