"""The visitor's own lessons, kept in their browser as text: with any mistakes, so that nothing typed is lost."""

import uuid
from contextlib import suppress
from dataclasses import dataclass, field

from kconn.model.errors import InputError
from kconn.slides.lessons.lesson import Lesson, LessonError
from kconn.slides.lessons.reading import read_lesson
from kconn.slides.lessons.writing import write_lesson
from kconn.ui.kept import kept
from kconn.ui.shared import remembered

BLANK = Lesson("My lesson")

_KEPT = "lesson/"
_UNDO_STEPS = 30
_UNDO_CHARACTERS = 300_000  # long lessons get a shorter history


def parsed(text: str) -> Lesson:
    return remembered(("lesson", text), lambda: read_lesson(text))


@dataclass
class Draft:
    name: str
    text: str
    past: list[str] = field(default_factory=list)
    future: list[str] = field(default_factory=list)

    @classmethod
    def named(cls, name: str) -> "Draft":
        stored = kept().get(_KEPT + name)
        if not isinstance(stored, dict) or not isinstance(stored.get("text"), str):
            raise InputError("That lesson is kept in another browser, or was deleted. Ask for its link or its file.")
        past, future = (texts if isinstance(texts := stored.get(part), list) else [] for part in ("past", "future"))
        return cls(name, stored["text"], past, future)

    @classmethod
    def all(cls) -> list["Draft"]:
        """The one that was last changed comes first."""
        drafts = []
        for name in kept().names(_KEPT):
            with suppress(InputError):
                drafts.append(cls.named(name.removeprefix(_KEPT)))
        return drafts

    @classmethod
    def new(cls, text: str = write_lesson(BLANK)) -> "Draft":
        """Or the one that has this very text."""
        draft = next((draft for draft in cls.all() if draft.text == text), None) or cls(uuid.uuid4().hex[:8], text)
        draft.keep()
        return draft

    @property
    def lesson(self) -> Lesson:
        return parsed(self.text)

    @property
    def mistake(self) -> LessonError | None:
        try:
            parsed(self.text)
        except LessonError as error:
            return error
        return None

    @property
    def title(self) -> str:
        titles = (line[2:].strip() for line in self.text.splitlines() if line.startswith("# "))
        return next(titles, "Untitled lesson")[:120]

    def change(self, to: str | Lesson, *, amend: bool = False) -> None:
        """With ``amend``, one Undo takes back this change and the one before."""
        text = to if isinstance(to, str) else write_lesson(to)
        if text != self.text:
            self.past = self.past if amend else [*self.past, self.text][-_UNDO_STEPS:]
            while len(self.past) > 1 and sum(map(len, self.past)) > _UNDO_CHARACTERS:
                del self.past[0]
            self.text, self.future = text, []
            self.keep()

    def undo(self) -> None:
        self._shift(self.past, self.future)

    def redo(self) -> None:
        self._shift(self.future, self.past)

    def _shift(self, source: list[str], other: list[str]) -> None:
        if source:
            other.append(self.text)
            self.text = source.pop()
            self.keep()

    def keep(self) -> None:
        stored = {"text": self.text, "past": self.past, "future": self.future}
        kept().put(_KEPT + self.name, stored, f"Lesson: {self.title}")

    def delete(self) -> None:
        kept().drop(_KEPT + self.name)
