"""Small decks with every kind of entry."""

import time
from dataclasses import replace

from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.progress import report
from kconn.slides.deck import Deck, Entry, Prose
from kconn.teaching.questions import choice
from kconn.teaching.slide import Bar, Pick, Track
from tests.samples import sample_walkthrough


def plain(headline, **more):
    slide = sample_walkthrough("one-root").slides[0]
    return replace(slide, **{"headline": headline, "why": None, "how": None, "question": None, **more})


def proof(choices):
    def slides():
        pick = Pick("failed", "Fail two:", frozenset({0, 1, 2}), choices.get("failed", (0, 1)), 1, 2)
        yield plain(f"Failed {pick.chosen}", pick=pick, why=Track("Lemma", lambda: [plain("Inner", trusted=True)]))
        question = choice("Which?", "", ("left", "right"), 1, "It is right.", Marks(), Marks())
        yield plain("Sum", question=question, bars=(Bar("ours", 1), Bar("bound", 4, "bound")))

    return Track("Proof", slides)


def small_deck():
    """Two steps that offer the same proof, and a card."""
    steps = [Entry(lambda choices, name=name: plain(name, why=proof(choices)), "Run") for name in ("One", "Two")]
    return Deck("Small", [*steps, Entry(None, "End", "Card", Prose("<p>Words</p>", "Words"))])


def failing_deck():
    return Deck("Failing", [Entry(lambda _: plain("One", why=Track("Proof", lambda: ensure(False, "2 + 2 = 5"))))])


def endless_deck():
    def slides():
        while True:
            time.sleep(0.01)
            report(0.5, "Thinking")

    return Deck("Endless", [Entry(lambda _: plain("One", why=Track("Proof", slides)))])


def quiz_deck():
    entries = small_deck().entries
    return Deck("Quiz", [*entries, replace(entries[0].track((), "why")[1], asks="only")])
