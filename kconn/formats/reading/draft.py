"""A graph as a file lists it, before any decision about costs, direction or names."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from kconn.formats.reading.limits import MAX_NODES, MAX_RECORDS, check_count, check_nodes
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

Point = tuple[float, float]


@dataclass(slots=True)
class Node:
    where: str
    values: dict[str, Any]
    label: str = ""
    drawn: Point | None = None
    """Where a drawing program put the node, with y up. It says less about costs than coordinates do."""


@dataclass(slots=True)
class Link:
    source: str
    target: str
    place: int
    values: dict[str, Any]
    directed: bool | None = None
    """None if the edge follows the graph."""


@dataclass
class Draft:
    kind: str
    """What the file is, to follow "Read" in a sentence."""
    directed: bool | None = None
    place_word: str = "Line"
    nodes: dict[str, Node] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    cost: str | None = None
    """The edge value that the format itself defines as the cost."""
    likely_cost: str | None = None
    """The edge value that is the cost by custom, unless another is named as such."""
    default_weight: float | None = None
    """The format's value for an edge that omits "weight"."""
    likely_decimal: str | None = None
    complete: bool = False
    """Whether the file lists only points, any two of which may be joined."""
    mirrored: bool = False
    """Whether the layout lists a two-way edge at both of its ends."""
    is_matrix: bool = False
    """Whether the file has an entry for every pair, and so needs some way to say "no edge"."""
    ranked_costs: list[str] = field(default_factory=list)
    """The format's own kinds of cost, best first."""

    def where(self, place: int) -> str:
        return f"{self.place_word} {place}"

    def link_place(self, links: list[Link]) -> Callable[[int], str]:
        return lambda index: self.where(links[index].place)

    def declare(self, key: str, where: str, values: dict[str, Any] | None = None) -> Node:
        """Add a node whose key must be new."""
        if not key:
            raise ReadError(f"{where}: this node has no id or name.")
        if key in self.nodes:
            raise ReadError(f"{where}: the node id {quote(key)} is used twice. Give each node its own.")
        if len(self.nodes) >= MAX_NODES:
            check_nodes(len(self.nodes) + 1, where)
        self.nodes[key] = Node(where, values or {})
        return self.nodes[key]

    def mention(self, key: str, place: int) -> Node:
        """The node with this key, added if it is new."""
        return self.nodes.get(key) or self.declare(key, self.where(place))

    def link(self, source: str, target: str, place: int, values: dict[str, Any], directed: bool | None = None) -> None:
        if not source or not target:
            raise ReadError(f"{self.where(place)}: this edge lacks its {'target' if source else 'source'}.")
        self.links.append(Link(source, target, place, values, directed))
        check_count(len(self.links), MAX_RECORDS, "edges")
