"""Minimum degree 4, and the four linked nodes."""

from itertools import combinations

from kconn.algorithms.fast_four import DegreeNotEnough, FourFound, FourPaths, MinDegree
from kconn.connectivity.cuts import cut_without
from kconn.drawing.marks import Marks
from kconn.model.text import count, number
from kconn.teaching.grading import Judge, Verdict
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.degree import degree_notes, why_degree_price, why_four_nodes
from kconn.teaching.proofs.menger import why_few_paths
from kconn.teaching.questions import Answer, Question
from kconn.teaching.slide import Slide
from kconn.teaching.subroutines.disjoint import how_paths_are_found


@shows(MinDegree, "buy the cheapest minimum degree 4")
def _min_degree(event: MinDegree, at: Moment) -> Slide:
    marks = Marks(node_notes=degree_notes(at.judge.network))
    return at.slide(
        marks,
        "Give every node at least 4 edges",
        "A node's degree is its number of edges. Buy the cheapest network in which every degree is at least 4. "
        "Any 4-connected network has such degrees, so this costs no more than the optimum.",
        "A relaxation of the problem",
        f"{number(at.step.cost)} ≤ opt",
        why=why_degree_price(at),
    )


@shows(DegreeNotEnough)
def _degree_not_enough(event: DegreeNotEnough, at: Moment) -> Slide:
    marks = Marks(split=event.split)
    split = event.split
    how = (
        f"when {at.nodes(split.boundary)} fail"
        if len(split.boundary) > 1
        else "by one failure"
        if split.boundary
        else "already"
    )
    return at.slide(
        marks,
        "Degree 4 is not 4-connected",
        f"The set X = {at.braces(split.inside)} is cut off from the rest, X*, {how}. Γ(X) stands for its neighbours.",
        f"X is {len(split.boundary)}-tight",
        f"|Γ(X)| = {len(split.boundary)} < 4",
        why=why_few_paths(at, split),
    )


def _four_question(judge: Judge) -> Question:
    def grade(answer: Answer) -> Verdict:
        if len(answer.nodes) != 4:
            return Verdict(False, f"That is {count(len(answer.nodes), 'node')}, not 4.", Marks(chosen=answer.nodes))
        for pair in combinations(sorted(answer.nodes), 2):
            direct = judge.network.has(*pair)
            if split := cut_without(judge.network, pair, 4 - direct):
                found = len(split.boundary) + direct
                text = f"{f'Only {found} of 4 disjoint paths' if found else 'No path'} between {judge.nodes(pair)}."
                return Verdict(False, text, Marks(chosen=frozenset(pair), split=split, stressed=(pair,) * direct))
        return Verdict(True, "Every two of them are joined by 4 disjoint paths.", Marks(cover=answer.nodes))

    hint = "Every two of them must be joined by 4 disjoint paths."
    return Question("Click four well-linked nodes", hint, "nodes", Marks(), grade)


@shows(FourFound, "R ← four nodes, pairwise 4-connected")
def _four(event: FourFound, at: Moment) -> Slide:
    marks = Marks(cover=event.four)
    return at.slide(
        marks,
        f"Four well-linked nodes: {at.braces(marks.cover)}",
        "However weak it is elsewhere, a graph of minimum degree 4 has four nodes with 4 disjoint paths between "
        "every two of them. No three failures can part those.",
        "Mader's Theorem 6.1",
        "minimum degree 4  ⇒  a 4-connected set R, |R| = 4",
        _four_question(at.judge),
        why=why_four_nodes(event, at),
        trusted=True,
    )


@shows(FourPaths)
def _four_paths(event: FourPaths, at: Moment) -> Slide:
    marks = Marks(cover=event.four, paths=event.paths)
    ends = event.paths[0][0], event.paths[0][-1]
    s, t = map(at.name, ends)
    return at.slide(
        marks,
        f"Pair {event.place} of 6: {s} and {t}",
        f"These paths share only their ends, and use only edges that we have already. So no 3 failures part {s} and "
        f"{t}: "
        "they are as good as joined by an edge, at no cost.",
        "R is a 4-connected set",
        f"disjoint paths from {at.math.name(ends[0])} to {at.math.name(ends[1])} ≥ {len(marks.paths)}",
        how=how_paths_are_found(at, *ends, 4),
    )
