"""Each kind of typed notation in several people's styles, with its right reading."""

import itertools
import json
import math
from typing import NamedTuple


class Case(NamedTuple):
    kind: str
    text: str
    edges: list | None  # None: the file holds no graph
    directed: bool
    alone: tuple
    asked: bool  # whether another reading makes as much sense


CASES = []


def case(kind, text, edges, directed=False, alone=(), asked=False):
    CASES.append(Case(kind, text, edges, directed, alone, asked))


def lines(form, edges, between="\n", start=1):
    """One `form` an edge; {i} counts the edges, and {c} is the cost with a decimal comma."""
    return between.join(
        form.format(u=u, v=v, w=w, i=i, c=str(w).replace(".", ",")) for i, (u, v, w) in enumerate(edges, start)
    )


def listed(kind, form, edges, top="", bottom="\n", between="\n", start=1, **more):
    case(kind, top + lines(form, edges, between, start) + bottom, edges, **more)


def unit(edges):
    return [(u, v, 1) for u, v, _ in edges]


def named(names, edges):
    return [(names[u - 1], names[v - 1], w) for u, v, w in edges]


def complete(points):
    pairs = itertools.combinations(points, 2)
    return [(u, v, math.dist(points[u], points[v])) for u, v in pairs]


ONE = [(1, 2, 7), (1, 3, 9), (1, 6, 14), (2, 3, 10), (2, 4, 15), (3, 4, 11), (3, 6, 2)]
ONE += [(4, 5, 6), (5, 6, 9)]
SMALL = [(1, 2, 3), (1, 3, 1), (2, 3, 2), (2, 4, 4), (3, 4, 2)]
HALVES = [(1, 2, 2.5), (1, 4, 0.75), (2, 3, 1.2), (2, 4, 3), (3, 4, 10.5)]
ROUND = [(1, 2, 5), (2, 3, 3), (3, 1, 8), (3, 4, 2), (4, 1, 6), (2, 1, 4)]
ZERO = named(range(6), ONE)
LOWER = named("sabcdt", ONE)
UPPER = named("PQRS", HALVES)
VS = named(["v1", "v2", "v3", "v4"], SMALL)
CITIES = named(["Wien", "Graz", "Linz", "Köln"], HALVES)
SPACED = named(["New York", "Los Angeles", "Chicago", "Salt Lake City", "Reno", "El Paso"], ONE)
ARCS = named("wxyz", ROUND)
TRIANGLE = [("X", "Y", 1), ("Y", "Z", 2), ("X", "Z", 3)]

SQUARE = unit(SMALL)
for text in (
    "1: 2 3\n2: 1 3 4\n3: 1 2 4\n4: 2 3\n",
    "1 -> [2, 3]\n2 -> [1, 3, 4]\n3 -> [1, 2, 4]\n4 -> [2, 3]\n",
    "Adj[1] = {2, 3}\nAdj[2] = {1, 3, 4}\nAdj[3] = {1, 2, 4}\nAdj[4] = {2, 3}\n",
    "1: 2 -> 3\n2: 1 -> 3 -> 4\n3: 1 -> 2 -> 4\n4: 2 -> 3\n",
    "Vertex 1: 2, 3\nVertex 2: 1, 3, 4\nVertex 3: 1, 2, 4\nVertex 4: 2, 3\n",
):
    case("adjacency-list", text, SQUARE)
case(
    "adjacency-list",
    "Ann Lee: Bo, Cy Young\nBo: Ann Lee, Cy Young, Di\nCy Young: Ann Lee, Bo, Di\nDi: Bo, Cy Young",
    named(["Ann Lee", "Bo", "Cy Young", "Di"], SQUARE),
)
case("adjacency-list", "a -> b, c\nb -> c, d\nc -> d\nd ->\n", named("abcd", SQUARE), True)
case("adjacency-list", "a: b c\nb: c d\nc: d\nd:\ne:\n", named("abcd", SQUARE), alone=("e",))

listed("aligned-names", "{u:<16}{v:<16}{w:>5}", SPACED, f"{'From':<16}{'To':<16}Miles\n")
listed(
    "aligned-names",
    "{u:<16}{v:<16}{w:>4}",
    SPACED,
    f"{'City A':<16}{'City B':<16}Cost\n{'-' * 14}  {'-' * 14}  ----\n",
)
listed("aligned-names", "{u:<15}{v:<15}{w}", SPACED)
listed("aligned-names", "  {u:>9}  {v:>9}  {w:6.2f}", named([f"Room {i}" for i in range(4)], HALVES))
listed("aligned-names", "{u}\t\t{v}\t{w} km", SPACED)

listed("bracketed-ends", "{{{u}, {v}}}: {w}", ONE)
listed("bracketed-ends", "({u}, {v}) = {w}", SPACED)
listed("bracketed-ends", "[{u},{v}] {w}", UPPER)
listed("bracketed-ends", "c({u},{v})={w}", LOWER, between=", ")
listed("bracketed-ends", "e{i} = ({u}, {v}), weight {w}", VS)
listed("bracketed-ends", "<{u},{v}> {w}", LOWER)
listed("bracketed-ends", "({u};{v}) {c}", CITIES)
listed("bracketed-ends", "({u},{v})", unit(ONE), "V = {1,2,3,4,5,6}\nE = {", "}", ", ")
listed("bracketed-ends", "({u}, {v}) -> {w}", LOWER)

