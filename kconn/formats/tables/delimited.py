"""CSV, TSV and text with spaces between its columns, split into rows."""

import ast
import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

from kconn.formats.reading.choices import SEPARATORS, Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_NODES, MAX_RECORDS, MAX_VALUES, check_count
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import find
from kconn.formats.reading.wording import lines_named, quote
from kconn.formats.tables.as_written import sensible_divisions
from kconn.formats.tables.counts import take_worded_counts
from kconn.formats.tables.formulas import unprotect
from kconn.formats.tables.frame import is_entry
from kconn.formats.tables.marks import is_punctuated
from kconn.formats.tables.punctuation import LATEX, unwrap
from kconn.formats.tables.rows import OWN_HEADER, Row, Table, clean_cell, layout_named_by, make_row
from kconn.formats.tables.table import gather, read_table
from kconn.model.errors import ReadError
from kconn.model.text import count

_SIGNS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
_COMMENT = re.compile(r"\s*(?:#+|%+|//)")
_RULE = re.compile(r"[\s|:+]*+[-=]{3}[-=\s|:+]*+|[\s\u2500-\u257f]++")
_SHORT_RULE = re.compile(r"\s*+\|?(?:\s*+:?-++:?\s*+\|)++(?:\s*+:?-++:?)?\s*+")
_EMPHASIS = re.compile(r"(\*\*|`)([^*`|]+)\1")
_CODE = re.compile(
    r"^[\w.<>\[\] ]{1,80}=\s*[\w.\[\] ]{0,30}[\[{(]|\A\s*[\[{]\s*[\[{(\"']|^[\w.]{1,80}\(\[|^\|\w+\| ?=",
    re.MULTILINE,
)
_WRAPPED = re.compile(r'\s*+(["|])([^"|]++)\1,?\s*+')
_PRINTED = re.compile(
    r"\s*+(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?\)|(?:<(?:chr|dbl|int|fct|lgl|num|char)>\s*+)++)\s*+"
)
"""What pandas, SQL and R print about a table."""
_REMARK = re.compile(r" (?:#|//) ")
_DIGRAPH = re.compile(r"\b(?:Multi)?DiGraph\b")
_TUPLE_ENDS = re.compile(r"(\([^()]*\))[\s,;|]+(\([^()]*\))[\s,;|]*")
_WIDE = re.compile(r"\t\s*+| \s++")
_WORD = re.compile(r'"([^"]*)"(?!\S)|(\S+)')
_NUMPY = re.compile(r"\bnp\.(?:float|u?int)\d+\(([^()]*)\)")
_LONGEST_LINE = 200 * MAX_NODES


def read_delimited(text: str, decisions: Decisions) -> Draft:
    check_count(text.count("\n"), MAX_RECORDS, "lines")
    lines = (text.rstrip().removesuffix(";") if text.count(";") == 1 else text).split("\n")
    if lines[0].startswith(",".join(f'"{name}"' for name in OWN_HEADER)):
        return read_table(Table(_own_rows(lines), likely_decimal="point"), decisions)
    declared = _take_declaration(lines)
    _blank_comments(lines, text, decisions)
    if all(_WRAPPED.fullmatch(line) for line in lines if line.strip()):
        lines = [_WRAPPED.sub(r"\2", line) for line in lines]
    if _dict_edge(next((line for line in lines if line.strip()), "")):
        return _read_dict_edges(lines)
    counts = take_worded_counts(lines)
    declared = decisions.given.get("separator", declared)
    likely = [declared] if declared else _likely_divisions(lines, decisions)
    question = "The signs in this table may be part of the names, or divide them. Set the option separator."
    default, assumed = (likely[0], "") if len(likely) == 1 else (None, question)
    separator = decisions.choose("separator", "What divides the columns?", default, SEPARATORS.items(), assumed, likely)
    table = _table(lines, separator, decisions)
    table.declared = counts
    draft = read_table(table, decisions)
    if separator == "punctuation" and draft.directed is None and _DIGRAPH.search("\n".join(lines)):
        decisions.note("The code makes a DiGraph, so its edges are one-way (option directed).")
        draft.directed = True
    return draft


