"""Ways to write a graph down. Each takes its edges as (u, v, cost) and its nodes, and returns text."""

import json

import networkx as nx
import pandas as pd


def each(pattern, head="", foot="", between="\n"):
    return lambda edges, nodes: head + between.join(pattern.format(*e, i=i) for i, e in enumerate(edges, 1)) + foot


def around(edges, node, both=True):
    pairs = [(v, cost) for u, v, cost in edges if u == node]
    return pairs + [(u, cost) for u, v, cost in edges if v == node and both]


def lists(head, item, between, tail="", both=True):
    return lambda edges, nodes: "\n".join(
        head.format(node) + between.join(item.format(*pair) for pair in around(edges, node, both)) + tail
        for node in nodes
    )


def grid(edges, nodes, gap=0):
    return [[dict(around(edges, u)).get(v, 0 if u == v else gap) for v in nodes] for u in nodes]


def rows(row, between, head="", foot="", gap=0, lines="\n"):
    return lambda edges, nodes: (
        head.replace("#", str(len(nodes)))
        + lines.join(row.format(between.join(map(str, cells))) for cells in grid(edges, nodes, gap))
        + foot
    )


def counted(pattern, head, foot=""):
    return lambda edges, nodes: each(pattern, head.format(n=len(nodes), m=len(edges)), foot)(edges, nodes)


def frame(edges, named=True):
    return pd.DataFrame(edges, columns=["from", "to", "weight"] if named else None)


def graph_of(edges):
    graph = nx.Graph()
    graph.add_weighted_edges_from(edges)
    return graph


def r_matrix(edges, nodes, header):
    body = [",".join([f'"{node}"', *map(str, cells)]) for node, cells in zip(nodes, grid(edges, nodes), strict=True)]
    return "\n".join([",".join(f'"{name}"' for name in ["", *header]), *body])


def triangle(edges, nodes, upper, sign):
    cells = grid(edges, nodes, "-")
    if upper:
        body = [[nodes[i], *[""] * i, *cells[i][i + 1 :]] for i in range(len(nodes) - 1)]
    else:
        body = [[nodes[i], *cells[i][:i]] for i in range(1, len(nodes))]
    return "\n".join(sign.join(map(str, row)) for row in [["", *(nodes[1:] if upper else nodes[:-1])], *body])


def latex_matrix(edges, nodes):
    body = [[f"${u}$", *cells] for u, cells in zip(nodes, grid(edges, nodes, r"$\infty$"), strict=True)]
    lines = [" & ".join(map(str, row)) + r" \\ \hline" for row in [["", *nodes], *body]]
    return "\n".join([r"\begin{table}[h]", r"\centering", r"\begin{tabular}{c|cc}", *lines, r"\end{tabular}"])


def cytoscape(edges, nodes):
    links = [{"data": {"source": u, "target": v, "cost": cost}} for u, v, cost in edges]
    return json.dumps({"elements": [{"data": {"id": node}} for node in nodes] + links})


