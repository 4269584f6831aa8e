"""The engine against the stored cases."""

import json
from pathlib import Path

import numpy as np
import pytest

from kconn.lp.exact import exact_network, lp_bound
from kconn.lp.rooted import outconnected

CASES = json.loads((Path(__file__).parents[1] / "cases" / "optima.json").read_text())


def each(cases):
    return pytest.mark.parametrize("case", cases, ids=lambda case: case["name"])


def matrix(case):
    cost = np.full((case["nodes"], case["nodes"]), np.inf)
    for u, v, value in case["edges"] + [[u, v, 0] for u, v, *_ in case.get("base", [])]:
        cost[u, v] = value
        if not case["directed"]:
            cost[v, u] = value
    cost.flags.writeable = False
    return cost


@each([case for case in CASES if "outconnected_from_0" in case])
def test_outconnected(case):
    assert outconnected(matrix(case), 0, case["k"]).cost == case["outconnected_from_0"]


@each(CASES)
def test_optimum(case):
    cost, directed = matrix(case), case["directed"]
    requirements = case.get("requirements", [case["k"]] * case["nodes"])
    start = frozenset((u, v) for u, v in np.argwhere(np.isfinite(cost)).tolist() if directed or u < v)
    found = exact_network(cost, directed, requirements, start, None)
    assert found.optimal
    assert found.cost == found.bound == case["optimum"]
    assert lp_bound(cost, directed, requirements) <= case["optimum"]
