"""How the cheapest outconnected subgraph is found: solve, test, add a rule."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from kconn.algorithms.phases.rooted import cheapest_arcs
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.lp.cuts import Cut, Support
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import at_most, ensure
from kconn.model.network import Network, members
from kconn.model.text import count, listed, number
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Bar, Slide, Track
from kconn.teaching.subroutines.cutting import Solve, carried, solves

_SHOWN = 5  # rounds before the last
_LABELS = 16  # more would bury a picture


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


class _Board:
    """The job as a digraph. The program's arcs lead away from the root, so an inward job draws them turned."""

    def __init__(self, at: Moment, job: Job) -> None:
        self.at, self.job, self.n = at, job, at.n + bool(job.attached)
        self.cost = np.full((self.n, self.n), np.inf)
        self.cost[: at.n, : at.n] = at.problem.cost.T if job.inward else at.problem.cost
        self.cost[self.n - 1, sorted(job.attached)] = 0.0
        self.root = "the imaginary root" if job.attached else at.name(job.root)
        self.way = "out of X to the root" if job.inward else "from the root into X"
        self.view = Marks(roots=frozenset({job.root}) - {at.n}, prices=False)

    def turn(self, arc: Edge) -> Edge:
        return arc[::-1] if self.job.inward else arc

    def drawn(self, arcs: Iterable[Edge]) -> tuple[Edge, ...]:
        return tuple(sorted(map(self.turn, arcs)))

    def free(self, arcs: Iterable[Edge]) -> tuple[Edge, ...]:
        return self.drawn(arc for arc in arcs if self.at.n in arc)

    def amounts(self, support: Support) -> tuple[tuple[Edge, float], ...]:
        return tuple(sorted((self.turn(arc), x) for arc, x in support.items()))

    def name(self, arc: Edge) -> str:
        return "→".join(self.at.name(node) if node < self.at.n else "root" for node in self.turn(arc))

    def slide(self, plain: Iterable[Edge] = ()) -> "partial[Slide]":
        """Makes slides that draw the ``plain`` arcs in grey."""
        at = self.at
        arcs = frozenset(arc for arc in self.drawn(plain) if at.n not in arc)
        return partial(
            Slide, replace(at.problem, directed=True, base=frozenset()), arcs, layout=at.layout, note=at.note
        )

    def parts(self, cut: Cut) -> tuple[NodeSet, NodeSet]:
        """X, and the gates: the nodes that are neither in it nor on the root's side."""
        inside = frozenset(members(cut.inside))
        return inside, frozenset(range(self.at.n)) - inside - frozenset(members(cut.outside))


def how_arcs_are_found(at: Moment, job: Job) -> Track:
    return Track("How the cheapest arcs are found", lambda: _slides(_Board(at, job)))


def _slides(board: _Board) -> Iterator[Slide]:
    job = board.job
    rounds = solves(board.cost, job.root, job.need, job.exact_degree, most=40 if board.n <= 30 else 3)
    yield _dials(board, rounds[0])
    bars: tuple[Bar, ...] = ()
    before = None
    for place in [*range(min(len(rounds) - 1, _SHOWN)), len(rounds) - 1]:
        solve = rounds[place]
        bars += (Bar(f"cost in round {place + 1}", solve.value, "between" if solve.broken else "ours"),)
        if before is None:
            yield replace(_first_round(board, solve), bars=bars)
            if solve.broken:
                yield from _stuck(board, solve.support, solve.broken)
        else:
            yield replace(_later_round(board, rounds, before, place), bars=bars)
        if solve.broken:
            yield _broken(board, solve.support, solve.broken, again=place > 0)
        before = place
    yield _whole(board, rounds[-1], bars)


def _dials(board: _Board, first: Solve) -> Slide:
    at = board.at
    marks, example = replace(board.view, offers=True, prices=True), ""
    if inner := [arc for arc in first.support if board.job.root not in arc]:
        degrees = np.isfinite(board.cost).sum(axis=0)
        arc = min(inner, key=lambda arc: (degrees[list(arc)].sum(), -board.cost[arc], arc))  # away from the crowd
        dials = board.amounts({arc: 0.5} | ({} if at.directed else {arc[::-1]: 1.0}))
        notes = tuple((each, f"x = {x:g}") for each, x in dials)
        marks = replace(marks, flow=dials, edge_notes=notes, meanings=(("flow", "a dial, for example"),))
        example = f" At 0.5, we buy half of {board.name(arc)}."
    return at.slide_on(())(
        replace(marks, external=board.drawn((at.n, node) for node in board.job.attached)),
        "Give every arc a dial",
        "Each edge is two one-way arcs. "
        * (not at.directed)
        + f"Give each arc a dial x from 0 to 1.{example} A linear program finds the cheapest setting of all dials "
        "that obeys a list of rules, each about a sum of dials.",
        "A linear program",
        "minimise Σ cost · x,  0 ≤ x ≤ 1",
    )


