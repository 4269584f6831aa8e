"""Graphs as people type them or paste them from code: read right, asked about, or refused for the true cause."""

import json
import random
import re
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

from kconn.formats.read import CHOICES, ChoiceError, read_bytes, read_graph
from kconn.formats.reading.controls import LABELS, on_screen
from kconn.formats.write import to_csv, to_xlsx
from kconn.model.errors import ReadError
from kconn.model.progress import watching
from tests.formats import notations
from tests.formats.examples import TEXTS, TSPLIB
from tests.formats.reading import costs, notes, read
from tests.formats.typed_styles import CASES

TYPED = Path(__file__).parent / "fixtures" / "typed"
EXPECTED = json.loads((TYPED / "expected.json").read_text(encoding="utf-8"))
ONE_WORD = [
    list("ABCDEFGHI"),
    list(range(1, 10)),
    list(range(9)),
    ["Oslo", "Kraków", "Bern", "Graz", "Lyon", "Pisa", "Gent", "Cork", "Riga"],
    [f"v{i}" for i in range(1, 10)],
]
ANY = [
    *ONE_WORD,
    ["New Ross", "Bray", "Castle Hill", "Cork", "Bad Ems", "Le Mans", "St Ives", "Ennis", "La Paz"],
    [f"Node {i}" for i in range(1, 10)],
]
KINDS = [
    (notations.ANY_NAMES, ANY, "costs"),
    (notations.ONE_WORD, ONE_WORD, "costs"),
    (notations.LETTERS, ONE_WORD[:1], "costs"),
    (notations.FROM_ONE, ONE_WORD[1:2], "costs"),
    (notations.WITHOUT_COSTS, ANY, "unit"),
    (notations.ONE_WORD_WITHOUT_COSTS, ONE_WORD, "unit"),
    (notations.ONE_WAY, ANY, "arcs"),
]


def readings(text):
    """The reading, or each of those that the reader asks about."""
    try:
        return [read(text)]
    except ChoiceError as error:
        graphs = [read(text, **{choice.name: value}) for choice in error.choices for value in choice.likely]
        assert len(graphs) > 1, f"{error}\n{text}"
        return graphs


@pytest.mark.parametrize(
    ("write", "namings", "kind"),
    [pytest.param(write, namings, kind, id=name) for table, namings, kind in KINDS for name, write in table.items()],
)
def test_random_graphs_read_back(write, namings, kind, request):
    rng = random.Random(request.node.callspec.id)
    for names in namings * 2:
        nodes = names[: rng.randint(5, 9)]
        ring = rng.sample(range(len(nodes)), len(nodes))
        pairs = {tuple(sorted((ring[i], ring[i - 1]))) for i in range(len(ring))} | {(0, 1), (1, 2)}
        pairs |= {pair for pair in combinations(range(len(nodes)), 2) if rng.random() < 0.3}
        fractions = rng.choice([[0], [0, 0.5, 0.25]])
        edges = [(nodes[a], nodes[b], rng.randint(1, 30) + rng.choice(fractions)) for a, b in sorted(pairs)]
        expected = {
            f"{u}>{v}" if kind == "arcs" else "-".join(sorted((str(u), str(v)))): 1 if kind == "unit" else cost
            for u, v, cost in edges
        }
        text = write(edges, nodes)
        assert (expected, len(nodes)) in [(costs(graph), len(graph)) for graph in readings(text)], text


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.kind)
def test_other_styles_of_each_kind(case):
    if case.edges is None:
        with pytest.raises(ReadError, match="edge"):
            read(case.text)
        return
    graphs = readings(case.text) if case.asked else [read(case.text)]
    expected = {
        f"{u}>{v}" if case.directed else "-".join(sorted((str(u), str(v)))): pytest.approx(cost)
        for u, v, cost in case.edges
    }
    found = [(costs(graph), {node for node in graph if not graph.degree(node)}) for graph in graphs]
    assert (expected, set(map(str, case.alone))) in found


