"""Editing a lesson: its items in a list with one of them open, or all of it as text."""

import uuid
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import streamlit as st

from kconn.drawing.figures import figure_of
from kconn.model.errors import KconnError
from kconn.model.text import count
from kconn.slides.deck import asking, picture_for
from kconn.slides.lessons.editing import added, moved, one_line, removed, reworded
from kconn.slides.lessons.lesson import Item, Lesson, LessonError
from kconn.slides.lessons.reading import rows_of
from kconn.slides.lessons.writing import body_of
from kconn.ui.canvas import mount, show_figure
from kconn.ui.lessons.drafts import Draft, parsed
from kconn.ui.lessons.opened import Opened, go
from kconn.ui.lessons.progress import student
from kconn.ui.lessons.sharing import save_button, share_dialog
from kconn.ui.widgets import bound, plain

_FORM = "lesson form"
_HELP = (
    "Markdown, with formulas between dollar signs. For a question of your own, ask it in the heading and list "
    "options here: `- [x] right`, `- [ ] wrong`, then `> the reason`."
)


@dataclass
class _Form:
    """What is being typed. Each pause applies all of it to ``base``, so one Undo takes it back."""

    base: str
    result: str
    place: int
    as_text: bool
    token: str = field(default_factory=lambda: uuid.uuid4().hex)

    def apply(self, name: str, change: str | Lesson) -> None:
        draft = Draft.named(name)
        draft.change(change, amend=draft.text == self.result != self.base)
        self.result = draft.text


def _open(draft: Draft, place: int = 0, as_text: bool = False) -> _Form:
    form = st.session_state[_FORM] = _Form(draft.text, draft.text, place, as_text or bool(draft.mistake))
    return form


def _form(draft: Draft) -> _Form:
    form = st.session_state.get(_FORM)
    if form is None:
        return _open(draft)
    return form if form.result == draft.text else _open(draft, form.place, form.as_text)


def show(draft: Draft) -> None:
    form, opened = _form(draft), Opened({"kept": draft.name}, draft.text)
    playable = not draft.mistake and bool(draft.lesson.items)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Lessons", icon=":material/arrow_back:", type="tertiary", on_click=go)
        keywords = bound("as text", form.as_text, lambda on: _open(Draft.named(draft.name), form.place, on))
        st.toggle("Edit as text", disabled=form.as_text and bool(draft.mistake), **keywords)
        st.button("Undo", icon=":material/undo:", disabled=not draft.past, on_click=_do, args=(draft, Draft.undo))
        st.button("Redo", icon=":material/redo:", disabled=not draft.future, on_click=_do, args=(draft, Draft.redo))
        st.space("stretch")
        save_button(draft.text, draft.title)
        if st.button("Share and export", icon=":material/share:", disabled=not playable):
            share_dialog(opened)
        for label, more in (("Play", {}), ("Present", {"present": "1"})):
            st.button(
                label, type="primary", disabled=not playable, on_click=go, kwargs={**opened.query, "step": "1", **more}
            )
    with st.container(key="typing"):
        mount("typing", "lesson typing", "", {}, None)
    with st.container(key="editor"):
        (_as_text if form.as_text else _as_list)(draft, form)


def _do(draft: Draft, action: Callable[[Draft], object]) -> None:
    """On the draft as it is now: the same click may have ended some typing."""
    action(Draft.named(draft.name))


def _as_text(draft: Draft, form: _Form) -> None:
    left, right = st.columns([62, 38], gap="medium")
    key = f"text {form.token}"
    left.text_area(
        "The lesson's file",
        form.base,
        height=580,
        key=key,
        on_change=lambda: form.apply(draft.name, st.session_state[key]),
    )
    with right:
        _check(draft)
        st.markdown(
            "`# Title` comes first. `## Heading` begins an item. A link to a step, a Theory card or an exercise, on "
            "a line of its own, says what the item shows: paste it from the address bar. Other lines are your words."
        )
        st.caption(_HELP)


