"""Theorem 7.1 and Lemma 7.2: trading the root's critical edges away."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.multiroot import RootEdges, Shifted, SplitOff
from kconn.connectivity.cuts import cut_below, short_flow
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network, members
from kconn.model.text import count, number
from kconn.teaching.examples import example
from kconn.teaching.grading import Verdict
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.edge_price import why_edge_price
from kconn.teaching.proofs.tools import ensure_rising, how_many, track
from kconn.teaching.questions import Answer, Question, choice
from kconn.teaching.slide import Bar, Slide


def critical_sets(network: Network, root: int, node: int, k: int) -> tuple[NodeSet, NodeSet]:
    """The smallest and the largest set around a neighbour of the root with just k ways in.

    Each root edge gets a node in its middle, so that a cut can take the edge itself.
    """
    n, others = network.n, sorted(network.neighbours(root) - {node})
    halves = [half for place, other in enumerate(others, n) for half in ((root, place), (place, other))]
    divided = Network.of(n + len(others), [*(edge for edge in network.edges() if root not in edge), *halves])
    flow = Flow(divided, root, node, k)
    ensure(flow.value == k - 1, "the root edge is critical")
    real = frozenset(range(n))
    return real.intersection(members(Flow(divided, node, root, k).side)), real & divided.split_at(flow.side).rest


def _spokes(at: Moment, root: int, ends: NodeSet) -> tuple[Edge, ...]:
    return tuple(at.problem.edge(root, node) for node in sorted(ends))


def _ways_in(at: Moment, network: Network, root: int, node: int) -> tuple[Marks, int, int]:
    """The critical set of a root edge, how many root edges enter it, and how many other neighbours it has."""
    split = network.split(critical_sets(network, root, node, at.k)[1])
    spokes, others = _spokes(at, root, split.inside & network.neighbours(root)), len(split.boundary) - 1
    ensure(len(spokes) + others == at.k, "a critical set has exactly k ways in")
    meanings = (("stressed", "root edge into X"),)
    marks = Marks(roots=frozenset({root}), split=split, cut=True, stressed=spokes, prices=False, meanings=meanings)
    return replace(marks, chosen=frozenset({node})), len(spokes), others


@track("Why the root's edges are critical")
def why_critical(event: RootEdges, at: Moment) -> Iterator[Slide]:
    network, root, k = at.judge.network, event.root, at.k
    around = network.neighbours(root)
    pick = at.pick("root edge", "Choose any neighbour of the root:", around, [min(around)])
    node, edge = pick.chosen[0], at.problem.edge(root, pick.chosen[0])
    marks, spokes, others = _ways_in(at, network, root, node)
    yield at.slide(
        marks,
        f"{at.name(node)} lies in a set with just {count(k, 'way')} in",
        f"A path from the root enters X by a root edge, or through one of X's other neighbours. This set has "
        f"{count(spokes, 'root edge')} and {count(others, 'other neighbour')}. Each can carry one path.",
        "A critical set",
        f"{spokes} + {others} = k = {k}",
        pick=pick,
    )
    paths = short_paths(network.changed(remove=[edge]), root, node, k)
    shown = replace(marks, stressed=(), rejected=(edge,), paths=paths)
    yield at.slide(
        shown,
        f"So {at.edge(edge)} cannot be spared",
        f"Without it X has one way in too few, and {at.name(node)} gets only {len(paths)} of its {at.paths()}. Root "
        "edges like this can no longer be dropped, only traded for others.",
        "A critical edge",
        f"paths without it: {len(paths)} < {k}",
        how_many(
            f"How many disjoint paths reach {at.name(node)} without {at.edge(edge)}?",
            f"X has {count(k, 'way')} in, and this edge is one of them.",
            k - 1,
            f"{k - 1}: each path needs a way in of its own.",
            marks,
            shown,
        ),
    )


def _still_served(event: SplitOff, at: Moment, usual: int, text: str, lemma: str, trusted: bool = False) -> Slide:
    network, root = at.judge.network, event.root
    ensure(not short_flow(network, root, at.k), "the exchange keeps the root's paths")
    pick = at.pick("served node", "Choose any other node:", set(range(at.n)) - {root}, [usual])
    paths = short_paths(network, root, pick.chosen[0], at.k)
    return at.slide(
        Marks(
            roots=frozenset({root}),
            chosen=frozenset(pick.chosen),
            paths=paths,
            rejected=event.gone,
            fresh=event.fresh,
            prices=False,
        ),
        f"The root keeps its {at.paths()}",
        f"{text} Here are the paths to {at.nodes(pick.chosen)}.",
        lemma,
        f"disjoint paths: {len(paths)}",
        pick=pick,
        trusted=trusted,
    )


@track("Why splitting off is free")
def why_splitting(at: Moment) -> Iterator[Slide]:
    """For the latest splitting off."""
    event, at = (
        at.earlier(SplitOff)
        if at.events(SplitOff)
        else example(at, "Nothing is split off here", "splitting-off", SplitOff)
    )
    before, root, k = at.problem.network(at.before.edges), event.root, at.k
    around, split, roots = before.neighbours(root), cut_below(before, k), frozenset({event.root})
    ensure(split and len(around) >= k + 2, "the premises of Theorem 7.1 hold")
    yield at.slide_on(at.before.edges)(
        Marks(
            roots=roots,
            stressed=_spokes(at, root, around),
            split=split,
            prices=False,
            meanings=(("stressed", "critical root edge"),),
        ),
        f"The root has {len(around)} edges, and a weak spot remains",
        f"The theorem needs three things: the root has at least k + 2 edges, each of them is critical, and the "
        f"network is not yet {k}-connected. The set X shows the last.",
        "Theorem 7.1",
        f"degree = {len(around)} ≥ k + 2 = {k + 2}",
    )
    yield _still_served(
        event,
        at,
        event.edge[0],
        "Cheriyan, Jordán and Nutov proved that some two root edges can then be traded for the edge between their far "
        f"ends. For {at.edges(event.gone)} it works.",
        "Theorem 7.1",
        trusted=True,
    )
    old, new = at.problem.price(event.gone), at.problem.price([event.edge])
    ensure_rising("no detour beats the direct edge", new, old)
    marks = Marks(roots=roots, stressed=event.gone, fresh=(event.edge,), meanings=(("stressed", "given up"),))
    yield at.slide(
        marks,
        "The shortcut is no dearer",
        f"The two old edges were a detour from {at.name(event.edge[0])} to {at.name(event.edge[1])}, by way of the "
        "root. "
        "Costs are metric, so no detour beats the direct edge. The network stays within its 2 · opt.",
        "Triangle inequality",
        f"{number(new)} ≤ {' + '.join(at.price([edge]) for edge in event.gone)}",
        choice(
            "What can the trade do to the cost?",
            "The new edge closes a triangle with the two old ones.",
            ("It never rises", "It can rise by opt/k", "It can double"),
            0,
            "It never rises: one side of a triangle is at most the other two together.",
            replace(marks, prices=False),
            marks,
        ),
        bars=(Bar("the shortcut", new), Bar("the detour", old, "bound")),
    )
    left = at.judge.network.neighbours(root)
    yield at.slide(
        Marks(roots=roots, stressed=_spokes(at, root, left), prices=False, meanings=(("stressed", "root edge"),)),
        f"The root is down to {len(left)} edges",
        f"Each trade takes away two, so this must end. It ends with a network that is {k}-connected, or with a root of "
        f"{k} or {k + 1} edges, which leaves room for only a few cores.",
        "§7",
        f"{len(around)} − 2 = {len(left)}",
    )


@track("Why a root edge can be moved")
def why_moving(event: Shifted, at: Moment) -> Iterator[Slide]:
    before, root, k, (x, y) = at.problem.network(at.before.edges), event.root, at.k, event.edge
    around, slide, lemma = before.neighbours(root), at.slide_on(at.before.edges), "Lemma 7.2"
    marks, spokes, others = _ways_in(at, before, root, x)
    assert marks.split is not None
    beyond = around & marks.split.rest
    ensure(y in beyond, "a root edge can move exactly to the neighbours beyond its largest critical set")
    yield slide(
        marks,
        f"What does {at.edges(event.gone)} protect?",
        f"A path from the root enters a set by a root edge, or through another neighbour. X has {spokes} and "
        f"{others} of those: just {k} ways in. Only such critical sets around {at.name(x)} would miss the edge.",
        lemma,
        f"{spokes} + {others} = k = {k}",
    )
    least = critical_sets(before, root, x, k)[0]
    yield slide(
        marks if least == marks.split.inside else replace(marks, sets=(least,), set_names=("critical too",)),
        "One of them holds all the others",
        "Cheriyan, Jordán and Nutov proved that two critical sets which overlap have a critical union. So there is a "
        f"largest one around {at.name(x)}. That is the X drawn here.",
        "Critical sets unite",
        f"X = {at.math.braces(marks.split.inside)}",
        trusted=True,
    )
    counted = replace(
        marks,
        chosen=around,
        stressed=_spokes(at, root, around),
        meanings=(("chosen", "neighbour of the root"), ("stressed", "root edge")),
    )

    def grade(answer: Answer) -> Verdict:
        text = f"It must be a neighbour of the root in X*: {at.nodes(beyond)}. Any other is in X, or a way in already."
        return Verdict(len(answer.nodes) == 1 and answer.nodes <= beyond, text, replace(counted, chosen=beyond))

    yield slide(
        counted,
        f"A neighbour of the root lies beyond X: {at.name(y)}",
        f"Each neighbour of the root in X or in Γ(X) is one of the {k} ways in. But the root has {k + 1} neighbours. "
        "So at least one is in X*.",
        lemma,
        f"neighbours in X*: {len(beyond)} ≥ {k + 1} − {k}",
        Question(
            f"Click a neighbour of the root on which {at.name(x)} could hang instead",
            "The new edge must give X a way in that it did not have.",
            "nodes",
            replace(counted, chosen=frozenset()),
            grade,
        ),
    )
    yield slide(
        replace(marks, stressed=(), rejected=event.gone, fresh=event.fresh, chosen=frozenset({x, y})),
        f"{at.edges(event.fresh)} gives the lost way back",
        f"Every critical set around {at.name(x)} lies inside X, so it had no edge to {at.name(y)}. It loses the root "
        f"edge, and gains {at.name(y)} as a neighbour: {k} ways in, as before.",
        lemma,
        f"{k} − 1 + 1 = {k}",
    )
    text = f"No set has fewer than {k} ways in, and the root now has just {k} edges. The move cost at most opt/{k}."
    yield replace(_still_served(event, at, x, text, lemma), why=why_edge_price(at))
