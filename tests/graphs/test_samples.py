import pytest

import kconn
from kconn.algorithms.catalogue import ALGORITHMS
from kconn.graphs.samples import load_sample, samples
from kconn.model.geometry import distance
from kconn.teaching.instructive import idle_phases
from tests import oracles
from tests.samples import SOLVABLE, sample_walkthrough

DISTINCTIVE = {
    "k-approx": {"edge-kept", "edge-dropped", "paths"},
    "levels": {"reducing", "forest"},
    "small-k": {"pairs-suffice"},
    "fast-4": {"degree-not-enough", "four"},
    "metric": {"edge-dropped", "forest-bought"},
    "khuller-raghavachari": {"clique-waste"},
    "directed": {"core", "external-removed"},
    "directed-metric": {"edge-dropped", "edge-kept"},
    "multiroot": {"split-off", "pairs-bought"},
    "outconnected": {"root-paths"},
    "union": {"add-root"},
    "multiroot-union": {"add-root"},
    "exact": {"round"},
}


def steps(key, kind):
    return [step for step in sample_walkthrough(key).solution.steps if step.kind == kind]


@pytest.mark.parametrize("name", ALGORITHMS)
def test_each_algorithm_has_a_sample_with_work_in_every_phase(name):
    solution = sample_walkthrough(ALGORITHMS[name].sample).solution
    assert solution.algorithm.name == name
    assert idle_phases(solution) == []
    assert DISTINCTIVE[name] <= {step.kind for step in solution.steps}


@pytest.mark.parametrize("key", SOLVABLE)
def test_each_sample_has_the_step_that_it_is_there_for(key):
    assert steps(key, samples()[key].shows)


@pytest.mark.parametrize(
    ("key", "root", "cost", "cores", "optimum"),
    [
        ("missing-link", "G", 1589, ["CF DI"], 1523),
        ("detour", "A", 1772, ["DI CEGHK"], 1645),
        ("two-levels", "E", 3570, ["BCK DFGHJ", "BC BK CK DH DFGJ FGHJ"], 3184),
    ],
)
def test_the_teaching_cases(key, root, cost, cores, optimum):
    walk = sample_walkthrough(key)
    names, (step,) = walk.layout.names, steps(key, "underlying")
    assert (names[step.event.best.root], step.cost, walk.stick.value) == (root, cost, optimum)
    found = [
        ["".join(names[v] for v in sorted(core)) for core in step.event.listing.sets] for step in steps(key, "cores")
    ]
    assert [" ".join(level) for level in found] == cores


def test_the_missing_link_is_missing_and_two_levels_takes_two_pairs():
    assert not sample_walkthrough("missing-link").solution.problem.whole.has(
        *steps("missing-link", "wish")[0].event.edge
    )
    assert len(steps("two-levels", "pairs")[0].event.pairs) == 2


@pytest.mark.parametrize(
    ("key", "size"), [("three-islands", 2), ("four-islands", 3), ("three-wishes", 3), ("ireland", 1)]
)
def test_forests_of_several_edges_and_a_backbone_with_work_in_every_phase(key, size):
    assert len(steps(key, "forest")[0].event.edges) == size and not idle_phases(sample_walkthrough(key).solution)


def test_half_an_edge_is_bought():
    assert any(0 < share < 1 for step in steps("half-edges", "round") for _, share in step.event.found.support)


def test_the_bowtie_survives_edge_failures_only():
    graph = load_sample("bowtie")
    assert (oracles.nx.edge_connectivity(graph), oracles.connectivity(graph)) == (2, 1)


def test_the_worst_ratio_is_far_above_the_usual():
    walk = sample_walkthrough("worst-ratio")
    assert walk.stick.optimal and walk.solution.cost / walk.stick.value > 1.93


def test_crossing_cores():
    expected = [{"p1", "p2"}, {"q1", "q2"}, {"b1", "b2", "b3", "z"}, {"a1", "a2", "a3", "z"}]
    assert kconn.cores(load_sample("crossing-cores"), 6) == expected


def test_a_backbone_keeps_its_links_and_true_places():
    graph = load_sample("polska")
    assert (len(graph), sum(bool(built) for *_, built in graph.edges(data="built"))) == (12, 18)
    assert graph.nodes["Gdansk"]["pos"] == (18.6, 54.2)
    ends = (graph.nodes[city]["pos"] for city in ("Gdansk", "Krakow"))
    assert graph["Gdansk"]["Krakow"]["weight"] == round(distance(*ends, True))
    assert "SNDlib" in graph.graph["credit"]
