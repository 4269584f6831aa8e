"""The lessons that ship: how they are built, and that what their author says of each picture is true."""

from functools import cache

import pytest

from kconn.drawing.marks import Marks
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.reading import load_lesson
from kconn.slides.lessons.shipped import COURSE, SHIPPED


@cache
def deck_of(key):
    return LessonDeck(load_lesson(key))


@pytest.mark.parametrize("key", SHIPPED)
def test_a_lesson_loads_and_begins_with_a_picture(key):
    first = deck_of(key).entries[0]
    assert first.asks == "never" and first.slide().marks != Marks() and deck_of(key).lesson.summary


@pytest.mark.parametrize("key", COURSE)
def test_the_student_acts_at_least_every_third_slide(key):
    entries = deck_of(key).entries
    rhythm = "".join(
        "?" if entry.asks == "only" else "!" if entry.make and entry.slide().pick else "." for entry in entries
    )
    assert "..." not in rhythm
    assert 10 <= len(rhythm) <= 20
    assert rhythm.count("?") >= 4
