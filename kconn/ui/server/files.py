"""The files that a browser fetches, and their addresses relative to a page.

An address changes with the file behind it, so a browser may keep what it fetched for good.
"""

import hashlib
import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from kconn.drawing.bundle import script
from kconn.model.locations import WEB

SCRIPT, STYLES, _MATHS_FONT = WEB / "all.js", WEB / "all.css", WEB / "maths.woff"
"""Not on disk, but made on demand."""

_LIBRARIES = {"plotly": "package_data/plotly.min.js", "pyvis": "lib/vis-9.1.2/vis-network.min.js"}
_FURTHER_TRACES = re.compile(rb"\.register\(\[(?:[\w$]+\(\),){30,}[\w$]+\(\)\]\)")


def _in_package(package: str, path: str) -> Path:
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent / path


def _below(folder: Path) -> dict[str, Path]:
    return {file.relative_to(folder).as_posix(): file for file in sorted(folder.rglob("*")) if file.is_file()}


def _stamped(files: dict[str, Path]) -> str:
    marks = [(name, file.stat().st_size, file.stat().st_mtime_ns) for name, file in files.items()]
    return f"kconn-files/{hashlib.sha256(repr(marks).encode()).hexdigest()[:10]}/"


@cache
def own_folder() -> str:
    """The address of web/."""
    return _stamped(_below(WEB))


@cache
def libraries() -> dict[str, str]:
    """The address of each renderer's script."""
    files = {name: _in_package(name, path) for name, path in _LIBRARIES.items()}
    return {name: _stamped({name: file}) + file.name for name, file in files.items()}


def streamlit_index() -> Path:
    return _in_package("streamlit", "static/index.html")


@cache
def served() -> dict[str, Path]:
    """Every file by its address, Streamlit's own among them. Nothing else is ever read for a request."""
    return {
        **{f"static/{name}": file for name, file in _below(streamlit_index().parent / "static").items()},
        **{own_folder() + made.name: made for made in (SCRIPT, STYLES, _MATHS_FONT)},
        **{address: _in_package(name, _LIBRARIES[name]) for name, address in libraries().items()},
    }


def content(file: Path) -> bytes:
    if file == SCRIPT:
        return script("components.js").encode()
    if file == STYLES:
        return b"\n".join(sheet.read_bytes() for sheet in sorted(WEB.glob("*.css")))
    if file == _MATHS_FONT:
        from kconn.drawing.maths.font import woff

        return woff()
    data = file.read_bytes()
    # Plotly spends two thirds of its start on setting up maps, 3D and other traces. Pictures need only scatter.
    return _FURTHER_TRACES.sub(b".register([])", data) if file.name == "plotly.min.js" else data
