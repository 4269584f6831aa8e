"""A table with one edge in each row."""

from collections import Counter

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import EDGE_WORD, direction_of, find
from kconn.formats.reading.wording import lines_named, quote, some
from kconn.formats.tables.counts import is_end_marker
from kconn.formats.tables.ends import end_columns
from kconn.formats.tables.rows import Row, Table, column_names, is_undivided, numbers_rows
from kconn.model.errors import ReadError


def read_edge_list(table: Table, header: Row | None, decisions: Decisions) -> Draft:
    draft = table.draft("an edge list")
    last = table.rows[-1]
    if len(table.rows) > 1 and is_end_marker(last) and (last.cells != ["0"] or table.declared):
        decisions.note(f"{table.cite(last)} was read as the end of the list.")
        table.rows = table.rows[:-1]
    names = column_names(header, _width(table, header, decisions))
    source, target = end_columns(table, names, header, decisions)
    direction = _direction_column(table, names, (source, target))
    others = [(column, name) for column, name in enumerate(names) if column not in (source, target, direction)]
    measures = len(table.rows) < 3 or find("cost", names[:1]) or find("quantity", names[:1])
    running = numbers_rows(table.rows) and (not header or EDGE_WORD.fullmatch(header.cell(0)) or not measures)
    if others and others[0][0] == 0 and (running or (header and not header.cell(0))):
        decisions.note("The first column labels the rows, and was left out.")
        others.pop(0)
    if not header and others:
        draft.likely_cost = _cost_column(table, others)
    rows = _tidy_ends(table.rows, source, target, decisions)
    ends = {row.cell(column) for row in rows if row.cell(target) for column in (source, target)}
    lone = []
    for row in paced(rows):
        u, v = row.cell(source), row.cell(target)
        arrow = row.link if direction is None else row.cell(direction)
        directed = direction_of(arrow, "" if direction is None else names[direction]) if arrow else None
        values = {name: row.cells[column] for column, name in others if column < len(row.cells)}
        if is_undivided(row, ends):
            raise ReadError(f"{table.cite(row)} does not use the separator of the other rows.")
        if u and not v and u not in ends and not any(values.values()):
            draft.mention(u, row.line)
            lone.append(quote(u))
            if not ends:
                draft.directed = directed
            continue
        backward = directed and arrow[0] in "<←⟵"
        draft.link(*((v, u) if backward else (u, v)), row.line, values, directed)
        draft.mention(u, row.line)
        draft.mention(v, row.line)
    if lone:
        decisions.note(f"Rows with only one name became nodes without edges: {some(lone)}.")
    return draft


def _cost_column(table: Table, others: list[tuple[int, str]]) -> str:
    """Without a header, the first column besides the ends, unless all it does is repeat a word such as "cost"."""
    rows = table.rows
    for column, name in others:
        if any(is_number(row.cell(column)) for row in rows):
            return name
        if len(rows) == 1 or len({row.cell(column) for row in rows}) > 1:
            break
    row = next((row for row in rows if len(row.cells) > 2), rows[0])
    raise ReadError(
        f"{table.where(row)}: expected two names and a cost, not {quote(' '.join(row.cells))}. "
        "Put quotes around names with spaces, or add a header that names the columns."
    )


def _tidy_ends(rows: list[Row], source: int, target: int, decisions: Decisions) -> list[Row]:
    """pandas writes 2.0 in a column with a gap and 2 in the other, which would split every node in two."""
    for column, other in ((source, target), (target, source)):
        own, others = ([cell for row in rows if (cell := row.cell(index))] for index in (column, other))
        bare = {cell.removesuffix(".0") for cell in own}
        if all(c.endswith(".0") for c in own) and not any(c.endswith(".0") for c in others) and bare & set(others):
            decisions.note(f"The “.0” was left off names such as {quote(own[0])}.")
            return [
                row._replace(cells=[cell.removesuffix(".0" * (i == column)) for i, cell in enumerate(row.cells)])
                for row in rows
            ]
    return rows


def _width(table: Table, header: Row | None, decisions: Decisions) -> int:
    """The number of columns. A stray cell means that a row was split in the wrong place."""
    widths = Counter(len(row.cells) for row in table.rows if len(row.cells) > 1)
    if header:
        width = max(2, len(header.cells))
    else:
        width = min((count for count in widths if count > 2), default=2)
        if width == 3 and widths[2] > widths[3] and not any(is_number(row.cell(2)) for row in table.rows):
            width = 2
    remarks = []
    for row in table.rows:
        if len(row.cells) > width:
            remarks.append(row.line)
            remark = not header and width > 2 and is_number(row.cells[width - 1])
            if not remark or is_number(row.cells[width]):
                other = "the header has" if header else "another row has"
                raise ReadError(
                    f"{table.where(row)} has {len(row.cells)} cells, but {other} {width}. Put quotes around "
                    "a name or number that contains the separator, and give every column a name."
                )
    if remarks:
        decisions.note(f"Left out the remarks after the cost on {lines_named(remarks)}.")
    return width


def _direction_column(table: Table, names: list[str], ends: tuple[int, int]) -> int | None:
    between = ends[0] + 1
    if ends[1] == between + 1 and all(direction_of(row.cell(between)) is not None for row in table.rows):
        return between
    for name in find("direction", names):
        column = names.index(name)
        unknown = [row for row in table.rows if row.cell(column) and direction_of(row.cell(column), name) is None]
        if column in ends or 2 * len(unknown) > len(table.rows):
            continue
        if not unknown:
            return column
        if any(direction_of(row.cell(column), name) is not None for row in table.rows):
            raise ReadError(
                f"{table.where(unknown[0])}: {quote(unknown[0].cell(column))} in {quote(name)} is neither "
                "directed nor undirected."
            )
    return None
