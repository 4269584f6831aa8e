"""What a lesson's links may say."""

from collections.abc import Collection, Mapping
from difflib import get_close_matches

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.graphs.links import SOURCES, whole
from kconn.graphs.samples import samples
from kconn.model.errors import InputError
from kconn.slides.lessons.lesson import BY_NAME, OWN, Lesson, Link
from kconn.slides.lessons.views import VIEWS
from kconn.teaching.exercises import LEVELS, TOPICS
from kconn.teaching.theory import TOPICS as CARDS
from kconn.teaching.tracks import trail_in

GRAPHS = (*SOURCES, OWN)
RUN = (*GRAPHS, "k", "algorithm", "root", "polish", "random")
_IDLE = ("renderer", "present")  # the address bar may hold these, and they say nothing about what is shown

_PARAMETERS = {
    "Walkthrough": (*RUN, "step", "why", "how", "to", "code", "predict", "hide"),
    "Explorer": (*RUN, "step", "show", "nodes", "level", "cut", "predict", "hide"),
    "Theory": (*RUN, "card", "predict", "hide"),
    "Practice": (*RUN, "step", "topic", "level", "seed", "predict"),
}
SHOWN_PAGES = tuple(_PARAMETERS)


def check_link(link: Link, lesson: Lesson) -> None:
    query = link.query
    for name in query:
        _among(f"parameter of {link.page}", name, (*_PARAMETERS[link.page], *_IDLE))
    for part in link.hidden:
        _among("part to hide", part, ("text", "pick", "tracks"))
    if link.page == "Theory":
        _among("Theory card", query.get("card", ""), CARDS)
        return
    sources = [name for name in GRAPHS if name in query]
    if len(sources) > 1 or (not sources and link.page != "Practice"):
        raise InputError(f"This link must name one graph, with one of: {', '.join(GRAPHS)}.")
    choices: Mapping[str, tuple[str, Collection[str]]] = {
        OWN: ("graph in this lesson", lesson.graphs),
        "sample": ("sample", samples()),
        "algorithm": ("algorithm", ("auto", *ALGORITHMS)),
        "show": ("view", VIEWS),
        "predict": ("value of predict", ("1", "only")),
    }
    for name, (noun, known) in choices.items():
        if name in query:
            _among(noun, query[name], known)
    for name, least in {"k": 1, "step": 1, "random": 0, "level": 0}.items():
        whole(query, name, least)
    if query.get("to") != "end":
        whole(query, "to", 1)
    if trail_in(query) and "step" not in query:
        raise InputError("A link to a Why or How must say which step it belongs to.")
    if link.page == "Practice":
        _among("topic", query.get("topic", ""), TOPICS)
        _among("level", query.get("level", "1"), [str(level) for level in LEVELS])
        if query.get("seed") != BY_NAME:
            whole(query, "seed", 0)


def _among(noun: str, value: str, known: Collection[str]) -> None:
    if value not in known:
        near = get_close_matches(value, list(known), 1)
        way_out = f"Did you mean {near[0]!r}?" if near else f"Choose from: {', '.join(known)}." * bool(known)
        raise InputError(f"There is no {noun} called {value[:30]!r}. {way_out}".strip())
