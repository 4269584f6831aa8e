"""The saved format, GraphML, CSV and xlsx, each written and read again."""

import csv
import io
import json
import re
from pathlib import Path
from unicodedata import normalize

import networkx as nx
import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kconn.formats.read import read_graph
from kconn.formats.saved import dumps, from_document, to_document
from kconn.formats.write import table_csv, to_csv, to_graphml, to_xlsx
from kconn.model.errors import InputError, ReadError
from tests.formats.reading import AWKWARD, costs, read, workbook

FROZEN = Path(__file__).parent / "fixtures" / "version-1.json"
NAMES = st.sampled_from([*AWKWARD, " a ", " ", "two\nlines", "a\tb", "u\u0308"]) | st.text(
    st.characters(exclude_categories=["C"]), min_size=1, max_size=5
)
seeded = settings(derandomize=True, max_examples=80, deadline=None, database=None)


@st.composite
def problems(draw):
    graph = draw(st.sampled_from([nx.Graph, nx.DiGraph]))()
    names = draw(st.lists(NAMES, min_size=1, max_size=5, unique=True))
    position = st.tuples(st.floats(-180, 180), st.floats(-90, 90))
    for name in names:
        optional = {"pos": position, "requirement": st.integers(0, 4)}
        graph.add_node(name, **draw(st.fixed_dictionaries({}, optional=optional)))
    edge = st.fixed_dictionaries({"weight": st.floats(0, 1e300)}, optional={"built": st.just(True)})
    for u, v in draw(st.lists(st.tuples(st.sampled_from(names), st.sampled_from(names)), max_size=8)):
        if u != v:
            graph.add_edge(u, v, **draw(edge))
    optional = {"k": st.integers(1, 5), "name": st.sampled_from(AWKWARD), "algorithm": st.just("auto")}
    graph.graph |= draw(st.fixed_dictionaries({}, optional=optional))
    if any(nx.get_node_attributes(graph, "pos")) and draw(st.booleans()):
        graph.graph |= {"geographic": True, "root": names[0]}
    return graph


def contents(graph):
    attributes = {key: value for key, value in graph.graph.items() if key != "notes"}
    return graph.is_directed(), attributes, list(graph.nodes(data=True)), list(graph.edges(data=True))


@seeded
@given(problems())
def test_a_saved_problem_reopens_unchanged(graph):
    assert contents(read(dumps(graph))) == contents(graph)


@seeded
@given(problems())
def test_graphml_round_trip(graph):
    again = read(to_graphml(graph))
    assert contents(again)[:3] == contents(graph)[:3]
    assert nx.to_dict_of_dicts(again) == nx.to_dict_of_dicts(graph)
    assert costs(nx.parse_graphml(to_graphml(graph))) == costs(graph)


@seeded
@given(problems())
def test_table_round_trip(graph):
    tidy = all(name == normalize("NFC", name.strip()) for name in graph)  # as the reader makes a workbook's names
    for write in [to_csv, to_xlsx] if tidy else [to_csv]:
        again = read(write(graph))
        assert again.is_directed() == graph.is_directed()
        assert nx.to_dict_of_dicts(again) == nx.to_dict_of_dicts(graph)


def test_awkward_names_through_every_writer():
    graph = nx.cycle_graph(AWKWARD)
    nx.set_edge_attributes(graph, 1.234, "weight")
    rows = list(csv.reader(io.StringIO(to_csv(graph).decode("utf-8-sig"))))
    for written in (dumps(graph), to_graphml(graph), to_csv(graph), to_xlsx(graph), workbook(Sheet=rows)):
        assert costs(read(written)) == costs(graph)


def test_names_are_text_cells_in_a_workbook():
    names = [name for name in AWKWARD if name != "'=1"]  # this one gains the apostrophe that the reader removes
    sheet = openpyxl.load_workbook(io.BytesIO(to_xlsx(nx.cycle_graph(names)))).active
    cells = {(cell.value, cell.data_type) for row in sheet.iter_rows(min_row=2, max_col=2) for cell in row}
    assert cells == {(name, "s") for name in names}


@pytest.mark.parametrize("separator", ",;")
def test_no_cell_is_a_formula(separator):
    names = ["=1+1", "+A1", "-A1", "@SUM(1)", " =1", "\t=1", "a;=1+1;", "a\n=1"]
    data = table_csv(names, [names, names[::-1]])
    assert data.startswith(b"\xef\xbb\xbf")
    for row in csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator):
        assert not any(cell.strip().startswith(tuple("=+-@")) for cell in row)


def test_table_numbers_stay_numbers():
    assert table_csv(["a"], [[-1.5, np.float64(2), np.int64(3), None]]).endswith(b'-1.5,2,3,""\r\n')


def test_version_1_stays_readable():
    graph = read_graph(FROZEN)
    assert graph.nodes["Kraków"] == {"pos": (19.94, 50.06), "requirement": 2}
    assert graph.edges["=1+1", "Kraków"] == {"weight": 0.1, "built": True}
    assert (graph.graph["k"], graph.graph["root"], graph.graph["geographic"]) == (2, "007", True)
    assert dumps(graph) == FROZEN.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2, "novelty": 1}, "newer kconn"),
        ({"novelty": 1}, "unknown entry “novelty”"),
        ({"k": True}, '"k" must be'),
        ({"root": "nobody"}, "root"),
        ({"nodes": [{"name": "A"}, {"name": "A"}]}, "Node 2"),
        ({"nodes": [{"name": "A", "pos": [0, float("nan")]}]}, "Node 1"),
        ({"nodes": [{"name": str(i)} for i in range(501)]}, "500 nodes"),
        ({"edges": [["007", "nobody", 1]]}, "Edge 1: “nobody”"),
        ({"edges": [["007", "Kraków", 1], ["Kraków", "007", 1]]}, "listed twice"),
        ({"edges": [["007", "Kraków", -1]]}, "0 or more"),
        ({"edges": [["007", "Kraków", 10**400]]}, "finite"),
    ],
)
def test_documents_are_checked(change, message):
    with pytest.raises(ReadError, match=re.escape(message)):
        from_document(json.loads(FROZEN.read_bytes()) | change)


def test_saving_takes_numpy_and_refuses_what_would_not_reopen():
    graph = nx.Graph([(1, 2, {"weight": np.float64(2)})], k=np.int64(1))
    graph.nodes[1]["pos"] = np.zeros(2)
    assert costs(read(dumps(graph))) == {"1-2": 2}
    with pytest.raises(InputError, match="cannot be saved"):
        to_document(nx.path_graph(2))
