"""Buttons that make a file and hand it to the browser."""

import hashlib
import time
import uuid
from collections.abc import Callable, Hashable
from concurrent.futures import wait
from typing import Protocol

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from kconn.model.errors import KconnError
from kconn.ui.canvas import mount
from kconn.ui.jobs import Job, wanted
from kconn.ui.widgets import plain

_ICON = ":material/download:"
_POLL_SECONDS = 0.25
_SILENCE_SECONDS = 10  # without a run that asks for the file, as after Streamlit's own Stop


class Noted(Protocol):
    """A file's content, with what the user should know about it."""

    @property
    def data(self) -> bytes: ...

    @property
    def warning(self) -> str: ...


def download(label: str, make: Callable[[], bytes | str], name: str, mime: str) -> None:
    """For a file that is always quick to make. That happens when the button is clicked, not before."""
    st.download_button(label, make, name, mime, key=f"download {name}", on_click="ignore", icon=_ICON)


def made_download(label: str, key: Hashable, make: Callable[[], bytes | str | Noted], name: str, mime: str) -> None:
    """For a file that can be slow: a click makes it, with progress and Cancel, and then saves it.

    ``key`` names the content, and equal files are made once for all visitors. ``make`` runs on another thread,
    so it must not use Streamlit. It reports through ``kconn.model.progress``, and can be stopped only there.
    """
    with st.container(width="content"):
        _making(label, ("file", key), make, name, mime)


def stop_making() -> None:
    if making := st.session_state.pop("making", None):
        making.until = 0.0


def _start_making(button: str) -> None:
    stop_making()
    st.session_state.making = _Making(button)


def stop_abandoned_making() -> None:
    """For the start of a page's run: whatever caused that has ended the wait for a file."""
    if (making := st.session_state.get("making")) and not making.goes_on():
        stop_making()


def _fragments_running() -> list[str]:
    context = get_script_run_ctx()
    return list((context and context.fragment_ids_this_run) or ())


class _Making:
    """A visitor's wish for one file. It lasts until they click anything else, or close the tab."""

    def __init__(self, button: str) -> None:
        self.button, self.fragments = button, _fragments_running()[-1:]
        self.job: Job | None = None
        context = get_script_run_ctx()
        self.session, self.until = context.session_id if context else "", 0.0

    def stands(self) -> bool:
        return time.monotonic() < self.until and (
            not runtime.exists() or runtime.get_instance().is_active_session(self.session)
        )

    def goes_on(self) -> bool:
        return set(self.fragments) <= set(_fragments_running())

    def finished(self, key: tuple, make: Callable[[], object]) -> Job | None:
        """Waits a moment. A run of the whole page cannot repeat a fragment, so that waits until the end."""
        while not (self.job and self.job.outcome.done()):
            self.until = time.monotonic() + _SILENCE_SECONDS
            self.job = wanted(key, make, self.stands)
            if not wait([self.job.outcome], _POLL_SECONDS).done and self.fragments:
                return None
        return self.job


@st.fragment
def _making(label: str, key: tuple, make: Callable[[], bytes | str | Noted], name: str, mime: str) -> None:
    """Streamlit lets no click in a dialog interrupt a run, so this makes short runs while a thread does the work."""
    state, own = st.session_state, hashlib.sha256(repr((key, name)).encode()).hexdigest()[:16]
    making: _Making | None = state.get("making")
    if making and making.button == own and making.goes_on():
        if job := making.finished(key, make):
            stop_making()
            try:
                return _save(label, job.outcome.result(), name, mime, own)
            except KconnError as error:
                st.error(plain(str(error)))
        elif making.job:
            with st.container(horizontal=True, vertical_alignment="bottom"):
                st.progress(making.job.fraction, plain(f"{label}: {making.job.doing}"), width=230)
                st.button("Cancel", f"cancel {own}", on_click=stop_making)
            st.rerun(scope="fragment")
    st.button(label, f"make {own}", icon=_ICON, on_click=_start_making, args=(own,))
    return None


def _save(label: str, made: bytes | str | Noted, name: str, mime: str, own: str) -> None:
    data, warning = (made, "") if isinstance(made, (bytes, str)) else (made.data, made.warning)
    with st.container(key=f"made-{own}", gap="xsmall"):
        st.download_button(label, data, name, mime, key=f"save {own}", on_click="ignore", icon=":material/check:")
        mount("save", f"saving {own}", "", {"within": f"st-key-made-{own}", "token": uuid.uuid4().hex}, None)
        if warning:
            st.warning(plain(warning))
