import copy
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import kconn
from tests import oracles


def test_the_public_names():
    assert {"solve", "read_graph", "connectivity_of", "tight_sets", "cores", "KconnError"} <= set(kconn.__all__)


def test_importing_kconn_loads_no_drawing_or_app_code():
    code = "import sys, kconn; print({'streamlit', 'plotly', 'matplotlib', 'pyvis'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_any_hashable_names_come_back_and_the_graph_is_untouched():
    names = [(1, 2), "a", 3.5, frozenset({1}), -1, "", b"x", object(), "r"]
    graph = nx.relabel_nodes(oracles.euclidean(9, 1), dict(enumerate(names)))
    before = [(u, v, dict(data)) for u, v, data in graph.edges(data=True)]
    result = kconn.solve(graph, 4, "k-approx")
    assert {node for edge in result.edges for node in edge} == set(names)
    nx.set_edge_attributes(result.graph, 0, "weight")
    assert list(graph.edges(data=True)) == before


@pytest.mark.parametrize("scale", [1e-9, 1 / 3, 1e12])
@pytest.mark.parametrize("name", ["k-approx", "metric", "fast-4", "exact"])
def test_the_unit_of_cost_does_not_matter(scale, name):
    graph = oracles.euclidean(12, 5)
    scaled = nx.Graph((u, v, {"weight": cost * scale}) for u, v, cost in graph.edges(data="weight"))
    assert kconn.solve(scaled, 4, name).cost == pytest.approx(kconn.solve(graph, 4, name).cost * scale, rel=1e-9)


@pytest.mark.parametrize("cost", [0, 1, Fraction(1, 2), Decimal("2.5"), np.float32(2), np.int64(3)])
@pytest.mark.parametrize("k", [1, 2, 4, 7])
@pytest.mark.parametrize("name", ["k-approx", "levels", "small-k", "metric", "union", "exact"])
def test_k_plus_one_nodes_need_every_edge(cost, k, name):
    graph = nx.complete_graph(k + 1)
    nx.set_edge_attributes(graph, cost, "weight")
    result = kconn.solve(graph, k, name, polish=True)
    assert (len(result.edges), result.cost) == (len(graph.edges), float(cost) * len(graph.edges))


def test_the_same_input_gives_the_same_steps():
    graph = oracles.euclidean(20, 3, clusters=2)
    for options in ({}, {"roots": "random", "seed": 4}, {"polish": True}):
        first, second = (kconn.solve(copy.deepcopy(graph), 5, "k-approx", **options) for _ in range(2))
        assert first == second


def test_another_attribute_can_be_the_cost_and_parallel_edges_keep_the_cheapest():
    graph = nx.MultiGraph([(0, 1, {"km": 5}), (0, 1, {"km": 2}), (1, 2, {"km": 1}), (2, 2, {"km": 0})])
    result = kconn.solve(graph, 1, weight="km")
    assert (result.cost, result.graph[0][1]) == (3, {"km": 2})


def test_a_base_that_suffices_costs_nothing():
    result = kconn.solve(oracles.euclidean(6, 0), 2, base=nx.cycle_graph(6))
    assert (result.cost, result.optimal, len(result.edges), result.algorithm) == (0, True, 6, "levels")


