"""Exercises on the phases of the k-approximation. Each topic and level has graphs of its own."""

import zlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, pairwise
from itertools import count as counting

import networkx as nx
import numpy as np

from kconn.algorithms.phases.forest import ForestLeft
from kconn.algorithms.phases.rooted import RootsTried
from kconn.algorithms.polish import spare_edges
from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.connectivity.covers import greedy_cover
from kconn.connectivity.cuts import connectivity, cut_below, cut_without, short_flow
from kconn.connectivity.paths import cheapest_paths, short_paths
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks, unpriced
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.basics import Edge
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.model.text import count, number
from kconn.model.words import Words, verb
from kconn.teaching.exercises.exercise import Exercise
from kconn.teaching.grading import Judge, Verdict
from kconn.teaching.questions import Answer, Question, amount


def _graphs(topic: str, kind: str, n: int, k: int, seed: int) -> Iterator[tuple[nx.Graph, Problem]]:
    for attempt in counting():
        graph = generate(kind, n, k, zlib.crc32(f"{topic} {n} {k} {seed} {attempt}".encode()) % 10**9)
        yield graph, problem_of(graph)


def forest(level: int, seed: int) -> Exercise:
    """Wishes join a cover completely. Right is any set of them that is enough, and has none to spare."""
    k = 2 if level == 1 else 3
    graphs = _graphs("forest", "plane", 6 + 2 * level, k, seed)
    while True:
        graph, whole = next(graphs)
        edges = _just_connected(whole, k - 1, most_cores=4 + (level == 3))
        network = whole.network(edges)
        cover = greedy_cover(cores(network, k - 1).sets)
        wishes = tuple(edge for edge in combinations(sorted(cover), 2) if edge not in edges)
        if connectivity(network) == k - 1 and len(wishes) >= 2 + level and nx.cycle_basis(nx.Graph(wishes)):
            graph.remove_edges_from((whole.nodes[u], whole.nodes[v]) for u, v in set(whole.edges) - edges - set(wishes))
            break
    problem, view = problem_of(graph), unpriced(Marks(cover=cover, meanings=(("tested", "kept"),)))
    words = Words(problem)

    def grade(answer: Answer) -> Verdict:
        kept = tuple(sorted(answer.edges))
        if strays := sorted(answer.edges - set(wishes)):
            return Verdict(
                False,
                f"Choose among the dashed wishes only. The network has {words.edges(strays)} already.",
                replace(view, wished=wishes),
            )
        joined, shown = network.changed(add=kept), replace(view, wished=kept)
        if split := cut_below(joined, k):
            text = (
                f"That is too few: X = {words.braces(split.inside)} is still cut off when "
                f"{words.nodes(split.boundary)} {verb(k - 1, 'fails', 'fail')}."
            )
            return Verdict(False, text, replace(shown, split=split))
        for edge in kept:
            if not cut_without(joined, edge, k):
                spare = Judge(problem, joined).critical(edge, k)
                return Verdict(False, spare.text, replace(shown, paths=spare.marks.paths, rejected=(edge,)))
        return Verdict(
            True,
            f"The network is {k}-connected, and needs each of your wishes. They close no cycle: a forest with "
            f"{count(len(kept), 'edge')} on {len(cover)} cover nodes.",
            shown,
        )

    def example() -> Answer:
        return Answer(
            edges=frozenset(wishes).difference(spare_edges(problem, frozenset(problem.edges), frozenset(wishes)))
        )

    hint = (
        f"With all the dashed wishes, the network survives any {count(k - 1, 'node failure')}. Click some that are "
        "enough for that, with none to spare."
    )
    return Exercise(
        graph,
        problem,
        edges,
        Question("Keep only critical wishes", hint, "edges", replace(view, wished=wishes), grade, example=example),
    )


