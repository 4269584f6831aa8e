"""The sheet of an Excel workbook that holds the graph."""

import zipfile
import zlib
from itertools import islice
from xml.parsers.expat import ExpatError

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.wording import quote
from kconn.formats.tables.rows import Table, layout_named_by
from kconn.formats.tables.table import gather, read_table
from kconn.formats.tables.workbook import Sheet, Workbook
from kconn.model.errors import ReadError

_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, EOFError, LookupError, RuntimeError, ValueError)


def read_xlsx(data: bytes, decisions: Decisions) -> Draft:
    try:
        book = Workbook(data)
        rows = gather(book.rows(_choose_sheet(book, decisions)), "Row", decisions)
    except ReadError:
        raise
    except _DAMAGE as error:
        raise ReadError(
            f"The workbook is damaged or not an .xlsx file ({quote(error)}). Save it again, or as CSV."
        ) from None
    return read_table(Table(rows, place_word="Row"), decisions)


def _choose_sheet(book: Workbook, decisions: Decisions) -> Sheet:
    sheets = {sheet.title: sheet for sheet in book.sheets}
    if len(sheets) == 1 and "sheet" not in decisions.given:
        return book.sheets[0]
    best = max(book.sheets[:20], key=lambda sheet: _promise(book, sheet)).title
    assumed = f"Of the workbook's {len(sheets)} sheets, {quote(best)} was read (option sheet)."
    options = [(title, title) for title in sheets]
    return sheets[decisions.choose("sheet", "Which sheet holds the graph?", best, options, assumed)]


def _promise(book: Workbook, sheet: Sheet) -> tuple[bool, ...]:
    """How much a sheet's first rows look like a graph."""
    try:
        wide = [row.cells for row in islice(book.rows(sheet), 20) if len(row.filled) > 1]
    except ReadError:  # a sheet beyond the limits need not keep the others from being read
        wide = []
    layouts = {layout_named_by(cells) for cells in wide} - {None}
    numbers = sum(any(map(is_number, cells)) for cells in wide)
    return len(wide) > 1, sheet.visible, "edges" in layouts, bool(layouts) or numbers > 2