SPOTS = {"P1": (0.5, -1), "P2": (3, 2.25), "P3": (-4, 4), "P4": (7, 0), "P5": (2, 9)}
NUMBERED = {1: (10, 20), 2: (35, 20), 3: (35, 60), 4: (5, 45)}
PLACES = {"Main Hall": (0, 0), "Library": (120, 40), "Car Park": (60, 95)}
for form, points in (
    ("{} = ({}, {})", SPOTS),
    ("{}: ({}, {})", NUMBERED),
    ("{} [{}; {}]", PLACES),
    ("{}({}|{})", SPOTS),
    ("{}({},{})", PLACES),
    ("{}: x={}, y={}", SPOTS),
):
    text = "\n".join(form.format(name, *at) for name, at in points.items())
    case("bracketed-points", text, complete(points))
case("bracketed-points", "(10, 20)\n(35, 20)\n(35, 60)\n(5, 45)\n", complete(NUMBERED), asked=True)
case("bracketed-points", "A(0,0), B(3,0), C(3,4)", [("A", "B", 3), ("B", "C", 4), ("A", "C", 5)])

for text in (
    "int graph[V][V] = { { 0, 3, 1, 0 },\n  { 3, 0, 2, 4 },\n  { 1, 2, 0, 2 },\n  { 0, 4, 2, 0 } };",
    "A = [0 3 1 0; 3 0 2 4; 1 2 0 2; 0 4 2 0];",
    "W = [0 3 1 Inf;\n     3 0 2 4;\n     1 2 0 2;\n     Inf 4 2 0]",
    "[[0. 3. 1. 0.]\n [3. 0. 2. 4.]\n [1. 2. 0. 2.]\n [0. 4. 2. 0.]]",
    "int[][] g = new int[][] {\n{0, 3, 1, INF}, // first\n{3, 0, 2, 4},\n{1, 2, 0, 2},\n{INF, 4, 2, 0}\n};",
    "import numpy as np\nD = np.array([[0, 3, 1, np.inf], [3, 0, 2, 4],\n"
    "  [1, 2, 0, 2], [np.inf, 4, 2, 0]], dtype=float)",
    "g = [[0, 3, 1, float('inf')],\n [3, 0, 2, 4],\n [1, 2, 0, 2],\n [float('inf'), 4, 2, 0]]",
    "vector<vector<int>> adj = {{0,3,1,0},{3,0,2,4},{1,2,0,2},{0,4,2,0}};",
):
    case("code-matrix", text, SMALL)
case("code-matrix", "[0, 5, 0, 0],\n[4, 0, 3, 0],\n[8, 0, 0, 2],\n[6, 0, 0, 0]", ROUND, True)

listed("colon-cost", "{u} - {v} : {w}", SPACED)
listed("colon-cost", "{u}-{v}:{w}", ZERO)
listed("colon-cost", "{u}->{v}: {w}", ARCS, directed=True)
listed("colon-cost", "{u}, {v}: {w}", UPPER)
listed("colon-cost", "{u} {v}: {w}", ONE)
listed("colon-cost", "- {u} – {v}: {c} km", CITIES, "Distances:\n")
listed("colon-cost", "{i}. {u} to {v}: ${w}", SPACED)

listed("count-line", "{u} {v}", unit(ZERO), "6 9\n")
listed("count-line", "{u} {v}", unit(ONE), "6\n9\n")
listed("count-line", "{u} {v}", unit(VS), "4 5\n")
listed("count-line", "{u},{v}", [(1, 2, 1), (2, 3, 1), (3, 4, 1), (4, 1, 1)], "4,4\n")
listed("count-line", "{u} {v}", [(1, 2, 1), (2, 3, 1), (2, 4, 1)], "4 3\n", asked=True)
listed("count-line", "{u} {v}", unit(SMALL), "n=4 m=5\n")
listed("count-line", "{u} {v} {w}", HALVES, "1\n4 5\n")


def elements(edges, group=True, cost="weight", **more):
    names = dict.fromkeys(str(end) for edge in edges for end in edge[:2])
    nodes = [{"data": {"id": n}, "position": {"x": i, "y": i * i}} for i, n in enumerate(names)]
    links = [{"data": {"source": str(u), "target": str(v), cost: w, **more}} for u, v, w in edges]
    if group:
        nodes = [{"group": "nodes", **node} for node in nodes]
        links = [{"group": "edges", **link} for link in links]
    return nodes + links


case("cytoscape-flat", json.dumps(elements(SPACED, False), indent=2), SPACED)
case("cytoscape-flat", json.dumps({"elements": elements(HALVES, cost="label")}), HALVES)
case("cytoscape-flat", json.dumps(elements(ARCS, directed=True)[::-1]), ARCS, True)

listed("dashed-ends", "{u} -- {v} = {w}", SPACED)
listed("dashed-ends", "{u}-{v}={w}", ONE)
listed("dashed-ends", "{u}—{v} {w}", CITIES)
listed("dashed-ends", "{u} → {v} = {w}", ARCS, directed=True)
listed("dashed-ends", "{u} <-> {v}, {w}", UPPER)
listed("dashed-ends", "{u}-{v}", unit(ONE), between=", ")
listed("dashed-ends", "{u} --{w}--> {v}", ARCS, directed=True)
listed("dashed-ends", "{u} -{w}- {v}", LOWER)
listed("dashed-ends", "{u} - {v} - {w}", CITIES)
listed("dashed-ends", "{u} - {v} = {w}", named(["Saint-Denis", "Lyon", "Aix-les-Bains", "Pau"], SMALL))
listed("dashed-ends", "{u} => {v} {w}", ROUND, directed=True)
listed("dashed-ends", "{v} <- {u} = {w}", ARCS, directed=True)

