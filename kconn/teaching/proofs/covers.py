"""Covering the cores is enough: wishes among a cover mend every weak spot (Corollary 2.2, §4.2)."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.phases.cores import Guards
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.model.words import verb
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide, Track


def why_cores_are_enough(at: Moment, guards: Guards, need: int, earlier: tuple[Edge, ...] = ()) -> Track:
    """The network, with the ``earlier`` wishes, must be less than ``need``-connected."""
    return Track("Why covering the cores is enough", lambda: _slides(at, guards, need, earlier))


def _slides(at: Moment, guards: Guards, need: int, earlier: tuple[Edge, ...]) -> Iterator[Slide]:
    network = at.judge.network.changed(add=earlier)
    l, far_cover = connectivity(network), guards.cover_plus if at.directed else guards.cover
    near, far = cores(network, l).sets, cores(network.reversed(), l).sets
    opposite = [network.reversed().split(core).rest for core in far]
    split = network.split(min([*opposite, *near], key=lambda nodes: (nodes in near, len(nodes), sorted(nodes))))
    inner, outer = next(c for c in near if c <= split.inside), next(c for c in far if c <= split.rest)
    ensure(l < need and inner & guards.cover and outer & far_cover, "a cover has a node on each side of a weak spot")
    s, t = min(inner & guards.cover), min(outer & far_cover)
    first, second = ("R⁻", "R⁺") if at.directed else ("the cover", "the cover")
    view = Marks(split=split, cut=True, wished=earlier, prices=False)
    yield at.slide(
        view,
        "Take any weak spot",
        f"This set X has only {count(l, at.judge.neighbour)}, so it is cut off from X* when "
        f"{verb(l, 'that fails', 'those fail') if l else 'nothing fails'}. There can be a great many such sets, but "
        "the cover was chosen for the cores alone. Why is that enough?",
        f"X is {l}-tight",
        f"|Γ(X)| = {l} < {need}",
    )
    left = replace(view, sets=(inner,), set_names=("core",), cover=guards.cover & split.inside)
    shrunk = "Here X is a core already." if inner == split.inside else f"Here that ends at {at.braces(inner)}."
    yield at.slide(
        left,
        "X has a core inside",
        f"While a smaller {l}-tight set lies inside, move to it. That must end, and it ends at a core. {shrunk} "
        f"Every core holds a node of {first}, so X does too: {at.name(s)}.",
        "Shrink X to a core",
        f"{at.math.name(s)} ∈ {at.math.braces(inner)} ⊆ X",
    )
    both = replace(
        view,
        sets=(inner, outer),
        set_names=("core", "core"),
        cover=guards.cover & split.inside if at.directed else guards.cover,
        cover_plus=guards.cover_plus & split.rest,
    )
    text = (
        "Only the middle column has arcs into X*, so X* is a weak spot against the arrows."
        if at.directed
        else "All neighbours of X* are in the middle column too, so X* is a weak spot as well."
    )
    question = Question(
        f"Must X* hold a node of {second} too?",
        "Look at the picture from the right.",
        "yes-no",
        left,
        yes_if(True, text, both),
    )
    shrunk = (
        f"It is a core already, {at.braces(outer)}"
        if outer == split.rest
        else f"It shrinks to a core in the same way, here {at.braces(outer)}"
    )
    yield at.slide(
        both,
        "So has the far side",
        f"{text} {shrunk}, and so holds a node of {second}: {at.name(t)}.",
        "Shrink X* to a core",
        f"{at.math.name(t)} ∈ {at.math.braces(outer)} ⊆ X*",
        question,
    )
    edge = at.problem.edge(s, t)
    yield at.slide(
        replace(both, sets=(), set_names=(), tested=(edge,), failed=split.boundary),
        f"The wish {at.edge(edge)} jumps over the middle",
        f"We wish for every {'arc from R⁻ to R⁺' if at.directed else 'edge between cover nodes'}, so for this one "
        "too. It leads from X to X* even when the middle column fails. Every cut by fewer than "
        f"{count(need, 'failure')} has a core on each side, and the cover meets them all. So no cut is left.",
        "§4.2" if at.directed else "Corollary 2.2",
        f"network + wishes is {need}-connected",
    )