def _first_round(board: _Board, solve: Solve) -> Slide:
    job, k = board.job, board.job.need
    into, out_of = ("out of", "into") if job.inward else ("into", "out of")
    degree = f" And exactly {k} must lead {out_of} {board.root}: the proof wants a root with few neighbours."
    return board.slide()(
        replace(board.view, flow=board.amounts(solve.support), meanings=(("flow", "arc bought"),)),
        f"Round 1: cost {number(solve.value)}",
        f"Every node but the root needs {count(k, 'arc')} {'out' if job.inward else 'in'}, one for each path."
        f"{degree * job.exact_degree} Start with these rules alone. This is the cheapest answer that obeys them.",
        "Solve",
        f"Σ x {into} each node = {k},  cost = {number(solve.value)}",
    )


def _stuck(board: _Board, support: Support, cut: Cut) -> Iterator[Slide]:
    """The first answer is whole, so its paths can be drawn."""
    at, job, network = board.at, board.job, Network.of(board.n, support, True)
    (inside, gates), straight = board.parts(cut), len(carried(support, cut))
    backwards = network.reversed()
    searched = next((v for v in sorted(inside) if Flow(backwards, v, job.root, job.need).side == cut.inside), None)
    target = min(inside) if searched is None else searched
    paths, name = short_paths(network, job.root, target, job.need), at.name(target)
    ensure(len(paths) <= len(gates) + straight < job.need, "a node inside a violated cut is short of paths")
    marks = replace(
        board.view,
        paths=tuple(path[::-1] if job.inward else path for path in paths),
        external=board.free(support),
        meanings=(("bought", "arc bought"),),
    )
    yield board.slide(support)(
        replace(marks, chosen=frozenset({target})),
        f"Test it: {name} gets {count(len(paths), 'path')}, not {job.need}",
        f"Enough arcs at every node need not give enough paths. So search for {at.paths(job.need)} between the root "
        f"and each node, along the arcs bought. For {name} the search gets stuck.",
        "A search for paths",
        f"paths: {len(paths)} < {job.need}",
    )
    found = (
        f"{name} lies in a set X with a bottleneck."
        if searched is None
        else f"Search for one more path, {'starting at' if job.inward else 'backwards from'} {name}. The search stays "
        "shut in the set X."
    )
    yield board.slide(support)(
        replace(marks, sets=(inside,), set_names=("X",), chosen=gates, meanings=(*marks.meanings, ("chosen", "gate"))),
        "What holds the search up",
        f"{found} {_bottleneck(board, cut, support)}",
        "A bottleneck",
        f"paths ≤ gates + direct arcs = {len(gates)} + {straight} < {job.need}"
        if straight
        else f"paths ≤ gates = {len(gates)} < {job.need}",
    )


def _bottleneck(board: _Board, cut: Cut, support: Support) -> str:
    gates, straight = board.parts(cut)[1], [board.name(arc) for arc in sorted(carried(support, cut))]
    if not gates and not straight:
        return f"No arc at all leads {board.way}."
    means = ["a yellow node"] * bool(gates) + [f"a direct arc ({listed(straight, 4)})"] * bool(straight)
    role = " Call such a node a gate." * bool(gates)
    return f"Every way {board.way} uses {' or '.join(means)}.{role} Each lets only one path through."


