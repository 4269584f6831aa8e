"""Which algorithm ``auto`` takes for requirements."""

import pytest

import kconn
from kconn.graphs.generators import generate
from tests import oracles


@pytest.mark.parametrize("kind", ["random", "plane"])
@pytest.mark.parametrize("demanding", [3, 10])
def test_k_nodes_that_require_k_are_plain_k(kind, demanding):
    graph = generate(kind, 10, 3, 1)
    needs = dict.fromkeys(graph, 1) | dict.fromkeys(list(graph)[-demanding:], 3)
    result, plain = kconn.solve(graph, requirements=needs), kconn.solve(graph, 3)
    assert (result.guarantee, result.edges) == (2, plain.edges)
    assert oracles.meets(result.graph, requirements=needs)
    assert result.lower_bound <= kconn.solve(graph, algorithm="exact", requirements=needs).cost


def test_fewer_demanding_nodes_are_not():
    graph = generate("random", 10, 3, 1)
    with pytest.raises(kconn.NotApplicableError, match="takes no requirements"):
        kconn.solve(graph, algorithm="k-approx", requirements=dict.fromkeys(graph, 2) | {"A": 3, "B": 3})


def test_the_algorithms_for_requirements_still_apply_and_win_ties():
    graph = generate("plane", 10, 3, 1)
    for name in ("multiroot", "multiroot-union"):
        assert oracles.meets(kconn.solve(graph, algorithm=name, requirements=dict.fromkeys(graph, 3)).graph, 3)
    assert kconn.solve(graph, requirements=dict.fromkeys(graph, 2)).algorithm == "multiroot"
    assert kconn.solve(graph, requirements={"A": 1}).algorithm == "multiroot"
