"""How the root is chosen."""

from collections import Counter
from collections.abc import Iterator

from kconn.algorithms.phases.rooted import RootsTried
from kconn.drawing.marks import Marks
from kconn.model.text import number
from kconn.teaching.moment import Moment
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.outconnected import Job, how_arcs_are_found


def how_the_root_is_chosen(event: RootsTried, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        best, k, name = event.best, at.k, at.name(event.best.root)
        roots, job = frozenset({best.root}), Job(best.root, at.k, best.cost, best.arcs, exact_degree=True)
        yield at.slide_on(())(
            Marks(roots=roots, arcs=tuple(sorted(best.arcs))),
            "Each root has a price",
            "Take each edge as two one-way arcs, each at the edge's full price. "
            * (not at.directed)
            + f"A root's price is that of the cheapest arcs that give it {at.paths()} to every node, with "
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
