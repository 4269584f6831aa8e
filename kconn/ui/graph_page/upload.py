"""Uploading or pasting a graph, and correcting how it was read."""

import uuid
from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePath

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.compose import compose
from kconn.drawing.figures import Json, figure_of
from kconn.drawing.marks import Marks
from kconn.formats.read import Choice, ChoiceError, read_bytes
from kconn.formats.reading.controls import LABELS, on_screen
from kconn.model.errors import KconnError
from kconn.model.text import number
from kconn.ui.canvas import show_figure
from kconn.ui.graph_page.summary import show_graph
from kconn.ui.solving import progress_shown
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Loaded, Workspace

_MOST_PREVIEWS = 4
_MOST_EDGES_DRAWN = 600


@dataclass(frozen=True)
class Preview:
    """What one answer to an open question would give."""

    name: str
    value: str | bool
    label: str
    summary: str
    figure: Json | None


@dataclass
class Upload:
    """Kept, so that it can be read again with other answers."""

    data: bytes
    filename: str
    answers: dict[str, str | bool | None] = field(default_factory=dict)
    choices: tuple[Choice, ...] = ()
    error: str = ""
    notes: list[str] = field(default_factory=list)
    previews: list[Preview] = field(default_factory=list)
    opened: bool = False
    """Whether a reading of this file has become the current graph."""
    beside: Loaded | None = None
    """The graph that was current after the reading. The report is about no other."""
    job: str = field(default_factory=lambda: uuid.uuid4().hex)
    """Names the reading that is due, if any. It runs in the page's body, where it can show progress."""

    def read(self, space: Workspace) -> None:
        """On failure the current graph stays."""
        try:
            reading = read_bytes(self.data, self.filename, **self.answers)
        except KconnError as error:
            self.error = str(error)
            self.choices = error.choices if isinstance(error, ChoiceError) else self.choices
            self.previews = self._previews()
        else:
            reading.graph.graph.setdefault("name", PurePath(self.filename).stem or "Pasted graph")
            notes, before = list(reading.graph.graph["notes"]), space.settings.algorithm
            (space.edit if self.opened else space.open)(reading.graph)
            if (after := space.settings.algorithm) != before:
                if "algorithm" in reading.graph.graph:
                    notes.append(f"The algorithm is now {_title(after)}, as the file asks.")
                else:
                    notes.append(f"The algorithm {_title(before)} does not apply here, so it is now {_title(after)}.")
            self.error, self.choices, self.notes, self.previews, self.opened = "", reading.choices, notes, [], True
        self.beside, self.job = space.loaded, ""

    def _previews(self) -> list[Preview]:
        question = next((choice for choice in self.choices if 1 < len(choice.likely) <= _MOST_PREVIEWS), None)
        if not question:
            return []
        previews = []
        for value in question.likely:
            figure = None
            try:
                graph = read_bytes(self.data, self.filename, **self.answers | {question.name: value}).graph
                summary = graph.graph["notes"][0].rpartition(": ")[2].rstrip(".")
                summary += f", total cost {number(graph.size('weight'))}"
                if len(graph) > 1 and graph.number_of_edges() <= _MOST_EDGES_DRAWN:
                    problem = (loaded := Loaded(graph)).problem(1)
                    picture = compose(problem, frozenset(problem.edges), Marks(prices=True), loaded.layout, small=True)
                    figure = figure_of(picture, "svg")
            except KconnError as error:
                summary = on_screen(str(error), self.choices)
            previews.append(Preview(question.name, value, dict(question.options)[value], summary, figure))
        return previews

    def answer(self, name: str, value: str | bool) -> None:
        """Questions come in order, and an earlier answer can change what the later ones mean."""
        names = [choice.name for choice in self.choices]
        self.answers = {n: self.answers[n] for n in names[: names.index(name)] if n in self.answers} | {name: value}
        self.job = uuid.uuid4().hex


def _title(algorithm: str) -> str:
    return f"“{ALGORITHMS[algorithm].title}”" if algorithm in ALGORITHMS else "“Best guarantee”"


def show(space: Workspace) -> None:
    def take(data: bytes, filename: str) -> None:
        st.session_state.upload = Upload(data, filename)

    def uploaded() -> None:
        if file := st.session_state.file:
            take(file.getvalue(), file.name)

    upload = st.session_state.get("upload")
    top = st.container()
    left, right = st.columns([42, 58], gap="large")
    with left:
        label = (
            "A table (CSV, xlsx, text), GraphML, GML, GEXF, JSON, DOT, Pajek, TSPLIB, SNDlib, SteinLib, DIMACS "
            "or Matrix Market, up to 500 nodes"
        )
        st.file_uploader(label, key="file", on_change=uploaded, max_upload_size=20)
        with st.expander("Or paste it"), st.form("paste", border=False):
            st.text_area(
                "Edges, lists of neighbours, a matrix or coordinates, as typed or from code",
                key="pasted",
                placeholder="A B 3\nB C 4\nA C 6",
            )
            st.form_submit_button("Read", on_click=lambda: take(st.session_state.pasted.encode(errors="replace"), ""))
    if upload and upload.job:
        with top:
            _read(space, upload)
    reported = upload and not upload.job and upload.beside is space.loaded
    if upload and reported:
        with left:
            _report(upload)
    with right:
        if upload and reported and upload.previews:
            _show_previews(upload)
        else:
            show_graph(space)


def _read(space: Workspace, upload: Upload) -> None:
    job = ("upload", upload.job)
    if st.session_state.get("cancelled") == job:
        del st.session_state["cancelled"], st.session_state["upload"]
        st.info("Reading was cancelled. Your current graph is unchanged.")
        return
    with progress_shown(job):
        upload.read(space)


def _report(upload: Upload) -> None:
    def shown(message: str) -> str:
        return plain(on_screen(message, upload.choices))

    if upload.previews:
        st.warning(shown(upload.error), icon=":material/help:")
    elif upload.error:
        st.error(shown(f"{upload.error} Your current graph is unchanged."))
    else:
        st.success(shown(upload.notes[0]) + "\n" + "".join(f"\n- {shown(note)}" for note in upload.notes[1:]))
    for first in range(0, len(upload.choices), 2):
        for column, choice in zip(st.columns(2), upload.choices[first : first + 2], strict=False):
            labels = dict(choice.options)
            keywords = bound(f"choice {choice.name}", choice.value, partial(upload.answer, choice.name))
            column.selectbox(LABELS[choice.name], labels, format_func=labels.__getitem__, **keywords)


def _show_previews(upload: Upload) -> None:
    st.markdown("**Which graph did you mean?**")
    for first in range(0, len(upload.previews), 2):
        for place, column in enumerate(st.columns(2)[: len(upload.previews) - first], first):
            preview = upload.previews[place]
            with column, st.container(border=True, gap="xsmall"):
                if preview.figure:
                    show_figure(f"thumbnail reading {place}", preview.figure, "svg", legend=False)
                st.markdown(plain(preview.summary), text_alignment="center")
                answer = partial(upload.answer, preview.name, preview.value)
                st.button(plain(preview.label), key=f"reading {place}", on_click=answer, width="stretch")
