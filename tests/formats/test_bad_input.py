"""Limits, and damaged files."""

import math

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kconn.formats import saved
from kconn.model.errors import ReadError
from tests.formats.examples import TABLES, TEXTS, TSPLIB, table_text
from tests.formats.reading import read, repacked, workbook

SOUND = [text.encode() for text in (*TEXTS.values(), *map(table_text, TABLES.values()), TSPLIB)]
SOUND.append(saved.dumps(read(TEXTS["gml"])).encode())
SCRAPS = [
    *(bytes([c]) for c in b"\"'[]{}<>,;\t\n #-=*0.\\\0\xff"),
    b"",
    b"nan",
    b"1e999",
    b"null",
    b"9" * 5000,
]


TOO_MUCH = {
    "bytes": (lambda: b"a" * (20 * 2**20 + 1), "20 MB"),
    "edge list": (lambda: "".join(f"a{i},a{i + 1},1\n" for i in range(500)), "Line 500.*500 nodes"),
    "long edge list": (lambda: "".join(f"a{i},b{i}\n" for i in range(3000)) + '"', "Line 251.*500 nodes"),
    "coordinates": (lambda: "x,y\n" + "1,2\n" * 501, "500 nodes"),
    "matrix": (lambda: ("0," * 501 + "\n") * 501, "500 nodes"),
    "tsplib": (lambda: TSPLIB.replace(": 3", ": 999999999"), "500 nodes"),
    "pajek": (lambda: "*Vertices 999999999", "500 nodes"),
    "dot": (lambda: "graph {" + " ".join(map(str, range(501))) + "}", "500 nodes"),
    "lines": (lambda: "a,b\n" * 600_000, "limit"),
    "json depth": (lambda: "[" * 100_000, "nested"),
    "xml depth": (lambda: "<graphml>" + "<a>" * 100_000, "nested"),
    "gml depth": (lambda: "graph [" + " a [" * 100_000, "nested"),
    "dot depth": (lambda: "graph " + "{" * 100_000, "nested"),
    "entities": (lambda: '<!DOCTYPE g [<!ENTITY a "aaaa">]><graphml>&a;</graphml>', "entities"),
    "zip bomb": (lambda: repacked("xl/big.xml", b" " * (61 * 2**20)), "60 MB"),
    "zipped entities": (lambda: repacked("xl/workbook.xml", '<!DOCTYPE g [<!ENTITY a "a">]>'), "entities"),
    "damaged workbook": (lambda: workbook(Sheet=TABLES["edges"])[:900], "damaged"),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_refusals(name):
    make, message = TOO_MUCH[name]
    with pytest.raises(ReadError, match=message):
        read(make())


def test_500_nodes_are_allowed():
    assert len(read("".join(f"a{i},a{i + 1},1\n" for i in range(499)))) == 500


@settings(derandomize=True, max_examples=600, deadline=None, database=None)
@given(
    st.sampled_from(SOUND),
    st.lists(st.tuples(st.integers(0, 600), st.integers(0, 12), st.sampled_from(SCRAPS)), min_size=1, max_size=4),
)
def test_mutated_input_gives_a_sound_graph_or_a_read_error(data, edits):
    for place, length, scrap in edits:
        place %= len(data) + 1
        data = data[:place] + scrap + data[place + length :]
    try:
        graph = read(data)
    except ReadError as error:
        assert error.__cause__ is None, "a parser crashed"
        return
    assert all(type(node) is str and node for node in graph)
    assert all(0 <= cost < math.inf for *_, cost in graph.edges(data="weight"))
    assert not nx.number_of_selfloops(graph)
    saved.dumps(graph).encode()
