"""A lesson's questions as one page to print, with the answers on pages of their own."""

from dataclasses import replace
from html import escape

from kconn.drawing.marks import Marks
from kconn.drawing.palette import LIGHT
from kconn.drawing.svg import svg_of, swatch
from kconn.model.errors import InputError
from kconn.model.progress import report
from kconn.model.words import Words
from kconn.slides.deck import picture_for
from kconn.slides.lessons.deck import Asked, LessonDeck
from kconn.teaching.questions import Answer, Question
from kconn.teaching.slide import Slide

_STYLE = """
body { font: 11pt/1.35 Helvetica, Arial, sans-serif; color: #1b2430; max-width: 190mm; margin: 1em auto; }
section { display: grid; grid-template-columns: 58fr 42fr; gap: 5mm; break-inside: avoid; }
section { padding: 3mm 0; border-top: 1px solid #9aa5b4; }
h2 { font-size: 13pt; margin: 0; }
figure { margin: 0; }
figcaption span { font-size: 9pt; margin-right: 1em; white-space: nowrap; }
figcaption svg { width: 1.8em; vertical-align: middle; }
.key { break-before: page; }
"""
_ON_PAPER = {"nodes": "Nodes: ", "edges": "Edges: ", "number": "Answer: "}


def sheet_of(deck: LessonDeck, with_key: bool) -> str:
    if not deck.questions:
        raise InputError("This lesson has no question or exercise to put on a sheet.")
    title, tasks, answers = escape(deck.title), [], []
    for number, asked in enumerate(deck.questions, 1):
        report(number / len(deck.questions), "Drawing the sheet")
        slide, question = asked.slide, asked.slide.question
        assert question
        heading = f"<h2>{number}. {escape(question.prompt)}</h2>"
        tasks.append(_section(slide, question, question.marks, heading + _task(deck, asked, question)))
        if with_key:
            text, marks = solution_of(slide)
            answers.append(_section(slide, question, marks, f"{heading}<p>{escape(text)}</p>"))
    name = escape(deck.student) or "_" * 30
    body = f"<h1>{title}</h1><p>Name: {name}</p><p>Where a task says “click”, mark the picture or write the names.</p>"
    body += (
        "".join(tasks)
        + f'<h1 class="key">Answer key: {title}</h1><p>Other answers may be right too.</p>{"".join(answers)}' * with_key
    )
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    return f'<!doctype html><html lang="en">{head}{body}<p><small>{escape(deck.credit)}</small></p></html>'


def _options(question: Question) -> tuple[str, ...]:
    return ("yes", "no") if question.form == "yes-no" else question.options


def _task(deck: LessonDeck, asked: Asked, question: Question) -> str:
    prose = deck.entries[asked.step].prose
    blank = "<br>".join(f"☐ {escape(option)}" for option in _options(question)) or _ON_PAPER[question.form] + "_" * 20
    return f"{prose.html if prose else ''}<p>{escape(question.hint)}</p><p>{blank}</p>"


def solution_of(slide: Slide) -> tuple[str, Marks]:
    """One right answer in words, and its picture. A run's own question is answered by the slide that follows it."""
    question, words = slide.question, Words(slide.problem)
    assert question
    examples = [question.example()] if question.example else [Answer(value=option) for option in _options(question)]
    for answer in examples:
        if (verdict := question.grade(answer)).right:
            named = [*map(words.name, sorted(answer.nodes)), *map(words.edge, sorted(answer.edges))]
            return f"{', '.join(named) or answer.value[:1].upper() + answer.value[1:]}. {verdict.text}", verdict.marks
    if question.form == "number":
        verdict = question.grade(Answer(value="-1"))
        return verdict.text, verdict.marks
    return f"{slide.headline}. {slide.text}", slide.marks


def _section(slide: Slide, question: Question, marks: Marks, words: str) -> str:
    edges = slide.edges if question.edges is None else question.edges
    picture = picture_for(replace(slide, edges=edges, marks=marks, beside=None))
    legend = "".join(f"<span>{swatch(look, LIGHT)} {escape(look.meaning)}</span> " for look in picture.legend)
    figure = f"<figure>{svg_of(picture, LIGHT)}<figcaption>{legend}</figcaption></figure>"
    return f"<section>{figure}<div>{words}</div></section>"
