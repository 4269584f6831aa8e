"""The list of lessons: the course, the lectures that ship, and the visitor's own."""

from dataclasses import replace

import streamlit as st

from kconn.drawing.figures import Json, figure_of
from kconn.model.errors import KconnError
from kconn.model.text import count
from kconn.slides.deck import picture_for
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.reading import text_of
from kconn.slides.lessons.shipped import COURSE, LECTURES
from kconn.ui.canvas import show_figure
from kconn.ui.lessons.drafts import Draft
from kconn.ui.lessons.opened import Opened, go
from kconn.ui.lessons.progress import Progress, way_in
from kconn.ui.lessons.sharing import share_dialog
from kconn.ui.shared import remembered
from kconn.ui.widgets import plain

_DELETED = "deleted lesson"


def show() -> None:
    drafts = Draft.all()
    parts = [_course, lambda: _lectures(drafts)]
    for part in reversed(parts) if drafts or _DELETED in st.session_state else parts:  # one's own come first
        part()


def _course() -> None:
    label, following = way_in()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader("The course", anchor=False, width="content")
        st.button(plain(label), type="primary", icon=":material/play_arrow:", on_click=go, kwargs=following.query)
        st.markdown(f":gray[{len(COURSE)} lessons of ten to fifteen minutes. Your progress stays in this browser.]")
    with st.container(horizontal=True, key="course"):
        for number, key in enumerate(COURSE, 1):
            with st.container(border=True, gap="xxsmall", height="stretch"):
                _card(number, Opened.named({"lesson": key}))


def _lectures(drafts: list[Draft]) -> None:
    st.subheader("Lectures and homework", anchor=False)
    left, right = st.columns([62, 38], gap="large")
    with left:
        for draft in drafts:
            _own(draft)
        if deleted := st.session_state.get(_DELETED):
            st.button(plain(f"Bring back “{deleted.title}”"), icon=":material/undo:", on_click=_bring_back)
        for key in LECTURES:
            _lecture(Opened.named({"lesson": key}))
    with right:
        st.markdown("Make your own: press **Add to lesson** on any step, Theory card or exercise, or write it as text.")
        st.button("New lesson", icon=":material/add:", on_click=lambda: go(edit=Draft.new().name))
        _upload()


def _thumbnail(opened: Opened) -> Json:
    slide = LessonDeck(replace(opened.lesson, items=opened.lesson.items[:1])).entries[0].slide()
    return figure_of(picture_for(replace(slide, marks=replace(slide.marks, prices=False)), small=True), "svg")


def _card(number: int, opened: Opened) -> None:
    figure = remembered(("lesson thumbnail", opened.key), lambda: _thumbnail(opened))
    show_figure(f"lesson thumbnail {opened.key}", figure, "svg", legend=False)
    label = f"**{plain(f'{number}. {opened.lesson.title}')}**"
    st.button(label, width="stretch", on_click=go, kwargs=opened.query)
    st.markdown(plain(opened.lesson.summary))
    _state(Progress.of(opened))


def _state(progress: Progress) -> None:
    if progress.done:
        st.markdown(f":green[**✓ Done.** {progress.score}]")
    elif progress.begun and progress.steps:
        st.progress(min(progress.step / progress.steps, 1.0), f"At slide {progress.step + 1} of {progress.steps}")


def _row(opened: Opened, name: str) -> None:
    st.button("Play", key=f"play {name}", icon=":material/play_arrow:", on_click=go, kwargs=opened.query)
    st.button("Present", key=f"present {name}", on_click=go, kwargs={**opened.query, "step": "1", "present": "1"})
    if st.button("Share and export", key=f"share {name}", icon=":material/share:"):
        share_dialog(opened)
    grading = {**opened.query, "grade": "1"}
    st.button("Grade answers", key=f"grade {name}", icon=":material/grading:", on_click=go, kwargs=grading)


def _own(draft: Draft) -> None:
    with st.container(border=True, gap="xsmall"):
        about = "has a mistake" if draft.mistake else count(len(draft.lesson.items), "item")
        st.markdown(f"**{plain(draft.title)}** :gray[· {about}]")
        with st.container(horizontal=True):
            if not draft.mistake and draft.lesson.items:
                _row(Opened({"kept": draft.name}, draft.text), draft.name)
            st.button(
                "Edit", key=f"edit {draft.name}", icon=":material/edit:", on_click=go, kwargs={"edit": draft.name}
            )
            st.button("Delete", key=f"delete {draft.name}", icon=":material/delete:", on_click=_delete, args=(draft,))


def _delete(draft: Draft) -> None:
    draft.delete()
    st.session_state[_DELETED] = draft


def _bring_back() -> None:
    if draft := st.session_state.pop(_DELETED, None):
        draft.keep()


def _lecture(opened: Opened) -> None:
    with st.container(border=True, gap="xsmall"):
        st.markdown(f"**{plain(opened.lesson.title)}**  \n{plain(opened.lesson.summary)}")
        with st.container(horizontal=True):
            _row(opened, opened.key)
            st.button(
                "Edit a copy",
                key=f"copy {opened.key}",
                icon=":material/edit:",
                on_click=lambda: go(edit=Draft.new(opened.text).name),
            )


def _upload() -> None:
    """A lesson opens to be played, or at its mistake."""
    if file := st.file_uploader("Open a lesson's file", type=["md", "markdown", "txt"], key="lesson file"):
        try:
            draft = Draft.new(text_of(file.getvalue()))
        except KconnError as error:
            st.error(plain(f"“{file.name}” cannot be opened. {error}"))
            return
        go(**{"edit" if draft.mistake or not draft.lesson.items else "kept": draft.name})
        st.rerun()
