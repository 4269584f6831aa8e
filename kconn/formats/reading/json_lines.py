"""The line on which a node or an edge of valid JSON starts. Only error messages need it.

>>> with_line("Edge 2: it has no cost.", '{"edges": [["A", "B", 1],\\n["B", "C"]]}')
'Edge 2 (line 2): it has no cost.'
"""

import json
import re
from collections.abc import Iterator
from itertools import islice

from kconn.formats.reading.text import line_at

EDGE_LISTS = ("links", "edges")
WRAPPERS = ("graph", "elements", "data")

_PLACE = re.compile(r"(Node|Edge) ([1-9][0-9]*)")
_GAP = re.compile(r"[\s,:]*")
_decode = json.JSONDecoder().raw_decode


def with_line(message: str, text: str) -> str:
    """Add the line to a message that opens with a node's or an edge's number."""
    place = _PLACE.match(message)
    if not place:
        return message
    lists = _lists(text)
    names = ("nodes",) if place[1] == "Node" else EDGE_LISTS
    for name in filter(lists.__contains__, names):
        for _, start in islice(_entries(text, lists[name]), int(place[2]) - 1, None):
            return f"{place[0]} (line {line_at(text, start)}){message[place.end() :]}"
    return message


def _lists(text: str) -> dict[str, int]:
    """Where each value of the object that holds the edges starts."""
    top = _skip(text, 0)
    if text[top] == "[":
        return {} if '"data"' in text else {"edges": top}  # Cytoscape mixes nodes in
    at: int | None = top
    while at is not None:
        starts = {key.strip().lower(): start for key, start in _entries(text, at)}
        if starts.keys() & EDGE_LISTS:
            return starts
        at = next((starts[name] for name in WRAPPERS if name in starts and any(_entries(text, starts[name]))), None)
    return {}


def _entries(text: str, at: int) -> Iterator[tuple[str, int]]:
    """The key, if any, and the start of each value in the list or object that starts here."""
    opening, key = text[at], ""
    at = _skip(text, at + 1)
    while opening in "[{" and text[at] not in "]}":
        if opening == "{":
            key, end = _decode(text, at)
            at = _skip(text, end)
        yield key, at
        at = _skip(text, _decode(text, at)[1])


def _skip(text: str, at: int) -> int:
    gap = _GAP.match(text, at)
    assert gap
    return gap.end()
