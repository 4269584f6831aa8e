"""What an upload does to the chosen algorithm, and what it says about that."""

from dataclasses import replace

import networkx as nx
import pytest

from kconn.formats.saved import dumps
from tests.ui.test_pages import button, checked, opened

TRIANGLE = "A B 1\nB C 2\nA C 2"


def pasted(text, algorithm):
    app = opened("Graph", tab="Upload")
    space = app.session_state.workspace
    space.settings = replace(space.settings, algorithm=algorithm)
    app.text_area("pasted").set_value(text)
    return checked(button(app, "Read").click())


def outcome(app):
    return app.session_state.workspace.settings.algorithm, app.success[0].value.replace("\\", "")


def test_an_algorithm_that_still_applies_stays_without_a_word():
    algorithm, report = outcome(pasted(TRIANGLE, "exact"))
    assert algorithm == "exact" and "algorithm" not in report


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("A -> B 1\nB -> C 2\nC -> A 2", "The algorithm “The k-approximation” does not apply here, so it is now “"),
        (
            dumps(nx.Graph([("A", "B", {"weight": 1})], algorithm="exact")),
            "The algorithm is now “Exact optimum”, as the file asks.",
        ),
    ],
)
def test_a_changed_algorithm_is_named(text, note):
    algorithm, report = outcome(pasted(text, "k-approx"))
    assert algorithm != "k-approx" and note in report


def test_a_chain_that_may_be_a_list_is_offered_both_ways():
    app = pasted("A -> B -> C\nB -> C", "exact")
    assert "make sense as" in app.warning[0].value
    checked(button(app, "Chains").click())
    assert list(app.session_state.workspace.graph.edges) == [("A", "B"), ("B", "C")]
