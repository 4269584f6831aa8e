"""Where a table's data starts and ends, among titles, totals and margins."""

import re

from kconn.formats.reading.numbers import is_number
from kconn.formats.tables.frame import TOTAL, ZERO, find_frame, is_two_way, with_whole_triangle
from kconn.formats.tables.rows import Row, is_undivided, layout_named_by

_MOST_TITLES = 30
_CAPTION = re.compile(r"(?:exercise|example|problem|question|task|figure|table|graph) [\d.]+", re.IGNORECASE)


def find_start(rows: list[Row]) -> tuple[int, str | None]:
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
            if find_frame(without_margin(rows[index : find_end(rows, index)])):
                return index, None
            for later in range(index + 1, min(len(rows) - 2, index + 6)):
                frame = find_frame(without_margin(rows[later : find_end(rows, later)]))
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
    if first.form or (again and all(re.fullmatch(r"[a-z]\d+", cell) for cell in first.filled)):
        return bool(again) or any(map(is_number, first.filled))
    if again > 2 or (again and (len(first.filled) == 2 or any(map(is_number, first.filled)))):
        return True
    block = without_margin(rows[index:])
    block = block if block[0].cells[0] else with_whole_triangle(block)
    frame = find_frame(block)
    return frame is not None and (frame.labels or frame.size > 3 or is_two_way(block, frame))


def _is_remark(row: Row) -> bool:
    first = row.filled[0]
    return first.endswith(":") or (len(row.filled) <= 2 and not any(map(is_number, row.cells[:1])))


def _is_title(rows: list[Row], index: int) -> bool:
    row, rest = rows[index], len(rows) - index - 1
    filled = row.filled
    if row.link:
        return False
    if len(filled) == 1:
        counts = filled[0] == str(rest) and rest > 2 and rows[index + 1].cells[0] in ("0", "1")
        if rows[-1].form and len(filled[0]) <= len(rows[-1].cells[0]) < 4 and not counts:
            return False  # a node without neighbours
        triangle = all(len(other.filled) == i for i, other in enumerate(rows[index:], 1)) and rest > 1
        if not triangle:
            return True
        second = rows[index + 1].filled[1]  # a triangle's tip is its first number, or a name with no diagonal
        return not (is_number(filled[0]) or (is_number(second) and not ZERO.fullmatch(second)))
    body = rows[-min(rest, 5) :]
    if len(filled) == 2 and not row.form and all(filled[0] not in other.cells for other in rows[index + 1 : 2000]):
        priced = all(len(other.cells) == 3 and is_number(other.cells[2]) and not other.link for other in body)
        if _CAPTION.fullmatch(" ".join(filled)) or (priced and filled[1].lower() in ("costs", "weights", "distances")):
            return True
    prose = not any(map(is_number, filled)) and len(filled) > max(len(other.cells) for other in body) + 1
    leads_in = filled[-1].endswith((":", ":=")) and not any(map(is_number, filled))
    return filled[0].endswith(":") or leads_in or (prose and len({len(other.cells) for other in body}) == 1)


def find_end(rows: list[Row], start: int) -> int:
    """The index after the last row of data."""
    end = len(rows)
    while end > start + 1:
        row = rows[end - 1]
        first = row.filled[0]
        sentence = len(row.filled) == 1 and (len(first.split()) > 2 or ": " in first)
        total = TOTAL.fullmatch(first) and all(map(is_number, row.filled[1:]))
        names = {cell for other in rows[start : end - 1][:2000] for cell in other.cells[:2]}
        header = rows[start].cells
        summed_both_ways = total and first == header[-1] and not ZERO.fullmatch(row.cell(len(header) - 1))
        known = first in names or (first in header and not summed_both_ways) or is_undivided(row, names)
        if len(rows) - end >= _MOST_TITLES or known or not (sentence or total or first.endswith(":")):
            break
        if first.endswith(":") and (len(row.filled) > 2 or row.filled[-1] in ("directed", "undirected")):
            break
        end -= 1
    return end


def without_margin(rows: list[Row]) -> list[Row]:
    margin = 0
    while not any(row.cell(margin) for row in rows):
        margin += 1
    return [row._replace(cells=row.cells[margin:]) for row in rows] if margin else rows
