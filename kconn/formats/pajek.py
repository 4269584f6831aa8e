"""Pajek networks (.net)."""

import re

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_NODES
from kconn.formats.reading.numbered import declare_numbered, numbered
from kconn.formats.reading.numbers import is_number, to_float
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_FIELD = re.compile(r'"([^"]*)"|(\S+)')
_SECTIONS = ("*vertices", "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def read_pajek(text: str, decisions: Decisions) -> Draft:
    draft = Draft("a Pajek network", default_weight=1.0)
    section = ""
    matrix: list[tuple[float, int]] = []
    for line, content in enumerate(paced(text.split("\n")), 1):
        content = content.strip()
        if not content or content[0] in "%#":
            continue
        fields = _fields(content, line)
        if content[0] == "*":
            section = fields[0].lower()
            if draft.nodes and (section == "*vertices" or section not in _SECTIONS):
                decisions.note(f"Only the first network was read, up to {quote(fields[0])} on line {line}.")
                break
            _start_section(draft, section, fields, line)
        elif section == "*vertices":
            _describe_vertex(draft, fields, line)
        elif section == "*matrix":
            matrix += [(to_float(field, f"Line {line}"), line) for field in fields]
            if len(matrix) > len(draft.nodes) ** 2:
                raise ReadError(f"Line {line}: the matrix has more entries than the vertices call for.")
        elif section in _SECTIONS:
            _add_edges(draft, section, fields, line)
        else:
            raise ReadError(f"Line {line}: expected *Vertices and their number, but found {quote(content)}.")
    if matrix:
        _add_matrix(draft, matrix, decisions)
    return draft


def _fields(content: str, line: int) -> list[str]:
    fields = content.split(None, 2 * MAX_NODES)
    if len(fields) > 2 * MAX_NODES:
        raise ReadError(f"Line {line} has more fields than a graph of {MAX_NODES} nodes can need.")
    return [quoted or bare for quoted, bare in _FIELD.findall(content)] if '"' in content else fields


def _start_section(draft: Draft, section: str, fields: list[str], line: int) -> None:
    if section == "*network":
        draft.settings["name"] = " ".join(fields[1:])
    elif section == "*vertices":
        if len(fields) < 2 or not re.fullmatch("[0-9]{1,18}", fields[1]):
            raise ReadError(f"Line {line}: *Vertices must be followed by their number.")
        declare_numbered(draft, int(fields[1]), line)
    elif section not in _SECTIONS or not draft.nodes:
        raise ReadError(f"Line {line}: expected *Vertices and their number, but found {quote(fields[0])}.")


def _describe_vertex(draft: Draft, fields: list[str], line: int) -> None:
    node = draft.nodes[numbered(draft, fields[0], line)]
    if node.label:
        raise ReadError(f"Line {line}: vertex {fields[0]} is described twice.")
    node.where = f"Line {line}"
    node.label = fields[1] if len(fields) > 1 else ""
    if len(fields) >= 4 and is_number(fields[2]) and is_number(fields[3]):
        x, y = (to_float(field.replace(",", "."), node.where) for field in fields[2:4])
        node.drawn = (x, -y)


def _add_edges(draft: Draft, section: str, fields: list[str], line: int) -> None:
    source, directed = numbered(draft, fields[0], line), section.startswith("*arcs")
    if section.endswith("list"):
        for field in fields[1:]:
            draft.link(source, numbered(draft, field, line), line, {}, directed)
    elif len(fields) < 2:
        raise ReadError(f"Line {line}: this edge lacks its second vertex.")
    else:
        styled = len(fields) > 3 and fields[2].isalpha()  # as in "1 2 c Blue"
        values = {"weight": fields[2]} if len(fields) > 2 and not styled else {}
        draft.link(source, numbered(draft, fields[1], line), line, values, directed)


def _add_matrix(draft: Draft, matrix: list[tuple[float, int]], decisions: Decisions) -> None:
    n, draft.is_matrix = len(draft.nodes), True
    if len(matrix) != n * n:
        raise ReadError(f"Line {matrix[-1][1]}: the matrix has {len(matrix)} entries, not {n} × {n}.")
    directed = any(matrix[i * n + j][0] != matrix[j * n + i][0] for i in range(n) for j in range(i))
    for index, (value, line) in enumerate(matrix):
        i, j = divmod(index, n)
        if value and (directed or i <= j):
            draft.link(str(i + 1), str(j + 1), line, {"weight": value}, directed)
    decisions.note("In Pajek's matrices, 0 means that there is no edge.")
