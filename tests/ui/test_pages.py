"""The pages without a browser: every one runs on awkward graphs, and says what is wrong with a bad link."""

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from kconn.formats.saved import dumps
from kconn.graphs.links import packed_source
from kconn.model.locations import BUNDLE
from kconn.teaching.exercises import make_exercise
from tests.samples import awkward_graph, sample_walkthrough


def opened(page, **query):
    app = AppTest.from_file(str(BUNDLE / "app.py"), default_timeout=120)
    app.switch_page(f"pages/{page}.py")
    app.query_params.update(query)
    return checked(app)


def checked(widget):
    app = widget.run()
    assert not app.exception
    return app


def button(app, label):
    return next(button for button in app.button if button.label.startswith(label))


def tiny(edges, nodes="", kind=nx.Graph):
    graph = nx.empty_graph(nodes, kind)
    graph.add_edges_from(edges, weight=1.0)
    return packed_source(graph)


SOURCES = {
    "empty": tiny([]),
    "one node": tiny([], "A"),
    "one edge": tiny(["AB"]),
    "apart": tiny(["AB"], "C", nx.DiGraph),
    "complete": tiny(["AB", "AC", "BC"]),
    "names": packed_source(awkward_graph()),
    **{key: {"sample": key} for key in ("two-stars", "splitting-off", "abilene", "one-root")},
}


@pytest.mark.parametrize("source", SOURCES)
def test_every_page_and_tab_runs(source):
    for page in ("Walkthrough", "Compare"):
        assert not opened(page, **SOURCES[source]).error
    for page, key in (("Explorer", "activity"), ("Graph", "tabs")):
        app = opened(page, **SOURCES[source], tab="Upload")
        for group in [group for group in app.get("button_group") if group.key == key]:
            for option in group.options[1:]:
                assert not checked(app.button_group(key).set_value(option)).error


def test_a_link_to_a_theory_card_shows_it_alone_and_names_an_unknown_one():
    app = opened("Theory", card="averaging")
    assert [heading.value for heading in app.subheader] == ["The cheapest star"]
    assert "no Theory card" in opened("Theory", card="crust").warning[0].value


def test_every_part_of_the_theory_runs():
    app = opened("Theory")
    for option in app.get("button_group")[0].options[1:]:
        assert checked(app.get("button_group")[0].set_value(option)).markdown


@pytest.mark.parametrize(
    "query",
    [
        {"graph": "abc"},
        {"sample": "x"},
        {"k": "two"},
        {"step": "-1"},
        {"algorithm": "x"},
        {"sample": "detour", "root": "?"},
    ],
)
def test_a_damaged_link_is_named_and_changes_nothing(query):
    app = opened("Walkthrough", **query)
    assert "damaged" in app.error[0].value
    assert app.session_state.workspace.loaded.name == "The missing link"


def test_an_enormous_k_is_refused_at_once():
    assert "not 999999999" in opened("Walkthrough", k="999999999").warning[0].value.replace("\\", "")


def test_compare_shows_a_root_and_can_drop_it():
    app = opened("Compare", sample="one-root")
    assert checked(app.selectbox("root").set_value(9)).session_state.workspace.problem.uniform


def test_a_graph_too_large_for_its_link_is_explained():
    assert "too large" in opened("Walkthrough", unshared="1").error[0].value


def test_an_infeasible_graph_offers_the_largest_k():
    app = opened("Walkthrough", sample="bowtie")
    assert "without C" in app.warning[0].value
    assert checked(button(app, "Use k = 1").click()).session_state.workspace.settings.k == 1
    assert not app.warning


def test_the_metric_closure_is_an_explicit_choice():
    app = opened("Walkthrough", sample="missing-link", algorithm="metric")
    assert "is missing" in app.warning[0].value
    assert any("changes the problem" in text.value for text in app.markdown)
    checked(app.button("closure").click())
    assert not app.warning and len(app.session_state.workspace.graph.edges) == 45


