"""Changes to a lesson. Each gives a new one."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import count

import networkx as nx

from kconn.formats.saved import dumps
from kconn.slides.lessons.lesson import OWN, Item, Lesson


def added(lesson: Lesson, item: Item, graph: nx.Graph | None = None) -> Lesson:
    """With a ``graph``, the lesson takes that in, and the item's link names it."""
    graphs = dict(lesson.graphs)
    if graph is not None and item.link:
        text = dumps(graph).rstrip()
        stem = re.sub(r"\W+", "-", graph.graph.get("name", "").lower()).strip("-")[:30] or "graph"
        names = (stem if n == 1 else f"{stem}-{n}" for n in count(1))
        name = next(name for name in names if graphs.setdefault(name, text) == text)
        item = replace(item, link=replace(item.link, query={OWN: name, **item.link.query}))
    return replace(lesson, items=(*lesson.items, item), graphs=graphs)


def moved(lesson: Lesson, place: int, to: int) -> Lesson:
    items = list(lesson.items)
    items.insert(max(to, 0), items.pop(place))
    return replace(lesson, items=tuple(items))


def removed(lesson: Lesson, place: int) -> Lesson:
    """A graph that only this item showed goes with it."""
    items = list(lesson.items)
    gone = _own(items.pop(place))
    graphs: Mapping[str, str] = lesson.graphs
    if gone not in map(_own, items):
        graphs = {name: text for name, text in graphs.items() if name != gone}
    return replace(lesson, items=tuple(items), graphs=graphs)


def reworded(lesson: Lesson, place: int, heading: str, body: str) -> Lesson:
    """``body`` is the words and the quiz as the file has them. Write the result and read it, to see what they say."""
    items = list(lesson.items)
    items[place] = replace(items[place], heading=one_line(heading), words=body.strip("\n"), quiz=None)
    return replace(lesson, items=tuple(items))


def one_line(text: str) -> str:
    return " ".join(text.split())


def _own(item: Item) -> str | None:
    return item.link.query.get(OWN) if item.link else None
