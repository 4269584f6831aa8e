"""The outconnected subgraph, from a searched or given root."""

from dataclasses import replace

from kconn.algorithms.phases.rooted import ArcsFound, EdgesBought, RootAdded, RootServed, RootsPicked, RootsTried
from kconn.connectivity.cuts import short_flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count, number
from kconn.model.words import verb
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.price import why_root_price, why_twice_opt
from kconn.teaching.proofs.relay import why_a_root_survives, why_through_a_root
from kconn.teaching.questions import Question, amount, yes_if
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.disjoint import how_paths_are_found
from kconn.teaching.subroutines.outconnected import Job, how_arcs_are_found
from kconn.teaching.subroutines.root_choice import how_the_root_is_chosen


@shows(RootsTried, "buy k paths from the best root r to everyone")
def _roots(event: RootsTried, at: Moment) -> Slide:
    best, root = event.best, at.name(event.best.root)
    arcs = Network.of(at.n, best.arcs, True)
    target = min(
        set(range(at.n)) - {best.root}, key=lambda v: (arcs.has(best.root, v), at.problem.cost[best.root, v], v)
    )
    marks = Marks(
        roots=frozenset({best.root}),
        chosen=frozenset({target}),
        paths=short_paths(arcs, best.root, target, at.k),
        offers=True,
        prices=False,
    )
    headline, formula = (
        f"An easier job first: serve just {root}",
        f"the root {at.math.name(best.root)}: {at.paths()} to each of {count(at.n - 1, 'node')}",
    )
    text = (
        f"Serving every pair of nodes at once is hard. So ask only that one node, the root, has {at.paths()} to each "
        f"of the others, as {root} has to {at.name(target)} here. "
    )
    if at.k == 1:
        text = (
            f"Ask only that one node, the root, has a path to each of the others, as {root} has to {at.name(target)} "
            "here. For k = 1 that connects everyone, and a leaf of a minimum spanning tree is a best root."
        )
        return at.slide(
            marks,
            f"Take {root} as the root",
            text,
            "One root is enough for k = 1",
            formula,
            why=why_twice_opt(at),
            how=how_arcs_are_found(at, _job(ArcsFound(best, True), at)),
        )
    text += (
        f"We tried {f'{len(event.trials)} random nodes' if event.sampled else 'every node'} as the root, and none "
        "was cheaper."
    )
    return at.slide(
        marks,
        headline,
        text,
        "This job costs at most 2 · opt" + ", most likely" * event.sampled,
        formula,
        why=why_twice_opt(at),
        how=how_the_root_is_chosen(event, at),
    )


def _job(event: ArcsFound, at: Moment) -> Job:
    return Job(event.best.root, at.k, event.best.cost, event.best.arcs, exact_degree=event.searched)


def _why_cheap(event: ArcsFound, at: Moment) -> Track:
    return why_twice_opt(at) if event.searched else why_root_price(at, event.best.root, at.k, event.best.cost)


@shows(ArcsFound, "find the cheapest k-outconnected arcs", {"multiroot": "buy k paths from the neediest r to everyone"})
def _arcs(event: ArcsFound, at: Moment) -> Slide:
    best, root, k = event.best, at.name(event.best.root), at.k
    marks = Marks(roots=frozenset({best.root}), arcs=tuple(sorted(best.arcs)))
    opening = "" if at.directed else "The job can be solved exactly if each edge counts as two one-way arcs. "
    job = (
        f"hold {at.paths()} from {root} to every node"
        + f", with exactly {count(k, 'arc')} leaving {root}" * event.searched
    )
    grade = amount(k, f"Exactly {k}: one for each path, and an arc more could be dropped.", marks)
    question = Question(
        "How many arcs will enter each node but the root?",
        f"{opening}We take the cheapest arcs that {job}, and none that can be spared.",
        "number",
        replace(marks, arcs=(), offers=True),
        grade,
    )
    return at.slide(
        marks,
        f"The cheapest arcs for {root}",
        f"{opening}These are the cheapest arcs that {job}. Such a network is called {k}-outconnected.",
        f"These arcs cost at most {_bound(event, at)}",
        f"{k} into each of {count(at.n - 1, 'node')}: {count(len(best.arcs), 'arc')},  cost = {number(best.cost)}",
        question,
        why=_why_cheap(event, at),
        how=how_arcs_are_found(at, _job(event, at)),
    )


