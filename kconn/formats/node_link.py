"""Node-link JSON, as networkx, D3, vis.js and Cytoscape write it."""

import json
import re
from typing import Any

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.detect import unsupported
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.json_lines import EDGE_LISTS, WRAPPERS
from kconn.formats.reading.limits import MAX_DEPTH, MAX_VALUES, check_count, check_depth, check_nodes
from kconn.formats.reading.names import as_text
from kconn.formats.reading.pace import paced
from kconn.formats.reading.text import line_at
from kconn.formats.reading.vocabulary import direction_of, find, find_pair, yes_or_no
from kconn.formats.reading.wording import quote
from kconn.formats.tables.rows import layout_named_by
from kconn.model.errors import ReadError

_NEXT_BRACKET = re.compile(r'(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.)*+"?)*+(.|\Z)', re.DOTALL)
_KEY = re.compile(
    r"""["']\s*(?:nodes|links|edges|elements|data|graph|format|matrix)\s*["']\s*:|"(?:source|from)"\s*:"""
    r"|\bdata: ?\{ ?(?:id|source):",
    re.IGNORECASE,
)
_BARE_OBJECT = re.compile(r"""\{\s*(?:(?:["'][^"'\n]*["']|[\w(), '"]{1,80})\s*:\s*[\[{(]|[{(]|["']\w+-\w+["'])""")


def is_bare_data(text: str) -> bool:
    """Whether the brackets hold a table or lists of neighbours, in JSON or in code, rather than records with keys."""
    head = text.lstrip()[:20_000]
    if _KEY.search(text) or head.startswith(("[]", "{}", "[" * 4)) or not head.startswith(("[", "{")):
        return False
    if head[0] == "{":
        return _BARE_OBJECT.match(head) is not None
    try:
        first = json.JSONDecoder().raw_decode(head[1:].lstrip())[0]
    except (ValueError, RecursionError):
        return True
    if not isinstance(first, list):
        return False
    edge = len(first) in (2, 3) and any(isinstance(cell, (str, list, dict)) for cell in first)
    return not edge or (len(first) == 3 and isinstance(first[2], str) and bool(layout_named_by(list(map(str, first)))))


