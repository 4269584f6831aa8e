"""What any slide claims by its picture and its formula, checked without kconn's own algorithms."""

import math
import re
from itertools import pairwise

import networkx as nx
import numpy as np
from scipy.optimize import linprog
from scipy.sparse import block_diag, eye, hstack, vstack

from kconn.teaching.questions import Answer
from kconn.teaching.tracks import tracks_below
from tests import oracles

_SLIPS = re.compile(
    r"\b(None\b(?! (of|is|bridges))|nan\b|inf\b)|[\s(]-\d|(?<![\d,./])\b1 (node|edge|arc|path|failure)s"
)
_RELATIONS = {"≤": (-1, 0), "≥": (0, 1), "<": (-1,), ">": (1,), "=": (0,)}


def drawn(slide, *more):
    """The slide's network with these further edges, as a networkx graph."""
    graph = nx.empty_graph(slide.problem.n, nx.DiGraph if slide.problem.directed else nx.Graph)
    graph.add_edges_from(edge for edges in (slide.edges, *more) for edge in edges)
    return graph


def cheapest_arcs(problem, root, limited):
    """The cost of k paths from the root to every node, by one flow for each; if ``limited``, on k arcs of the root."""
    tails, heads = np.nonzero(np.isfinite(problem.cost) & (np.arange(problem.n) != root))
    leaving, entering = (np.equal.outer(np.arange(problem.n), ends) * 1 for ends in (tails, heads))
    targets, m, k = np.delete(np.eye(problem.n), root, axis=0), len(tails), problem.k
    blank = np.zeros((targets.size, m))
    balance = hstack([blank, block_diag([entering - leaving] * len(targets))])
    within = hstack([-vstack([eye(m)] * len(targets)), eye(m * len(targets))])
    through = hstack([blank, block_diag([entering] * len(targets))])
    degree = np.pad(leaving[root] * limited, (0, m * len(targets)))
    found = linprog(
        np.pad(problem.cost[tails, heads], (0, m * len(targets))),
        A_ub=vstack([within, through, [degree]]),
        b_ub=[*np.zeros(within.shape[0]), *(1 + (k - 1) * targets.ravel()), k],
        A_eq=balance,
        b_eq=k * (targets - np.eye(problem.n)[root]).ravel(),
        bounds=(0, 1),
    )
    return found.fun if found.success else math.inf


def assert_paths(slide):
    """Those with a common start share nothing else but a common end, and run along what the picture has."""
    marks, paths = slide.marks, [path for path in slide.marks.paths if path]
    offered = slide.problem.edges if marks.offers else ()
    graph = drawn(slide, marks.wished, marks.tested, marks.optimum, marks.arcs, marks.fresh, marks.external, offered)
    assert all(graph.has_edge(*hop) for path in paths for hop in pairwise(path))
    if len({(path[0], path[-1]) for path in paths}) == 1 and "path" not in dict(marks.meanings):
        inner = [node for path in paths for node in path[1:-1]]
        assert len(inner) == len(set(inner)) and len(paths) == len(set(paths))


def assert_split(slide):
    """Γ(X) is what it is said to be, with the wishes or without; in a digraph, along the arrows or against."""
    if split := slide.marks.split:
        graphs = [drawn(slide), drawn(slide, slide.marks.wished)]
        graphs += [graph.reverse() for graph in graphs if graph.is_directed()]
        assert split.boundary in [oracles.boundary(graph, split.inside) for graph in graphs]
        assert sorted([*split.inside, *split.boundary, *split.rest]) == list(range(slide.problem.n))


def _value(term, known):
    term = re.sub(r"(?<=\d),(?=\d{3})", "", term.split(":")[-1].strip()).replace("−", "-").replace("·", "*")
    term = re.sub(r"⌊(.*?)⌋", r"floor(\1)", re.sub(r"⌈(.*?)⌉", r"ceil(\1)", term))
    if not re.fullmatch(r"(?:[\d\s.+\-*/()e]|floor|ceil|\bopt\b|\bk\b)+", term):
        return None
    try:
        return eval(term, {"floor": math.floor, "ceil": math.ceil, **known})
    except (NameError, SyntaxError, TypeError):
        return None


def relations(formula, known):
    """Each relation of a formula between two terms that are mere arithmetic."""
    for clause in re.split(r",?  +", re.sub("\u2068.*?\u2069", "name", formula)):
        parts = re.split("([≤≥<>=])", clause)
        for left, sign, right in zip(parts[::2], parts[1::2], parts[2::2], strict=False):
            values = _value(left, known), _value(right, known)
            if None not in values and not re.search("[⇒⇔]", clause):
                yield values[0], sign, values[1]


def assert_formula(slide, opt=None):
    """Numbers are rounded on screen, so near ones count as equal."""
    known = {"k": slide.problem.k} | ({} if opt is None or slide.note else {"opt": opt})
    for left, sign, right in relations(slide.formula, known):
        order = (left > right) - (left < right)
        assert order in _RELATIONS[sign] or (0 in _RELATIONS[sign] and math.isclose(left, right, rel_tol=1e-3))


def assert_sound(slide, opt=None):
    words = f"{slide.headline} {slide.text} {slide.lemma} {slide.formula}"
    try:
        assert slide.headline and slide.text and slide.lemma and slide.formula
        assert not _SLIPS.search(words)
        assert_paths(slide)
        assert_split(slide)
        assert_formula(slide, opt)
        if question := slide.question:
            options = {"yes-no": ("yes", "no"), "choice": question.options}.get(question.form)
            assert question.grade(Answer()).text
            assert not options or sum(bool(question.grade(Answer(value=each)).right) for each in options) == 1
    except AssertionError as error:
        raise AssertionError(words) from error


def every_track(slides):
    """Each track below these slides, once for each title and opening."""
    seen = {}
    for slide in slides:
        for _, _, track in tracks_below(slide):
            seen.setdefault((track.title, track.slides[0].headline, track.slides[0].formula), track)
    return list(seen.values())
