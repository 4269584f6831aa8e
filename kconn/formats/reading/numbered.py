"""Nodes that a format only counts, and numbers from 1."""

import re

from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import check_nodes
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError


def whole(field: str, line: int) -> int:
    if not re.fullmatch("[0-9]{1,18}", field):
        raise ReadError(f"Line {line}: {quote(field)} is not a count.")
    return int(field)


def declare_numbered(draft: Draft, amount: int, line: int) -> None:
    check_nodes(amount, f"Line {line}")
    for number in range(1, amount + 1):
        draft.mention(str(number), line)


def numbered(draft: Draft, field: str, line: int) -> str:
    """The key of the node with this number."""
    if (key := field.lstrip("0")) not in draft.nodes:
        raise ReadError(f"Line {line}: {quote(field)} is not a vertex number from 1 to {len(draft.nodes)}.")
    return key


def link_numbered(draft: Draft, fields: list[str], names: tuple[str, ...], line: int, directed: bool) -> None:
    """An edge from its two ends and, if it has them, the values with these names."""
    if not draft.nodes:
        raise ReadError(f"Line {line}: this edge comes before the number of nodes.")
    if len(fields) not in (2, 2 + len(names)):
        raise ReadError(f"Line {line}: expected two nodes and then {', '.join(names)}, not {quote(' '.join(fields))}.")
    values = {name: to_float(field, f"Line {line}") for name, field in zip(names, fields[2:], strict=False)}
    draft.link(numbered(draft, fields[0], line), numbered(draft, fields[1], line), line, values, directed)
