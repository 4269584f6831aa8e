"""A table of costs with one row and one column for each node: full or triangular, with or without names."""

from kconn.formats.reading.absent import absent_value
from kconn.formats.reading.choices import ZEROS, Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import check_nodes
from kconn.formats.reading.numbers import is_number, to_floats
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.formats.tables.frame import (
    ZERO,
    Frame,
    find_frame,
    fold,
    has_default_names,
    is_absent,
    is_entry,
    is_staircase,
)
from kconn.formats.tables.rows import Row, Table
from kconn.model.errors import ReadError
from kconn.model.text import count

Entries = dict[tuple[int, int], float]


def read_matrix(table: Table, decisions: Decisions) -> Draft:
    frame = _choose_frame(table, decisions)
    body = table.rows[frame.header :]
    draft = table.draft("a distance matrix")
    draft.cost = "matrix"
    columns, places = _declare_nodes(draft, table, frame, decisions)
    rows = dict(zip(places, body, strict=True))
    entries, marked = _entries(table, rows, frame, columns, decisions)
    absent = absent_value(entries.values(), decisions)
    marked |= {place for place, cost in entries.items() if cost == absent}
    zeros_count = decisions.given.get("zero") == "free"
    filled = {i < j for (i, j), cost in entries.items() if cost or zeros_count}
    triangular = len(filled) == 1
    if triangular:
        if any((i < j) not in filled for i, j in entries):
            _settle_zeros(entries, False, decisions)  # the other half is zeros, which could be free edges
        entries = {(i, j): cost for (i, j), cost in entries.items() if (i < j) in filled}
        marked = {(i, j) for i, j in marked if (i < j) in filled}
    else:
        _check_row_lengths(table, rows, frame, entries)
    entries = {place: cost for place, cost in entries.items() if cost != absent}
    entries = _settle_zeros(entries, bool(marked), decisions)
    uneven = next(((i, j) for (i, j), cost in entries.items() if entries.get((j, i)) != cost), None)
    draft.directed = bool(uneven) and not triangular
    if triangular:
        draft.directed = decisions.given.get("directed", False)
        if "directed" not in decisions.given:
            decisions.note("Only one half of the matrix is filled, so edges are two-way (option directed).")
    elif uneven:
        u, v = (quote(columns[index]) for index in uneven)
        decisions.note(
            f"The matrix is not symmetric ({u} to {v} differs from the way back). "
            "Edges lead from row to column (option directed)."
        )
    for (i, j), cost in paced(entries.items()):
        if uneven or i < j:
            draft.link(str(i), str(j), rows[i].line, {"matrix": cost})
    return draft


def _choose_frame(table: Table, decisions: Decisions) -> Frame:
    rows = table.rows
    frame = find_frame(rows)
    first = rows[0].cells
    default = frame.header if frame else not first[0] or not all(map(is_entry, first[1:]))
    options = [(True, "Node names"), (False, "Costs")]
    header = decisions.choose("header", "What is in the first row?", default, options)
    if frame and frame.header == header:
        return frame
    body = rows[header:]
    if not body:
        raise ReadError(f"{table.where(rows[0])} is a header, and no matrix follows it.")
    named = 2 * sum(not is_entry(row.cell(0)) for row in body) > len(body)
    labels = named or (header and not first[0]) or all(len(row.cells) == len(body) + 1 for row in body)
    return Frame(header, labels, len(body))


def _declare_nodes(draft: Draft, table: Table, frame: Frame, decisions: Decisions) -> tuple[list[str], list[int]]:
    """The name of each column, and for each row the column of the same node."""
    first, body, n = table.rows[0], table.rows[frame.header :], frame.size
    labels = [row.cell(0) for row in body]
    if frame.header:
        corner = frame.labels and (not first.cells[0] or fold(first.cells[0]) not in map(fold, labels))
        corner = corner and not (len(first.cells) == n and has_default_names(table.rows))
        columns = first.cells[corner or (frame.labels and len(first.cells) == n + 1) :]
        check_nodes(len(columns), table.where(first))
        if len(columns) != n:
            raise ReadError(
                f"{table.where(first)} names {count(len(columns), 'column')}, but the matrix has "
                f"{count(n, 'row')}. It needs one of each for every node (option layout)."
            )
    else:
        columns = labels if frame.labels else [str(number) for number in range(1, n + 1)]
        if not frame.labels and not (table.declared and table.declared.names):
            decisions.note("The table has no names; it was read as a matrix of nodes from 1 (option layout).")
    places = list(range(n))
    folded = list(map(fold, columns))
    if frame.header and frame.labels and folded != list(map(fold, labels)):
        if has_default_names(table.rows) and set(folded).isdisjoint(map(fold, labels)):
            columns = labels
        elif not any(map(is_number, columns)) and all(label.isdigit() for label in labels):
            decisions.note("The rows are numbered, and were taken in the order of the columns.")
        else:
            places = _match_rows(table, body, folded)
    if frame.header and frame.labels:  # where the two differ, it is the columns that a program has respelled
        spelled = {fold(label): label for label in labels}
        columns = [spelled.get(fold(name), name) if "." in name or name[:1] in "XV" else name for name in columns]
    for index, name in enumerate(columns):
        where = table.where(first if frame.header else body[index])
        if not name:
            raise ReadError(f"{where}: node {index + 1} of the matrix has no name.")
        draft.declare(str(index), where).label = name
    return columns, places


