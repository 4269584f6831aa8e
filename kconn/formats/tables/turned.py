"""Tables that books print in another direction, turned so that each row starts with its names."""

import re

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.limits import MAX_NODES
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.vocabulary import EDGE_WORD, find
from kconn.formats.tables.frame import is_entry
from kconn.formats.tables.rows import Row, layout_named_by


def upright(rows: list[Row], decisions: Decisions) -> list[Row]:
    if _has_names_on_the_diagonal(rows):
        return [row._replace(cells=[row.cells[-1], *row.cells[:-1]]) for row in rows]
    ends = sum(len(row.cells) for row in rows[1:])
    start = int(rows[0].cells == [str(len(rows) - 1), str(ends // 2)] and ends != 2 * (len(rows) - 1))  # as in METIS
    if _is_indexed(rows[start:], start):
        below = " below the numbers of nodes and edges" * start
        decisions.note(f"Each row{below} was read as the neighbours of one node, counted from {start}.")
        return [Row(row.line, [str(node), *row.cells], form="list") for node, row in enumerate(rows[start:], start)]
    if _runs_across(rows):
        decisions.note("The table runs across the page, so each of its columns was read as a row.")
        return [Row(rows[0].line, list(cells)) for cells in zip(*(row.cells for row in rows), strict=True)]
    return rows


def _has_names_on_the_diagonal(rows: list[Row]) -> bool:
    """As in a road atlas."""
    return len(rows) > 2 and all(
        len(row.cells) == length and not is_entry(row.cells[-1]) and all(map(is_entry, row.cells[:-1]))
        for length, row in enumerate(rows, 1)
    )


def _is_indexed(rows: list[Row], start: int) -> bool:
    """Whether row i lists j just when row j lists i, as adj[i] does in code."""
    if not 3 < len(rows) <= MAX_NODES or any(row.form or row.link for row in rows):
        return False
    arcs = {(str(node), cell) for node, row in enumerate(rows, start) for cell in row.cells}
    return len(arcs) == sum(len(row.cells) for row in rows) and all(u != v and (v, u) in arcs for u, v in arcs)


def _runs_across(rows: list[Row]) -> bool:
    """Whether the header is the first column, or a single row lists edges such as AB."""
    first = rows[0].cells
    if len(rows) > 4 or len(first) < 3 or any(len(row.cells) != len(first) for row in rows):
        return False
    if len(rows) == 1:
        return all(re.fullmatch(r"[A-Z]{2}|[a-z]{2}", cell) for cell in first) and len({*"".join(first)}) <= len(first)
    side = [row.cells[0] for row in rows]
    if layout_named_by(first) or any(cell in row.cells[1:] or is_number(cell) for cell in side for row in rows):
        return False
    ends = all(find(role, side, exact=True) for role in ("source", "target")) and all(map(_is_word, side))
    return ends or bool(EDGE_WORD.fullmatch(side[0]) and find("cost", side[1:]) and _is_word(side[0]))


def _is_word(cell: str) -> bool:
    """Unlike u and v1, which are as likely to be nodes."""
    return len(cell) > 1 and not re.search(r"\d", cell)
