"""Files as people save them read the same as clean ones."""

import pytest

from kconn.formats.read import ChoiceError, read_bytes
from tests.formats.examples import COSTS, TABLES, TEXTS, TSPLIB, table_text
from tests.formats.reading import costs, notes, read, workbook

SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-le without a mark": lambda text: text.encode("utf-16-le"),
    "utf-16-be without a mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "empty lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "no final line end": str.rstrip,
    "code fence": lambda text: f"```text\n{text}```\n",
}
TYPINGS = {
    "semicolons": lambda rows: table_text(rows, ";"),
    "decimal commas": lambda rows: table_text(rows, ";", ","),
    "tabs": lambda rows: table_text(rows, "\t"),
    "tabs and decimal commas": lambda rows: table_text(rows, "\t", ","),
    "padding": lambda rows: table_text(rows, " , "),
    "quotes": lambda rows: table_text([[f'"{cell}"' for cell in row] for row in rows], ",", ","),
    "sep line": lambda rows: "sep=;\n" + table_text(rows, ";"),
    "no header": lambda rows: table_text(rows[1:]),
    "titles": lambda rows: "Our network, as planned\nDate:,2024\n,,\n" + table_text(rows),
    "title without header": lambda rows: "Our network\n" + table_text(rows[1:]),
    "comments": lambda rows: "# distances from A to B\n" + table_text(rows) + "# the end\n",
    "empty rows": lambda rows: table_text(rows).replace("\n", "\n,,\n"),
    "margins": lambda rows: table_text([["", *row, ""] for row in rows]),
    "footer": lambda rows: table_text(rows) + "Total,,12\nSource: our own survey\n",
    "remarks": lambda rows: table_text([[*rows[0], "remarks"], *([*row, "fine"] for row in rows[1:])]),
    "reversed columns": lambda rows: table_text([row[::-1] for row in rows]),
    "thousands": lambda rows: table_text(rows, ";", ",").replace("1200", "1.200"),
    "invisible differences": lambda rows: table_text(rows).replace("ü", "u\u0308", 1).replace(" ", "\xa0", 1),
    "markdown": lambda rows: table_text([["", *row, ""] for row in [rows[0], ["---"] * 3, *rows[1:]]], " | "),
    "xlsx": lambda rows: workbook(Sheet=rows),
    "xlsx with titles": lambda rows: workbook(About=[["Read me"]], Data=[["Plan"], [], *rows]),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("name", TEXTS)
def test_every_format_in_every_saving(name, saving):
    assert costs(read(SAVINGS[saving](TEXTS[name]))) == COSTS


@pytest.mark.parametrize("saving", SAVINGS)
def test_tables_and_tsplib_in_every_saving(saving):
    for text in [*map(table_text, TABLES.values()), TSPLIB]:
        assert costs(read(SAVINGS[saving](text))) == costs(read(text))


@pytest.mark.parametrize("typing", TYPINGS)
@pytest.mark.parametrize("layout", TABLES)
def test_every_layout_in_every_typing(layout, typing):
    clean = read(table_text(TABLES[layout]))
    if layout in ("edges", "matrix"):
        assert costs(clean) == COSTS
    choices = {"layout": layout} if layout == "latlon" and "header" in typing else {}
    graph = read(TYPINGS[typing](TABLES[layout]), **choices)
    assert costs(graph) == pytest.approx(costs(clean))
    assert dict(graph.nodes(data=True)) == dict(clean.nodes(data=True))


@pytest.mark.parametrize(
    ("layout", "header"),
    [
        ("edges", "SOURCE,Target,Weight"),
        ("edges", "From,To,Cost (EUR)"),
        ("edges", "from_city,to_city,distance_km"),
        ("edges", "Node 1,Node 2,Length"),
        ("edges", "u,v,w"),
        ("edges", "Von,Nach,Kosten"),
        ("edges", "# source,target,cost"),
        ("edges", "Here,There,Effort"),
        ("matrix", "from/to,Kraków,New York,Zürich"),
        ("matrix", "Kraków,New York,Zürich"),
        ("coordinates", "Site,X,Y"),
        ("coordinates", ",x_coord,y_coord"),
        ("latlon", "Name,LAT,Lng"),
        ("latlon", "Place,Latitude (deg),Longitude (deg)"),
    ],
)
def test_header_case_and_synonyms(layout, header):
    rows = TABLES[layout]
    assert costs(read(header + "\n" + table_text(rows[1:]))) == costs(read(table_text(rows)))


def test_a_code_page_is_noted_and_can_be_changed():
    data = "Plzeň,Brno,1\n".encode("cp1250")
    assert "cp1252" in notes(read(data))
    assert "Plzeň" in read(data, encoding="windows-1250")
    assert "Łódź" in read("Łódź,Wrocław,1\n".encode("cp1250"))


@pytest.mark.parametrize("data", ["A,B,1\nМосква,B,1".encode("cp1251"), "ü,ö,1\nA,".encode() + b"\xeb,2"])
def test_an_unclear_encoding_is_asked_for(data):
    with pytest.raises(ChoiceError, match=r"Line 2 .* encoding") as caught:
        read_bytes(data)
    assert [choice.name for choice in caught.value.choices] == ["encoding"]


def test_xml_declares_its_encoding():
    text = TEXTS["graphml"].replace("UTF-8", "ISO-8859-2").replace("Kraków", "Łódź")
    assert "Łódź" in read(text.encode("iso-8859-2"))