listed("declared-node", "{u} {v} {w}", ZERO, "8 9\n", alone=(6, 7))
listed("declared-node", "{u} {v}", unit(SMALL), "5 5\n", alone=(5,))
listed("declared-node", "{u} {v} {w}", named([1, 2, 4, 5], HALVES), "5\n5\n", alone=(3,))
listed("declared-node", "{u} {v} {w}", UPPER, "Vertices: P, Q, R, S, T\nEdges:\n", alone=("T",))
listed("declared-node", "{u} {v} {w}", UPPER, "5 5\nP Q R S T\n", alone=("T",))

DOT = "dot-layout-default"
listed(DOT, '"{u}" -- "{v}" [label="{w}"]', SPACED, "graph { edge [weight=1, len=1.5]\n", "}")
listed(DOT, "{u} -> {v} [label={w}, len=3];", ROUND, "digraph D {\n", "}", directed=True)
listed(DOT, '{u} -- {v} [xlabel=" {w} km"];', UPPER, "strict graph { edge [minlen=2];\n", "}")

listed("end-marker", "{u} {v} {w}", ZERO, "6\n", "\n-1 -1 -1\n")
listed("end-marker", "{u} {v}", unit(ONE), "", "\n0 0\n")
listed("end-marker", "{u} {v} {w}", HALVES, "4 5\n", "\n0 0\n")
listed("end-marker", "{u} {v} {w}", LOWER, "", "\nEOF\n")
listed("end-marker", "{u} {v} {w}", SMALL, "4\n", "\n0\n")
listed("end-marker", "{u} {v} {w}", UPPER, "", "\n*\n")


def graphml(edges, form, top="<graph>"):
    names = dict.fromkeys(end for edge in edges for end in edge[:2])
    nodes = "".join(f'<node id="{name}"/>' for name in names)
    return f"<graphml>{top}{nodes}{lines(form, edges)}</graph></graphml>"


INLINE = "graphml-inline-weight"
ENDS = '<edge id="{i}" source="{u}" target="{v}" '
case(INLINE, graphml(HALVES, ENDS + 'weight="{w}" upText="" arrayStyleStart=""/>'), HALVES)
case(INLINE, graphml(ROUND, ENDS + 'isDirect="true" weight="{w}"/>'), ROUND, True)
case(INLINE, graphml(SPACED, ENDS + 'cost="{w}"/>', '<graph edgedefault="undirected">'), SPACED)

listed("id-column", "{i},{u},{v},{w}", ONE, "id,u,v,w\n")
listed("id-column", "L-{i:02};{u};{v};{c}", CITIES, "Link;Site A;Site B;Price\n")
listed("id-column", "e{i} {u} {v} {w}", LOWER)
listed("id-column", "{i},{u},{v},{w}", ONE, "Pipe No.,Junction 1,Junction 2,Length (m)\n", start=101)
listed("id-column", "{i}\t{u}\t{v}\t{w}", SPACED, "#\tFirst\tSecond\tMiles\n")
listed("id-column", "C{i},{u},{v}", unit(CITIES), "Cable,End A,End B\n")
listed("id-column", "{i},{u},{v},{w}", CITIES, "Nr,Von,Nach,Kosten\n")


def node_link(edges, top, key="edges", ends=("source", "target"), **more):
    names = dict.fromkeys(end for edge in edges for end in edge[:2])
    links = [{ends[0]: u, ends[1]: v, "weight": w, **more} for u, v, w in edges]
    return json.dumps({**top, "nodes": [{"id": name} for name in names], key: links})


case("json-direction", node_link(HALVES, {}, "links", directed=True), HALVES, True)
case("json-direction", node_link(SPACED, {"type": "directed"}), SPACED, True)
case("json-direction", node_link(UPPER, {"options": {"type": "directed"}}), UPPER, True)
case("json-direction", node_link(UPPER, {}, ends=("from", "to"), arrows="to"), UPPER, True)
case("json-direction", '{"graph": ' + node_link(VS, {"directed": True}) + "}", VS, True)
case("json-direction", node_link(VS, {}, type="Undirected"), VS)

listed(
    "latex",
    "{u} & {v} & {w} \\\\ \\hline",
    SPACED,
    "\\begin{table}[h]\n\\centering\n\\begin{tabular}{|l|l|c|}\n\\hline\n"
    "\\textbf{City 1} & \\textbf{City 2} & \\textbf{Distance} \\\\ \\hline\n",
    "\n\\end{tabular}\n\\caption{Roads of 2020}\n\\label{tab:roads}\n\\end{table}\n",
)
listed(
    "latex",
    "${u}$ & ${v}$ & ${w}$\\\\",
    UPPER,
    "\\begin{tabular}{@{}ccr@{}}\\toprule\n$u$ & $v$ & $c(u,v)$\\\\\\midrule\n",
    "\n\\bottomrule\\end{tabular}",
)
case("latex", "\\[ A = \\begin{pmatrix} 0&3&1&0\\\\3&0&2&4\\\\1&2&0&2\\\\0&4&2&0 \\end{pmatrix} \\]", SMALL)
case(
    "latex",
    "\\begin{array}{c|ccc}\n & X & Y & Z \\\\ \\hline\nX & - & 1 & 3 \\\\\nY & 1 & - & 2 \\\\\n"
    "Z & 3 & 2 & -\n\\end{array}",
    TRIANGLE,
)
listed("latex", "$({u},{v})$ & {w} \\\\", LOWER, "Edge & Weight \\\\\n")

