"""Disjoint paths stand in for a wish, and cost at most the optimum (§2)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kconn.algorithms.phases.replacement import PathsFound, WishTaken
from kconn.connectivity.cuts import cut_without
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Path
from kconn.model.errors import at_most, ensure
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Bar, Slide, Track


def in_order(event: PathsFound, at: Moment) -> tuple[Path, ...]:
    """A path that begins like one that the network had before keeps that one's number."""
    before = short_paths(at.problem.network(at.step.edges - set(event.fresh)), *event.edge, event.need)
    places = {path[1]: place for place, path in enumerate(before)}
    return tuple(sorted(event.paths, key=lambda path: places.get(path[1], len(before))))


def why_paths_stand_in(event: WishTaken, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        (s, t), k, ends = event.edge, event.need, frozenset(event.edge)
        bought = at.to(at.index + 1) if event.have < k else at
        paths = (
            in_order(bought.step.event, bought)
            if isinstance(bought.step.event, PathsFound)
            else short_paths(at.judge.network, s, t, k)
        )
        cut = cut_without(at.judge.network, event.edge, k) if event.edge not in at.step.edges else None
        inner = sorted(cut.boundary) if cut else [path[len(path) // 2] for path in paths if len(path) > 2]
        pick = at.pick(
            "failures", f"Fail any {count(k - 1, 'node')}:", set(range(at.n)) - ends, inner[: k - 1], 0, k - 1
        )
        failed, both = frozenset(pick.chosen), f"{at.name(s)} and {at.name(t)}"
        yield at.slide(
            Marks(chosen=ends, tested=(event.edge,), failed=failed, prices=False),
            "What would the wish do for us?",
            f"The network must hold together when up to {count(k - 1, 'node')} fail{'s' * (k == 2)}. An edge "
            f"{at.edge(event.edge)} has one job then: to keep {both} in touch. If either of them fails, the edge is "
            "useless anyway.",
            "The job of an edge",
            f"failed now: {len(failed)},  at most: {k - 1}",
            pick=pick,
        )
        whole = Marks(chosen=ends, paths=paths, prices=False)
        yield bought.slide(
            whole,
            f"Take {at.paths(k)} instead",
            f"These paths lead from {at.name(s)} to {at.name(t)} and share no other node. So one failure can break "
            "only one of them.",
            "Disjoint paths",
            f"paths: {len(paths)}",
        )
        alive = tuple(() if failed.intersection(path) else path for path in paths)
        left = sum(map(bool, alive))
        ensure(len(paths) == k and left, "fewer than k failures spare one of k disjoint paths")
        marks, text = (
            replace(whole, paths=alive, failed=failed),
            f"{count(k - 1, 'failure')} can break at most {k - 1} of the {k} paths.",
        )
        question = Question(
            f"Can {count(k - 1, 'failure')} part {both}?",
            "The two themselves do not fail.",
            "yes-no",
            whole,
            yes_if(False, text, marks),
        )
        yield bought.slide(
            marks,
            "Whatever fails, a path survives",
            f"{text} Any route that would have used the wish takes a surviving path instead. So the paths do all "
            "that the edge would have done. Try to break them all.",
            "Paths stand in for an edge",
            f"paths left: {left} ≥ {k} − {len(failed)} ≥ 1",
            question,
            pick,
        )
        if isinstance(bought.step.event, PathsFound):
            yield from _price(bought.step.event, bought)

    return Track("Why paths can stand in for a wish", slides)


def why_paths_cost_opt(event: PathsFound, at: Moment) -> Track:
    return Track("Why one wish costs at most opt", lambda: _price(event, at))


def _price(event: PathsFound, at: Moment) -> Iterator[Slide]:
    if at.optimum is None:
        event, at = example(at, UNKNOWN_OPTIMUM, "missing-link", PathsFound)
    assert at.optimum
    (s, t), k, ends = event.edge, event.need, frozenset(event.edge)
    theirs = short_paths(at.problem.network(at.optimum), s, t, k)
    rival = at.problem.price(hop for path in theirs for hop in pairwise(path))
    bars = (
        Bar("what we pay", at.problem.price(event.fresh)),
        Bar("the optimum's paths", rival, "between"),
        Bar("opt", at.stick.value, "bound"),
    )
    ensure(len(theirs) == k and at_most(bars[0].value, rival), "the cheapest paths are no dearer than the optimum's")
    plain = Marks(chosen=ends, optimum=tuple(sorted(at.optimum)), prices=False)
    marks, text = (
        replace(plain, paths=theirs),
        f"The optimum is {at.k}-connected, so it has them between any two nodes.",
    )
    question = Question(
        f"Must the optimum have {at.paths(k)} from {at.name(s)} to {at.name(t)}?",
        "This is a cheapest network. It knows nothing of our wishes.",
        "yes-no",
        plain,
        yes_if(True, text, marks),
    )
    yield at.slide_on(())(
        marks,
        "The optimum has such paths too",
        f"This is a cheapest network, which the algorithm never sees. {text} They are only a part of it, so they "
        "cost at most opt.",
        "A rival set of paths",
        f"{number(rival)} ≤ opt = {number(at.stick.value)}",
        question,
        bars=bars[1:],
    )
    yield at.slide(
        Marks(chosen=ends, paths=in_order(event, at), fresh=event.fresh),
        "Ours are the cheapest, so no dearer",
        "We could have bought the optimum's paths. We buy the cheapest paths there are, and pay only for edges that "
        "we do not own yet. So one wish never costs more than opt.",
        "Each wish costs at most opt",
        " ≤ ".join(number(bar.value) for bar in bars),
        bars=bars,
    )
