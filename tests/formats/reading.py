"""Shorthand for the reader tests."""

import io
import zipfile

import openpyxl

from kconn.formats.read import read_bytes

AWKWARD = [
    *("<b>x</b>", "a href", "$x$", "*y*", "=1+1", "007", "7", "NA", "Kraków", "+1", "-x", "-1", "@home"),
    *("'=1", "'quoted'", 'say "hi"', "a,b", "a;=1", "a&amp;b", "#tag", "1e3", "Total", "東京", "source"),
]


def read(content, filename="", **choices):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, filename, **choices).graph


def costs(graph):
    """{"A-B": cost} with sorted ends, or {"A>B": cost} if directed."""
    if graph.is_directed():
        return {f"{u}>{v}": cost for u, v, cost in graph.edges(data="weight")}
    return {"-".join(sorted((u, v))): cost for u, v, cost in graph.edges(data="weight")}


def notes(graph):
    return " ".join(graph.graph["notes"])


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def repacked(name, content):
    """A workbook with one part replaced or added."""
    out = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["A", "B", 1]]))) as source,
        zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for member, data in ({member: source.read(member) for member in source.namelist()} | {name: content}).items():
            target.writestr(member, data)
    return out.getvalue()
