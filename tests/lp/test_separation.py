"""The search for violated rows, against networkx's maximum flow and against all rows."""

import itertools

import networkx as nx
import numpy as np
import pytest

from kconn.lp.balls import BallSeparator
from kconn.lp.cuts import Separator
from kconn.lp.fan import Fan
from kconn.model.network import mask_of, members
from kconn.model.progress import watching


def eighths(rng, n, density):
    pairs = itertools.permutations(range(n), 2)
    return {(u, v): int(rng.integers(1, 9)) / 8 for u, v in pairs if v and rng.random() < density}


@pytest.mark.parametrize("seed", range(5))
def test_a_fan_is_a_maximum_flow_and_ends_at_the_nearest_cut(seed):
    rng = np.random.default_rng(seed)
    for _ in range(60):
        n = int(rng.integers(3, 16))
        arcs, target, sources = eighths(rng, n, rng.uniform(0.15, 0.7)), n - 1, range(int(rng.integers(1, n)))
        backwards = nx.DiGraph()
        backwards.add_nodes_from([(target, "in"), "source"])
        backwards.add_edges_from(((v, "in"), (u, "out"), {"capacity": x}) for (u, v), x in arcs.items())
        backwards.add_edge((0, "out"), "source")
        for v in range(1, target):
            backwards.add_edge((v, "out"), "source" if v in sources else (v, "in"), capacity=1)
        residual = nx.flow.edmonds_karp(backwards, (target, "in"), "source")
        room = nx.DiGraph((u, v) for u, v, arc in residual.edges(data=True) if arc["flow"] < arc["capacity"])
        room.add_node((target, "in"))
        side, value = nx.descendants(room, (target, "in")), residual.graph["flow_value"]

        into = [{u: x for (u, head), x in arcs.items() if head == v} for v in range(n)]
        fan = Fan(into, [mask_of(tails) for tails in into], 0, mask_of(sources), target)
        assert not fan.reaches(value + 1e-6)
        assert sum(x for _, v, x in fan.arcs() if v == target) == pytest.approx(value)
        assert all(x <= arcs[u, v] for u, v, x in fan.arcs())
        for end, mask in (("in", fan.entries), ("out", fan.exits)):
            assert set(members(mask)) - {target} == {v for v, which in side if which == end} - {target}


@pytest.mark.parametrize("seed", range(5))
def test_balls_give_only_violated_rows_and_miss_none(seed):
    rng, n = np.random.default_rng(seed), 6
    outcomes = set()
    for k in (1, 2, 3):
        separator = BallSeparator(rng.random(n), 0, k)
        for _ in range(12):
            arcs = eighths(rng, n, rng.uniform(0.5, 1))
            violated = set()
            for places in itertools.product("obi", repeat=n - 1):
                outside, inside = ({v for v, place in enumerate(("o", *places)) if place == part} for part in "oi")
                need = k - places.count("b")
                if inside and sum(x for (u, v), x in arcs.items() if u in outside and v in inside) < need:
                    violated.add((mask_of(outside), mask_of(inside), need))
            found = separator.violated(arcs)
            assert set(found) <= violated
            assert bool(found) == bool(violated)
            outcomes.add(bool(found))
    assert outcomes == {True, False}


@pytest.mark.parametrize("x", [0.5, 1.0])
def test_a_search_can_be_cancelled_at_every_target(x):
    reports = []
    with watching(lambda *report: reports.append(report)):
        assert Separator(9, 0, 2).violated(dict.fromkeys(itertools.permutations(range(9), 2), x)) == []
    assert len(reports) >= 8
