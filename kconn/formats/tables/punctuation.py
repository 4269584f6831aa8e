"""The one place where brackets, arrows, markup and code come off, leaving a plain table."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.pace import paced
from kconn.formats.reading.vocabulary import find
from kconn.formats.reading.wording import lines_named
from kconn.formats.tables.frame import is_entry
from kconn.formats.tables.records import Record, records_of, tokens_of
from kconn.formats.tables.rows import Row, clean_cell, layout_named_by, make_row
from kconn.model.errors import ReadError

LATEX = re.compile(r"\\begin\{(?:tabular|longtable|array|\w?matrix)|&[^&\n]*\\\\")
_LATEX_FRAME = re.compile(
    r"\\(?:begin\{(?:tabular|longtable|array)\}|c(?:line|midrule)|caption|label|end).*"
    r"|(?:.{0,20}=\s*)?\\begin\{\w+\*?\}(?:\[[^\]]{0,9}\])?|\\multicolumn\{\d+\}\{[^{}]*\}|\\[\[\]]"
)
_LATEX_COMMENT = re.compile(r"(?<!\\)%.*")
_PRICED_LINK = r"(?:\s-{1,2}|--)[(\[]?([\d.]{1,20})[)\]]?(-{1,2}>?)"
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\b(?:np|numpy)\.(?:float|u?int|str_)\d*\(([^()]{0,99})\)", r"\1"),
        (
            r"""\bfloat\(['"]inf['"]\)|\b(?:math|np|numpy)\.inf\b|\b(?:INT_MAX|Integer\.MAX_VALUE|sys\.maxsize)\b""",
            "inf",
        ),
        (r"^\s*+(?:[*•]|\d{1,6}\))\s+", ""),
        (r"\[,(\d+)\]|^\s*+\[(\d+),\]", r"\1\2"),  # the margins of a matrix that R prints
        (r"(?<=[)\d])\.\s*$", ""),
        (r"(?<=[:=])([\d.]{1,20}) +(?=\w[\w>-]{0,99}[:=]-?\d)", r"\1, "),  # B:4 C:2
        (r"^\s*+(\w+)\s++(?=(?:\w+[:=][\d.]+,?\s++)+\w+[:=][\d.]+\s*$)", r"\1: "),
        (r"\[([^\[\]]{1,99})\]\[([^\[\]]{1,99})\](?= ?= ?\d)", r"(\1, \2)"),  # d[0][1] = 4
        (r"\|(\w+)\|(?= ?=)", r"\1"),
        (
            rf"([\d)\]]-{{1,2}}>?)\s?(\w[\w ]{{0,99}}?)(?={_PRICED_LINK})",
            r"\1 \2; \2",
        ),  # a chain of such links, one by one
        (rf"{_PRICED_LINK}\s?([^,;]{{1,99}})", r" \2 \3: \1"),  # A --4--> B
        (r"(-{2,3}>?)\|([\d.]{1,20})\|\s?([^,;]{1,99})", r"\1 \3: \2"),  # A -->|4| B
        (r"(?i)(?:(?<=\S) |(?<=\())(?:with |has )?(cost|weight|distance|length) (?=\d)", r", \1="),
    )
]
_SHARED = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^\s*+(?:-|\d{1,6}\.)\s+(?=\S+\s*\S)", ""),
        (r'(?i)^\s*+(?:from |edge )?((?:[^"]|"[^"]{0,99}"){1,100}?) to (?=\S)', r"\1 ~ "),
        (r"(?i)^\s*+(?:between )?(\w[\w .'-]{0,99}?)(?<! -) and (?=\w(?:[\w .']|-\w){0,99}(?:[:=(]|$))", r"\1 ~ "),
        (r"(?<=\w) ?(?: is | costs | takes |\.{2,99}+|…) ?(?=[$€£]?\d[\d.,]{0,20}(?: \w+)?\s*$)", ": "),
        (r"(?i)^\s*+(?:e|edge ?)\d+\s*[:=]", ""),
        (r"(?i)^\s*+edge (?=\S[\w .']{0,99}[-–→,])(?!.*\bedge )", ""),
        (r"(?i)^\s*+(vertex|node) (?=\w+ ?(?::|->|→)(?! ?\(|.*\1))", ""),
        (r"^([\w .']{1,99})/([\w .']{1,99})(?=(?:: |= ?)[\d.,]+\s*$)", r"\1 ~ \2"),
    )
]
"""Bullets and words that are notation only if most lines have them."""


