"""Fonts for PNG, PDF and GIF. DejaVu and STIX come with matplotlib; what they lack is taken from installed fonts."""

import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Literal

from matplotlib.font_manager import FontProperties, findfont, fontManager
from matplotlib.ft2font import FT2Font
from matplotlib.textpath import text_to_path

Face = Literal["plain", "bold", "upright", "italic"]
"""The last two are for mathematics."""

_FAMILIES = {"plain": "DejaVu Sans", "bold": "DejaVu Sans", "upright": "STIXGeneral", "italic": "STIXGeneral"}
_NOT_UNICODE = ("Last Resort", "LastResort", "cm", "STIXNonUnicode", "STIXSize")  # their glyphs are not the letters'


def _properties(face: Face, size: float = 10) -> FontProperties:
    weight = "bold" if face == "bold" else "normal"
    style: Literal["italic", "normal"] = "italic" if face == "italic" else "normal"
    return FontProperties(family=[_FAMILIES[face]], style=style, weight=weight, size=size)


@lru_cache(maxsize=16)
def _letters(file: str) -> frozenset[int]:
    try:
        return frozenset(FT2Font(file).get_charmap())
    except (OSError, RuntimeError):  # removed or damaged since matplotlib listed it
        return frozenset()


@cache
def _own_letters(face: Face) -> frozenset[int]:
    return _letters(findfont(_properties(face)))


def _lacking(text: str, face: Face) -> frozenset[int]:
    """Spaces and invisible marks need no glyph."""
    codes = frozenset(map(ord, text)) - _own_letters(face)
    return frozenset(code for code in codes if unicodedata.category(chr(code)) not in ("Cc", "Cf", "Zs"))


@cache
def _installed() -> list[tuple[str, str]]:
    """The name and file of each family's regular face."""
    regular = [font for font in fontManager.ttflist if font.style == "normal" and font.weight in (400, "normal")]
    names = {font.name for font in regular if not font.name.startswith(_NOT_UNICODE)}
    ordered = sorted(names, key=lambda name: (name != _FAMILIES["plain"], "Sans" not in name, name))
    return [(name, findfont(FontProperties(family=[name]))) for name in ordered]


@lru_cache(maxsize=1024)
def _search(codes: frozenset[int]) -> tuple[tuple[str, ...], frozenset[int]]:
    """Families that have these letters between them, and the letters that none has."""
    families = []
    for name, file in _installed() if codes else ():
        if codes & _letters(file):
            families.append(name)
            if not (codes := codes - _letters(file)):
                break
    return tuple(families), codes


def font_for(text: str, size: float, face: Face) -> FontProperties:
    families, _ = _search(_lacking(text, face))
    if not families:
        return _properties(face, size)
    plain: Face = "plain" if face in ("plain", "bold") else "upright"  # other fonts may have no bold or italic
    return FontProperties(family=list(dict.fromkeys([_FAMILIES[plain], *_search(_lacking(text, plain))[0]])), size=size)


def missing_letters(texts: Iterable[str]) -> str:
    """The letters that no installed font has, which a PNG, PDF or GIF shows as boxes.

    >>> missing_letters(["Kraków", "Αθήνα"])
    ''
    """
    return "".join(map(chr, sorted(_search(_lacking("".join(texts), "plain"))[1])))


@lru_cache(maxsize=4096)
def _unit_width(text: str, face: Face) -> float:
    """Measured between two bars, so that the room beside the first and last letter counts."""
    font = font_for(text, 100, face)
    whole, bars = (text_to_path.get_text_width_height_descent(each, font, False)[0] for each in (f"|{text}|", "||"))
    return (whole - bars) / 100


def text_width(text: str, size: float, face: Face) -> float:
    return _unit_width(text, face) * size