@pytest.mark.parametrize("separator", [" ", ";", "\t"])
@pytest.mark.parametrize("header", [[], [("name", "x", "y")]])
def test_points_keep_the_names_of_a_grid(separator, header):
    rows = [*header, ("(0,0)", "1", "1"), ("(0,1)", "4", "1"), ("(1,0)", "4", "5")]
    assert costs(read("\n".join(map(separator.join, rows)))) == {"(0,0)-(0,1)": 3, "(0,1)-(1,0)": 4, "(0,0)-(1,0)": 5}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Gate (1),R1:eth0,28", {"Gate (1)-R1:eth0": 28}),
        ("x=1,Gate (1),5\nR1:eth0,Gate (1),2", {"Gate (1)-x=1": 5, "Gate (1)-R1:eth0": 2}),
        ('"Gate (1)" "Back to Back" 2', {"Back to Back-Gate (1)": 2}),
        ("2 x 2\na,b\nb,d\nc,d\na,c", {"a-b": 1, "b-d": 1, "c-d": 1, "a-c": 1}),
        ("x=1 Total 5.5", {"Total-x=1": 5.5}),
        ("Back to Back, O'Hare", {"Back to Back-O'Hare": 1}),
        ("Paris - Nord, Frankfurt (Oder)", {"Frankfurt (Oder)-Paris - Nord": 1}),
        ("v1 0 0\nv2 3 0\nv3 3 4", {"v1-v2": 3, "v2-v3": 4, "v1-v3": 5}),
        ("6;3\n3;2\n2;1\n1;4", {"3-6": 1, "2-3": 1, "1-2": 1, "1-4": 1}),
        (" 0 1\n0 0 3\n1 3 0", {"0-1": 3}),
    ],
)
def test_a_table_that_makes_sense_is_read_as_written(text, expected):
    assert costs(read(text)) == expected


@pytest.mark.parametrize("write", [to_csv, to_xlsx])
def test_names_that_look_like_notation_come_back_from_a_download(write):
    names = ["(0,1)", "(0, 0)", "Gate (1)", "A -> B", "A-B", "AB", "n = 4", "e = [1]", "a & b \\\\", "END", "Nodes:"]
    for lone in names:
        graph = nx.Graph()
        nx.add_path(graph, [name for name in names if name != lone], weight=2.5)
        graph.add_node(lone)
        back = read(write(graph))
        assert (costs(back), set(back)) == (costs(graph), set(names))


@pytest.mark.parametrize("name", EXPECTED)
def test_typed_files(name):
    expected = EXPECTED[name]
    if "refuse" in expected:
        with pytest.raises(ReadError, match=expected["refuse"][0]):
            read_graph(TYPED / name)
    else:
        graph = read_graph(TYPED / name)
        found = [len(graph), len(graph.edges), graph.is_directed(), graph.size("weight")]
        assert found == [expected[key] for key in ("nodes", "edges", "directed", "total_cost")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A-B = 4,5\nB-C = 2", {"A-B": 4.5, "B-C": 2}),
        ("A: B 4,5, C 2\nB: C 1", {"A-B": 4.5, "A-C": 2, "B-C": 1}),
        ("Halle (Saale) - Ulm: 4\nHalle (Saale) - Aue: 5", {"Halle (Saale)-Ulm": 4, "Aue-Halle (Saale)": 5}),
        ("a:80 b:80 4\nb:80 c:80 2", {"a:80-b:80": 4, "b:80-c:80": 2}),
        ("(0,0) (0,1) 4\n(0,1) (1,1) 2", {"(0,0)-(0,1)": 4, "(0,1)-(1,1)": 2}),
        ("1 (0, 0)\n2 (3, 0)\n3 (3, 4)", {"1-2": 3, "1-3": 5, "2-3": 4}),
        ("A: 0 1 2\nB: 1 0 3\nC: 2 3 0", {"A-B": 1, "A-C": 2, "B-C": 3}),
        ("nodes = ['A','B','C']\nm = [[0,1,2],[1,0,3],[2,3,0]]", {"A-B": 1, "A-C": 2, "B-C": 3}),
        ('Node,Neighbours\nA,"B, C"\nB,C', {"A-B": 1, "A-C": 1, "B-C": 1}),
    ],
)
def test_reads(text, expected):
    assert costs(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("5 8\n1 2\n1 3\n2 3\n2 4\n3 5\n4 5\n1 5", "declares 8 edges, but 7 follow"),
        ("4 3\nA B 1\nB C 2\nC A 3", "declares 4 nodes, but the data names 3"),
        ("A B 4\nB C 5\n(A C) 2", "Line 3: “(A” would be a node"),
        ("(A,B) 4\n(B,C 5\n(A,C) 2", "Line 2: the bracket “(” is never closed"),
        ("A-B = 4\nB-C = x\nA-C = 2", "Line 2: “x” is not a number"),
        ("NY 4\nLA 2\nSF 5", "No name comes up twice"),
        ("name,age\nAnn,31\nBob,44\nCy,31", "numbers such as “31” would be nodes"),
        ("A -> B <- C\nB -> D", "Line 1 chains nodes with costs or with mixed signs"),
        ("A -> B -> C -> 4\nB -> D", "chains take no costs at their end"),
        ("matrix(c(0,1,3, 1,0,2, 3,2,0), nrow=3)", "one long list of numbers"),
        ("n = 3, m = 4\n1 2\n2 3\n1 3", "declares 4 edges, but 3 follow"),
        ("A B 4 C\nB C 5 D 1", "every neighbour needs one cost"),
        ("New York Boston\nBoston Chicago\nChicago New York", "names with spaces"),
        ("from,to,cost_per_km,length_km\nA,B,2,3", "could be any of"),
        ("A - B takes about 4\nA - C takes about 2\nB - C takes about 5", "part of every name"),
        ("adj = [[(1, 1), (2, 1), (3, 6)], [(0, 1), (2, 10), (3, 4)]]", "pairs without their node"),
        ("Road,Town 1,Town 2,km\nR1,A,B,NA\nR2,A,C,2\nR3,B,C,5", "Line 2: the edge from “A” to “B” has no cost"),
        ("9: 1 - 2\n5: 1 - 3\n5: 2 - 3\n2: 3 - 4", "several start with the same number"),
        ("10 35 49 63 7\n35 7\n49 7 14 28 56\n63 14 21\n7 21", "neither a matrix"),
        ("[{ data: { id: 'A' } }, { data: { source: 'A', target: 'A' } }]", "double quotes"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("A B 4 toll road\nB C 5", "remarks after the cost on line 1"),
        ("A B 4 # toll\nB C 5", "comments on line 1"),
        ("from,to,km,owner\nA,B,1,us", "Not used: “owner”"),
        ("from,to,year\nA,B,2001", "Nothing in the file is clearly a cost"),
        ("k = 4\nedges = [(0, 1, 4), (1, 2, 3)]\nprint(k)", "around the graph: lines 1, 3"),
        ("3\n2\n1 2\n2 3", "Line 1 (“3”) was read as the number of nodes, and line 2 (“2”) as that of edges"),
        ("V = {1,2,3,4}\nE = {(1,2),(2,3),(1,3)}", "without edges: “4”"),
    ],
)
def test_what_is_left_out_is_named(text, note):
    assert note in notes(read(text))


