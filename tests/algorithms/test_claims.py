"""The inner claims of the proofs. The outer ratios are too loose to show a fault."""

import json
import random
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kconn
from kconn.algorithms.catalogue import ALGORITHMS
from kconn.model.problem import make_problem
from tests import oracles

seeds, clusters = st.integers(0, 10**6), st.integers(0, 3)
some = settings(max_examples=40)


def steps(result, kind):
    return [step for step in result.steps if step.kind == kind]


def graph_at(step, n, extra=()):
    graph = nx.empty_graph(n)
    graph.add_edges_from([*step.edges, *extra])
    return graph


@some
@given(st.integers(4, 8), seeds, clusters)
def test_the_forest_is_a_minimal_forest_of_at_most_k_minus_2_edges(k, seed, groups):
    result = kconn.solve(oracles.euclidean(14, seed, groups), k, "k-approx")
    (rooted,) = steps(result, "underlying")
    assert graph_at(rooted, 14).degree(rooted.event.best.root) == k
    assert bool(steps(result, "forest")) != oracles.meets(graph_at(rooted, 14), k)
    for step in steps(result, "forest"):
        forest = step.event.edges
        assert len(forest) <= k - 2 and nx.is_forest(nx.Graph(forest))
        assert oracles.meets(graph_at(step, 14, forest), k)
        assert not any(oracles.meets(graph_at(step, 14, set(forest) - {edge}), k) for edge in forest)


@some
@given(st.integers(4, 7), seeds, clusters)
def test_levels_counts_small_cores_and_prices_paths_as_proven(k, seed, groups):
    graph = oracles.euclidean(11, seed, groups)
    result, optimum = kconn.solve(graph, k, "levels"), kconn.solve(graph, k, "exact").cost
    for step in steps(result, "small-cores"):
        l = step.event.l
        small = {core for core in oracles.cores(graph_at(step, 11), l) if len(core) <= (11 - l) // 2}
        assert set(step.event.small) == small
        assert len([s for s in steps(result, "wish") if s.event.need == l + 1]) <= len(small) <= k // (k - l + 1)
    assert all(
        graph.edge_subgraph(s.event.fresh).size("weight") <= optimum / (k - s.event.need + 1)
        for s in steps(result, "paths")
    )
    assert oracles.meets(result.graph, k)


@some
@given(st.integers(1, 7), seeds, clusters)
def test_small_k_needs_few_pairs(k, seed, groups):
    result = kconn.solve(oracles.euclidean(16, seed, groups), k, "small-k")
    assert len(steps(result, "wish")) <= [0, 0, 0, 0, 1, 1, 2, 2][k]
    assert oracles.meets(result.graph, k)


@some
@given(seeds, clusters)
def test_fast_4_finds_four_linked_nodes(seed, groups):
    result = kconn.solve(oracles.euclidean(16, seed, groups), 4, "fast-4")
    (step,) = steps(result, "four")
    graph, four = graph_at(step, 16), step.event.four
    assert len(four) == 4 and min(degree for _, degree in graph.degree) >= 4
    assert all(oracles.local_node_connectivity(graph, u, v) >= 4 for u in four for v in four if u < v)
    assert oracles.meets(result.graph, 4)


@some
@given(st.integers(1, 5), seeds, clusters)
def test_the_metric_forest_is_cheap(k, seed, groups):
    graph = oracles.euclidean(10, seed, groups)
    forest = kconn.solve(graph, k, "metric").steps[-1].budget[1].spent
    assert forest <= (k - 1) / 10 * kconn.solve(graph, k, "exact").cost


@some
@given(st.integers(1, 4), seeds)
def test_the_directed_forest_is_cheap_and_has_no_alternating_cycle(k, seed):
    graph = oracles.asymmetric_metric(7, seed)
    result = kconn.solve(graph, k, "directed-metric")
    assert result.steps[-1].budget[1].spent <= k / 7 * kconn.solve(graph, k, "exact").cost
    for step in steps(result, "forest"):
        assert nx.is_forest(nx.Graph((f"{u} out", f"{v} in") for u, v in step.event.edges))
    assert oracles.survives(result.graph, k)


def test_the_stars_of_section_4_2_are_swapped():
    case = json.loads((Path(__file__).parents[1] / "cases" / "directed-metric-stars.json").read_text())
    rows = enumerate(case["matrix"])
    graph = nx.DiGraph((u, v, {"weight": c}) for u, row in rows for v, c in enumerate(row) if u != v)
    forest = kconn.solve(graph, case["k"], "directed-metric").steps[-1].budget[1].spent
    assert forest == case["F_cost_stars_swapped"] < case["bound_on_F"] < case["F_cost_as_printed"]


@settings(max_examples=80)
@given(st.integers(1, 7), seeds, clusters)
def test_multiroot_adds_few_edges_and_splitting_off_never_costs(k, seed, groups):
    rng = random.Random(seed)
    needs = {node: rng.randint(0, k) for node in range(18)} | {rng.randrange(18): k}
    result = kconn.solve(oracles.euclidean(18, seed, groups), algorithm="multiroot", requirements=needs)
    added = [edge for step in steps(result, "shift") + steps(result, "pairs-bought") for edge in step.event.fresh]
    assert len(added) <= (k - 1) // 2
    assert steps(result, "splitting-done")[0].cost <= steps(result, "underlying")[0].cost
    assert oracles.meets(result.graph, k)


def test_a_base_does_not_enlarge_the_cover():
    graph = nx.Graph((u, v, {"weight": v - u}) for u, v in combinations(range(11), 2))
    base = [(0, v) for v in range(1, 11)] + [e for i in (1, 3, 5, 7) for e in combinations(range(i, i + 4), 2)]
    assert all(
        len(step.event.around - {step.event.spared}) == 3
        for step in steps(kconn.solve(graph, 4, "k-approx", base=base), "cover")
    )


@some
@given(st.integers(4, 7), seeds, st.sampled_from(["k-approx", "small-k", "levels"]))
def test_a_hub_in_the_base_changes_no_claim(k, seed, name):
    graph = oracles.euclidean(16, seed, clusters=3)
    result = kconn.solve(graph, k, name, base=[(0, v) for v in range(1, 16)])
    assert all(len(step.event.around) == k for step in steps(result, "neighbours") + steps(result, "pairs"))
    assert oracles.meets(result.graph, k)


@some
@given(seeds, st.booleans())
def test_polish_keeps_rooted_networks_feasible_and_leaves_no_spare_edge(seed, several):
    needs = {0: 3, 4: 2, 7: 1} if several else {0: 3}
    result = kconn.solve(oracles.euclidean(9, seed, 2), algorithm="multiroot-union", requirements=needs, polish=True)
    assert oracles.meets(result.graph, requirements=needs)
    assert not any(oracles.meets(nx.restricted_view(result.graph, [], [e]), requirements=needs) for e in result.edges)


@pytest.mark.parametrize(("k", "expected"), [(2, 2), (3, 2), (4, 4), (5, 4), (6, 6), (7, 6), (8, 23 / 3)])
def test_the_guarantee_of_levels(k, expected):
    levels, graph = ALGORITHMS["levels"], nx.complete_graph(12)
    assert levels.guarantee(make_problem(graph, k)) == pytest.approx(expected)
    one_short = make_problem(graph, k, base=nx.hkn_harary_graph(k - 1, 12))
    assert levels.guarantee(one_short) == (2 + k // 2 if k > 3 else 2)