@dataclass(slots=True)
class _Cell:
    text: str
    before: str
    """The signs between this cell and the last. Every opening bracket is (, and a link is itself in spaces."""
    quoted: bool = False


def unwrap(lines: list[str], decisions: Decisions) -> list[Row]:
    if LATEX.search("\n".join(lines[:200])):
        return _latex_rows(lines, decisions)
    tokens, commented = tokens_of(_rewritten(lines))
    records, nodes, code = records_of(tokens)
    for record in records:
        _name_tuples(record)
        if len(record) > 1 and all(any(inner.kind == "," for inner in token.inside) for token in record[:2]):
            raise ReadError(f"Line {record[0].line}: put quotes around names in brackets, or one edge on each line.")
    if commented:
        decisions.note(f"Left out the comments on {lines_named(commented)}.")
    if code:
        decisions.note(f"Left out as code or text around the graph: {lines_named(code)}.")
    phrases = [(record[0].line, _phrases(record)) for record in paced(_without_calls(records))]
    phrases = [(line, cells) for line, cells in phrases if cells]
    if not phrases:
        raise ReadError("The file holds only punctuation.")
    rows = _rows(phrases)
    listed = [cell.text for cell in _phrases(nodes)]
    return (
        [Row(nodes[0].line, ["Nodes:", *(listed[0].split() if len(listed) == 1 else listed)]), *rows]
        if listed
        else rows
    )


def _name_tuples(record: Record) -> None:
    """The nodes of a grid, as the ends of an edge: ((0, 0), (0, 1)), or (0, 0) - (0, 1)."""
    wrapped = len(record) < 3 and record[-1].kind == "group"
    tokens = record[-1].inside if wrapped else record
    if len(tokens) > 2 and tokens[1].kind == ("," if wrapped else "link"):
        ends = tokens[0], tokens[2]
        names = ["(" + "".join(t.text if t.tight else f" {t.text}" for t in end.inside) + ")" for end in ends]
        if all(end.text == "(" for end in ends) and all(re.fullmatch(r"\(\d+(?:, ?\d+)+\)", name) for name in names):
            if wrapped and len(tokens) > 4 and tokens[4].text == "(":
                raise ReadError(
                    f"Line {tokens[0].line} lists pairs without their node. Write it first, as in 0: (1, 4), (2, 7)."
                )
            for end, name in zip(ends, names, strict=True):
                end.kind, end.text, end.inside = "text", name, []


def _latex_rows(lines: list[str], decisions: Decisions) -> list[Row]:
    rows = []
    if captions := [number for number, line in enumerate(lines, 1) if "\\caption" in line]:
        decisions.note(f"Left out the caption on {lines_named(captions)}.")
    if commented := [number for number, line in enumerate(lines, 1) if _LATEX_COMMENT.search(line)]:
        decisions.note(f"Left out the comments on {lines_named(commented)}.")
    for number, line in enumerate(paced(lines), 1):
        line = _LATEX_FRAME.sub("", _LATEX_COMMENT.sub("", line)).replace("\\infty", "inf")
        line = re.sub(r"\\(?:to|(?:long|Long)?[Rr]ightarrow)\b", "→", re.sub(r"(?<=[\w$]) ?-- ?(?=[\w$])", "–", line))
        for text in re.split(r"\\\\(?:\[\w{1,9}\])?", line):
            cells = [re.sub(r"\\[A-Za-z]+|\\,|(?<!\\)[${}]|\\", "", cell) for cell in re.split(r"(?<!\\)&", text)]
            rows.append(make_row(number, [clean_cell(cell.replace("~", " ")) for cell in cells]))
    return rows


