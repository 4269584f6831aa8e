"""The root's edges, and splitting off."""

from kconn.algorithms.multiroot import PairsBought, RootEdgeDropped, RootEdges, Shifted, SplitOff, SplittingDone
from kconn.drawing.marks import Marks
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.edge_price import why_edge_price
from kconn.teaching.proofs.root_edges import why_critical, why_moving, why_splitting
from kconn.teaching.slide import Slide
from kconn.teaching.subroutines.disjoint import how_paths_are_found


@shows(RootEdgeDropped, "drop root edges that are not critical")
def _root_edge_dropped(event: RootEdgeDropped, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), rejected=event.gone)
    gone = marks.rejected
    return at.slide(
        marks,
        f"The root can spare {at.edges(gone)}",
        f"Without it, the root still has {at.paths()} to every node. Drop it: Theorem 7.1 needs every root edge "
        "to be critical, that is, indispensable.",
        "Not critical",
        f"saves {at.price(gone)}",
        how=how_paths_are_found(at, event.root, sum(gone[0]) - event.root, at.k, title="How a root edge is tested"),
    )


@shows(RootEdges)
def _root_edges(event: RootEdges, at: Moment) -> Slide:
    spokes = tuple(at.problem.edge(event.root, v) for v in sorted(at.judge.network.neighbours(event.root)))
    marks = Marks(roots=frozenset({event.root}), stressed=spokes)
    degree, root = len(spokes), at.name(event.root)
    return at.slide(
        marks,
        f"{root} has {count(degree, 'critical edge')}",
        "Critical means that without the edge, some node would lose "
        f"{'a path that it needs' if at.k > 1 else 'its path'} from {root}. "
        "Every weak spot holds two of the root's neighbours, so we want the root to have few.",
        "The aim: degree k or k + 1",
        f"degree of {at.math.name(event.root)} = {degree},  k + 1 = {at.k + 1}",
        why=why_critical(event, at),
    )


@shows(SplitOff, "while degree(r) ≥ k + 2: split off")
def _split_off(event: SplitOff, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), rejected=event.gone, fresh=event.fresh)
    degree = len(at.judge.network.neighbours(event.root))
    return at.slide(
        marks,
        f"Split off {at.edges(marks.rejected)}",
        f"Splitting off replaces two root edges by the shortcut {at.edge(event.edge)}. The root keeps its "
        f"{at.paths()} to everyone and now has degree {degree}. By the triangle inequality "
        "it costs nothing more.",
        "Theorem 7.1",
        f"new edge = {at.price(event.fresh)} ≤ old edges = {at.price(event.gone)}",
        why=why_splitting(at),
    )


@shows(SplittingDone)
def _splitting_done(event: SplittingDone, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}))
    degree = len(at.judge.network.neighbours(event.root))
    reason = (
        f"The network is {at.k}-connected already."
        if event.connected
        else f"{at.name(event.root)} has only {count(degree, 'neighbour')}."
    )
    return at.slide(
        marks,
        "No more splitting off" if at.events(SplitOff) else "Splitting off: nothing to do",
        f"Two root edges are traded for a shortcut only while the root has {at.k + 2} or more and weak "
        f"spots remain. {reason}",
        "Theorem 7.1",
        f"degree of {at.math.name(event.root)} = {degree},  cost = {number(at.step.cost)} ≤ 2 · opt",
        why=why_splitting(at),
    )


@shows(Shifted, "if k = 5, 7 and degree k + 1: move an edge")
def _shift(event: Shifted, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), rejected=event.gone, fresh=event.fresh)
    return at.slide(
        marks,
        f"Move {at.edges(marks.rejected)} to {at.edges(marks.fresh)}",
        f"The root has one neighbour too many. Hang that neighbour on another instead: the root keeps its {at.paths()} "
        f"to everyone, and with degree {at.k} the pairs of §5 apply. This uses one edge of the budget.",
        "Lemma 7.2",
        f"new edge = {at.price(marks.fresh)} ≤ opt/{at.k}",
        why=why_moving(event, at),
    )


@shows(PairsBought)
def _pairs_bought(event: PairsBought, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), fresh=event.fresh)
    fresh = marks.fresh
    return at.slide(
        marks,
        f"Buy {at.edges(fresh)}",
        f"Any solution has {at.k} routes with no common edge between two nodes, each at least as dear as the direct "
        f"edge. So an edge costs at most opt/{at.k}. Now the network is {at.k}-connected, which serves "
        "every requirement.",
        "Theorem 7.4",
        f"{at.price(fresh)} ≤ ({len(fresh)}/{at.k}) · opt",
        why=why_edge_price(at),
    )
