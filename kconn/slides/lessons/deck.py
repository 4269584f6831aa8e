"""A lesson as a deck: its links followed, its algorithms run and its exercises drawn up."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from kconn.algorithms.solver import solve_problem
from kconn.drawing.layout import layout_of
from kconn.drawing.marks import Marks
from kconn.formats.saved import from_document
from kconn.graphs.links import graph_from, whole
from kconn.graphs.settings import Settings
from kconn.graphs.task import problem_of
from kconn.model.errors import InputError
from kconn.model.problem import make_problem
from kconn.model.progress import report
from kconn.slides.deck import Deck, Entry, Prose
from kconn.slides.lessons.answers import Tries
from kconn.slides.lessons.lesson import OWN, Item, Lesson, Link, digest
from kconn.slides.lessons.links import GRAPHS, RUN
from kconn.slides.lessons.reading import at_line
from kconn.slides.lessons.tasks import exercise_on, quiz_question, seeded_exercise
from kconn.slides.lessons.views import View
from kconn.slides.prose import blocks_of, html_of
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.slide import Choices, Slide
from kconn.teaching.theory import TOPICS
from kconn.teaching.tracks import trail_in
from kconn.teaching.yardstick import yardstick

MAX_SLIDES = 600


@dataclass(frozen=True)
class Asked:
    """One of a lesson's questions."""

    key: str
    """Its name in a record of answers."""
    step: int
    item: Item
    slide: Slide


class LessonDeck(Deck):
    """Each entry is one screen: a card, a slide or a question. ``student`` seeds the exercises that ask for that."""

    def __init__(self, lesson: Lesson, student: str = "") -> None:
        self.lesson, self.student = lesson, student
        self.starts: list[int] = []  # each item's first entry
        self.questions: list[Asked] = []
        entries: list[Entry] = []
        for place, (item, key) in enumerate(zip(lesson.items, lesson.keys, strict=True)):
            report(place / len(lesson.items), "Preparing the lesson")
            with at_line(item.line):
                own = self._entries(item, key, entries)
                if len(entries) + len(own) > MAX_SLIDES:
                    raise InputError(f"A lesson may have {MAX_SLIDES} slides, and this item goes beyond that.")
            asking = [(step, entry) for step, entry in enumerate(own, len(entries)) if entry.asks == "only"]
            self.questions += [Asked(f"{key}.{n}", step, item, e.slide()) for n, (step, e) in enumerate(asking, 1)]
            self.starts.append(len(entries))
            entries += own
        if not entries:
            raise InputError("This lesson has no slides yet.")
        credits = dict.fromkeys(entry.credit for entry in entries if entry.credit)
        super().__init__(lesson.title, entries, " ".join(credits))

    def results(self, tries: Tries) -> dict[int, bool]:
        """For each question that was answered, by its step: whether the first try was right, and unaided."""
        firsts = [(asked, tries[asked.key][0]) for asked in self.questions if asked.key in tries]
        return {asked.step: not one.helped and bool(one.verdict(asked.slide).right) for asked, one in firsts}

    def _entries(self, item: Item, key: str, earlier: list[Entry]) -> list[Entry]:
        shown = [_without(item.link.hidden, e) for e in self._linked(item.link, key)] if item.link else []
        prose = _prose(item.words)
        if item.quiz:
            pictured = shown if item.link else [entry for entry in earlier if entry.make][-1:]
            if len(pictured) != 1:
                raise InputError("A question needs one picture: its own link's, or else the last one before it.")
            slide = pictured[0].slide()
            slide = replace(slide, question=quiz_question(item.heading, item.quiz, slide.marks), why=None, how=None)
            return [replace(_question(slide, pictured[0]), prose=prose)]
        if not item.link:
            return [Entry(None, heading=item.heading, prose=prose)]
        query = item.link.query
        entries = shown if item.link.page == "Practice" else list(_with_questions(shown, query.get("predict")))
        if not entries:
            raise InputError("There is no question to ask here. Leave out predict=only.")
        # Words that explain a slide would give away the answer to the question before it.
        at = next((place for place, entry in enumerate(entries) if entry.asks != "only"), 0)
        first = entries[at]
        if item.link.page == "Theory":
            prose = _prose(f"{item.words}\n\n{TOPICS[query['card']].text}")
        entries[at] = replace(first, heading=item.heading or first.heading, prose=prose)
        return entries

    def _linked(self, link: Link, key: str) -> list[Entry]:
        query = link.query
        if link.page == "Theory":
            card = TOPICS[query["card"]]
            walk = self._walk(card.run)
            holder, place = walk.around(card.place(walk.solution.steps), card.trail)
            entry = holder.entries[place]
            return [replace(entry.bare(), phase="", heading=card.title, quiet=True)]
        if link.page == "Walkthrough":
            kept = [replace(e, offers=()) if "code" in query else e.bare() for e in _stretch(self._walk(query), query)]
            return [replace(entry, phase="", together=_track_number(query)) for entry in kept]
        if not query.keys() & set(GRAPHS):
            return [_question(seeded_exercise(query, key, self.student))]
        graph = self.lesson.graph_of(query)
        if "step" in query:
            walk = self._walk(query)
            step = walk.solution.steps[walk.around(int(query["step"]) - 1, ())[1]]
            problem, edges, layout = walk.solution.problem, step.edges, walk.layout
        else:
            buying = query.get("topic") == "beat"
            problem = problem_of(graph, k=Settings.in_link(graph, query).k) if buying else make_problem(graph, 1)
            edges, layout = frozenset(problem.edges), layout_of(graph)
        blank = Slide(problem, edges, Marks(), "", "", layout=layout)
        if link.page == "Practice":
            entry = _question(exercise_on(query["topic"], graph, blank))
        else:
            entry = Entry(View(blank, query).slide)
        return [replace(entry, credit=graph.graph.get("credit", ""))]

    def _walk(self, query: Mapping[str, str]) -> Walkthrough:
        recipe = {name: self.lesson.graphs[value] if name == OWN else value for name, value in query.items()}
        return _walkthrough(tuple((name, recipe[name]) for name in RUN if name in recipe))


