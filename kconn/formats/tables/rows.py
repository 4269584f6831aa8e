"""A table as rows of text, whether it came from a text file or a workbook."""

import re
import unicodedata
from collections.abc import Container
from dataclasses import dataclass, field
from typing import NamedTuple

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.vocabulary import find_pair
from kconn.formats.reading.wording import quote, some
from kconn.formats.tables.formulas import unprotect

OWN_HEADER = ("source", "target", "cost", "direction", "built")
"""The columns of the edge lists that kconn writes."""


class Row(NamedTuple):
    line: int
    cells: list[str]
    """Without the empty cells at the end."""
    padded: bool = False
    """Whether there were any."""
    link: str = ""
    """The dash or arrow that was taken off between the ends."""
    form: str = ""
    """How signs grouped the cells after the first: headed (A: B C), list (A: B, C), pairs (A: B 4, C 2), point
    or chain (A - B - C)."""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass
class Declared:
    """The size of the graph, or its nodes, as a row above the data gives them."""

    row: Row
    nodes: int = 0
    edges: int | None = None
    names: list[str] = field(default_factory=list)
    below: Row | None = None
    """The row that counts the edges, if that is another; or the last of a column of names."""
    loose: bool = False
    """Whether it could as well be a title: "n = 4" above a hypercube, or "3 x 3" above a grid."""


@dataclass
class Table:
    rows: list[Row]
    place_word: str = "Line"
    likely_decimal: str | None = None
    declared: Declared | None = None
    header_settled: bool = False
    """Whether the first row was already found to be counts, or an edge that looks like counts."""
    headed: bool = False
    typed: bool = False
    """Whether punctuation was taken off."""

    def cite(self, row: Row) -> str:
        return f"{self.where(row)} ({quote(' '.join(row.filled))})"

    def where(self, row: Row) -> str:
        return f"{self.place_word} {row.line}"

    def draft(self, kind: str) -> Draft:
        return Draft(kind, place_word=self.place_word, likely_decimal=self.likely_decimal)

    def note_skipped(self, rows: list[Row], decisions: Decisions) -> None:
        if rows:
            places = some((f"{self.where(row).lower()} ({quote(' '.join(row.filled))})" for row in rows), 3)
            decisions.note(f"Skipped as titles, totals or remarks: {places}.")


def clean_cell(text: str) -> str:
    """A cell without the differences that nobody can see, which would split one node into two."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ").replace("\u200b", "")
    return unprotect(text.strip())


def make_row(line: int, cells: list[str]) -> Row:
    padded = cells[-1:] == [""]
    while cells and not cells[-1]:
        cells.pop()
    return Row(line, cells, padded)


def layout_named_by(cells: list[str]) -> str | None:
    """The layout that these cells announce, if they are a header with known names."""
    if len(cells) > 200 or sum(map(is_number, cells)) > max(0, len(cells) - 4):
        return None
    for layout, roles in (
        ("edges", ("source", "target")),
        ("latlon", ("latitude", "longitude")),
        ("coordinates", ("x", "y")),
    ):
        if find_pair(*roles, cells):
            return layout
    return None


def numbers_rows(rows: list[Row]) -> bool:
    """Whether the first column counts the rows: 1, 2, 3 or R1, R2, R3."""
    found = [re.fullmatch(r"(\D{0,12})([0-9]{1,9})[.)]?", row.cell(0)) for row in rows[:200]]
    steps = {(label[1], int(label[2]) - index) if label else None for index, label in enumerate(found)}
    return len(rows) > 1 and len(steps) == 1 and None not in steps


def is_sorted_frame(rows: list[Row]) -> bool:
    """Whether the first column holds 0, 1, 2 in any order, as pandas' row labels do after a sort."""
    return len(rows) > 2 and {row.cell(0) for row in rows} == set(map(str, range(len(rows))))


def numbers_columns(rows: list[Row]) -> bool:
    """Whether the first row is 0, 1, 2, as pandas heads the columns that have no names."""
    first, body = rows[0], rows[1:200]
    if first.cells == ["", "X1", "X2", "X3"]:  # R's names for the same
        return numbers_rows(body)
    if first.filled not in (["0", "1"], ["0", "1", "2"], ["1", "2"], ["1", "2", "3"]) or not body:
        return False
    labels = {row.cells[0] for row in body if row.cells[0].isdigit() and not first.cells[0]}  # of filtered rows
    indexed = all(len(row.cells) == len(first.filled) + 1 for row in body)
    indexed = indexed and (numbers_rows(body) or is_sorted_frame(rows[1:]) or len(labels) == len(body))
    if first.filled[0] == "1":  # R counts from 1, as the nodes of a matrix do
        return indexed and len(body) > 3 and (body[0].cells[0] == "1" or not any(is_number(r.cells[1]) for r in body))
    return indexed or not any(is_number(row.cells[0]) for row in body)


def column_names(header: Row | None, width: int) -> list[str]:
    """A distinct name for each column."""
    names: dict[str, None] = {}
    for column in range(width):
        name = (str(header.cell(column)) if header else "") or f"column {column + 1}"
        while name in names:
            name += f" (column {column + 1})"
        names[name] = None
    return list(names)


def is_undivided(row: Row, nodes: Container[str]) -> bool:
    """Whether a row's only cell is an edge at a known node, typed with another separator than the rest."""
    if len(row.filled) != 1:
        return False
    parts = re.split(r"[-\s,;|<>=:→–]+", row.filled[0])
    known = sum(part in nodes for part in parts[:2])
    return (len(parts) == 3 and is_number(parts[2]) and known > 0) or len(parts) == known == 2
