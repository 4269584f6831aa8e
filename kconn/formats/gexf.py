"""GEXF, Gephi's format, in any version."""

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.wording import quote
from kconn.formats.reading.xml_stream import Element, walk
from kconn.model.errors import ReadError

_DIRECTIONS = {"directed": True, "undirected": False, "mutual": False, "": None}


def read_gexf(text: str, decisions: Decisions) -> Draft:
    draft = Draft("GEXF", default_weight=1.0)
    titles: dict[tuple[str, str], str] = {}
    defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}

    def attribute(element: Element, path: list[Element]) -> None:
        owner = "edge" if path[-1].get("class") == "edge" else "node"
        title = titles[owner, element.get("id")] = element.get("title") or element.get("id")
        for default in element.find("default"):
            if len(defaults[owner]) < 50:
                defaults[owner][title] = default.text.strip()

    def values_of(element: Element) -> dict[str, str]:
        values = dict(defaults[element.tag])
        for value in element.find("attvalue"):
            key = value.get("for") or value.get("id")
            values[titles.get((element.tag, key), key)] = value.get("value")
        return values | {name: element.get(name) for name in ("weight", "label") if element.get(name)}

    def node(element: Element, _: list[Element]) -> None:
        added = draft.declare(element.get("id"), f"Line {element.line}", values_of(element))
        for position in element.find("position"):
            added.drawn = (to_float(position.get("x"), added.where), to_float(position.get("y"), added.where))

    def edge(element: Element, _: list[Element]) -> None:
        directed = _direction(element, "type")
        draft.link(element.get("source"), element.get("target"), element.line, values_of(element), directed)

    def graph(element: Element, _: list[Element]) -> None:
        draft.directed = bool(_direction(element, "defaultedgetype"))
        draft.settings["name"] = element.get("name")
        if element.get("mode") == "dynamic":
            decisions.note("The graph changes over time; all its edges were read, with their last values.")

    walk(text, "gexf", {"attribute": attribute, "node": node, "edge": edge, "graph": graph})
    return draft


def _direction(element: Element, name: str) -> bool | None:
    word = element.get(name).strip().lower()
    if word not in _DIRECTIONS:
        raise ReadError(f"Line {element.line}: {name} must be directed or undirected, not {quote(word)}.")
    return _DIRECTIONS[word]
