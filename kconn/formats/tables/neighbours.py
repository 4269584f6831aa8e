"""A table with one node in each row, followed by its neighbours: alone, or each with a cost."""

import re
from collections import Counter
from itertools import pairwise

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import direction_of, find
from kconn.formats.reading.wording import quote
from kconn.formats.tables.rows import Row, Table
from kconn.model.errors import ReadError


def read_neighbours(table: Table, priced: bool, decisions: Decisions) -> Draft:
    draft = table.draft("lists of neighbours")
    draft.cost, draft.mirrored = "cost" if priced else None, True
    rows = body_of(table.rows)
    table.note_skipped(table.rows[: -len(rows)], decisions)
    for row in rows:
        draft.mention(row.filled[0], row.line)
    for row in paced(rows):
        head, *rest = row.filled
        if priced and len(rest) % 2:
            raise ReadError(f"{table.cite(row)}: every neighbour needs one cost after it.")
        for index in range(0, len(rest), 1 + priced):
            draft.mention(rest[index], row.line)
            draft.link(head, rest[index], row.line, {"cost": rest[index + 1]} if priced else {})
    if any(direction_of(row.link) for row in rows) and not is_mirrored(rows, priced):
        draft.directed = True
    return draft


def spread_lists(rows: list[Row]) -> list[Row]:
    """Two columns, of which the second holds "B, C", with a cell for each neighbour."""
    if any(len(row.cells) > 2 or row.form for row in rows):
        return rows
    lists = [[name.strip() for name in re.split("[,;]", row.cell(1)) if name.strip()] for row in rows]
    heads, several = {row.cells[0] for row in rows}, [names for names in lists if len(names) > 1]
    if 2 * sum(not heads.isdisjoint(names) for names in several) <= len(several) or len(heads) < len(rows):
        return rows
    if all(is_number(row.cell(1)) for row in rows[1:]) and len(body_of(rows)) == len(rows):
        return rows  # decimal commas
    return [Row(row.line, [row.cells[0], *names], form="list") for row, names in zip(rows, lists, strict=True)]


def spread_pairs(rows: list[Row]) -> list[Row]:
    """Rows such as "1  2,7  3,9", in which each cell is a neighbour and its cost, with a cell for both."""
    pair = re.compile(r"([^,]+),(\d+(?:\.\d+)?)")
    if len(rows) < 3 or not all(pair.fullmatch(cell) for row in rows for cell in row.cells[1:]):
        return rows
    spread = [
        Row(row.line, [row.cells[0], *(part for cell in row.cells[1:] for part in cell.split(","))], form="pairs")
        for row in rows
    ]
    heads, arcs = {row.cells[0] for row in rows}, _arcs(spread, True)
    known = len({v for _, v in arcs} - heads) < 2 and all(u != v for u, v in arcs) and len(set(arcs)) == len(arcs)
    uneven = len({len(row.cells) for row in rows}) > 1  # or else these are points with decimal commas
    return spread if known and len(heads) == len(rows) and (uneven or is_mirrored(spread, True)) else rows


def body_of(rows: list[Row]) -> list[Row]:
    """Without a header such as "Node: Neighbours"."""
    titled = len(rows) > 1 and find("name", rows[0].cells[:1]) and find("neighbours", rows[0].cells[1:])
    return rows[1:] if titled else rows


def _arcs(rows: list[Row], priced: bool) -> list[tuple[str, str]]:
    return [(head, cell) for head, *rest in (row.filled for row in rows) for cell in rest[:: 1 + priced]]


def is_mirrored(rows: list[Row], priced: bool) -> bool:
    arcs = set(_arcs(rows, priced))
    return all((v, u) in arcs for u, v in arcs)


def _is_tidy(rows: list[Row], priced: bool) -> bool:
    """No loops, no repeats, and no gaps in the numbers of the nodes unless each has a row."""
    arcs = _arcs(rows, priced)
    names = {name for arc in arcs for name in arc} | {row.filled[0] for row in rows}
    if not all(name.isdecimal() and len(name) < 10 for name in names):
        return False
    gapless = max(map(int, names)) - min(map(int, names)) < len(names) or len(names) == len(rows)
    return len(set(arcs)) == len(arcs) and all(u != v for u, v in arcs) and gapless


def likely_lists(rows: list[Row]) -> list[str]:
    """Which of the two layouts the rows could have, by their signs and by where the numbers stand."""
    titled, rows = len(body_of(rows)) < len(rows), body_of(rows)
    forms, lengths = {row.form for row in rows} - {""}, {len(row.filled) for row in rows}
    heads = [row.filled[0] for row in rows]
    numbered = all(map(is_number, heads))
    if not forms and not titled and (max(lengths) < 3 or (numbered and len(set(heads)) < len(heads))):
        return []
    if not numbered:
        costs = [is_number(cell) for row in rows for cell in row.filled[2::2]]
        names = [is_number(cell) for row in rows for cell in row.filled[1::2]]
        if 2 * sum(names) > len(names):
            return []
        if "pairs" in forms or any(costs):
            return ["neighbour-costs"] if forms or (max(lengths) > 4 and 4 * sum(costs) > 3 * len(costs)) else []
        return ["neighbours"]
    if "pairs" in forms:
        return ["neighbour-costs"]
    if not forms and not titled and lengths <= {3, 4} and not (lengths == {3, 4} or is_mirrored(rows, False)):
        return []
    if not forms and lengths == {2, 3} and not (is_mirrored(rows, False) or all(row.link for row in rows)):
        return []
    if forms == {"point"} and not _is_tidy(rows, False):
        return []
    if forms & {"list", "point"} or any(length % 2 == 0 for length in lengths):
        return ["neighbours"] if forms or titled or _is_tidy(rows, False) else []
    layouts = {"neighbours": False, "neighbour-costs": True}
    for test in (is_mirrored, _is_tidy):
        if passed := [layout for layout, priced in layouts.items() if test(rows, priced)]:
            return passed
    return list(layouts) if forms else ["neighbour-costs"] * (len(lengths) > 1)


def doubt_about_lists(table: Table, priced: bool) -> str:
    rows = body_of(table.rows)
    heads, arcs = {row.filled[0] for row in rows}, _arcs(rows, priced)
    others = {v for _, v in arcs}
    if len(rows) > 2 and heads.isdisjoint(others) and len(others) > 1 and len(heads) > 1:
        return f"No name that starts a row, such as {quote(rows[0].filled[0])}, comes up as a neighbour."
    if not all(map(is_number, heads)) and (number := next(filter(is_number, others - heads), None)):
        row = next(row for row in rows if number in row.cells)
        return f"{table.cite(row)}: the number {quote(number)} stands where a neighbour's name belongs."
    if all(map(is_number, heads)) and len(heads) < len(rows) and not priced and max(len(r.filled) for r in rows) > 2:
        return "The rows are not lists of neighbours: several start with the same number."
    if priced or len(rows) < len(table.rows) or any(row.form for row in rows):
        return ""
    seen = Counter(cell for row in rows for cell in row.filled)
    for (a, b), times in Counter(pair for row in rows for pair in pairwise(row.filled)).items():
        if 1 < times == seen[b] == seen[a] and b not in heads:
            return f"{quote(f'{a} {b}')} seems to be one name. Put quotes around names with spaces."
    labelled = len({len(row.cells) for row in rows}) == 1 and heads.isdisjoint(row.cells[-1] for row in rows)
    if labelled or len(heads) < len(rows) or 5 * len(heads) <= 3 * len(heads | others):
        return "The rows are not lists of neighbours: most nodes would need one row of their own."
    return ""
