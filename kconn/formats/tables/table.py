"""What a table holds. Each layout that its shape allows is read, and then tested for sense."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from kconn.formats.reading.choices import LAYOUTS, Decisions
from kconn.formats.reading.detect import unsupported
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_NODES, TooManyNodesError, check_nodes
from kconn.formats.reading.numbers import is_blank, is_number
from kconn.formats.reading.vocabulary import EDGE_WORD, find
from kconn.formats.reading.wording import quote
from kconn.formats.tables import sense
from kconn.formats.tables.bounds import find_end, find_start, without_margin
from kconn.formats.tables.chains import chain_layouts, read_chains, split_chains
from kconn.formats.tables.coordinates import read_coordinates, spread_points
from kconn.formats.tables.counts import hold_to_declaration, take_declarations
from kconn.formats.tables.edge_list import read_edge_list
from kconn.formats.tables.ends import split_pairs
from kconn.formats.tables.frame import (
    find_frame,
    is_entry,
    mostly_entries,
    names_both_ways,
    with_whole_triangle,
    without_side_columns,
)
from kconn.formats.tables.matrix import read_matrix
from kconn.formats.tables.neighbours import doubt_about_lists, likely_lists, read_neighbours, spread_lists, spread_pairs
from kconn.formats.tables.rows import Row, Table, is_sorted_frame, layout_named_by, numbers_columns, numbers_rows
from kconn.formats.tables.turned import upright
from kconn.model.errors import ReadError

_QUESTION = "What does the table hold?"


@dataclass
class _Attempt:
    layout: str
    decisions: Decisions
    draft: Draft | None = None
    fault: ReadError | None = None
    doubt: str = ""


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
    named = _trim(table, decisions)
    given = decisions.given.get("layout")
    settled = given or named
    layouts = [settled] if settled else _layouts_by_shape(table)
    attempts = [_attempt(table, layout, named is not None, decisions) for layout in layouts]
    if settled:  # the caller or the header outweighs any doubt
        chosen = attempts[0]
    else:
        sound = [attempt for attempt in attempts if attempt.draft and not attempt.doubt]
        if len({_content(attempt.draft) for attempt in sound if attempt.draft and len(sound) > 1}) > 1:
            ways = " or as ".join(quote(LAYOUTS[attempt.layout]) for attempt in sound)
            question = (
                f"{table.where(table.rows[0])}: these rows make sense as {ways}. "
                "Set the option layout, or add a header such as source,target,cost or name,x,y."
            )
            decisions.choose("layout", _QUESTION, None, LAYOUTS.items(), question, [a.layout for a in sound])
        chosen = (sound or attempts)[0]
        if not sound and [cell.lower() for cell in table.rows[0].cells[:2]] in (["id", "label"], ["id", "name"]):
            chosen.doubt = f"{table.cite(table.rows[0])} heads a table of nodes, without edges or coordinates."
        if chosen.doubt:
            refusal = f"{chosen.doubt} To read it all the same, set the option layout."
            decisions.choose("layout", _QUESTION, None, LAYOUTS.items(), refusal, ())
    decisions.adopt(chosen.decisions)
    if chosen.draft is None:
        raise chosen.fault or ReadError(chosen.doubt)
    return chosen.draft


def _content(draft: Draft) -> tuple[object, ...]:
    return draft.complete, *((link.source, link.target, *map(str, link.values.values())) for link in draft.links)


def _trim(table: Table, decisions: Decisions) -> str | None:
    """Leave only the header and the data in the table. Returns the layout if the header names it."""
    if not table.rows:
        raise ReadError("The table is empty.")
    first = table.rows[0]
    table.rows = split_chains(upright(table.rows, decisions))
    table.rows = split_pairs(table.rows) if all(len(row.cells) == 1 for row in table.rows) else table.rows
    start, named = find_start(table.rows)
    end = find_end(table.rows, start)
    titles, footer = table.rows[:start], table.rows[end:]
    table.rows = without_margin(table.rows[start:end])
    if not any(len(row.cells) > 1 for row in table.rows):
        raise unsupported(
            f"not a table of two or more columns: {table.where(first).lower()} is {quote(first.filled[0])}"
        )
    table.note_skipped(take_declarations(table, titles, decisions) + footer, decisions)
    if table.typed and _is_one_list(table.rows):
        raise ReadError(
            f"{table.where(first)} starts one long list of numbers. "
            "Put each edge, or each row of a matrix, on a line or in brackets of its own."
        )
    if named or any(row.form == "chain" for row in table.rows):
        return named
    if points := spread_points(table.rows):
        table.rows = points
        return "coordinates"
    if table.rows[0].cell(1) == "Unnamed: 0" and all(row.cell(0) == row.cell(1) for row in table.rows[1:]):
        decisions.note("The column “Unnamed: 0” repeats the first, and was left out.")
        table.rows = [row._replace(cells=[row.cells[0], *row.cells[2:]]) for row in table.rows]
    table.rows = table.rows if find_frame(table.rows) else spread_pairs(table.rows)
    table.rows = without_side_columns(with_whole_triangle(spread_lists(table.rows)), decisions)
    if decisions.given.get("layout", "edges") != "edges" or _is_matrix(table.rows):
        return None
    header = table.rows[0]
    divided = any(row.link or (table.typed and len(row.cells) == len(header.cells) + 1) for row in table.rows[1:2])
    priced = len(header.cells) == 2 and divided and table.rows[1].link and find("cost", header.cells[1:])
    if divided and (priced or EDGE_WORD.fullmatch(header.cells[0])) and not header.link and not header.form:
        table.rows = [header._replace(cells=["source", "target", *header.cells[1:]]), *table.rows[1:]]
    else:
        table.rows = split_pairs(table.rows)
    return "edges" if {"source", "target"} <= {*table.rows[0].cells} - {*header.cells} else None


def _is_one_list(rows: list[Row]) -> bool:
    """Whether all the numbers follow each other, as in R's matrix(c(…))."""
    last = rows[-1]
    neighbours = last.form and is_number(last.cells[0])
    alone = len(rows) < 3 and rows[0].line == last.line
    return alone and not neighbours and len(last.cells) > 6 and all(map(is_number, last.cells[1:9]))


