"""Typed text or code as records: one for each edge, row or node, whichever brackets and lines hold them."""

import json
import re
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from kconn.formats.reading.limits import MAX_VALUES, check_count, check_depth
from kconn.formats.reading.names import as_text
from kconn.formats.reading.pace import STRIDE, paced, tell
from kconn.formats.reading.vocabulary import EDGE_WORD, NODE_WORD
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

ARROW = r"<[-=]{1,3}>|[-=–—]{1,3}>|<-{1,3}|-{2,3}|[→⟶⇒➔↔⟷⇔←⟵–—]"
_TOKEN = re.compile(
    rf"""(?P<gap>\t\s*+|[ ]\s++)|\s
      | (?P<comment>(?<!\S)(?:\#(?!\w)|//|%\s).*)
      | (?P<text>"(?:[^"\\]++|\\.)*+"|'[^']*+'(?!\w)|[“‘][^“‘”’]*+[”’])
      | (?P<link>{ARROW}|[-−~>](?![\d.])|>)
      | (?P<sign>[,;:=|()\[\]{{}}<⟨⟩])
      | (?P<word>(?:(?!{ARROW}|-\s)[^\s,;:=|()\[\]{{}}<>⟨⟩])++)""",
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">", "⟨": "⟩"}


@dataclass(slots=True)
class Token:
    kind: str
    """word, text (in quotes), link, gap (wide space), group (in brackets), or a sign or line end as itself."""
    text: str
    line: int
    tight: bool = False
    """Whether it touches the token before."""
    inside: "Record" = field(default_factory=list)


Record = list[Token]


def tokens_of(lines: list[str]) -> tuple[Record, list[int]]:
    """The text as a tree of brackets, and the lines that end in a comment."""
    path, commented, total = [Token("group", "", 0)], [], 0
    for number, line in enumerate(paced(lines), 1):
        for found in _TOKEN.finditer(line := line.strip()):
            kind, text = found.lastgroup, found[0]
            if not (total := total + 1) % STRIDE:
                check_count(total, MAX_VALUES, "words and signs")
                tell((number - 1 + found.start() / len(line)) / len(lines))
            tight = found.start() > 0 and not line[found.start() - 1].isspace()
            if kind == "comment":
                commented.append(number)
            elif text == _CLOSING.get(path[-1].text):
                path.pop()
            elif text in _CLOSING:
                path.append(Token("group", text, number, tight))
                path[-2].inside.append(path[-1])
                check_depth(len(path), f"Line {number}")
            elif kind == "sign" and text in _CLOSING.values():
                raise ReadError(f"Line {number}: the bracket {quote(text)} closes none that is open.")
            elif kind:
                sign = "," if text == "|" else text
                bare = _unquoted(text) if kind == "text" else text
                path[-1].inside.append(Token(sign if kind == "sign" else kind, bare, number, tight))
        path[-1].inside.append(Token("\n", "", number))
    if len(path) > 1:
        raise ReadError(f"Line {path[-1].line}: the bracket {quote(path[-1].text)} is never closed.")
    return path[0].inside, commented


def _unquoted(text: str) -> str:
    if text[0] == '"' and "\\" in text:
        with suppress(ValueError):
            return as_text(json.loads(text))
    return text[1:-1]


def records_of(tokens: Record) -> tuple[list[Record], Record, list[int]]:
    """The records, the list of nodes if there is one, and the lines of code around them."""
    statements = [part for statement in _split(tokens, "\n") for part in _assignments(statement)]
    lists = [(statement, group) for statement in statements if (group := _container(statement))]
    calls = [statement for statement in statements if _is_edge_call(statement)]
    nodes = next((s for s in statements if _is_named(s, NODE_WORD, bool(lists)) and not _container(s)), [])
    statements = [statement for statement in statements if statement is not nodes]
    if len(lists) > 1 and any(s[0] is not group and not _is_edge_call(s) for s, group in lists):
        raise ReadError(f"Lines {lists[0][1].line} and {lists[1][1].line} each start a list. Keep only the graph's.")
    if not lists and not calls:
        lines = (s[2:] if _is_named(s, EDGE_WORD, False) else s for s in paced(statements))
        return [record for line in lines for record in _side_by_side(line)], nodes[2:], []
    records = [record for _, group in lists for record in _items(group)]
    used = {id(statement) for statement, _ in lists}
    records += [part for call in calls if id(call) not in used for part in _split(call, ";")]
    used.update(map(id, calls))
    records.sort(key=lambda record: record[0].line)
    return records, nodes[2:], [statement[0].line for statement in statements if id(statement) not in used]


