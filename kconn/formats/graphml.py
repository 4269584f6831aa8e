"""GraphML, including the labels and positions that yEd keeps in its own elements."""

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.vocabulary import yes_or_no
from kconn.formats.reading.wording import quote
from kconn.formats.reading.xml_stream import Element, walk
from kconn.model.errors import ReadError

_INLINE = {"node": ("label", "name"), "edge": ("weight", "cost", "length", "distance", "label"), "graph": ()}
"""Values that some programs write as XML attributes, outside the standard."""


def read_graphml(text: str, decisions: Decisions) -> Draft:
    reader = _Reader(decisions)
    handlers = {
        "key": reader.key,
        "node": reader.node,
        "edge": reader.edge,
        "hyperedge": reader.hyperedge,
        "graph": reader.graph,
    }
    walk(text, "graphml", handlers)
    return reader.finish()


class _Reader:
    def __init__(self, decisions: Decisions) -> None:
        self.decisions = decisions
        self.draft = Draft("GraphML")
        self.names: dict[str, str] = {}
        self.numeric: set[str] = set()
        self.defaults: dict[str, dict[str, object]] = {"node": {}, "edge": {}, "graph": {}}
        self.groups: list[str] = []
        self.finished = False
        self.arrowheads: set[bool] = set()

    def key(self, element: Element, _: list[Element]) -> None:
        key = element.get("id")
        if self.draft.nodes or self.draft.links:
            raise ReadError(f"Line {element.line}: a <key> must come before the <graph>. Move it up.")
        self.names[key] = element.get("attr.name").strip() or key
        if element.get("attr.type") in ("int", "long", "float", "double"):
            self.numeric.add(key)
        for default in element.find("default"):
            for owner, values in self.defaults.items():
                if element.get("for") in (owner, "all", "") and default.text.strip() and len(values) < 50:
                    values[self.names[key]] = self._value(key, default.text)

    def _value(self, key: str, text: str) -> object:
        if key in self.numeric and "_" not in text:
            try:
                return float(text)
            except ValueError:
                pass
        return text.strip() if "\n" in text else text

    def _values(self, element: Element) -> dict[str, object]:
        inline = {name: text for name, text in element.attributes.items() if name in _INLINE[element.tag] and text}
        values = self.defaults[element.tag] | inline
        for data in element.children:
            if data.tag == "data" and (data.text.strip() or (data.text and "\n" not in data.text)):
                key = data.get("key")
                values[self.names.get(key, key)] = self._value(key, data.text)
        return values

    def node(self, element: Element, _: list[Element]) -> None:
        if self.finished:
            return
        node = self.draft.declare(element.get("id"), f"Line {element.line}", self._values(element))
        node.label = _drawn_label(element, "NodeLabel") or element.get("mainText")
        if element.get("positionX"):  # Graph Online
            x, y = (to_float(element.get(name), node.where) for name in ("positionX", "positionY"))
            node.drawn = (x, -y)
        if box := next(element.find("Geometry"), None):
            x, y, width, height = (to_float(box.get(name) or 0, node.where) for name in ("x", "y", "width", "height"))
            node.drawn = (x + width / 2, -(y + height / 2))

    def edge(self, element: Element, path: list[Element]) -> None:
        if self.finished:
            return
        values = self._values(element)
        if any(data.children for data in element.children):
            if label := _drawn_label(element, "EdgeLabel"):
                values["label"] = label
            for arrows in element.find("Arrows"):
                self.arrowheads.add(arrows.get("source") != "none" or arrows.get("target") != "none")
        directed = _default_direction(path[-1])
        if stated := element.get("directed") or element.get("isDirect"):
            directed = yes_or_no(stated)
        source = element.get("source") or element.get("vertex1")  # Graph Online's older files
        target = element.get("target") or element.get("vertex2")
        self.draft.link(source, target, element.line, values, directed)

    def hyperedge(self, element: Element, _: list[Element]) -> None:
        raise ReadError(f"Line {element.line}: hyperedges are not supported. Use edges with two ends.")

    def graph(self, element: Element, path: list[Element]) -> None:
        if path[-1].tag == "node":
            self.groups.append(path[-1].get("id"))
        elif self.finished:
            self.decisions.note("The file holds several graphs; only the first was read.")
        elif len(path) == 1:
            self.finished = True
            self.draft.directed = _default_direction(element)
            self.draft.settings = self._values(element)

    def finish(self) -> Draft:
        ends = {end for link in self.draft.links for end in (link.source, link.target)}
        for group in self.groups:
            if group not in ends and group in self.draft.nodes:
                del self.draft.nodes[group]
                self.decisions.note("Groups without edges of their own were dropped; their members stay.")
        if self.arrowheads == {False}:  # yEd calls every graph directed
            self.decisions.note("No edge is drawn with an arrowhead, so edges are two-way (option directed).")
            self.draft.directed = None
            for link in self.draft.links:
                link.directed = None
            if "directed" not in self.decisions.given:
                self.draft.directed = False
        return self.draft


def _default_direction(graph: Element) -> bool | None:
    word = graph.get("edgedefault").strip().lower()
    if word not in ("directed", "undirected", ""):
        raise ReadError(f"Line {graph.line}: edgedefault must be directed or undirected, not {quote(word)}.")
    return word == "directed" if word else None


def _drawn_label(element: Element, tag: str) -> str:
    texts = [label.text for label in element.find(tag)]
    for label in element.find("Label"):  # yEd Live
        texts += [label.get("Text"), *(text.text for text in label.find("Label.Text"))]
    return next((" ".join(text.split()) for text in texts if text.strip()), "")
