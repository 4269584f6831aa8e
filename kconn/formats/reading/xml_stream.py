"""XML read one record at a time, with line numbers, without namespaces and without entities."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from xml.parsers import expat

from kconn.formats.reading.limits import MAX_DEPTH, MAX_RECORDS, MAX_VALUES, check_count, check_depth
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_PIECE = 2**18


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    def find(self, tag: str) -> Iterator["Element"]:
        """The descendants with this tag, in file order."""
        for child in self.children:
            if child.tag == tag:
                yield child
            yield from child.find(tag)


Handler = Callable[[Element, list[Element]], None]


def walk(text: str, root: str, handlers: Mapping[str, Handler]) -> None:
    """Pass each finished element that has a handler to it, with its ancestors, and then forget it."""
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    check_count(body.count("<"), MAX_VALUES, "XML tags")
    check_count(body.count("="), MAX_VALUES, "XML attributes")
    parser = expat.ParserCreate()
    parser.buffer_text = True
    path: list[Element] = []
    open_texts: list[tuple[list[str], int]] = []
    held = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal held
        element = Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber + skipped)
        if not path and element.tag != root:
            raise ReadError(f"Line {element.line}: expected <{root}>, but found {quote(tag)}.")
        path.append(element)
        open_texts.append(([], held))
        held += 1
        if len(path) > MAX_DEPTH or held > MAX_RECORDS // 2:
            check_depth(len(path), f"Line {element.line}")
            check_count(held, MAX_RECORDS // 2, "XML elements besides its nodes and edges")

    def end(_: str) -> None:
        nonlocal held
        element = path.pop()
        pieces, held_before = open_texts.pop()
        element.text = "".join(pieces)
        if element.tag in handlers:
            handlers[element.tag](element, path)
            held = held_before
        elif path:
            path[-1].children.append(element)

    def doctype(_name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            raise ReadError(
                f"Line {parser.CurrentLineNumber + skipped}: the DOCTYPE declares its own entities or "
                "defaults, which can expand without limit. Remove it."
            )

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda piece: open_texts[-1][0].append(piece)
    parser.StartDoctypeDeclHandler = doctype
    try:
        for offset in paced(range(0, len(body), _PIECE)):
            parser.Parse(body[offset : offset + _PIECE], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise ReadError(
            f"Line {error.lineno + skipped}, column {error.offset + 1}: this is not well-formed XML "
            f"({expat.ErrorString(error.code)}). Is the file complete, with every & and < escaped?"
        ) from None