def test_a_bad_paste_keeps_the_graph_and_a_reading_can_be_changed():
    app = opened("Graph", tab="Upload")
    app.text_area("pasted").set_value("A B 1\nB C -4")
    checked(button(app, "Read").click())
    assert "ine 2" in app.error[0].value and len(app.session_state.workspace.graph) == 10
    app.text_area("pasted").set_value("from,to,cost,km\nA,B,1,10\nB,C,2,20")
    checked(button(app, "Read").click())
    assert app.session_state.workspace.graph.size("weight") == 3
    checked(next(box for box in app.selectbox if box.key.startswith("choice weight")).set_value("km"))
    assert app.session_state.workspace.graph.size("weight") == 30


def test_an_instructive_graph_is_found():
    app = checked(button(opened("Graph", tab="Generate"), "Find me").click())
    assert "has work in every phase" in app.info[0].value


def test_an_experiment_measures_ratios_within_their_guarantees():
    app = opened("Compare")
    checked(app.get("button_group")[0].set_value("Experiment"))
    app.slider[0].set_value((2, 3))
    *_, rows = checked(button(app, "Run").click()).session_state.experiment
    assert {row.k for row in rows} == {2, 3}
    assert all(row.reference_is_optimum and 1 <= row.ratio <= row.guarantee for row in rows)


def test_an_own_graph_stays_in_the_menu_beside_the_samples():
    app = opened("Walkthrough", **SOURCES["complete"])
    checked(app.selectbox("sample").set_value("bowtie"))
    (key,) = app.session_state.workspace.own()
    assert len(checked(app.selectbox("sample").set_value(key)).session_state.workspace.graph) == 3


def test_the_report_of_a_reading_goes_with_its_graph():
    app = opened("Graph", tab="Upload")
    app.text_area("pasted").set_value("A B 1")
    assert checked(button(app, "Read").click()).success
    assert not checked(button(app, "Undo").click()).success


def test_a_generator_says_what_it_cannot_give():
    app = opened("Graph", tab="Generate")
    checked(app.selectbox("recipe kind").set_value("petersen"))
    remark = checked(button(app, "Generate").click()).info[0].value.replace("\\", "")
    assert "this one has 10" in remark and "so k is 3" in remark


def test_exploring_a_step_about_reversed_arcs_reverses_them():
    app, steps = opened("Explorer", sample="one-way"), sample_walkthrough("one-way").solution.steps
    index = next(place for place, step in enumerate(steps) if step.kind == "core" and step.event.reverse)
    app.session_state.workspace.explored_step = index
    bench = checked(app).session_state.bench
    assert bench.network.split(bench.nodes("x")) == steps[index].event.split


def test_the_score_counts_first_tries_and_no_revealed_answer():
    app = checked(button(opened("Practice", topic="ratio", level="2"), "Show an answer").click())
    assert "One answer" in app.success[0].value
    checked(button(app, "Next").click())
    checked(app.text_input[0].set_value(make_exercise("ratio", 2, 2).question.example().value))
    checked(button(app, "Check").click())
    checked(app.text_input[0].set_value("1"))
    assert checked(button(app, "Check").click()).error and any("✓ 1 of 2" in part.value for part in app.markdown)


def test_a_change_of_topic_changes_the_graph():
    app = opened("Practice", topic="separator", seed="1")
    seeds = {checked(app.selectbox[0].set_value(topic)).session_state.attempt.seed for topic in ("tight", "core")}
    assert len(seeds | {1}) == 3


def test_a_saved_algorithm_that_does_not_exist_is_named():
    graph = nx.Graph([("A", "B", {"weight": 1})], algorithm="magic")
    app = opened("Graph", tab="Upload")
    app.text_area("pasted").set_value(dumps(graph))
    checked(button(app, "Read").click())
    assert "magic" in checked(app.switch_page("pages/Walkthrough.py")).error[0].value
