import csv
import io
import json

import openpyxl
import pytest

from kconn.cli import main
from kconn.slides.lessons.answers import Try
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.homework import answer_file, grade_files
from kconn.slides.lessons.reading import read_lesson
from kconn.slides.lessons.sheet import sheet_of

TEXT = """<!-- kconn lesson, version 1 -->
# Week <b>1</b>

##
/Practice?topic=core&level=2&seed=name

##
/Practice?topic=forest&seed=name

##
/Practice?topic=ratio&seed=name
"""
LESSON = read_lesson(TEXT)


def right_tries(student):
    asked = LessonDeck(LESSON, student).questions
    return {each.key: (Try.of(each.slide.question.example(), each.slide.problem),) for each in asked}


def handed_in(student, tries=None, **changes):
    document = json.loads(answer_file(LESSON, student, right_tries(student) if tries is None else tries))
    return json.dumps(document | changes).encode()


def test_marks_come_from_the_answers_alone():
    (first, own), (second, shown), _ = right_tries("Bo").items()
    tries = {first: (Try(nodes=("A",)), *own), second: (Try(shown[0].nodes, shown[0].edges, helped=True),)}
    book = grade_files(LESSON, [("b", handed_in("Bo", tries, score=3, right=3)), ("a", handed_in("Ann"))])
    assert book.rows == [["Ann", "a", 3, 3, 3, 3, "", 1, 1, 1], ["Bo", "b", 0, 1, 2, 3, "", 0, 0, ""]]


def test_copied_answers_do_not_fit_another_name():
    book = grade_files(LESSON, [("copy", handed_in("Bo", right_tries("Ann")))])
    assert book.refused or book.rows[0][2] < 2


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "cut short"),
        (b"\xff\x00PK", "cut short"),
        (b"[" * 100_000, "cut short"),
        (b'{"format": "kconn"}', "no file of answers"),
        ({"version": 2}, "another version"),
        ({"student": " "}, "missing"),
        ({"answers": {"x": [{"nodes": 1}]}}, "damaged"),
        ({"lesson": "Week 2", "answers": {"x": [{}]}}, "another lesson, “Week 2”"),
        ({"answers": {"x": [{}]}}, "None of its answers"),
        ({"answers": {f"{LESSON.keys[0]}.1": [{"nodes": ["nobody"]}]}}, "no node of its graph"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_and_the_rest_are_graded(data, cause):
    bad = (
        data
        if isinstance(data, bytes)
        else handed_in("Bo", {}, **data)
        if "student" not in data
        else handed_in("Bo", {}).replace(b'"Bo"', b'" "')
    )
    book = grade_files(LESSON, [("bad", bad), ("good", handed_in("Ann", {}))])
    assert [row[1] for row in book.rows] == ["good"] and book.refused[0][0] == "bad" and cause in book.refused[0][1]


def test_version_1_of_the_file_still_grades():
    answers = {"32b983d98b.1": [{"nodes": ["C"]}]}
    data = json.dumps(
        {"format": "kconn answers", "version": 1, "lesson": "Bow", "student": "Ann", "answers": answers}
    ).encode()
    lesson = read_lesson("<!-- kconn lesson, version 1 -->\n# Bow\n\n##\n/Practice?topic=separator&sample=bowtie\n")
    assert grade_files(lesson, [("a", data)]).rows == [["Ann", "a", 1, 1, 1, 1, "", 1]]


def test_the_command_writes_a_spreadsheet_in_which_names_stay_text(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "week.md").write_text(TEXT)
    (tmp_path / "in").mkdir()
    for name, data in {
        "1": handed_in("=1+1"),
        "2": handed_in("ann", {}),
        "3": handed_in("Ann ", {}),
        "4": b"{",
    }.items():
        (tmp_path / "in" / f"{name}.json").write_bytes(data)
    assert main(["grade", "week.md", "in", "absent.json"]) == 0
    printed = capsys.readouterr()
    rows = list(csv.reader(io.StringIO(printed.out)))
    assert rows[1][0] == "'=1+1" and rows[1][2] == "3" and "2 files have this name" in rows[2][6] and len(rows) == 6
    assert "4.json was not graded" in printed.err and "absent.json was not graded" in printed.err
    assert main(["grade", "week.md", "in", "-o", "marks.xlsx"]) == 0
    assert openpyxl.load_workbook("marks.xlsx").active["A2"].data_type == "s"
    assert main(["grade", "week.md", "in/4.json"]) == main(["grade", "week.md", "in", "-o", "x.pdf"]) == 1
    assert (
        main(["sheet", "week.md", "-o", "sheet.html", "--key"]) == 0
        and "Answer key" in (tmp_path / "sheet.html").read_text()
    )


def test_the_sheet_has_every_question_and_gives_answers_only_in_its_key():
    lesson = read_lesson(TEXT + "\n##\n/Walkthrough?sample=missing-link&predict=only\n")
    deck = LessonDeck(lesson, "<i>Ann")
    plain, keyed = sheet_of(deck, False), sheet_of(deck, True)
    assert plain.count("<section>") == len(deck.questions) == keyed.count("<section>") / 2
    assert "for 204" in keyed and "for 204" not in plain and "That is not a number" not in keyed
    assert "<b>" not in keyed and "<i>" not in keyed
