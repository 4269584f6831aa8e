"""A lesson and its items, as they stand in its file."""

import hashlib
import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from urllib.parse import urlencode

import networkx as nx

from kconn.formats.saved import from_document
from kconn.graphs.links import graph_from
from kconn.model.errors import InputError

VERSION = 1

BY_NAME = "name"
"""``seed=name`` gives each student an exercise of their own."""

OWN = "own"
"""A link names one of the lesson's own graphs with this parameter."""


class LessonError(InputError):
    """A mistake in a lesson's file."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"Line {line}: {cause}" if line else cause)
        self.line, self.cause = line, cause


@dataclass(frozen=True)
class Link:
    page: str
    query: Mapping[str, str]
    label: str = ""
    """For those who read the file. No slide shows it."""

    @property
    def hidden(self) -> list[str]:
        """The parts of the slide that the author does without."""
        return self.query["hide"].split(",") if "hide" in self.query else []

    def __str__(self) -> str:
        return f"/{self.page}?{urlencode(self.query, safe=',')}"


@dataclass(frozen=True)
class Quiz:
    """A question of the author's. Its item's heading asks it. All of this is plain text."""

    options: tuple[str, ...]
    right: int
    reason: str = ""


@dataclass(frozen=True)
class Item:
    """Without a link or a quiz, it is a card of the author's words."""

    heading: str = ""
    link: Link | None = None
    words: str = ""
    """Markdown."""
    quiz: Quiz | None = None
    line: int = field(default=0, compare=False)

    @property
    def title(self) -> str:
        link = self.link
        return self.heading or (link.label or str(link) if link else self.words.partition("\n")[0])


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str = ""
    """Plain text, shown where the lesson is offered."""
    items: tuple[Item, ...] = ()
    graphs: Mapping[str, str] = field(default_factory=dict)
    """The text of a saved problem, for each name."""

    def graph_of(self, query: Mapping[str, str]) -> nx.Graph:
        return from_document(json.loads(self.graphs[query[OWN]])) if OWN in query else graph_from(query)

    @property
    def personal(self) -> bool:
        """Whether any exercise is drawn from the student's name."""
        return any(item.link and item.link.query.get("seed") == BY_NAME for item in self.items)

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """Each item's name in a record of answers. It stays when items are moved or reworded."""
        seen = Counter[str]()
        keys = []
        for item in self.items:
            query = dict(item.link.query) if item.link else {}
            query.pop("hide", None)
            if OWN in query:
                query[OWN] = json.loads(self.graphs[query[OWN]])
            key = digest([item.link and item.link.page, query, item.quiz and item.quiz.options])
            seen[key] += 1
            keys.append(key if seen[key] == 1 else f"{key}-{seen[key]}")
        return tuple(keys)


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:10]