def _is_matrix(rows: list[Row]) -> bool:
    """Whether the rows are clearly a matrix, even if a faulty one."""
    if find_frame(rows):
        return True
    if any(row.link or row.form for row in rows) or numbers_columns(rows) or not mostly_entries(rows[1:]):
        return False
    triangle = len(rows) > 2 and sorted(len(row.cells) for row in rows) == list(range(1, len(rows) + 1))
    return names_both_ways(rows) or (triangle and not (len(rows[0].cells) > 1 and likely_lists(rows)))


def _layouts_by_shape(table: Table) -> list[str]:
    """The layouts worth reading. If none makes sense, the first has the cause to report."""
    rows = table.rows
    width = max(len(row.cells) for row in rows)
    if any(row.form == "chain" for row in rows):
        return chain_layouts(rows)
    if _is_matrix(rows):
        return ["matrix"]
    lists = likely_lists(rows)
    if width > MAX_NODES + 1 and not lists:
        check_nodes(width, table.where(rows[0]))
    points = ["coordinates"] if sense.could_be_points(table) else []
    marked = any(row.form for row in rows)
    entries = all(is_entry(cell) for row in rows[1:200] for cell in row.cells[1:])
    even = len({len(row.cells) for row in rows[1:]}) == 1
    worded = not any(map(is_number, rows[0].cells))
    if entries and not marked and not numbers_columns(rows) and (width >= 5 or (width == 4 and not rows[0].cells[0])):
        square = abs(len(rows) - width) <= 2 and (width > 4 or len(rows) == width)
        if square and (even or not lists) and not find("cost", rows[0].cells):
            return ["matrix", *lists]
        if width >= 5 and not (worded and even) and not (numbers_rows(rows) and even):
            return lists or ["matrix"]
    if lists and (marked or lists == ["neighbour-costs"]):
        return [*lists, *points, "edges"]
    return [*points, "edges", *lists] if points and not is_number(rows[-1].cells[0]) else ["edges", *points, *lists]


