import dataclasses
import html
import pickle
from functools import cache

import networkx as nx
import pytest
from plotly.graph_objects import Figure
from pyvis.network import Network

import kconn
from kconn.cli import main
from kconn.slides.export import FORMATS, Selection
from tests.samples import AWKWARD, sample_walkthrough

RING = nx.cycle_graph("ABCDE")


@cache
def result():
    return kconn.solve(kconn.sample("missing-link"), 4, "k-approx")


def texts(figure):
    return {text for trace in figure.data for text in trace.text or ()}


def hovers(figure):
    return {text for trace in figure.data for text in trace.hovertext or ()}


def test_steps_count_from_one_and_the_last_is_the_default():
    assert isinstance(kconn.draw(result()), Figure) and kconn.draw(result()) == kconn.draw(result(), 20)
    named = ["Γ(X)" in texts(kconn.draw(result(), step)) for step in (6, 7)]
    assert named == [False, True]
    assert kconn.draw(result(), 11, why=2) != kconn.draw(result(), 11)


def test_a_graph_is_drawn_with_the_callers_sets_cover_and_paths():
    marks = {"sets": [{"A", "B"}], "cover": iter("AC"), "paths": kconn.disjoint_paths(RING, "A", "C")}
    figure = kconn.draw(RING, **marks)
    assert {text[0] for text in hovers(figure) if "cover" in text} == {"A", "C"}
    assert [sum(f"path {number}" in text for text in hovers(figure)) for number in (1, 2)] == [2, 3]
    assert "X₁" in texts(figure)
    network = kconn.draw(RING, renderer="pyvis")
    assert isinstance(network, Network) and (network.num_nodes(), network.num_edges()) == (5, 5)


def test_any_graph_that_solves_can_be_drawn():
    graph = nx.MultiGraph(nx.grid_2d_graph(2, 3), name=7)
    nx.set_edge_attributes(graph, 2, "km")
    nx.set_node_attributes(
        graph, dict(zip(graph, ["12", (1, 2, 3), None, (float("nan"), 0), 4, (0, 0)], strict=True)), "pos"
    )
    solved = kconn.solve(graph, 2, weight="km")
    assert any("(0, 0) – (0, 1): cost 2" in text for text in hovers(kconn.draw(solved)))
    assert "(1, 2)" in hovers(kconn.draw(graph))


def test_python_the_command_and_the_app_write_the_same(tmp_path):
    kconn.export(pickle.loads(pickle.dumps(result())), tmp_path / "python.svg", 11, why=2)
    assert main(["export", "missing-link", "--step", "11", "--why", "2", "-o", str(tmp_path / "command.svg")]) == 0
    app = FORMATS["svg"].write(sample_walkthrough("missing-link"), Selection(10, (("why", 1),))).data
    assert {file.read_bytes() for file in tmp_path.iterdir()} == {app}


def test_an_export_warns_of_letters_that_no_font_has(tmp_path):
    with pytest.warns(UserWarning, match="𓀀"):
        kconn.export(kconn.solve(nx.path_graph(["𓀀", "B"]), 1), tmp_path / "names.png")


def test_a_notebook_gets_one_frame_in_which_names_stay_text():
    shown = kconn.solve(nx.relabel_nodes(nx.cycle_graph(4), dict(enumerate(AWKWARD[-4:]))), 2)._repr_html_()
    assert shown.count("<") == 2 and "allow-same-origin" not in shown
    assert html.unescape(shown).count("</script>") == 2


def test_a_large_run_is_summed_up():
    shown = kconn.solve(nx.cycle_graph(31), 1, "exact")._repr_html_()
    assert "30 edges on 31 nodes" in shown and "kconn.export" in shown and "iframe" not in shown


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: kconn.draw(result(), 0), "steps 1 to 20"),
        (lambda: kconn.draw(result(), 1.5), "steps 1 to 20"),
        (lambda: kconn.draw(result(), 11, why=0), "why must be"),
        (lambda: kconn.draw(result(), 11, why=99), "not 99"),
        (lambda: kconn.draw(result(), 2, why=1, how=1), "not both"),
        (lambda: kconn.draw(result(), cover={"A"}), "is for a graph"),
        (lambda: kconn.draw(dataclasses.replace(result())), "as kconn.solve returned it"),
        (lambda: kconn.draw(RING, 1), "is for a result"),
        (lambda: kconn.draw(RING, renderer="ascii"), "renderer must be"),
        (lambda: kconn.draw(RING, sets={"A", "B"}), "Each of sets must be"),
        (lambda: kconn.draw(RING, cover={"Z"}), "not a node"),
        (lambda: kconn.draw(RING, paths=[["A", "C"]]), "no edge does"),
        (lambda: kconn.draw(RING, paths=[["A"]]), "two or more"),
        (lambda: kconn.draw(nx.Graph()), "no nodes"),
        (lambda: kconn.draw("missing-link"), "draw takes"),
        (lambda: kconn.export(RING, "x.svg"), "needs a Result"),
        (lambda: kconn.export(result(), "x.gif", tracks=True), "Only .pdf and .html"),
        (lambda: kconn.export(result(), "x.csv", why=1), "holds the network"),
    ],
)
def test_bad_arguments_are_named(call, cause):
    with pytest.raises(kconn.InputError, match=cause):
        call()
