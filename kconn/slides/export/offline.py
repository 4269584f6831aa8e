"""A deck as one HTML file: the app's own player, with SVG pictures."""

import html
from string import Template

from kconn.drawing.bundle import embedded, script, source
from kconn.drawing.figures import PALETTES, Json
from kconn.drawing.maths import offline_style
from kconn.slides.asides import Branch, branches
from kconn.slides.deck import Deck, Entry
from kconn.slides.frames import Framer, packed
from kconn.teaching.questions import Answer
from kconn.teaching.tracks import KINDS

_FRAMER = Framer("svg")


def html_of(deck: Deck, tracks: bool = False) -> str:
    found = branches(deck, tracks)
    data = packed({"reels": [_reel(branch, found) for branch in found], "palettes": PALETTES})
    return Template(source("standalone.html")).substitute(
        title=html.escape(deck.title),
        credit=html.escape(deck.credit),
        style=source("player.css") + source("views.css") + offline_style(),
        data=embedded(data),
        script=script("standalone.js"),
    )


def _reel(branch: Branch, found: list[Branch]) -> Json:
    """With the replies that the player would otherwise ask a server for."""
    reel = _FRAMER.reel(branch.deck)
    for frame in reel["frames"]:
        if "form" in frame:
            frame["verdicts"] = _verdicts(branch.deck.entries[frame["step"]])
        for kind in frame.keys() & KINDS:
            inner = branch.below.get((frame["step"], kind))
            frame[kind] = inner and {**frame[kind], "reel": found.index(inner)}
    return reel


def _verdicts(entry: Entry) -> Json:
    """For each answer, where there are few. The one under "" shows an answer to any other question that has one."""
    slide = entry.slide()
    question = slide.question
    assert question
    values = ("yes", "no") if question.form == "yes-no" else question.options
    answers = {value: Answer(value=value) for value in values} | ({"": question.example()} if question.example else {})
    return {
        value: {**_FRAMER.question(entry, slide, answer, question.grade(answer)), "helped": not value}
        for value, answer in answers.items()
    }