def _rewritten(lines: list[str]) -> list[str]:
    sample = [line for line in lines[:200] if line.strip()]
    shared = [rule for rule in _SHARED if 3 * sum(bool(rule[0].search(line)) for line in sample) > 2 * len(sample)]
    for pattern, plain in _REWRITES + shared:
        lines = [pattern.sub(plain, line) for line in paced(lines)]
    return lines


def _without_calls(records: list[Record]) -> list[Record]:
    """Without the word that every record has before its bracket: add_edge(A, B), or w(A, B) = 4."""
    starts = [_before_call(record) for record in records]
    words = Counter(" ".join(t.text for t in r[:start]) for r, start in zip(records, starts, strict=True) if start)
    if 2 * max(words.values(), default=0) <= len(records):
        return records
    return [record[start:] for record, start in zip(records, starts, strict=True)]


def _before_call(record: Record) -> int:
    """The number of words before a bracket that touches the last of them."""
    start = next((index for index, token in enumerate(record) if token.kind != "word"), 0)
    return start if record[start].kind == "group" and (record[start].tight or record[0].text in ("edge", "new")) else 0


def _phrases(record: Record) -> list[_Cell]:
    """The runs of words between the signs."""
    cells: list[_Cell] = []
    signs = ""

    def add(tokens: Record) -> None:
        nonlocal signs
        for token in tokens:
            goes_on = bool(cells) and not signs and not cells[-1].quoted
            if token.kind == "group":
                words = " ".join(inner.text for inner in token.inside)
                aside = token.text == "(" and all(inner.kind == "word" for inner in token.inside)
                if goes_on and aside and not token.tight and words and not re.search(r"\d|inf", words):
                    cells[-1].text += f" ({words})"  # Frankfurt (Oder)
                else:
                    signs += "("
                    add(token.inside)
                    signs += ")"
            elif token.kind == "word" and goes_on:
                cells[-1].text += " " + token.text
            elif token.kind in ("word", "text"):
                tight = signs == "," and token.tight
                cells.append(_Cell(token.text, "." if tight else signs or "\t" * bool(cells), token.kind == "text"))
                signs = ""
            elif token.kind == "link" and signs.endswith((",", "(")):
                cells.append(_Cell("-", signs, True))  # no edge, in a matrix
                signs = ""
            elif token.kind == "," and signs.endswith(",") and cells:
                cells.append(_Cell("", signs, True))
            elif token.kind != "\n":
                signs += {"link": f" {token.text} ", "gap": "\t"}.get(token.kind, token.kind)

    add(record)
    if len(cells) == 1 and signs.strip("),;\t"):
        cells[0].quoted = True  # a node without neighbours, or a title
    return cells


def _link(cell: _Cell) -> str:
    return cell.before.split(" ")[1] if " " in cell.before else ""


def _rows(records: list[tuple[int, list[_Cell]]]) -> list[Row]:
    heads = {cells[0].text for _, cells in records if len(cells) > 1}
    priced = (cells for _, cells in records if len(cells) == 3 and is_number(cells[0].text) and cells[1].before == "(")
    names = heads | {cell.text for cells in priced for cell in cells[1:] if cell.text[:1].isalpha()}  # 4 (A, B)
    stems = {name.rpartition(" ")[0] for name in names if name.rpartition(" ")[2].isdigit()}
    tails = [cells[1:] for _, cells in records if len(cells) > 1]
    several = [tail[0].text.split() for tail in tails if " " in tail[0].text and _link(tail[0]) not in ("-", "--", "–")]
    spaced = (
        not any(" " in name for name in names)
        and not any("," in cell.before for tail in tails for cell in tail)
        and 2 * sum(not heads.isdisjoint(words) for words in several) > len(several)
    )
    divided = [(line, _decimals(_divided(cells, stems, spaced))) for line, cells in paced(records)]
    last = divided[-1][1]
    for index, (line, cells) in enumerate(divided[:-1]):
        if not _is_title(cells, last):
            break
        divided[index] = line, [_Cell(" ".join(cell.text for cell in cells), "")]
    header = _take_labels([cells for _, cells in divided if len(cells) > 1])
    rows = [_row(line, _without_cost_labels(cells)) for line, cells in paced(divided)]
    start = next((index for index, row in enumerate(rows) if len(row.cells) > 1), 0)
    return [*rows[:start], Row(rows[start].line, header), *rows[start:]] if header else rows


