"""Options, choices, paths and unsupported files."""

import inspect
import subprocess
import sys

import pytest

from kconn.formats.read import CHOICES, ChoiceError, read_bytes, read_graph
from kconn.model.errors import ReadError
from tests.formats.examples import COSTS, TABLES, TEXTS, table_text
from tests.formats.reading import costs, notes, read, workbook


def test_the_keywords_are_the_choices():
    assert list(inspect.signature(read_graph).parameters) == ["path", *CHOICES]


def test_paths(tmp_path):
    (tmp_path / "misnamed.csv").write_text(TEXTS["gml"], encoding="utf-8")
    assert costs(read_graph(str(tmp_path / "misnamed.csv"))) == COSTS
    for path, message in [
        (tmp_path, "folder"),
        (tmp_path / "no.csv", "no.csv"),
        ("a\0", "open"),
        (3, "path"),
    ]:
        with pytest.raises(ReadError, match=message):
            read_graph(path)


@pytest.mark.parametrize(
    ("content", "choices", "expected"),
    [
        ("A,B,1\nB,C,2", {"directed": True}, {"A>B": 1, "B>C": 2}),
        ("graph {a--b}", {"directed": True}, {"a>b": 1, "b>a": 1}),
        (",A,B\nA,0,1\nB,2,0", {"directed": False}, {"A-B": 1}),
        (",A,B\nA,0,1\nB,0,0", {"directed": True}, {"A>B": 1}),
        (",A,B\nA,0,1\nB,0,0", {"zero": "free"}, {"A>B": 1, "B>A": 0}),
        (",A,B,C\nA,0,1,0\nB,1,0,3\nC,0,3,0", {"zero": "free"}, {"A-B": 1, "A-C": 0, "B-C": 3}),
        ("from,to,cost,Time\nA,B,1,2", {"weight": "time"}, {"A-B": 2}),
        ("from,to,cost\nA,B,?", {"weight": "unit"}, {"A-B": 1}),
        ("from,to,unit\nA,B,4", {"weight": "unit (in the file)"}, {"A-B": 4}),
        ('graph {a[pos="0,0"] b[pos="3,4"] a--b[weight=9]}', {"weight": "coordinates"}, {"a-b": 5}),
        ("from,to\nA,B", {"header": False}, {"from-to": 1, "A-B": 1}),
        ("A,B\nB,C", {"header": True}, {"B-C": 1}),
        ("A;B;1.234", {"decimal": ","}, {"A-B": 1234}),
        ("A;B;1,234", {"decimal": "point"}, {"A-B": 1234}),
        ("A;x,B,1", {"separator": "comma"}, {"A;x-B": 1}),
        ("1 0 0\n2 3 4", {"layout": "coordinates"}, {"1-2": 5}),
        ("0 1 2\n1 0 3\n2 3 0", {"layout": "edges"}, {"0-1": 2, "2-3": 0}),
        ("*Vertices 2\nA B", {"format": "csv"}, {"*Vertices-2": 1, "A-B": 1}),
    ],
)
def test_options(content, choices, expected):
    assert costs(read(content, **choices)) == expected


def test_sheets():
    data = workbook(One=[["A", "B", 1]], Two=[["C", "D", 2]])
    assert "“One” was read" in notes(read(data))
    assert costs(read(data, sheet="Two")) == {"C-D": 2}


@pytest.mark.parametrize("text", [*TEXTS.values(), *map(table_text, TABLES.values())])
def test_offered_choices_can_be_passed_back(text):
    reading = read_bytes(text.encode())
    assert costs(read(text, **{c.name: c.value for c in reading.choices})) == costs(reading.graph)
    for choice in reading.choices:
        assert choice.value in dict(choice.options)
        for value, _ in choice.options:
            try:
                offered = read_bytes(text.encode(), **{choice.name: value}).choices
            except ChoiceError as error:
                offered = error.choices
            assert {c.name: c.value for c in offered}[choice.name] == value


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("from,to,p,q\nA,B,1,2", "weight"),
        ("A\tB\t1,234", "decimal"),
        ("1 0 0\n2 3 0\n3 3 4", "layout"),
    ],
)
def test_an_open_question_carries_its_choice(text, name):
    with pytest.raises(ChoiceError, match=f"option {name}") as caught:
        read(text)
    (choice,) = [choice for choice in caught.value.choices if choice.value is None]
    assert read(text, **{choice.name: choice.options[0][0]})


@pytest.mark.parametrize(
    "choices",
    [
        {"colour": "red"},
        {"directed": "yes"},
        {"layout": "list"},
        {"encoding": "hex"},
        {"weight": "km"},
        {"sheet": 1},
    ],
)
def test_bad_options(choices):
    with pytest.raises(ReadError, match=next(iter(choices))):
        read("A,B,1", **choices)


def test_an_idle_option_is_noted():
    assert "zero has no effect" in notes(read("A,B,1", zero="free"))


@pytest.mark.parametrize(
    ("data", "filename", "name"),
    [
        (b"%PDF-1.7", "", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", "old.xls", ".xls"),
        (b"<svg/>", "", "XML"),
        (b"graph TD\nA --> B", "", "Mermaid"),
        (b"a: [b, c]", "graph.yaml", "YAML"),
        (b'{"a": 1}', "", "JSON"),
    ],
)
def test_unsupported_formats_are_named(data, filename, name):
    with pytest.raises(ReadError, match=f"{name}.*reads these formats.*TSPLIB"):
        read(data, filename)


def test_the_import_is_light():
    code = "import sys, kconn.formats.read; assert not {'openpyxl', 'streamlit', 'plotly'} & {*sys.modules}"
    subprocess.run([sys.executable, "-c", code], check=True)
