import gc
import threading
import time
import tracemalloc

import numpy as np
import pytest

from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.progress import report
from kconn.ui import jobs, shared
from kconn.ui.shared import remembered
from kconn.ui.sizes import bytes_of


@pytest.fixture
def small_cache(monkeypatch):
    monkeypatch.setattr(shared, "_entries", type(shared._entries)())
    monkeypatch.setattr(shared, "CAPACITY", 1_000_000)
    monkeypatch.setattr(shared, "_REWEIGH_SECONDS", 0)


def is_kept(*key):
    return remembered(key, lambda: None) is not None


def test_a_full_cache_forgets_the_least_recently_used(small_cache):
    for item in range(10):
        remembered(("many", item), lambda: np.zeros(300_000, np.uint8))
        assert is_kept("many", 0)
    assert [item for item in range(10) if is_kept("many", item)] == [0, 8, 9]


def test_a_value_that_grows_is_weighed_again(small_cache):
    remembered(("grows",), list).append(bytes(2_000_000))
    remembered(("next",), list)
    assert not is_kept("grows") and is_kept("next")


@pytest.mark.parametrize("make", [lambda graph: graph.copy(), lambda graph: problem_of(graph).edges, problem_of])
def test_sizes_agree_with_the_allocator(make):
    graph = generate("plane", 120)
    make(graph)
    tracemalloc.start()
    value = make(graph)
    gc.collect()
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert 0.7 * held < bytes_of(value) < 2.2 * held  # sampling counts an undirected edge from both ends


def test_a_file_is_made_once_and_only_while_it_is_wanted():
    started, release = [], threading.Event()

    def make():
        started.append(threading.current_thread())
        while not release.wait(0.001):
            report(0.5, "Painting")
        return b"file"

    wants = {"first": True, "second": True}
    job = jobs.wanted(("file", "slow"), make, lambda: wants["first"])
    assert jobs.wanted(("file", "slow"), make, lambda: wants["second"]) is job
    wants["first"] = False
    for _ in range(2):  # two more reports, with only the second visitor waiting
        job.doing = ""
        while not job.doing:
            assert jobs._running
            time.sleep(0.001)
    wants["second"] = False
    started[0].join(30)
    assert not started[0].is_alive() and not job.outcome.done()
    release.set()
    assert [jobs.wanted(("file", "slow"), make, lambda: True).outcome.result(30) for _ in range(3)] == [b"file"] * 3
    assert len(started) == 2


def test_one_problem_is_solved_once_for_everyone():
    calls, release, results = [], threading.Event(), []

    def slow():
        calls.append(1)
        release.wait()
        return "solved"

    threads = [threading.Thread(target=lambda: results.append(remembered(("once", 1), slow))) for _ in range(5)]
    for thread in threads:
        thread.start()
    release.set()
    for thread in threads:
        thread.join()
    assert (calls, results) == ([1], ["solved"] * 5)


def test_cancelled_work_can_be_taken_up_again():
    def cancelled():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        remembered(("again", 1), cancelled)
    assert remembered(("again", 1), lambda: 5) == 5
