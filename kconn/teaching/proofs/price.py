"""What an outconnected subgraph can cost: at most twice the optimum (§1 and §2)."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx

from kconn.algorithms.phases.rooted import RootAdded, RootsTried
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.lp.rooted import best_root
from kconn.model.basics import Edge
from kconn.model.errors import at_most, ensure
from kconn.model.network import Network
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, choice, yes_if
from kconn.teaching.slide import Bar, Slide, Track

_DOUBLED = (("arc", "arc of the doubled optimum"),)


def why_twice_opt(at: Moment) -> Track:
    """For the root that OCSA or ROCSA found."""
    title = "Why this phase costs at most " + ("opt" if at.k == 1 else "2 · opt")
    return Track(
        title,
        lambda: _searched(at) if at.optimum else _searched(example(at, UNKNOWN_OPTIMUM, "missing-link", RootsTried)[1]),
    )


def _searched(at: Moment) -> Iterator[Slide]:
    (tried,), optimum, k = at.events(RootsTried), at.optimum, at.k
    assert optimum
    best, network, slide = tried.best, at.problem.network(optimum), at.slide_on(())
    degrees = [len(network.neighbours(v)) for v in range(at.n)]
    good = [v for v in range(at.n) if degrees[v] == k]
    ensure(good, "a minimally k-connected graph has a node of degree k")
    drawn = [v for v in good if not tried.sampled or v in {trial.root for trial in tried.trials}]
    pick = at.pick("good root", f"Choose another node with {count(k, 'edge')}:", drawn or good, (drawn or good)[:1])
    (star,), plain = pick.chosen, Marks(optimum=tuple(sorted(optimum)))
    name, noted = at.name(star), replace(plain, node_notes=tuple((v, str(d)) for v, d in enumerate(degrees)))
    yield slide(
        plain,
        "Imagine the optimum",
        f"This is a cheapest {k}-connected network, with no edge to spare. The algorithm never sees it. We will turn "
        "it into an answer to the easier job, at one of the roots that "
        f"{'can be' if tried.sampled or k == 1 else 'were'} tried.",
        "The yardstick",
        f"opt = {number(at.stick.value)}",
    )
    ringed = replace(noted, roots=frozenset({star}))
    yield slide(
        ringed,
        f"Some node has exactly {count(k, 'edge')}",
        f"Each number counts a node's edges. A {k}-connected network with no edge to spare always has a node with "
        f"just {k}. Here {name} is one. Make it the root, and call it r*.",
        "Halin and Mader",
        f"degree of r* = k = {k}",
        pick=pick,
        trusted=True,
    )
    if k == 1:
        yield from _tree(at, star, best.cost)
        return
    arcs = doubled(optimum, star)
    marks, price = Marks(roots=frozenset({star}), arcs=arcs, meanings=_DOUBLED), at.problem.price(arcs)
    text = "Each edge is paid for at most twice, once for each direction."
    question = choice(
        "Turn every edge into two one-way arcs. What do they cost at most?",
        "Each arc costs as much as its edge.",
        ("opt", "2 · opt", "k · opt"),
        1,
        text,
        ringed,
        marks,
    )
    yield slide(
        marks,
        "Turn each edge into two arcs",
        f"Replace every edge by two one-way arcs, and drop those into {name}, which no path from it needs. {text}",
        "Doubling",
        f"these arcs cost {number(price)} ≤ 2 · opt = {number(2 * at.stick.value)}",
        question,
    )
    target = at.pick("served node", "Choose any other node:", set(range(at.n)) - {star}, [_far_from(at, network, star)])
    paths = short_paths(Network.of(at.n, arcs, True), star, target.chosen[0], k)
    ensure(len(paths) == k, "the doubled optimum is k-outconnected from any node")
    yield at.slide_on(optimum)(
        Marks(roots=marks.roots, paths=paths, chosen=frozenset(target.chosen), meanings=(("quiet", "the optimum"),)),
        f"That is an allowed answer for {name}",
        f"The optimum joins any two nodes by {at.paths()}, so its arcs hold such paths from {name} to every node. We "
        "allow "
        f"a root exactly {k} arcs, since few neighbours will mean little to mend. {name} has just that many.",
        "A rival answer",
        f"paths from r* to {at.math.name(target.chosen[0])}: {k},  arcs out of r*: {k}",
        pick=target,
    )
    own, _ = best_root(at.problem.cost, k, [star])
    ensure(own and at_most(own.cost, price), "a root's cheapest answer is no dearer than the doubled optimum")
    assert own
    bars: tuple[Bar, ...] = (
        Bar("cheapest answer for r*", own.cost, "between"),
        Bar("doubled optimum", price, "between"),
        Bar("2 · opt", 2 * at.stick.value, "bound"),
    )
    yield slide(
        Marks(roots=marks.roots, arcs=tuple(sorted(own.arcs))),
        f"The cheapest answer for {name} is no dearer",
        "The easier job is solved exactly. So for this root the algorithm gets the arcs drawn here, or equally "
        "cheap ones, and no allowed answer beats them. Not even the doubled optimum.",
        "Exact beats any rival",
        f"{number(own.cost)} ≤ {number(price)}",
        bars=bars,
    )
    if tried.sampled:
        ensure(3 * len(good) > at.n, "over a third of the nodes of a minimally k-connected graph have degree k")
        luck = f"This time {name} was drawn." if drawn else "This time none was drawn, so the bound is not certain."
        yield slide(
            replace(noted, chosen=frozenset(good), meanings=(("chosen", f"{k} edges"),)),
            "Random roots are likely to hit one",
            f"More than a third of the optimum's nodes have exactly {k} edges: here {len(good)} of {at.n}. So "
            f"{len(tried.trials)} random roots miss them all with a chance below 1/{at.n}. {luck}",
            "Mader",
            f"(2/3)^{{{len(tried.trials)}}} ≤ 1/{at.n}",
            trusted=True,
        )
        if not drawn:
            return
    edges = frozenset(at.problem.edge(*arc) for arc in best.arcs)
    ensure(at_most(best.cost, own.cost), "the best root is no dearer than any that was tried")
    bars = (Bar("edges bought", at.problem.price(edges)), Bar("best root's arcs", best.cost), *bars)
    yield at.slide_on(edges)(
        Marks(roots=frozenset({best.root})),
        "We took the best root of all" + " drawn" * tried.sampled,
        f"We cannot know r*, but it was among the roots tried, and we kept the cheapest, {at.name(best.root)}. "
        "Buying the edges under its arcs costs no more than the arcs do. Each bar is at most the next.",
        "The first phase costs at most 2 · opt",
        " ≤ ".join(number(bar.value) for bar in bars),
        bars=bars,
    )


def _tree(at: Moment, leaf: int, z: float) -> Iterator[Slide]:
    arcs = tuple(sorted(nx.bfs_edges(nx.Graph(list(at.optimum or ())), leaf)))
    ensure(at_most(z, at.problem.price(arcs)), "for k = 1 the best root costs no more than a spanning tree")
    marks = Marks(roots=frozenset({leaf}), arcs=arcs, meanings=(("arc", "arc of the optimum"),))
    text = "A tree pointed away from its root reaches every node, and uses each edge in one direction only."
    question = Question(
        "Must any edge be paid for twice?",
        "The root needs one path to every node.",
        "yes-no",
        replace(marks, arcs=(), optimum=tuple(sorted(at.optimum or ()))),
        yes_if(False, text, marks),
    )
    yield at.slide_on(())(
        marks,
        "Point the tree away from the root",
        f"For k = 1 the optimum is a tree. {text} So the easier job costs just as much as the optimum.",
        "One path needs no doubling",
        f"{number(z)} = opt",
        question,
    )


def doubled(edges: Iterable[Edge], root: int) -> tuple[Edge, ...]:
    """Both arcs of each edge, but none into the root."""
    return tuple(sorted(arc for edge in edges for arc in (edge, edge[::-1]) if arc[1] != root))


def _far_from(at: Moment, network: Network, root: int) -> int:
    return max(set(range(at.n)) - {root}, key=lambda v: (not network.has(root, v), at.problem.cost[root, v], v))


def why_root_price(at: Moment, root: int, need: int, z: float, inward: bool = False) -> Track:
    """For a root that was given or picked, whose cheapest arcs cost z."""

    def slides() -> Iterator[Slide]:
        if at.optimum:
            return _given(at, root, need, z, inward)
        event, there = example(at, UNKNOWN_OPTIMUM, "one-way" if at.directed else "every-root", RootAdded)
        return _given(there, event.root, event.need, event.z, event.inward)

    return Track(f"Why one root costs at most {'opt' if at.directed else '2 · opt'}", slides)


def _given(at: Moment, root: int, need: int, z: float, inward: bool) -> Iterator[Slide]:
    optimum, name, roots = at.optimum, at.name(root), frozenset({root})
    assert optimum
    network, slide = at.problem.network(optimum), at.slide_on(())
    pick = at.pick("served node", "Choose any other node:", set(range(at.n)) - roots, [_far_from(at, network, root)])
    paths = short_paths(network, *((pick.chosen[0], root) if inward else (root, pick.chosen[0])), need)
    ensure(len(paths) == need, "the optimum gives a root its paths")
    plain = Marks(roots=roots, optimum=tuple(sorted(optimum)))
    way = f"from every node to {name}" if inward else f"from {name} to every node"
    yield slide(
        replace(plain, paths=paths, chosen=frozenset(pick.chosen)),
        "The optimum serves this root too",
        "This is a cheapest network for the whole problem. The algorithm never sees it. Like any solution, it has "
        f"{at.paths(need)} {way}.",
        "The yardstick",
        f"opt = {number(at.stick.value)}",
        pick=pick,
    )
    bound, bars = "opt", [Bar("opt", at.stick.value, "bound")]
    if not at.directed:
        arcs = doubled(optimum, root)
        bound, bars = (
            "2 · opt",
            [Bar("doubled optimum", at.problem.price(arcs), "between"), Bar("2 · opt", 2 * at.stick.value, "bound")],
        )
        yield slide(
            Marks(roots=roots, arcs=arcs, meanings=_DOUBLED),
            "Turn each edge into two arcs",
            f"Replace every edge by two one-way arcs, and drop those into {name}. The paths are all still there, and "
            "each edge is paid for at most twice.",
            "Doubling",
            f"these arcs cost {number(bars[0].value)} ≤ 2 · opt",
        )
    ensure(at_most(z, bars[0].value), "a root's cheapest arcs are no dearer than those of the optimum")
    text = "The optimum's arcs are one way to give the root its paths, and the algorithm finds the cheapest way."
    question = Question(
        f"Can the cheapest arcs for {name} cost more than {bound}?",
        "They are found exactly.",
        "yes-no",
        plain,
        yes_if(False, text, plain),
    )
    yield slide(
        plain,
        "The cheapest arcs are no dearer",
        text,
        "Exact beats any rival",
        f"{number(z)} ≤ {bound} = {number(bars[-1].value)}",
        question,
        bars=(Bar("cheapest arcs", z), *bars),
    )
