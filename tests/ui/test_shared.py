import threading

import pytest

from kconn.ui.shared import remembered


def test_a_full_shelf_forgets_the_least_recently_used():
    for item in range(1000):
        remembered(("many", item), lambda: "old")
        remembered(("many", 0), lambda: "new")
    assert [remembered(("many", item), lambda: "new") for item in (0, 1, 999)] == ["old", "new", "old"]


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