@pytest.mark.parametrize("cost", [-1, float("nan"), float("inf"), "3", True, 10**400, Decimal("NaN"), 1j, None])
def test_a_bad_cost_names_its_edge(cost):
    graph = nx.Graph([("a", "b", {"weight": 1}), ("b", "c", {"weight": cost})])
    with pytest.raises(kconn.InputError, match="'b'–'c'"):
        kconn.solve(graph, 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        *(({"k": k}, "k must be a whole number") for k in (0, -2, 2.5, "3", True)),
        ({}, "k is missing"),
        ({"k": 2, "algorithm": "best"}, "no algorithm 'best'"),
        ({"k": 2, "algorithm": "fast-4"}, "needs k = 4"),
        ({"k": 2, "algorithm": "directed"}, "needs a directed graph"),
        ({"k": 2, "algorithm": "outconnected"}, "needs a root"),
        ({"k": 2, "algorithm": "levels", "root": 0}, "takes no root"),
        ({"k": 2, "root": "x"}, "'x', which is not a node"),
        ({"k": 2, "base": [(0, 99)]}, "99, which is not a node"),
        ({"k": 2, "base": [0, 1]}, "not a pair"),
        ({"k": 2, "weight": "km"}, "has no 'km'"),
        ({"k": 2, "roots": "some"}, "'all' or 'random'"),
        ({"k": 2, "time_limit": -1}, "time_limit"),
        ({"k": 2, "requirements": {0: 3}}, "Leave k out"),
        ({"requirements": {0: 0}}, "Every requirement is 0"),
        ({"requirements": {0: 1.5}}, "requirement of 0"),
    ],
)
def test_a_bad_argument_names_its_cause(arguments, cause):
    with pytest.raises(kconn.InputError, match=cause):
        kconn.solve(oracles.euclidean(6, 0), **arguments)


def test_the_metric_premise_is_checked():
    graph = nx.Graph([("a", "b", {"weight": 1}), ("b", "c", {"weight": 1})])
    with pytest.raises(kconn.NotApplicableError, match="a–c is missing"):
        kconn.solve(graph, 1, "metric")
    graph.add_edge("a", "c", weight=3)
    with pytest.raises(kconn.NotApplicableError, match="a–c costs 3 and the detour through b costs 2"):
        kconn.solve(graph, 1, "metric")


@pytest.mark.parametrize("arguments", [{"k": 2}, {"k": 2, "root": 0}, {"requirements": {4: 2}}])
def test_an_infeasible_input_gets_its_separator(arguments):
    bowtie = nx.Graph([(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (2, 4)])
    with pytest.raises(kconn.InfeasibleError, match="without 2") as caught:
        kconn.solve(bowtie, **arguments)
    assert (caught.value.connectivity, caught.value.separator) == (1, {2})


@pytest.mark.parametrize("n", [0, 1, 3])
@pytest.mark.parametrize("k", [3, 10**12])
def test_too_few_nodes(n, k):
    with pytest.raises(kconn.InfeasibleError, match=f"needs (at least )?{k + 1}"):
        kconn.solve(nx.complete_graph(n), k)


def test_exact_out_of_time_is_feasible_and_not_called_optimal():
    result = kconn.solve(oracles.euclidean(40, 2), 3, "exact", time_limit=0)
    assert oracles.meets(result.graph, 3)
    assert not result.optimal and result.gap > 0
    assert result.guarantee == pytest.approx(result.cost / result.lower_bound)


def test_costs_under_another_name_are_not_taken_for_none():
    graph = nx.complete_graph(4)
    nx.set_edge_attributes(graph, 7, "cost")
    with pytest.raises(kconn.InputError, match="weight='cost'"):
        kconn.solve(graph, 2)
    assert [kconn.solve(graph, 2, "exact", weight=weight).cost for weight in ("cost", None)] == [28, 4]


def test_the_result_marks_its_base_and_drops_the_inputs_settings():
    graph = nx.MultiGraph([(0, 1, {"weight": None}), (0, 1, {"weight": 3}), (1, 2, {"weight": 5})], k=9, name="x")
    chosen = kconn.solve(graph, 2, base=np.array([[0, 1], [0, 2]])).graph
    assert dict(chosen[0]) == {1: {"weight": 3, "built": True}, 2: {"weight": 0, "built": True}}
    assert (chosen[1][2], chosen.graph) == ({"weight": 5}, {"name": "x"})


def test_an_arc_of_the_base_needs_an_order():
    with pytest.raises(kconn.InputError, match="no order"):
        kconn.solve(nx.complete_graph("ab", nx.DiGraph), 1, base=[{"a", "b"}])


def test_nodes_that_cannot_be_compared():
    graph = nx.complete_graph([7, (1, 2), "c"])
    graph = nx.relabel_nodes(graph, {7: np.int64(7)})
    assert (kconn.connectivity_of(graph), kconn.solve(graph, 2, time_limit=10**400).cost) == (2, 3)