def _table(lines: list[str], separator: str, decisions: Decisions) -> Table:
    if separator == "punctuation":
        rows = [row for row in unwrap(lines, decisions) if row.cells]
        if wide := next((row for row in rows if len(row.cells) > 2 * MAX_NODES and row.form != "chain"), None):
            check_count(len(wide.cells), 2 * MAX_NODES, f"cells on line {wide.line}")
        return Table(rows, typed=True)
    if separator in ("space", "aligned") and (noted := [n for n, line in enumerate(lines, 1) if _REMARK.search(line)]):
        decisions.note(f"Left out the comments on {lines_named(noted)}.")
    rows = gather(_rows(lines, separator), "Line", decisions)
    if separator == "tab" and len({len(row.cells) for row in rows}) > 1 and _aligned_by_tabs(rows):
        rows = [Row(row.line, row.filled) for row in rows]
    return Table(rows, likely_decimal={"semicolon": "comma", "comma": "point"}.get(separator))


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    return (make_row(line, list(map(_clean, cells))) for line, cells in _split(lines, separator))


def _likely_divisions(lines: list[str], decisions: Decisions) -> list[str]:
    def trial(separator: str) -> tuple[Table, Draft]:
        """Without the caller's layout, which would silence every doubt."""
        given = Decisions({"header": decisions.given.get("header")})
        table = _table(sample, separator, given)
        return table, read_table(table, given)

    sample = [line[:_LONGEST_LINE] for line in islice((line for line in lines if line.strip(" \t,;")), 200)]
    head = "\n".join(line[:500] for line in sample)
    if _CODE.search(head) or LATEX.search(head):
        return ["punctuation"]
    separator = _likely_separator(sample)
    if separator == "space" and _is_aligned(sample):
        separator = "aligned"
    rows = [
        row for line in sample for row in _rows([line.replace('"', "") if line.count('"') % 2 else line], separator)
    ]
    if not is_punctuated([row for row in rows if row.cells], separator == "space"):
        return [separator]
    return sensible_divisions(separator, trial)


def _is_aligned(sample: list[str]) -> bool:
    """Whether wide gaps divide the columns, and single spaces belong to names."""
    rows = [cells for _, cells in _words(sample, True) if len(cells) > 1]
    widths = [len(cells) for cells in rows[1:] or rows]
    phrases = [cell.split() for cells in rows[len(rows) > 1 :] for cell in cells if " " in cell and not is_number(cell)]
    if any(all(map(is_entry, words[-2:])) for words in phrases):
        return False
    if not phrases and len(rows) == len(sample) > 2 and len(set(widths)) == 1:  # only the header has such names
        worded = all(cell[:1].isalpha() for cell in rows[0]) and not is_number(sample[0].split()[-1])
        return worded and " " in "".join(rows[0]) and len(rows[0]) in (widths[0], max(3, widths[0] - 1))
    if not phrases or 3 * len(rows) < 2 * len(sample) or 3 * widths.count(widths[-1]) <= 2 * len(widths):
        return False
    if any(
        is_number(words[0]) and (is_number(words[1]) or words[0] not in {cells[0].split()[0] for cells in rows})
        for words in phrases
    ):
        return False
    stem, _, last = rows[0][1].rpartition(" ")
    if widths[-1] == 2 and is_number(last) and not (stem and any(cells[0].startswith(f"{stem} ") for cells in rows)):
        return False
    ragged = len({len(line.split()) for line in sample[1:]}) > 1
    return ragged or (
        {words[0] for words in phrases}.isdisjoint(words[-1] for words in phrases)
        and max(len(words[0]) for words in phrases) > 1
    )


def _own_rows(lines: list[str]) -> list[Row]:
    """kconn quotes the names that it writes, so they are taken exactly as they stand."""
    rows = [
        make_row(line, [*map(unprotect, cells[:2]), *map(clean_cell, cells[2:])])
        for line, cells in _split(lines, "comma")
    ]
    return [row for row in rows if len(row.cells) > 1 or row.cell(0).strip()]


