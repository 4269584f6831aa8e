"""One sheet of an Excel workbook, as rows."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from typing import Any

from kconn.errors import ReadError
from kconn.graphs.formats.choices import Decisions
from kconn.graphs.formats.detect import unsupported
from kconn.graphs.formats.draft import Draft
from kconn.graphs.formats.formulas import unprotect
from kconn.graphs.formats.limits import MAX_NODES, MAX_UNPACKED_BYTES, MAX_VALUES, check_count
from kconn.graphs.formats.names import as_text
from kconn.graphs.formats.numbers import Exact, is_number
from kconn.graphs.formats.rows import Row, Table, layout_named_by, make_row
from kconn.graphs.formats.table import read_table
from kconn.graphs.formats.wording import quote

_EXCEL_ROWS = 2**20
_MOST_SIDE_TAGS = 300_000
"""Styles and the like are loaded whole, at far greater cost per tag than cells."""


def read_xlsx(data: bytes, decisions: Decisions) -> Draft:
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            rows = _load(data, decisions)
    except ReadError:
        raise
    except Exception as error:  # openpyxl has no error class of its own for damaged files
        raise ReadError(
            f"The workbook is damaged or not an .xlsx file ({quote(error)}). Save it again, or as CSV."
        ) from None
    return read_table(Table(rows, place_word="Row"), decisions)


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "content.xml" in names:
            raise unsupported("an OpenDocument file, which must be saved as .xlsx or CSV first")
        if not any(name.startswith("xl/") and name.endswith(".xml") for name in names):
            raise unsupported("a zip archive or a document, but not an Excel workbook")
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise ReadError("The workbook unpacks to more than the limit of 60 MB. Save one sheet as CSV.")
        for member in archive.infolist():
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ReadError("The workbook is compressed in a way that Excel never uses. Save it again.")
            with archive.open(member) as stream:
                content = stream.read(member.file_size)  # bounded, in case the stated size is false
            if b"<!ENTITY" in content:
                raise ReadError("The workbook declares XML entities, which can expand without limit.")
            if member.filename.endswith((".xml", ".rels")):
                most = 2 * MAX_VALUES if "worksheets/" in member.filename else _MOST_SIDE_TAGS
                check_count(content.count(b"<"), most, "XML tags in one part")


def _load(data: bytes, decisions: Decisions) -> list[Row]:
    from openpyxl import load_workbook

    with closing(load_workbook(io.BytesIO(data), read_only=True, keep_links=False)) as book:
        title = _choose_sheet(book.worksheets, decisions)
        formulas: set[tuple[int, int]] = set()
        rows = {row.line: row for row in _rows(book[title], formulas)}
    if formulas:  # a formula without a stored result keeps its text, so it cannot pass for an empty cell
        with closing(
            load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        ) as book:
            for line, cells in _cells(book[title]):
                for column, cell in enumerate(cells):
                    if (line, column) in formulas and (cell.value is not None or cell.data_type == "str"):
                        rows[line].cells[column] = _text(cell)
    return [row for row in rows.values() if make_row(*row).cells]


def _choose_sheet(sheets: list[Any], decisions: Decisions) -> str:
    if len(sheets) == 1 and "sheet" not in decisions.given:
        return sheets[0].title
    best = max(sheets[:20], key=_promise).title
    return decisions.choose(
        "sheet",
        "Which sheet holds the graph?",
        best,
        [(sheet.title, sheet.title) for sheet in sheets],
        f"Of the workbook's {len(sheets)} sheets, {quote(best)} was read (option sheet).",
    )


def _promise(sheet: Any) -> tuple[bool, ...]:
    """How much a sheet's first rows look like a graph."""
    wide = [row.cells for row in islice(_rows(sheet, set()), 20) if len(row.filled) > 1]
    layouts = {layout_named_by(cells) for cells in wide} - {None}
    numbers = sum(any(map(is_number, cells)) for cells in wide)
    return len(wide) > 1, sheet.sheet_state == "visible", "edges" in layouts, bool(layouts) or numbers > 2


def _cells(sheet: Any) -> Iterator[tuple[int, tuple[Any, ...]]]:
    sheet.reset_dimensions()  # the stated size may be wrong, or vast
    total = 0
    for line, cells in enumerate(sheet.iter_rows(), 1):
        total += len(cells)
        check_count(total, MAX_VALUES, "cells")
        check_count(line, _EXCEL_ROWS, "rows")
        yield line, cells


def _rows(sheet: Any, formulas: set[tuple[int, int]]) -> Iterator[Row]:
    """The rows that hold something. The places of formulas are added to ``formulas``."""
    for line, cells in _cells(sheet):
        row = make_row(line, [_text(cell) for cell in cells])
        check_count(len(row.cells), 2 * MAX_NODES, "columns")
        formulas.update((line, i) for i in range(len(row.cells)) if cells[i].data_type == "f")
        if row.cells:
            yield row


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if type(value) not in (int, float):
        return unprotect(str(value).strip())
    if type(value) is int and cell.has_style and re.fullmatch("0{2,20}", cell.number_format):
        return Exact(str(value).zfill(len(cell.number_format)))  # 7 shown as 007
    return Exact(as_text(value))
