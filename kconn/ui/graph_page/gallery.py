"""The samples, as cards."""

from dataclasses import replace

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.compose import compose
from kconn.drawing.figures import Json, figure_of
from kconn.drawing.marks import Marks
from kconn.graphs.samples import Sample, load_sample, samples
from kconn.teaching.moment import Moment
from kconn.teaching.phases import slide_at
from kconn.ui.canvas import show_figure
from kconn.ui.shared import remembered
from kconn.ui.shell import page_file
from kconn.ui.solving import timed_solution
from kconn.ui.workspace import Loaded, Settings, Workspace

_ACROSS = 4


def show(space: Workspace) -> None:
    entries = list(samples().values())
    for first in range(0, len(entries), _ACROSS):
        for column, sample in zip(st.columns(_ACROSS, border=True), entries[first : first + _ACROSS], strict=False):
            with column, st.container(gap="xxsmall"):
                _card(space, sample)
    for credit in dict.fromkeys(sample.credit for sample in entries if sample.credit):
        st.caption(f"{', '.join(f'“{sample.title}”' for sample in entries if sample.credit == credit)}: {credit}")


def _thumbnail(sample: Sample) -> tuple[Json, Settings]:
    loaded = Loaded(load_sample(sample.key))
    settings = Settings.of(loaded.graph)
    problem = loaded.problem(settings.k, settings.root)
    edges, marks = frozenset(problem.edges), Marks()
    if sample.shows != "problem":
        solution, _ = timed_solution(loaded, settings)
        slide = slide_at(Moment(solution, max(i for i, step in enumerate(solution.steps) if step.kind == sample.shows)))
        edges, marks = slide.edges, slide.marks
    picture = compose(problem, edges, replace(marks, prices=False), loaded.layout, cut=False, small=True)
    return figure_of(picture, "svg"), settings


def _card(space: Workspace, sample: Sample) -> None:
    figure, settings = remembered(("thumbnail", sample.key), lambda: _thumbnail(sample))
    show_figure(f"thumbnail {sample.key}", figure, "svg", legend=False)
    if st.button(f"**{sample.title}**", key=f"open {sample.key}", width="stretch"):
        space.open_sample(sample.key)
        st.switch_page(page_file(sample.page))
    title = ALGORITHMS[settings.algorithm].title if settings.algorithm in ALGORITHMS else "Best guarantee"
    st.markdown(f"{sample.teaches}  \n:gray[k = {settings.k} · {title}]")
