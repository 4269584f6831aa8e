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

_PATIENCE = 0.25  # seconds before a job's bar appears, and between its updates
_PAGE_PATIENCE = 0.6

_clock = threading.local()  # shared by nested bars, so that the outer one stays away while the inner one shows


def is_cancelled(job: Hashable) -> bool:
    return st.session_state.get("cancelled") == job


def _stop_as_cancelled(place: DeltaGenerator) -> None:
    with place.container():
        st.info("Cancelled. Change the graph or the settings, or start again.")
        st.button("Start again", on_click=st.session_state.pop, args=("cancelled", None))
    st.stop()


@contextmanager
def _bar(slot: DeltaGenerator, job: Hashable, patience: float, floating: bool) -> Iterator[None]:
    bar = None

    def watcher(fraction: float, doing: str) -> None:
        nonlocal bar
        if time.monotonic() < _clock.shown + (_PATIENCE if bar else patience):
            return
        if bar is None:
            if is_cancelled(job):
                _stop_as_cancelled(slot)
            row = slot.container(horizontal=True, vertical_alignment="bottom", key="floating" if floating else None)
            bar = row.empty()
            row.button("Cancel", uuid.uuid4().hex, on_click=st.session_state.update, kwargs={"cancelled": job})
        bar.progress(fraction, doing)
        _clock.shown = time.monotonic()

    _clock.shown = time.monotonic()
    try:
        with watching(watcher):
            yield
    except Exception:  # Streamlit's own signals are none, and after those nothing may be written
        slot.empty()
        raise
    _clock.shown = time.monotonic()
    if bar:
        slot.empty()


@contextmanager
def progress_shown(job: Hashable) -> Iterator[None]:
    """Show the progress of this block in its place. Once cancelled, the page ends here until the job is another."""
    slot = st.empty()
    if is_cancelled(job):
        _stop_as_cancelled(slot)
    with _bar(slot, job, _PATIENCE, floating=False):
        yield


@contextmanager
def page_watched(slot: DeltaGenerator, job: Hashable) -> Iterator[None]:
    """The same for whatever else is slow on a page. Once cancelled, the page still shows as far as it is quick."""
    with _bar(slot, job, _PAGE_PATIENCE, floating=True):
        yield
