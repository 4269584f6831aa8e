"""The exact solver, its LP bound and the minimum-degree subgraph."""

import math

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.lp import highs
from kconn.lp.degree import min_degree_subgraph
from kconn.lp.demand import Demand
from kconn.lp.exact import exact_network, lp_bound
from kconn.lp.search import Search
from kconn.model.progress import watching
from tests.lp.support import COSTS, all_edges, euclidean, feasible_sets, least_cost, random_costs, rows
from tests.oracles import meets


def solve(cost, k, time_limit=None):
    return exact_network(cost, False, [k] * len(cost), all_edges(cost, False), time_limit)


def problems(rng):
    """(directed, requirements, density)"""
    yield from [(False, [1, 1], 1), (True, [1, 1], 1), (False, [3] * 4, 1), (False, [1] * 5, 0.8)]
    yield from [
        (False, [2] * 6, 0.8),
        (False, [3] * 5, 1),
        (False, [3] * 6, 1),
        (False, [0, 0, 3, 0, 0, 0], 1),
    ]
    yield from [(True, [1] * 4, 0.9), (True, [2] * 4, 1), (True, [2] * 5, 0.85)]
    yield False, rng.integers(1, 5, 6).tolist(), 1


@pytest.mark.parametrize("kind", COSTS)
def test_against_brute_force(kind):
    rng = np.random.default_rng(2)
    for directed, requirements, density in problems(rng):
        n = len(requirements)
        cost = random_costs(rng, n, kind, directed, density)
        sets = feasible_sets(cost, directed, rows(n, requirements))
        if sets:
            found = exact_network(cost, directed, requirements, all_edges(cost, directed), None)
            assert found.optimal and found.edges in sets
            assert found.cost == found.bound == least_cost(cost, sets)
            assert lp_bound(cost, directed, requirements) <= found.cost


@pytest.mark.parametrize("kind", COSTS)
def test_min_degree_against_brute_force(kind):
    rng = np.random.default_rng(3)
    for n, k in [(2, 1), (5, 1), (5, 3), (5, 4), (6, 2), (6, 4)]:
        cost = random_costs(rng, n, kind, False)
        sets = feasible_sets(cost, False, [(set(range(n)) - {v}, {v}, k) for v in range(n)])
        edges = min_degree_subgraph(cost, k)
        assert edges in sets
        assert least_cost(cost, [edges]) == least_cost(cost, sets)


@pytest.mark.parametrize("requirements", [[1] * 7, [2] * 7, [3] * 7, [0, 3, 0, 0, 2, 2, 0]])
@pytest.mark.parametrize("seed", range(2))
def test_lp_bound_is_the_value_of_the_whole_lp(requirements, seed):
    cost = euclidean(7, seed, clusters=2, spread=0.3)
    edges, cuts = sorted(all_edges(cost, False)), list(rows(7, requirements))
    matrix = [[-((u in a and v in b) or (u in b and v in a)) for u, v in edges] for a, b, _ in cuts]
    whole = linprog([cost[edge] for edge in edges], matrix, [-need for *_, need in cuts], bounds=(0, 1))
    assert lp_bound(cost, False, requirements) == pytest.approx(whole.fun)


@pytest.mark.parametrize(("n", "k"), [(20, 2), (15, 3)])
def test_a_huge_common_price_changes_nothing(n, k):
    cost = np.rint(100 * euclidean(n, 4))
    count = math.ceil(n * k / 2)
    assert solve(cost + 1e12, k).cost - count * 1e12 == solve(cost + 1e5, k).cost - count * 1e5


def test_rounds_tell_the_story():
    cost = euclidean(24, 1, clusters=4, spread=0.2)
    found = solve(cost, 3)
    first, last = found.rounds[0], found.rounds[-1]
    assert len(found.rounds) <= 6
    assert not first.integral and first.cuts > 0 and first.example and not first.example & first.example_boundary
    assert [each.value for each in found.rounds] == sorted(each.value for each in found.rounds)
    assert (last.value, last.cuts, last.example) == (found.cost, 0, None)
    assert {edge for edge, _ in last.support} == found.edges


@pytest.mark.parametrize(
    ("recipe", "root"),
    [(("clusters", 20, 3, 2), None), (("clusters", 18, 3, 5), "4"), (("requirements", 16, 4, 1), None)]
    + [(("asymmetric", 14, k, seed), None) for k in (1, 2, 3) for seed in range(3)],
)
def test_a_round_shows_a_cut_that_its_own_solution_violates(recipe, root):
    problem = problem_of(generate(*recipe), root=root)
    search = Search(Demand(problem.cost, problem.directed, problem.k, problem.demands), highs.NEVER)
    search.optimise()
    for each in search.rounds:
        assert bool(each.cuts) == bool(each.example)
        arcs = dict(each.support) | ({} if problem.directed else {(v, u): x for (u, v), x in each.support})
        if each.example:
            outside = set(range(problem.n)) - each.example - each.example_boundary
            asked = max(problem.demands[v] for v in outside | each.example)
            entering = sum(x for (u, v), x in arcs.items() if u in outside and v in each.example)
            assert outside and entering + 1e-7 < each.example_need <= asked - len(each.example_boundary)
        elif each.integral:
            assert meets(nx.DiGraph(list(arcs)), requirements=dict(enumerate(problem.demands)))


@pytest.mark.parametrize("checks", [0, 1, 30, 120, 200, 300, 450])
def test_stopping_anywhere_leaves_a_network_and_a_true_bound(checks, monkeypatch):
    cost = euclidean(17, 3, clusters=3, spread=0.2)
    optimum = solve(cost, 3).cost
    left = iter(range(checks))

    def check(self):
        if next(left, None) is None:
            raise highs.OutOfTime
        return 1000.0

    monkeypatch.setattr(highs.Deadline, "check", check)
    found = solve(cost, 3, 1000)
    assert 0 < found.bound <= optimum <= found.cost
    assert found.optimal == (found.bound == found.cost)
    assert len(graph := nx.Graph(list(found.edges))) == 17 and nx.node_connectivity(graph) >= 3


@pytest.mark.parametrize("time_limit", [0, 0.3])
def test_time_limit(time_limit):
    cost = euclidean(150, 0, clusters=15)
    found = solve(cost, 3, time_limit)
    assert not found.optimal and 0 < found.bound < found.cost
    assert 0 < lp_bound(cost, False, [3] * 150, time_limit) < found.cost


def test_a_watcher_cancels_the_integer_search():
    class Cancelled(BaseException):
        pass

    def watcher(fraction, doing):
        if doing.startswith("Searching"):
            raise Cancelled

    with watching(watcher), pytest.raises(Cancelled):
        solve(euclidean(40, 0, clusters=5, spread=0.1), 3)
