"""A table with one edge in each row."""

import re
from collections import Counter

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.vocabulary import find, find_pair, yes_or_no
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.rows import Row, Table, column_names, is_undivided
from kconn.model.errors import ReadError

_ARROWS = {"->": True, "-->": True, "→": True, "--": False, "-": False, "–": False, "<->": False}
_DIRECTIONS = {
    **_ARROWS,
    **dict.fromkeys(("directed", "one-way", "oneway"), True),
    **dict.fromkeys(("undirected", "two-way", "mutual", "both"), False),
}
_PAIR = re.compile(r"(\w+) ?(<->|-->|->|--|[-–→]) ?(\w+):?")


def read_edge_list(table: Table, header: Row | None, decisions: Decisions) -> Draft:
    draft = table.draft("an edge list")
    if not header:
        table.rows = _split_pairs(table.rows)
    rows = table.rows
    names = column_names(header, _width(table, header))
    arrows = len(names) > 2 and all(row.cell(1) in _ARROWS for row in rows)
    arrows = arrows and not (header and header.cell(1) and find_pair("source", "target", names))
    source, target = (0, 2) if arrows else _end_columns(table, names, header, decisions)
    direction = 1 if arrows else _direction_column(table, names, (source, target))
    skipped = {source, target, direction} | ({0} if header and not header.cell(0) else set())
    others = [(column, name) for column, name in enumerate(names) if column not in skipped]
    draft.likely_cost = others[0][1] if others and not header else None
    rows = _tidy_ends(rows, source, target, decisions)
    ends = {row.cell(column) for row in rows if row.cell(target) for column in (source, target)}
    lone = []
    for row in rows:
        u, v = row.cell(source), row.cell(target)
        directed = None if direction is None else _directed(names[direction], row.cell(direction))
        values = {name: row.cells[column] for column, name in others if column < len(row.cells)}
        if is_undivided(row, ends):
            raise ReadError(
                f"{table.where(row)} ({quote(row.filled[0])}) does not use the separator of the other rows."
            )
        if u and not v and u not in ends and not any(values.values()):
            draft.mention(u, row.line)
            lone.append(quote(u))
            if not ends:
                draft.directed = directed
            continue
        draft.link(u, v, row.line, values, directed)
        draft.mention(u, row.line)
        draft.mention(v, row.line)
    if not header and not arrows and len(names) > 2 and not any(is_number(row.cell(2)) for row in rows):
        raise ReadError(
            f"{table.where(rows[0])}: expected two names and a cost, not {quote(' '.join(rows[0].cells))}. "
            "Put quotes around names with spaces, or add a header that names the columns."
        )
    if lone:
        decisions.note(f"Rows with only one name became nodes without edges: {some(lone)}.")
    return draft


def _split_pairs(rows: list[Row]) -> list[Row]:
    """Rows such as "A-B 3", with both ends in one cell, as "A - B 3"."""
    split = []
    for row in rows:
        pair = _PAIR.fullmatch(row.cells[0])
        if not pair or len(row.cells) != 2 or not is_number(row.cells[1]):
            return rows
        split.append(Row(row.line, [*pair.groups(), row.cells[1]]))
    return split


def _tidy_ends(rows: list[Row], source: int, target: int, decisions: Decisions) -> list[Row]:
    """Take off what a whole column of names has and the other lacks, since it would split every node in two."""
    for column, other in ((source, target), (target, source)):
        own, others = ([cell for row in rows if (cell := row.cell(index))] for index in (column, other))
        for ending in (":", ".0"):  # typed as in "A - B: 5"; written by pandas for whole numbers beside a gap
            bare = {cell.removesuffix(ending) for cell in own}
            if (
                all(cell.endswith(ending) for cell in own)
                and not any(cell.endswith(ending) for cell in others)
                and bare.intersection(others)
            ):
                decisions.note(f"The {quote(ending)} was left off names such as {quote(own[0])}.")
                return [
                    row._replace(cells=[cell.removesuffix(ending * (i == column)) for i, cell in enumerate(row.cells)])
                    for row in rows
                ]
    return rows


def _width(table: Table, header: Row | None) -> int:
    """The number of columns. A stray cell means that a row was split in the wrong place."""
    widths = Counter(len(row.cells) for row in table.rows if len(row.cells) > 1)
    if header:
        width = max(2, len(header.cells))
    else:
        width = min((count for count in widths if count > 2), default=2)
        if width == 3 and widths[2] > widths[3] and not any(is_number(row.cell(2)) for row in table.rows):
            width = 2
    for row in table.rows:
        if len(row.cells) > width:
            remark = not header and width > 2 and is_number(row.cells[width - 1])
            if not remark or is_number(row.cells[width]):
                other = "the header has" if header else "another row has"
                raise ReadError(
                    f"{table.where(row)} has {len(row.cells)} cells, but {other} {width}. Put quotes around "
                    "a name or number that contains the separator, and give every column a name."
                )
    return width


def _end_columns(table: Table, names: list[str], header: Row | None, decisions: Decisions) -> tuple[int, int]:
    if header and (pair := find_pair("source", "target", names)):
        return names.index(pair[0]), names.index(pair[1])
    if not header:
        return 0, 1
    where = table.where(header)
    unlikely = {*find("cost", names, exact=True), *find("other", names[:1], exact=True)}
    columns = [column for column, name in enumerate(names) if name not in unlikely and header.cell(column)]
    source, target = columns[:2] if len(columns) > 1 else (0, 1)
    for role, other in (("source", "target"), ("target", "source")):
        half_named = find(role, names, exact=True) and not find(other, names)
        if half_named and (target > 1 + source or find("cost", names[:2], exact=True)):
            raise ReadError(f"{where}: the header has no column for the {other} of an edge. Add one.")
    if find("cost", [names[source], names[target]], exact=True):
        raise ReadError(f"{where}: an edge needs two columns of names, such as source and target.")
    decisions.note(
        f"Edges join {quote(names[source])} to {quote(names[target])}. "
        "To use other columns, name them source and target."
    )
    return source, target


def _directed(name: str, cell: str) -> bool | None:
    if cell and name.lower() in ("directed", "oneway", "one-way") and (answer := yes_or_no(cell)) is not None:
        return answer
    return _DIRECTIONS.get(cell.lower())


def _direction_column(table: Table, names: list[str], ends: tuple[int, int]) -> int | None:
    for name in find("direction", names):
        column = names.index(name)
        unknown = [row for row in table.rows if row.cell(column) and _directed(name, row.cell(column)) is None]
        if column in ends or 2 * len(unknown) > len(table.rows):
            continue
        if not unknown:
            return column
        if any(_directed(name, row.cell(column)) is not None for row in table.rows):
            raise ReadError(
                f"{table.where(unknown[0])}: {quote(unknown[0].cell(column))} in {quote(name)} is neither "
                "directed nor undirected."
            )
    return None
