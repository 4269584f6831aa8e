import hashlib
import json
import random
import string
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kconn
from kconn.formats.read import read_bytes
from kconn.formats.saved import dumps, to_document
from kconn.graphs import links
from kconn.graphs.generators import generate
from kconn.teaching.exercises import make_exercise
from tests.samples import awkward_graph

RELEASED = json.loads((Path(__file__).parents[1] / "cases" / "released-links.json").read_text())


def fingerprint(query):
    name, value = query.split("=")
    if name == "exercise":
        topic, level, seed = value.split(".")
        graph = make_exercise(topic, int(level), int(seed)).graph
    else:
        graph = links.graph_from({name: value})
    content = [graph.is_directed(), list(graph.nodes(data="requirement")), sorted(graph.edges(data="weight"))]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


@pytest.mark.parametrize("query", RELEASED, ids=lambda query: query[:30])
def test_released_links_keep_their_graph(query):
    assert fingerprint(query) == RELEASED[query]


def test_a_small_graph_fits_in_a_link_and_a_large_one_does_not():
    graph = awkward_graph()
    assert dumps(links.graph_from(links.packed_source(graph))) == dumps(graph)
    assert links.packed_source(generate("random", 150)) == {}
    assert links.packed_source(generate("plane", 51))


@given(st.integers(0, 300))
def test_a_link_cut_short_is_called_damaged(length):
    with pytest.raises(kconn.InputError, match="damaged"):
        links.graph_from({"graph": links.packed_source(awkward_graph())["graph"][:length]})


@pytest.mark.parametrize(
    "query",
    [
        {"sample": "../app"},
        {"graph": "é"},
        *({"generate": r} for r in ("plane", "x.9.2.1", "plane.9999.2.1", "plane.9.0.1")),
    ],
)
def test_other_damage(query):
    with pytest.raises(kconn.InputError, match="damaged"):
        links.graph_from(query)


def point_set(n, header="name,x,y"):
    rng = random.Random(n)
    rows = [
        f"{''.join(rng.choices(string.ascii_lowercase, k=8))},{rng.uniform(0, 80):.4f},{rng.uniform(0, 80):.4f}"
        for _ in range(n)
    ]
    return read_bytes("\n".join([header, *rows]).encode(), "points.csv").graph


def random_costs(n, digits):
    rng, graph = random.Random(n), nx.complete_graph(map(str, range(n)))
    graph.add_weighted_edges_from((u, v, float(rng.randrange(10**digits))) for u, v in graph.edges)
    return graph


@pytest.mark.parametrize(
    "make",
    [
        lambda: point_set(150),
        lambda: point_set(150, "name,lat,lon"),
        lambda: random_costs(60, 3),
        lambda: random_costs(45, 6),
    ],
)
def test_what_the_guide_says_fits_a_link_does_and_opens_unchanged(make):
    graph = make()
    graph.edges[next(iter(graph.edges))]["weight"] = 7.5
    assert to_document(links.graph_from(links.packed_source(graph))) == to_document(graph)
