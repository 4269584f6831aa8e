"""Keep a spreadsheet from running text as a formula, in a way that can be undone.

>>> protect("=1+1"), unprotect(protect("=1+1")), protect("Kraków")
("'=1+1", '=1+1', 'Kraków')
"""

import re

# Where semicolons divide columns, a spreadsheet starts a new cell at one, even inside these quotes.
_CELL_START = r"(^|[;\t\n\r])"
_FORMULA = r"""(?='*+[\s"]*+[-=+@＝＋－＠])"""
_EXPOSED = re.compile(_CELL_START + _FORMULA)
_PROTECTED = re.compile(_CELL_START + "'" + _FORMULA)
_NEGATIVE = re.compile(r"-[0-9]+(?:\.[0-9]+)?")


def protect(text: str) -> str:
    return text if _NEGATIVE.fullmatch(text) else _EXPOSED.sub(r"\1'", text)


def unprotect(text: str) -> str:
    return _PROTECTED.sub(r"\1", text) if "'" in text else text