def _is_title(cells: list[_Cell], data: list[_Cell]) -> bool:
    """Whether a record at the top is prose: without the signs of the data, and no header for it."""
    texts = [cell.text for cell in cells]
    if (
        layout_named_by(texts)
        or (find("cost", texts[1:2]) and len(cells) <= len(data))
        or all(map(is_entry, texts[1:]))
    ):
        return False
    own, usual = ({sign for cell in record for sign in cell.before} - set(",.;\t") for record in (cells, data))
    if " " in usual:  # a link
        return " " not in own and not is_number(texts[-1]) and (len(cells) != len(data) or bool(own))
    return bool(usual) and not own and not is_number(texts[-1]) and len(cells) != len(data)


def _divided(cells: list[_Cell], stems: set[str], spaced: bool) -> list[_Cell]:
    """Spaces stay inside a name where signs divide the names, and numbers come off its end."""
    one_phrase = len(cells) == 1 or (not _link(cells[1]) and all(is_number(cell.text) for cell in cells[1:]))
    one_phrase = one_phrase and (
        len(cells) < 3 or (len(cells) == 3 and cells[2].before == "." and "(" not in cells[1].before)
    )
    result = []
    for index, cell in enumerate(cells):
        words = cell.text.split(" ")
        priced = index + 1 < len(cells) and is_number(cells[index + 1].text) and cells[index + 1].before != "."
        if cell.quoted or len(words) == 1 or (is_number(cell.text) and not all(map(is_number, words))):
            parts = [cell.text]
        elif all(map(is_entry, words)) or (index and spaced) or (not index and one_phrase and "-" not in cell.text):
            parts = words
        elif (not index and not one_phrase) or priced:
            parts = [cell.text]
        else:
            parts = _peeled(words, stems)
        if len(parts) > 2 and not is_number(parts[-1]) and is_number(" ".join(parts[-2:])):
            parts[-2:] = [" ".join(parts[-2:])]  # 4 km
        result += [_Cell(parts[0], cell.before, cell.quoted), *(_Cell(part, "") for part in parts[1:])]
    return result


def _peeled(words: list[str], stems: set[str]) -> list[str]:
    """Names and numbers apart, but for the number in a name such as "Node 2"."""
    parts: list[str] = []
    for word in words:
        if parts and not is_number(parts[-1]) and (not is_number(word) or _is_stem(parts[-1], stems)):
            parts[-1] += " " + word
        else:
            parts.append(word)
    return parts


def _is_stem(text: str, stems: set[str]) -> bool:
    return text in stems or text.endswith("-" + text.partition(" ")[0])


def _decimals(cells: list[_Cell]) -> list[_Cell]:
    """A comma between digits is a decimal mark where a single cost belongs."""
    result: list[_Cell] = []
    semicolons = any(cell.before == ";" for cell in cells) and any("(" in cell.before for cell in cells)
    for index, cell in enumerate(cells):
        if (
            cell.before == "."
            and len(result) > 1
            and result[-1].before != "."
            and result[-1].text.lstrip("-").isdigit()
        ):
            last, first = index == len(cells) - 1, result[0].text
            after_name = len(result) > 2 and not is_number(result[-2].text)
            after_pair = len(result) == 2 and re.search(r"\w-\w|^[A-Z]{2}$", first) and "(" not in result[1].before
            if is_number(cell.text) and (semicolons or after_name or (last and (len(result) == 3 or after_pair))):
                result[-1] = _Cell(f"{result[-1].text},{cell.text}", result[-1].before)
                continue
        result.append(cell)
    return result


