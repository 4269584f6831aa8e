"""What a table says about itself: "5 7" or a list of the nodes above the data, and "0 0 0" below it."""

import re
from itertools import islice

import networkx as nx

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import check_nodes
from kconn.formats.reading.vocabulary import NODE_WORD
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.frame import find_frame
from kconn.formats.tables.rows import Declared, Row, Table, numbers_columns
from kconn.model.errors import ReadError
from kconn.model.text import count

_LAST_WORDS = ("END", "EOF", "*", "$", ".")
_NODES, _EDGES = "(?:nodes|vertices)", "(?:edges|arcs|links)"
_WORDED_COUNTS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:(?:n|v|\|v\|) ?=|{_NODES} ?[:=]) ?(\d{{1,9}})(?:[ ,;\t]+(?:m|e|\|e\||{_EDGES}) ?[:=] ?(\d{{1,9}}))?",
        rf"(\d{{1,9}}) {_NODES}(?:,| and)? (\d{{1,9}}) {_EDGES}",
        r"(\d{1,9}) ?[x×] ?\1()",
    )
]
_COUNT_IN_CODE = re.compile(r"\s*+(?:Input: ?)?([nNV] ?= ?(\d{1,9}))(?:[,;] *+(?=\w+ ?= ?\[)|;?\s*$)")


def take_worded_counts(lines: list[str]) -> Declared | None:
    """Empty a first line such as "n = 5, m = 7" or "5 x 5", which no separator divides as it does the data."""
    top = list(islice((index for index, line in enumerate(lines) if line.strip()), 3))
    for taken in (top[:2], top[:1]) if len(top) > 1 else ():
        text = ", ".join(lines[index].strip(" \t\r;") for index in taken)
        found = next(filter(None, (pattern.fullmatch(text) for pattern in _WORDED_COUNTS)), None)
        if found and int(found[1]) > 1 and len(top) > len(taken):
            if re.fullmatch(r"\s*(?:\w+ ?:|\d+ x) ?\d+\s*", lines[top[len(taken)]]):
                return None  # one of several such lines
            rows = [Row(index + 1, [lines[index].strip()]) for index in taken]
            for index in taken:
                lines[index] = ""
            edges = int(found[2]) if found[2] else None
            return Declared(
                rows[0], int(found[1]), edges, below=rows[1] if len(rows) > 1 else None, loose=edges is None
            )
    for index, line in enumerate(lines[:20]):
        found = _COUNT_IN_CODE.match(line)
        if found and int(found[2]) > 1 and any(re.search(r"= ?\[", later) for later in lines[index:20]):
            lines[index] = line[found.end() :]
            return Declared(Row(index + 1, [found[1]]), int(found[2]), loose=True)
    return None


def _integers(cells: list[str]) -> list[int]:
    return [int(cell) for cell in cells] if all(re.fullmatch("[0-9]{1,9}", cell) for cell in cells) else []


def is_end_marker(row: Row) -> bool:
    if " ".join(row.cells).upper() in ("END OF INPUT", "END OF FILE"):
        return True
    ends = {cell.upper() for cell in row.cells[:2]}
    return len(ends) == 1 and ends <= {"0", "-1", *_LAST_WORDS} and {*row.cells[2:]} <= {"0", "-1"}


def take_declarations(table: Table, titles: list[Row], decisions: Decisions) -> list[Row]:
    """Set ``table.declared``, from the titles or from the first row. Returns the titles that declare nothing."""
    if table.declared:
        return titles
    if len(table.rows) > 3 and _integers(table.rows[0].cells)[:1] == [len(names := table.rows[1].cells)]:
        counts, body = table.rows[0].cells, table.rows[2:]
        listed = all(len(row.cells) < len(names) and {*row.cells[:2]} <= {*names} for row in body)
        if listed and len(set(names)) == len(names) and counts[1:] == [str(len(body))]:
            decisions.note(f"{table.cite(table.rows[0])} was read as the number of nodes and of edges.")
            table.declared, table.rows = Declared(table.rows[1], names=names), body
            return titles
    countable = decisions.given.get("layout") not in ("coordinates", "latlon")
    if countable and (declared := _counted_by_first_row(table, decisions)):
        table.declared, table.rows = declared, table.rows[1:]
        return titles
    for title in titles:
        word, _, first = title.filled[0].partition(":")
        if NODE_WORD.fullmatch(word) and ":" in title.filled[0]:
            names = [name for cell in (first, *title.filled[1:]) if (name := cell.strip(" ,"))]
            if len(names) > 1 or (len(names) == 1 and _integers(names)):
                table.declared = Declared(title, names=names) if len(names) > 1 else Declared(title, int(names[0]))
                return [other for other in titles if other is not title]
    if column := _column_of_names(table, titles):
        table.declared = Declared(column[0], names=[row.filled[0] for row in column], below=column[-1])
        return [title for title in titles if title not in column]
    numbers = [row for row in titles[-2:] if len(set(_integers(row.filled))) == 1]
    if numbers and numbers[-1] is titles[-1]:
        values = [int(row.filled[0]) for row in numbers]
        rows = len(table.rows) - is_end_marker(table.rows[-1])
        if len(values) == 2 and values[0] > 1 and values[1] == rows:
            table.declared = Declared(numbers[0], values[0], values[1], below=numbers[1])
            return titles[:-2]
        if 1 < values[-1] < 1000:
            table.declared = Declared(numbers[-1], values[-1])
            return titles[:-1]
    return titles


