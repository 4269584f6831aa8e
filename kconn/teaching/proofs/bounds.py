"""Why the optimum cannot be cheaper: the lower bounds that a run proves by itself."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import networkx as nx
import numpy as np

from kconn.algorithms.exact import Relaxed, Searched
from kconn.algorithms.fast_four import MinDegree
from kconn.algorithms.phases.rooted import ArcsFound, ExternalArcs, RootAdded, RootsTried
from kconn.algorithms.run import degree_bound
from kconn.drawing.marks import Marks
from kconn.model.errors import at_most, ensure
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Bar, Slide, Track


def lower_bound_slide(at: Moment) -> Slide:
    """The best of the bounds that an approximation met on its way, with the reason for it."""
    solution, k, half = at.solution, at.k, 1 if at.directed else 2
    found = [(degree_bound(at.problem), *_degrees(at))]
    for index, step in enumerate(solution.steps):
        event = step.event
        if isinstance(event, MinDegree):
            found.append(
                (
                    step.cost,
                    at.to(index).slide,
                    Marks(),
                    "Any solution gives every node 4 edges, and this was the cheapest way to do that.",
                )
            )
            continue
        if isinstance(event, ArcsFound) and not any(tried.sampled for tried in at.events(RootsTried)):
            z, share = event.best.cost, 1 if event.searched and k == 1 else half
            marks = Marks(roots=frozenset({event.best.root}), arcs=tuple(sorted(event.best.arcs)))
        elif isinstance(event, RootAdded):
            z, share, marks = event.z, half, Marks(roots=frozenset({event.root}), stressed=event.fresh, prices=False)
        elif isinstance(event, ExternalArcs):
            z, share, marks = event.z, half, Marks(arcs=event.arcs)
        else:
            continue
        proven = (
            "opt. So the optimum costs at least as much."
            if share == 1
            else "2 · opt. So the optimum costs at least half of that."
        )
        slide = at.slide_on(()) if marks.arcs else at.to(index).slide
        found.append(
            (
                z / share,
                slide,
                marks,
                f"The cheapest arcs for one root cost {number(z)}, and we proved that to be at most {proven}",
            )
        )
    value, slide, marks, reason = max(found, key=lambda each: each[0])
    ensure(math.isclose(value, solution.lower_bound), "the run's lower bound is one of those that it met")
    factor = (
        " So, without knowing opt, the run proves a ratio of at most "
        f"{math.ceil(solution.cost / value * 1000 - 1e-6) / 1000:g}."
        if value
        else ""
    )
    bars = (Bar("proven: opt is at least", value, "between"), Bar("our network", solution.cost))
    return slide(
        marks,
        f"The run's own proof: opt ≥ {number(value)}",
        reason + factor,
        "A lower bound",
        f"{number(value)} ≤ opt ≤ {number(solution.cost)}",
        bars=bars,
    )


def _degrees(at: Moment) -> tuple["partial[Slide]", Marks, str]:
    cost, k, nodes = at.problem.cost, at.k, set(range(at.n)) - ({at.problem.root} if at.directed else set())
    ways = {"in": [(u, v) for v in nodes for u in np.argsort(cost[:, v])[:k].tolist()]}
    if at.directed and at.problem.root is None:
        ways["out"] = [(u, v) for u in nodes for v in np.argsort(cost[u])[:k].tolist()]
    way, arcs = max(ways.items(), key=lambda item: at.problem.price(item[1]))
    sums = tuple((v, at.price(arc for arc in arcs if arc[way == "in"] == v)) for v in sorted(nodes))
    marks = Marks(
        node_notes=sums,
        stressed=tuple(sorted({at.problem.edge(*arc) for arc in arcs})),
        prices=False,
        meanings=(("stressed", f"among a node's {k} cheapest"),),
    )
    if at.directed:
        reason = (
            f"Every node{' but the root' * (len(nodes) < at.n)} needs {count(k, 'arc')} {way}. Even the cheapest "
            f"such arcs add up to {at.price(arcs)}."
        )
    else:
        reason = (
            f"Every node needs {count(k, 'edge')}, and its number is the least that those can cost. The numbers add "
            f"up to {at.price(arcs)}. An edge serves two nodes, so halve that."
        )
    return at.slide_on(()), marks, reason


def why_a_relaxation_bounds(at: Moment) -> Track:
    """For the steps of ``exact``."""

    def slides() -> Iterator[Slide]:
        there = at if at.optimum else example(at, UNKNOWN_OPTIMUM, "half-edges", Relaxed)[1]
        assert there.optimum
        rounds = [e.found for step in there.solution.steps[: there.index + 1] if isinstance(e := step.event, Relaxed)]
        value, opt = rounds[-1].value if rounds else there.stick.value, there.stick.value
        ensure(at_most(value, opt), "a relaxation costs no more than the optimum")
        plain = Marks(optimum=tuple(sorted(there.optimum)))
        yield there.slide_on(())(
            plain,
            "Every real network obeys the rules",
            f"Each rule asks only for enough {there.link}s across some cut, or at some nodes. A network that broke "
            "one would lack the paths that we ask for. So the optimum, drawn here, obeys them all.",
            "The rules are necessary",
            f"opt = {number(opt)}",
        )
        marks, text = (
            Marks(fractions=rounds[-1].support) if rounds else plain,
            "The optimum is one of the answers that the rules allow, and the program finds how cheap such an answer "
            "can be.",
        )
        question = Question(
            "Can the program's bound be above the optimum?",
            "It may know only some of the rules.",
            "yes-no",
            plain,
            yes_if(False, text, marks),
        )
        yield there.slide_on(())(
            marks,
            "So the program's bound is never too high",
            f"{text} More rules can only raise the bound. When a real network costs just that much, it is optimal.",
            "A lower bound",
            f"{number(value)} ≤ opt = {number(opt)}",
            question,
            bars=(Bar("the bound", value), Bar("opt", opt, "bound")),
        )

    return Track("Why the program gives a lower bound", slides)


def why_a_spanning_tree(at: Moment) -> Track:
    """For ``exact`` at k = 1 in an undirected graph."""

    def slides() -> Iterator[Slide]:
        tree, cost = nx.Graph([edge for edge, _ in at.earlier(Searched)[0].found.support]), at.problem.cost
        pick = at.pick("tree node", "Choose any node, for its edge towards the first:", range(1, at.n), [at.n - 1])
        edge = at.problem.edge(*nx.shortest_path(tree, pick.chosen[0], 0)[:2])
        side = frozenset(nx.node_connected_component(nx.restricted_view(tree, [], [edge]), pick.chosen[0]))
        across = sorted(
            (cost[u, v], at.problem.edge(u, v))
            for u in side
            for v in range(at.n)
            if v not in side and cost[u, v] < math.inf
        )
        ensure(cost[edge] == across[0][0], "each edge of a minimum spanning tree is a cheapest one across its cut")
        slide, marks = (
            at.slide_on(at.problem.edge(*e) for e in tree.edges),
            Marks(sets=(side,), set_names=("X",), stressed=(edge,)),
        )
        yield slide(
            marks,
            "Each edge of the tree bridges a gap",
            f"Without {at.edge(edge)} the tree falls into two parts, X and the rest. Any network that connects "
            "everyone needs some edge between these two.",
            "A cut",
            f"|X| = {len(side)}",
            pick=pick,
        )
        shown, text = (
            replace(marks, offers=True, needed_offers=tuple(e for _, e in across[:8])),
            "No edge on offer bridges this gap more cheaply, and the same holds for every edge of the tree.",
        )
        question = Question(
            "Is there a cheaper edge out of X?",
            "Point at an edge to see its cost.",
            "yes-no",
            shown,
            yes_if(False, text, shown),
        )
        yield slide(
            shown,
            "None bridges it more cheaply",
            f"{text} A spanning tree with that property is a cheapest one.",
            "The cut property",
            f"cheapest edge out of X = {number(across[0][0])}",
            question,
            pick,
            trusted=True,
        )

    return Track("Why this tree is a cheapest one", slides)
