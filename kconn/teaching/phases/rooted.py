"""The outconnected subgraph, from a searched, given or external root."""

from collections import Counter
from dataclasses import replace

from kconn.algorithms.phases.rooted import (
    ArcsFound,
    EdgesBought,
    ExternalAdded,
    ExternalArcs,
    ExternalRemoved,
    RootAdded,
    RootServed,
    RootsPicked,
    RootsTried,
)
from kconn.connectivity.cuts import short_flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.text import count, listed, number
from kconn.model.words import verb
from kconn.teaching.moment import Moment, shows
from kconn.teaching.questions import Question, amount, yes_if
from kconn.teaching.slide import Slide


@shows(RootsTried, "buy k paths from the best root r to everyone")
def _roots(event: RootsTried, at: Moment) -> Slide:
    signs, root = {"solved": "", "pruned": "≥ "}, at.name(event.best.root)
    notes = tuple((t.root, signs[t.outcome] + number(t.value) if t.outcome in signs else "✕") for t in event.trials)
    marks = Marks(roots=frozenset({event.best.root}), node_notes=notes)
    trials, z = event.trials, number(event.best.cost)
    if at.k == 1:
        text = "For k = 1 there is no need to search: no root beats a leaf of a minimum spanning tree."
        return at.slide(
            marks, f"Take {root} as the root", text, "One path from the root connects everyone", f"{z} = opt"
        )
    outcomes = Counter(trial.outcome for trial in trials)
    tried = f"{len(trials)} random nodes" if event.sampled else "each node"
    text = (
        f"First an easier job: {at.paths()} from one node, the root, to every other. Try {tried} as the root, "
        f"letting it use only {at.k} edges. Each is priced with its edges paid per direction used."
    )
    keys = ["“≥” marks a root dropped once it could not win"] * bool(outcomes["pruned"])
    keys += ["✕ marks one that cannot do it"] * bool(outcomes["infeasible"])
    if at.n > 30:
        text += f" {outcomes['pruned']} were dropped as soon as they could not win."
    elif keys:
        text += f" {listed(keys)}."
    headline = f"Node {root} is the cheapest root"
    if event.sampled:
        chance = f"chance of drawing no good root < 1/{at.n}"
        return at.slide(marks, headline, text, "Random roots: over a third of the nodes are good roots", chance)
    lemma = f"Some optimal network has a node with just {at.k} edges"
    return at.slide(marks, headline, text, lemma, f"best root's cost = {z} ≤ 2 · opt")


def _arcs_question(at: Moment, marks: Marks) -> Question:
    hint = "Treat each edge as two one-way arcs. " * (not at.directed)
    hint += f"We take the cheapest arcs that give {count(at.k, 'disjoint path')} from the root to every node."
    grade = amount(at.k, f"Exactly {at.k}: one for each path, and an arc more could be dropped.", marks)
    return Question(
        "How many arcs will enter each node but the root?", hint, "number", replace(marks, arcs=(), offers=True), grade
    )


@shows(ArcsFound, "find the cheapest k-outconnected arcs", {"multiroot": "buy k paths from the neediest r to everyone"})
def _arcs(event: ArcsFound, at: Moment) -> Slide:
    root = at.name(event.best.root)
    marks = Marks(roots=frozenset({event.best.root}), arcs=tuple(sorted(event.best.arcs)))
    arcs = len(marks.arcs)
    text = "" if at.directed else "Treat each edge as two one-way arcs, each at the full cost. "
    text += (
        f"A linear program then finds the very cheapest arcs that give {at.paths()} from {root} to every node. "
        f"Such a network is called {at.k}-outconnected from {root}."
    )
    formula = f"{at.k} into each of {at.n - 1} nodes: {count(arcs, 'arc')}, cost {number(event.best.cost)}"
    return at.slide(
        marks,
        f"The cheapest arcs out of {root}",
        text,
        "Frank and Tardos: solved exactly",
        formula,
        _arcs_question(at, marks),
    )


