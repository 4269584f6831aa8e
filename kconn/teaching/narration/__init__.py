"""What to say about each step: plain words first, then the lemma with this run's numbers in it."""

from kconn.algorithms.solver import Solution
from kconn.model.steps import Step
from kconn.teaching.narration import cores, forest, framing, metric, multiroot, rooted, special
from kconn.teaching.narration.moment import Moment, Narration
from kconn.teaching.yardstick import Yardstick

# A step of kind "edge-kept" is told by the function tell_edge_kept, in whichever of these modules has it.
_TELLERS = (cores, forest, framing, metric, multiroot, rooted, special)


def narrate(solution: Solution, step: Step, stick: Yardstick) -> Narration:
    name = "tell_" + step.kind.replace("-", "_")
    (teller,) = (getattr(module, name) for module in _TELLERS if hasattr(module, name))
    return teller(Moment(solution, step, stick))
