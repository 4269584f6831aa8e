"""Every algorithm against instances whose optimum is known."""

import networkx as nx
import pytest

import kconn
from kconn.algorithms.catalogue import applicable
from kconn.model.problem import make_problem
from tests import oracles

every_case = pytest.mark.parametrize("case", oracles.CASES, ids=lambda case: case["name"])


@every_case
def test_each_algorithm_is_feasible_and_within_its_guarantee(case):
    graph, arguments = oracles.graph_of(case), oracles.arguments_of(case)
    names = [a.name for a in applicable(make_problem(graph, **{"k": None, **arguments}))]
    assert bool({"metric", "directed-metric", "multiroot"} & set(names)) == case["metric"]
    results = {name: kconn.solve(graph, algorithm=name, **arguments) for name in names}
    polished = kconn.solve(graph, polish=True, **arguments)
    built = nx.Graph(arguments.get("base", []))
    for result in [*results.values(), polished]:
        assert oracles.meets(result.graph, case["k"], requirements=arguments.get("requirements"))
        assert all(result.graph.has_edge(*edge) for edge in built.edges)
        assert result.cost == sum(graph[u][v]["weight"] for u, v in result.edges if not built.has_edge(u, v))
        assert result.lower_bound <= case["optimum"] <= result.cost <= result.guarantee * case["optimum"]
        assert result.cost == result.steps[-1].cost
        assert all(share.spent <= share.factor * case["optimum"] + 1e-9 for share in result.steps[-1].budget)
    exact = results.pop("exact")
    assert (exact.cost, exact.optimal, exact.guarantee, exact.gap) == (case["optimum"], True, 1, 0)
    assert polished.guarantee == min(result.guarantee for result in results.values())
    assert polished.cost <= results[polished.algorithm].cost


@pytest.mark.parametrize("case", [c for c in oracles.CASES if "outconnected_from_0" in c], ids=lambda c: c["name"])
def test_one_root(case):
    graph, k = oracles.graph_of(case), case["k"]
    directed = kconn.solve(graph.to_directed(), k, "outconnected", root=0)
    assert (directed.cost, directed.optimal) == (case["outconnected_from_0"], True)
    if len(graph) <= 10:
        result, best = kconn.solve(graph, k, root=0), kconn.solve(graph, k, "exact", root=0)
        assert oracles.meets(result.graph, k, root=0) and oracles.meets(best.graph, k, root=0)
        assert result.lower_bound <= best.cost <= result.cost <= result.guarantee * best.cost


@pytest.mark.parametrize("case", oracles.CASES[:24:2], ids=lambda case: case["name"])
def test_random_roots_stay_feasible_with_a_true_lower_bound(case):
    for seed, name in enumerate(("k-approx", "levels")):
        result = kconn.solve(oracles.graph_of(case), case["k"], name, roots="random", seed=seed)
        assert oracles.meets(result.graph, case["k"])
        assert result.lower_bound <= case["optimum"]
