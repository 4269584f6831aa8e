import random
import re
from itertools import combinations

import networkx as nx
import pytest

from kconn.drawing.marks import Marks
from kconn.model.problem import make_problem
from kconn.slides.lessons.views import View
from kconn.teaching.slide import Slide


def connectivity(graph):
    """By trying every set of failures."""
    whole = nx.is_strongly_connected if graph.is_directed() else nx.is_connected
    for size in range(len(graph) - 1):
        if not all(whole(graph.subgraph(set(graph) - set(failed))) for failed in combinations(graph, size)):
            return size
    return len(graph) - 1


@pytest.mark.parametrize("seed", range(40))
def test_what_a_view_says_is_true(seed):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(2, 7), rng.choice([0.3, 0.6, 1]), seed, directed=seed % 3 == 0)
    nx.set_edge_attributes(graph, 1, "weight")
    problem = make_problem(graph, 1)
    nodes = tuple(rng.sample(range(problem.n), rng.randint(0, problem.n)))

    def shown(show, chosen):
        blank = Slide(problem, frozenset(problem.edges), Marks(), "", "")
        return View(blank, {"show": show}).slide({"nodes": chosen})

    s, t = rng.sample(range(problem.n), 2)
    without = nx.restricted_view(graph, [], [(s, t)])
    assert len(shown("paths", (s, t)).marks.paths) == graph.has_edge(s, t) + nx.node_connectivity(without, s, t)

    joined = graph.copy()
    joined.add_edges_from((u, v) for u in nodes for v in nodes if u != v)
    wishes = shown("wishes", nodes)
    assert len(wishes.marks.wished) == len(joined.edges) - len(graph.edges)
    assert int(re.search(r"(?:still|to) (\d+)", wishes.text)[1]) == connectivity(joined)

    cover = shown("cover", nodes)
    assert ("misses" in cover.text) == any(core.isdisjoint(nodes) for core in shown("cores", ()).marks.sets)
    assert all(shown(show, nodes).text for show in ("network", "failures", "set"))
