"""Our own last phase."""

from kconn.algorithms.polish import Exchanged, SpareDropped
from kconn.drawing.marks import Marks
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.slide import Slide


@shows(SpareDropped, "ours: drop and exchange edges")
def _drop(event: SpareDropped, at: Moment) -> Slide:
    marks = Marks(rejected=event.gone)
    gone, lemma = marks.rejected, "Our addition, not in the paper"
    if not gone:
        text = (
            f"An {at.link} is critical if the network fails its requirement without it. Here each one that we bought "
            "is."
        )
        return at.slide(marks, f"Polish: every {at.link} is needed", text, lemma, "the cost can only fall")
    return at.slide(
        marks,
        f"Polish: drop {count(len(gone), at.link)}",
        f"An {at.link} bought early may no longer be needed. Trying the dearest first, "
        f"{at.edges(gone)} can go and the requirement still holds.",
        lemma,
        f"saves {at.price(gone)}, leaving {number(at.step.cost)}",
    )


@shows(Exchanged)
def _swap(event: Exchanged, at: Moment) -> Slide:
    marks = Marks(rejected=event.gone, fresh=event.fresh)
    gone, new = marks.rejected, marks.fresh
    saving = number(at.problem.price(gone) - at.problem.price(new))
    instead = f" and buy {at.edges(new)} instead" if new else ""
    return at.slide(
        marks,
        f"Polish: {'an exchange' if new else 'dropping more'} saves {saving}",
        f"Give up {at.edges(gone)}{instead}. The requirement still holds.",
        "Our addition, not in the paper",
        f"{at.price(gone)} − {at.price(new)} = {saving} saved, leaving {number(at.step.cost)}",
    )