def _check(draft: Draft, place: int | None = None) -> None:
    """Says what is wrong, or else shows the first picture of the item at this place."""
    try:
        if not draft.lesson.items:
            return
        deck = Opened({"kept": draft.name}, draft.text).deck(student())
    except KconnError as error:
        st.error(plain(str(error)))
        if isinstance(error, LessonError) and error.line:
            st.code(rows_of(draft.text)[error.line - 1][:300], language=None, wrap_lines=True)
        return
    if place is None:
        st.success(f"{count(len(deck.entries), 'slide')}, with {count(len(deck.questions), 'question')}.")
        return
    start, end = [*deck.starts, len(deck.entries)][place : place + 2]
    label = f"Play from here ({count(end - start, 'slide')})"
    st.button(label, icon=":material/play_arrow:", on_click=go, kwargs={"kept": draft.name, "step": str(start + 1)})
    if (entry := deck.entries[start]).make:
        slide = asking(entry.slide()) if entry.asks == "only" else entry.slide()
        show_figure("lesson preview", figure_of(picture_for(slide, small=True), "svg"), "svg", legend=False)


def _as_list(draft: Draft, form: _Form) -> None:
    base = parsed(form.base)
    lesson = base if draft.mistake else draft.lesson
    place = form.place = max(0, min(form.place, len(base.items) - 1))
    keys = {part: f"{part} {form.token}" for part in ("title", "heading", "words")}

    def typed() -> None:
        title, heading, words = (st.session_state.get(key, "") for key in keys.values())
        changed = reworded(base, place, heading, words) if base.items else base
        form.apply(draft.name, replace(changed, title=one_line(title) or base.title))

    left, right = st.columns([45, 55], gap="large")
    with left:
        st.text_input("Title", base.title, key=keys["title"], on_change=typed, live="1s")
        with st.container(
            gap="xxsmall", key="items", border=False, height=450 if len(lesson.items) > 10 else "content"
        ):
            for at in range(len(lesson.items)):
                _row(draft, lesson, at, at == place)
        card = Item("A card of my own")
        _change_button("Add a card", "add", draft, lambda now: added(now, card), len(lesson.items))
        st.caption("Add steps, Theory cards and exercises with **Add to lesson** on their pages.")
    if base.items:
        item = base.items[place]
        with right:
            st.text_input("Heading", item.heading, key=keys["heading"], on_change=typed, live="1s")
            st.text_area("Your words", body_of(item), 140, key=keys["words"], on_change=typed, help=_HELP)
            _check(draft, place)


def _row(draft: Draft, lesson: Lesson, at: int, chosen: bool) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xxsmall", wrap=False):
        st.button(
            plain(f"{at + 1}. {lesson.items[at].title[:90]}"),
            key=f"item {at}",
            type="primary" if chosen else "secondary",
            width="stretch",
            on_click=_do,
            args=(draft, lambda now: _open(now, at)),
        )
        last = len(lesson.items) - 1
        _change_button(
            f"Move item {at + 1} up", "arrow_upward", draft, lambda now: moved(now, at, at - 1), at - 1, not at
        )
        _change_button(
            f"Move item {at + 1} down", "arrow_downward", draft, lambda now: moved(now, at, at + 1), at + 1, at == last
        )
        _change_button(f"Remove item {at + 1}", "delete", draft, lambda now: removed(now, at), at)


def _change_button(
    label: str, icon: str, draft: Draft, change: Callable[[Lesson], Lesson], then: int, disabled: bool = False
) -> None:
    """``then`` is the place of the item that is open afterwards."""

    def clicked() -> None:
        now = Draft.named(draft.name)
        if not now.mistake and len(now.lesson.items) == len(draft.lesson.items):
            now.change(change(now.lesson))
            _open(now, then)

    disabled = disabled or bool(draft.mistake)
    st.button(label, key=f"change {label}", icon=f":material/{icon}:", disabled=disabled, on_click=clicked)
