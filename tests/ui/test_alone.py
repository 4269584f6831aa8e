"""A part of a page runs alone only while it is quick and sound."""

from streamlit.testing.v1 import AppTest


def page():
    from types import SimpleNamespace
    from unittest.mock import patch

    import streamlit as st
    from streamlit.runtime.scriptrunner_utils.script_run_context import ThreadState

    from kconn.model.errors import KconnError
    from kconn.model.progress import report, watching
    from kconn.ui import alone

    state, now = st.session_state, {"work": 0, "clock": 0}

    def part():
        state.tries.append("alone" if ThreadState.get().fragment_id else "with the page")
        now.update(work=state.work, clock=state.clock)
        report(0.5, "Searching")
        if state.fault:
            raise KconnError(state.fault)
        st.text("done")

    clock = SimpleNamespace(thread_time=lambda: now["work"], monotonic=lambda: now["clock"])
    try:
        with patch.object(alone, "time", clock), watching(lambda _, doing: st.caption(doing)):
            alone.run_alone(part)
    except KconnError as error:
        st.error(str(error))


def run(app, work=0, clock=0, fault=""):
    for name, value in {"work": work, "clock": max(work, clock), "fault": fault, "tries": []}.items():
        app.session_state[name] = value
    assert not app.run().exception
    return app.session_state.tries


def test_slow_work_moves_to_the_page_which_hears_of_it_and_back_once_it_is_quick():
    app = AppTest.from_function(page)
    assert run(app) == ["alone"] and not app.caption
    assert run(app, work=0.5) == ["alone", "with the page"]
    assert (app.caption[0].value, app.text[0].value) == ("Searching", "done")
    assert run(app, work=0.5) == run(app) == ["with the page"]
    assert run(app) == ["alone"]


def test_a_busy_server_does_no_work_twice_but_a_long_wait_gets_its_bar():
    app = AppTest.from_function(page)
    assert run(app, work=0.02, clock=0.8) == ["alone"]
    assert run(app, work=0.02, clock=1.5) == ["alone", "with the page"]


def test_an_error_reaches_the_page_as_a_message():
    app = AppTest.from_function(page)
    run(app, fault="Too many sets.")
    assert app.error[0].value == "Too many sets."
