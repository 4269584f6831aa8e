import networkx as nx
import pytest

import kconn
from kconn.formats.saved import dumps
from kconn.graphs import edit
from kconn.graphs.samples import load_sample


def test_edits_leave_the_original_alone():
    graph = load_sample("one-root")
    before = dumps(graph)
    edited = edit.set_edge(edit.add_node(graph, (0.0, 0.0)), "J", "B", built=True)
    edited = edit.change_node(edit.move_node(edited, "B", (30.0, 40.0)), "A", "hub", 2)
    assert dumps(graph) == before
    assert (edited.graph["root"], edited.nodes["hub"]["requirement"], edited["J"]["B"]["built"]) == ("hub", 2, True)
    assert edit.set_edge(edited, "J", "B")["J"]["B"] == {"weight": 50}
    assert "root" not in edit.delete_node(edited, "hub").graph


@pytest.mark.parametrize("key", ["one-root", "own-needs", "abilene", "one-way"])
def test_untouched_tables_give_the_same_problem(key):
    graph = load_sample(key)
    assert nx.utils.graphs_equal(edit.from_rows(graph, edit.node_rows(graph), edit.edge_rows(graph)), graph)


def test_renaming_keeps_edges_and_deleting_drops_them():
    graph = load_sample("bowtie")
    nodes = edit.node_rows(graph)
    nodes[0]["name"], nodes[3]["name"] = "D", "A"
    edited = edit.from_rows(graph, nodes[:-1], edit.edge_rows(graph))
    assert {"".join(sorted(edge)) for edge in edited.edges} == {"BD", "CD", "BC", "AC"}


def test_a_node_does_not_inherit_the_edges_of_a_deleted_namesake():
    graph = load_sample("bowtie")
    nodes = edit.node_rows(graph)
    nodes[3]["name"] = "A"
    assert set(edit.from_rows(graph, nodes[1:], edit.edge_rows(graph))["A"]) == {"C", "E"}


@pytest.mark.parametrize(
    ("table", "change", "cause"),
    [
        (0, {"name": "B"}, "called B already"),
        (0, {"name": " "}, "needs a name"),
        (0, {"x": None}, "only one coordinate"),
        (0, {"x": float("inf")}, "finite"),
        (0, {"requirement": -1}, "whole number"),
        (1, {"cost": -2}, "row 1 costs -2"),
        (1, {"to": "Z"}, "names Z"),
        (1, {"to": "A"}, "to itself"),
        (1, {"to": "C"}, "repeats"),
    ],
)
def test_a_bad_cell_is_named(table, change, cause):
    graph = load_sample("bowtie")
    tables = edit.node_rows(graph), edit.edge_rows(graph)
    tables[table][0].update(change)
    with pytest.raises(kconn.InputError, match=cause):
        edit.from_rows(graph, *tables)


def test_an_edge_without_cost_or_length_is_refused():
    with pytest.raises(kconn.InputError, match="needs a cost"):
        edit.set_edge(nx.empty_graph("AB"), "A", "B")
