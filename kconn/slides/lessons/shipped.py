"""The lessons that come with kconn. Links name one by its key, so none is ever renamed."""

from functools import cache
from pathlib import Path

from kconn.model.errors import InputError

_FOLDER = Path(__file__).parent

COURSE = {file.stem.partition("-")[2]: file for file in sorted((_FOLDER / "course").glob("*.md"))}
"""In the order in which they are taken."""
LECTURES = {file.stem: file for file in sorted((_FOLDER / "lectures").glob("*.md"))}
SHIPPED = COURSE | LECTURES


@cache
def shipped_text(key: str) -> str:
    if key not in SHIPPED:
        raise InputError(f"There is no lesson {key[:30]!r}. Choose from: {', '.join(SHIPPED)}.")
    return SHIPPED[key].read_text(encoding="utf-8")