def _take_labels(records: list[list[_Cell]]) -> list[str]:
    """Turn the labels that all records share, as in weight=4, into a header."""
    if len({len(cells) for cells in records}) != 1:
        return []
    first = records[0]
    keyed = any(find(role, [first[0].text], exact=True) for role in ("source", "name", "x")) and len(first) % 2 == 0
    named = len(first) > 2 and (_is_cost_label(first[1].text) or layout_named_by([c.text for c in first[1::2]]))
    labels = [
        index
        for index in range(0 if keyed and len(first) > 3 else 1 if named else 2, len(first) - 1)
        if not is_number(first[index].text)
        and all(cells[index].text == first[index].text and cells[index + 1].before in (":", "=") for cells in records)
    ]
    if not labels or len({first[index].text for index in labels}) < len(labels):
        return []
    header = [first[i - 1].text if i - 1 in labels else "" for i in range(len(first)) if i not in labels]
    for cells in records:
        cells[:] = [
            _Cell(c.text, "\t" if i - 1 in labels else c.before) for i, c in enumerate(cells) if i not in labels
        ]
    if labels == [1]:
        return ["edge", *header[1:]]
    return ["source", "target", *header[2:]] if not any(header[:2]) else header


def _is_cost_label(text: str) -> bool:
    return len(text) > 2 and bool(find("cost", [text], exact=True))


def _without_cost_labels(cells: list[_Cell]) -> list[_Cell]:
    """The word in A: {B: {weight: 4}, C: {weight: 2}}."""
    labels = {
        index
        for index, (cell, value) in enumerate(pairwise(cells))
        if index > 1 and value.before in (":", "=") and _is_cost_label(cell.text)
    }
    return [cell for index, cell in enumerate(cells) if index not in labels]


def _row(line: int, cells: list[_Cell]) -> Row:
    texts = [clean_cell(cell.text) for cell in cells]
    links = [(index, link) for index, cell in enumerate(cells) if index and (link := _link(cell))]
    if len(cells) > 2 and cells[1].before == ":" and [index for index, _ in links] == list(range(2, len(cells))):
        return make_row(line, texts)._replace(form="list")  # A: B -> C, a linked list
    if len(links) > 1 and not (len(cells) == 3 and is_number(texts[2])):
        if len(links) < len(cells) - 1 or len({link for _, link in links}) > 1:
            raise ReadError(
                f"Line {line} chains nodes with costs or with mixed signs. Write one edge on each line, as in A - B 4."
            )
        return make_row(line, texts)._replace(link=links[0][1], form="chain")
    if len(cells) == 3 and cells[2].before.startswith(")") and is_number(texts[2]):
        links = [(index, link) for index, link in links if index == 1]  # the arrow of (A, B) -> 4 points at a cost
    link = links[0][1] if links else ""
    form = _form(cells) if len(cells) > 1 and (not links or links[0][0] == 1) else ""
    return make_row(line, [""] * (cells[0].before == ",") + texts)._replace(link=link, form=form)


def _form(cells: list[_Cell]) -> str:
    """How the signs group the cells after the first."""
    opening, gaps = cells[1].before, [cell.before.replace(".", ",") for cell in cells[2:]]
    headed = ":" in opening or ("=" in opening and not _link(cells[1])) or (_link(cells[1]) != "" and len(cells) > 3)
    bracketed = len(cells) == 3 and opening.count("(") == 1 and "(" not in gaps[0] and ":" not in gaps[0]
    if bracketed and is_number(cells[1].text) and is_number(cells[2].text):
        return "point"
    if not headed and "(" not in opening and not (_link(cells[1]) and gaps == [","] and not is_number(cells[2].text)):
        return ""
    if len(gaps) % 2 and (
        any(a != b for a, b in pairwise(gaps)) or "(" in gaps[0] or ":" in gaps[0] or "((" in opening
    ):
        return "pairs"
    return "list" if "," in "".join(gaps) else "headed"
