"""The Explorer without a browser. Its sentences are checked in tests/teaching/test_exploring.py."""

import json
from copy import deepcopy

from streamlit.testing.v1 import AppTest

from kconn.drawing.layout import layout_of
from kconn.drawing.marks import Marks
from kconn.model.locations import BUNDLE
from kconn.model.problem import make_problem
from kconn.teaching.slide import Slide
from kconn.teaching.uncrossing import example


def explorer(activity, **query):
    app = AppTest.from_file(str(BUNDLE / "app.py"), default_timeout=120).switch_page("pages/Explorer.py")
    app.query_params.update(query)
    return app.run().button_group("activity").set_value(activity).run()


def words(app):
    assert not app.exception
    return " ".join(part.value for part in [*app.markdown, *app.caption]).replace("\\", "")


def test_an_arc_that_leaves_only_large_cores_promises_no_rise():
    app = explorer("Change edges", sample="two-stars")
    app.session_state.workspace.explored_step = 9
    nodes = app.run().session_state.bench.problem.nodes
    app.session_state.bench.kept["toggled"] = ((nodes.index("F"), nodes.index("D")),)
    text = words(app.run())
    assert "You added F→D" in text and "stays 2 until no 2-core is left" in text and "small" not in text.split("F→D")[1]


def test_two_sets_opens_in_the_grid_on_a_case_of_the_lemma():
    app = explorer("Two sets", sample="one-way")
    assert "Lemma 3.1 applies" in words(app) and "your network is directed" in words(app)
    parts = {data["kind"]: data for data in (json.loads(part.proto.json) for part in app.get("bidi_component"))}
    assert parts["picture"]["cut"] is True and "<math" in parts["markup"]["html"]
    assert "does not apply" in words(app.button_group("explorer source").set_value("Your network").run())


def test_a_side_tracks_slide_brings_its_own_graph_and_sets():
    app, problem = explorer("Two sets"), make_problem(example(), 3)
    marks = Marks(split=problem.whole.split({0, 1}), second=problem.whole.split({1, 2}))
    slide = Slide(problem, frozenset(problem.edges), marks, "", "", layout=layout_of(example()), note="On a wheel.")
    app.session_state.explored_slide = slide
    assert "On a wheel." in words(app.run()) and "Lemma 3.1 applies" in words(app)
    assert app.session_state.bench.network == problem.whole and app.session_state.bench.nodes("second") == {1, 2}


def test_a_cancel_holds_only_for_the_activity_that_it_stopped():
    app = explorer("Browse cores")
    app.session_state.cancelled = "this page"
    assert "cancelled" in app.run().session_state
    assert "cancelled" not in app.button_group("activity").set_value("Break it").run().session_state


def test_choices_return_in_a_new_session_on_the_same_network_only():
    app = explorer("Change edges")
    choices = {"x": frozenset({2, 5}), "toggled": ((3, 5),), "level": 4, "start": 7}
    app.selectbox("step choice").set_value(3).run().session_state.bench.kept.update(choices)
    store = app.run().session_state.kept

    def reloaded(**query):
        again = AppTest.from_file(str(BUNDLE / "app.py"), default_timeout=120).switch_page("pages/Explorer.py")
        again.query_params.update(query)
        again.session_state.kept = deepcopy(store)
        return again.run()

    assert "You added D–F" in words(again := reloaded()) and again.selectbox("step choice").value == 3
    assert again.session_state.bench.kept.items() >= choices.items()
    assert "x" not in reloaded(sample="detour").session_state.bench.kept
    for damage in (
        {"choices": {"x": [99]}},
        {"choices": 3},
        {"subject": {**store.get("explorer")["subject"], "subject step": 999}},
    ):
        store.put("explorer", store.get("explorer") | damage, "")
        assert "You added" not in words(reloaded())