def _attempt(table: Table, layout: str, named: bool, decisions: Decisions) -> _Attempt:
    attempt = _Attempt(layout, decisions.trial())
    table, decisions = replace(table), attempt.decisions
    told = named or layout == "matrix"
    assumed = (
        ""
        if told
        else f"No known header says what the table holds; it was read as {quote(LAYOUTS[layout])} (option layout)."
    )
    decisions.choose("layout", _QUESTION, layout, LAYOUTS.items(), assumed)
    try:
        if layout == "matrix":
            draft = read_matrix(table, decisions)
            attempt.doubt = sense.doubt_about_matrix(table)
        elif layout == "chains":
            draft = read_chains(table)
        elif layout == "edges":
            draft = read_edge_list(table, _take_header(table, named, layout, decisions), decisions)
            attempt.doubt = "" if named else sense.doubt_about_edges(table, draft)
        elif layout in ("coordinates", "latlon"):
            header = _take_header(table, named, layout, decisions)
            draft = read_coordinates(table, header, layout == "latlon", decisions)
            attempt.doubt = sense.doubt_about_points(table)
        else:
            draft = read_neighbours(table, layout == "neighbour-costs", decisions)
            attempt.doubt = doubt_about_lists(table, layout == "neighbour-costs")
        attempt.doubt = sense.doubt_about_names(draft) or attempt.doubt
        hold_to_declaration(table, draft, decisions)
        attempt.draft = draft
    except ReadError as error:
        attempt.fault = error
    return attempt


def _take_header(table: Table, named: bool, layout: str, decisions: Decisions) -> Row | None:
    """Remove and return the header row, if there is one."""
    if table.header_settled:
        return None
    first = table.rows[0]
    default = named or _looks_like_header(table.rows, layout)
    assumed = f"{table.cite(first)} was read as {'a header' if default else 'data'} (option header)."
    options = [(True, "Column names"), (False, "Data")]
    if not decisions.choose("header", "What is in the first row?", default, options, "" if named else assumed):
        return None
    repeated = [row for row in table.rows[1:] if row.cells == first.cells]
    table.note_skipped(repeated, decisions)
    table.rows, table.headed = [row for row in table.rows[1:] if row.cells != first.cells], True
    if not table.rows:
        raise ReadError(f"{table.where(first)} is a header, and no data follows it.")
    return first._replace(cells=["", *first.cells]) if _has_row_labels(table, first) else first


def _has_row_labels(table: Table, header: Row) -> bool:
    """Whether each row starts with a label that the header has no cell for, as R and pandas print them."""
    rows = table.rows[:2000]
    if any(len(row.cells) != len(header.cells) + 1 for row in rows):
        return False
    first, second, third = ({row.cell(column) for row in rows} for column in range(3))
    if len(first) < len(rows):
        return False
    if not all(cell.isdigit() for cell in first):
        return table.likely_decimal != "point" and layout_named_by(header.cells[:2]) in ("coordinates", "latlon")
    if not any(map(is_number, second)) or numbers_columns([header, *rows]):
        return True
    known = bool(layout_named_by(header.cells) or find("cost", header.cells[2:], exact=True))
    tighter = len(second | third) < len(first | second) + known and (numbers_rows(rows) or is_sorted_frame(rows))
    return table.likely_decimal != "point" and (tighter or layout_named_by(header.cells) in ("coordinates", "latlon"))


def _looks_like_header(rows: list[Row], layout: str) -> bool:
    first, body = rows[0], rows[1:]
    if numbers_columns(rows):
        return True
    if first.link and body and body[0].link and (len(first.cells) < 3 or is_number(first.cells[-1])):
        return False
    if not body or any(map(is_number, first.cells)):
        return False
    priced = any(is_number(row.cells[-1]) for row in body[:5])
    if priced and len(first.cells) > 2 and find("cost", first.cells[-1:], exact=True):
        return True
    names = Counter(cell for row in body for cell in row.cells[:2])
    if layout == "edges" and any(cell in names for cell in first.cells[:2] if cell):
        return False
    if find("name", first.cells[:1], exact=True) and find("name", first.cells[1:2], exact=True):
        return True
    second, third = ({row.cell(column) for row in body} for column in (1, 2))
    if len(first.cells) == 3 and numbers_rows(body) and second & third and not {*first.cells} & {*names, *third}:
        return True
    over_numbers = any(
        not is_blank(cell) and is_number(body[0].cell(column)) for column, cell in enumerate(first.cells)
    )
    return over_numbers or (len(body) > 2 and len(names) <= len(body) + 1)
