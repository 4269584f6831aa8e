"""A lesson's file, read. Every file that an earlier version accepted must open with the same meaning.

>>> lesson = read_lesson("# Cuts\\n## Try it\\n[An exercise](/Practice?topic=separator)\\nTake *your* time.")
>>> lesson.title, lesson.items[0].heading, lesson.items[0].link.query, lesson.items[0].words
('Cuts', 'Try it', {'topic': 'separator'}, 'Take *your* time.')
"""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from kconn.formats.saved import from_document
from kconn.model.errors import InputError, KconnError
from kconn.slides.lessons.lesson import VERSION, Item, Lesson, LessonError, Link, Quiz
from kconn.slides.lessons.links import SHOWN_PAGES, check_link
from kconn.slides.lessons.shipped import SHIPPED, shipped_text
from kconn.slides.prose import FormulaError, html_of

MAX_BYTES = 4_000_000
MAX_ITEMS = 300

_VERSION = re.compile(r"<!--\s*kconn lesson\b(.*)", re.IGNORECASE)
_HEADING = re.compile(r"(#{1,2})(?:[ \t]+(.*))?")
_FENCE = re.compile(r" {0,3}(`{3,}|~{3,})([^`]*)")
_OPTION = re.compile(r"[-*+] \[([ xX])\](?: +(.*))?")
_LINK = re.compile(
    r"(?:[-*+] +|\d+[.)] +)?"
    r"(?:\[(?P<label>(?:\\.|[^]\\])*)\]\((?P<written>[^\s)]+)\)|<?(?P<bare>(?:https?://|/)[^\s>]+)>?)"
)
_GRAPH_NAME = re.compile(r"[\w-]+")
_OTHER_PAGES = ("", "Lessons", "Graph", "Compare")


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Blame this line for what goes wrong."""
    try:
        yield
    except LessonError:
        raise
    except KconnError as error:
        cause = re.sub(r"^This link is damaged\. (.*) Ask for the link again.*", r"\1", str(error), flags=re.DOTALL)
        raise LessonError(line, cause) from None


def load_lesson(source: str) -> Lesson:
    """From a file, or by the key of one that ships."""
    if source in SHIPPED and not Path(source).is_file():
        return read_lesson(shipped_text(source))
    try:
        with open(source, "rb") as file:
            return read_lesson(text_of(file.read(MAX_BYTES + 1)))
    except OSError as error:
        raise InputError(f"Cannot read {source}: {error.strerror}.") from None


def text_of(data: bytes) -> str:
    if len(data) > MAX_BYTES:
        raise LessonError(0, f"A lesson may have {MAX_BYTES // 10**6} MB, and this file has more.")
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise LessonError(data.count(b"\n", 0, error.start) + 1, "This is not text. Save a lesson as UTF-8.") from None


@dataclass
class _Section:
    line: int
    """Of its link, or else of its heading."""
    start: int
    heading: str = ""
    link: Link | None = None
    words: list[str] = field(default_factory=list)
    options: list[tuple[int, bool, str]] = field(default_factory=list)
    quoted: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(self.words).strip("\n")

    def blank(self) -> None:
        if self.words and self.words[-1]:
            self.words.append("")

    def item(self) -> Item:
        return Item(self.heading, self.link, self.text, self._quiz() if self.options else None, self.line)

    def _quiz(self) -> Quiz:
        lines, ticks, options = zip(*self.options, strict=True)
        if not self.heading:
            raise LessonError(lines[0], "These options need a question. Put it above them, after “## ”.")
        if len(options) < 2 or sum(ticks) != 1:
            raise LessonError(lines[0], "A question needs one right option, “- [x] …”, and wrong ones, “- [ ] …”.")
        for place, option in enumerate(options):
            if not option or option in options[:place]:
                raise LessonError(lines[place], "This option is empty, or the same as one above it.")
        return Quiz(options, ticks.index(True), " ".join(self.quoted).strip())


def rows_of(text: str) -> list[str]:
    return [line.rstrip() for line in re.split(r"\r\n|\r|\n", text.removeprefix("\ufeff"))]


def read_lesson(text: str) -> Lesson:
    """Checks all that can be checked without running an algorithm."""
    rows = rows_of(text)
    lines = enumerate(rows, 1)
    front = _Section(0, 1)
    sections, graphs = [front], dict[str, str]()
    for number, line in lines:
        last = sections[-1]
        if not line:
            last.blank()
        elif version := _VERSION.match(line):
            _check_version(number, version[1])
        elif not front.line:
            if not (heading := _HEADING.fullmatch(line)) or heading[1] != "#" or not heading[2]:
                raise LessonError(number, "A lesson begins with its title, as in “# Tight sets”.")
            front.line, front.heading = number, heading[2]
        elif fence := _FENCE.fullmatch(line):
            *inside, closing = _fenced(number, fence[1], lines)
            kind, _, name = fence[2].strip().partition(" ")
            if kind == "graph":
                graphs[name.strip()] = _graph(number, name.strip(), inside, graphs)
            else:
                last.words += [line, *inside, closing]
        elif heading := _HEADING.fullmatch(line):
            sections.append(_Section(number, number, heading[2] or ""))
        elif link := _link(number, line):
            if last is front or last.link:
                sections.append(_Section(number, number))
            sections[-1].link, sections[-1].line = link, number
        elif option := _OPTION.fullmatch(line):
            if last is front:
                raise LessonError(number, "These options need a question. Put it above them, after “## ”.")
            last.options.append((number, option[1] != " ", option[2] or ""))
        elif line.startswith(">") and (last.options or last is front):
            last.quoted.append(line[1:].strip())
        else:
            last.words.append(line)
    if not front.line:
        raise LessonError(1, "There is no lesson here. One begins with its title, as in “# Tight sets”.")
    if len(sections) - 1 > MAX_ITEMS:
        raise LessonError(sections[MAX_ITEMS + 1].line, f"A lesson may have {MAX_ITEMS} items. Split this one.")
    for section in sections:
        _check_formulas(section, rows)
    items = tuple(section.item() for section in sections if section is not front or front.text)
    lesson = Lesson(front.heading, " ".join(front.quoted).strip(), items, graphs)
    for item in lesson.items:
        with at_line(item.line):
            if item.link:
                check_link(item.link, lesson)
            elif not (item.heading or item.words):
                raise LessonError(item.line, "This item is empty. Give it a heading, words or a link.")
    return lesson


def _check_formulas(section: _Section, rows: list[str]) -> None:
    try:
        html_of(section.text)
    except FormulaError as error:
        later, opening = enumerate(rows[section.start - 1 :], section.start), error.tex.partition("\n")[0].strip()
        raise LessonError(next((at for at, row in later if opening in row), section.start), str(error)) from None


def _check_version(line: int, rest: str) -> None:
    if not (version := re.fullmatch(r",? *version +([1-9][0-9]{0,5}) *-->", rest)):
        raise LessonError(line, f"This should read “<!-- kconn lesson, version {VERSION} -->”.")
    if int(version[1]) > VERSION:
        raise LessonError(
            line,
            f"This lesson was written for a newer kconn (version {version[1]} of the format; this one reads "
            f"version {VERSION}). Upgrade kconn to open it.",
        )


def _fenced(start: int, fence: str, lines: Iterator[tuple[int, str]]) -> list[str]:
    """The lines of a block, up to and with the one that closes it."""
    block = []
    for _, line in lines:
        block.append(line)
        if line.strip().startswith(fence) and not line.strip().strip(fence[0]):
            return block
    raise LessonError(start, f"This block is never closed. End it with a line of {fence}.")


def _graph(start: int, name: str, lines: list[str], known: dict[str, str]) -> str:
    if not _GRAPH_NAME.fullmatch(name):
        raise LessonError(start, "A graph needs a name of letters, digits and hyphens, as in “```graph campus”.")
    if name in known:
        raise LessonError(start, f"There is a graph “{name}” already.")
    text = "\n".join(lines)
    try:
        from_document(json.loads(text))
    except json.JSONDecodeError as error:
        raise LessonError(start + error.lineno, f"The graph “{name}” is not valid JSON: {error.msg}.") from None
    except KconnError as error:
        raise LessonError(start + _line_of(str(error), text), f"In the graph “{name}”: {error}") from None
    except (RecursionError, ValueError):
        raise LessonError(start, f"The graph “{name}” is not a saved problem.") from None
    return text


def _line_of(complaint: str, text: str) -> int:
    """The line of the node, edge or entry that a complaint about a saved problem is about, or 0."""
    at = -1
    if record := re.match(r"(Node|Edge) (\d+)", complaint):
        if opening := re.search(rf'"{record[1].lower()}s"\s*:\s*\[\s*', text):
            at, decode, comma = opening.end(), json.JSONDecoder().raw_decode, re.compile(r"[\s,]*")
            for _ in range(int(record[2]) - 1):
                gap = comma.match(text, decode(text, at)[1])
                at = gap.end() if gap else at
    elif entry := re.match(r'"\w+"', complaint):
        at = text.find(entry[0])
    return text.count("\n", 0, at) + 1 if at >= 0 else 0


def _link(number: int, line: str) -> Link | None:
    """The link of ours that a line consists of. Any other link is one of the author's words."""
    if not (match := _LINK.fullmatch(line)):
        return None
    try:
        address = urlsplit(match["written"] or match["bare"])
    except ValueError:
        return None
    page = address.path.rstrip("/").rpartition("/")[2]
    if page not in SHOWN_PAGES or not address.query:
        if address.query and not address.scheme and page not in _OTHER_PAGES:
            raise LessonError(number, f"There is no page {page[:30]!r}. A lesson shows {', '.join(SHOWN_PAGES)}.")
        return None
    pairs = parse_qsl(address.query, keep_blank_values=True)
    if len(dict(pairs)) < len(pairs):
        raise LessonError(number, "This link gives one of its parameters twice.")
    return Link(page, dict(pairs), re.sub(r"\\(.)", r"\1", match["label"] or ""))
