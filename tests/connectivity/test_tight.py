import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kconn
from kconn.connectivity import tight
from kconn.model.problem import network_of
from tests import oracles


@settings(max_examples=300)
@given(oracles.small_graphs(most=9), st.integers(0, 6))
def test_tight_sets_and_cores_match_brute_force(graph, l):
    assert sorted(map(sorted, kconn.tight_sets(graph, l))) == sorted(map(sorted, oracles.tight_sets(graph, l)))
    assert sorted(map(sorted, kconn.cores(graph, l))) == sorted(map(sorted, oracles.cores(graph, l)))


@given(oracles.small_graphs(least=6, most=9), st.integers(1, 4), st.integers(0, 60))
def test_a_list_cut_short_holds_only_true_cores_and_says_so(graph, l, budget):
    listing, truth = tight.cores(network_of(graph), l, budget), oracles.cores(graph, l)
    assert set(listing.sets) <= truth
    assert not listing.complete or set(listing.sets) == truth


def test_the_public_functions_never_return_part_of_a_list(monkeypatch):
    monkeypatch.setattr("kconn.api.structure._SET_BUDGET", 5000)
    with pytest.raises(kconn.TooManySetsError, match="1-tight"):
        kconn.tight_sets(nx.star_graph(24), 1)
    assert len(kconn.cores(nx.star_graph(24), 1)) == 24


def test_sets_hold_the_callers_nodes():
    assert kconn.cores(nx.path_graph([("a", 1), 2.5, "c"]), 1) == [{("a", 1)}, {"c"}]


@pytest.mark.parametrize(("small", "large", "l"), [(1, 20, 2), (1, 40, 9), (3, 20, 4), (5, 30, 12)])
def test_countless_tight_sets_below_a_level_do_not_hide_that_it_has_no_cores(small, large, l):
    assert tight.cores(network_of(nx.complete_bipartite_graph(small, large)), l, budget=2000) == tight.Listing(())


def test_cores_among_countless_tight_sets():
    """Twenty triangles on one hub: a 2-tight set is one corner, and any choice of the other triangles."""
    assert kconn.cores(nx.windmill_graph(20, 3), 2) == [{corner} for corner in range(1, 41)]


@settings(max_examples=150)
@given(oracles.small_graphs(most=9), st.integers(0, 6))
def test_the_cores_that_a_run_shows_match_brute_force(graph, l):
    assert set(tight.cores_in_reach(network_of(graph), l).sets) == oracles.cores(graph, l)
