"""A progress bar and a Cancel button for slow work.

Any click, and a closed tab, make Streamlit raise inside the next update of the bar. That is what stops the work.
"""

import threading
import time
import uuid
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from kconn.model.progress import watching
from kconn.ui.server.turns import Turns
from kconn.ui.widgets import plain

_PATIENCE = 0.25  # seconds before a job's bar appears, and between its updates
_PAGE_PATIENCE = 0.6

_run = threading.local()  # one script run's innermost bar


def _is_cancelled(job: Hashable) -> bool:
    return st.session_state.get("cancelled") == job


def _stop_as_cancelled(place: DeltaGenerator) -> None:
    with place.container():
        st.info("Cancelled. Change the graph or the settings, or start again.")
        st.button("Start again", on_click=st.session_state.pop, args=("cancelled", None))
    st.stop()


class _Bar:
    def __init__(self, slot: DeltaGenerator, job: Hashable, patience: float, floating: bool) -> None:
        self.slot, self.job, self.patience, self.floating = slot, job, patience, floating
        self.shown: DeltaGenerator | None = None
        self.due, self.turns = time.monotonic() + patience, Turns()

    def update(self, fraction: float, doing: str) -> None:
        self.turns.give_way()
        if time.monotonic() < self.due:
            return
        if self.shown is None:
            if _is_cancelled(self.job):
                _stop_as_cancelled(self.slot)
            own = uuid.uuid4().hex
            key = f"floating-{own}" if self.floating else None
            row = self.slot.container(horizontal=True, vertical_alignment="bottom", key=key)
            self.shown = row.empty()
            row.button("Cancel", own, on_click=st.session_state.update, kwargs={"cancelled": self.job})
        self.shown.progress(fraction, plain(doing))
        self.due = time.monotonic() + _PATIENCE

    def hide(self) -> None:
        if self.shown is not None:
            self.slot.empty()
        self.shown, self.due = None, time.monotonic() + self.patience


@contextmanager
def _watched(bar: _Bar) -> Iterator[None]:
    """One bar at a time: an outer one gives way, and waits afresh afterwards."""
    outer, _run.bar = getattr(_run, "bar", None), bar
    try:
        if outer:
            outer.hide()
        with watching(bar.update):
            yield
        bar.hide()
    except Exception:  # Streamlit's own signals are none, and after those nothing may be written
        bar.hide()
        raise
    finally:
        _run.bar = outer
        if outer:
            outer.due = time.monotonic() + outer.patience


@contextmanager
def progress_shown(job: Hashable) -> Iterator[None]:
    """Show the progress of this block in its place. Once cancelled, the page ends here until the job is another."""
    slot = st.empty()
    if _is_cancelled(job):
        _stop_as_cancelled(slot)
    with _watched(_Bar(slot, job, _PATIENCE, floating=False)):
        yield


@contextmanager
def page_watched(slot: DeltaGenerator, job: Hashable) -> Iterator[None]:
    """The same for whatever else is slow on a page. Once cancelled, the page still shows as far as it is quick."""
    with _watched(_Bar(slot, job, _PAGE_PATIENCE, floating=True)):
        yield
