"""The sheets and cells of an .xlsx archive.

This reads the XML directly: several times faster than openpyxl, with the limits checked on the way, and
able to tell a formula without a stored result from an empty cell.
"""

import datetime
import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from kconn.formats.reading.detect import unsupported
from kconn.formats.reading.limits import (
    MAX_DEPTH,
    MAX_NODES,
    MAX_RECORDS,
    MAX_UNPACKED_BYTES,
    MAX_VALUES,
    check_count,
    check_depth,
)
from kconn.formats.reading.names import as_text
from kconn.formats.reading.numbers import Exact
from kconn.formats.reading.pace import tell
from kconn.formats.tables.rows import Row, clean_cell
from kconn.model.errors import ReadError

_DATE_FORMATS = {str(number) for number in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))}
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|_.')
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")

Attributes = dict[str, str]


class Sheet(NamedTuple):
    title: str
    part: str
    visible: bool


class Workbook:
    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        names = self.archive.namelist()
        if "content.xml" in names:
            raise unsupported("an OpenDocument file, which must be saved as .xlsx or CSV first")
        if "xl/workbook.xml" not in names:
            raise unsupported("a zip archive or a document, but not an .xlsx workbook")
        if sum(member.file_size for member in self.archive.infolist()) > MAX_UNPACKED_BYTES:
            raise ReadError("The workbook unpacks to more than the limit of 60 MB. Save one sheet as CSV.")
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in self.archive.infolist()):
            raise ReadError("The workbook is compressed in a way that Excel never uses. Save it again.")
        parts = {
            link["Id"]: (link["Type"].rpartition("/")[2], posixpath.join("/xl", link["Target"]).lstrip("/"))
            for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship")
        }
        self.sheets = []
        for sheet in self._elements("xl/workbook.xml", "sheet"):
            kind, part = parts[{name.rpartition(":")[2]: value for name, value in sheet.items()}["id"]]
            if kind == "worksheet":
                self.sheets.append(Sheet(sheet["name"], part, sheet.get("state", "visible") == "visible"))
        by_kind = dict(parts.values())
        self.strings = self._strings(by_kind["sharedStrings"]) if "sharedStrings" in by_kind else []
        self.formats = self._formats(by_kind["styles"]) if "styles" in by_kind else {}

    def rows(self, sheet: Sheet) -> Iterator[Row]:
        """The rows that hold something."""
        ready: list[Row] = []
        cells: list[str] = []
        line = column = total = count = 0
        value: str | None = None
        formula: str | None = None

        def end(path: list[str], attributes: Attributes, text: str) -> None:
            nonlocal cells, line, column, total, count, value, formula
            tag = path[-1]
            if tag == "v":
                value = text
            elif tag == "c":
                column = _column(attributes["r"]) if "r" in attributes else column + 1
                if content := self._text(attributes, value, formula):
                    check_count(column, 2 * MAX_NODES, "columns")
                    cells += [""] * (column - len(cells))
                    cells[column - 1] = content
                value = formula = None
            elif tag == "t" and "rPh" not in path:
                value = (value or "") + text
            elif tag == "f":
                formula = text
            elif tag == "row":
                line = int(attributes.get("r", line + 1))
                if cells:
                    ready.append(Row(line, cells, padded=True))
                    total, count = total + len(cells), count + 1
                    check_count(total, MAX_VALUES, "cells")
                    check_count(count, MAX_RECORDS, "rows")
                cells, column = [], 0

        for _ in self._parse(sheet.part, end):
            tell(total / MAX_NODES**2, "Reading the sheet")
            yield from ready
            ready.clear()

    def _text(self, cell: Attributes, value: str | None, formula: str | None) -> str:
        kind = cell.get("t", "n")
        if not value:
            return f"={formula}" if formula is not None and (kind != "str" or value is None) else ""
        if kind == "s":
            return self.strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind != "n":
            return _unescaped(value)
        number, shown = float(value), self.formats.get(cell.get("s", "0"), "")
        if shown == "date":  # often a cost such as 1.5 that Excel took for the first of May
            return str(datetime.date(1899, 12, 30) + datetime.timedelta(min(max(number, 0), 2e6)))
        return Exact(as_text(number).zfill(len(shown)))

    def _strings(self, part: str) -> list[str]:
        strings: list[str] = []
        pieces: list[str] = []

        def end(path: list[str], _: Attributes, text: str) -> None:
            if path[-1] == "t" and "rPh" not in path:  # rPh is a guide to pronunciation
                pieces.append(text)
            elif path[-1] == "si":
                strings.append(_unescaped("".join(pieces)))
                pieces.clear()
                check_count(len(strings), MAX_RECORDS, "texts")

        list(self._parse(part, end))
        return strings

    def _formats(self, part: str) -> dict[str, str]:
        """The styles that change a number's meaning: "date", or "000" for one that shows 7 as 007."""
        codes = {form["numFmtId"]: form["formatCode"] for form in self._elements(part, "numFmt", "numFmts")}
        formats = {}
        for index, style in enumerate(self._elements(part, "xf", "cellXfs")):
            code = _LITERALS.sub("", codes.get(style.get("numFmtId", ""), "")[:255])
            if style.get("numFmtId") in _DATE_FORMATS or re.search("[dmyh]", code, re.IGNORECASE):
                formats[str(index)] = "date"
            elif re.fullmatch("0+", code):
                formats[str(index)] = code
        return formats

    def _elements(self, part: str, tag: str, parent: str = "") -> list[Attributes]:
        found: list[Attributes] = []

        def end(path: list[str], attributes: Attributes, _: str) -> None:
            if path[-1] == tag and (not parent or parent in path):
                found.append(attributes)
                check_count(len(found), 2**16, "sheets or styles")

        list(self._parse(part, end))
        return found

    def _parse(self, part: str, on_end: Callable[[list[str], Attributes, str], None]) -> Iterator[None]:
        """Report the end of each element, with the tags that lead to it. Pauses after each chunk."""
        path: list[str] = []
        opened: list[Attributes] = []
        pieces: list[str] = []

        def start(tag: str, attributes: Attributes) -> None:
            path.append(tag.rpartition(":")[2] if ":" in tag else tag)
            opened.append(attributes)
            pieces.clear()
            if len(path) > MAX_DEPTH:
                check_depth(len(path), part)

        def end(_: str) -> None:
            on_end(path, opened.pop(), "".join(pieces))
            path.pop()

        def doctype(*_: object) -> None:
            raise ReadError("The workbook may declare XML entities, which can expand without limit.")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = pieces.append, doctype
        tags = 0
        with self.archive.open(part) as stream:
            while chunk := stream.read(2**18):
                tags += chunk.count(b"<")
                check_count(tags, MAX_VALUES, "XML tags in one part")
                parser.Parse(chunk)
                yield
        parser.Parse(b"", True)
        yield


def _column(reference: str) -> int:
    """AB12 is in column 28."""
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = 26 * number + ord(letter) - 64
    return number


def _unescaped(text: str) -> str:
    return clean_cell(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text)