def _clean(cell: str) -> str:
    if cell[:2] == '="' and cell.count('"') == 2 and cell[-1] == '"':  # ="007" keeps the zeros in Excel
        cell = cell[2:-1]
    return clean_cell(cell)


def _aligned_by_tabs(rows: list[Row]) -> bool:
    return all(len(row.filled) == 3 and row.cells[0] for row in rows)


def _take_declaration(lines: list[str]) -> str | None:
    """Excel's first line "sep=;"."""
    for name, sign in _SIGNS.items():
        if re.fullmatch(f'"?sep={re.escape(sign)}"?[ ;,]*', lines[0], re.IGNORECASE):
            lines[0] = ""
            return name
    return None


def _blank_comments(lines: list[str], text: str, decisions: Decisions) -> None:
    """Empty the comment lines. One that names the columns becomes the header; #1 is a node."""
    hash_names = re.search(r"[,;\t]\s?#[^\W\d]", text) is not None
    skipped, started, markdown = [], False, False
    for index, line in enumerate(paced(lines)):
        under_header = not markdown and index > 0 and "|" in lines[index - 1] and _SHORT_RULE.fullmatch(line)
        if under_header or _RULE.fullmatch(line):
            lines[index], markdown = "", markdown or bool(under_header)
            if under_header:
                lines[index - 1] = _EMPHASIS.sub(r"\2", lines[index - 1])
            continue
        if markdown or "│" in line:
            line = lines[index] = _EMPHASIS.sub(r"\2", line).replace("│", "|")
        mark = _COMMENT.match(line) or _PRINTED.fullmatch(line)
        rest = line[mark.end() :] if mark else line
        if not mark or rest[:1].isdigit() or (hash_names and rest[:1].isalpha()):
            started = started or bool(line.strip())
        elif not started and _is_header(rest):
            lines[index] = rest.lstrip(" ")
        elif not started and rest[:1] in (",", ";", "\t") and mark[0] == "#":
            started = True
        else:
            lines[index] = ""
            skipped.append(index + 1)
    if skipped:
        decisions.note(f"Skipped {count(len(skipped), 'comment line')}, the first on line {skipped[0]}.")


def _is_header(comment: str) -> bool:
    cells = re.split("[,;\t]", comment)
    if len(cells) == 1:
        cells = comment.split()
        if len(cells) > 3 or not (layout_named_by(cells[:2]) or layout_named_by(cells[1:]) != "edges"):
            return False
    return layout_named_by(cells) is not None and all(len(cell.split()) <= 2 for cell in cells)


