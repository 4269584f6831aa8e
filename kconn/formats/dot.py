"""Graphviz DOT."""

import html
import re
from collections.abc import Iterator
from itertools import count, pairwise
from typing import NamedTuple

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_VALUES, check_count, check_depth
from kconn.formats.reading.pace import STRIDE, tell
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+
    (?: (?P<sign>--|->|[{}\[\];,=:+])
      | (?P<word>-?[\w.\xa1-\U0010ffff]++(?:(?<=[0-9]e)[-+][0-9]++)?)
      | (?P<text>"(?:[^"\\]++|\\.)*+")
      | (?P<other>.|\Z) )""",
    re.VERBOSE | re.DOTALL,
)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_ANGLE = re.compile("[<>]")

Attributes = dict[str, str]


class _Token(NamedTuple):
    kind: str
    """A sign or keyword as itself, "name", or "end"."""
    text: str
    line: int


def read_dot(text: str, decisions: Decisions) -> Draft:
    parser = _Parser(text)
    draft = parser.graph()
    if parser.token.kind in ("strict", "graph", "digraph"):
        decisions.note("The file holds several graphs; only the first was read.")
    else:
        parser.expect("end", "the end of the file")
    for key, node in draft.nodes.items():
        label = node.values.pop("label", "").replace("\\N", key)
        node.label = " ".join(re.sub(r"\\[nlr]", " ", label).split()).replace("\\\\", "\\")
    return draft


def _tokens(text: str) -> Iterator[_Token]:
    offset, counted, line = 0, 0, 1
    turns = count()
    while found := _TOKEN.match(text, offset):
        if not next(turns) % STRIDE:
            tell(offset / len(text))
        kind = found.lastgroup or "other"
        start, offset = found.span(kind)
        line, counted = line + text.count("\n", counted, start), start
        value = found[kind]
        if kind == "sign":
            yield _Token(value, value, line)
        elif kind == "word":
            yield _Token(value.lower() if value.lower() in _KEYWORDS else "name", value, line)
        elif kind == "text":
            yield _Token("name", value[1:-1].replace("\\\n", "").replace('\\"', '"'), line)
        elif value == "<":
            offset = _end_of_html(text, start, line)
            plain = re.sub("<[^<>]*>", "", re.sub("(?i)<br[^<>]*>", " ", text[start + 1 : offset - 1]))
            yield _Token("name", html.unescape(re.sub(r"&#\w{9,}", "", plain)).strip(), line)
        elif value:
            cause = "this quote is never closed" if value == '"' else f"{quote(value)} must be in quotes"
            raise ReadError(f"Line {line}: {cause}.")
        else:
            yield _Token("end", "", line)


def _end_of_html(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    raise ReadError(f"Line {line}: this < is never closed.")


class _Parser:
    """Recursive descent, one method for each rule of the DOT grammar."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.token = next(self.tokens)
        self.draft = Draft("Graphviz DOT", default_weight=1.0, likely_cost="label")
        self.values = 0

    def accept(self, kind: str) -> bool:
        if self.token.kind != kind:
            return False
        self.token = next(self.tokens)
        return True

    def expect(self, kind: str, what: str) -> str:
        token = self.token
        if not self.accept(kind):
            found = "the end of the file" if token.kind == "end" else quote(token.text)
            raise ReadError(f"Line {token.line}: expected {what}, but found {found}.")
        return token.text

    def name(self) -> str:
        parts = [self.expect("name", "a name or value")]
        while self.accept("+"):
            parts.append(self.expect("name", "text after +"))
        return "".join(parts)

    def spend(self, values: int) -> None:
        """Defaults and groups multiply, so a short file can describe a great many values."""
        self.values += values
        check_count(self.values, MAX_VALUES, "values")

    def graph(self) -> Draft:
        self.accept("strict")
        self.draft.directed = self.accept("digraph")
        if not self.draft.directed:
            self.expect("graph", "graph or digraph")
        if self.token.kind == "name":
            self.draft.settings["name"] = self.name()
        self.block({"node": {}, "edge": {}}, 1)
        return self.draft

    def block(self, outer: dict[str, Attributes], depth: int) -> list[str]:
        """The statements between braces. Returns the nodes that they mention."""
        check_depth(depth, f"Line {self.token.line}")
        self.expect("{", "{")
        self.spend(1 + len(outer["node"]) + len(outer["edge"]))
        defaults = {"node": dict(outer["node"]), "edge": dict(outer["edge"]), "graph": {}}
        members: dict[str, None] = {}
        while not self.accept("}"):
            kind = self.token.kind
            self.spend(1)
            if kind in defaults:
                self.accept(kind)
                defaults[kind] |= self.attributes()
            elif not self.accept(";"):
                members |= dict.fromkeys(self.statement(defaults, depth))
        return list(members)

    def statement(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        line, is_block = self.token.line, self.token.kind in ("subgraph", "{")
        groups = [self.group(defaults, depth)]
        arrow = "->" if self.draft.directed else "--"
        while self.token.kind in ("--", "->"):
            self.expect(arrow, f"{arrow} in a {'digraph' if self.draft.directed else 'graph'}")
            groups.append(self.group(defaults, depth))
        own = self.attributes()
        if len(groups) == 1 and not is_block:
            self.spend(len(own) * len(groups[0]))
            for key in groups[0]:
                self.draft.nodes[key].values.update(own)
        for tails, heads in pairwise(groups):
            self.spend((1 + len(defaults["edge"]) + len(own)) * max(1, len(tails) * len(heads)))
            values = defaults["edge"] | own
            directed = False if values.get("dir") in ("none", "both") else None
            backward = values.get("dir") == "back"
            for tail in tails:
                for head in heads:
                    self.draft.link(*((head, tail) if backward else (tail, head)), line, values, directed)
        return [key for group in groups for key in group]

    def group(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        """A subgraph, or nodes divided by commas; or a graph attribute, which has no nodes."""
        if self.accept("subgraph") or self.token.kind == "{":
            self.accept("name")
            return self.block(defaults, depth + 1)
        if self.token.kind == "end":
            self.expect("}", "}")
        keys: list[str] = []
        while True:
            line, key = self.token.line, self.name()
            self.spend(1)
            if self.accept("="):
                self.name()
                self.accept(",")
                return keys
            while self.accept(":"):
                self.name()
            if key not in self.draft.nodes:
                self.spend(len(defaults["node"]))
                self.draft.declare(key, f"Line {line}", dict(defaults["node"]))
            keys.append(key)
            if not self.accept(","):
                return keys

    def attributes(self) -> Attributes:
        values = {}
        while self.accept("["):
            while not self.accept("]"):
                self.spend(1)
                name = self.name()
                self.expect("=", f"= after {quote(name)} (a value with a comma or space needs quotes)")
                values[name] = self.name()
                if not self.accept(","):
                    self.accept(";")
        return values
