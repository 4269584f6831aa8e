"""How the cheapest outconnected subgraph is found, and how the root is chosen."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from kconn.algorithms.phases.rooted import RootsTried, cheapest_arcs
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.lp.cuts import Support
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import at_most, ensure
from kconn.model.network import Network, members
from kconn.model.text import count, listed, number
from kconn.model.words import verb
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Bar, Slide, Track
from kconn.teaching.subroutines.cutting import Solve, carried, solves

_SHOWN = 5  # rounds before the last


@dataclass(frozen=True)
class Job:
    """The cheapest arcs that give ``root`` so many paths, as the run found them. Node n is an external root."""

    root: int
    need: int
    z: float
    arcs: frozenset[Edge] | None = None
    exact_degree: bool = False
    inward: bool = False
    attached: NodeSet = frozenset()


def how_arcs_are_found(at: Moment, job: Job) -> Track:
    return Track("How the cheapest arcs are found", lambda: _slides(at, job))


def _slides(at: Moment, job: Job) -> Iterator[Slide]:
    n, k, slide = at.n + bool(job.attached), job.need, at.slide_on(())
    cost = np.full((n, n), np.inf)
    cost[: at.n, : at.n] = at.problem.cost.T if job.inward else at.problem.cost
    cost[n - 1, sorted(job.attached)] = 0.0
    rounds = solves(cost, job.root, k, job.exact_degree, most=40 if n <= 30 else 3)
    root = "the imaginary root" if job.attached else at.name(job.root)
    into, out_of = ("out of", "into") if job.inward else ("into", "out of")

    def drawn(arcs: Iterable[Edge]) -> tuple[Edge, ...]:
        return tuple(sorted(arc[::-1] if job.inward else arc for arc in arcs))

    def flow(support: Support) -> Marks:
        amounts = tuple((drawn([arc])[0], x) for arc, x in sorted(support.items()))
        return replace(
            view,
            meanings=(("flow", "arc bought; thinner if in part"),),
            flow=amounts,
            edge_notes=tuple((arc, f"{x:.2g}") for arc, x in amounts if x < 1)[:16],
        )

    view = Marks(roots=frozenset({job.root}) - {at.n}, external=drawn((at.n, v) for v in job.attached), prices=False)
    yield slide(
        replace(view, offers=True, prices=True),
        "Give every arc a dial",
        "Each edge is two one-way arcs. "
        * (not at.directed)
        + "Give each arc a dial x from 0 to 1: how much of it we buy. A linear program finds the cheapest setting "
        "of all dials that obeys a list of rules, each about a sum of dials.",
        "A linear program",
        "minimise Σ cost · x,  0 ≤ x ≤ 1",
    )
    degree = f" And exactly {k} must lead {out_of} {root}." * job.exact_degree
    bars: tuple[Bar, ...] = ()
    shown = [*range(min(len(rounds) - 1, _SHOWN)), len(rounds) - 1]
    for place in shown:
        solve, marks = rounds[place], flow(rounds[place].support)
        bars += (Bar(f"round {place + 1}", solve.value, "between" if solve.broken else "ours"),)
        partial_arcs = sum(x < 1 for x in solve.support.values())
        if not place:
            text = (
                f"Every other node needs {count(k, 'arc')} {'out' if job.inward else 'in'}, one for each "
                f"path.{degree} Start with these rules alone. This is the cheapest answer that obeys them."
            )
            formula = f"Σ x {into} each node = {k},  cost = {number(solve.value)}"
        else:
            skipped = place - shown[shown.index(place) - 1] - 1
            rise = "rises" if not at_most(solve.value, bars[-2].value) else "stays as it was"
            text = (
                f"After {count(skipped, 'more round')} like that, solve again."
                if skipped
                else "Solve again with the new rule."
            )
            rule = rounds[place - 1].broken
            assert rule
            gained = drawn(
                arc for arc, x in carried(solve.support, rule).items() if x > rounds[place - 1].support.get(arc, 0)
            )
            arrows = ["→".join(at.name(v) if v < at.n else "root" for v in arc) for arc in gained]
            text += f" To obey it, the answer takes more of {listed(arrows, 4)}." * (not skipped)
            text += f" The cost {rise}: a rule can only take answers away."
            text += (
                f" The {partial_arcs} thin {verb(partial_arcs, 'arc is', 'arcs are')} bought only in part."
                if partial_arcs
                else ""
            )
            if not skipped:
                notes = tuple((arc, "new") for arc in gained if arc not in dict(marks.edge_notes))
                marks = replace(
                    marks,
                    sets=(frozenset(members(rule.inside)),),
                    set_names=("X",),
                    edge_notes=marks.edge_notes + notes,
                )
            formula = f"rules added: {place},  cost = {number(solve.value)}"
        yield slide(marks, f"Round {place + 1}: cost {number(solve.value)}", text, "Solve", formula, bars=bars)
        if solve.broken and not place:
            yield _stuck(at, job, solve, view, drawn)
        if solve.broken:
            yield _broken(at, job, solve, flow(solve.support), drawn, bars)
    last = rounds[-1]
    ensure(at_most(last.value, job.z * (1 + 1e-6)), "a program with fewer rules costs no more than the run's answer")
    if last.broken:
        arcs = (
            drawn(arc for arc in cheapest_arcs(cost, job.root, k).arcs) if job.arcs is None else tuple(sorted(job.arcs))
        )
        opening = (
            "Many more rounds would follow, so the real solver adds many rules at a time. It ends here, with no "
            "rule broken."
        )
        bars += (Bar("last round", job.z),)
    else:
        ensure(all(x > 1 - 1e-6 for x in last.support.values()), "the last answer is whole (Frank and Tardos)")
        ensure(math.isclose(last.value, job.z, rel_tol=1e-6), "the textbook rounds end at the run's cost")
        arcs = drawn(last.support)
        other = job.arcs is not None and {arc for arc in arcs if at.n not in arc} != job.arcs
        opening = "No rule is broken: every node has its paths." + " The run took other arcs, of the same cost." * other
    marks = replace(view, arcs=tuple(arc for arc in arcs if at.n not in arc))
    yield slide(
        marks,
        "The last answer is whole",
        f"{opening} And no dial is left between 0 and 1. That is no luck. The solver always lands on a corner of the "
        "allowed settings, and Frank and Tardos proved that a corner which breaks no rule is whole.",
        "Frank and Tardos",
        f"cost = {number(job.z)}",
        bars=bars,
        trusted=True,
    )


def _stuck(
    at: Moment, job: Job, solve: Solve, view: Marks, drawn: Callable[[Iterable[Edge]], tuple[Edge, ...]]
) -> Slide:
    """The first answer is whole, so its paths can be drawn."""
    assert solve.broken
    target, n = next(members(solve.broken.inside)), at.n + bool(job.attached)
    paths = short_paths(Network.of(n, solve.support, True), job.root, target, job.need)
    ensure(len(paths) < job.need, "a node inside a violated cut is short of paths")
    arcs = drawn(arc for arc in solve.support if at.n not in arc)
    hops = {hop for path in paths for hop in pairwise(path[::-1] if job.inward else path)}
    marks = replace(
        view,
        arcs=tuple(arc for arc in arcs if arc not in hops),
        flow=tuple((hop, 1.0) for hop in sorted(hops)),
        chosen=frozenset({target}),
        meanings=(("arc", "arc bought"), ("flow", "on a path")),
    )
    return at.slide_on(())(
        marks,
        f"Test it: {at.name(target)} gets {count(len(paths), 'path')}, not {job.need}",
        f"Enough arcs at every node need not give enough paths. So search for {at.paths(job.need)} between the root "
        f"and each node, along the arcs bought. For {at.name(target)} the search gets stuck. Behind the nodes that "
        "hold it up lies a set X.",
        "A search for paths",
        f"paths: {len(paths)} < {job.need}",
    )


def _broken(
    at: Moment,
    job: Job,
    solve: Solve,
    answer: Marks,
    drawn: Callable[[Iterable[Edge]], tuple[Edge, ...]],
    bars: tuple[Bar, ...],
) -> Slide:
    cut = solve.broken
    assert cut
    inside, crossing = frozenset(members(cut.inside)), carried(solve.support, cut)
    doors = frozenset(range(at.n)) - inside - frozenset(members(cut.outside))
    have = math.fsum(crossing.values())
    ensure(cut.need == job.need - len(doors) and have < cut.need, "the rule asks for k paths, and is broken")
    way, direct = (
        ("out of X to the root", "from X straight to other nodes")
        if job.inward
        else ("from the root into X", "from other nodes straight into X")
    )
    touching = tuple(
        (arc, x) for arc, x in answer.flow if arc[not job.inward] in inside and arc[job.inward] not in inside
    )
    marks = replace(
        answer,
        flow=touching,
        sets=(inside,),
        set_names=("X",),
        chosen=doors,
        edge_notes=tuple((arc, f"{x:.2g}") for arc, x in touching if x < 1 or arc in drawn(crossing)),
        meanings=(*answer.meanings, ("chosen", "lets one path through")),
    )
    through = f"{at.nodes(doors)} can pass on one {'each' if len(doors) > 1 else 'only'}, so " if doors else "So "
    text = (
        f"{at.paths(job.need)} must lead {way}. {through}arcs {direct} must add up to at least {cut.need}. They add "
        "up to "
        f"{have:.2g}."
    )
    halves = "A part of an arc carries that part of a path. " * any(x < 1 for _, x in touching)
    question = Question(
        f"At least what must the arcs {direct} add up to?",
        f"{at.paths(job.need)} must lead {way}." + " Each yellow node can pass on only one." * bool(doors),
        "number",
        replace(marks, edge_notes=()),
        amount(cut.need, text, marks),
    )
    return at.slide_on(())(
        marks,
        f"X = {at.braces(inside)} is short of paths",
        f"Only the arcs that {'leave' if job.inward else 'enter'} X are drawn. {halves}{text} Add that as a rule.",
        "A search for paths finds a broken rule",
        f"new rule: Σ x {direct} ≥ {job.need} − {len(doors)} = {cut.need}",
        question,
        bars=bars,
    )


def how_the_root_is_chosen(event: RootsTried, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        best, k, name = event.best, at.k, at.name(event.best.root)
        roots, job = frozenset({best.root}), Job(best.root, at.k, best.cost, best.arcs, exact_degree=True)
        yield at.slide_on(())(
            Marks(roots=roots, arcs=tuple(sorted(best.arcs))),
            "Each root has a price",
            f"A root's price is that of the cheapest one-way arcs that give it {at.paths()} to every node, with "
            f"exactly {k} leaving it. These are the arcs for {name}.",
            "The price of one root",
            f"price of {at.math.name(best.root)} = {number(best.cost)}",
            how=how_arcs_are_found(at, job),
        )
        signs, outcomes = {"solved": "", "pruned": "≥ "}, Counter(trial.outcome for trial in event.trials)
        notes = tuple((t.root, signs[t.outcome] + number(t.value) if t.outcome in signs else "✕") for t in event.trials)
        text = (
            f"Price {f'{len(event.trials)} random nodes' if event.sampled else 'every node'} as the root. None is "
            f"cheaper than {name}."
        )
        if outcomes["pruned"]:
            text += (
                f" The work on {outcomes['pruned']} of them stopped as soon as it was sure that they could not win"
                + (": “≥” marks those." if at.n <= 30 else ".")
            )
        text += f" {outcomes['infeasible']} cannot do the job at all{' (✕)' * (at.n <= 30)}." * bool(
            outcomes["infeasible"]
        )
        yield at.slide_on(())(
            Marks(roots=roots, node_notes=notes, prices=False),
            f"Keep the cheapest: {name}",
            text,
            "Try a few random roots" if event.sampled else "Try every root",
            f"least price = {number(best.cost)}",
        )

    return Track("How the root is chosen", slides)