def load_json(text: str) -> Any:
    check_count(text.count("[") + text.count("{"), MAX_VALUES // 3, "lists and objects")
    check_count(text.count(","), MAX_VALUES, "values")
    depth = 0
    for found in _NEXT_BRACKET.finditer(text):
        depth += 1 if found[1] in ("[", "{") else -1
        if depth <= 0:
            break
        if depth > MAX_DEPTH:
            check_depth(depth, f"Line {line_at(text, found.end())}")
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise ReadError(
            f"Line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg}). "
            "JSON needs double quotes, and allows no comments and no comma before a closing bracket."
        ) from None
    except ReadError:
        raise
    except ValueError:
        raise ReadError("The JSON holds a number with thousands of digits. Shorten it.") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        if key in result and result[key] != value:
            raise ReadError(f"One JSON object has two different values for {quote(key)}. Keep one.")
        result[key] = value
    return result


def read_node_link(document: Any, decisions: Decisions) -> Draft:
    top = _top_level(document)
    lists = [key for key in EDGE_LISTS if top.get(key)]
    if len(lists) == 2 and top["links"] != top["edges"]:
        raise ReadError('The JSON has both "links" and "edges", and they differ. Keep one of them.')
    nodes, edges = top.get("nodes") or [], top[lists[0]] if lists else []
    if isinstance(nodes, dict) and all(isinstance(record, dict) for record in nodes.values()):
        nodes = [record | {"id": key} for key, record in nodes.items()]
    if not isinstance(nodes, list) or not isinstance(edges, list):
        raise ReadError('In node-link JSON, "nodes" and "links" (or "edges") must be lists.')
    draft = Draft("node-link JSON", place_word="Edge")
    if top.get("directed") is not None:
        draft.directed = yes_or_no(top["directed"])
        if draft.directed is None:
            raise ReadError(f'"directed" must be true or false, not {quote(top["directed"])}.')
    else:
        holders = [holder for holder in (top, top.get("options"), top.get("graph")) if isinstance(holder, dict)]
        said = (
            direction_of(holder[name], name) for holder in holders for name in find("direction", holder, exact=True)
        )
        draft.directed = next((directed for directed in said if directed is not None), None)
    draft.settings = top | (top["graph"] if isinstance(top.get("graph"), dict) else {})
    check_nodes(len(nodes), '"nodes"')
    for number, record in enumerate(nodes, 1):
        values = _flat(record) if isinstance(record, dict) else {"id": record}
        known = {name.strip().lower(): value for name, value in values.items()}
        key = next((known[name] for name in ("id", "key", "name", "label") if name in known), number - 1)
        draft.declare(_key(key), f"Node {number}", values)
    _add_edges(draft, edges, top.get("directed") is not None)
    _resolve_indexes(draft, decisions)
    return draft


def _top_level(document: Any) -> dict[str, Any]:
    """The object that holds the edges, which some programs wrap in another."""
    if isinstance(document, list):
        if any(map(_is_element_node, document)):
            return _grouped(document)
        return {"edges": document}
    for _ in range(3):
        if not isinstance(document, dict):
            break
        top = {key.strip().lower(): value for key, value in document.items()}
        if top.keys() & EDGE_LISTS:
            return top
        if isinstance(top.get("elements"), list):
            return top | _grouped(top["elements"])
        document = next(filter(None, map(top.get, WRAPPERS)), None)
        if isinstance(document, dict) and "directed" in top:
            document = {"directed": top["directed"]} | document
    raise unsupported('JSON without a list of "links" or "edges"')


def _is_element_node(record: Any) -> bool:
    data = record.get("data") if isinstance(record, dict) else None
    return isinstance(data, dict) and record.get("group") != "edges" and not {"source", "target"} & data.keys()


def _grouped(elements: list[Any]) -> dict[str, Any]:
    """Cytoscape's one list of nodes and edges."""
    nodes = [record for record in elements if _is_element_node(record)]
    return {"nodes": nodes, "edges": [record for record in elements if not _is_element_node(record)]}


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    for wrapper in ("data", "attributes", "metadata"):
        if isinstance(record.get(wrapper), dict):
            record = record[wrapper] | {name: value for name, value in record.items() if name != wrapper}
    return record


def _key(value: Any) -> str:
    """networkx writes a tuple node as a list, and D3 replaces an edge's ends by the node objects."""
    if isinstance(value, dict):
        value = value.get("id", value.get("name"))
    return f"({', '.join(map(as_text, value))})" if isinstance(value, list) else as_text(value)


def _add_edges(draft: Draft, edges: list[Any], settled: bool) -> None:
    ends: tuple[str, str] | None = None
    for number, record in enumerate(paced(edges), 1):
        if isinstance(record, list) and len(record) in (2, 3):
            extra = record[2] if len(record) == 3 else {}
            values = extra if isinstance(extra, dict) else {"weight": extra}
            record = values | {"source": record[0], "target": record[1]}
        values = _flat(record) if isinstance(record, dict) else {}
        if not ends or ends[0] not in values or ends[1] not in values:
            ends = find_pair("source", "target", values)
        if not ends:
            raise ReadError(f'Edge {number} needs a "source" and a "target", but is {quote(record)}.')
        source, target = values.pop(ends[0]), values.pop(ends[1])
        stated = [name for name in find("direction", values) if not settled or name == "directed"]
        said = [name for name in stated if direction_of(values[name], name) is not None]
        directed = direction_of(values.pop(said[0]), said[0]) if said else None
        if directed is None and not settled and values.get("arrows") == "to":  # vis.js
            directed = bool(values.pop("arrows"))
        draft.link(_key(source), _key(target), number, values, directed)


def _resolve_indexes(draft: Draft, decisions: Decisions) -> None:
    """Older files name an edge's ends by their place in the list of nodes."""
    by_index = {str(index): key for index, key in enumerate(draft.nodes)}
    ends = {end for link in draft.links for end in (link.source, link.target)}
    if ends and ends <= by_index.keys() and not any(key.isdigit() for key in draft.nodes):
        for link in draft.links:
            link.source, link.target = by_index[link.source], by_index[link.target]
        decisions.note("Edges name their ends by place in the list of nodes, counted from 0.")
