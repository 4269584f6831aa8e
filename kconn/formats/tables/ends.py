"""Where an edge list has the two ends of its edges: in which columns, or together in one."""

import re
from itertools import combinations, product

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import EDGE_WORD, direction_of, find, find_pair
from kconn.formats.reading.wording import quote
from kconn.formats.tables.rows import Row, Table, layout_named_by, numbers_rows
from kconn.model.errors import ReadError

_DASHED = re.compile(r"([^-–—]+)[-–—]([^-–—]+)(?:-([\d.]+))?")
_LETTERS = re.compile(r"([^\W\d_]\d*)([^\W\d_]\d*)")  # AB, v1v2
_BRACKETED = re.compile(r"[({]([^,(){}]+),([^,(){}]+)[)}]")
_ARROWED = re.compile(r"([^→]+)→([^→]+)")
_LINKS = {_DASHED: "-", _ARROWED: "→"}
_PAIRS = (*_LINKS, _LETTERS, _BRACKETED, re.compile(r"([^ /_]+)[ /_]([^ /_]+)"))


def split_pairs(rows: list[Row]) -> list[Row]:
    """Rows such as "A-B 4" or "AB 4", which have both ends in one cell, with a cell for each."""
    if len(rows[0].cells) > 1 and not is_number(rows[0].cells[1]) and layout_named_by(rows[0].cells):
        return rows
    for column, pattern in product((0, 1), _PAIRS):
        first = rows[0]
        titled = len(rows) > 1 and not is_number(first.cells[-1]) and not pattern.fullmatch(first.cell(column))
        if _holds_pairs(
            rows[titled:][:2000], column, pattern, titled and bool(EDGE_WORD.fullmatch(first.cell(column)))
        ):
            header = first._replace(cells=[*first.cells[:column], "source", "target", *first.cells[column + 1 :]])
            return [header] * titled + [_split_pair(row, column, pattern) for row in paced(rows[titled:])]
    return rows


def _holds_pairs(rows: list[Row], column: int, pattern: re.Pattern[str], announced: bool) -> bool:
    """Whether the halves of a column's cells behave as nodes do, and only costs follow them."""
    paired = [(found, row.cells[column + 1 :]) for row in rows if (found := pattern.fullmatch(row.cell(column)))]
    sound = sum(not rest or is_number(rest[0]) for _, rest in paired)
    if (3 * sound < 2 * len(rows) if pattern is _DASHED else sound < len(rows)) or (column and not numbers_rows(rows)):
        return False
    firsts, seconds = ({found[side].strip() for found, _ in paired} for side in (1, 2))
    crossing, recurring = bool(firsts & seconds), len(firsts | seconds) < 2 * len(paired)
    numbers = max(sum(map(is_number, rest)) for _, rest in paired)
    if pattern in _LINKS:
        return crossing or announced or (not column and (numbers == 1 or (recurring and not numbers)))
    return (crossing or (recurring and numbers > 0 and pattern in (_LETTERS, _BRACKETED))) and (
        numbers < 2 or announced
    )


def _split_pair(row: Row, column: int, pattern: re.Pattern[str]) -> Row:
    if not (found := pattern.fullmatch(row.cell(column))):
        return row
    parts = [part.strip() for part in found.groups() if part]
    return Row(row.line, [*row.cells[:column], *parts, *row.cells[column + 1 :]], link=_LINKS.get(pattern, ""))


