from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kconn.model.errors import InputError
from kconn.slides.lessons.lesson import LessonError, Quiz
from kconn.slides.lessons.reading import read_lesson, text_of
from kconn.slides.lessons.writing import packed, unpacked, write_lesson

VERSION_1 = (Path(__file__).parent / "fixtures" / "version-1.md").read_text(encoding="utf-8")


def line_of(part):
    return VERSION_1.count("\n", 0, VERSION_1.index(part)) + 1


def test_version_1_opens_whole():
    lesson = read_lesson(VERSION_1)
    assert (lesson.title, lesson.summary) == ("Every part of version 1", "A summary.")
    assert [item.link and item.link.page for item in lesson.items] == [
        *(None, None, "Walkthrough", "Walkthrough", "Theory", "Walkthrough", "Explorer"),
        *["Practice"] * 3,
    ]
    title, card, step, steps, _, _, quiz, *_ = lesson.items
    assert (title.heading, title.words) == (lesson.title, r"A title card, for $k \ge 2$.")
    assert card.words.endswith("## no heading\n/Walkthrough?sample=bowtie\n```")
    assert (step.heading, step.words, step.link.label) == ("One step", "Above the app's words.", "The cover")
    assert steps.link.query == {"sample": "missing-link", "k": "4", "step": "5", "to": "7", "predict": "1"}
    assert quiz.quiz == Quiz(("Ann", "No single node"), 1, "Two disjoint paths join any pair.")
    assert quiz.link.query["nodes"] == "Ann,Zoë"
    assert lesson.graph_of(quiz.link.query)["Bo"]["Zoë"]["weight"] == 3


def test_writing_and_packing_lose_nothing():
    lesson = read_lesson(VERSION_1)
    assert read_lesson(unpacked(packed(write_lesson(lesson)))) == lesson
    for data in (VERSION_1.replace("\n", "\r\n").encode("utf-8-sig"), VERSION_1.encode("utf-16")):
        assert read_lesson(text_of(data)) == lesson
    with pytest.raises(InputError, match="cut short"):
        unpacked(packed(VERSION_1)[:-9])


def test_answers_stay_with_their_item_when_it_is_reworded_or_the_graph_renamed():
    reworded = VERSION_1.replace("## One step", "## New\n\nFirst.\n\n## Renamed").replace("=kite", "=k")
    keys = read_lesson(reworded.replace("graph kite", "graph k")).keys
    assert keys[3:] == read_lesson(VERSION_1).keys[2:]
    assert len(set(keys)) == len(keys)


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ("version 1 -->", "version 2 -->", "Upgrade kconn"),
        ("version 1 -->", "version one -->", "should read"),
        ("# Every part", "Every part", "begins with its title"),
        ("missing-link&step=9", "missing-lnk&step=9", "Did you mean 'missing-link'"),
        ("step=9", "stpe=9", "Did you mean 'step'"),
        ("step=9", "step=0", "whole number from 1 up"),
        ("step=9", "step=9&step=8", "twice"),
        ("sample=missing-link&step=9", "step=9", "must name one graph"),
        ("/Walkthrough?sample=missing-link&step=9", "/Walkthru?sample=bowtie", "no page 'Walkthru'"),
        ("card=cores", "card=crust", "no Theory card"),
        ("own=kite&algorithm", "own=box&algorithm", "Choose from: kite"),
        ("topic=core", "topic=", "no topic"),
        ("seed=7", "seed=me", "whole number"),
        ("Above the app's words.", r"So $\frob{x}$.", "frob"),
        ("- [ ] Ann", "- [x] Ann", "one right option"),
        ("```graph kite", "```graph", "needs a name"),
        ('["Bo", "Cy", 2.0]', '["Bo", "Cy" 2.0]', "not valid JSON"),
        ('["Bo", "Cy", 2.0]', '["Bo", "Di", 2.0]', "not among the nodes"),
        ('"Cy", "pos": [1.0, 0.0]', '"Cy", "pos": 4', "two finite numbers"),
        ('"k": 2', '"k": 0', "whole number"),
    ],
)
def test_a_mistake_is_named_with_its_line(right, wrong, complaint):
    with pytest.raises(LessonError, match=rf"^Line {line_of(right)}: .*{complaint}"):
        read_lesson(VERSION_1.replace(right, wrong, 1))


def test_an_open_block_and_a_file_that_is_no_text_are_named():
    with pytest.raises(LessonError, match=f"Line {line_of('```graph')}: This block is never closed"):
        read_lesson(VERSION_1.removesuffix("```\n"))
    with pytest.raises(LessonError, match="Line 2: This is not text"):
        text_of(b"# A\n\xe9\x00")


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from([*VERSION_1.splitlines()[2:54], "```", "#", "- [ ]", "> so", "//[?"]), max_size=14))
def test_any_lines_are_refused_or_survive_being_saved(lines):
    try:
        lesson = read_lesson("\n".join(["# T", *lines]))
    except LessonError as error:
        assert 1 <= error.line <= len(lines) + 1
    else:
        assert read_lesson(write_lesson(lesson)) == lesson
