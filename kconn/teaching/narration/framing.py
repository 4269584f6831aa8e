"""The first step, the last step, and phases with nothing to do."""

from kconn.algorithms.phases.cores import CORES
from kconn.model.text import count, number, ratio
from kconn.model.words import verb
from kconn.teaching.narration.moment import Moment, Narration


def tell_problem(m: Moment) -> Narration:
    problem, algorithm, k = m.problem, m.solution.algorithm, m.k
    offered = count(len(problem.edges) - len(problem.base), m.link)
    text = f"There are {m.n} nodes and {offered} on offer, each at a cost. "
    if problem.base:
        text += f"Another {len(problem.base)} {verb(len(problem.base), 'is', 'are')} built already. "
    if problem.requirements:
        headline = "Give each node the paths it needs"
        text += "Buy a cheap set in which each marked node reaches every other by as many disjoint paths as it needs"
    elif problem.root is not None:
        headline = f"Reach every node from {m.name(problem.root)} by {m.paths()}"
        text += f"Buy a cheap set in which the root has {m.paths()} to every other node"
    else:
        headline = f"Survive any {count(k - 1, 'node failure')}, cheaply" if k > 1 else "Connect everyone, cheaply"
        text += f"Buy a cheap set that is {k}-connected: it has {m.paths()} from any node to any other"
    text += ". Disjoint paths share only their ends." if k > 1 else "."
    if algorithm.name == "exact":
        return Narration(headline, text, algorithm.title, "opt is the cost of the cheapest such network")
    lemma = algorithm.title + (", the best guarantee that applies" if m.facts["auto"] else f" ({algorithm.source})")
    return Narration(
        headline, text, lemma, f"cost ≤ {ratio(m.solution.guarantee)} · opt,  where opt = least possible cost"
    )


def tell_idle(m: Moment) -> Narration:
    k, phase = m.k, m.step.phase
    text = f"The network is already {k}-connected: " + (
        f"no {count(k - 1, 'failed node')} can cut it. " if k > 1 else "everyone reaches everyone. "
    )
    text += "So it has no weak spot to find." if phase == CORES else "So this phase has nothing to mend."
    headline = f"{phase}: nothing to do"
    if m.solution.algorithm.searches_roots and k <= 3:
        text += " For k ≤ 3 that is always so."
        return Narration(headline, text, "Lemma 2.3", f"connectivity ≥ min(k, ⌈k/2⌉ + 1) = {k}")
    return Narration(headline, text, "Menger's theorem", f"no ℓ-tight set for ℓ < {k}  ⇔  {k}-connected")


def tell_result(m: Moment) -> Narration:
    solution, stick, cost = m.solution, m.stick, m.solution.cost
    goal = f"is {m.k}-connected" if m.problem.uniform else "has all the paths asked for"
    text = f"It buys {count(len(solution.edges - m.problem.base), m.link)} and {goal}, which was checked. "
    factor = stick.ratio(cost)
    if stick.optimal and cost <= stick.value * (1 + 1e-12):
        text += "No network is cheaper: this is an optimum."
    elif factor is None:
        text += "The lower bound is 0, which gives no ratio."
    elif stick.optimal:
        text += f"An exact solver, too slow for large graphs, finds opt = {number(stick.value)}, "
        text += f"so the real ratio is {factor:.3f}."
    else:
        text += (
            "The optimum is slow to find here, but the linear program's bound puts it at "
            f"{number(stick.value)} or more, "
            f"so the real ratio is at most {factor:.3f}."
        )
    if m.algorithm != "exact":
        text += f" The run's own lower bound is opt ≥ {number(solution.lower_bound)}."
    shares = [share for share in m.step.budget if share.factor or share.spent]
    spent = " + ".join(number(share.spent) for share in shares).replace("+ -", "− ")
    allowed = " + ".join(ratio(share.factor) for share in shares if share.factor)
    lemma = f"Guarantee: {ratio(solution.guarantee)} · opt"
    if any(step.facts.get("sampled") for step in solution.steps):
        lemma += f", with probability above 1 − 1/{m.n}"
    formula = f"{spent} ≤ {f'({allowed})' if '+' in allowed else allowed} · opt"
    if stick.optimal:
        formula += f" = {number(solution.guarantee * stick.value)}"
    return Narration(f"Done: the network costs {number(cost)}", text, lemma, formula)


def tell_polish_drop(m: Moment) -> Narration:
    gone, lemma = m.marks.rejected, "Our addition, not in the paper"
    if not gone:
        text = f"An {m.link} is critical if the network fails its requirement without it. Here each one is."
        return Narration(f"Polish: every {m.link} is needed", text, lemma, "the cost can only fall")
    return Narration(
        f"Polish: drop {count(len(gone), m.link)}",
        f"The proof never asks whether an {m.link} bought early is still needed. Trying the dearest first, "
        f"{m.edges(gone)} can go and the requirement still holds.",
        lemma,
        f"saves {m.price(gone)}, leaving {number(m.step.cost)}",
    )


def tell_polish_swap(m: Moment) -> Narration:
    gone, new = m.marks.rejected, m.marks.fresh
    saving = number(m.problem.price(gone) - m.problem.price(new))
    instead = f" and buy {m.edges(new)} instead" if new else ""
    return Narration(
        f"Polish: {'an exchange' if new else 'one edge fewer'} saves {saving}",
        f"Give up {m.edges(gone)}{instead}. The requirement still holds.",
        "Our addition, not in the paper",
        f"{m.price(gone)} − {m.price(new)} = {saving} saved, leaving {number(m.step.cost)}",
    )
