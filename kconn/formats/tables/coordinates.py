"""A table with one point in each row. Any two points may be joined."""

import re

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_blank, is_number
from kconn.formats.reading.vocabulary import find, find_pair
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.rows import Row, Table, column_names
from kconn.model.errors import ReadError


def spread_points(rows: list[Row]) -> list[Row]:
    """Names beside a column of positions such as "(3, 4)", with a cell for each number. Empty for any other table."""
    header, *body = rows
    if len(header.cells) != 2 or not find("position", header.cells[1:]) or any(len(row.cells) != 2 for row in body):
        return []
    points = [re.fullmatch(r"[(\[]([-\d. ]+)[,;]([-\d. ]+)[)\]]", row.cells[1]) for row in body]
    spread = [
        Row(row.line, [row.cells[0], p[1].strip(), p[2].strip()]) for row, p in zip(body, points, strict=True) if p
    ]
    names = [header.cells[0], *(f"{header.cells[1]} {axis}" for axis in (1, 2))]
    return [Row(header.line, names), *spread] if 0 < len(spread) == len(body) else []


def read_coordinates(table: Table, header: Row | None, geographic: bool, decisions: Decisions) -> Draft:
    draft = table.draft("a table of coordinates")
    draft.directed, draft.complete = False, True
    width = len(header.cells) if header else min(len(row.cells) for row in table.rows)
    width = max(width, 2, 0 if header else min(3, len(table.rows[0].cells)))
    names = column_names(header, width)
    x, y = _axes(table, names, geographic, decisions)
    label = _name_column(table, names, (x, y))
    axes = ("longitude", "latitude") if geographic else ("x", "y")
    requirement = find("requirement", names, exact=True)
    for number, row in enumerate(table.rows, 1):
        where = table.where(row)
        if len(row.cells) > width:
            raise ReadError(
                f"{where} has {len(row.cells)} cells, but the table has {width} columns. "
                "Put quotes around a name or number that contains the separator."
            )
        if is_blank(row.cell(x)) or is_blank(row.cell(y)):
            raise ReadError(f"{where} ({quote(' '.join(row.filled))}) lacks a coordinate. Fill it in.")
        values = {axes[0]: row.cell(x), axes[1]: row.cell(y)}
        values |= {name: row.cell(names.index(name)) for name in requirement}
        node = draft.declare(str(number), where, values)
        node.label = "" if label is None else row.cell(label)
        if not node.label:
            decisions.note("Points without a name are numbered by their place in the table.")
    unused = [name for column, name in enumerate(names) if column not in (x, y, label) and name not in requirement]
    if unused:
        hint = " If the rows are edges, set the option layout." if find("cost", unused) else ""
        decisions.note(f"Columns that were not used: {some(map(quote, unused))}.{hint}")
    decisions.note("The table lists no edges, so every pair of points is a candidate edge.")
    return draft


def _axes(table: Table, names: list[str], geographic: bool, decisions: Decisions) -> tuple[int, int]:
    """The columns of x and y, or of longitude and latitude."""
    pairs = [find_pair("x", "y", names), find_pair("longitude", "latitude", names)]
    for pair in reversed(pairs) if geographic else pairs:
        if pair:
            return names.index(pair[0]), names.index(pair[1])
    rows = table.rows
    numeric = [i for i in range(len(names)) if 2 * sum(is_number(row.cell(i)) for row in rows) > len(rows)]
    if len(numeric) > 2 and numeric[0] == 0:
        numeric.pop(0)  # the points' own numbers
    if len(numeric) < 2:
        raise ReadError(f"{table.where(rows[0])}: coordinates need two columns of numbers (option layout).")
    first, second = numeric[:2]
    meaning = "latitude and longitude" if geographic else "x and y"
    other = "" if geographic else " For latitude and longitude, set the option layout to latlon."
    decisions.note(f"{quote(names[first])} and {quote(names[second])} were read as {meaning}.{other}")
    return (second, first) if geographic else (first, second)


def _name_column(table: Table, names: list[str], axes: tuple[int, int]) -> int | None:
    free = [name for column, name in enumerate(names) if column not in axes]
    texts = [name for name in free if not all(is_number(row.cell(names.index(name))) for row in table.rows)]
    first = [name for name in free if name == names[0] and not find("requirement", [name])]
    named = find("name", free, exact=True) + find("name", texts)
    candidates = [name for name in named if name in texts] + named + texts + first
    return names.index(candidates[0]) if candidates else None
