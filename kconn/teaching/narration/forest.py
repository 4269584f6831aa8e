"""Wished-for edges: the clique, its forest, the pairs, and the paths that stand in for them."""

from kconn.model.text import count, number, ratio
from kconn.model.words import verb
from kconn.teaching.narration.moment import Moment, Narration


def tell_clique(m: Moment) -> Narration:
    edges, need = m.facts["edges"], m.facts["need"]
    if m.directed:
        headline, reason = (
            "Wish for every arc from R⁻ to R⁺",
            "Each tight set holds a node of R⁻ and has one of R⁺ beyond",
        )
    else:
        headline, reason = (
            "Wish for every edge inside the cover",
            "Each tight set has a cover node inside and another beyond",
        )
    return Narration(
        headline,
        f"{reason}, so joining them all leaves no weak spot. That takes {count(len(edges), f'new {m.link}')}. "
        "Nothing is bought yet: first we test which are really needed.",
        "§4.2" if m.directed else "Corollary 2.2",
        f"network + {count(len(edges), m.link)} is {need}-connected",
    )


def tell_edge_kept(m: Moment) -> Narration:
    split, edge = m.split, m.edge(m.facts["edge"])
    return Narration(
        f"Keep {edge}: it is critical",
        f"Critical means that the network needs it. Without {edge}, the set X = {m.braces(split.inside)} is cut off "
        f"when {m.nodes(split.boundary)} {verb(max(len(split.boundary), 1), 'fails', 'fail')}. "
        f"This is the only {m.link} from X to X*.",
        f"Without it, X is {len(split.boundary)}-tight",
        f"|Γ(X)| = {len(split.boundary)} < {m.facts['need']}",
    )


def tell_edge_dropped(m: Moment) -> Narration:
    (s, t), need = m.facts["edge"], m.facts["need"]
    return Narration(
        f"Drop {m.edge((s, t))}: it is not needed",
        f"Without it there {verb(need, 'is', 'are')} still {m.paths(need)} from {m.name(s)} to {m.name(t)}, counting "
        f"the other wishes as {m.link}s. Any new weak spot would have to part these two, so there is none.",
        "Menger's theorem",
        f"disjoint paths without it ≥ {need}",
    )


def tell_forest(m: Moment) -> Narration:
    forest, cover = m.facts["forest"], m.marks.cover
    left = f"What is left is {m.edges(forest)}"
    if m.directed:
        return Narration(
            f"{count(len(forest), 'critical arc')} {verb(len(forest), 'remains', 'remain')}",
            f"{left}. It has no alternating cycle, one whose arcs point forwards and backwards in turn: "
            f"such a cycle of critical arcs needs a node with only {m.k} arcs in or out, and each would have more.",
            "Theorem 4.4 (Mader)",
            f"arcs left: {len(forest)} ≤ |R⁻| + |R⁺| − 1 = {2 * m.k - 1}",
        )
    return Narration(
        f"A forest of {count(len(forest), 'critical edge')}",
        f"{left}: a forest, meaning no cycle. That is always so. A cycle of critical edges must have a node with "
        f"exactly {m.facts['need']} edges, but every node had at least {m.facts['need'] - 1}, and a cycle adds 2.",
        "Theorem 2.1 (Mader): they form a forest on R",
        f"edges left: {len(forest)} ≤ |R| − 1 = {len(cover) - 1}",
    )


def tell_no_forest(m: Moment) -> Narration:
    l, wishes = m.facts["l"], m.marks.wished
    return Narration(
        "Forest: nothing to do at this level",
        f"With {m.edges(wishes)}, no small core is left. One side of every cut is small, so no {l}-tight set is left.",
        "Corollary 3.4",
        f"0 small cores  ⇒  {l + 1}-connected",
    )


def tell_pairs(m: Moment) -> Narration:
    pairs = m.marks.wished
    lemma = "Lemma 7.3" if m.algorithm == "multiroot" else "Lemma 5.1" if m.k <= 5 else "Lemma 5.3"
    return Narration(
        f"{count(len(pairs), 'pair')} will do: {m.edges(pairs)}",
        f"Every core holds at least two of the root's {len(m.marks.chosen)} neighbours, so there is little room for "
        f"cores to lie apart. A search among those neighbours finds the fewest edges that give {m.k}-connectivity.",
        lemma,
        f"pairs: {len(pairs)} ≤ {m.facts['most']}",
    )


