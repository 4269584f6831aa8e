"""A scene: the nodes, edges and regions of one moment, each with a role and none with a position."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise

import numpy as np

from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet, Path
from kconn.model.problem import Problem
from kconn.model.text import number

_FEW_OFFERS = 45  # up to here, unbought edges stay faintly in view
_MANY_OFFERS = 70  # beyond this, only each node's cheapest are ever drawn
_EVERY_OFFER = 450
_FEW_LABELS = 14
_BOUGHT = ("quiet", "quiet-edge", "edge", "added")  # other looks of a bought edge


@dataclass(frozen=True)
class Link:
    edge: Edge
    role: str
    arrow: bool
    label: str = ""
    series: int | None = None
    """The number of its path, from 0."""
    tag: str = ""
    amount: float = 1.0
    """Its thickness, as a share of the role's."""
    noted: bool = False
    """Whether the label is the slide's own, not a price."""


@dataclass(frozen=True)
class Region:
    members: NodeSet
    role: str
    label: str
    series: int | None = None


@dataclass(frozen=True)
class Scene:
    problem: Problem
    roles: tuple[str, ...]
    """Of each node; one more than the problem has if there is an external root."""
    notes: tuple[tuple[int, str], ...]
    links: tuple[Link, ...]
    regions: tuple[Region, ...]
    thinned: bool = False
    """Whether dear edges on offer were left out."""
    paths: tuple[Path, ...] = ()
    meanings: Mapping[str, str] = field(default_factory=dict)
    """By role, where they differ from the palette's."""


def scene_of(problem: Problem, edges: frozenset[Edge], marks: Marks) -> Scene:
    signed = problem.directed and (marks.prices or bool(marks.cover_plus))
    roles = [_role(node, marks, signed) for node in range(problem.n)]
    notes = {v: f"needs {need}" for v, need in enumerate(problem.requirements or ()) if need and not marks.split}
    notes |= dict(marks.node_notes)
    links: dict[Edge, Link] = {}
    for link in _links(problem, edges, marks):  # a later link takes the place of an earlier one
        if marks.failed.intersection(link.edge):
            link = Link(link.edge, "cut", link.arrow)
        links[link.edge if link.arrow else problem.edge(*link.edge)] = link
    thinned = marks.offers and len(links) < len(problem.edges)
    beneath = [
        Link(edge, "optimum", problem.directed, amount=0.75 if problem.directed else 1) for edge in marks.optimum
    ]
    drawn, regions = _noted(problem, [*beneath, *links.values()], marks), _regions(marks)
    if any(problem.n in nodes for nodes in (*(link.edge for link in drawn), *(r.members for r in regions))):
        roles.append("failed" if problem.n in marks.failed else "external")
    meanings = dict(marks.meanings)
    if "bought" in meanings:
        meanings = dict.fromkeys(_BOUGHT, meanings["bought"]) | meanings
    elif problem.directed:
        meanings = {"edge": "arc", "quiet-edge": "arc"} | meanings
    return Scene(problem, tuple(roles), tuple(notes.items()), drawn, regions, thinned, marks.paths, meanings)


def across_the_cut(scene: Scene) -> Scene:
    """In a digraph, arcs may join X and X* in the direction that does not count. The cut view plays those down."""
    parts = {region.role: region.members for region in scene.regions}
    inside, rest = parts.get("inside", frozenset()), parts.get("rest", frozenset())
    leaping = {
        link
        for link in scene.links
        if link.role in ("bought", "built", *_BOUGHT)
        and inside.intersection(link.edge)
        and rest.intersection(link.edge)
    }
    if not scene.problem.directed or len({link.edge[0] in inside for link in leaping}) != 1:
        return scene
    return replace(scene, links=tuple(replace(k, role="backward") if k in leaping else k for k in scene.links))


def _noted(problem: Problem, links: list[Link], marks: Marks) -> tuple[Link, ...]:
    """Each note goes to the topmost link of its edge, or to the very arc that it names."""
    if marks.edge_notes:
        places = {problem.edge(*link.edge): place for place, link in enumerate(links)}
        arcs = {link.edge: place for place, link in enumerate(links) if link.arrow}
        for edge, note in marks.edge_notes:
            if (place := arcs.get(edge, places.get(problem.edge(*edge)))) is not None:
                links[place] = replace(links[place], label=note, noted=True)
    return tuple(links)


def _role(node: int, marks: Marks, directed: bool) -> str:
    if node in marks.failed:
        return "failed"
    if node in marks.roots:
        return "root"
    if node in marks.cover:
        return "both" if node in marks.cover_plus else "minus" if directed else "cover"
    if node in marks.cover_plus:
        return "plus"
    return "chosen" if node in marks.chosen else "plain"