@lru_cache(maxsize=16)
def _walkthrough(recipe: tuple[tuple[str, str], ...]) -> Walkthrough:
    """Many items, and all students, share one run."""
    query = dict(recipe)
    graph = from_document(json.loads(query[OWN])) if OWN in query else graph_from(query)
    settings = Settings.in_link(graph, query)
    problem = problem_of(graph, k=settings.k, root=settings.root)
    return Walkthrough(graph, solve_problem(problem, settings.algorithm, settings.options), yardstick(problem))


def _track_number(query: Mapping[str, str]) -> int:
    """The same for all slides of one side track, since what is picked on one holds on the next. Else 0."""
    if not (trail := trail_in(query)):
        return 0
    return 1 + int(digest([[query.get(name) for name in (*RUN, "step")], trail[:-1], trail[-1][0]]), 16)


def _stretch(walk: Walkthrough, query: Mapping[str, str]) -> list[Entry]:
    """The steps from ``step`` up to ``to``; in a side track, its slides from the one named."""
    holder, first = walk.around((whole(query, "step", 1) or 1) - 1, trail_in(query))
    to, size = query.get("to", str(first + 1) if "step" in query else "end"), len(holder.entries)
    last = size if to == "end" else int(to)
    if not first < last <= size:
        raise InputError(f"Here “to” must be from {first + 1} to {size}, or “end”.")
    return list(holder.entries[first:last])


def _without(hidden: list[str], entry: Entry) -> Entry:
    def make(choices: Choices) -> Slide:
        slide = replace(entry.slide(), pick=None) if "pick" in hidden else entry.slide(choices)
        return replace(slide, why=None, how=None) if "tracks" in hidden else slide

    return replace(entry, make=make, quiet=entry.quiet or "text" in hidden) if hidden else entry


def _with_questions(entries: list[Entry], predict: str | None) -> Iterator[Entry]:
    for entry in entries:
        slide = entry.slide()
        if predict and slide.question:
            yield _question(slide, entry)
        if predict != "only":
            yield replace(entry, asks="never")


def _question(slide: Slide, about: Entry | None = None) -> Entry:
    """It is the same whatever the student has picked, so that it can be graded again."""
    entry = Entry(lambda _: slide, asks="only")
    return replace(entry, credit=about.credit, together=about.together) if about else entry


def _prose(words: str) -> Prose | None:
    return Prose(html_of(words), "\n".join(blocks_of(words))) if words.strip() else None
