import json
import re

import networkx as nx
import pytest

from kconn.model.errors import ReadError
from tests.formats.examples import TEXTS, TSPLIB
from tests.formats.reading import AWKWARD, costs, notes, read

YED = """<graphml xmlns:y="http://www.yworks.com/xml/graphml">
<key id="g" for="node" yfiles.type="nodegraphics"/>
<graph edgedefault="directed"><node id="group"><graph edgedefault="directed">
<node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="0" y="10" width="4" height="2"/>
<y:NodeLabel>First<y:LabelModel>
</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node></graph></node><node id="n1"/>
<edge source="n0" target="n1"><data key="e"><y:PolyLineEdge><y:Arrows source="none" target="standard"/>
<y:EdgeLabel>7</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>"""


def explicit(layout, numbers, kind="TSP"):
    head = f"TYPE: {kind}\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout} \n"
    return f"{head}EDGE_WEIGHT_SECTION\n{numbers}\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (YED, {"First>n1": 7}),
        (YED.replace("standard", "none"), {"First-n1": 7}),
        (
            TEXTS["gexf"].replace(' weight="1200"', ""),
            {"Kraków-New York": 1.5, "New York-Zürich": 1, "Kraków-Zürich": 3.25},
        ),
        ("digraph { a -> b -> c [weight=2]; c -> a }", {"a>b": 2, "b>c": 2, "c>a": 1}),
        ("digraph { a -> {b c} [dir=none]; b -> c }", {"a>b": 1, "b>a": 1, "a>c": 1, "c>a": 1, "b>c": 1}),
        ("graph { edge [len=2]; a--b; {edge [len=3] b--c} c--a }", {"a-b": 2, "b-c": 3, "a-c": 2}),
        ('graph { "a" + "b" -- "q\\"" [label=8, weight=11] }', {'ab-q"': 11}),
        ('graph { node [label="\\N"]; 1--2 [weight=1e-3] }', {"1-2": 0.001}),
        ("*vertices 3\n*arcslist\n1 2 3\n*edges\n2 3 4", {"1>2": 1, "1>3": 1, "2>3": 4, "3>2": 4}),
        ("*Vertices 2\n*Matrix\n0 3\n3 0", {"1-2": 3}),
        ("graph [ directed 1 node [id 1] node [id 2] edge [source 2 target 1 weight 4]]", {"2>1": 4}),
        ('{"nodes":[{"name":"A"},{"name":"B"}],"links":[{"source":0,"target":1,"value":2}]}', {"A-B": 2}),
        ('{"Nodes":["A","B"],"Edges":[{"From":"A","To":"B","Cost":"2,5"}]}', {"A-B": 2.5}),
        ('{"elements":{"edges":[{"data":{"id":"e","source":"A","target":"B","w":2}}]}}', {"A-B": 2}),
        ('[["A","B",2],["B","C",3],["C","A",4]]', {"A-B": 2, "B-C": 3, "A-C": 4}),
        ('{"nodes":[{"id":1,"pos":[0,0]},{"id":2,"pos":[3,4]}],"edges":[[1,2]]}', {"1-2": 5}),
        (TSPLIB, {"1-2": 5, "1-3": 3, "2-3": 4}),
        (TSPLIB.replace("EUC_2D", "CEIL_2D"), {"1-2": 5, "1-3": 3, "2-3": 5}),
        (TSPLIB.replace("EUC_2D", "MAN_2D"), {"1-2": 7, "1-3": 3, "2-3": 5}),
        (TSPLIB.replace("EUC_2D", "ATT"), {"1-2": 2, "1-3": 1, "2-3": 2}),
    ],
)
def test_reads(text, expected):
    assert costs(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXTS["graphml"].replace('target="Zürich"', 'target="Bern"'), "Line 7: this edge ends at “Bern”"),
        (TEXTS["graphml"].replace("3.25", "far"), "Line 8: “far” is not a number"),
        (
            TEXTS["graphml"].replace('id="Zürich"', 'id="Kraków"'),
            "Line 5: the node id “Kraków” is used twice",
        ),
        (TEXTS["graphml"][:-20], "not well-formed XML"),
        (TEXTS["json"].replace("1200", "null"), "Edge 2 (line 4): the edge from “New York” to “Zürich” has no cost"),
        (TEXTS["json"].replace("1200", "true"), "Edge 2 (line 4)"),
        ('[["a", "]", 1],\n\n["b", "c", -1]]', "Edge 2 (line 3)"),
        ('{"graph": {}, "data": {"links": [], "Edges": [\n{"from": "a"}]}}', "Edge 1 (line 2) needs"),
        ('{"nodes": {"a": {"edges": []},\n"b": {"requirement": "x"}}, "links": [["a", "b"]]}', "Node 2 (line 2)"),
        ('{"format": "kconn", "version": 1, "directed": true,\n"nodes": [],\n"edges": [7]}', "Edge 1 (line 3)"),
        (TEXTS["json"].replace("1200}", "1200,}"), "Line 4"),
        (TEXTS["gml"].rstrip("]\n"), "Line 9: the list “edge” is never closed"),
        (TEXTS["pajek"].replace("3 1 3.25", "4 1"), "Line 10: “4” is not a vertex number"),
        ("graph {\n a -> b }", "Line 2: expected -- in a graph"),
        ('graph {\n a -- "b }', "Line 2: this quote is never closed"),
        ("graph { a -- b", "expected }"),
        (TSPLIB.replace("3 2.5 0\n", ""), "Line 7: DIMENSION is 3"),
        (explicit("UPPER_ROW", "1 2 3"), "Line 6: UPPER_ROW for 4 nodes has 6 numbers, not 3"),
        (TSPLIB.replace(": TSP", ": SOP"), "not a complete TSP or ATSP"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    ("layout", "numbers"),
    [
        ("FULL_MATRIX", "9 1 2 3 1\n9 4 5 2 4 9 0 3 5 0 9"),
        ("UPPER_ROW", "1 2 3 4 5 0"),
        ("LOWER_COL", "1 2 3 4 5 0"),
        ("LOWER_ROW", "1 2 4 3 5 0"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 0 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 0 0"),
    ],
)
def test_tsplib_matrices(layout, numbers):
    drawing = "DISPLAY_DATA_SECTION\n1 0 0\n2 0 9\n3 9 0\n4 9 9\n"
    graph = read(explicit(layout, numbers) + drawing)
    assert costs(graph) == {"1-2": 1, "1-3": 2, "1-4": 3, "2-3": 4, "2-4": 5, "3-4": 0}
    assert graph.nodes["2"]["pos"] == (0, 9)


def test_asymmetric_tsplib():
    graph = read(explicit("FULL_MATRIX", " ".join(map(str, range(16))), "ATSP"))
    assert (graph.number_of_edges(), costs(graph)["1>2"], costs(graph)["2>1"]) == (12, 1, 4)


def test_tsplib_geo_is_in_degrees_and_minutes():
    graph = read(TSPLIB.replace("EUC_2D", "GEO").replace("2 3 4", "2 0 -1.30"))
    assert graph.nodes["2"]["pos"] == pytest.approx((-1.5, 0))
    assert graph.graph["geographic"]
    assert costs(graph)["1-2"] == 167


def test_y_points_up():
    assert read(YED).nodes["First"]["pos"] == (2, -11)
    positions = {name: read(TEXTS[name]).nodes["Kraków"]["pos"] for name in ("gml", "pajek", "gexf", "dot")}
    assert positions == {"gml": (1, -2), "pajek": (0.1, -0.2), "gexf": (1, 2), "dot": (1, 2)}


def test_a_backbone_with_repeated_labels_and_parallel_links():
    nodes = 'node [id 0 label "None" Latitude 0 Longitude 0] node [id 1 label "None" Latitude 0 Longitude 90]'
    edges = "edge [source 0 target 1] edge [source 1 target 0] edge [source 0 target 0]"
    graph = read(f"graph [ {nodes} {edges} ]")
    assert costs(graph) == {"None-None (2)": pytest.approx(10007.54, abs=0.01)}
    assert all(word in notes(graph) for word in ("told apart", "great-circle", "loop", "parallel"))
    partly_placed = read(f"graph [ {nodes} node [id 2] edge [source 0 target 2] ]")
    assert costs(partly_placed) == {"2-None": 1}
    assert "no position for 1 node" in notes(partly_placed)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize("writer", ["graphml", "gexf", "gml", "pajek", "json"])
def test_awkward_names_as_networkx_writes_them(writer, kind):
    names = [name for name in AWKWARD if writer != "pajek" or '"' not in name]
    graph = nx.cycle_graph(names, create_using=kind)
    nx.set_edge_attributes(graph, {edge: i / 4 for i, edge in enumerate(graph.edges)}, "weight")
    if writer == "json":
        text = json.dumps(nx.node_link_data(graph))
    else:
        text = "\n".join(getattr(nx, f"generate_{writer}")(graph))
    assert list(read(text)) == names
    assert costs(read(text)) == costs(graph)


def test_awkward_names_in_dot():
    text = "graph {" + " -- ".join(json.dumps(name, ensure_ascii=False) for name in AWKWARD) + "}"
    assert list(read(text)) == AWKWARD


@pytest.mark.parametrize(("name", "kept"), [("watts-strogatz", None), ("levels", "levels")])
def test_another_programs_algorithm_is_not_taken_for_ours(name, kept):
    assert read(f'{{"graph": {{"algorithm": "{name}"}}, "links": [["a", "b"]]}}').graph.get("algorithm") == kept