ANY_NAMES = {
    **{
        pattern: each(pattern)
        for pattern in (
            *("{}-{} {}", "{}-{}: {}", "{}-{} = {}", "{}-{}={}", "{}-{}:{}", "{}-{},{}", "{}-{} ({})", "{}–{} {}"),
            *("{} - {} {}", "{} - {} ({})", "{} - {} [{}]", "{} - {}: {} km", "{} -- {} : {}", "{} - {} - {}"),
            *("{} <-> {} = {}", "{}↔{} {}", "{} — {}, {}", "{} - {} (cost {})", "{} -- {} [weight={}];"),
            *("({},{}) {}", "({}, {}): {}", "{{{}, {}}} = {}", "[{}, {}] {}", "({}, {}, {})", "({},{},{}),"),
            *("[{}, {}, {}],", "{{{}, {}, {}}},", "({}; {}) {}", "w({},{}) = {}", "c({}, {})={}", "(({}, {}), {})"),
            *("{},{},{};", "{}, {}, {},", "{},{}: {}", "{},{},({})", "{0} --{2}-- {1}", "{} to {}: {}"),
            *("- {} - {}: {}", "{i}. {} - {} {}", "{i}) {}-{} {}", "{!r}, {!r}, {}", "{} - {}: {}  # checked"),
            *("G.add_edge({!r}, {!r}, weight={})", 'g.addEdge("{}", "{}", {});', "{},{},{{'weight': {}}}"),
            *("{};{};{{'weight': {}, 'kind': 'road'}}", "{:<16}{:<16}{}", "R{i},{},{},{}", "From {} to {} cost {}"),
        )
    },
    "one line": each("{}-{}: {}", between=", "),
    "one line of triples": each("({}, {}, {})", between=", "),
    "semicolons": each("{} - {} {}", between="; "),
    "title": each("{} - {} ({})", "Our roads, as planned\n\n# in km\n", "\n\n"),
    "edge header": each("{}-{},{}", "Edge,Cost\n"),
    "set": each("({}, {}, {})", "E = {", "}", ", "),
    "python": each("    ({!r}, {!r}, {}),", "import networkx as nx\nedges = [\n", "\n]\nprint(edges)"),
    "python line": lambda edges, nodes: repr(edges),
    "python lists": lambda edges, nodes: repr([list(edge) for edge in edges]),
    "python call": lambda edges, nodes: f"G = nx.Graph()\nG.add_weighted_edges_from({edges!r})",
    "python data": lambda edges, nodes: repr(list(graph_of(edges).edges(data=True))),
    "python pairs": lambda edges, nodes: f"cost = { ({(u, v): cost for u, v, cost in edges})!r}",
    "python dicts": lambda edges, nodes: f"graph = { ({u: dict(around(edges, u)) for u in nodes})!r}",
    "python tuples": lambda edges, nodes: repr({u: around(edges, u) for u in nodes}),
    "json dicts": lambda edges, nodes: json.dumps({u: dict(around(edges, u)) for u in nodes}, indent=2),
    "javascript": each("  {{from: {!r}, to: {!r}, cost: {}}},", "const edges = [\n", "\n];"),
    "java": each('  new Edge("{}", "{}", {}),', "Edge[] edges = {\n", "\n};"),
    "latex": each(r"{} & {} & ${}$ \\", "\\begin{tabular}{|l|l|r|}\n\\toprule\n\\textbf{From} & To & Cost \\\\\n"),
    "latex rows": each(r"{} & {} & {} \\ \hline"),
    "latex matrix": latex_matrix,
    "markdown": each("| **{}** | {} | {} |", "| From | To | Cost |\n|-|:-|-:|\n"),
    "markdown without edges": each("{} | {} | {}", "a | b | km\n- | - | -\n"),
    "time": each("{},{},{}", "from,to,Travel time (min)\n"),
    "total": each("{},{},2,{i},{}", "a,b,price per km,km,Total price\n"),
    "ids": each("L{i},{},{},{}", "Line,Here,There,Length\n"),
    "numbered": each("{i},{},{},{}", "Segment,Stop A,Stop B,Length\n"),
    "times": each("2024-05-{i:02},2024-06-{i:02},{},{},{}", "start_date,end_date,start_place,end_place,km\n"),
    "r table": each('"{i}" "{}" "{}" {}', '"from" "to" "weight"\n'),
    "r csv": each('"{i}","{}","{}",{}', '"","V1","V2","V3"\n'),
    "r matrix": lambda edges, nodes: r_matrix(edges, nodes, [f"V{i + 1}" for i in range(len(nodes))]),
    "r names": lambda e, nodes: r_matrix(
        e, nodes, [f"X{n}" if str(n).isdigit() else n.replace(" ", ".") for n in nodes]
    ),
    "pandas": lambda edges, nodes: frame(edges, False).to_csv(),
    "pandas named": lambda edges, nodes: frame(edges).to_csv(),
    "pandas printed": lambda edges, nodes: frame(edges).to_string(),
    "pandas printed without names": lambda edges, nodes: frame(edges, False).to_string(),
    "upper triangle": lambda edges, nodes: triangle(edges, nodes, True, ","),
    "lower triangle": lambda edges, nodes: triangle(edges, nodes, False, "\t"),
    "neighbours (cost)": lists("{}: ", "{} ({})", ", "),
    "neighbours(cost)": lists("{} -> ", "{}({})", " "),
    "neighbours cost,": lists("{}: ", "{} {}", ", ", both=False),
    "neighbours=cost": lists("{}: ", "{}={}", "; "),
    "(neighbours, cost)": lists("{}: [", "({}, {})", ", ", "]"),
    "cytoscape": cytoscape,
}
ONE_WORD = {
    **{p: each(p) for p in ("{} {} {};", "{} {} {},", "{} {}: {}", "{} {} ({})", "({} {} {})", "{} {} = {}")},
    **{p: each(p) for p in ("{} {} weight={}", "{},{} {}", "{} {},{}", "{}-{}-{}", "edge {} {} {}")},
    "matlab edges": each("{} {} {}", "E = [", "];", "; "),
    "pairs": lists("{} ", "{} {}", " "),
    "upper triangle in spaces": lambda edges, nodes: triangle(edges, nodes, True, " "),
}
LETTERS = {
    **{p: each(p) for p in ("{}{} {}", "{}{} = {}", "{}{}: {}", "{}{},{}", "{}{}({})", "{0} {2} {1}", "{2} {0} {1}")},
    "letters in a line": each("{}{}={}", between=", "),
    "letters under a header": each("{}{}\t{}", "Edge\tWeight\n"),
    "pairs once": lists("{} ", "{} {}", " ", both=False),
    "pairs with commas": lists("{},", "{},{}", ","),
}
FROM_ONE = {
    "counts": counted("{} {} {}", "{n} {m}\n"),
    "counts on two lines": counted("{} {} {}", "{n}\n{m}\n"),
    "edge count": counted("{} {} {}", "{m}\n"),
    "end marker": counted("{} {} {}", "{n}\n", "\n-1 -1 -1"),
    "end word": counted("{},{},{}", "{n},{m}\n", "\nEND"),
    "size": rows("{}", " ", "# #\n"),
    "c": rows("  {{{}}},", ", ", "int graph[#][#] = {\n", "\n};"),
    "c rows": rows("{{{}}},", ",", gap="INF"),
    "python matrix": rows("[{}]", ", ", "[", "]", "float('inf')", ", "),
    "json matrix": rows("[{}]", ",", "[", "]", "null", ",\n"),
    "numpy": rows("[{}]", ", ", "A = np.array([", "], dtype=float)", "np.inf", ",\n"),
    "numpy printed": rows("[{}]", "  ", "[", "]", lines="\n "),
    "matlab": rows("{}", " ", "A = [", "];", lines="; "),
    "matlab rows": rows("{};", " "),
    "bmatrix": rows(r"{} \\", " & ", "\\begin{bmatrix}\n", "\n\\end{bmatrix}"),
    "dimacs": counted("e {} {} {}", "c a graph\np edge {n} {m}\n"),
    "steinlib": counted("E {} {} {}", "33D32945 STP File\nSECTION Graph\nNodes {n}\nEdges {m}\n", "\nEND\nEOF"),
    "matrix market": counted("{} {} {}", "%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}\n"),
}
WITHOUT_COSTS = {
    **{p: each(p) for p in ("{}-{}", "{} - {}", "({}, {})", "{{{},{}}},", "{} -- {};", "e{i} = ({}, {})")},
    "pairs in a line": each("{}-{}", between=", "),
    "set of pairs": lambda e, nodes: each("{{{}, {}}}", f"V = {{{', '.join(map(str, nodes))}}}\nE = {{", "}", ", ")(
        e, nodes
    ),
    "list": lists("{}: ", "{}", ", "),
    "list once": lists("{}: ", "{}", ", ", both=False),
    "list in brackets": lists("{} -> [", "{}", ", ", "]"),
    "list in braces": lists("{} = {{", "{}", ", ", "}"),
    "dict of lists": lambda edges, nodes: repr({u: [v for v, _ in around(edges, u)] for u in nodes}),
}
ONE_WORD_WITHOUT_COSTS = {
    "list in spaces": lists("{}: ", "{}", " "),
    "adjlist": lambda edges, nodes: "\n".join(nx.generate_adjlist(graph_of(edges))),
}
ONE_WAY = {
    p: each(p)
    for p in ("{} -> {} {}", "{}->{}: {}", "{} → {} ({})", "{1} <- {0} = {2}", "{0} -{2}-> {1}", "{} => {}, {}")
}
