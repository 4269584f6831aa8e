"""Whether the signs in a table's cells are notation, or belong to names such as Frankfurt (Oder)."""

import re
from collections import defaultdict

from kconn.formats.reading.numbers import is_number
from kconn.formats.tables.frame import find_frame, is_entry, names_both_ways, with_whole_triangle
from kconn.formats.tables.records import ARROW
from kconn.formats.tables.rows import Row, layout_named_by

_STRAY = re.compile(
    rf"(?:{ARROW}|[-=:;,&|~>•]|\\\\)|.*[:;,=]|[;,:].+|<[^\W\d][^>]*|[(\[{{][-\d.,\s]*[)\]}}]|[(\[{{].*[)\]}}]:"
)
_INSIDE = re.compile(
    rf"{ARROW}|\s-\s|\S\s?[:=]\s?\S|[(\[{{<⟨][^()]*[\d,][^()]*[)\]}}>⟩]|^[(\[{{].*[)\]}}]$|\w[;>]\w| to "
)
_RECORD = re.compile(r".+ [\d.]+|[\w ]+-[\w ]+")
_ENDED = re.compile(r"[\d.]+[;,)\]}]+")
_TYPED = re.compile(r"[:=]|\d\W+\w")


def is_stray(name: str) -> bool:
    """Whether this cannot be meant as a name: a sign, or a word with half a pair of brackets or a sign at its end."""
    unbalanced = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}", "⟨⟩"))
    return unbalanced or (len(name) < 200 and _STRAY.fullmatch(name) is not None and not _is_tuple(name))


def _is_tuple(name: str) -> bool:
    return name[0] in "([" and name[-1] in ")]" and "," in name


def is_punctuated(rows: list[Row], spaced: bool) -> bool:
    """Whether most rows, as a separator divides them, hold signs that are not part of any name."""
    if not rows or (find_frame(with_whole_triangle(rows)) and not rows[-1].cells[0].endswith(":")):
        return False
    sample = _Sample(rows, spaced)
    return 2 * sum(sample.is_marked([cell[:200] for cell in row.filled]) for row in rows) >= len(rows) + (len(rows) < 3)


class _Sample:
    def __init__(self, rows: list[Row], spaced: bool) -> None:
        self.rows, self.spaced = rows, spaced
        self.columns: dict[str, list[int]] = defaultdict(list)
        for row in rows:
            for column, cell in enumerate(row.cells):
                self.columns[cell[:200]].append(column)
        self.headed = not spaced and any(
            layout_named_by(row.cells) and not any(is_stray(cell) or _TYPED.search(cell) for cell in row.filled)
            for row in rows[:5]
        )
        self.matrix = any(names_both_ways(rows[start:]) for start in range(min(3, len(rows))))
        self.ragged = len({len(row.cells) for row in rows}) > 1
        self.signed_columns = [column for column in range(3) if self.is_signed(column)]
        stems = {_before_number(row.cells[-1]) for row in rows}
        self.priced_names = not stems.isdisjoint(self.columns) or (None not in stems and len(stems) > 1)

    def is_signed(self, column: int) -> bool:
        """Whether a column has signs inside most of its cells, and those do not come up again as names would."""
        cells = [row.filled[column][:200] for row in self.rows if len(row.filled) > max(column, 1) or not column]
        signed = [cell for cell in cells if (_INSIDE.search(cell) or is_stray(cell)) and not is_entry(cell)]
        crossing = any(0 in self.columns[cell] and max(self.columns[cell]) > 0 for cell in signed)
        return not crossing and 3 * len(signed) >= 2 * len(cells) and 2 * len(set(signed)) > len(signed)

    def is_name(self, cell: str) -> bool:
        """Names come up again, at the other end of an edge or as the centre of a star."""
        columns = self.columns.get(cell, [])
        return len(set(columns)) > 1 or 2 < len(self.rows) <= len(columns) + 1

    def is_single(self, cell: str) -> bool:
        return len(self.columns.get(cell, [])) == 1

    def is_marked(self, cells: list[str]) -> bool:
        if _ENDED.fullmatch(cells[-1]):
            return True
        if self.spaced and self.has_link(cells):
            return True
        if len(cells) > 2 and is_number(cells[2]) and all(re.fullmatch(r"[\w .]+", cell) for cell in cells[:2]):
            return False  # what follows is a remark
        if any(is_stray(cell) and not is_entry(cell) for cell in cells[: 50 if self.spaced else 4]):
            return True
        if re.fullmatch("'.+'", cells[0]):
            return True
        if self.headed:
            return False
        if len(cells) > 1 + self.spaced and all(_RECORD.fullmatch(cell) and self.is_single(cell) for cell in cells):
            return len(cells) > 2 or len(self.rows) > 1
        if self.priced_names and _before_number(cells[-1]) and not _before_number(cells[0]):
            return not self.is_name(cells[-1])
        if len(cells) > 1 and all(map(_is_tuple, cells[:2])) and not any(map(_is_tuple, cells[2:])):
            return False  # the nodes of a grid
        return any(_INSIDE.search(cell) for column, cell in enumerate(cells) if column in self.signed_columns)

    def has_link(self, words: list[str]) -> bool:
        """Whether a dash joins two names. In a matrix it means "no edge", and it can be a name's own hyphen."""
        if not self.matrix and sum(map(is_entry, words)) <= 5 and {"-", "--", "–", "—", "to"} & {*words[:-1]}:
            return True
        if len(words) > 3 and words[1] == "and":
            return True
        if any(re.fullmatch(r"--?[(\[]?[\d.]+[)\]]?--?>?", word) for word in words[1:-1]):
            return True
        if any(re.fullmatch(r"\w+-|-[^\W\d]\w*", word) and len(set(self.columns[word])) == 1 for word in words[:2]):
            return True
        if any(re.search(ARROW, word) and not is_entry(word) and not self.is_name(word) for word in words[:6]):
            return True
        dashed = [index for index, word in enumerate(words) if re.search(r"\w-\w", word) and not is_number(word)]
        if len(dashed) != 1 or self.is_name(words[dashed[0]]):
            return False
        if words[dashed[0]].rpartition("-")[2] in words[: dashed[0]]:
            return True  # Node 1-Node 2
        if len(words) < 3:
            return self.ragged and not is_number(words[-1])
        after = words[dashed[0]].rpartition("-")[2]
        unique = self.ragged or self.is_single(words[dashed[0]])
        return dashed[0] > 1 or not is_number(words[2]) or (dashed[0] == 1 and unique and not after.isdigit())


def _before_number(cell: str) -> str | None:
    stem, _, last = cell.rpartition(" ")
    return stem if stem and is_number(last) else None