def end_columns(table: Table, names: list[str], header: Row | None, decisions: Decisions) -> tuple[int, int]:
    """The columns that the header names, or the first two; unless only two others share their names."""
    sample = table.rows[:2000]
    cells = [{row.cell(column) for row in sample} - {""} for column in range(min(len(names), 40))]
    wordy = [not any(map(is_number, column)) for column in cells]

    def shared(pair: tuple[int, int]) -> int:
        return len(cells[pair[0]] & cells[pair[1]]) if max(pair) < len(cells) else 0

    def spread(pair: tuple[int, int]) -> int:
        return len(cells[pair[0]] | cells[pair[1]]) if max(pair) < len(cells) else 2 * len(sample)

    def loops(pair: tuple[int, int]) -> bool:
        return 3 * sum(row.cell(pair[0]) == row.cell(pair[1]) != "" for row in sample) > len(sample)

    times: tuple[str, ...] = ()
    if header and (named := find_pair("source", "target", names)):
        first = names.index(named[0]), names.index(named[1])
        times = named if _are_times(cells, first) and sum(map(bool, cells)) > 3 else ()
        exact = all(find(role, [name], exact=True) for role, name in zip(("source", "target"), named, strict=True))
        if exact and not _are_times(cells, first):
            return first
        sources, targets = ([names.index(name) for name in find(role, names)] for role in ("source", "target"))
        pairs = [(a, b) for a in sources for b in targets if a != b and _stem(names[a]) == _stem(names[b])]
        pairs = [pair for pair in pairs if not _are_times(cells, pair) and not find("measured", [names[pair[0]]])]
        pairs = [pair for pair in pairs if not loops(pair)] or pairs  # the cities, rather than their countries
        if pairs or not times:
            joined = first in pairs and shared(first) and (spread(first) <= len(sample) + 1 or wordy[first[0]])
            best = first if joined else min(pairs, key=spread, default=first)
            decisions.note(f"Edges join {quote(names[best[0]])} to {quote(names[best[1]])}.")
            return best
    unlikely = (
        {*find("cost", names, exact=True), *find("other", names[:1], exact=True), *times, "#"} if header else set()
    )
    columns = [
        column
        for column, name in enumerate(names[: len(cells)])
        if name not in unlikely
        and (not header or header.cell(column))
        and not (cells[column] and all(direction_of(cell) is not None for cell in cells[column]))
    ]
    source, target = columns[:2] if len(columns) > 1 else (0, 1)
    if header and not times:
        _check_header(table.where(header), names, source, target)
    others = [(a, b) for a, b in combinations(columns[:8], 2) if wordy[a] and wordy[b] and shared((a, b))]
    twins = [(a, b) for a, b in combinations(columns[:8], 2) if header and _stem(names[a]) == _stem(names[b])]
    running = source == 0 and numbers_rows(sample)
    alike = (source, target) in twins
    twins = [pair for pair in twins if running or shared(pair) or (wordy[pair[0]] and wordy[pair[1]])]
    later = target, target + 1
    if others and not shared((source, target)):
        source, target = max(others, key=shared)
    elif twins and not alike and (running or not shared((source, target))):
        source, target = twins[0]
    elif source == 0 and target + 1 in columns and wordy[target] == wordy[target + 1]:
        keyword = len(sample) > 1 and len(cells[0]) == 1 and EDGE_WORD.fullmatch(sample[0].cells[0])
        apart = not shared((0, target)) and (wordy[target] or (wordy[0] and shared(later) and len(names) > 3))
        tighter = len(names) > 3 and len(cells[target]) > 1 and shared(later) and spread(later) < spread((0, target))
        if (running and tighter) or ((running or keyword) and apart):
            source, target = later
    if header:
        decisions.note(
            f"Edges join {quote(names[source])} to {quote(names[target])}. "
            "To use other columns, name them source and target."
        )
    return source, target


def _stem(name: str) -> str:
    """What "Town 1" and "Town 2", or "Start Station" and "End Station", have in common."""
    words = re.findall(r"[A-Z]?[^\W\d_A-Z]+|[A-Z]+", name[:80])
    kept = [w for w in words if w not in "ABabZz" and not any(find(role, [w]) for role in ("source", "target"))]
    return " ".join(kept).lower()


def _are_times(cells: list[set[str]], pair: tuple[int, int]) -> bool:
    stamp = re.compile(r"\d\d?:\d\d|\d{1,4}[-/]\d\d?[-/]\d")
    return max(pair) < len(cells) and all(stamp.match(cell) for column in pair for cell in cells[column])


def _check_header(where: str, names: list[str], source: int, target: int) -> None:
    for role, other in (("source", "target"), ("target", "source")):
        half_named = find(role, names, exact=True) and not find(other, names)
        if half_named and (target > 1 + source or find("cost", names[:2], exact=True)):
            raise ReadError(f"{where}: the header has no column for the {other} of an edge. Add one.")
    if find("cost", [names[source], names[target]], exact=True):
        raise ReadError(f"{where}: an edge needs two columns of names, such as source and target.")
