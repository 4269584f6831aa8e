"""The same small graph in every format."""

COSTS = {"Kraków-New York": 1.5, "New York-Zürich": 1200, "Kraków-Zürich": 3.25}

TABLES = {
    "edges": [
        ["source", "target", "cost"],
        ["Kraków", "New York", 1.5],
        ["New York", "Zürich", 1200],
        ["Zürich", "Kraków", 3.25],
    ],
    "matrix": [
        ["", "Kraków", "New York", "Zürich"],
        ["Kraków", 0, 1.5, 3.25],
        ["New York", 1.5, 0, 1200],
        ["Zürich", 3.25, 1200, 0],
    ],
    "coordinates": [["name", "x", "y"], ["Kraków", 0, 1.5], ["New York", -3.25, 1200], ["Zürich", 4, 2]],
    "latlon": [
        ["city", "latitude", "longitude"],
        ["Kraków", 50.06, 19.94],
        ["New York", 40.71, -74.01],
        ["Zürich", 47.37, 8.54],
    ],
}

TEXTS = {
    "csv": 'Kraków "New York" 1.5\n"New York" Zürich 1200\nZürich Kraków 3.25\n',
    "json": """{"directed": false,
"nodes": [{"id": 0, "name": "Kraków"}, {"id": 1, "name": "New York"}, {"id": 2, "name": "Zürich"}],
"links": [{"source": 0, "target": 1, "dist": 1.5, "load": {"up": 3}},
  {"source": 1, "target": 2, "dist": 1200}, {"source": 2, "target": 0, "dist": 3.25}]}
""",
    "graphml": """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="edge" attr.name="weight" attr.type="double"><default>1200</default></key>
<graph edgedefault="undirected">
<node id="Kraków"/><node id="New York"/><node id="Zürich"/>
<edge source="Kraków" target="New York"><data key="d0">1.5</data></edge>
<edge source="New York" target="Zürich"/>
<edge source="Zürich" target="Kraków"><data key="d0">3.25</data></edge>
</graph></graphml>
""",
    "gexf": """<gexf xmlns="http://www.gexf.net/1.3" xmlns:viz="http://www.gexf.net/1.3/viz">
<graph defaultedgetype="undirected"><nodes>
<node id="0" label="Kraków"><viz:position x="1" y="2"/></node>
<node id="1" label="New York"/><node id="2" label="Zürich"/>
</nodes><edges>
<edge source="0" target="1" weight="1.5"/><edge source="1" target="2" weight="1200"/>
<edge source="2" target="0" weight="3.25"/>
</edges></graph></gexf>
""",
    "gml": """Creator "someone"
graph [
  # three cities
  node [ id 0 label "Krak&#243;w" graphics [ x 1 y 2 ] ]
  node [ id 1 label "New York" ]
  node [ id 2 label "Zürich" ]
  edge [ source 0 target 1 value 1.5 ]
  edge [ source 1 target 2 value 1.2E3 ]
  edge [ source 2 target 0 value 3.25 ]
]
""",
    "dot": """/* three cities */ strict graph G {
  size="5,5"; edge [fontsize=11]
  k [label="Kraków", pos="1,2!"];
  k -- "New York" [label="1.5"]
  "New York":e -- Zürich [label=1200]; // far
  subgraph s { Zürich -- k [label=<<b>3.25</b>>] }
}
""",
    "pajek": """% three cities
*Vertices 3
1 "Kraków" 0.1 0.2 0.5
2 "New York"
3 Zürich
*Arcs
*Edges
1 2 1.5
2 3 1200 c Blue
3 1 3.25
""",
}

TSPLIB = """NAME : three
TYPE : TSP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 4
3 2.5 0
EOF
"""


def table_text(rows, separator=",", decimal="."):
    return "".join(separator.join(str(cell).replace(".", decimal) for cell in row) + "\n" for row in rows)


# The path 1 - 2 - 3, at the costs 4 and 2.5.
SNDLIB = """?SNDlib native format; type: network; version: 1.0
NODES (
  1 ( 6.5 50.5 )
  2 ( 7.5 51.0 )
  3 ( 8.0 49.5 )
)
LINKS (
  L1 ( 1 2 ) 0 0 0 0 ( 40 4 160 9 )
  L2 ( 2 3 ) 0 0 0 0 ( 40 2.5 )
)
DEMANDS (
  D1 ( 1 3 ) 1 5 UNLIMITED
)
"""
SNDLIB_XML = """<network><networkStructure><nodes coordinatesType="geographical">
<node id="1"><coordinates><x>6.5</x><y>50.5</y></coordinates></node><node id="2"/><node id="3"/></nodes><links>
<link><source>1</source><target>2</target><setupCost>0</setupCost>
<additionalModules><addModule><capacity>40</capacity><cost>4</cost></addModule></additionalModules></link>
<link><source>2</source><target>3</target>
<additionalModules><addModule><capacity>40</capacity><cost>2.5</cost></addModule></additionalModules></link>
</links></networkStructure><demands><demand><source>1</source><target>3</target></demand></demands></network>
"""
STEINLIB = "33D32945 STP\nSECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 2.5\nEND\nSECTION Terminals\nT 1\nEND\nEOF\n"
DIMACS = "c a path\np edge 3 2\ne 1 2 4\ne 2 3 2.5\n"
MATRIX_MARKET = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 4\n3 2 2.5\n"
