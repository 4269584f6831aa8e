"""The Lessons page without a browser."""

import pytest

from kconn.slides.lessons.writing import packed
from kconn.ui.lessons.room import post, reachable
from tests.ui.test_pages import button, checked, opened

LESSON = "# Mine\n\n## One\n\n/Explorer?sample=bowtie\n\n## Two\n\nWords.\n"


def texts(app):
    return [draft["text"] for draft in map(app.session_state.kept.get, app.session_state.kept.names("lesson/"))]


def editing(text):
    app = checked(button(opened("Lessons"), "New lesson").click())
    checked(app.toggle[0].set_value(True))
    return checked(app.text_area[0].set_value(text))


@pytest.mark.parametrize(
    ("query", "complaint"),
    [
        ({"lesson": "crust"}, "no lesson"),
        ({"lesson": "cores", "step": "x"}, "whole number"),
        ({"text": packed(LESSON)[:-5]}, "cut short"),
        ({"text": packed(LESSON.replace("bowtie", "bowtie&nodes=Q"))}, "Line 5"),
        ({"text": packed("# Empty")}, "no slides"),
        ({"room": "gone"}, "expired"),
        ({"kept": "gone"}, "another browser"),
        ({"edit": "gone"}, "another browser"),
    ],
)
def test_a_bad_link_says_why_and_offers_the_course(query, complaint):
    app = opened("Lessons", **query)
    assert complaint in app.error[0].value
    assert button(app, "Start the course")


def test_a_draft_with_a_mistake_is_kept_as_typed():
    wrong = LESSON.replace("bowtie", "bowtee")
    app = editing(wrong)
    assert "Line 5" in app.error[0].value
    assert texts(app) == [wrong]
    checked(app.text_area[0].set_value(LESSON))
    assert (texts(app), list(app.error)) == ([LESSON], [])
    checked(button(app, "Undo").click())
    checked(button(app, "Redo").click())
    assert app.text_area[0].value == LESSON


def test_words_that_break_the_file_stay_in_their_box():
    app = checked(editing(LESSON).toggle[0].set_value(False))
    checked(app.text_area[0].set_value("- [x] One option"))
    assert "one right option" in app.error[0].value
    checked(app.text_area[0].set_value("- [x] One option\n- [ ] Another"))
    assert not app.error
    checked(button(app, "Undo").click())
    assert texts(app) == [LESSON]


def test_a_deleted_lesson_can_be_brought_back():
    app = checked(button(editing(LESSON), "Lessons").click())
    assert texts(checked(button(app, "Delete").click())) == []
    assert texts(checked(button(app, "Bring back").click())) == [LESSON]


@pytest.mark.parametrize(
    ("page", "listening", "found"),
    [
        ("https://kconn.example.org/a/Lessons", "localhost", ["https://kconn.example.org/a/Lessons"]),
        ("http://localhost:8501/a/Lessons", None, ["http://10.0.0.2:8501/a/Lessons"]),
        ("http://0.0.0.0:8501/Lessons", "0.0.0.0", ["http://10.0.0.2:8501/Lessons"]),
        ("http://[::1]:8501/Lessons", "::1", []),
        ("http://127.0.0.1:8501/Lessons", "127.0.0.1", []),
        ("http://localhost:9000/Lessons", "10.0.0.3", ["http://10.0.0.3:8501/Lessons"]),
    ],
)
def test_a_code_never_carries_an_address_that_means_this_machine(page, listening, found):
    assert reachable(page, listening, 8501, ["10.0.0.2"]) == found


def test_a_short_link_leaves_the_lesson_in_the_students_browser():
    app = opened("Lessons", room=post(LESSON))
    assert (texts(app), list(app.query_params), list(app.error)) == ([LESSON], ["kept"], [])
