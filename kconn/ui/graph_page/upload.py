"""Uploading or pasting a graph, and correcting how it was read."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePath

import streamlit as st

from kconn.formats.read import Choice, ChoiceError, read_bytes
from kconn.model.errors import KconnError
from kconn.ui.graph_page.summary import show_graph
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Loaded, Workspace


@dataclass
class Upload:
    """Kept, so that it can be read again with other answers."""

    data: bytes
    filename: str
    answers: dict[str, str | bool | None] = field(default_factory=dict)
    choices: tuple[Choice, ...] = ()
    error: str = ""
    notes: list[str] = field(default_factory=list)
    beside: Loaded | None = None
    """The graph that was current after the reading. The report is about no other."""

    def read(self, space: Workspace) -> None:
        """On failure the current graph stays."""
        try:
            reading = read_bytes(self.data, self.filename, **self.answers)
        except KconnError as error:
            self.error = str(error)
            self.choices = error.choices if isinstance(error, ChoiceError) else self.choices
        else:
            self.error, self.choices, self.notes = "", reading.choices, reading.graph.graph["notes"]
            reading.graph.graph.setdefault("name", PurePath(self.filename).stem or "Pasted graph")
            space.open(reading.graph)
        self.beside = space.loaded

    def answer(self, space: Workspace, name: str, value: str | bool) -> None:
        """Questions come in order, and an earlier answer can change what the later ones mean."""
        names = [choice.name for choice in self.choices]
        self.answers = {n: self.answers[n] for n in names[: names.index(name)] if n in self.answers} | {name: value}
        self.read(space)


def show(space: Workspace) -> None:
    def take(data: bytes, filename: str) -> None:
        st.session_state.upload = Upload(data, filename)
        st.session_state.upload.read(space)

    def uploaded() -> None:
        if file := st.session_state.file:
            take(file.getvalue(), file.name)

    left, right = st.columns([42, 58], gap="large")
    with left:
        label = "CSV, TSV, xlsx, text, GraphML, GML, GEXF, JSON, DOT, Pajek or TSPLIB, up to 500 nodes"
        st.file_uploader(label, key="file", on_change=uploaded, max_upload_size=20)
        with st.expander("Or paste it"), st.form("paste", border=False):
            st.text_area(
                "An edge list, a matrix, coordinates or any text format",
                key="pasted",
                placeholder="A B 3\nB C 4\nA C 6",
            )
            st.form_submit_button("Read", on_click=lambda: take(st.session_state.pasted.encode(errors="replace"), ""))
        if "upload" in st.session_state and st.session_state.upload.beside is space.loaded:
            _reading(space, st.session_state.upload)
    with right:
        show_graph(space)


def _reading(space: Workspace, upload: Upload) -> None:
    if upload.error:
        st.error(plain(f"{upload.error} Your current graph is unchanged."))
    else:
        st.success(plain(upload.notes[0]) + "\n" + "".join(f"\n- {plain(note)}" for note in upload.notes[1:]))
    columns = st.columns(2, vertical_alignment="top")
    for place, choice in enumerate(upload.choices):
        labels = dict(choice.options)
        keywords = bound(f"choice {choice.name}", choice.value, partial(upload.answer, space, choice.name))
        columns[place % 2].selectbox(plain(choice.question), labels, format_func=labels.__getitem__, **keywords)