def _match_rows(table: Table, body: list[Row], columns: list[str]) -> list[int]:
    free = {name: index for index, name in enumerate(columns)}
    places = []
    for row in body:
        if fold(row.cell(0)) not in free:
            raise ReadError(
                f"{table.where(row)}: no column is left for the row {quote(row.cell(0))}. "
                "Rows and columns must have the same names."
            )
        places.append(free.pop(fold(row.cell(0))))
    return places


def _entries(
    table: Table, rows: dict[int, Row], frame: Frame, columns: list[str], decisions: Decisions
) -> tuple[Entries, set[tuple[int, int]]]:
    """The numbers off the diagonal, and the places that are empty or marked as having no edge."""
    n = frame.size
    staircase = is_staircase([len(row.cells) - frame.labels for row in rows.values()])
    cells, absent, diagonal = {}, set(), []
    for i, row in paced(rows.items()):
        values = [""] * (i if staircase else 0) + row.cells[frame.labels :]
        if len(values) > n:
            raise ReadError(
                f"{table.where(row)} has {len(values)} entries, but the matrix has {count(n, 'row')}. "
                "A matrix must be square (option layout)."
            )
        for j, cell in enumerate(values + [""] * (n - len(values))):
            if is_absent(cell):
                absent.add((i, j))
            elif i != j:
                cells[i, j] = cell
            elif not ZERO.fullmatch(cell):
                diagonal.append(row)
    if diagonal:
        if len({i < j for i, j in cells}) == 1 and len({row.line for row in diagonal}) > 1:
            raise ReadError(
                f"{table.where(diagonal[0])}: the triangle seems to lack its diagonal. "
                "Add a 0 for the distance from each node to itself."
            )
        decisions.note("The diagonal of the matrix is not all 0, and was ignored.")
    places = list(cells)

    def where(index: int) -> str:
        i, j = places[index]
        return f"{table.where(rows[i])}, column {quote(columns[j])}"

    numbers = to_floats(list(cells.values()), where, decisions, table.likely_decimal)
    return dict(zip(places, numbers, strict=True)), {(i, j) for i, j in absent if i != j}


def _check_row_lengths(table: Table, rows: dict[int, Row], frame: Frame, entries: Entries) -> None:
    """One short row in an otherwise full matrix has lost a cell, and the rest of it has shifted."""
    n = frame.size
    short = [row for i, row in rows.items() if len(row.cells) - frame.labels < n - (i == n - 1)]
    if len(short) == 1 and n > 2 and not short[0].padded:
        i = next(i for i, row in rows.items() if row is short[0])
        others_full = sum(u != i for u, _ in entries) == (n - 1) ** 2
        if others_full:
            raise ReadError(
                f"{table.where(short[0])} has fewer entries than the other rows. "
                "Add the missing ones, with - where there is no edge."
            )


def _settle_zeros(entries: Entries, marks_absent: bool, decisions: Decisions) -> Entries:
    if all(entries.values()):
        return entries
    if marks_absent:
        default, reading = "free", "an edge that costs nothing, since missing edges are marked otherwise"
    else:
        default, reading = "no-edge", "no edge"
    assumed = f"In the matrix, 0 was read as {reading} (option zero)."
    meaning = decisions.choose("zero", "What does 0 mean?", default, ZEROS.items(), assumed)
    return entries if meaning == "free" else {place: cost for place, cost in entries.items() if cost}