def _split(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """The cells of each record, with the line on which it starts."""
    total = 0
    for number, text in enumerate(lines, 1):
        if len(text) > _LONGEST_LINE:
            raise ReadError(f"Line {number} is longer than the limit of {_LONGEST_LINE:,} characters.")
    spaced = separator in ("space", "aligned")
    for line, cells in _words(lines, separator == "aligned") if spaced else _records(lines, _SIGNS[separator]):
        total += len(cells)
        check_count(total, MAX_VALUES, "cells")
        yield line, cells


def _words(lines: list[str], aligned: bool) -> Iterator[tuple[int, list[str]]]:
    starts = _column_starts(lines) if aligned else []
    for number, line in enumerate(paced(lines), 1):
        line = _REMARK.split(line, 1)[0]
        if aligned:
            for start in starts:
                line = f"{line[:start]} {line[start:]}" if line[start - 1 : start] == " " else line
            yield number, [cell.strip('"') or cell for cell in _WIDE.split(line.strip())]
        else:
            yield number, [a or b for a, b in _WORD.findall(line)] if '"' in line else line.split()


def _column_starts(lines: list[str]) -> list[int]:
    """From the right, the places at which every line starts a word, or has just ended one.

    A cell that fills its column leaves only one space.
    """
    sample = [line[:500] for line in lines[:200] if line.strip()]
    gaps = Counter(gap.end() for line in sample for gap in re.finditer("  +", line))
    wide = [start for start, times in gaps.items() if times > 1]
    if sample and sample[0][0] == " ":  # a header that leaves room for row labels
        indent = len(sample[0]) - len(sample[0].lstrip())
        wide = [start for start in wide if start != indent and sample[0][:start].endswith("  ")]
        wide += [indent] * all(line[:indent].strip().isdigit() for line in sample[1:])
    shared = (start for start in wide if all(re.fullmatch(r" \S", line[start - 1 : start + 1]) for line in sample))
    indented = any(line[0] == " " for line in sample)
    ends = {gap.start() for line in sample * indented for gap in re.finditer(r"(?<=\S)  +\S", line)}
    if indented and find("cost", sample[0].split()[-1:], exact=True):
        ends.add(sample[0].rstrip().rfind(" "))
    flush = (end + 1 for end in ends if all(re.fullmatch(r"\S ", line[end - 1 : end + 1]) for line in sample))
    return sorted({*shared, *flush}, reverse=True) if len(sample) > 2 else []


def _records(lines: list[str], sign: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader((line + "\n" for line in paced([*lines, ""])), delimiter=sign, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            if cells and reader.line_num > len(lines):
                raise csv.Error
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        raise ReadError(f'Line {start}: a quote (") opens here and is never closed.') from None


def _likely_separator(sample: list[str]) -> str:
    """The first sign that divides most lines. Commas and spaces go last, as they also occur in cells."""
    divided = {}
    for name, sign in _SIGNS.items():
        if name != "space":
            rows = [next(csv.reader([line], delimiter=sign, skipinitialspace=True)) for line in sample]
            divided[name] = sum(_divides(name, cells) for cells in rows)
    best = max(divided.values())
    name = next(name for name, lines_divided in divided.items() if lines_divided >= 0.6 * best)
    spaced = sum(len(line.split()) > 1 for line in sample)
    last_row_divided = any(_SIGNS[name] in line for line in sample[-1:])
    return name if best and (2 * best >= spaced or (best > 1 and last_row_divided)) else "space"


def _divides(name: str, cells: list[str]) -> bool:
    filled = [cell.strip() for cell in cells if cell.strip()]
    if len(filled) < 2:
        return len(cells) > 2 and bool(filled)
    if name == "comma":  # not the decimal commas of "A B 1,5"
        between_digits = all(a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(cells))
        return not (between_digits and len(",".join(cells).split()) >= 3)
    if name == "tab":  # not the tabs of "A,<tab>B" or "A B<tab>3"
        words = " ".join(filled).split()
        mixed = len(filled) == 2 and len(words) == 3 and is_number(words[2])
        return not mixed and not filled[0].endswith((",", ";"))
    return True


def _dict_edge(line: str) -> tuple[str, str, dict[str, object]] | None:
    """A line of networkx's edge list, A B {'weight': 3}, with any delimiter."""
    before, brace, rest = line.strip().partition("{")
    sign = before.rstrip(" ")[-1:] if before.rstrip(" ")[-1:] in (",", ";", "\t", "|") else " "
    ends = [end.strip() for end in before.strip().removesuffix(sign).split(sign)]
    if tuples := _TUPLE_ENDS.fullmatch(before):
        ends = list(tuples.groups())
    if not brace or len(ends) != 2 or not all(ends) or len(rest) > 2000 or ends[1] in ("=", "->") or ":" in ends[0][-1]:
        return None
    try:
        values = ast.literal_eval(_NUMPY.sub(r"\1", brace + rest))
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None
    return (ends[0], ends[1], {str(name): value for name, value in values.items()}) if type(values) is dict else None


def _read_dict_edges(lines: list[str]) -> Draft:
    draft = Draft("an edge list")
    for number, line in enumerate(paced(lines), 1):
        if not line.strip():
            continue
        if not (edge := _dict_edge(line)):
            raise ReadError(f"Line {number}: expected A B {{'weight': 3}}, but found {quote(line)}.")
        draft.mention(edge[0], number)
        draft.mention(edge[1], number)
        draft.link(edge[0], edge[1], number, edge[2])
    return draft
