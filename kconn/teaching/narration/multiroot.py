"""The root's edges, and splitting off."""

from kconn.model.text import count, number
from kconn.teaching.narration.moment import Moment, Narration


def tell_root_edge_dropped(m: Moment) -> Narration:
    gone = m.marks.rejected
    return Narration(
        f"The root can spare {m.edges(gone)}",
        f"Without it, the root still has {m.paths()} to every node. Drop it: Theorem 7.1 needs every root edge "
        "to be critical, that is, indispensable.",
        "Not critical",
        f"saves {m.price(gone)}",
    )


def tell_root_edges(m: Moment) -> Narration:
    degree = len(m.marks.stressed)
    return Narration(
        f"{m.root} has {count(degree, 'critical edge')}",
        f"Each is critical: without it, some node would have fewer than {m.paths()} from {m.root}. The more "
        "neighbours the root has, the more weak spots there can be, so we want it to have few.",
        "The aim: degree k or k + 1",
        f"degree of {m.root} = {degree},  k + 1 = {m.k + 1}",
    )


def _trade(m: Moment) -> str:
    return f"−{m.price(m.marks.rejected)} + {m.price(m.marks.fresh)}"


def tell_split_off(m: Moment) -> Narration:
    return Narration(
        f"Split off {m.edges(m.marks.rejected)}",
        f"Splitting off replaces two root edges by the shortcut {m.edge(m.facts['edge'])}. The root keeps its "
        f"{m.paths()} to everyone and now has degree {m.facts['degree']}. By the triangle inequality "
        "it costs nothing more.",
        "Theorem 7.1",
        f"{_trade(m)} ≤ 0",
    )


def tell_splitting_done(m: Moment) -> Narration:
    degree = m.facts["degree"]
    did = any(step.kind == "split-off" for step in m.solution.steps)
    reason = (
        f"The network is {m.k}-connected already." if m.facts["done"] else f"{m.root} has only {degree} neighbours."
    )
    return Narration(
        "No more splitting off" if did else "Splitting off: nothing to do",
        f"Two root edges are traded for a shortcut only while the root has {m.k + 2} or more and weak "
        f"spots remain. {reason}",
        "Theorem 7.1",
        f"degree of {m.root} = {degree},  cost = {number(m.step.cost)} ≤ 2 · opt",
    )


def tell_shift(m: Moment) -> Narration:
    return Narration(
        f"Move {m.edges(m.marks.rejected)} to {m.edges(m.marks.fresh)}",
        f"The root has one neighbour too many. Hang that neighbour on another instead: the root keeps its {m.paths()} "
        f"to everyone, and with degree {m.k} the pairs of §5 apply. This uses one edge of the budget.",
        "Lemma 7.2",
        f"new edge = {m.price(m.marks.fresh)} ≤ opt/{m.k}",
    )


def tell_pairs_bought(m: Moment) -> Narration:
    fresh = m.marks.fresh
    return Narration(
        f"Buy {m.edges(fresh)}",
        f"Any solution has {m.k} routes with no common edge between two nodes, each at least as dear as the direct "
        f"edge. So an edge costs at most opt/{m.k}. Now the network is {m.k}-connected, which serves "
        "every requirement.",
        "Theorem 7.4",
        f"{m.price(fresh)} ≤ ({len(fresh)}/{m.k}) · opt",
    )
