"""The exercise that a student is at, their answer to it and their score. All of it is kept in their browser."""

from dataclasses import dataclass

import streamlit as st

from kconn.graphs.links import Query, damaged, whole
from kconn.model.errors import KconnError
from kconn.teaching.exercises import LEVELS, TOPICS, first_seed
from kconn.teaching.questions import Answer
from kconn.ui.kept import PLACE, kept
from kconn.ui.widgets import plain

_SCORE = "practice score"
_BLANK = Answer()


@dataclass
class Attempt:
    topic: str = "separator"
    level: int = 1
    seed: int = 1
    answer: Answer = _BLANK
    checked: bool = False
    helped: bool = False
    _saved: list[object] | None = None

    def give(self, answer: Answer = _BLANK) -> None:
        self.answer, self.checked, self.helped = answer, False, False

    def switch(self, topic: str, level: int) -> None:
        """Go on with the first exercise of that series that is not scored yet."""
        self.topic, self.level, self.seed, scored = topic, level, first_seed(topic), score()
        while self._name in scored:
            self.seed += 1
        self.restore()

    def advance(self) -> None:
        self.seed += 1
        self.restore()

    def count(self, right: bool) -> None:
        """Only an exercise's first check counts."""
        if self._name not in (scored := score()):
            kept().put(_SCORE, {**scored, self._name: right}, "Practice score")

    @property
    def _name(self) -> str:
        return f"{self.topic}.{self.level}.{self.seed}"

    @property
    def _record(self) -> list[object]:
        return [sorted(self.answer.nodes), sorted(self.answer.edges), self.answer.value, self.checked, self.helped]

    def keep(self) -> None:
        store = kept()
        store.put("exercise", [self.topic, self.level, self.seed], PLACE, tab=True)
        if self._record != self._saved:  # an untouched exercise must not erase another tab's answer
            self._saved = self._record
            store.put(f"practice/{self._name}", self._record, "Practice answers", tab=True)

    def restore(self) -> None:
        """Take up the answer that this browser has kept for the exercise."""
        try:
            nodes, edges, value, checked, helped = kept().get(f"practice/{self._name}")
            self.give(Answer(frozenset(map(int, nodes)), str(value), frozenset((int(u), int(v)) for u, v in edges)))
            self.checked, self.helped = bool(checked), bool(helped)
        except (TypeError, ValueError):
            self.give()
        self._saved = self._record


def score() -> dict[str, bool]:
    """For each exercise that was checked or shown: whether the first try was right, and unaided."""
    stored = kept().get(_SCORE)
    return {name: right is True for name, right in stored.items()} if isinstance(stored, dict) else {}


def current_attempt(query: Query) -> Attempt:
    if "attempt" not in st.session_state:
        match kept().get("exercise"):
            case [str(topic), int(level), int(seed)] if topic in TOPICS and level in LEVELS:
                st.session_state.attempt = Attempt(topic, level, seed)
            case _:
                st.session_state.attempt = Attempt()
        st.session_state.attempt.restore()
    if query.keys() & {"topic", "level", "seed"}:
        st.session_state.attempt = _linked(query) or st.session_state.attempt
    st.session_state.attempt.keep()
    return st.session_state.attempt


def _linked(query: Query) -> Attempt | None:
    try:
        topic, level, seed = query.get("topic", "separator"), whole(query, "level", 1) or 1, whole(query, "seed", 0)
        if topic not in TOPICS or level not in LEVELS:
            raise damaged("It names no exercise that exists.")
    except KconnError as error:
        st.error(plain(str(error)))
        return None
    attempt = Attempt(topic, level, 1 if seed is None else seed)
    attempt.restore()
    return attempt
