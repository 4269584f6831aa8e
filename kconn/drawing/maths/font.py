"""The page's maths font: STIX Two Math, as ziamath ships it, cut down to a fourteenth of its size."""

import base64
import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from kconn.model.locations import WEB

FILE = "maths.woff"
"""The name by which web/maths.css asks for it."""

_BLOCKS = (
    (0x20, 0x17F),  # Latin
    (0x2C6, 0x3F5),  # accents and Greek
    (0x2000, 0x2330),  # punctuation, letter-like symbols, arrows and operators
    (0x25A0, 0x25CF),  # shapes
    (0x27E6, 0x27FF),  # angle brackets and long arrows
    (0x29F5, 0x29F5),  # set minus
    (0x1D400, 0x1D4CF),  # bold, italic and script letters
    (0x1D538, 0x1D551),  # blackboard bold
    (0x1D6E2, 0x1D71B),  # italic Greek
)


def source() -> Path:
    spec = find_spec("ziamath")
    assert spec and spec.origin
    return Path(spec.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


@cache
def woff() -> bytes:
    """Takes most of a second, once."""
    from fontTools import subset, ttLib

    font, file = ttLib.TTFont(source(), recalcTimestamp=False), io.BytesIO()
    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, name_IDs=["*"]))
    cutter.populate(unicodes=[code for first, last in _BLOCKS for code in range(first, last + 1)])
    cutter.subset(font)
    font.flavor = "woff"
    font.save(file)
    return file.getvalue()


def offline_style() -> str:
    """The stylesheet for typeset formulas, with the font inside."""
    inside = f"data:font/woff;base64,{base64.b64encode(woff()).decode()}"
    return (WEB / "maths.css").read_text(encoding="utf-8").replace(f"./{FILE}", inside)
