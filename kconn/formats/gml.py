"""GML. Unlike networkx's reader, this one accepts parallel edges, repeated labels and any encoding."""

import html
import re
from collections.abc import Iterator
from typing import Any

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_VALUES, check_count, check_depth
from kconn.formats.reading.numbers import Exact, to_float
from kconn.formats.reading.pace import STRIDE, tell
from kconn.formats.reading.vocabulary import yes_or_no
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_ENTRY = re.compile(
    r"""(?:\s++|\#[^\n]*+)*+
    (?: (?P<key>[^\W\d][\w.-]*+) (?:\s++|\#[^\n]*+)*+ (?P<value>\[|"[^"]*+"|[^\s\[\]"]++)
      | (?P<other>\]|\S++|\Z) )""",
    re.VERBOSE,
)
_ENTITY = re.compile(r"&(?:\w{1,30}|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});")
_NUMBER = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")


def read_gml(text: str, decisions: Decisions) -> Draft:
    draft = Draft("GML")
    graphs = 0
    for path, line, record in _records(text):
        if graphs and path[0] == "graph":
            decisions.note("The file holds several graphs; only the first was read.")
        elif path == ["graph", "node"]:
            _add_node(draft, record, f"Line {line}")
        elif path == ["graph", "edge"]:
            ends = [_text(record.pop(end, "")) for end in ("source", "target")]
            if label := _section(record, "LabelGraphics").get("text"):
                record.setdefault("label", label)
            draft.link(ends[0], ends[1], line, record)
        elif path == ["graph"]:
            graphs += 1
            draft.settings = {"name": record.get("label")} | record
            draft.directed = yes_or_no(record.get("directed"))
            if draft.directed is None:
                raise ReadError(f"Line {line}: directed must be 0 or 1, not {quote(record['directed'])}.")
    if not graphs:
        raise ReadError("A GML file must hold “graph [ … ]”, and this one does not.")
    return draft


def _text(value: object) -> str:
    return str(value) if isinstance(value, str) else ""


def _section(record: dict[str, Any], key: str) -> dict[str, Any]:
    return record[key] if isinstance(record.get(key), dict) else {}


def _add_node(draft: Draft, record: dict[str, Any], where: str) -> None:
    node = draft.declare(_text(record.get("id", record.get("label"))), where, record)
    graphics = _section(record, "graphics")
    if "x" in graphics and "y" in graphics:
        node.drawn = (to_float(graphics["x"], where), -to_float(graphics["y"], where))


def _records(text: str) -> Iterator[tuple[list[str], int, dict[str, Any]]]:
    """Each bracketed list as it closes: the keys that lead to it, its first line and its entries."""
    path: list[str] = []
    lines: list[int] = []
    records: list[dict[str, Any]] = [{}]
    line, counted = 1, 0
    for number, found in enumerate(_ENTRY.finditer(text)):
        check_count(number, MAX_VALUES, "values")
        if not number % STRIDE:
            tell(found.start() / len(text))
        key, value, other = found.groups()
        if key and value != "[":
            _store(records[-1], key, _scalar(value))
            continue
        start = found.start("key" if key else "other")
        line, counted = line + text.count("\n", counted, start), start
        if key:
            path.append(key.lower() if key.lower() in ("graph", "node", "edge") else key)
            lines.append(line)
            records.append({})
            check_depth(len(path), f"Line {line}")
        elif other == "]" and path:
            record = records.pop()
            yield path, lines.pop(), record
            if (closed := path.pop()) not in ("node", "edge"):
                records[-1][closed] = record
        elif other:
            raise ReadError(
                f"Line {line}: expected a key and its value, but found {quote(other)}. "
                "Check the quotes and brackets before it."
            )
    if path:
        raise ReadError(f"Line {lines[-1]}: the list {quote(path[-1])} is never closed with ].")


def _scalar(token: str) -> str:
    if token[0] == '"':
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1])
    return Exact(token) if _NUMBER.fullmatch(token) else token


def _store(record: dict[str, Any], key: str, value: str) -> None:
    """A repeated key is a list: networkx writes a position that way."""
    if key not in record:
        record[key] = value
    elif isinstance(record[key], list):
        record[key].append(value)
    else:
        record[key] = [record[key], value]