def tell_pairs_suffice(m: Moment) -> Narration:
    split, gained = m.split, m.marks.chosen
    before, after = len(split.boundary), len(split.boundary) + len(gained)
    ending = f"so it now has {after}" if after >= m.k else "and then no node is left beyond it"
    return Narration(
        f"The core {m.braces(split.inside)} is mended",
        f"X had {before} neighbours. The wished-for edges lead from X to {m.nodes(gained)} in X*, {ending}. "
        "Larger tight sets gain in the same way, which was checked.",
        "Lemma 5.9" if m.k >= 6 else "Lemma 5.2",
        f"|Γ(X)| = {before} + {len(gained)} ≥ k = {m.k}",
    )


def _allowance(m: Moment) -> str:
    """Lemma 3.6 prices one more path; all k paths cost at most the optimum, which holds them."""
    share = m.k - m.facts["need"] + 1
    return f"opt/{share}" if share > 1 else "opt"


def tell_wish(m: Moment) -> Narration:
    (s, t), need = m.facts["edge"], m.facts["need"]
    if m.facts["have"] >= need:
        text = f"The paths bought for earlier wishes already join {m.name(s)} and {m.name(t)} by {m.paths(need)}."
        return Narration(f"The wish {m.edge((s, t))} has come true", text, "Nothing to buy", f"paths: {need} of {need}")
    cost = m.problem.cost[s, t]
    offer = "is not on offer at all" if cost == float("inf") else f"costs {number(cost)}, which no proof bounds"
    return Narration(
        f"Make the wish {m.edge((s, t))} come true",
        f"The edge {offer}. But {need} disjoint paths between {m.name(s)} and {m.name(t)} protect the network "
        f"just as well, and the network has {m.facts['have']} already.",
        "§2: paths can stand in for an edge",
        f"paths bought: {m.facts['have']} of {need}",
    )


def tell_paths(m: Moment) -> Narration:
    (s, t), need, fresh = m.facts["edge"], m.facts["need"], m.marks.fresh
    new = f"Only {m.edges(fresh)} must be paid for."
    lemma = "The optimum holds such paths too" if need == m.k else f"Lemma 3.6: one of {m.k - need + 1} missing paths"
    return Narration(
        f"The {need} cheapest paths from {m.name(s)} to {m.name(t)}",
        f"A min-cost flow finds them, with the edges bought so far counted as free. {new}",
        lemma,
        f"their price: {number(m.facts['price'])} ≤ {_allowance(m)}",
    )


def tell_bought(m: Moment) -> Narration:
    fresh, price, left = m.marks.fresh, m.facts["price"], len(m.marks.wished)
    rest = f"{left} more to go." if left else f"No wish is left, so the network is {m.facts['need']}-connected."
    return Narration(
        f"Buy {m.edges(fresh)}" if 0 < len(fresh) <= 3 else f"Buy {count(len(fresh), 'new edge')}",
        f"The wish {m.edge(m.facts['edge'])} is met with real edges. {rest}",
        f"Each wish costs at most {_allowance(m)}",
        f"{number(m.step.cost - price)} + {number(price)} = {number(m.step.cost)}",
    )


def tell_forest_bought(m: Moment) -> Narration:
    fresh = m.marks.fresh
    share = f"({m.k}/{m.n})" if m.directed else f"({m.k - 1}/{m.n})"
    return Narration(
        f"Buy {m.edges(fresh)}" if len(fresh) <= 3 else f"Buy the {len(fresh)} critical {m.link}s",
        f"No paths are needed here. By the triangle inequality, each critical {m.link} costs no more than the detour "
        f"through the star's centre, and the star is cheap: it adds at most {ratio(m.step.budget[1].factor)} · opt.",
        "Lemma 4.5" if m.directed else "Lemma 4.1",
        f"their cost: {m.price(fresh)} ≤ {share} · opt",
    )
