"""Lemma 3.3 and Corollary 3.4: one wish per small core raises the connectivity."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from kconn.algorithms.levels import OnePerCore, Reducing, SmallCores, small_cores
from kconn.algorithms.phases.forest import ForestLeft
from kconn.connectivity.cuts import cut_below
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import E, Moment
from kconn.teaching.proofs.forest import why_a_forest
from kconn.teaching.proofs.small_sets import why_small_sets_uncross
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.questions import choice
from kconn.teaching.slide import Slide

_PICKED = (("cover", "picked"),)


def of_this_level(at: Moment, kind: type[E]) -> list[tuple[E, Moment]]:
    """The events of this type, past or to come, in the level that is being raised."""
    later = list(enumerate(at.solution.steps))[at.earlier(SmallCores)[1].index + 1 :]
    level = takewhile(lambda placed: not isinstance(placed[1].event, SmallCores), later)
    return [(event, at.to(index)) for index, step in level if type(event := step.event) is kind]


@track("Why a reducing edge exists")
def why_reducing(at: Moment) -> Iterator[Slide]:
    """For the next reducing edge of this level."""
    found = of_this_level(at, Reducing)
    event, at = next((pair for pair in found if pair[1].index >= at.index), None) or (
        found[0] if found else example(at, "No core is missed at this level", "reducing-edge", Reducing)
    )
    network, l, lemma = at.judge.network.changed(add=event.wishes), event.l, "Lemma 3.3"
    split, small = network.split(event.large), small_cores(network, l)
    ensure(len(split.rest) < len(split.inside) and event.inner <= split.rest, "a missed core is large")
    view = Marks(split=split, split_names=("T", "S"), cut=True, wished=event.wishes, prices=False)
    yield at.slide(
        replace(view, cover=frozenset(map(min, small)), meanings=_PICKED),
        "The missed core T is large",
        "Every small core has a picked node, and T has none. So T is not small, and its far side T* is. "
        f"T* has the same {count(l, 'neighbour')} as T, so it is a small tight set.",
        lemma,
        f"|T| = {len(split.inside)} > |T*| = {len(split.rest)}",
    )
    view = replace(view, chosen=event.inner, meanings=(("chosen", "S"),))
    yield at.slide(
        view,
        "T* holds a small core S",
        f"Shrink T* to a core S = {at.braces(event.inner)}; it may be all of T*. We want one edge that mends S, "
        "and with it every small tight set Z that holds S.",
        lemma,
        f"S = {at.math.braces(event.inner)} ⊆ T*",
    )
    gate = min(sorted(split.boundary), key=lambda node: len(network.neighbours(node) & split.inside))
    supposed = replace(view, sets=(event.inner | {gate},), set_names=("Z?",))
    yield at.slide(
        supposed,
        "Suppose that Z reached out of T*",
        f"Say to {at.name(gate)}. Z and T* would be small tight sets that meet, in S. So their union would be tight as "
        "well, and so would whatever lies beyond that union.",
        "Lemma 3.1",
        f"Z ∪ T* and (Z ∪ T*)* are {l}-tight",
        why=why_small_sets_uncross(at),
    )
    beyond = network.split(split.rest | {gate}).rest
    ensure(beyond < split.inside, "less than T lies beyond any set that is larger than T*")
    shown = replace(supposed, chosen=beyond, meanings=(("chosen", "beyond Z ∪ T*"),))
    yield at.slide(
        shown,
        "Then T would be no core",
        f"Any node outside T* is in T or next to it. So only a part of T would lie beyond the union: here "
        f"{at.nodes(beyond)}. But a core has no smaller tight set inside. So Z stays within T*.",
        lemma,
        "S ⊆ Z ⊆ T*",
        choice(
            "Where can a small tight set Z around S lie?",
            "What lies beyond Z ∪ T* is tight and inside T, and T is a core.",
            ("It can reach into T", "It can reach into Γ(T)", "Only inside T*"),
            2,
            "Only inside T*. A node of Z anywhere else would leave less than T beyond the union.",
            view,
            shown,
        ),
    )
    pick = at.pick("far end", "Choose any node of T:", event.large, event.large.intersection(event.edge))
    edge = at.problem.edge(*event.inner.intersection(event.edge), *pick.chosen)
    yield at.slide(
        replace(view, tested=(edge,)),
        f"{at.edge(edge)} mends every such Z",
        f"No edge led from T* to T, so {at.nodes(pick.chosen)} is a new neighbour of every Z. "
        "Any edge from S to T would do. The run takes the cheapest.",
        lemma,
        f"|Γ(Z)| = {l} + 1",
        pick=pick,
    )
    left = small_cores(network.changed(add=[edge]), l)
    ensure(len(left) < len(small), "any edge from S to T reduces the number of small cores")
    yield at.slide(
        Marks(sets=left, wished=event.wishes, tested=(edge,), prices=False),
        "Fewer small cores are left",
        "A new edge makes no new tight set. So any small core that is left holds an old one, a different one each, "
        "and none holds S. Their number has dropped: the edge is reducing.",
        lemma,
        f"small cores: {len(small)} → {len(left)}",
    )


@track("Why one wish per core is enough")
def why_wish_per_core(at: Moment) -> Iterator[Slide]:
    start, at = at.earlier(SmallCores)
    l, most, lemma = start.l, len(start.small), "Corollary 3.4"
    reducing = tuple(event.edge for event, _ in of_this_level(at, Reducing))
    forests = of_this_level(at, ForestLeft)
    forest = forests[0][0].edges if forests else ()
    picked = [event for event, _ in of_this_level(at, OnePerCore)]
    wishes = reducing + forest
    ensure(len(wishes) <= most and not cut_below(at.judge.network.changed(add=wishes), l + 1), "Corollary 3.4")
    yield at.slide(
        Marks(sets=start.small, cover=picked[0].cover, prices=False, meanings=_PICKED),
        f"Allow {count(most, 'edge')}: one per small core",
        "Pick one node in each small core. Either the picked nodes meet every core, large ones too, or they miss one. "
        "In both cases we can go on within the allowance.",
        lemma,
        f"small cores: {most}",
    )
    missed = picked[0].missed
    yield at.slide(
        Marks(
            sets=(missed,) if missed else (),
            set_names=("T",) * bool(missed),
            cover=picked[0].cover,
            wished=reducing,
            meanings=_PICKED,
            prices=False,
        ),
        "A missed core: spend one edge, lose a small core",
        "If some core T is missed, one edge lowers the number of small cores. So the allowance still covers those "
        "that are left, and we pick again. "
        + (f"Here that takes {at.edges(reducing)}." if reducing else "Here no core is missed."),
        "Lemma 3.3",
        f"reducing edges: {len(reducing)}",
        why=why_reducing(at),
    )
    cover = picked[-1].cover if forests else frozenset()
    yield at.slide(
        Marks(cover=cover, wished=wishes, prices=False),
        "No missed core: a forest finishes the job",
        "Then the picked nodes are a cover, and a forest on them mends every tight set. A forest has fewer edges than "
        "nodes. " + (f"Here it is {at.edges(forest)}." if forests else "Here no small core is left for it."),
        "Corollary 2.2",
        f"forest edges: {len(forest)}" + f" < {len(cover)}" * bool(forests),
        why=why_a_forest(forests[0][1]) if forests else None,
    )
    shown = Marks(sets=start.small, wished=wishes, prices=False)
    yield at.slide(
        shown,
        f"{count(len(wishes), 'edge')} for {count(most, 'small core')}",
        f"Each edge was paid for by a small core of its own. With {at.edges(wishes)}, the network would be "
        f"{l + 1}-connected.",
        lemma,
        f"reducing + forest = {len(reducing)} + {len(forest)} ≤ {most}",
        how_many(
            "How many wishes does the proof allow here?",
            "A reducing edge removes a small core, and a forest has fewer edges than there are small cores left.",
            most,
            f"{most}: one for each small core.",
            replace(shown, wished=()),
            shown,
        ),
    )
