"""Steps that only ``fast-4`` and ``exact`` take."""

from kconn.model.text import count, number
from kconn.teaching.narration.moment import Moment, Narration


def tell_min_degree(m: Moment) -> Narration:
    return Narration(
        "Give every node 4 edges",
        "A node's degree is its number of edges. Buy the cheapest set in which every degree is at least 4. "
        "Any 4-connected network has such degrees, so this costs no more than the optimum.",
        "A relaxation of the problem",
        f"{number(m.step.cost)} ≤ opt",
    )


def tell_degree_not_enough(m: Moment) -> Narration:
    split = m.split
    how = (
        f"when {m.nodes(split.boundary)} fail"
        if len(split.boundary) > 1
        else "by one failure"
        if split.boundary
        else "already"
    )
    return Narration(
        "Degree 4 is not 4-connected",
        f"The set X = {m.braces(split.inside)} is cut off from the rest, X*, {how}. Γ(X) stands for its neighbours.",
        f"X is {len(split.boundary)}-tight",
        f"|Γ(X)| = {len(split.boundary)} < 4",
    )


def tell_four(m: Moment) -> Narration:
    return Narration(
        f"Four well-linked nodes: {m.braces(m.marks.cover)}",
        "However weak it is elsewhere, a graph of minimum degree 4 has four nodes with 4 disjoint paths between "
        "every two of them. No three failures can part those.",
        "Theorem 6.1 (Mader)",
        "minimum degree 4  ⇒  a 4-connected set R, |R| = 4",
    )


def tell_four_paths(m: Moment) -> Narration:
    s, t = map(m.name, m.facts["edge"])
    return Narration(
        f"Pair {m.facts['place']} of 6: {s} and {t}",
        f"These paths share only their ends, and use only edges that are bought already. So {s} and {t} are as good "
        "as joined by an edge, at no cost.",
        "R is a 4-connected set",
        f"disjoint paths from {s} to {t} ≥ {len(m.marks.paths)}",
    )


def tell_round(m: Moment) -> Narration:
    value, cuts = number(m.facts["value"]), m.facts["cuts"]
    partial = sum(share < 1 - 1e-6 for _, share in m.marks.fractions)
    if m.facts["integral"]:
        headline, text = (
            f"Whole {m.link}s only: at least {value}",
            "An integer program now buys all or nothing. ",
        )
    else:
        headline = f"Fractions allowed: at least {value}"
        text = f"A linear program may take any part of an {m.link}. "
        text += f"Here it takes {partial} only in part. " * bool(partial)
    if m.marks.split:
        text += f"Its answer gives X = {m.braces(m.split.inside)} too few ways in or out. Add a rule against that"
        text += f", and {count(cuts - 1, 'more rule')} like it," * (cuts > 1) + " and solve again."
    else:
        text += "Its rules so far ask for enough ways into each node, and past each weak spot that was found."
    return Narration(headline, text, "Fewer rules can only be cheaper", f"opt ≥ {value}")


def tell_exact_done(m: Moment) -> Narration:
    cost, bound = m.step.cost, m.facts["bound"]
    if m.facts["optimal"]:
        text = "This network meets the requirement and costs exactly the lower bound, so none is cheaper."
        return Narration(f"Proven optimal: {number(cost)}", text, "The bounds meet", f"opt = {number(cost)}")
    return Narration(
        "Time ran out",
        "This is the best network found. It meets the requirement, but one up to "
        f"{1 - bound / cost:.1%} cheaper may exist.",
        "The gap",
        f"{number(bound)} ≤ opt ≤ {number(cost)}",
    )
