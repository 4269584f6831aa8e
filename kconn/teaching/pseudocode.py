"""Each algorithm in a few lines, and which line a step belongs to."""

from dataclasses import dataclass

from kconn.algorithms.solver import Solution
from kconn.model.steps import Step


@dataclass(frozen=True)
class Line:
    text: str
    cues: str
    """The kinds of step that act on this line. "kind@Phase" limits one to a phase."""


_CORES = "cores, core, core-fails, idle@Cores"
_ROOTED = "arcs, underlying, root-paths"
_EXTERNAL = "external, external-arcs, external-removed"
_TESTS = "clique, edge-kept, edge-dropped, forest"

_OCSA = Line("buy k paths from the best root r to everyone", f"roots, {_ROOTED}")
_FIND = Line("find the cores", _CORES)
_EOCSA = Line("buy k paths to everyone from a root behind R", _EXTERNAL)
_REPLACE = Line("for each wish s–t: buy k cheapest s–t paths", "wish, paths, bought, idle@Path replacement")
_POLISH = Line("ours: drop and exchange edges", "polish-drop, polish-swap")
_RETURN = Line("return the network", "result")

_LISTINGS = {
    "outconnected": [
        Line("find the cheapest k-outconnected arcs", "arcs"),
        Line("buy the edges under them", "underlying, root-paths"),
    ],
    "k-approx": [
        _OCSA,
        _FIND,
        Line("cover R ← the neighbours of r, less one", "neighbours, cover, idle@Cover"),
        Line("wish for every edge inside R", "clique"),
        Line("drop the wishes that are not critical", "edge-kept, edge-dropped, forest, idle@Forest"),
        _REPLACE,
    ],
    "levels": [
        _OCSA,
        Line("each level ℓ < k: find the small cores", "small-cores, core, idle@Small cores"),
        Line("  until one node of each covers all cores:", "one-per-core, idle@Reducing edges"),
        Line("    wish for a reducing edge", "reducing"),
        Line("  wish for a forest on those nodes", f"{_TESTS}, no-forest, idle@Forest"),
        Line("  for each wish: buy ℓ + 1 cheapest paths", _REPLACE.cues),
    ],
    "small-k": [
        _OCSA,
        _FIND,
        Line("wish for ≤ 2 edges among r's neighbours", "pairs, pairs-suffice, idle@Pairs"),
        _REPLACE,
    ],
    "fast-4": [
        Line("buy the cheapest minimum degree 4", "min-degree, degree-not-enough"),
        Line("R ← four nodes, pairwise 4-connected", "four, four-paths"),
        Line("buy 4 paths to everyone from a root behind R", _EXTERNAL),
    ],
    "metric": [
        Line("R ← cheapest star, less its farthest leaf", "star, star-cover"),
        _EOCSA,
        Line("find the cores: R covers them", f"{_CORES}, external-cover"),
        Line("find the critical edges inside R", f"{_TESTS}, idle@Forest"),
        Line("buy them", "forest-bought"),
    ],
    "khuller-raghavachari": [
        Line("R ← cheapest star on k nodes", "star, star-cover"),
        _EOCSA,
        Line("find the cores: R covers them", f"{_CORES}, external-cover"),
        Line("buy every edge inside R", "clique-bought, clique-waste"),
    ],
    "directed": [
        Line("R ← any k nodes", "pick-roots"),
        Line("for r in R: buy k paths from r to everyone", "add-root"),
        Line("find the cores of both families", _CORES),
        Line("buy k paths from everyone to a root behind R", _EXTERNAL),
    ],
    "directed-metric": [
        Line("R⁻, R⁺ ← cheapest stars in and out", "stars, stars-cover"),
        Line("buy paths from a root at R⁺, to one at R⁻", _EXTERNAL),
        Line("find the cores of both families", _CORES),
        Line("(R⁻, R⁺) covers them", "external-cover, idle@Cover"),
        Line("find the critical arcs from R⁻ to R⁺", f"{_TESTS}, idle@Critical arcs"),
        Line("buy them", "forest-bought"),
    ],
    "multiroot": [
        Line("buy k paths from the neediest r to everyone", _ROOTED),
        Line("drop root edges that are not critical", "root-edge-dropped, root-edges"),
        Line("while degree(r) ≥ k + 2: split off", "split-off, splitting-done"),
        _FIND,
        Line("if k = 5, 7 and degree k + 1: move an edge", "shift"),
        Line("buy the last pairs among r's neighbours", "pairs, pairs-suffice, pairs-bought, idle@Last edges"),
    ],
    "union": [
        Line("R ← any k nodes", "pick-roots"),
        Line("for r in R: add k paths between r and all", "add-root"),
    ],
    "multiroot-union": [
        Line("R ← the nodes with a requirement", "pick-roots"),
        Line("for r in R: add the paths that r needs", "add-root"),
    ],
    "exact": [
        Line("solve with fractions; add broken cut rules", "round@Relaxation"),
        Line("solve with whole edges; add broken rules", "round@Whole edges"),
        Line("stop when the bounds meet or time is up", "exact-done"),
    ],
}


def listing(solution: Solution) -> list[Line]:
    return [*_LISTINGS[solution.algorithm.name], *[_POLISH] * solution.options.polish, _RETURN]


def current_line(lines: list[Line], step: Step) -> int | None:
    """None before the algorithm has started."""
    cues = {step.kind, f"{step.kind}@{step.phase}"}
    return next((place for place, line in enumerate(lines) if cues.intersection(line.cues.split(", "))), None)