listed("letter-pair", "{u}{v}={w}", LOWER, between=", ")
listed("letter-pair", "{u}{v}: {w}", UPPER)
listed("letter-pair", "{u}{v},{w}", UPPER, "Edge,Weight\n")
listed("letter-pair", "{u}{v} ({w})", LOWER)
listed("letter-pair", "{u}{v}", unit(UPPER), between=" ")
listed("letter-pair", "{u}{v} {w}", TRIANGLE)
listed("letter-pair", "{u}{v} {w}", VS)
listed("letter-pair", "|{u}{v}| = {w} cm", UPPER)
case("letter-pair", "Edge XY YZ XZ\nCost 1 2 3\n", TRIANGLE)

listed("line-end-mark", "{u} {v} {w},", UPPER, bottom="")
listed("line-end-mark", "{u}, {v}, {w};", SPACED)
listed("line-end-mark", "{u} {v} {w}", ZERO, between=";\n", bottom=".")
listed("line-end-mark", "{u} {v} ;", unit(ONE))
listed("line-end-mark", "{u} {v} {w}", SMALL, between="; ")
listed("line-end-mark", "edge({u}, {v}, {w}).", LOWER)

listed("markdown-rule", "{u} | {v} | {w}", SPACED, "City A | City B | Miles\n-|-|-\n")
listed("markdown-rule", "|{u}|{v}|{w}|", HALVES, "## Edges\n\n|u|v|w|\n|:-|:-|-:|\n")
listed("markdown-rule", "| **{u}** | `{v}` | {w} |", UPPER, "| **From** | **To** | **Cost** |\n|--|--|--|\n")
listed("markdown-rule", "| {u}-{v} | {w} |", LOWER, "| Edge | Weight |\n| :-: | :-: |\n")
case("markdown-rule", "| |X|Y|Z|\n|-|-|-|-|\n|X|0|1|3|\n|Y|1|0|2|\n|Z|3|2|0|\n", TRIANGLE)

MARKET = "MatrixMarket matrix coordinate "
listed("matrix-market", "{v} {u} {w:e}", HALVES, f"%%{MARKET}real symmetric\n% by me\n%\n4 4 5\n")
listed("matrix-market", "{u} {v} {w}", ROUND, f"%{MARKET}integer general\n4 4 6\n", directed=True)
listed("matrix-market", "{v} {u}", unit(ONE), f"% {MARKET}pattern symmetric \n7 7 9\n", alone=(7,))

case("neighbour-pairs", "1 2 3 3 1\n2 3 2 4 4\n3 4 2\n", SMALL)
case("neighbour-pairs", "P: Q 2.5, S 0.75\nQ: R 1.2, S 3\nR: S 10.5\nS:\n", UPPER)
case("neighbour-pairs", "1\t2,3\t3,1\n2\t1,3\t3,2\t4,4\n3\t1,1\t2,2\t4,2\n4\t2,4\t3,2\n", SMALL)
case("neighbour-pairs", "w -> x(5)\nx -> y(3), w(4)\ny -> w(8), z(2)\nz -> w(6)\n", ARCS, True)
case("neighbour-pairs", "v1,v2,3,v3,1\nv2,v3,2,v4,4\nv3,v4,2,,\n", VS)
case("neighbour-pairs", "1: (2, 3) (3, 1)\n2: (3, 2) (4, 4)\n3: (4, 2)\n", SMALL)
case("neighbour-pairs", "X Y:1 Z:3\nY X:1 Z:2\nZ X:3 Y:2\n", TRIANGLE)
case("neighbour-pairs", "X Y 1 Z 3\nY X 1 Z 2\nZ X 3 Y 2\n", TRIANGLE)

listed("networkx-comma", "{u},{v},{{'weight': {w}, 'color': 'red'}}", HALVES)
listed("networkx-comma", "{u};{v};{{'length': {w}}}", SPACED)
listed("networkx-comma", "{u},{v},{{}}", unit(ZERO))
listed("networkx-comma", "{u}\t{v}\t{{'weight': np.float64({w})}}", CITIES)
GRID = named(["(0, 0)", "(0, 1)", "(1, 0)", "(1, 1)"], SMALL)
listed("networkx-comma", "{u},{v},{{'weight': {w}}}", GRID)
listed("networkx-comma", "{u} {v} {{'weight': {w}}}", GRID)

case("node-table", "Id,Label,timeset,modularity_class\n1,Ann,,0\n2,Bo,,0\n3,Cy,,1\n4,Di,,1\n", None)
case("node-table", "id;name\nn1;New York\nn2;Reno\nn3;El Paso\n", None)
case("node-table", "Node,Type,Population\nWien,city,1900\nGraz,city,290\nMelk,town,5\n", None)
case("node-table", "name,group\nAnn,1\nBo,1\nCy,2\nDi,2\n", None)

listed("pandas-unnamed", "{i},{u},{v},{w}", ZERO, ",0,1,2\n", start=0)
listed("pandas-unnamed", "{i},{u},{v}", unit(SPACED), ",0,1\n", start=0)
listed("pandas-unnamed", "{u},{v},{w}", UPPER, "0,1,2\n")
listed("pandas-unnamed", "{i},{u},{v},{w}", TRIANGLE, ",0,1,2\n", start=0)
listed("pandas-unnamed", "{i},{i},{u},{v},{w}", CITIES, ",Unnamed: 0,0,1,2\n", start=0)
listed("pandas-unnamed", "{i},{u},{v}", unit(ONE), ",0,1\n", start=0)