def _bound(event: ArcsFound, at: Moment) -> str:
    sampled = any(tried.sampled for tried in at.events(RootsTried))
    return "opt" if at.directed or (event.searched and at.k == 1) else "2 · opt" + ", most likely" * sampled


@shows(EdgesBought, "buy the edges under them")
def _underlying(event: EdgesBought, at: Moment) -> Slide:
    arcs, bought, bound = len(event.best.arcs), count(len(at.step.edges - at.problem.base), "edge"), _bound(event, at)
    return at.slide(
        Marks(roots=frozenset({event.best.root})),
        "Forget the directions",
        "Buy the edge under each arc. An edge used both ways is paid for "
        f"once{', a built one never' * bool(at.problem.base)}, so {count(arcs, 'arc')} {verb(arcs, 'comes', 'come')} "
        f"to {bought}. These cost no more than the arcs did.",
        f"This phase costs at most {bound}",
        f"{number(at.step.cost)} ≤ {number(event.best.cost)}" + f" ≤ {bound}" * ("likely" not in bound),
        why=_why_cheap(event, at),
    )


@shows(RootServed)
def _root_paths(event: RootServed, at: Moment) -> Slide:
    pick = at.pick("target", "Click any node, or choose one:", set(range(at.n)) - {event.root}, [event.target])
    (target,), root = pick.chosen, at.name(event.root)
    paths = short_paths(at.judge.network, event.root, target, at.k)
    ensure(len(paths) == at.k, "k disjoint paths lead from the root to every node")
    text = (
        f"Follow each number. No two paths share a node on the way, so {count(at.k - 1, 'failure')} there cannot "
        "stop them all. "
    )
    return at.slide(
        Marks(roots=frozenset({event.root}), chosen=frozenset({target}), paths=paths),
        f"{at.paths()} from {root} to {at.name(target)}",
        (text if at.k > 1 else "Follow the numbered path. ") + f"The same holds from {root} to every other node.",
        f"{at.k}-outconnected from {root}",
        f"paths found: {len(paths)} = k,  lengths: {', '.join(str(len(path) - 1) for path in paths)}",
        pick=pick,
        how=how_paths_are_found(at, event.root, target, at.k),
    )


@shows(RootsPicked, "R ← any k nodes", {"multiroot-union": "R ← the nodes with a requirement"})
def _pick_roots(event: RootsPicked, at: Moment) -> Slide:
    marks, names, k = Marks(roots=event.roots), at.nodes(event.roots), at.k
    if at.algorithm == "multiroot-union":
        text = f"Each of them ({names}) becomes a root in turn, and gets its own cheap subgraph."
        first = at.events(RootAdded)[0]
        return at.slide(
            marks,
            f"{count(len(event.roots), 'node')} with a requirement",
            text,
            "Earlier work: 2 · opt for each of q roots",
            f"q = {len(event.roots)}",
            why=why_root_price(at, first.root, first.need, first.z),
        )
    why = why_through_a_root(at) if at.algorithm == "directed" else why_a_root_survives(at)
    if k == 1:
        text = f"We take {names}. If everyone is linked with the root, both ways, everyone is linked with everyone."
        return at.slide(marks, "Take any node as the root", text, "One root is enough for k = 1", "roots: 1", why=why)
    text = (
        f"We take {names}. Fewer than {k} failures must spare at least one root, and a surviving root can hold the "
        "network together."
    )
    return at.slide(
        marks, f"Take any {k} roots", text, "Pigeonhole principle", f"{k} roots > {count(k - 1, 'failure')}", why=why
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
    root, fresh = at.name(event.root), event.fresh
    way = f"from every node to {root}" if event.inward else f"from {root} to every node"
    new = (
        f"That takes {count(len(fresh), f'new {at.link}')}, for {at.price(fresh)}"
        if fresh
        else "It has them all already"
    )
    return at.slide(
        Marks(roots=frozenset({event.root}), fresh=fresh),
        f"Paths {'into' if event.inward else 'out of'} {root}",
        f"Find the cheapest arcs that give {at.paths(event.need)} {way}, and add them to the network. {new}.",
        "The optimum has such paths too",
        f"these arcs cost {number(event.z)} ≤ {'opt' if at.directed else '2 · opt'}",
        _served_question(event, at),
        why=why_root_price(at, event.root, event.need, event.z, event.inward),
        how=how_arcs_are_found(at, Job(event.root, event.need, event.z, inward=event.inward)),
    )
