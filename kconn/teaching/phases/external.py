"""The outconnected subgraph from an imaginary root outside the network."""

from dataclasses import replace

from kconn.algorithms.phases.rooted import ExternalAdded, ExternalArcs, ExternalRemoved
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.external_cover import why_external_cover
from kconn.teaching.proofs.external_price import external_marks, why_external_price
from kconn.teaching.proofs.relay import why_through_a_root, why_through_the_four
from kconn.teaching.slide import Slide
from kconn.teaching.subroutines.outconnected import Job, how_arcs_are_found


@shows(
    ExternalAdded,
    "buy k paths to everyone from a root behind R",
    {
        "fast-4": "buy 4 paths to everyone from a root behind R",
        "directed": "buy k paths from everyone to a root behind R",
        "directed-metric": "buy paths from a root at R⁺, to one at R⁻",
    },
)
def _external(event: ExternalAdded, at: Moment) -> Slide:
    marks = external_marks(at, event.attached, event.inward)
    way = "from" if event.inward else "to"
    return at.slide(
        marks,
        "Add an imaginary root",
        f"Invent a root outside the network, with a free {at.link} {way} each of {at.nodes(event.attached)}. "
        f"It has exactly {count(at.k, at.link)}, so there is no need to search for a good root.",
        "An imaginary root (§2)",
        f"{count(at.k, f'free {at.link}')}, one solve",
        why=why_external_price(event, at),
    )


@shows(ExternalArcs)
def _external_arcs(event: ExternalArcs, at: Moment) -> Slide:
    marks = replace(external_marks(at, event.attached, event.inward), arcs=event.arcs)
    inward = event.inward
    way = "from every node to the imaginary root" if inward else "from the imaginary root to every node"
    return at.slide(
        marks,
        f"The cheapest arcs {'into' if inward else 'out of'} that root",
        f"A linear program finds the cheapest one-way arcs that give {at.paths()} {way}. "
        f"The optimum, with the free {at.link}s added, is one way to do that.",
        "The optimum has such paths too",
        f"these arcs cost {number(event.z)} ≤ {'opt' if at.directed else '2 · opt'}",
        why=why_external_price(event, at),
        how=how_arcs_are_found(
            at, Job(at.n, at.k, event.z, frozenset(event.arcs), inward=inward, attached=event.attached)
        ),
    )


@shows(ExternalRemoved)
def _external_removed(event: ExternalRemoved, at: Moment) -> Slide:
    reused = any(at.problem.edge(*arc) in at.before.edges for arc in event.arcs)
    marks = replace(
        external_marks(at, event.attached, event.inward), external=(), fresh=event.fresh if at.before.edges else ()
    )
    attached = event.attached
    text = f"Buy the real {at.link}s, for {at.price(event.fresh)}"
    text += "; the others are bought already. " if reused else ". "
    if at.algorithm == "fast-4":
        text += "Any cut of 3 nodes would have to part two of the four marked nodes, and 4 paths join those."
        return at.slide(
            marks,
            "Remove the root: no weak spot is left",
            text,
            "Theorem 6.2",
            "1 · opt + 2 · opt = 3 · opt",
            why=why_through_the_four(at),
        )
    if at.algorithm == "directed":
        text += "Now a set with few ways out must hold a root, and the first phase showed that none does."
        formula = f"{at.k} · opt + 1 · opt = {at.k + 1} · opt"
        return at.slide(
            marks, "Remove the root: no weak spot is left", text, "Theorem 3.8", formula, why=why_through_a_root(at)
        )
    spot = ("hard to leave" if event.inward else "hard to enter") if at.directed else "easy to cut off"
    text += f"All the root's paths used one of {at.nodes(attached)}, so any set that is {spot} holds one of them."
    family = " of the reversed digraph" * (at.directed and not event.inward)
    formula = f"{at.math.braces(attached)} meets every ℓ-tight set{family}, ℓ < {at.k}"
    return at.slide(
        marks,
        "Remove the imaginary root",
        text,
        "Lemma 4.3" if at.directed else "Lemma 2.3",
        formula,
        why=why_external_cover(at, event.inward),
    )
