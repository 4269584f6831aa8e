"""Solving for the app: shared between visitors, with a progress bar and a Cancel button when it is slow."""

import time
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

import streamlit as st

from kconn.algorithms.run import Options
from kconn.algorithms.solver import Solution, solve_problem
from kconn.model.progress import watching
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.yardstick import Yardstick, yardstick
from kconn.ui.shared import remembered
from kconn.ui.workspace import Loaded, Settings, Workspace

EXACT_SECONDS = 20.0
_PATIENCE = 0.25  # seconds before the bar appears, and between its updates


@contextmanager
def progress_shown(job: Hashable) -> Iterator[None]:
    """Any click makes Streamlit raise inside the next update of the bar, and that is what stops the work."""
    slot = st.empty()
    if st.session_state.get("cancelled") == job:
        with slot.container():
            st.info("Cancelled. Change the graph or the settings, or start again.")
            st.button("Start again", on_click=st.session_state.pop, args=("cancelled", None))
        st.stop()
    due, bar = time.monotonic() + _PATIENCE, None

    def watcher(fraction: float, doing: str) -> None:
        nonlocal due, bar
        if time.monotonic() < due:
            return
        if bar is None:
            row = slot.container(horizontal=True, vertical_alignment="bottom")
            bar = row.empty()
            row.button("Cancel", on_click=st.session_state.update, kwargs={"cancelled": job})
        bar.progress(fraction, doing)
        due = time.monotonic() + _PATIENCE

    with watching(watcher):
        yield
    slot.empty()


def timed_solution(loaded: Loaded, settings: Settings) -> tuple[Solution, float]:
    """With the seconds that it took when it was first computed."""

    def solve() -> tuple[Solution, float]:
        problem, seed = loaded.problem(settings.k, settings.root), settings.random_seed
        options = Options(seed is not None, seed or 0, settings.polish, EXACT_SECONDS)
        started = time.perf_counter()
        return solve_problem(problem, settings.algorithm, options), time.perf_counter() - started

    return remembered(("solution", loaded.digest, settings), solve)


def yardstick_of(loaded: Loaded, settings: Settings) -> Yardstick:
    key = ("yardstick", loaded.digest, settings.k, settings.root)
    return remembered(key, lambda: yardstick(loaded.problem(settings.k, settings.root)))


def walkthrough_key(space: Workspace) -> tuple[Hashable, ...]:
    return space.loaded.digest, space.settings, tuple(sorted(space.moved.items()))


def walkthrough_of(space: Workspace) -> Walkthrough:
    def make() -> Walkthrough:
        solution, _ = timed_solution(space.loaded, space.settings)
        stick = yardstick_of(space.loaded, space.settings)
        return Walkthrough(space.graph, solution, stick, space.loaded.layout, space.moved)

    return remembered(("walkthrough", *walkthrough_key(space)), make)
