"""Where in a table the data starts and ends, and whether it is edges, a matrix or coordinates."""

import re
from collections import Counter

from kconn.errors import ReadError
from kconn.graphs.formats.choices import LAYOUTS, Decisions
from kconn.graphs.formats.coordinates import read_coordinates
from kconn.graphs.formats.detect import unsupported
from kconn.graphs.formats.draft import Draft
from kconn.graphs.formats.edge_list import read_edge_list
from kconn.graphs.formats.frame import (
    ZERO,
    find_frame,
    is_entry,
    is_two_way,
    names_both_ways,
    without_side_columns,
)
from kconn.graphs.formats.limits import MAX_NODES, check_nodes
from kconn.graphs.formats.matrix import read_matrix
from kconn.graphs.formats.numbers import is_blank, is_number
from kconn.graphs.formats.rows import Row, Table, layout_named_by
from kconn.graphs.formats.wording import quote

_MOST_TITLES = 30
_TOTAL = re.compile(r"(?:grand |sub)?(?:totals?|sum|summe|gesamt|average)(?: cost)?:?", re.IGNORECASE)


def read_table(table: Table, decisions: Decisions) -> Draft:
    if not any(len(row.cells) > 1 for row in table.rows):
        if not table.rows:
            raise ReadError("The table is empty.")
        raise unsupported(
            f"not a table of two or more columns: {table.where(table.rows[0]).lower()} is "
            f"{quote(table.rows[0].cells[0])}"
        )
    start, named = _find_start(table.rows)
    end = _find_end(table.rows, start)
    table.note_skipped(table.rows[:start] + table.rows[end:], decisions)
    table.rows = _without_margin(table.rows[start:end])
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


def _find_start(rows: list[Row]) -> tuple[int, str | None]:
    """The index of the first row after the titles, and the layout if that row names it."""
    for index, row in enumerate(rows[:_MOST_TITLES]):
        layout = layout_named_by(row.cells)
        if not layout or _names_nodes(rows, index):
            continue
        titled = all(len(title.filled) < len(row.filled) or _is_remark(title) for title in rows[:index])
        below = rows[index + 1].filled if index + 1 < len(rows) else []
        is_prose = len(row.filled) != len(below) and layout_named_by(below) == layout
        if titled and not is_prose:
            return index, layout
    for index in range(min(len(rows), _MOST_TITLES)):
        if index == len(rows) - 1 or not _is_title(rows, index):
            if find_frame(_without_margin(rows[index : _find_end(rows, index)])):
                return index, None
            for later in range(index + 1, min(len(rows) - 2, index + 6)):
                frame = find_frame(_without_margin(rows[later : _find_end(rows, later)]))
                if frame and frame.header and frame.labels and frame.size > 2:
                    return later, None
            return index, None
    return min(len(rows) - 1, _MOST_TITLES), None


def _names_nodes(rows: list[Row], index: int) -> bool:
    """Nodes can be called u and v, or x and y. Theirs are names that come up again, or that head a matrix."""
    first = rows[index]
    elsewhere = {cell for row in rows[:2000] if row.cells != first.cells for cell in row.cells[:2]}
    again = len(elsewhere.intersection(first.filled))
    if len(first.filled) == 2 and not again:
        return False
    if again > 2 or (again and (len(first.filled) == 2 or any(map(is_number, first.filled)))):
        return True
    block = _without_margin(rows[index:])
    frame = find_frame(block)
    return frame is not None and (frame.labels or frame.size > 3 or is_two_way(block, frame))


def _is_remark(row: Row) -> bool:
    first = row.filled[0]
    return first.endswith(":") or (len(row.filled) <= 2 and not any(map(is_number, row.cells[:1])))


def _is_title(rows: list[Row], index: int) -> bool:
    row, rest = rows[index], len(rows) - index - 1
    filled = row.filled
    if len(filled) == 1:
        triangle = all(len(other.filled) == i for i, other in enumerate(rows[index:], 1)) and rest > 1
        if not triangle:
            return True
        second = rows[index + 1].filled[1]  # a triangle's tip is its first number, or a name with no diagonal
        return not (is_number(filled[0]) or (is_number(second) and not ZERO.fullmatch(second)))
    counts = len(filled) == 2 and filled[0].isdigit() and filled[1] == str(rest)  # "nodes edges"
    if counts and len(rows[index + 1].filled) == 3:
        return True
    body = rows[-min(rest, 5) :]
    prose = not any(map(is_number, filled)) and len(filled) > max(len(other.cells) for other in body) + 1
    return filled[0].endswith(":") or (prose and len({len(other.cells) for other in body}) == 1)


def _find_end(rows: list[Row], start: int) -> int:
    """The index after the last row of data."""
    end = len(rows)
    while end > start + 1:
        row = rows[end - 1]
        first = row.filled[0]
        sentence = len(row.filled) == 1 and (len(first.split()) > 2 or ": " in first)
        total = _TOTAL.fullmatch(first) and all(map(is_number, row.filled[1:]))
        known = (
            any(first in other.cells[:2] for other in rows[start : end - 1][:2000])
            or first in rows[start].cells
        )
        if len(rows) - end >= _MOST_TITLES or known or not (sentence or total or first.endswith(":")):
            break
        if first.endswith(":") and len(row.filled) > 2:
            break
        end -= 1
    return end


def _without_margin(rows: list[Row]) -> list[Row]:
    margin = 0
    while not any(row.cell(margin) for row in rows):
        margin += 1
    return [Row(row.line, row.cells[margin:]) for row in rows] if margin else rows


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
    if not decisions.choose(
        "header", "What is in the first row?", default, options, "" if named else assumed
    ):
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
