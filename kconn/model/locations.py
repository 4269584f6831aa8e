"""Where the files that are not Python modules live."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

BUNDLE = _PACKAGE / "_bundle" if (_PACKAGE / "_bundle").is_dir() else _PACKAGE.parent
"""Holds app.py, pages/ and sample_graphs/: the checkout, or the copy that a wheel carries."""

WEB = _PACKAGE / "web"
"""The JavaScript and CSS of the pictures and the player."""
