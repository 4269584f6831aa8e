"""Wished-for edges: the clique, and the forest that is left of it."""

from dataclasses import replace

from kconn.algorithms.phases.cores import SHOWN, CoresFound
from kconn.algorithms.phases.forest import CliqueWished, EdgeDropped, EdgeKept, ForestBought, ForestLeft
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.text import count, ratio
from kconn.model.words import verb
from kconn.teaching.grading import Judge, Verdict
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.cores import guarded
from kconn.teaching.proofs.alternating import why_no_alternating_cycle
from kconn.teaching.proofs.covers import why_cores_are_enough
from kconn.teaching.proofs.forest import why_a_forest
from kconn.teaching.proofs.spokes import why_forest_price
from kconn.teaching.questions import Answer, Question
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.disjoint import how_paths_are_found


@shows(
    CliqueWished,
    "wish for every edge inside R",
    {
        "levels": "  wish for a forest on those nodes",
        "metric": "find the critical edges inside R",
        "directed-metric": "find the critical arcs from R⁻ to R⁺",
    },
)
def _clique(event: CliqueWished, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), wished=event.others + event.edges)
    edges, need = event.edges, event.need
    if at.directed:
        headline, reason = (
            "Wish for every arc from R⁻ to R⁺",
            "Each weak spot holds a node of R⁻ and has one of R⁺ beyond",
        )
    else:
        headline, reason = (
            "Wish for every edge inside the cover",
            "Each weak spot has a cover node inside and another beyond",
        )
    return at.slide(
        marks,
        headline,
        f"{reason}, so joining them all leaves no weak spot. The network lacks "
        f"{count(len(edges), f'such {at.link}')}. We only wish for {verb(len(edges), 'it', 'them')}: nothing is "
        "bought yet, and a wish need not even be on offer.",
        "§4.2" if at.directed else "Corollary 2.2",
        f"network + {count(len(edges), at.link)} is {need}-connected",
        why=why_cores_are_enough(at, event.guards, need, event.others),
    )


def _how_tested(event: EdgeKept | EdgeDropped, at: Moment) -> Track:
    return how_paths_are_found(at, *event.edge, event.need, event.others, title="How a wish is tested")


def _critical_question(event: EdgeKept | EdgeDropped, at: Moment, shown: Marks) -> Question:
    def grade(answer: Answer) -> Verdict:
        truth = Judge(at.problem, at.judge.network.changed(add=[*event.others, event.edge])).critical(
            event.edge, event.need
        )
        return Verdict(truth.right == (answer.value == "yes"), truth.text, shown)

    hint = (
        f"With all the wishes the network is {event.need}-connected. This one is critical if removing it breaks that."
    )
    marks = replace(guarded(event.guards), wished=event.others, tested=(event.edge,))
    return Question(f"Is {at.edge(event.edge)} critical?", hint, "yes-no", marks, grade)


@shows(EdgeKept, "drop the wishes that are not critical")
def _edge_kept(event: EdgeKept, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), wished=event.others, tested=(event.edge,), split=event.witness)
    split, edge = event.witness, at.edge(event.edge)
    when = (
        f"when {at.nodes(split.boundary)} {verb(len(split.boundary), 'fails', 'fail')}" if split.boundary else "at once"
    )
    return at.slide(
        marks,
        f"Keep {edge}: it is critical",
        f"Critical means that the network needs it. Without {edge}, the set X = {at.braces(split.inside)} is cut off "
        f"{when}. "
        f"This is the only {at.link} from X to X*.",
        f"Without it, X is {len(split.boundary)}-tight",
        f"|Γ(X)| = {len(split.boundary)} < {event.need}",
        _critical_question(event, at, marks),
        how=_how_tested(event, at),
    )


@shows(EdgeDropped)
def _edge_dropped(event: EdgeDropped, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), wished=event.others, rejected=(event.edge,), paths=event.paths)
    (s, t), need = event.edge, event.need
    return at.slide(
        marks,
        f"Drop {at.edge((s, t))}: it is not needed",
        f"Without it there {verb(need, 'is', 'are')} still {at.paths(need)} from {at.name(s)} to {at.name(t)}, "
        f"counting the other wishes as {at.link}s. Any new weak spot would have to part these two, so there is none.",
        "Menger's theorem",
        f"disjoint paths without it ≥ {need}",
        _critical_question(event, at, marks),
        how=_how_tested(event, at),
    )


def _joined(at: Moment) -> tuple[NodeSet, ...]:
    """The cores that the forest joins, where they are few and lie apart."""
    found = [core for event in at.events(CoresFound) for core in event.listing.sets]
    apart = sum(map(len, found)) == len(frozenset().union(*found))
    return tuple(found) if apart and not at.directed and len(found) <= SHOWN else ()


@shows(ForestLeft)
def _forest(event: ForestLeft, at: Moment) -> Slide:
    islands = _joined(at)
    marks = replace(
        guarded(event.guards), wished=event.others + event.edges, sets=islands, cut=sum(len(x) > 1 for x in islands) > 2
    )
    forest, cover = event.edges, marks.cover
    left = f"What is left is {at.edges(forest)}"
    if at.directed:
        return at.slide(
            marks,
            f"{count(len(forest), 'critical arc')} {verb(len(forest), 'remains', 'remain')}",
            f"{left}. It has no alternating cycle, one whose arcs point forwards and backwards in turn: "
            f"such a cycle of critical arcs needs a node with only {at.k} arcs in or out, and each would have more.",
            "Theorem 4.4 (Mader)",
            f"arcs left: {len(forest)} ≤ |R⁻| + |R⁺| − 1 = {2 * at.k - 1}",
            why=why_no_alternating_cycle(event, at),
        )
    return at.slide(
        marks,
        f"A forest of {count(len(forest), 'critical edge')}",
        f"{left}: a forest, meaning that the wishes close no cycle. That is always so, and it keeps them few: fewer "
        "than the cover has nodes.",
        "Theorem 2.1 (Mader): they form a forest on R",
        f"edges left: {len(forest)} ≤ |R| − 1 = {len(cover) - 1}",
        why=why_a_forest(at),
    )


@shows(ForestBought, "buy them")
def _forest_bought(event: ForestBought, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), fresh=event.fresh)
    fresh = event.fresh
    share = f"({at.k}/{at.n})" if at.directed else f"({at.k - 1}/{at.n})"
    return at.slide(
        marks,
        f"Buy {at.edges(fresh)}" if len(fresh) <= 3 else f"Buy the {len(fresh)} critical {at.link}s",
        f"No paths are needed here. By the triangle inequality, each critical {at.link} costs no more than the detour "
        f"through the star's centre, and the star is cheap: it adds at most {ratio(at.step.budget[1].factor)} · opt.",
        "Lemma 4.5" if at.directed else "Lemma 4.1",
        f"their cost: {at.price(fresh)} ≤ {share} · opt",
        why=why_forest_price(at),
    )
