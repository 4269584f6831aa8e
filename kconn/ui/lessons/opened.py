"""A lesson as the address names it: one that ships, one packed into the link, or one kept in this browser."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import streamlit as st

from kconn.graphs.links import Query
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.lesson import Lesson, digest
from kconn.slides.lessons.shipped import shipped_text
from kconn.slides.lessons.writing import packed, unpacked
from kconn.ui.lessons.drafts import Draft, parsed
from kconn.ui.shared import remembered

_TEXTS: dict[str, Callable[[str], str]] = {
    "lesson": shipped_text,
    "text": unpacked,
    "kept": lambda name: Draft.named(name).text,
}


def names_lesson(query: Mapping[str, str]) -> bool:
    return bool(query.keys() & _TEXTS)


def go(**query: str) -> None:
    """Open another part of the Lessons page."""
    st.query_params.from_dict(query)


@dataclass(frozen=True)
class Opened:
    query: Query
    text: str

    @classmethod
    def named(cls, query: Mapping[str, str]) -> "Opened":
        kind = next(kind for kind in _TEXTS if kind in query)
        return cls({kind: query[kind]}, _TEXTS[kind](query[kind]))

    @property
    def lesson(self) -> Lesson:
        return parsed(self.text)

    @property
    def key(self) -> str:
        """Names the student's progress. By title, so that a corrected lesson keeps it."""
        return self.query.get("lesson") or digest(self.lesson.title)

    @property
    def shared(self) -> Query:
        """How a link names this lesson in any browser; empty if none can."""
        if "kept" not in self.query:
            return self.query
        return {"text": code} if (code := packed(self.text)) else {}

    def deck(self, student: str = "") -> LessonDeck:
        student = student if self.lesson.personal else ""
        return remembered(("lesson deck", self.text, student), lambda: LessonDeck(self.lesson, student))
