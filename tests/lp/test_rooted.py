"""One root and OCSA, against brute force and the flow LP."""

import math
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import highspy
import numpy as np
import pytest

from benchmarks.flow_lp import flow_lp
from kconn.lp import rooted
from kconn.lp.rooted import best_root, outconnected
from tests.lp.support import COSTS, euclidean, feasible_sets, least_cost, random_costs, rows


def solutions(cost, root, k):
    n = len(cost)
    without = np.where(np.arange(n) == root, np.inf, cost)
    sets = feasible_sets(without, True, rows(n, [k * (v == root) for v in range(n)]))
    return [arcs for arcs in sets if len(arcs) == k * (n - 1)]


def out_degree(arcs, root):
    return sum(u == root for u, _ in arcs)


@pytest.mark.parametrize("kind", COSTS)
def test_against_brute_force(kind):
    rng = np.random.default_rng(1)
    for n, k, density in [(2, 1, 1), (3, 2, 1), (4, 1, 0.6), (4, 2, 1), (5, 2, 0.8), (5, 3, 1)]:
        cost = random_costs(rng, n, kind, bool(rng.integers(2)), density)
        everything = [solutions(cost, root, k) for root in range(n)]
        for root, sets in enumerate(everything):
            found = outconnected(cost, root, k)
            assert (found.cost if found else math.inf) == least_cost(cost, sets)
            assert found is None or found.arcs in sets

        values = [
            least_cost(cost, [arcs for arcs in sets if out_degree(arcs, root) == k])
            for root, sets in enumerate(everything)
        ]
        roots = rng.permutation(n).tolist()
        best, trials = best_root(cost, k, roots)
        assert sorted(trial.root for trial in trials) == list(range(n))
        assert (best.cost if best else math.inf) == min(values)
        if best:
            assert best.root == min(roots, key=values.__getitem__)
            assert best.arcs in everything[best.root] and out_degree(best.arcs, best.root) == k
        for trial in trials:
            if trial.outcome == "pruned":
                assert best.cost <= trial.value <= values[trial.root]
            else:
                assert trial.value == values[trial.root]


@pytest.mark.parametrize("seed", range(6))
def test_against_the_flow_lp(seed):
    n, k = 14, 1 + seed % 4
    cost = euclidean(n, seed, clusters=2 + seed % 2, spread=0.2)
    assert outconnected(cost, seed, k).cost == pytest.approx(flow_lp(cost, seed, k))
    best, trials = best_root(cost, k, range(0, n, 3))
    values = {trial.root: flow_lp(cost, trial.root, k, exact_degree=True) for trial in trials}
    assert best.cost == pytest.approx(min(values.values()))
    assert all(best.cost <= trial.value <= values[trial.root] + 1e-7 for trial in trials)


@pytest.mark.parametrize("kind", [*COSTS, "line"])
def test_a_scout_changes_nothing_but_the_bounds(kind, monkeypatch):
    rng, forks = np.random.default_rng(4), []
    for n, k, directed, density in [(12, 2, False, 1), (11, 4, False, 1), (12, 2, True, 0.5), (10, 3, True, 0.7)]:
        places = rng.permutation(n)
        cost = np.where(np.eye(n), np.inf, abs(places[:, None] - places) / 10)
        cost = cost if kind == "line" else random_costs(rng, n, kind, directed, density)
        alone = {root: best_root(cost, k, [root])[1][0].value for root in range(n)}
        monkeypatch.setattr(rooted, "_scouted", lambda warm: None)
        expected, _ = best_root(cost, k, range(n))

        def always(warm):
            if warm.best:
                forks.append(warm.fork(rooted._Scout(warm.engine, warm.best.root)))
                forks[-1].run(lambda: False)
                return forks[-1]
            return None

        monkeypatch.setattr(rooted, "_EASY", 0)
        monkeypatch.setattr(rooted, "_scouted", always)
        best, trials = best_root(cost, k, range(n))
        assert best == expected and sorted(trial.root for trial in trials) == list(range(n))
        assert all((best.cost if best else math.inf) <= trial.value <= alone[trial.root] for trial in trials)
    assert forks


def test_tied_roots_on_a_line_take_few_flows(monkeypatch):
    flows = []
    monkeypatch.setattr("kconn.connectivity.flows.pulse", lambda: flows.append(1))
    cost = np.where(np.eye(45), np.inf, abs(np.arange(45)[:, None] - np.arange(45)))
    first = best_root(cost, 7, [0])[0]
    for_one = len(flows)
    assert best_root(cost, 7, range(45))[0] == first
    assert len(flows) - for_one < 3 * for_one


def test_edges_outside_the_first_columns_are_found():
    cost = euclidean(26, 0, clusters=2)
    assert outconnected(cost, 0, 2).cost == pytest.approx(flow_lp(cost, 0, 2))
    side = np.arange(26) % 2
    cost[1:, 1:][side[1:, None] != side[1:]] = np.inf  # node 0 alone joins the clusters
    assert outconnected(cost, 2, 2) is None
    assert best_root(cost, 2, range(26))[0] is None
    assert outconnected(cost, 0, 2) is not None


def test_small_differences_decide_beside_huge_edges():
    cost = np.rint(1000 * euclidean(30, 1))
    far = np.arange(30)[:, None] % 2 != np.arange(30) % 2
    modest, huge = (best_root(cost + price * far, 3, range(30))[0] for price in (1e6, 1e12))
    assert (huge.root, huge.cost - 3e12) == (modest.root, modest.cost - 3e6)


def test_in_degrees_are_exact_when_everything_is_free():
    found = outconnected(random_costs(np.random.default_rng(0), 20, "all zero", True), 5, 3)
    assert Counter(v for _, v in found.arcs) == {v: 3 for v in range(20) if v != 5}


def test_no_roots():
    assert best_root(euclidean(4, 0), 2, []) == (None, ())


def test_threads_give_the_same_answer():
    cost = np.rint(10 * euclidean(25, 2))
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: best_root(cost, 4, range(25)), range(4)))
    assert answers == [best_root(cost, 4, range(25))] * 4


def test_the_host_program_may_use_highs_with_more_threads():
    def work():
        other = highspy.Highs()
        other.silent()
        other.setOptionValue("threads", 2)
        other.addVar(0, 1)
        other.run()
        return outconnected(euclidean(9, 0), 0, 2)

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(work).result() == outconnected(euclidean(9, 0), 0, 2)