def _just_connected(problem: Problem, l: int, most_cores: int) -> frozenset[Edge]:
    """Each node's l cheapest edges, then cheap ones across cuts and out of cores, until few l-cores are left."""
    edges = {
        problem.edge(u, v) for u, row in enumerate(np.argsort(problem.cost, kind="stable")[:, :l].tolist()) for v in row
    }
    while True:
        network = problem.network(edges)
        split = cut_below(network, l)
        if split is None:
            if len(family := cores(network, l).sets) <= most_cores:
                return frozenset(edges)
            split = network.split(family[0])
        edges.add(
            min((problem.edge(u, v) for u in split.inside for v in split.rest), key=lambda e: (problem.cost[e], e))
        )


def paths(level: int, seed: int) -> Exercise:
    """Right is any cheapest purchase that gives the wish its paths."""
    k = 2 if level == 1 else 3
    graphs = _graphs("paths", "sparse", 5 + 2 * level, k, seed)
    while True:
        graph, problem = next(graphs)
        everything = frozenset(problem.edges)
        owned = everything.difference(spare_edges(replace(problem, k=k - 1), everything))
        cost = problem.cost.copy()
        for u, v in owned:
            cost[u, v] = cost[v, u] = 0.0
        bills = {
            pair: frozenset(problem.edge(*hop) for path in cheapest_paths(cost, *pair, k) for hop in pairwise(path))
            - owned
            for pair in combinations(range(problem.n), 2)
            if pair not in everything
        }
        if wish := next((pair for pair, bill in bills.items() if len(bill) == 2 + (level == 3)), None):
            break
    rivals = sorted(
        everything - owned - bills[wish], key=lambda edge: (not set(edge) & set(wish), problem.cost[edge], edge)
    )
    graph.remove_edges_from(
        (problem.nodes[u], problem.nodes[v]) for u, v in rivals[3 + 2 * level :]
    )  # so that prices fit
    problem = problem_of(graph)
    words, least = Words(problem), problem.price(bills[wish])
    both, shop = words.nodes(wish), Marks(chosen=frozenset(wish), offers=True)

    def grade(answer: Answer) -> Verdict:
        fresh = tuple(sorted(answer.edges - owned))
        network, shown = problem.network(owned.union(fresh)), replace(shop, offers=False, fresh=fresh)
        found, price = short_paths(network, *wish, k), problem.price(fresh)
        if split := cut_without(network, wish, k):
            text = (
                f"That gives only {count(len(found), 'path')}: {both} are parted when {words.nodes(split.boundary)} "
                f"{verb(len(split.boundary), 'fails', 'fail')}."
            )
            return Verdict(False, text, replace(shown, split=split))
        ending = "Nothing cheaper does." if price <= least else f"But it can be done for {number(least)}."
        return Verdict(
            price <= least, f"That gives {k} disjoint paths, for {number(price)}. {ending}", replace(shown, paths=found)
        )

    hint = (
        f"No edge between {both} is on offer. Click edges to buy, so that {k} paths join the two and share no other "
        "node. Bought edges are free."
    )
    question = Question(
        f"Meet the wish {words.edge(wish)} as cheaply as you can",
        hint,
        "edges",
        replace(shop, tested=(wish,), edge_notes=((wish, ""),)),
        grade,
        example=lambda: Answer(edges=bills[wish]),
    )
    return Exercise(graph, problem, owned, question)