@shows(EdgesBought, "buy the edges under them")
def _underlying(event: EdgesBought, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.best.root}))
    arcs = len(event.best.arcs)
    bought = count(len(at.step.edges - at.problem.base), "edge")
    return at.slide(
        marks,
        "Forget the directions",
        "Buy the edge under each arc. An edge used both ways is paid for "
        f"once{', a built one never' * bool(at.problem.base)}, "
        f"so {count(arcs, 'arc')} {verb(arcs, 'comes', 'come')} to {bought}. The optimum with every "
        "edge doubled would also do the job, "
        "so this costs at most twice the optimum.",
        "The price of one root",
        f"{number(at.step.cost)} ≤ {number(event.best.cost)} ≤ 2 · opt",
    )


@shows(RootServed)
def _root_paths(event: RootServed, at: Moment) -> Slide:
    pick = at.pick("target", "Click any node, or choose one:", set(range(at.n)) - {event.root}, [event.target])
    paths = short_paths(at.judge.network, event.root, pick.chosen[0], at.k)
    ensure(len(paths) == at.k, "k disjoint paths lead from the root to every node")
    marks = Marks(roots=frozenset({event.root}), chosen=frozenset(pick.chosen), paths=paths)
    target = at.name(pick.chosen[0])
    text = "Follow each number. No two paths share a node on the way, " + (
        f"so {count(at.k - 1, 'failure')} cannot stop them all. "
    )
    hops = ", ".join(str(len(path) - 1) for path in marks.paths)
    return at.slide(
        marks,
        f"{at.paths()} from {at.name(event.root)} to {target}",
        (text if at.k > 1 else "Follow the numbered path. ") + "The same holds for every other node.",
        f"{at.k}-outconnected from {at.name(event.root)}",
        f"paths found: {len(marks.paths)} = k,  lengths: {hops}",
        pick=pick,
    )


@shows(RootsPicked, "R ← any k nodes", {"multiroot-union": "R ← the nodes with a requirement"})
def _pick_roots(event: RootsPicked, at: Moment) -> Slide:
    marks = Marks(roots=event.roots)
    roots = event.roots
    if at.problem.requirements:
        return at.slide(
            marks,
            f"{count(len(roots), 'node')} with a requirement",
            f"Each of them ({at.nodes(roots)}) becomes a root in turn, and gets its own cheap subgraph.",
            "Earlier work: 2 · opt for each of q roots",
            f"q = {len(roots)}",
        )
    if at.k == 1:
        text = f"We take {at.nodes(roots)}. If everyone is linked with the root, everyone is linked with everyone."
        return at.slide(marks, "Take any node as the root", text, "One root is enough for k = 1", "roots: 1")
    return at.slide(
        marks,
        f"Take any {count(at.k, 'root')}",
        f"We take {at.nodes(roots)}. Fewer than {count(at.k, 'failure')} must spare at least one root, "
        "and a surviving root can hold the network together.",
        "Pigeonhole principle",
        f"{count(at.k, 'root')} > {count(at.k - 1, 'failure')}",
    )


def _served_question(event: RootAdded, at: Moment) -> Question:
    network, roots = at.problem.network(at.before.edges), Marks(roots=frozenset({event.root}))
    short = short_flow(network.reversed() if event.inward else network, event.root, event.need)
    way, arcs = "from" if event.inward else "to", f"its own cheapest arcs, which add {at.edges(event.fresh)}."
    if short:
        paths = count(short.value, "disjoint path") if short.value else "no path"
        text = f"No: it has {'only ' * bool(short.value)}{paths} {way} {at.name(short.t)}. The method buys {arcs}"
    else:
        text = f"Yes. But this method never checks: each root buys {arcs}"
    grade = yes_if(
        short is None, text, replace(roots, paths=tuple(short.paths()) if short and not event.inward else ())
    )
    hint = f"Does the network so far give it {count(event.need, 'disjoint path')} {way} every node?"
    return Question(f"Is {at.name(event.root)} served already?", hint, "yes-no", roots, grade, at.before.edges)