def _split(tokens: Record, kinds: Container[str]) -> list[Record]:
    pieces: list[Record] = [[]]
    for token in tokens:
        if token.kind in kinds:
            pieces.append([])
        elif token.kind != "gap" or (pieces[-1] and pieces[-1][-1].kind in ("word", "text")):
            pieces[-1].append(token)
    return [piece for piece in pieces if piece]


def _assignments(statement: Record) -> list[Record]:
    """The parts of "edges = [...], k = 2"."""
    if len(statement) < 7 or statement[1].kind != "=" or statement[3].kind != ",":
        return [statement]
    parts = _split(statement, ",")
    return parts if all(len(part) == 3 for part in parts) and _container(parts[0]) else [statement]


def _is_named(statement: Record, word: re.Pattern[str], or_letter: bool) -> bool:
    """Whether it starts as "Nodes:" or "E =" does. A single letter could as well be a node."""
    named = len(statement) > 2 and statement[1].kind in (":", "=") and word.fullmatch(statement[0].text)
    return bool(named) and (or_letter or len(statement[0].text) > 1)


def _is_edge_call(statement: Record) -> bool:
    return (
        len(statement) > 1
        and statement[1].text == "("
        and re.search(r"(?:add|insert|put)\w*?(?:edge|arc|link)|edges?\.(?:append|add|push)", statement[0].text.lower())
        is not None
    )


def _container(statement: Record) -> Token | None:
    """The bracket that holds all the records, as in "edges = [...]"."""
    groups = [token for token in statement if token.kind == "group" and token.inside]
    if not groups or any(token.kind == "link" for token in statement):
        return None
    group = groups[-1]
    after = statement[next(i for i, token in enumerate(statement) if token is group) + 1 :]
    if any(token.kind not in (";", ",") for token in after):
        return None
    if any(token.kind == ":" for token in statement) and not _is_named(statement, EDGE_WORD, False):
        return None
    while group.text == "(" and (inner := _container(next(iter(_split(group.inside, ",\n")), []))):
        group = inner  # np.array([...], dtype=int)
    kinds = [token.kind for token in group.inside]
    pieces = _split(group.inside, ";\n")
    point = len(pieces) == 2 and kinds == ["word", ";", "word"]
    rows = len(pieces) > 1 and not point and (group.text != "(" or "group" in kinds)
    nested = kinds.count("group") > 1 or (kinds.count("group") == 1 and group.text != "(" and "," not in kinds)
    edges = _is_named(statement, EDGE_WORD, True) and group.text != "(" and _looks_like_edges(statement, group)
    entries = kinds.count(":") > 1 and statement[0] is group and len(_side_by_side(group.inside)) > 1
    return group if rows or nested or edges or (entries and _all_pairs(group)) else None


def _looks_like_edges(statement: Record, group: Token) -> bool:
    """E = {AB, AC} lists edges, and E = {A, C} the neighbours of E."""
    words = [token.text for token in group.inside if token.kind in ("word", "text")]
    linked = any(token.kind == "link" for token in group.inside)
    return len(statement[0].text) > 1 or linked or _all_pairs(group) or all(len(word) == 2 for word in words)


def _all_pairs(group: Token) -> bool:
    return all(re.search(r"\w-\w|^[A-Z]{2}$", piece[0].text) for piece in _split(group.inside, ","))


def _items(group: Token) -> Iterator[Record]:
    kinds = {token.kind for token in group.inside}
    rows = _split(group.inside, ";\n")
    if len(rows) > 1 and not kinds & {"group", ":"}:
        for row in paced(rows):
            yield from _side_by_side(row)
        return
    for piece in paced(_split(group.inside, ",;\n")):
        yield from ([token] for token in piece) if all(token.kind == "group" for token in piece) else [piece]


def _side_by_side(line: Record) -> list[Record]:
    """Several records on one line, known by their equal form: "A-B 4, A-C 2"."""
    if len(line) > 2 and all(token.inside for token in line):
        return [[token] for token in line]
    for sign in ";,":
        pieces = _split(line, sign)
        forms = {_form(piece) for piece in pieces}
        if len(pieces) > 1 and len(forms) == 1 and forms != {""}:
            return pieces
    pieces = _split(line, ["gap"])
    priced = all(len(piece) == 2 and _form(piece) == "2" for piece in pieces)
    return pieces if priced and len({piece[0].text for piece in pieces}) == len(pieces) > 2 else [line]


def _form(piece: Record) -> str:
    """Empty if the piece could be a single cell."""
    signs = "".join(token.kind for token in piece if token.kind not in ("word", "text", "gap"))
    if signs or any(re.search(r"\w-\w", token.text) for token in piece if token.kind == "word"):
        return signs or "-"
    return str(len(piece)) if len(piece) > 1 and piece[-1].text[:1].isdigit() else ""
