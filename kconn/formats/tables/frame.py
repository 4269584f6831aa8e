"""Whether a table is a matrix, and whether it has names along its top and its side."""

import re
from typing import NamedTuple

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.numbers import is_blank, is_infinite, is_number
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.rows import Row, make_row, numbers_columns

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
    """A name without what differs between its row and its column. R heads "New Ross" New.Ross, and "1" X1."""
    return " ".join(re.sub(r"^X(?=\d)|(?<=\w)[-.'](?=\D)|(?<=\D)[-.']", " ", name).casefold().split())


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
    if first.form or first.link:  # a row that signs divide into a head and a tail is no header
        headed = Frame(False, True, len(rows))
        return (
            headed
            if first.form in ("headed", "list") and len(rows) > 2 + is_number(first.cells[0]) and _is_full(rows, headed)
            else None
        )
    if len(body) > 1 and labels == sorted(map(fold, first.cells[corner:])):
        labelled = Frame(True, True, len(body))
        frames.insert(1 if corner else 0, labelled)
        if numbers_columns(rows) and not _fits(rows, labelled):
            return None
        if not first.cells[0] or (len(body) > 2 and not is_number(first.cells[0]) and mostly_entries(body)):
            return labelled
    if len(first.filled) == len(body) == width - 1 > 2 and has_default_names(rows):
        frames.append(Frame(True, True, len(body)))
    if len(first.filled) == len(first.cells) == len(body):
        frames.append(Frame(True, False, len(body)))
    if all(row.cell(0) and not is_number(row.cell(0)) for row in rows) or width == len(rows) + 1 > 3:
        frames.append(Frame(False, True, len(rows)))
    return next((frame for frame in frames if _fits(rows, frame)), None)


def mostly_entries(rows: list[Row]) -> bool:
    cells = [cell for row in rows[:9] for cell in row.cells[1:]]
    return 2 * sum(map(is_entry, cells)) > len(cells)


def _is_full(rows: list[Row], frame: Frame) -> bool:
    grid = _grid(rows, frame)
    return all(len(row.cells) == frame.size and not row.cells[i].strip("0.-") for i, row in enumerate(grid))


def has_default_names(rows: list[Row]) -> bool:
    """Whether the columns are called V1, V2, … or 0, 1, …, as R and pandas call those without names."""
    names = rows[0].filled
    return any(names == [f"{v}{i + bool(v)}" for i in range(len(names))] for v in ("V", "X", ""))


def with_whole_triangle(rows: list[Row]) -> list[Row]:
    """Give a triangle the empty row and column that books leave off."""
    first, body = rows[0], rows[1:]
    n = len(body)
    if not 1 < n <= len(first.cells) <= n + 1 or first.form or first.link:
        return rows
    columns, labels = first.cells[-n:], [row.cells[0] for row in body]
    upper = list(map(fold, columns[:-1])) == list(map(fold, labels[1:]))
    lower = list(map(fold, columns[1:])) == list(map(fold, labels[:-1]))
    names = [labels[0], *columns] if upper else [*columns, labels[-1]]
    if not (upper or lower) or len(set(map(fold, names))) <= n or not all(names):
        return rows
    if n < 4 and is_number(labels[0]) and first.cells[0] and (n < 3 or len({len(row.cells) for row in body}) < n):
        return rows
    whole = []
    for i, row in enumerate(body):
        entries = row.cells[1:]
        if upper:
            entries = ([""] * i if len(entries) == n - i else []) + entries
        spare = entries[:i] if upper else entries[i + 1 :]
        if len(entries) > n or not all(is_absent(cell) or ZERO.fullmatch(cell) for cell in spare):
            return rows
        if not all(map(is_entry, entries)):
            return rows
        whole.append(make_row(row.line, [labels[i], *([""] * (i + 1) + entries[i:] if upper else entries[: i + 1])]))
    whole.insert(n if upper else 0, Row(first.line, [names[-1] if upper else names[0]]))
    return [Row(first.line, ["", *names]), *whole]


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
        ragged = sorted(len(row.cells) for row in grid) not in ([n] * n, list(range(1, n + 1)))
        return (
            n > 3
            and width == n
            and (not ragged or all(diagonal))
            and (is_two_way(rows, frame) or len(set(diagonal)) == 1)
        )
    # Short lists of numbered edges have such a diagonal by chance.
    numbered = (frame.header or frame.labels) and is_number(rows[0].cell(0))
    cornerless = frame.header and frame.labels and len(rows[0].cells) == n
    return not numbered or n > 3 or ((n == 3 or cornerless) and is_two_way(rows, frame))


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
