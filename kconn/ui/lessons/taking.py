"""Taking a lesson: the player, and what follows its last slide."""

import uuid
from collections.abc import Mapping

import streamlit as st

from kconn.drawing.figures import Json
from kconn.graphs.links import whole
from kconn.slides.lessons.answers import Try, with_try
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.shipped import COURSE
from kconn.slides.requests import Request
from kconn.teaching.tracks import trail_in
from kconn.ui import toolbar
from kconn.ui.canvas import mount
from kconn.ui.kept import send_kept
from kconn.ui.lessons.homework import hand_in
from kconn.ui.lessons.opened import Opened, go
from kconn.ui.lessons.progress import Progress, rename_student, student
from kconn.ui.lessons.sharing import share_dialog
from kconn.ui.playing import show_deck
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace

_VISIT = "lesson visit"


def leave() -> None:
    st.session_state.pop(_VISIT, None)


def show(space: Workspace, opened: Opened, query: Mapping[str, str]) -> None:
    if opened.lesson.personal and (not student() or "rename" in query):
        return _ask_name(opened)
    deck = opened.deck(student())
    progress = Progress.of(opened)
    if "finished" in query:
        leave()
        return _ending(opened, deck, progress)
    heading = st.container(horizontal=True, vertical_alignment="center", wrap=False, key="taking")
    request = show_deck(
        lambda: deck,
        ("lesson", opened.text, deck.student),
        space.renderer,
        jump=_jump(opened, progress, query),
        buttons=(("Share and export", "share"),),
        finish="Finish",
        results=deck.results(progress.tries),
    )
    if request:
        _act(opened, deck, progress, request)
    with heading:
        st.button("Lessons", icon=":material/arrow_back:", type="tertiary", on_click=go, key="all lessons")
        st.markdown(f"**{plain(_numbered(opened))}**", width="stretch")
        if opened.lesson.personal:
            again = {**opened.query, "rename": "1"}
            st.button(plain(student()), icon=":material/person:", type="tertiary", on_click=go, kwargs=again)
        if results := deck.results(progress.tries):
            st.markdown(f"✓ {sum(results.values())} of {len(results)}", help="Right at the first try", width="content")
        with st.container(key="wide-only", width="content"):
            toolbar.choose_renderer(space)
    with st.container(key="place"):
        _keep_place(opened, len(deck.entries))
    return None


def _numbered(opened: Opened) -> str:
    key = opened.query.get("lesson")
    return f"{list(COURSE).index(key) + 1}. {opened.lesson.title}" if key in COURSE else opened.lesson.title


def _jump(opened: Opened, progress: Progress, query: Mapping[str, str]) -> Json:
    """Where the player opens: at the link's slide, or else where the student left off."""
    visit = st.session_state.get(_VISIT)
    if not visit or visit[0] != (opened.query, progress.name):
        step = whole(query, "step", 1)
        place = {"step": progress.step if step is None else step - 1, "trail": trail_in(query)}
        jump = {"token": uuid.uuid4().hex, **place, "present": "present" in query}
        visit = st.session_state[_VISIT] = (opened.query, progress.name), jump
    return visit[1]


def _act(opened: Opened, deck: LessonDeck, progress: Progress, request: Request) -> None:
    if request.action == "share":
        share_dialog(opened)
        return
    asked = next((asked for asked in deck.questions if asked.step == request.step), None)
    if request.action == "answer" and asked and not request.trail:
        one = Try.of(request.answer, asked.slide.problem, request.helped)
        progress.tries, progress.step = with_try(progress.tries, asked.key, one), request.step
    elif request.action == "end":
        progress.done, progress.step = True, 0
    else:
        return
    progress.steps, progress.asked = len(deck.entries), len(deck.questions)
    progress.right = sum(deck.results(progress.tries).values())
    progress.keep()
    if request.action == "end":
        go(**opened.query, finished="1")
        st.rerun()


@st.fragment
def _keep_place(opened: Opened, steps: int) -> None:
    """A fragment, so that a step does not run the page again."""

    def moved(message: Json) -> None:
        progress = Progress.of(opened)
        progress.step, progress.steps = message["step"], steps
        progress.keep()

    mount("place", f"place {opened.key}", "", {}, moved)
    send_kept("place")


def _ask_name(opened: Opened) -> None:
    with st.container(width=560):
        st.title(plain(opened.lesson.title), anchor=False)
        st.markdown("This lesson draws its exercises from your name, so that each student has graphs of their own.")
        with st.form("student", border=False):
            name = st.text_input("Your name", student(), max_chars=80, autocomplete="name")
            if st.form_submit_button("Begin", type="primary"):
                if not name.strip():
                    st.error("Type your name first.")
                    return
                rename_student(name)
                go(**opened.query)
                st.rerun()


def _ending(opened: Opened, deck: LessonDeck, progress: Progress) -> None:
    results, keys = deck.results(progress.tries), list(COURSE)
    later = keys[keys.index(opened.key) + 1 :] if opened.key in keys else []
    with st.container(width=760):
        st.title(plain(f"Finished: {opened.lesson.title}"), anchor=False)
        if deck.questions:
            st.subheader(f"{sum(results.values())} of {len(deck.questions)} right at the first try", anchor=False)
        with st.container(horizontal=True):
            if later:
                title = Opened.named({"lesson": later[0]}).lesson.title
                st.button(plain(f"Next: {title}"), type="primary", on_click=go, kwargs={"lesson": later[0]})
            st.button("All lessons", type="secondary" if later else "primary", on_click=go)
            with st.popover("Start afresh"):
                st.markdown("This forgets your answers to this lesson.")
                st.button("Forget them and start", on_click=_restart, args=(opened, progress))
        if deck.questions:
            with st.expander("Hand in your answers", width=560) if opened.key in COURSE else st.container():
                hand_in(opened, progress)
        if missed := [asked for asked in deck.questions if not results.get(asked.step)]:
            with st.container(gap="xxsmall", key="missed"):
                st.markdown("**Worth another look**")
                for asked in missed:
                    assert asked.slide.question
                    state = "" if asked.step in results else " (skipped)"
                    label = plain(f"Slide {asked.step + 1}: {asked.slide.question.prompt}{state}")
                    st.button(label, type="tertiary", on_click=go, kwargs={**opened.query, "step": str(asked.step + 1)})


def _restart(opened: Opened, progress: Progress) -> None:
    progress.forget()
    go(**opened.query)