def ratio_of_a_run(level: int, seed: int) -> Exercise:
    """What the proof allows a real run, and what such a run proves by itself."""
    graphs = _graphs(f"ratio {level}", "plane", 12, 4, seed)
    while True:
        graph, problem = next(graphs)
        solution = solve_problem(problem, "k-approx", Options())
        if steps := [step for step in solution.steps if isinstance(step.event, ForestLeft)]:
            break
    (step,), found = steps, solution.steps[1].event
    assert isinstance(step.event, ForestLeft) and isinstance(found, RootsTried)
    wishes, z, root, edges = step.event.edges, found.best.cost, frozenset({found.best.root}), step.edges
    priced = (
        f"The best root's one-way arcs cost {number(z)}, and the proof says that they never cost more than 2 · opt."
    )
    if level == 1:
        opt = solve_problem(problem, "exact", Options()).cost
        truth, marks = (2 + len(wishes)) * opt, Marks(roots=root, wished=wishes, prices=False)
        prompt, hint = (
            "At most what will this run cost, by the proof?",
            f"The optimum costs {number(opt)}. The first phase is done, and the dashed wishes are left to be met by "
            "paths. Count them, and use only the proof's bounds.",
        )
        text = (
            f"The first phase costs at most 2 · opt, and each wish at most opt: (2 + {len(wishes)}) · {number(opt)} "
            f"= {number(truth)}. The run really pays {number(solution.cost)}."
        )
    elif level == 2:
        truth, marks, edges = z / 2, Marks(roots=root, arcs=tuple(sorted(found.best.arcs))), frozenset()
        prompt, hint = (
            "At least what must the optimum cost?",
            f"{priced} Use nothing else. You may round to a whole number.",
        )
        text = f"{number(z)} ≤ 2 · opt, so opt ≥ {number(truth)}."
    else:
        truth, marks, edges = solution.cost / (z / 2), Marks(roots=root), solution.edges
        prompt, hint = (
            "What ratio does this run prove for itself?",
            f"This network costs {number(solution.cost)}. {priced} At most how many times the optimum does it cost? "
            "Give two decimals.",
        )
        text = (
            f"opt ≥ {number(z / 2)}, so the ratio is at most {number(solution.cost)} / {number(z / 2)}, about "
            f"{truth:.2f}. The guarantee for every graph is {problem.k}."
        )
    grade = amount(truth, text, marks, within=0.01 if level == 3 else 0.5)
    return Exercise(
        graph,
        problem,
        edges,
        Question(prompt, hint, "number", marks, grade, example=lambda: Answer(value=f"{round(truth, 2):.10g}")),
    )


def violated_cut(level: int, seed: int) -> Exercise:
    """Each node has its k cheapest arcs in, as in the linear program's first round. Right is any set short of paths."""
    k, root = level, 0
    graphs = _graphs("cut", "plane", 6 + level, k, seed)
    while True:
        graph, problem = next(graphs)
        nearest = np.argsort(problem.cost, kind="stable")[:, :k].tolist()
        arcs = tuple(sorted((u, v) for v in range(1, problem.n) for u in nearest[v]))
        network = Network.of(problem.n, arcs, True)
        if len(network.neighbours(root)) >= k and (short := short_flow(network, root, k)):
            break
    words, view = Words(problem), Marks(roots=frozenset({root}), arcs=arcs, prices=False, meanings=(("arc", "arc"),))

    def grade(answer: Answer) -> Verdict:
        if not answer.nodes or root in answer.nodes:
            return Verdict(False, "Choose at least one node, and leave the root out.", view)
        entering = [(u, v) for u, v in arcs if v in answer.nodes and u not in answer.nodes]
        doors, direct = frozenset(u for u, _ in entering) - {root}, sum(u == root for u, _ in entering)
        ways = len(doors) + direct
        marks = replace(
            view,
            arcs=tuple(arc for arc in arcs if arc not in entering),
            flow=tuple((arc, 1.0) for arc in entering),
            sets=(answer.nodes,),
            set_names=("X",),
            chosen=doors,
            meanings=(("arc", "arc"), ("flow", "arc into X"), ("chosen", "lets one path through")),
        )
        text = (
            f"X = {words.braces(answer.nodes)} has {count(ways, 'way')} in: {count(direct, 'arc')} from the root, "
            f"and {count(len(doors), 'other node')}."
        )
        return Verdict(ways < k, f"{text} That is {'fewer than' if ways < k else 'enough for'} {k}.", marks)

    hint = (
        f"Every other node has {count(k, 'arc')} in, yet some lack their {count(k, 'path')} from {words.name(root)}. "
        "Click "
        f"a set without the root that has fewer than {count(k, 'way')} in. Each arc from the root is a way, and each "
        "other node with an arc into the set is one."
    )
    example = Answer(network.split_at(short.side).rest | {short.t})
    return Exercise(
        graph,
        problem,
        frozenset(),
        Question("Find a rule that these arcs break", hint, "nodes", view, grade, example=lambda: example),
    )
