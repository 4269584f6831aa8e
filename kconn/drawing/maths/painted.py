"""A formula in plain Unicode, set in matplotlib's STIX for the PDF and the GIF.

Not by mathtext, which can neither break a line nor take a name's letters from another font.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from kconn.drawing.fonts import Face, text_width
from kconn.drawing.maths.formula import Atom, Row, clauses_of

_LARGER = 1.12  # STIX runs smaller than DejaVu
_SCRIPT, _STACKED, _AXIS = 0.72, 0.9, 0.26


@dataclass(frozen=True)
class Glyphs:
    """Text on a baseline, whose y points down. Without text, the bar of a fraction."""

    text: str
    x: float
    y: float
    size: float
    width: float
    face: Face = "upright"


@dataclass(frozen=True)
class Setting:
    """Measured from its top left corner."""

    glyphs: tuple[Glyphs, ...]
    width: float
    height: float


@lru_cache(maxsize=512)
def set_formula(formula: str, size: float, room: float = float("inf")) -> Setting:
    """In lines no wider than ``room``, where they can be broken."""
    size *= _LARGER
    lines: list[list[Glyphs]] = [[]]
    x = 0.0
    for run, gap in _runs(formula, size, room):
        glyphs, width = _row(run, size)
        if x and x + width > room:
            lines.append([])
            x = 0.0
        lines[-1] += _moved(glyphs, x, 0)
        x += width + gap
    placed, top = [], 0.0
    for line in filter(None, lines):
        baseline = top + max(size, *(0.95 * each.size - each.y for each in line))
        placed += _moved(line, 0, baseline)
        top = baseline + max(each.y + 0.32 * each.size for each in line)
    return Setting(tuple(placed), max((each.x + each.width for each in placed), default=0), top)


def _runs(formula: str, size: float, room: float) -> Iterator[tuple[Row, float]]:
    """The longest parts that fit a line, each with the space after it."""
    for clause in clauses_of(formula):
        stretches = [sum(stretch, ()) for stretch in clause]
        runs = [sum(stretches, ())]
        if _row(runs[0], size)[1] > room:
            parts = zip(stretches, clause, strict=True)
            runs = [run for whole, pieces in parts for run in (pieces if _row(whole, size)[1] > room else [whole])]
        yield from ((run, 0.7 * size * (run is runs[-1])) for run in runs)


def _moved(glyphs: list[Glyphs], x: float, y: float) -> list[Glyphs]:
    return [replace(each, x=each.x + x, y=each.y + y) for each in glyphs]


def _row(row: Row, size: float) -> tuple[list[Glyphs], float]:
    glyphs: list[Glyphs] = []
    x = 0.0
    for atom in row:
        own, width = _atom(atom, size) if atom.text.strip() else ([], atom.width * size)
        glyphs += _moved(own, x, 0)
        x += width
    return glyphs, x


def _atom(atom: Atom, size: float) -> tuple[list[Glyphs], float]:
    smaller = size * (_STACKED if atom.kind == "fraction" else _SCRIPT)
    (above, top), (below, bottom) = _row(atom.above, smaller), _row(atom.below, smaller)
    if atom.kind == "fraction":
        width = max(top, bottom) + 0.2 * size
        above, below = _moved(above, (width - top) / 2, -0.55 * size), _moved(below, (width - bottom) / 2, 0.55 * size)
        return [*above, Glyphs("", 0, -_AXIS * size, size, width), *below], width
    face: Face = "italic" if atom.kind == "variable" else "upright"
    width = text_width(atom.text, size, face) + 0.06 * size * (face == "italic")
    raised = 0 if all(script.text in "′″" for script in atom.above) else 0.38 * size
    scripts = [*_moved(above, width, -raised), *_moved(below, width, 0.2 * size)]
    return [Glyphs(atom.text, 0, 0, size, width, face), *scripts], width + max(top, bottom)
