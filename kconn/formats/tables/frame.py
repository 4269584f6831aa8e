"""Whether a table is a matrix, and whether it has names along its top and its side."""

import re
from typing import NamedTuple

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.numbers import is_blank, is_infinite, is_number
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.rows import Row, make_row

ZERO = re.compile(r"\D{0,4}0+(?:[.,]0*)?(?:[eE][-+]?0+)?\D{0,6}")
TOTAL = re.compile(r"(?:grand |sub)?(?:totals?|sum|summe|gesamt|average)(?: cost)?:?", re.IGNORECASE)


class Frame(NamedTuple):
    """What surrounds the entries."""

    header: bool
    labels: bool
    size: int


def is_absent(cell: str) -> bool:
    return is_blank(cell) or is_infinite(cell) or cell in ("x", "X", ".")


def is_entry(cell: str) -> bool:
    return is_number(cell) or is_absent(cell)


def fold(name: str) -> str:
    return " ".join(name.casefold().split())


def is_staircase(lengths: list[int]) -> bool:
    """Whether rows of these lengths are an upper triangle pushed against the left margin."""
    return len(lengths) > 2 and lengths == list(range(len(lengths), 0, -1))


def find_frame(rows: list[Row]) -> Frame | None:
    """The frame, if the rows clearly form a matrix."""
    first, body = rows[0], rows[1:]
    width = max(len(row.cells) for row in rows)
    if len(rows) < 2 or len(rows) > width + 2:
        return None
    labels = sorted(fold(row.cell(0)) for row in body)
    corner = len(first.cells) > len(body)
    frames = [Frame(False, False, len(rows))]
    if len(body) > 1 and labels == sorted(map(fold, first.cells[corner:])):
        labelled = Frame(True, True, len(body))
        frames.insert(1 if corner else 0, labelled)
        if not first.cells[0] or (len(body) > 2 and not is_number(first.cells[0])):
            return labelled
    if len(first.filled) == len(first.cells) == len(body):
        frames.append(Frame(True, False, len(body)))
    if all(row.cell(0) and not is_number(row.cell(0)) for row in rows) or width == len(rows) + 1 > 3:
        frames.append(Frame(False, True, len(rows)))
    return next((frame for frame in frames if _fits(rows, frame)), None)


def _fits(rows: list[Row], frame: Frame) -> bool:
    """Whether the entries are square, nearly all numbers, and have a diagonal that means nothing."""
    grid = _grid(rows, frame)
    n, width = frame.size, max(len(row.cells) for row in grid)
    if n < 2 or not n - 1 <= width <= n or (n == 2 and frame.labels and not frame.header):
        return False
    if sum(not is_entry(cell) for row in grid[:20] for cell in row.cells) > (n > 2):
        return False
    staircase = is_staircase([len(row.cells) for row in grid])
    diagonal = [row.cell(0 if staircase else i) for i, row in enumerate(grid)]
    if width < n and any(diagonal):
        return False
    if not all(is_absent(cell) or ZERO.fullmatch(cell) for cell in diagonal):
        return n > 3 and width == n and (is_two_way(rows, frame) or len(set(diagonal)) == 1)
    # Short lists of numbered edges have such a diagonal by chance.
    numbered = (frame.header or frame.labels) and is_number(rows[0].cell(0))
    return not numbered or n > 3 or (n == 3 and is_two_way(rows, frame))


def _grid(rows: list[Row], frame: Frame) -> list[Row]:
    return [Row(row.line, row.cells[frame.labels :]) for row in rows[frame.header :]]


def is_two_way(rows: list[Row], frame: Frame) -> bool:
    """Whether the entries are symmetric or fill a triangle."""
    grid = _grid(rows, frame)
    pairs = ((row.cell(j), grid[j].cell(i)) for i, row in enumerate(grid) for j in range(i))
    return is_staircase([len(row.cells) for row in grid]) or all(a == b or not (a and b) for a, b in pairs)


def names_both_ways(rows: list[Row]) -> bool:
    """Whether the first row repeats names from the first column: a matrix, even if a faulty one."""
    top = rows[0].cells[1:]
    shared = set(map(fold, top)) & {fold(row.cell(0)) for row in rows[1:]} - {""}
    return len(shared) > 1 and not any(map(is_number, top))


def without_side_columns(rows: list[Row], decisions: Decisions) -> list[Row]:
    """A matrix without its columns of remarks or totals, and with its row names first."""
    first, body = rows[0], rows[1:]
    width = max(len(row.cells) for row in rows)
    if not 2 < len(body) < width:
        return rows
    for side in (0, 1, width - 1):
        labels = {fold(row.cell(side)) for row in body} - {""}
        kept = [j for j in range(width) if j != side and fold(first.cell(j)) in labels]
        if len(kept) == len(labels) == len(body) and not any(map(is_number, labels)):
            extra = [j for j in range(width) if j != side and j not in kept]
            if any(_holds_costs(rows, j) for j in extra if j > 0):
                break
            if extra:
                names = some(quote(first.cell(j) or f"column {j + 1}") for j in extra)
                decisions.note(f"Ignored beside the matrix: {names}.")
            trimmed = ((row, make_row(row.line, [row.cell(j) for j in (side, *kept)])) for row in rows)
            return [new._replace(padded=row.padded or len(row.cells) > kept[-1]) for row, new in trimmed]
    return rows


def _holds_costs(rows: list[Row], column: int) -> bool:
    return not TOTAL.fullmatch(rows[0].cell(column)) and any(is_number(row.cell(column)) for row in rows[1:])