PY = "python-literal"
listed(PY, "[{u}, {v}, {w}]", ZERO, "n = 6\nedges = [", "]", ", ")
listed(PY, '("{u}", "{v}", {{"weight": {w}}})', SPACED, "G.add_edges_from([", "])", ",\n")
listed(PY, "('{u}', '{v}'): {w},  # road {i}", CITIES, "cost = {\n", "\n}")
listed(PY, "g.addEdge({u}, {v}, {w});", ZERO, "Graph g = new Graph(6);\n")
listed(PY, "G.add_edge('{u}', '{v}', weight={w})", UPPER, "G = nx.DiGraph()\n", directed=True)
listed(PY, "({u}, {v})", unit(SMALL), "[", "]", ", ")
listed(PY, "({w}, '{u}', '{v}')", LOWER, "edges = [", "]", ", ")
listed(PY, "{{from: '{u}', to: '{v}', cost: {w}}}", UPPER, "const edges = [\n", "];", ",\n")
listed(PY, "({u}, {v})", unit(GRID), "[", "]", ", ")
case(PY, "graph = {'X': {'Y': 1, 'Z': 3}, 'Y': {'X': 1, 'Z': 2}, 'Z': {'X': 3, 'Y': 2}}", TRIANGLE)
case(PY, "g = {\n 1: [(2, 3), (3, 1)],\n 2: [(3, 2), (4, 4)],\n 3: [(4, 2)],\n 4: []\n}", SMALL)

THREE = ["New York", "St. Paul", "Reno"]
case(
    "r-matrix",
    '"","New.York","St..Paul","Reno"\n"New York",0,1,3\n"St. Paul",1,0,2\n"Reno",3,2,0\n',
    named(THREE, [(1, 2, 1), (2, 3, 2), (1, 3, 3)]),
)
case(
    "r-matrix",
    '"";"V1";"V2";"V3";"V4"\n"1";0;2,5;NA;0,75\n"2";2,5;0;1,2;3\n"3";NA;1,2;0;10,5\n"4";0,75;3;10,5;0',
    HALVES,
)
case("r-matrix", '"","X1","X2","X3","X4"\n"1",0,5,0,0\n"2",4,0,3,0\n"3",8,0,0,2\n"4",6,0,0,0', ROUND, True)
case(
    "r-matrix",
    "     [,1] [,2] [,3] [,4]\n[1,]    0    3    1    0\n[2,]    3    0    2    4\n"
    "[3,]    1    2    0    2\n[4,]    0    4    2    0\n",
    SMALL,
)

listed("row-numbers", '"{i}" {u} {v} {w}', ONE, '"V1" "V2" "V3"\n')
listed("row-numbers", "{i} {u:>7} {v:>7} {w:7.2f}", CITIES, "   source  target  weight\n", start=0)
listed("row-numbers", '"{i}","{u}","{v}",{w}', SPACED, '"","a","b","dist"\n')
listed("row-numbers", '"{i}" "{u}" "{v}"', unit(SPACED), '"from" "to"\n')
listed("row-numbers", "{i}  {u}  {v}  {w:>2}", ZERO, "   0  1   2\n", start=0)
listed("row-numbers", "{i} {u:>15} {v:>15} {w:>5}", SPACED, f"  {'from':>15} {'to':>15}  cost\n")
listed("row-numbers", "{i}: {u} {v} {w}", LOWER, "   from to cost\n")

FULL = [(1, 2, 12), (1, 3, 7.5), (1, 4, 30), (2, 3, 9), (2, 4, 21), (3, 4, 16)]
TOWNS = named(["Ayr", "Bath", "Cork", "Deal"], FULL)
case("short-triangle", "      Ayr Bath Cork\nBath 12.0\nCork  7.5  9.0\nDeal 30.0 21.0 16.0\n", TOWNS)
case("short-triangle", ";1;2;3\n2;12;;\n3;7,5;9;\n4;30;21;16\n", FULL)
case("short-triangle", "km\tBath\tCork\tDeal\nAyr\t12\t7.5\t30\nBath\t-\t9\t21\nCork\t-\t-\t16\n", TOWNS)
case("short-triangle", "Ayr\n12 Bath\n7.5 9 Cork\n30 21 16 Deal\n", TOWNS)
case("short-triangle", "     Bath Cork Deal\nAyr    12  7.5   30\nBath         9   21\nCork             16\n", TOWNS)
case("short-triangle", "Ayr\nBath 12\nCork 7.5 9\nDeal 30 21 16\n", TOWNS)

case("size-line", "4\n0 3 1 0\n3 0 2 4\n1 2 0 2\n0 4 2 0\n", SMALL)
case("size-line", "4,4\n0,5,0,0\n4,0,3,0\n8,0,0,2\n6,0,0,0\n", ROUND, True)
case("size-line", "3 3\n0 1.5 3\n1.5 0 2\n3 2 0\n", [(1, 2, 1.5), (2, 3, 2), (1, 3, 3)])
case("size-line", "4 x 4\n\n0 1 1 0\n1 0 1 1\n1 1 0 1\n0 1 1 0\n", SQUARE)
case("size-line", "n = 4\n0 3 1 0\n3 0 2 4\n1 2 0 2\n0 4 2 0\n", SMALL)
case("size-line", "3\nX 0 1 3\nY 1 0 2\nZ 3 2 0\n", TRIANGLE)