def _column_of_names(table: Table, titles: list[Row]) -> list[Row]:
    """The titles that are the nodes, one on each line: those of a matrix below their count, or the ends of edges."""
    column = [row for row in titles if len(row.filled) == 1 and not _integers(row.filled)]
    names = {row.filled[0] for row in column}
    if not 2 < len(names) == len(column):
        return []
    ends = {cell for row in table.rows for cell in row.cells[:2]}
    if (frame := find_frame(table.rows)) and not frame.header and not frame.labels:
        return column if _integers(titles[0].filled)[:1] == [len(names)] == [frame.size] else []
    return column if column[0].filled[0] in ends and ends <= names else []


def _counted_by_first_row(table: Table, decisions: Decisions) -> Declared | None:
    first, rest = table.rows[0], table.rows[1:]
    numbers = _integers(first.cells)
    if len(numbers) not in (2, 3) or not rest or numbers_columns(table.rows) or find_frame(table.rows):
        return None
    n, m = numbers[:2]
    if n == m and len(numbers) == 2 and (frame := find_frame(rest)) and (frame.size > 2 or n == 2):
        return Declared(first, n)
    rest = rest[: len(rest) - is_end_marker(rest[-1])]
    if not rest or n < 2 or len({len(row.cells) for row in rest[:50]}) > 2:
        return None
    names = {cell for row in rest for cell in row.cells[:2]}
    if len(numbers) == 3 and n == m and numbers[2] == len(rest):
        m = numbers[2]  # rows, columns and entries of a sparse matrix
    numbered = _integers(list(names))
    agree = m == len(rest) and len(names) <= n and max(numbered, default=0) <= n
    unlike = all(len(row.cells) != len(first.cells) for row in rest) or not any(name.isdigit() for name in names)
    beyond = bool(numbered) and max(numbered) <= len(names) and max(n, m) > max(numbered) + 1
    if unlike and not agree and n == len(rest) and m == len(names) and not find_frame(rest):
        return Declared(first, m, n)
    if not (agree or (unlike and len(rest) > 1) or (beyond and (n == len(names) or m == len(rest)))):
        return None
    if not agree and not unlike and len(numbers) == 3:
        return None
    as_edge = {str(n), str(numbers[1])}
    could_be_edge = agree and not unlike and len(as_edge) == 2 and (as_edge <= names or m <= n > len(names))
    could_be_edge = could_be_edge and not any(as_edge == set(row.cells[:2]) for row in rest)
    joins = could_be_edge and m < n - 1 and nx.is_connected(nx.Graph((r.cell(0), r.cell(1)) for r in [first, *rest]))
    if could_be_edge and (len(numbers) == 3 or joins) and "header" not in decisions.given:
        return None
    question = f"{table.cite(first)} may count the nodes and edges, or be an edge. Set the option header."
    options = [(True, "The numbers of nodes and edges"), (False, "An edge")]
    default, assumed = (None, question) if could_be_edge else (True, "")
    table.header_settled = not unlike
    if unlike or decisions.choose("header", "What is in the first row?", default, options, assumed):
        if len(numbers) == 3 and m != numbers[2]:
            decisions.note(f"The third number of {table.cite(first).lower()} was left out.")
        return Declared(first, n, m)
    return None


def hold_to_declaration(table: Table, draft: Draft, decisions: Decisions) -> None:
    """Add the declared nodes that no edge mentions, and refuse counts that disagree with the data."""
    if not (declared := table.declared):
        return
    where, nodes, edges = table.cite(declared.row), declared.nodes, len(draft.links)
    names = [node.label or key for key, node in draft.nodes.items()]
    listing = not draft.complete and draft.cost is None
    if declared.names:
        _hold_to_names(table, declared, draft, names, listing, decisions)
        return
    if declared.edges is not None and listing and declared.edges not in (edges, edges / 2):
        raise ReadError(
            f"{where} declares {count(declared.edges, 'edge')}, but {edges:,} follow. Correct the count or the list."
        )
    if declared.edges is None and listing and not declared.loose and len(names) != nodes == edges:
        decisions.note(f"{where} was read as the number of edges.")
        return
    first = 0 if "0" in names else 1
    if len(names) < nodes and listing:
        check_nodes(nodes, where)
        numbers = [str(number) for number in range(first, first + nodes)]
        if set(names) <= set(numbers):
            _add_lone(draft, numbers, declared.row, decisions)
    if len(draft.nodes) != nodes and declared.loose:
        table.note_skipped([declared.row], decisions)
        return
    if len(draft.nodes) != nodes:
        raise ReadError(
            f"{where} declares {count(nodes, 'node')}, but the data names {len(names):,}. Correct or remove the count."
        )
    below = declared.below
    also = f", and {table.where(below).lower()} ({quote(below.filled[0])}) as that" if below else " and"
    decisions.note(f"{where} was read as the number of nodes{'' if declared.edges is None else f'{also} of edges'}.")


def _hold_to_names(
    table: Table, declared: Declared, draft: Draft, names: list[str], listing: bool, decisions: Decisions
) -> None:
    unknown = [name for name in names if name not in declared.names]
    if not unknown and listing:
        _add_lone(draft, declared.names, declared.row, decisions)
    elif not listing and len(names) == len(declared.names) and names == [str(i + 1) for i in range(len(names))]:
        for node, name in zip(draft.nodes.values(), declared.names, strict=True):
            node.label = name
    else:
        table.note_skipped([declared.row], decisions)
        return
    span = f" to {declared.below.line} were" if declared.below else " was"
    decisions.note(
        f"{table.place_word}{'s' * bool(declared.below)} {declared.row.line}{span} read as the list of nodes."
    )


def _add_lone(draft: Draft, names: list[str], row: Row, decisions: Decisions) -> None:
    if lone := [name for name in names if name not in draft.nodes]:
        for name in lone:
            draft.mention(name, row.line)
        decisions.note(f"Declared, but without edges: {some(map(quote, lone))}.")