def _broken(board: _Board, support: Support, cut: Cut, again: bool) -> Slide:
    at, job = board.at, board.job
    (inside, gates), counted = board.parts(cut), carried(support, cut)
    have = math.fsum(counted.values())
    ensure(cut.need == job.need - len(gates) and have < cut.need, "the rule asks for k paths, and is broken")
    direct = [(u, v) for u in members(cut.outside) for v in inside if np.isfinite(board.cost[u, v])]
    unbought = sorted(set(direct) - set(counted), key=lambda arc: (board.cost[arc], arc))
    shown = unbought[:_LABELS]
    notes = tuple((arc, f"x = {x:.2g}") for arc, x in board.amounts(counted))[:_LABELS]
    marks = replace(
        board.view,
        flow=board.amounts(counted),
        sets=(inside,),
        set_names=("X",),
        chosen=gates,
        wished=board.drawn(shown),
        external=board.free(support),
        edge_notes=notes,
        meanings=(
            ("chosen", "gate"),
            ("bought", "at a gate"),
            ("flow", "direct arc"),
            ("wished", "direct arc, x = 0" + " (the cheapest)" * (len(unbought) > len(shown))),
        ),
    )
    passing = f"Each gate passes one at most, so {count(cut.need, 'path')} must" if gates else "With no gate, each must"
    needs = f"{at.paths(job.need)} must lead {board.way}."
    meaning = f"one that {'leaves X for' if job.inward else 'enters X from'} a node that is no gate"
    text = f"{needs} {passing} take a direct arc: {meaning}. Their dials add up to {have:.2g}, which is too little."
    question = Question(
        "At least what must the dials of the direct arcs add up to?",
        f"{needs} A direct arc is {meaning}." + " A gate passes one path at most." * bool(gates),
        "number",
        replace(marks, edge_notes=()),
        amount(cut.need, text, marks),
    )
    halves = " Part of an arc carries that part of a path." * any(x < 1 for x in counted.values())
    return board.slide([(u, v) for u, v in support if u in gates and v in inside])(
        marks,
        f"X = {at.braces(inside)} is short of paths",
        "The test finds another bottleneck. " * again + text + halves,
        "A new rule",
        f"Σ x on direct arcs ≥ {job.need} − {len(gates)} = {cut.need}",
        question,
    )


def _later_round(board: _Board, rounds: list[Solve], before: int, place: int) -> Slide:
    """What has changed since the round shown before stands out."""
    solve, old, rule = rounds[place], rounds[before].support, rounds[place - 1].broken
    assert rule
    new = solve.support
    changed = {arc: x for arc, x in new.items() if abs(x - old.get(arc, 0)) > 1e-6}
    dropped = [arc for arc in old if arc not in new]
    notes = [(board.turn(arc), f"{old.get(arc, 0):.2g} → {new.get(arc, 0):.2g}") for arc in (*changed, *dropped)]
    notes += [(board.turn(arc), f"{x:.2g}") for arc, x in new.items() if x < 1 and arc not in changed]
    marks = replace(
        board.view,
        flow=board.amounts(changed),
        rejected=board.drawn(dropped),
        external=board.free(new),
        edge_notes=tuple(notes[:_LABELS]),
        meanings=(("bought", "as before"), ("flow", "dial changed")),
    )
    if place == before + 1:
        raised = [board.name(arc) for arc, x in sorted(carried(new, rule).items()) if x > old.get(arc, 0) + 1e-6]
        marks = replace(marks, sets=(board.parts(rule)[0],), set_names=("X",))
        text = f"Solve again with the new rule. To obey it, the answer takes more of {listed(raised, 4)}."
    else:
        text = f"After {count(place - before - 1, 'more round')} like that, solve again."
    rise = "stays as it was" if at_most(solve.value, rounds[before].value) else "rises"
    text += f" The cost {rise}: a rule can only take answers away."
    text += " Some arcs are bought only in part." * any(x < 1 for x in new.values())
    return board.slide(new.keys() - changed.keys())(
        marks,
        f"Round {place + 1}: cost {number(solve.value)}",
        text,
        "Solve",
        f"rules added: {place},  cost = {number(solve.value)}",
    )


def _whole(board: _Board, last: Solve, bars: tuple[Bar, ...]) -> Slide:
    at, job = board.at, board.job
    ensure(at_most(last.value, job.z * (1 + 1e-6)), "a program with fewer rules costs no more than the run's answer")
    if last.broken:
        arcs = (
            board.drawn(cheapest_arcs(board.cost, job.root, job.need).arcs)
            if job.arcs is None
            else tuple(sorted(job.arcs))
        )
        opening = "Many more rounds would follow, so the real solver adds many rules at a time. It ends here."
        bars += (Bar("cost in the last round", job.z),)
    else:
        ensure(all(x > 1 - 1e-6 for x in last.support.values()), "the last answer is whole (Frank and Tardos)")
        ensure(math.isclose(last.value, job.z, rel_tol=1e-6), "the textbook rounds end at the run's cost")
        arcs = board.drawn(last.support)
        other = job.arcs is not None and {arc for arc in arcs if at.n not in arc} != job.arcs
        opening = "The run took other arcs, of the same cost." * other
    free = board.drawn((at.n, node) for node in job.attached)
    return at.slide_on(())(
        replace(board.view, arcs=tuple(arc for arc in arcs if at.n not in arc), external=free),
        "The last answer is whole",
        f"{opening} Every node has its paths, and nothing cheaper obeys even the rules so far. No dial is between 0 "
        "and 1, either: the solver lands on a corner of the allowed settings, and Frank and Tardos proved that a "
        "corner which breaks no rule is whole.".strip(),
        "Frank and Tardos",
        f"cost = {number(job.z)}",
        bars=bars,
        trusted=True,
    )