listed("time-cost", "{u},{v},{w}", SPACED, "Origin,Destination,Travel time (min)\n")
listed("time-cost", "{u};{v};{c}", HALVES, "src;dst;latency_ms\n")
listed("time-cost", "{u},{v},bus,{w}", CITIES, "from,to,mode,duration\n")
listed("time-cost", "{u}\t{v}\t{w}", ONE, "tail\thead\tcapacity\n")
listed("time-cost", "{w} min,{u},{v}", LOWER, "Time,From,To\n")

listed("total-cost", "{u},{v},3,{w}", SPACED, "From,To,Unit cost,Total cost\n")
listed("total-cost", "{u};{v};{i};4;{c}", CITIES, "source;target;km;cost/km;cost\n")
listed("total-cost", "{u},{v},{i},2,{w}", ONE, "u,v,Length (m),Price per m,Total (€)\n")
listed("total-cost", "{u},{v},1,{i},{w}", LOWER, "from,to,fixedCost,variableCost,totalCost\n")

listed("wrapped-cost", "{u} -> {v} [{w}]", ARCS, directed=True)
listed("wrapped-cost", "{u} – {v} ({w} miles)", SPACED)
listed("wrapped-cost", "{u} {v} ({w})", ONE)
listed("wrapped-cost", "{u}-{v} (cost: {w})", UPPER)
listed("wrapped-cost", "{u} -- {v} [weight={w}]", VS)
listed("wrapped-cost", "{u},{v},({w})", CITIES)
listed("wrapped-cost", "{u} --({w})-- {v}", LOWER)
listed("wrapped-cost", "{u} -->|{w}| {v}", ARCS, directed=True)

WRONG = "wrong-end-columns"
listed(WRONG, "2024-03-0{i},2024-04-0{i},{u},{v},{w}", SPACED, "start_date,end_date,origin,destination,fare\n")
listed(WRONG, "{i}:00,{u},{i}:45,{v},{w}", CITIES, "From time,From stop,To time,To stop,km\n")
listed(WRONG, "500{i},600{i},{u},{v},{w}", VS, "source_port,target_port,source_host,target_host,cost\n")
listed(WRONG, "0{i}:10,0{i}:50,{u},{v},{w}", ONE, "Start,End,From,To,Cost\n")

PATH = [("A", "B", 1), ("B", "C", 1), ("C", "D", 1)]
case("chain", "A -> B -> C -> D\n", PATH, True)
case("chain", "A - B - C - D - A\nA - C\n", [*PATH, ("D", "A", 1), ("A", "C", 1)])
case("chain", "1-2-3-4\n1-3\n2-4\n", SQUARE)
case("chain", "1 -> 2 -> 3\n2 -> 1 -> 3 -> 4\n3 -> 1 -> 2 -> 4\n4 -> 2 -> 3\n", SQUARE)
case("chain", "X -1-> Y -2-> Z\nX -3-> Z\n", TRIANGLE, True)

