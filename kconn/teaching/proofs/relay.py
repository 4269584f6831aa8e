"""Theorems 3.8 and 6.2, and the union of k roots: after k − 1 failures, surviving paths still link up."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from kconn.algorithms.fast_four import FourFound, MinDegree
from kconn.algorithms.phases.rooted import RootsPicked
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet, Path
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count
from kconn.model.words import verb
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.tools import built_network, edges_along, how_many, track
from kconn.teaching.slide import Slide


@dataclass(frozen=True)
class _Leg:
    paths: tuple[Path, ...]
    alive: tuple[int, ...]
    """The places of those that meet no failed node."""

    @property
    def survivor(self) -> Path:
        return self.paths[self.alive[0]]


class _Journey:
    """The student's two nodes and failures, in the finished network."""

    def __init__(self, at: Moment, hubs: NodeSet, marks: Marks, lemma: str) -> None:
        self.at, self.hubs, self.lemma = at, hubs, lemma
        self.edges = built_network(at)
        self.slide, self.network = at.slide_on(self.edges), at.problem.network(self.edges)
        nodes = sorted(range(at.n), key=lambda node: (node in hubs, -node))
        self.start = at.pick("start", "Choose where the journey starts:", nodes, nodes[:1])
        self.u = self.start.chosen[0]
        others = sorted(set(nodes) - {self.u}, key=lambda node: (node in hubs, self.network.has(self.u, node), node))
        self.goal = at.pick("goal", "Choose where it ends:", others, others[:1])
        self.v = self.goal.chosen[0]
        between = sorted(set(others) - {self.v}, key=lambda node: (node not in hubs, node))
        usual = between[: (at.k + 1) // 2][: at.k - 1]  # some hubs, then some of the start's neighbours
        usual += sorted(
            set(between) - set(usual), key=lambda node: (node in hubs, not self.network.has(self.u, node), node)
        )
        prompt = f"Choose up to {count(at.k - 1, 'node')} to fail:"
        self.failures = at.pick("failed", prompt, between, usual[: at.k - 1], 0, at.k - 1)
        self.failed = frozenset(self.failures.chosen)
        notes = ((self.u, "start"), (self.v, "goal"))
        self.plain = replace(marks, chosen=frozenset({self.u, self.v}), node_notes=notes, prices=False)
        self.marks = replace(self.plain, failed=self.failed)

    def opening(self, claim: str) -> Iterator[Slide]:
        at, u, v = self.at, self.at.name(self.u), self.at.name(self.v)
        goal = f"{at.k}-connected"
        yield self.slide(
            replace(self.plain, chosen=frozenset({self.u}), node_notes=((self.u, "start"),)),
            f"Start anywhere: {u}",
            f"This is the finished network. {claim} We show that it is {goal}.",
            self.lemma,
            f"to show: it is {goal},  by way of {at.math.braces(self.hubs)}",
            pick=self.start,
        )
        yield self.slide(
            self.plain,
            f"End anywhere: {v}",
            f"The network is {goal} if one can get from any start to any goal"
            + (f", whatever else fails, up to {count(at.k - 1, 'node')}." if at.k > 1 else "."),
            "Menger's theorem",
            f"to show: a way from {at.math.name(self.u)} to {at.math.name(self.v)} stays open",
            pick=self.goal,
        )
        if at.k > 1:
            yield self.slide(
                self.marks,
                f"Let {at.nodes(self.failed)} fail",
                f"Pick the failures that do the most harm. A way from {u} to {v} will still be open, and the next "
                "slides build it piece by piece.",
                self.lemma,
                f"failures: {len(self.failed)} < k = {at.k}",
                pick=self.failures,
            )

    def leg(self, network: Network, s: int, t: int) -> _Leg:
        paths = short_paths(network, s, t, self.at.k) if s != t else ((s,),)
        alive = tuple(place for place, path in enumerate(paths) if self.failed.isdisjoint(path))
        ensure(alive and (s == t or len(paths) == self.at.k), "one of k disjoint paths survives k − 1 failures")
        return _Leg(paths, alive)

    @property
    def free(self) -> tuple[Edge, ...]:
        return tuple((hub, self.at.n) for hub in sorted(self.hubs))

    def fan(self, node: int) -> _Leg:
        """The k paths from a node to the external root behind the hubs."""
        return self.leg(Network.of(self.at.n + 1, [*self.edges, *self.free], self.at.directed), node, self.at.n)

    def travel(self, leg: _Leg, headline: str, source: str, ask: bool = False) -> Slide:
        at, k = self.at, self.at.k
        if len(leg.survivor) == 1:
            text = f"This piece starts and ends at {at.name(leg.survivor[0])}, so there is no way to go."
            return self.slide(self.marks, headline, text, self.lemma, "0 edges")
        whole = replace(self.plain, paths=leg.paths, external=self.free if at.n in leg.survivor else ())
        lost = tuple(sorted(edges_along(at, (path for path in leg.paths if self.failed.intersection(path)))))
        marks = replace(
            whole,
            failed=self.failed,
            paths=tuple(path if place in leg.alive else () for place, path in enumerate(leg.paths)),
            rejected=lost,
            edge_notes=tuple((edge, "") for edge in lost),
            meanings=(*whole.meanings, ("rejected", "spoiled path")),
        )
        alive = (
            f"number {leg.alive[0] + 1} survives"
            if len(leg.alive) == 1
            else f"{len(leg.alive)} survive: take number {leg.alive[0] + 1}"
        )
        spoiled = f"A failure spoils one at most. Here {alive}." if k > 1 else "Take it."
        question = how_many(
            "How many of these paths are sure to survive?",
            f"There {verb(k, 'is', 'are')} {at.paths()}, and up to {count(k - 1, 'node')} may fail.",
            1,
            "One. No node is on two of the paths, so each failure spoils one at most.",
            whole,
            marks,
        )
        formula = f"paths that survive: {len(leg.alive)} ≥ {k} − {len(self.failed)}"
        return self.slide(marks, headline, f"{source} {spoiled}", self.lemma, formula, question if ask else None)

    def closing(self, *pieces: Path) -> Slide:
        at, way = self.at, [self.u]
        for node in (node for piece in pieces for node in piece):
            way = way[: way.index(node) + 1] if node in way else [*way, node]
        ensure(way[-1] == self.v and self.failed.isdisjoint(way), "the surviving pieces link up")
        return self.slide(
            replace(
                self.marks, paths=(tuple(way),), meanings=(*self.marks.meanings, ("path", "a way that is still open"))
            ),
            f"Join the pieces: {at.name(self.u)} reaches {at.name(self.v)}",
            "Put the surviving pieces end to end, and cut out any loop. Nothing depended on your choices, so the "
            f"network is {at.k}-connected.",
            self.lemma,
            " → ".join(map(at.math.name, way)) if len(way) <= 8 else f"{len(way) - 1} steps, no failed node",
        )


@track("Why the two phases are enough")
def why_through_a_root(at: Moment) -> Iterator[Slide]:
    """Theorem 3.8."""
    roots = at.events(RootsPicked)[0].roots
    trip = _Journey(at, roots, Marks(roots=roots), "Theorem 3.8")
    yield from trip.opening(
        f"Each root has {at.paths()} to every node, and every node has as many to the imaginary root."
    )
    first = trip.fan(trip.u)
    root = first.survivor[-2]
    source = f"{at.name(trip.u)} has {at.paths()} to the imaginary root, one through each real root."
    yield trip.travel(first, f"First to a root: {at.name(root)}", source, ask=True)
    second = trip.leg(trip.network, root, trip.v)
    source = f"The first phase bought {at.paths()} from {at.name(root)} to every node."
    yield trip.travel(second, f"Then on to {at.name(trip.v)}", source)
    yield trip.closing(first.survivor[:-1], second.survivor)


@track("Why k roots are enough")
def why_a_root_survives(at: Moment) -> Iterator[Slide]:
    """The union of k roots."""
    roots = at.events(RootsPicked)[0].roots
    trip = _Journey(at, roots, Marks(roots=roots), "The union of k roots")
    yield from trip.opening(f"Each root has {at.paths()} to every node{', and as many back' * at.directed}.")
    root = min(roots - trip.failed)
    left = replace(trip.marks, node_notes=(*trip.marks.node_notes, (root, "survives")))
    yield trip.slide(
        left,
        f"A root survives: {at.name(root)}",
        f"There {verb(at.k, 'is', 'are')} {count(at.k, 'root')}, and fewer failures than that. We travel by way of a "
        "root that is left.",
        "Pigeonhole principle",
        f"roots left: {len(roots - trip.failed)} ≥ {at.k} − {len(trip.failed)}",
        how_many(
            "How many roots are sure to survive?",
            f"Of {count(at.k, 'root')}, up to {at.k - 1} may fail.",
            1,
            "One, and one is enough.",
            trip.plain,
            left,
        ),
    )
    first, second = trip.leg(trip.network, trip.u, root), trip.leg(trip.network, root, trip.v)
    yield trip.travel(first, f"First to {at.name(root)}", f"We bought {at.paths()} from every node to this root.")
    yield trip.travel(second, f"Then on to {at.name(trip.v)}", f"We bought {at.paths()} from it to every node.")
    yield trip.closing(first.survivor, second.survivor)


@track("Why the four nodes hold all together")
def why_through_the_four(at: Moment) -> Iterator[Slide]:
    """Theorem 6.2."""
    four = at.events(FourFound)[0].four
    trip = _Journey(at, four, Marks(cover=four, meanings=(("cover", "the four"),)), "Theorem 6.2")
    yield from trip.opening(
        "Any two of the four marked nodes have 4 disjoint paths, and every node has 4 to the imaginary root behind "
        "them."
    )
    first, last = trip.fan(trip.u), trip.fan(trip.v)
    a = first.survivor[-2]
    b = last.survivor[-2]
    source = "{} has 4 disjoint paths to the imaginary root, one through each of the four."
    yield trip.travel(
        first, f"From {at.name(trip.u)} to {at.name(a)}, one of the four", source.format(at.name(trip.u)), ask=True
    )
    yield trip.travel(last, f"Likewise from {at.name(trip.v)} to {at.name(b)}", source.format(at.name(trip.v)))
    linked = next(step.edges for step in at.solution.steps if isinstance(step.event, MinDegree))
    middle = trip.leg(at.problem.network(linked), a, b)
    source = f"{at.name(a)} and {at.name(b)} are among the four, so the first phase gave them 4 disjoint paths."
    yield trip.travel(middle, "Bridge the gap", source)
    yield trip.closing(first.survivor[:-1], middle.survivor, last.survivor[-2::-1])
