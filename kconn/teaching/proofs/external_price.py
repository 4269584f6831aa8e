"""The price of an external root: the optimum, with the root's free edges, is one allowed answer."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.phases.rooted import ExternalAdded, ExternalArcs
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.price import doubled
from kconn.teaching.proofs.tools import ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide


def external_marks(at: Moment, attached: NodeSet, inward: bool) -> Marks:
    """The external root with its free edges, and the cover that it gives."""
    free = tuple(sorted((v, at.n) if inward else (at.n, v) for v in attached))
    if at.algorithm == "directed":  # there it hangs on the roots of the first phase
        return Marks(roots=attached, external=free)
    plus = at.directed and not inward
    return Marks(cover_plus=attached, external=free) if plus else Marks(cover=attached, external=free)


def plain_external_marks(at: Moment, attached: NodeSet, inward: bool) -> Marks:
    """For a proof: without prices, and not yet calling those nodes a cover."""
    return replace(
        external_marks(at, attached, inward),
        prices=False,
        meanings=(("cover", "R⁻" if at.algorithm == "directed-metric" else "R"),),
    )


@track("Why the imaginary root is cheap")
def why_external_price(added: ExternalAdded, at: Moment) -> Iterator[Slide]:
    inward = added.inward
    if at.optimum is None:
        _, at = example(at, UNKNOWN_OPTIMUM, at.solution.algorithm.sample, ExternalArcs)
    assert at.optimum is not None
    event = next(event for event in at.events(ExternalArcs) if event.inward == inward)
    optimum, opt, slide, k = tuple(sorted(at.optimum)), at.stick.value, at.slide_on(()), at.k
    times, bound = (1, "opt") if at.directed else (2, "2 · opt")
    marks = plain_external_marks(at, event.attached, inward)
    rival = replace(marks, optimum=optimum)
    way = "from every node to the imaginary root" if inward else "from the imaginary root to every node"
    yield slide(
        rival,
        "Hang the imaginary root on the optimum",
        f"This is a cheapest {k}-connected network. The algorithm never sees it. Give it the same imaginary root as "
        f"ours, with the same {count(k, f'free {at.link}')}. That adds nothing to its cost.",
        "A rival answer",
        f"opt = {number(opt)}",
    )

    network = Network.of(at.n + 1, [*optimum, *marks.external], at.directed)
    usual = max(range(at.n), key=lambda v: (v not in event.attached, at.problem.cost[min(event.attached), v]))
    pick = at.pick("served node", "Choose any node:", range(at.n), [usual])
    paths = short_paths(network, *((pick.chosen[0], at.n) if inward else (at.n, pick.chosen[0])), k)
    ensure(len(paths) == k, "a k-connected network serves an external root on any k of its nodes")
    reason = (
        f"Any {count(k - 1, 'failure')} would spare one of the {k} free {at.link}s, and leave the optimum connected. "
        "So, by Menger's theorem,"
        if k > 1
        else "The optimum is connected, so"
    )
    yield slide(
        replace(rival, paths=paths, chosen=frozenset(pick.chosen)),
        "It has the paths that the root needs",
        f"{reason} it has {at.paths()} {way}. The picture shows that for {at.nodes(pick.chosen)}.",
        "Menger's theorem",
        f"disjoint paths: {k}",
        pick=pick,
    )

    question = how_many(
        "How many times opt can the cheapest arcs cost?",
        f"The optimum{', with every edge as two one-way arcs,' * (not at.directed)} is one allowed answer.",
        times,
        f"At most {bound}: this answer costs no more than that, and we take the cheapest.",
        rival,
    )
    if not at.directed:
        yield slide(
            replace(
                marks, arcs=doubled(optimum, at.n), meanings=(*marks.meanings, ("arc", "arc of the doubled optimum"))
            ),
            "Turn each edge into two arcs",
            "The linear program buys one-way arcs, each at the full cost of its edge. So replace every edge of the "
            "optimum by two arcs. All the paths are still there, and the cost doubles.",
            "Doubling",
            f"2 · opt = {number(2 * opt)}",
            question,
        )

    paid = at.problem.price({at.problem.edge(*arc) for arc in event.arcs})
    ensure_rising("an external root costs no more than the optimum does as arcs", paid, event.z, times * opt)
    bars = [Bar("our edges", paid)] * (not at.directed) + [Bar("our arcs", event.z), Bar(bound, times * opt, "bound")]
    yield slide(
        replace(marks, arcs=event.arcs),
        f"So ours costs at most {bound}",
        "That was one allowed answer, and the linear program finds the cheapest of all, drawn here."
        + " Buying the edges under its arcs costs no more than the arcs do." * (not at.directed),
        "Exact beats any rival",
        " ≤ ".join(number(bar.value) for bar in bars),
        question if at.directed else None,
        bars=tuple(bars),
    )
