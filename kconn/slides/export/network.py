"""A picture as a pyvis network that stands on its own."""

import json
from pathlib import Path
from string import Template
from typing import Any

import pyvis
from pyvis.network import Network

from kconn.drawing.bundle import embedded, framed, script, source
from kconn.drawing.layout import HEIGHT
from kconn.drawing.palette import LIGHT
from kconn.drawing.picture import Picture
from kconn.drawing.pyvis_view import pyvis_figure
from kconn.drawing.sketch import sketch_of

_LIBRARY = Path(pyvis.__file__).parent / "lib/vis-9.1.2/vis-network.min.js"


class PaintedNetwork(Network):
    """Its page is kconn's. That of pyvis has no regions, needs the internet, and runs a name with "href" as HTML."""

    def __init__(self, picture: Picture) -> None:
        super().__init__(height=f"{HEIGHT:g}px", directed=True, cdn_resources="in_line")
        self._figure = {**pyvis_figure(picture, LIGHT), "sketch": sketch_of(picture)}
        self._description = picture.description
        self.nodes, self.edges = self._figure["nodes"], self._figure["edges"]
        self.node_map = {node["id"]: node for node in self.nodes}
        self.node_ids = list(self.node_map)
        self.toggle_physics(False)

    def generate_html(self, *_: Any, **__: Any) -> str:
        self.html = Template(source("network.html")).substitute(
            library=_LIBRARY.read_text(encoding="utf-8"),
            data=embedded(json.dumps({**self._figure, "nodes": self.nodes, "edges": self.edges})),
            script=script("network.js"),
        )
        return self.html

    def write_html(self, name: str, *_: Any, **__: Any) -> None:
        Path(name).write_text(self.generate_html(), encoding="utf-8")

    def _repr_html_(self) -> str:
        return framed(self.generate_html(), self._description, int(HEIGHT))