MIXED = named(["Bad Ems", "Ulm", "St. Pölten", "Le Mans"], HALVES)
TENS = named([10, 20, 30, 40], SMALL)
listed("wrapped-cost", "{u} -> {v} (w={w})", ARCS, directed=True)
listed("wrapped-cost", "{u}–{v} [{c}]", MIXED)
listed("wrapped-cost", "{u} - {v} (weight {w})", TENS)
listed("wrapped-cost", "{u}-{v}({w})", ONE, between=", ")
listed("wrapped-cost", "{u} - {v} <{w}>", UPPER)
listed("colon-cost", "Edge {i}: {u} - {v}, cost {w}", MIXED)
listed("colon-cost", "{u}/{v}: {w}", CITIES)
listed("colon-cost", "{u}:{v}:{w}", LOWER)
listed("colon-cost", "{u} and {v}: {w}", CITIES)
listed("colon-cost", '"{u}" -> "{v}": {w}', SPACED, directed=True)
listed("dashed-ends", "{u}-{v} = {w}", MIXED, "Road lengths (km)\n\n")
listed("dashed-ends", "{u}-{v}\t{w}", TENS, "edge\tcost\n")
listed("dashed-ends", "{u}-{v}={w}", LOWER, between=" ")
listed("dashed-ends", "{u} ↔ {v} = €{w}", MIXED)
listed("dashed-ends", "{u}>{v} {w}", ARCS, directed=True)
listed("bracketed-ends", "({u},{v},{w})", ONE, between=" ")
listed("bracketed-ends", "({u} {v}) {w}", TENS)
listed("bracketed-ends", "({u}, {v}), {w}", MIXED)
listed("bracketed-ends", "{w} ({u},{v})", LOWER)
listed("bracketed-ends", "({u},{v}) {w}", ZERO, "6 9\n")
listed("bracketed-ends", "({u},{v})\t{w}", UPPER, "Edge\tWeight\n")
listed("bracketed-ends", "d[{u}][{v}] = {w};", ZERO)
listed("bracketed-ends", "({u},{v}) {w} 99", LOWER)
listed("letter-pair", "{u}{v} - {w}", UPPER)
listed("letter-pair", "w({u}{v}) = {w}", LOWER)
listed("letter-pair", "{u}{v} {w}", UPPER, between="   ")
listed("letter-pair", "{u}{v};{c}", UPPER, "Kante;Gewicht\n")
listed("line-end-mark", "{u}\t{v}\t{w};", MIXED)
listed("line-end-mark", "{u},{v},{w};", ONE, "from,to,cost;\n")
listed("line-end-mark", '"{u} {v} {w}",', LOWER)
listed("count-line", "{u} {v}", unit(ONE), "7 nodes, 9 edges\n", alone=(7,))
listed("count-line", "{u} {v}", unit(ONE), "6 9  # n m\n")
listed("count-line", "{u} {v}", unit(ONE), "9\n")
listed("count-line", "{u}\t{v}", unit(SPACED), "6\t9\n")
listed("declared-node", "{u} {v} {w}", SMALL, "Nodes: 5\nEdges: 5\n", alone=(5,))
listed("declared-node", "{u} {v} {w}", SMALL, "n = 5\nm = 5\n", alone=(5,))
listed("declared-node", "{u}-{v}: {w}", UPPER, "Nodes: P Q R S T\n", alone=("T",))
listed("end-marker", "{u},{v},{w}", CITIES, "from,to,km\n", "\nend,end,0\n")
listed("end-marker", "{u} {v} {w}", ONE, "6\n", "\n-1 -1 0\n")
listed("end-marker", "{u} {v} {w}", ONE, "6 9\n", "\n0 0 0\n")
listed("id-column", "{i};{u};{v};{c}", MIXED, "Strecke;Ort A;Ort B;km\n")
listed("id-column", "{i} {u} {v} {w}", ONE, "edge i j c\n")
listed("id-column", "M{w},{u},{v},{w}", SPACED, "Route,Between,And,Miles\n")
listed("time-cost", "{u},{v},{w}", TENS, "Station A,Station B,Minutes\n")
listed("time-cost", "{u},{v},2020,{w}", MIXED, "from,to,year,hours\n")
listed("total-cost", "{u},{v},{i},4,{w}", MIXED, "From,To,Miles,Cost per mile,Cost total\n")
listed("aligned-names", "{u:<12} {v:<12} {w:>5}", MIXED, "Cable lengths\n=============\n")
listed("aligned-names", "{u:<16}{v}", unit(SPACED))
listed("row-numbers", "{i}  {u:>10}  {v:>10}  {w:5.2f}", MIXED, f"   {0:>10}  {1:>10}      2\n", start=0)
listed("row-numbers", "{i}  {u}  {v}  {w}", LOWER, "   u  v  w\n", "\n\n[9 rows x 3 columns]\n", start=0)
listed("row-numbers", '[{i},] "{u}" "{v}" "{w}"', LOWER, "     [,1] [,2] [,3]\n")
listed("latex", "{u} & $\\to$ & {v} & {w} \\\\", ARCS, directed=True)
case("latex", lines("$v_{u}$ & $v_{{{v}}}$ & {w} \\\\", SMALL), named(["v_1", "v_2", "v_3", "v_4"], SMALL))
listed("latex", "{u}--{v} & {w} \\\\ % road", MIXED, "\\begin{tabular}{lr}\nRoad & km \\\\\n")
listed("markdown-rule", "| {u} → {v} | {w} |", ARCS, "| Arc | Cost |\n|:-|-:|\n", directed=True)
listed("markdown-rule", "| {i} | {u} | {v} | {w} |", MIXED, "| # | A | B | km |\n|-:|:-|:-|-:|\n")
listed(PY, "Edge({u}, {v}, {w}),", ZERO, "edges = [\n", "\n]")
listed(PY, "({u}, {v}, {w})", ZERO, "n = 7\nedges = [", "]", ", ", alone=(6,))
listed(PY, "('{u}', '{v}', {w})", MIXED, "EDGES: list[tuple[str, str, float]] = [", "]", ", ")
listed(PY, "graph['{u}']['{v}'] = {w}", LOWER)
case("code-matrix", "0, 3, 1, 0;\n3, 0, 2, 4;\n1, 2, 0, 2;\n0, 4, 2, 0;\n", SMALL)
case("code-matrix", "| 0 3 1 ∞ |\n| 3 0 2 4 |\n| 1 2 0 2 |\n| ∞ 4 2 0 |\n", SMALL)
case("neighbour-pairs", "X: Y=1; Z=3\nY: Z=2\n", TRIANGLE)
case("adjacency-list", "1 | 2 3\n2 | 1 3 4\n3 | 1 2 4\n4 | 2 3\n", SQUARE)
case("adjacency-list", "a - b, c\nb - a, c, d\nc - a, b, d\nd - b, c\n", named("abcd", SQUARE))
case("bracketed-points", "1. A (0, 0)\n2. B (3.0, 0)\n3. C (3, 4)", [("A", "B", 3), ("B", "C", 4), ("A", "C", 5)])
case("chain", "New York -> Reno -> El Paso\n", [("New York", "Reno", 1), ("Reno", "El Paso", 1)], True)
case("chain", "1 -> 2 -> 3 -> 4\n1 -> 3\n", [(1, 2, 1), (2, 3, 1), (3, 4, 1), (1, 3, 1)], True)
listed("wrapped-cost", "{u} and {v}: {w}", ZERO)
listed("wrapped-cost", "{u} --{w}-- {v}", SPACED)
listed("wrapped-cost", "{u} to {v} costs {w}", CITIES)
listed("wrapped-cost", "{u} - {v} ... {w}", MIXED)
listed("wrapped-cost", "{u} - {v} ({w} hours)", ONE)
listed("colon-cost", "{u}/{v}: {w}", SPACED)
listed("colon-cost", "Edge {u}-{v}: {w}", SPACED)
listed("colon-cost", "{u} - {v}: €{w}", ONE, "Cable costs (in thousands)\n")
listed("bracketed-ends", "{w} ({u},{v})", named([f"Room {i}" for i in range(1, 7)], ONE))
listed("title", "{u} {v}", unit(ONE), "Exercise 3\n")
listed("title", "{u} {v} {w}", ONE, "Cable costs\n")
listed("line-end-mark", "{u} {v} {w}", ONE, "param cost :=\n", ";")
listed("line-end-mark", "{u} {v} {w}", CITIES[:2] + CITIES[4:], "", ".", ",\n")
listed("end-marker", "{u} {v} {w}", CITIES, "", "\nEND OF INPUT")
listed("count-line", "{u} {v} {w}", ONE, "6 9  // vertices, edges\n")
listed("id-column", "{i},{u},{v}", unit(ONE), "Segment,From,To\n")
listed("id-column", "{i},{u},{v},{w}", ONE, "Cable,End A,End Z,Minutes\n")
listed("id-column", "{i},{u},{v},{w}", [(1, 2, 9), (1, 3, 4), (2, 4, 7), (3, 4, 8)], "#,Site,Other site,Price\n")
listed(WRONG, "IE,{u},IE,{v},{w}", SPACED, "Origin country,Origin city,Destination country,Destination city,Price\n")
listed(WRONG, "8:0{i},9:0{i},{u},{v},{w}", SPACED, "From,To,Station A,Station B,km\n")
listed(WRONG, "{w},{i}1,{u},{v},{w}", SPACED, "start_hour,end_hour,start_stop,end_stop,cost\n")
listed("declared-node", "{u} {v} {w}", CITIES, "5\nWien\nGraz\nLinz\nKöln\nBern\n5\n", alone=("Bern",))
listed("declared-node", "[{u},{v},{w}]", ZERO, "Input: n = 7, edges = [", "], k = 2", ",", alone=(6,))
listed("declared-node", "({u}, {v}, {w})", ZERO, "import heapq\nn = 7\nedges = [", "]", ", ", alone=(6,))
listed("row-numbers", "{i} {u:<7} {v:<7} {w:>5}", CITIES, "  from    to         km\n  <chr>   <chr>   <dbl>\n")
listed("row-numbers", "[{i},] {u} {v} {w}", ONE, "     [,1] [,2] [,3]\n")
listed("r-matrix", '"{i}",{u},{v},{w}', ONE, '"","X1","X2","X3"\n')
listed("pandas-unnamed", "{w},{u},{v},{w}", [*TRIANGLE, ("Z", "W", 8)], ",0,1,2\n")
listed("aligned-names", "{u:>7} {v:>7} {w}", named(["Ulm", "Bad Ems", "Le Mans", "Aue"], SMALL), "   from      to w\n")
listed("markdown-rule", " {u} | {v} | {w}", MIXED, " src | dst | cost\n-----+-----+-----\n", "\n(5 rows)")
listed("latex", "{u} -- {v} & {w} \\\\", UPPER)
listed(DOT, "{u} -- {v} [xlabel={w}]", LOWER, "graph {\nedge [weight=5]\n", "}")
listed("names-with-signs", "{u},{v},{w}", [("eth0", "r1:80", 1), ("eth0", "r2:80", 3), ("eth1", "r2:80", 1)])
case("row-numbers", "   0  1   2\n0  1  3  18\n1  2  3   3\n2  2  4  16", [(1, 3, 18), (2, 3, 3), (2, 4, 16)])
case("row-numbers", "   0  1  2\n2  X  Y  1\n0  Y  Z  2\n1  X  Z  3", TRIANGLE)
case("size-line", "3\nX\nY\nZ\n0 1 3\n1 0 2\n3 2 0", TRIANGLE)
case("neighbour-pairs", "1 2:3 3:1\n2 3:2 4:4\n3 4:2", SMALL)
case("adjacency-list", "4\n0: 1 2\n1: 0 2 3\n2: 0 1 3\n3: 1 2", named(range(4), SQUARE))
case("adjacency-list", "adj = [[1, 2], [0, 2, 3], [0, 1, 3], [1, 2]]", named(range(4), SQUARE))
case("adjacency-list", "4 5\n2 3\n1 3 4\n1 2 4\n2 3", SQUARE)
case("adjacency-list", "10 20 30\n20 30 40\n30 40\n40", unit(TENS))
case("bracketed-points", 'name,position\nP1,"(0, 0)"\nP2,"(3, 4)"', [("P1", "P2", 5)])
case("json-direction", '{"isDirected": true, "edges": [["A", "B", 4]]}', [("A", "B", 4)], True)
case(
    INLINE,
    '<graphml><graph><node id="0"/><node id="1"/><edge vertex1="0" vertex2="1" weight="4"/></graph></graphml>',
    [(0, 1, 4)],
)
listed("row-numbers", "{i}  {u:>6}  {v:>6}  {w:>11}", ONE, "   Town A  Town B  Road length\n", start=0)
listed("r-matrix", '"{i}",{u},{v},{w}', [(0, 1, 11), (0, 2, 19), (1, 2, 2)], '"","X1","X2","X3"\n')
