"""The outconnected subgraph, from a searched, given or external root."""

from collections import Counter

from kconn.model.text import count, listed, number
from kconn.model.words import verb
from kconn.teaching.narration.moment import Moment, Narration


def tell_roots(m: Moment) -> Narration:
    trials, z = m.facts["trials"], number(m.facts["z"])
    if m.k == 1:
        text = "For k = 1 there is no need to search: no root beats a leaf of a minimum spanning tree."
        return Narration(f"Take {m.root} as the root", text, "One path from the root connects everyone", f"{z} = opt")
    outcomes = Counter(trial.outcome for trial in trials)
    tried = f"{len(trials)} random nodes" if m.facts["sampled"] else "each node"
    text = (
        f"First an easier job: {m.paths()} from one node, the root, to every other. Try {tried} as the root, "
        f"letting it use only {m.k} edges. Each is priced with its edges paid per direction used."
    )
    keys = ["“≥” marks a root dropped once it could not win"] * bool(outcomes["pruned"])
    keys += ["✕ marks one that cannot do it"] * bool(outcomes["infeasible"])
    if m.n > 30:
        text += f" {outcomes['pruned']} were dropped as soon as they could not win."
    elif keys:
        text += f" {listed(keys)}."
    headline = f"Node {m.root} is the cheapest root"
    if m.facts["sampled"]:
        chance = f"chance of drawing no good root < 1/{m.n}"
        return Narration(headline, text, "Random roots: over a third of the nodes are good roots", chance)
    lemma = f"Some optimal network has a node with just {m.k} edges"
    return Narration(headline, text, lemma, f"best root's cost = {z} ≤ 2 · opt")


def tell_arcs(m: Moment) -> Narration:
    arcs = len(m.marks.arcs)
    text = "" if m.directed else "Treat each edge as two one-way arcs, each at the full cost. "
    text += (
        f"A linear program then finds the very cheapest arcs that give {m.paths()} from {m.root} to every node. "
        f"Such a network is called {m.k}-outconnected from {m.root}."
    )
    formula = f"{m.k} into each of {m.n - 1} nodes: {count(arcs, 'arc')}, cost {number(m.facts['z'])}"
    return Narration(f"The cheapest arcs out of {m.root}", text, "Frank and Tardos: solved exactly", formula)


def tell_underlying(m: Moment) -> Narration:
    arcs = m.facts["arcs"]
    bought = count(len(m.step.edges - m.problem.base), "edge")
    return Narration(
        "Forget the directions",
        "Buy the edge under each arc. An edge used both ways is paid for "
        f"once{', a built one never' * bool(m.problem.base)}, "
        f"so {count(arcs, 'arc')} {verb(arcs, 'comes', 'come')} to {bought}. The optimum with every "
        "edge doubled would also do the job, "
        "so this costs at most twice the optimum.",
        "The price of one root",
        f"{number(m.step.cost)} ≤ {number(m.facts['z'])} ≤ 2 · opt",
    )


def tell_root_paths(m: Moment) -> Narration:
    target = m.name(m.facts["target"])
    text = "Follow each number. No two paths share a node on the way, " + (
        f"so {count(m.k - 1, 'failure')} cannot stop them all. "
    )
    hops = ", ".join(str(len(path) - 1) for path in m.marks.paths)
    return Narration(
        f"{m.paths()} from {m.root} to {target}",
        (text if m.k > 1 else "Follow the numbered path. ") + "The same holds for every other node.",
        f"{m.k}-outconnected from {m.root}",
        f"paths found: {len(m.marks.paths)} = k,  lengths: {hops}",
    )


def tell_pick_roots(m: Moment) -> Narration:
    roots = m.marks.roots
    if m.problem.requirements:
        return Narration(
            f"{count(len(roots), 'node')} with a requirement",
            f"Each of them ({m.nodes(roots)}) becomes a root in turn, and gets its own cheap subgraph.",
            "Earlier work: 2 · opt for each of q roots",
            f"q = {len(roots)}",
        )
    if m.k == 1:
        text = f"We take {m.nodes(roots)}. If everyone is linked with the root, everyone is linked with everyone."
        return Narration("Take any node as the root", text, "One root is enough for k = 1", "roots: 1")
    return Narration(
        f"Take any {count(m.k, 'root')}",
        f"We take {m.nodes(roots)}. Fewer than {count(m.k, 'failure')} must spare at least one root, "
        "and a surviving root can hold the network together.",
        "Pigeonhole principle",
        f"{count(m.k, 'root')} > {count(m.k - 1, 'failure')}",
    )


def tell_add_root(m: Moment) -> Narration:
    inward, fresh = m.facts["inward"], m.marks.fresh
    way = f"from every node to {m.root}" if inward else f"from {m.root} to every node"
    new = f"{len(fresh)} of its {m.link}s {verb(len(fresh), 'is', 'are')} new, for {m.price(fresh)}"
    return Narration(
        f"Paths {'into' if inward else 'out of'} {m.root}",
        f"Find the cheapest arcs that give {m.paths(m.facts['need'])} {way}, and add them to the network. "
        f"{new if fresh else 'It has them all already'}.",
        "The optimum has such paths too",
        f"these arcs cost {number(m.facts['z'])} ≤ {'opt' if m.directed else '2 · opt'}",
    )


def tell_external(m: Moment) -> Narration:
    way = "from" if m.facts["inward"] else "to"
    return Narration(
        "Add an imaginary root",
        f"Invent a root outside the network, with a free {m.link} {way} each of {m.nodes(m.facts['attached'])}. "
        f"It has exactly {count(m.k, m.link)}, so there is no need to search for a good root.",
        "An external root (§2)",
        f"{count(m.k, f'free {m.link}')}, one solve",
    )


def tell_external_arcs(m: Moment) -> Narration:
    inward = m.facts["inward"]
    way = "from every node to the imaginary root" if inward else "from the imaginary root to every node"
    return Narration(
        f"The cheapest arcs {'into' if inward else 'out of'} that root",
        f"A linear program finds the very cheapest one-way arcs that give {m.paths()} {way}. "
        f"The optimum, with the free {m.link}s added, has such paths too.",
        "Frank and Tardos: solved exactly",
        f"these arcs cost {number(m.facts['z'])} ≤ {'opt' if m.directed else '2 · opt'}",
    )


def tell_external_removed(m: Moment) -> Narration:
    attached = m.facts["attached"]
    text = f"Buy the real {m.link}s, for {number(m.facts['added'])}"
    text += "; the others are bought already. " if m.facts["reused"] else ". "
    if m.algorithm == "fast-4":
        text += "Any cut of 3 nodes would have to part two of the four marked nodes, and 4 paths join those."
        return Narration("Remove the root: no weak spot is left", text, "Theorem 6.2", "1 · opt + 2 · opt = 3 · opt")
    if m.algorithm == "directed":
        text += "Now a set with few ways out must hold a root, and the first phase showed that none does."
        formula = f"{m.k} · opt + 1 · opt = {m.k + 1} · opt"
        return Narration("Remove the root: no weak spot is left", text, "Theorem 3.8", formula)
    spot = ("hard to leave" if m.facts["inward"] else "hard to enter") if m.directed else "easy to cut off"
    text += f"All the root's paths used one of {m.nodes(attached)}, so any set that is {spot} holds one of them."
    family = " of the reversed digraph" * (m.directed and not m.facts["inward"])
    formula = f"{m.braces(attached)} meets every ℓ-tight set{family}, ℓ < {m.k}"
    return Narration("Remove the imaginary root", text, "Lemma 4.3" if m.directed else "Lemma 2.3", formula)
