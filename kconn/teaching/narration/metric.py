"""Stars and cliques, for metric costs."""

from kconn.model.text import count
from kconn.teaching.narration.moment import Moment, Narration


def tell_star(m: Moment) -> Narration:
    tips, centre = m.facts["tips"], m.name(m.facts["centre"])
    return Narration(
        f"The cheapest star is at {centre}",
        f"A star is a node with its {count(len(tips), 'cheapest edge')}. In the optimum each of the {m.n} nodes has "
        f"at least {count(m.k, 'edge')}, and each edge has two ends, so the cheapest star is a small part of it.",
        "Averaging over all nodes",
        f"star = {m.price(m.marks.stressed)} ≤ (2/{m.n}) · opt",
    )


def tell_star_cover(m: Moment) -> Narration:
    spared = m.facts["spared"]
    which = f"Leave out the farthest leaf, {m.nodes(spared)}." if spared else "Take the centre and its leaves."
    return Narration(
        f"Choose R = {m.braces(m.marks.cover)}",
        f"{which} Costs are metric, meaning that no detour beats the direct edge, so the nodes of R are "
        "close to one another and cheap to join later.",
        "Triangle inequality",
        f"|R| = k = {m.k},  c(uv) ≤ c(u, centre) + c(centre, v)",
    )


def tell_stars(m: Moment) -> Narration:
    centre = m.name(m.facts["centre"])
    return Narration(
        f"The cheapest pair of stars is at {centre}",
        f"For each node, add up its {count(m.k, 'cheapest arc')} in and {m.k} out. The optimum has that many at each "
        f"of its {m.n} nodes, so the best node's two stars are a small part of it.",
        "Averaging over all nodes",
        f"both stars = {m.price(m.marks.stressed)} ≤ (2/{m.n}) · opt",
    )


def tell_stars_cover(m: Moment) -> Narration:
    return Narration(
        "Choose R⁻ and R⁺",
        "Drop the dearest arc of each star. R⁻ is the star into the centre and R⁺ the star out of it, so an arc from "
        "R⁻ to R⁺ has a cheap detour through the centre. The paper has these two swapped.",
        "§4.2, corrected",
        f"R⁻ = {m.braces(m.marks.cover)},  R⁺ = {m.braces(m.marks.cover_plus)}",
    )


def tell_clique_bought(m: Moment) -> Narration:
    fresh = m.marks.fresh
    return Narration(
        "Buy every edge inside R",
        f"Each tight set has a node of R inside and another beyond, so joining all of R leaves no weak spot. "
        f"That takes {count(len(fresh), 'new edge')}, and none is tested for being needed.",
        "Khuller and Raghavachari",
        f"clique = {m.price(fresh)} ≤ (2 · {m.k - 1}/{m.n}) · opt",
    )


def tell_clique_waste(m: Moment) -> Narration:
    kept, spare = m.marks.fresh, m.marks.stressed
    return Narration(
        "A forest would have been enough" if kept else "None of it was needed",
        f"The network stays {m.k}-connected without {m.edges(spare)}. The paper's metric algorithm keeps only "
        "critical edges, which halves this line of the budget.",
        "Forest against clique",
        f"forest = {m.price(kept)},  clique = {m.price(kept + spare)}",
    )
