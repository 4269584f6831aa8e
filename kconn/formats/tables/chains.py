"""Rows such as A -> B -> C, in which each node is joined to the next."""

import re
from itertools import pairwise

from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import direction_of
from kconn.formats.tables.neighbours import is_mirrored
from kconn.formats.tables.rows import Row, Table
from kconn.model.errors import ReadError


def split_chains(rows: list[Row]) -> list[Row]:
    """Rows that are one cell each, such as A-B-C-D, with a cell for each node."""
    if not all(len(row.cells) == 1 and re.fullmatch(r"\w+(?:-\w+)+", row.cells[0]) for row in rows):
        return rows
    walks = [row.cells[0].split("-") for row in rows]
    if not any(len(walk) > 3 or (len(walk) == 3 and not is_number(walk[2])) for walk in walks):
        return rows
    return [Row(row.line, walk, link="-", form="chain") for row, walk in zip(rows, walks, strict=True)]


def chain_layouts(rows: list[Row]) -> list[str]:
    """Books also draw a node's list of neighbours as a chain, and then nearly every node starts one row."""
    heads, names = {row.cells[0] for row in rows}, {cell for row in rows for cell in row.cells}
    repeats = len(heads) < len(rows) or any(len(set(row.cells)) < len(row.cells) for row in rows)
    if repeats or len(rows) < 2 or 2 * len(heads) <= len(names):
        return ["chains"]
    return ["neighbours"] if is_mirrored(rows, False) else ["chains", "neighbours"]


def read_chains(table: Table) -> Draft:
    draft = table.draft("chains of edges")
    for row in paced(table.rows):
        numbers = set(map(is_number, row.filled))
        if (row.link and len(row.cells) > 2 and row.form != "chain" and numbers != {True}) or (
            numbers == {True, False} and is_number(row.filled[-1])
        ):
            raise ReadError(f"{table.cite(row)}: chains take no costs at their end. Write A -4-> B -2-> C.")
        directed = direction_of(row.link) if row.link else None
        for name in row.filled:
            draft.mention(name, row.line)
        for u, v in pairwise(row.filled[:: -1 if directed and row.link[0] in "<←⟵" else 1]):
            draft.link(u, v, row.line, {}, directed)
    return draft