@shows(
    RootAdded,
    "for r in R: add k paths between r and all",
    {
        "directed": "for r in R: buy k paths from r to everyone",
        "multiroot-union": "for r in R: add the paths that r needs",
    },
)
def _add_root(event: RootAdded, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), fresh=event.fresh)
    inward, fresh = event.inward, marks.fresh
    way = f"from every node to {at.name(event.root)}" if inward else f"from {at.name(event.root)} to every node"
    new = f"{len(fresh)} of its {at.link}s {verb(len(fresh), 'is', 'are')} new, for {at.price(fresh)}"
    return at.slide(
        marks,
        f"Paths {'into' if inward else 'out of'} {at.name(event.root)}",
        f"Find the cheapest arcs that give {at.paths(event.need)} {way}, and add them to the network. "
        f"{new if fresh else 'It has them all already'}.",
        "The optimum has such paths too",
        f"these arcs cost {number(event.z)} ≤ {'opt' if at.directed else '2 · opt'}",
        _served_question(event, at),
    )


def _attached(event: ExternalAdded, at: Moment) -> Marks:
    free = tuple(sorted((v, at.n) if event.inward else (at.n, v) for v in event.attached))
    plus = at.directed and not event.inward
    return Marks(cover_plus=event.attached, external=free) if plus else Marks(cover=event.attached, external=free)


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
    marks = _attached(event, at)
    way = "from" if event.inward else "to"
    return at.slide(
        marks,
        "Add an imaginary root",
        f"Invent a root outside the network, with a free {at.link} {way} each of {at.nodes(event.attached)}. "
        f"It has exactly {count(at.k, at.link)}, so there is no need to search for a good root.",
        "An external root (§2)",
        f"{count(at.k, f'free {at.link}')}, one solve",
    )


@shows(ExternalArcs)
def _external_arcs(event: ExternalArcs, at: Moment) -> Slide:
    marks = replace(_attached(event, at), arcs=event.arcs)
    inward = event.inward
    way = "from every node to the imaginary root" if inward else "from the imaginary root to every node"
    return at.slide(
        marks,
        f"The cheapest arcs {'into' if inward else 'out of'} that root",
        f"A linear program finds the very cheapest one-way arcs that give {at.paths()} {way}. "
        f"The optimum, with the free {at.link}s added, has such paths too.",
        "Frank and Tardos: solved exactly",
        f"these arcs cost {number(event.z)} ≤ {'opt' if at.directed else '2 · opt'}",
    )


@shows(ExternalRemoved)
def _external_removed(event: ExternalRemoved, at: Moment) -> Slide:
    reused = any(at.problem.edge(*arc) in at.before.edges for arc in event.arcs)
    marks = replace(_attached(event, at), external=(), fresh=event.fresh if at.before.edges else ())
    attached = event.attached
    text = f"Buy the real {at.link}s, for {at.price(event.fresh)}"
    text += "; the others are bought already. " if reused else ". "
    if at.algorithm == "fast-4":
        text += "Any cut of 3 nodes would have to part two of the four marked nodes, and 4 paths join those."
        return at.slide(
            marks, "Remove the root: no weak spot is left", text, "Theorem 6.2", "1 · opt + 2 · opt = 3 · opt"
        )
    if at.algorithm == "directed":
        text += "Now a set with few ways out must hold a root, and the first phase showed that none does."
        formula = f"{at.k} · opt + 1 · opt = {at.k + 1} · opt"
        return at.slide(marks, "Remove the root: no weak spot is left", text, "Theorem 3.8", formula)
    spot = ("hard to leave" if event.inward else "hard to enter") if at.directed else "easy to cut off"
    text += f"All the root's paths used one of {at.nodes(attached)}, so any set that is {spot} holds one of them."
    family = " of the reversed digraph" * (at.directed and not event.inward)
    formula = f"{at.braces(attached)} meets every ℓ-tight set{family}, ℓ < {at.k}"
    return at.slide(marks, "Remove the imaginary root", text, "Lemma 4.3" if at.directed else "Lemma 2.3", formula)
