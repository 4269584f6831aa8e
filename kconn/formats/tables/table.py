"""Whether a table holds edges, a matrix or coordinates, and whether it has a header."""

import re
from collections import Counter
from collections.abc import Iterable

from kconn.formats.reading.choices import LAYOUTS, Decisions
from kconn.formats.reading.detect import unsupported
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_NODES, TooManyNodesError, check_nodes
from kconn.formats.reading.numbers import is_blank, is_number
from kconn.formats.reading.wording import quote
from kconn.formats.tables.bounds import find_end, find_start, without_margin
from kconn.formats.tables.coordinates import read_coordinates
from kconn.formats.tables.edge_list import read_edge_list
from kconn.formats.tables.frame import (
    find_frame,
    is_entry,
    names_both_ways,
    without_side_columns,
)
from kconn.formats.tables.matrix import read_matrix
from kconn.formats.tables.rows import Row, Table
from kconn.model.errors import ReadError


def gather(rows: Iterable[Row], place_word: str, decisions: Decisions) -> list[Row]:
    """The rows that hold something; only the first few if those already have too many nodes to be read."""
    gathered: list[Row] = []
    for row in rows:
        if not row.cells:
            continue
        if len(row.cells) > 2 * MAX_NODES:
            check_nodes(len(row.cells), f"{place_word} {row.line}")
        gathered.append(row)
        if len(gathered) in (4 * MAX_NODES, 40 * MAX_NODES):
            try:
                read_table(Table(gathered.copy(), place_word), Decisions(decisions.given))
            except TooManyNodesError:
                break
            except ReadError:
                pass  # the whole table will show whether this is a real fault
    return gathered


def read_table(table: Table, decisions: Decisions) -> Draft:
    if not table.rows:
        raise ReadError("The table is empty.")
    first = table.rows[0]
    if len(table.rows) > 1 and all(row.filled[0].endswith(":") for row in table.rows):
        raise unsupported("a list of each node's neighbours, which can be read once it has one edge on each line")
    start, named = find_start(table.rows)
    end = find_end(table.rows, start)
    table.note_skipped(table.rows[:start] + table.rows[end:], decisions)
    table.rows = without_margin(table.rows[start:end])
    if not any(len(row.cells) > 1 for row in table.rows):
        raise unsupported(
            f"not a table of two or more columns: {table.where(first).lower()} is {quote(first.filled[0])}"
        )
    if not named:
        table.rows = without_side_columns(table.rows, decisions)
    default = named or _guess_layout(table)
    if default is None:
        assumed = (
            f"{table.where(table.rows[0])}: no header says whether these numbers are edges, a matrix or "
            "coordinates. Set the option layout, or add a header such as source,target,cost or name,x,y."
        )
    elif named or default == "matrix":
        assumed = ""
    else:
        assumed = f"No known header says what the table holds; it was read as {default} (option layout)."
    layout = decisions.choose("layout", "What does the table hold?", default, LAYOUTS.items(), assumed)
    if layout == "matrix":
        return read_matrix(table, decisions)
    header = _take_header(table, bool(named), layout, decisions)
    if layout == "edges":
        return read_edge_list(table, header, decisions)
    return read_coordinates(table, header, layout == "latlon", decisions)


def _guess_layout(table: Table) -> str | None:
    rows = table.rows
    width = max(len(row.cells) for row in rows)
    if width > MAX_NODES + 1:
        check_nodes(width, table.where(rows[0]))
    lengths = [len(row.cells) for row in rows]
    triangle = len(rows) > 2 and sorted(lengths) == list(range(width - len(rows) + 1, width + 1))
    if find_frame(rows) or names_both_ways(rows) or (triangle and min(lengths) == 1):
        return "matrix"
    body = rows[1:200] if len(rows) > 1 and not any(map(is_number, rows[0].cells)) else rows[:200]
    numeric = [2 * sum(is_number(row.cell(column)) for row in body) > len(body) for column in range(width)]
    if width >= 4 and not rows[0].cells[0] and all(is_entry(cell) for row in body for cell in row.cells[1:]):
        return "matrix" if abs(len(rows) - width) <= 2 else None
    if width >= 5 and all(numeric[1:]):
        return "matrix" if abs(len(rows) - width) <= 2 else None
    first, second = [row.cell(0) for row in body], [row.cell(1) for row in body]
    if not numeric[1] or (width > 2 and not numeric[2]):
        return "edges"
    fractions = any(re.search(r"[-.,]", cell) for cell in second) and len(set(first) & set(second)) < 2
    distinct = len(set(first)) == len(first)
    if width == 2:
        if not numeric[0]:
            return "edges"
        scattered = len(body) > 2 and len({*first, *second}) > 1.5 * len(body)
        return "coordinates" if fractions else None if scattered else "edges"
    if distinct and (fractions or (not any(map(is_number, first)) and len(body) > 1)):
        return None if any(numeric[3:]) else "coordinates"
    scattered = len(body) > 2 and 2 * len(set(second) - set(first)) > len(set(second)) > 1
    return None if distinct and scattered else "edges"


def _take_header(table: Table, named: bool, layout: str, decisions: Decisions) -> Row | None:
    """Remove and return the header row, if there is one."""
    first = table.rows[0]
    default = named or _looks_like_header(table.rows, layout)
    role = "a header" if default else "data"
    assumed = f"{table.where(first)} ({quote(' '.join(first.filled))}) was read as {role} (option header)."
    options = [(True, "Column names"), (False, "Data")]
    if not decisions.choose("header", "What is in the first row?", default, options, "" if named else assumed):
        return None
    repeated = [row for row in table.rows[1:] if row.cells == first.cells]
    table.note_skipped(repeated, decisions)
    table.rows = [row for row in table.rows[1:] if row.cells != first.cells]
    if not table.rows:
        raise ReadError(f"{table.where(first)} is a header, and no data follows it.")
    return first


def _looks_like_header(rows: list[Row], layout: str) -> bool:
    first, body = rows[0], rows[1:]
    if first.cells[-3:] == ["0", "1", "2"] and body and all(row.cells[0][:1].isalpha() for row in body):
        return True  # pandas numbers the columns that have no names
    if not body or any(map(is_number, first.cells)):
        return False
    names = Counter(cell for row in body for cell in row.cells[:2])
    if layout == "edges" and any(cell in names for cell in first.cells[:2] if cell):
        return False
    over_numbers = any(
        not is_blank(cell) and is_number(body[0].cell(column)) for column, cell in enumerate(first.cells)
    )
    return over_numbers or (len(body) > 2 and len(names) <= len(body) + 1)
