"""Disjoint paths, found one at a time. A later path may undo part of an earlier one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import networkx as nx

from kconn.connectivity.paths import cheapest_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, Matrix, Path
from kconn.model.problem import Problem
from kconn.model.progress import report

_SHOWN = 6


@dataclass(frozen=True)
class Gain:
    """One more path: all the paths after it, the hops that it added, and those that it took back."""

    paths: tuple[Path, ...]
    added: tuple[Edge, ...]
    undone: tuple[Edge, ...]


def gains(cost: Matrix, s: int, t: int, most: int) -> list[Gain]:
    """Successive shortest paths. A path that stays as it was keeps its number."""
    found = [Gain((), (), ())]
    while len(found) <= most and len(paths := cheapest_paths(cost, s, t, len(found))) == len(found):
        report(len(found) / most, "Adding paths")
        before = found[-1].paths
        places = {path[1]: place for place, path in enumerate(before)}
        paths.sort(key=lambda path: places.get(path[1], len(before)))
        old, new = ({hop for path in some for hop in pairwise(path)} for some in (before, paths))
        found.append(Gain(tuple(paths), tuple(sorted(new - old)), tuple(sorted(old - new))))
    return found[1:]


def rerouting(problem: Problem, view: Marks, before: Gain, gain: Gain) -> Marks:
    """The route of a gain that undoes something, as arrows over the paths so far."""
    undone = tuple(problem.edge(*hop) for hop in gain.undone)
    kept = tuple({problem.edge(*hop) for path in before.paths for hop in pairwise(path)} - set(undone))
    meanings = (("stressed", "the paths so far"), ("flow", "the new route"), ("rejected", "walked backwards"))
    route = tuple((hop, 1.0) for hop in gain.added)
    steps = pairwise(route_of(gain, gain.paths[0][0]))
    notes = tuple((hop if hop in gain.added else hop[::-1], f"step {place}") for place, hop in enumerate(steps, 1))
    view = replace(view, edge_notes=notes * (len(notes) <= 12))
    return replace(view, stressed=tuple(sorted(kept)), flow=route, rejected=undone, prices=False, meanings=meanings)


def route_of(gain: Gain, s: int) -> list[int]:
    """The nodes of the new route in order: along the hops added, and against those undone."""
    graph = nx.MultiDiGraph([*gain.added, *(hop[::-1] for hop in gain.undone)])
    return [s, *(v for _, v in nx.eulerian_path(graph, s))] if nx.has_eulerian_path(graph, s) else []


def worth_showing(found: Sequence[Gain]) -> list[int]:
    """Of many paths: the first few, the first that undoes something, and the last."""
    undoing = [place for place, gain in enumerate(found) if gain.undone][:1]
    return sorted({*range(min(len(found), _SHOWN - 1)), *undoing, *[len(found) - 1] * bool(found)})