def _regions(marks: Marks) -> tuple[Region, ...]:
    names = marks.set_names or [f"X{_subscript(i + 1)}" for i in range(len(marks.sets))]
    regions = [Region(nodes, "set" if marks.set_names else "core", names[i], i) for i, nodes in enumerate(marks.sets)]
    for split, name, which in zip((marks.split, marks.second), marks.split_names, ("", "second-"), strict=True):
        if split:
            regions += [
                Region(split.inside, f"{which}inside", name),
                Region(split.boundary, f"{which}boundary", f"Γ({name})"),
                Region(split.rest, f"{which}rest", f"({name})*" if " " in name or "*" in name else f"{name}*"),
            ]
    return tuple(regions)


def _subscript(index: int) -> str:
    return str(index).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def _links(problem: Problem, edges: frozenset[Edge], marks: Marks) -> Iterator[Link]:
    arrows = problem.directed

    def price(edge: Edge) -> str:
        if problem.n in edge:
            return "0"
        return number(problem.cost[edge]) if np.isfinite(problem.cost[edge]) else "not on offer"

    def priced(some: tuple[Edge, ...], role: str, sign: str = "") -> Iterable[Link]:
        few = marks.prices and len(some) <= _FEW_LABELS
        return (Link(edge, role, arrows, sign + price(edge) if few else "") for edge in some)

    flow = [(arc, amount) for arc, amount in marks.flow if amount > 1e-6]
    covered = {problem.edge(*arc) for arc in (*marks.arcs, *dict(flow))}  # drawn instead of its edge
    busy = bool(marks.split or marks.sets or marks.failed or marks.fractions or marks.optimum)
    quiet = bool(marks.paths or marks.arcs or marks.wished or marks.tested or marks.fresh or flow or marks.second)
    quiet |= bool(marks.stressed) and not problem.base  # beside built edges, faint ones would be taken for those
    few = False
    if marks.offers:
        offers = sorted({*_offers(problem, _EVERY_OFFER if marks.every_offer else _MANY_OFFERS), *marks.needed_offers})
        few = marks.prices and len(offers) <= 36
        yield from (Link(e, "on-offer", arrows, price(e) if few and e not in edges else "") for e in offers)
    elif len(problem.edges) <= _FEW_OFFERS and marks.prices and not (busy or quiet):
        yield from (Link(edge, "offer", arrows) for edge in problem.edges)
    bought = "quiet" if quiet else "added" if problem.base else "bought"
    if not marks.prices and not problem.base:
        bought = "quiet-edge" if quiet else "edge"
    for edge in sorted(edges - covered):
        yield Link(
            edge, "built" if edge in problem.base else bought, arrows, price(edge) if few and marks.receipts else ""
        )
    for edge, share in marks.fractions:
        whole = share > 1 - 1e-6
        yield Link(edge, "whole" if whole else "fraction", arrows, "" if whole else _amount(share), amount=share)
    slim = 1 if len(flow) <= _FEW_LABELS else 0.65
    for arc, amount in flow:
        yield Link(arc, "flow", True, "" if amount > 1 - 1e-6 else _amount(amount), amount=min(amount, 1) * slim)
    yield from (Link(arc, "arc", True) for arc in marks.arcs)
    used = {problem.edge(*arc) for arc, _ in flow}
    free = [edge for edge in marks.external if problem.edge(*edge) not in used]
    yield from (Link(edge, "external", arrows or bool(marks.arcs), "0") for edge in free)
    yield from priced(marks.stressed, "stressed")
    yield from (Link(edge, "wished", arrows) for edge in marks.wished)
    yield from priced(marks.fresh, "fresh", "+")
    for index, path in enumerate(marks.paths):
        hops = list(pairwise(path))
        alive = [hop for hop in hops if not marks.failed.intersection(hop)] or hops
        plain = [hop for hop in alive if problem.edge(*hop) not in marks.fresh] or alive
        for hop in hops:
            role = "wished-path" if problem.edge(*hop) in marks.wished else "path"
            label = "+" + price(hop) if problem.edge(*hop) in marks.fresh else ""
            yield Link(hop, role, arrows, label, index, str(index + 1) if hop == plain[len(plain) // 2] else "")
    yield from priced(marks.tested, "tested")
    yield from (Link(edge, "rejected", arrows, "✕" * (len(marks.rejected) <= 40)) for edge in marks.rejected)


def _amount(share: float) -> str:
    """
    >>> [_amount(share) for share in (0.5, 2 / 3, 0.43)]
    ['0.5', '2/3', '0.43']
    """
    simple = Fraction(share).limit_denominator(12)
    return str(simple) if abs(simple - share) < 1e-6 and 100 % simple.denominator else f"{share:.2g}"


def _offers(problem: Problem, most: int) -> tuple[Edge, ...]:
    if len(problem.edges) <= max(most, 4 * problem.n):
        return problem.edges
    cheapest = np.argsort(problem.cost, axis=1, kind="stable")[:, : min(problem.k + 2, 8)].tolist()
    pairs = ((u, v) for u, row in enumerate(cheapest) for v in row if np.isfinite(problem.cost[u, v]))
    return tuple(sorted({problem.edge(u, v) for u, v in pairs}))
