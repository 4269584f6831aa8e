"""A part of a page that a click runs alone, which is quicker for the server and the browser.

Streamlit cannot interrupt such a run. So a part that turns out to be slow starts over as part of the whole page, which
has the progress bar and Cancel, and stays there until it is quick again.
"""

import time
from collections.abc import Callable
from typing import NoReturn

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from kconn.model.errors import KconnError
from kconn.model.progress import watching
from kconn.ui.kept import NotFetched, kept

_WORK, _WAIT = 0.25, 1.0  # seconds of the part's own work, and by the clock; a busy server is no reason to do more
_WITH_PAGE = "needs the whole page"


def run_alone(part: Callable[[], None]) -> None:
    """What ``part`` changes must show nowhere else on the page. Only ``bound`` widgets outlast a new start."""
    if not st.session_state.get(_WITH_PAGE):
        _fragment(part)
        return
    started = time.monotonic()
    with st.container():  # as a fragment has, so that the picture keeps its place
        part()
    st.session_state[_WITH_PAGE] = time.monotonic() - started > _WORK


def _with_page() -> NoReturn:
    st.session_state[_WITH_PAGE] = True
    st.rerun()


@st.fragment
def _fragment(part: Callable[[], None]) -> None:
    worked, waited = time.thread_time() + _WORK, time.monotonic() + _WAIT

    def watcher(fraction: float, doing: str) -> None:
        if time.thread_time() > worked or time.monotonic() > waited:
            _with_page()

    if (kept().late or kept().asked) and (context := get_script_run_ctx()) and context.fragment_ids_this_run:
        st.rerun()  # what the browser has to say concerns the whole page
    try:
        with watching(watcher):
            part()
    except (KconnError, NotFetched):  # the page knows what to do about these
        _with_page()
