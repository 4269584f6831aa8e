"""A student's answers as a file, and many such files as a table of marks. Each answer is graded anew."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from kconn.model.errors import InputError
from kconn.model.progress import one_stage, report
from kconn.model.text import count
from kconn.slides.lessons.answers import MAX_TRIES, Tries, tries_from_json, tries_to_json
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.lesson import Lesson
from kconn.slides.lessons.tasks import same_name

VERSION = 1
MAX_BYTES = 2_000_000

_FORMAT = "kconn answers"
_COLUMNS = ("Student", "File", "Right at the first try", "Right in the end", "Answered", "Questions", "Note")


def answer_file(lesson: Lesson, student: str, tries: Tries) -> str:
    document = {
        "format": _FORMAT,
        "version": VERSION,
        "lesson": lesson.title,
        "student": student,
        "answers": tries_to_json(tries),
    }
    return json.dumps(document, ensure_ascii=False, indent=1) + "\n"


@dataclass
class Gradebook:
    """A row for each file that could be graded. Its last cells are 1 or 0 for each question's first try."""

    header: list[str]
    rows: list[list[object]] = field(default_factory=list)
    refused: list[tuple[str, str]] = field(default_factory=list)
    """The name of each other file, and why."""

    @property
    def table(self) -> list[list[object]]:
        """The rows, and one for each refused file, so that the spreadsheet leaves none out."""
        return self.rows + [["", name, *[""] * 4, f"Not graded. {cause}"] for name, cause in self.refused]


def grade_files(lesson: Lesson, files: Sequence[tuple[str, bytes]]) -> Gradebook:
    common = LessonDeck(lesson)
    if not common.questions:
        raise InputError("This lesson has no question or exercise, so there is nothing to grade.")
    book = Gradebook([*_COLUMNS, *(f"Slide {asked.step + 1}" for asked in common.questions)])
    for place, (name, data) in enumerate(files):
        report(place / len(files), "Grading")
        try:
            with one_stage():
                book.rows.append(_row(common, name, *_read(data)))
        except InputError as error:
            book.refused.append((name, str(error)))
    book.rows.sort(key=lambda row: same_name(str(row[0])))
    handed_in = Counter(same_name(str(row[0])) for row in book.rows)
    for row in book.rows:
        if (copies := handed_in[same_name(str(row[0]))]) > 1:
            row[6] = f"{copies} files have this name. {row[6]}".strip()
    return book


def _read(data: bytes) -> tuple[str, str, Tries]:
    if len(data) > MAX_BYTES:
        raise InputError("It is far too large for a file of answers.")
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        raise InputError("It is cut short, or is no file of answers.") from None
    if not isinstance(document, dict) or document.get("format") != _FORMAT:
        raise InputError("It is no file of answers from kconn.")
    if document.get("version") != VERSION:
        raise InputError("It comes from another version of kconn. Update kconn to grade it.")
    title, student = document.get("lesson"), document.get("student")
    if not isinstance(title, str) or not isinstance(student, str) or not student.strip():
        raise InputError("The name of its student or of its lesson is missing.")
    if not (title + student).isprintable():
        title, student = ("".join(char if char.isprintable() else " " for char in text) for text in (title, student))
    return title, student, tries_from_json(document.get("answers"))


def _row(common: LessonDeck, name: str, title: str, student: str, tries: Tries) -> list[object]:
    lesson, known = common.lesson, {asked.key for asked in common.questions}
    unknown = len(tries.keys() - known)
    if title != lesson.title and (unknown or not tries):
        raise InputError(f"It answers another lesson, “{title[:80]}”.")
    if tries and unknown == len(tries):
        raise InputError("None of its answers belongs to a question of this lesson as it now stands.")
    deck = LessonDeck(lesson, student) if lesson.personal else common
    first, in_the_end = deck.results(tries), 0
    for asked in deck.questions:
        own = tries.get(asked.key, ())[:MAX_TRIES]
        in_the_end += bool(own and not any(one.helped for one in own) and own[-1].verdict(asked.slide).right)
    notes = [f"It names the lesson “{title[:80]}”."] * (title != lesson.title)
    notes += [f"{count(unknown, 'answer')} to questions that the lesson no longer has."] * bool(unknown)
    cells = [int(first[asked.step]) if asked.step in first else "" for asked in deck.questions]
    return [student, name, sum(first.values()), in_the_end, len(first), len(cells), " ".join(notes), *cells]
