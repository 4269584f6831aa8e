"""The ⌈(k + 1)/2⌉-approximation for k ≤ 7 (§5): after OCSA, at most two pairs of nodes need joining."""

from kconn.algorithms.phases.cores import CORES, FIND, Guards, show_cores
from kconn.algorithms.phases.pairs import CoreMended, PairsFound, few_pairs
from kconn.algorithms.phases.replacement import REPLACE, REPLACEMENT, replace_by_paths
from kconn.algorithms.phases.rooted import OCSA, OUTCONNECTED, ocsa
from kconn.algorithms.run import Idle, Part, Run
from kconn.model.problem import Problem
from kconn.model.steps import Share

PAIRS = "Pairs"
OUTLINE = (OCSA, FIND, Part(PAIRS, PairsFound, CoreMended, Idle), REPLACE)


def most_pairs(k: int) -> int:
    """None for k ≤ 3 (Lemma 2.3), one for k = 4 and 5 (Lemma 5.1), two for k = 6 and 7 (Lemma 5.3)."""
    return max(k // 2 - 1, 0)


def budget(problem: Problem) -> list[Share]:
    return [Share(OUTCONNECTED, min(2, problem.k)), Share(REPLACEMENT, most_pairs(problem.k))]


def build(run: Run) -> None:
    k = run.problem.k
    root, around = ocsa(run)

    run.begin(CORES)
    cores = show_cores(run, Guards(frozenset({root})))
    if not cores:
        run.idle(CORES, PAIRS, REPLACEMENT)
        return

    run.begin(PAIRS)
    pairs = few_pairs(run, root, around, most_pairs(k), cores)

    run.begin(REPLACEMENT, share=1)
    replace_by_paths(run, pairs, k)