def test_two_sensible_readings_are_asked_about():
    assert [len(graph.edges) for graph in readings("3 2\n1 2\n1 3")] == [2, 3]
    assert [sorted(costs(graph)) for graph in readings("A -> B -> C\nB -> C")] == [
        ["A>B", "B>C"],
        ["A>B", "A>C", "B>C"],
    ]
    assert [next(iter(graph)) for graph in readings("(1,2) 4 9\n(2,3) 5 1\n(1,3) 2 7")] == ["(1,2)", "1"]
    assert [len(graph) for graph in readings("0 0\n3 0\n3 4\n0 4")] == [3, 4]


@pytest.mark.parametrize("mark", ["999", "1e9", "-1"])
def test_a_number_for_no_edge(mark):
    text = f"0 1 {mark}\n1 0 3\n{mark} 3 0"
    assert costs(read(text, absent=float(mark))) == costs(read(text, absent=mark)) == {"1-2": 1, "2-3": 3}
    if mark == "-1":
        with pytest.raises(ChoiceError, match="option absent"):
            read(text)
    else:
        assert costs(read(text))["1-3"] == float(mark) and "option absent" in notes(read(text))
    assert "absent" not in notes(read("0 1 100\n1 0 70\n100 70 0"))


def test_messages_point_at_the_controls():
    assert list(LABELS) == list(CHOICES)
    for text in (*TEXTS.values(), "from,to,p,q\nA,B,1,2", "A;B;1,5\nB;C;2.5", "A 0 0\nB 3 4", "NY 4\nLA 2\nSF 5"):
        try:
            reading = read_bytes(text.encode())
            message, choices = notes(reading.graph), reading.choices
        except ChoiceError as error:
            message, choices = str(error), error.choices
        shown = on_screen(message, choices)
        assert "option" not in shown
        assert all(f"“{LABELS[name]}” below" in shown for name in re.findall(r"option (\w+)", message))
    assert on_screen("“the option weight” is twice.", ()) == "“the option weight” is twice."


@pytest.mark.parametrize("text", [*TEXTS.values(), TSPLIB, "A-B: 4"])
def test_a_watcher_can_stop_the_reading(text):
    def stop(fraction, doing):
        raise TimeoutError

    with watching(stop), pytest.raises(TimeoutError):
        read(text)
