"""A deck: slides in order, from any source. The player shows decks, and the exports write them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import groupby
from typing import Literal

from kconn.drawing.compose import compose, side_by_side
from kconn.drawing.layout import Layout
from kconn.drawing.picture import Picture
from kconn.model.errors import InputError
from kconn.teaching.slide import Choices, Slide
from kconn.teaching.tracks import Trail, follow, track_of
from kconn.teaching.yardstick import BudgetLine

Button = tuple[str, str]
"""A label, and the action that the page is told of."""


@dataclass(frozen=True)
class Prose:
    """An author's words."""

    html: str
    """Shown as it is, so whoever makes it must make it safe."""
    text: str
    """For paper: plain paragraphs, a line each, with formulas as $LaTeX$ and any other dollar sign escaped."""


@dataclass(frozen=True, eq=False)
class Entry:
    """One place in a deck."""

    make: Callable[[Choices], Slide] | None
    """None for a card, which has a heading and prose but no picture."""
    phase: str = ""
    heading: str = ""
    """Takes the place of the slide's headline, and stands above its question."""
    prose: Prose | None = None
    quiet: bool = False
    """Whether to leave out the slide's own text and lemma."""
    asks: Literal["predict", "always", "only", "never"] = "predict"
    """When the slide's question is put before it. With "only", the slide itself is not shown."""
    together: int = 0
    """Entries with the same number, other than 0, share the student's choices."""
    offers: tuple[Button, ...] = ()
    code: tuple[str, ...] = ()
    line: int | None = None
    budget: tuple[BudgetLine, ...] = ()
    yardstick: str = ""
    credit: str = ""
    _usual: list[Slide] = field(default_factory=list, init=False, repr=False)  # cached_property locks all instances

    def slide(self, choices: Choices | None = None, trail: Trail = ()) -> Slide:
        """The entry's own slide, or one of its side tracks."""
        if self.make is None:
            raise InputError(f"“{self.heading}” has only words: no picture, and no side track.")
        if not (choices or self._usual):
            self._usual.append(self.make({}))
        return follow(self.make(choices) if choices else self._usual[0], trail)

    def sides(self, slide: Slide, predict: bool = False) -> tuple[bool, ...]:
        """What is shown in turn: True for the slide's question, False for the slide itself."""
        if not slide.question or self.asks == "never" or (self.asks == "predict" and not predict):
            return (False,)
        return (True,) if self.asks == "only" else (True, False)

    def bare(self) -> "Entry":
        """Without what belongs to the run as a whole."""
        return replace(self, offers=(), code=(), line=None, budget=(), yardstick="")

    def aside(self, trail: Trail, kind: str, choices: Choices | None = None) -> "Deck":
        """The Why or How of the slide at the end of the trail, as a deck of its own."""
        slide = self.slide(choices, trail)
        follow(slide, ((kind, 0),))  # says so if there is none
        track = track_of(slide, kind)
        assert track

        def remade(index: int, further: Choices) -> Slide:
            if not further:
                return track.slides[index]
            return self.slide({**(choices or {}), **further}, (*trail, (kind, index)))

        entries = [Entry(partial(remade, i), track.title, credit=self.credit) for i in range(len(track.slides))]
        return Deck(track.title, entries, self.credit)

    def track(self, trail: Trail, kind: str) -> list["Entry"]:
        """The same laid flat, to stand in another deck."""
        return [replace(entry, phase=self.phase) for entry in self.aside(trail, kind).entries]


class Deck:
    layout: Layout | None = None
    """That of the visitor's own graph, whose nodes they may drag."""

    def __init__(self, title: str, entries: Sequence[Entry], credit: str = "") -> None:
        self.title, self.entries, self.credit = title, entries, credit

    @cached_property
    def phases(self) -> list[tuple[str, int]]:
        """Each stretch of entries in one phase: its name, and where it starts."""
        stretches = groupby(enumerate(self.entries), key=lambda placed: placed[1].phase)
        return [(phase, next(placed)[0]) for phase, placed in stretches if phase]

    def around(self, step: int, trail: Trail, choices: Choices | None = None) -> tuple["Deck", int]:
        """The deck that holds the slide at the end of a trail, and its place in it."""
        if not 0 <= step < len(self.entries):
            raise InputError(f"There is no step {step + 1}: “{self.title}” has steps 1 to {len(self.entries)}.")
        if not trail:
            return self, step
        self.entries[step].slide(choices, trail)  # says so if the trail leads nowhere
        kind, index = trail[-1]
        return self.entries[step].aside(trail[:-1], kind, choices), index


def asking(slide: Slide) -> Slide:
    """The picture that goes with a slide's question. It gives nothing away."""
    question = slide.question
    assert question
    edges = slide.edges if question.edges is None else question.edges
    words = question.prompt, question.hint
    return Slide(slide.problem, edges, question.marks, *words, layout=slide.layout, note=slide.note)


def picture_for(slide: Slide, cut: bool | None = None, small: bool = False) -> Picture:
    assert slide.layout
    if beside := slide.beside:
        left, right = (slide.edges, slide.marks), (beside.edges, beside.marks)
        return side_by_side(slide.problem, slide.layout, left, right, beside.titles, small=small)
    return compose(slide.problem, slide.edges, slide.marks, slide.layout, cut=cut, small=small)
