"""Nothing is lost by a reload, a sleep or a restart."""

import random
import re
import sys
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.serving import serving
from tests.browser.visit import QUICK, Visit

FORGETFUL = (sys.executable, "-m", "streamlit", "run", "app.py", "--server.disconnectedSessionTTL=0")
SOCKETS = """const Socket = WebSocket;
window.WebSocket = class extends Socket { constructor(...given) { super(...given); window.socket = this; } };"""
FULL = "IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }"
OFF = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }"

_random = random.Random(1)
TOO_LARGE_FOR_A_LINK = "\n".join(f"n{u} n{v} {_random.random()}" for u in range(40) for v in range(u))


@pytest.fixture(scope="module")
def forgetful(browser, tmp_path_factory):
    """A server that forgets a visitor as soon as their connection drops, and a way to restart it."""
    path = tmp_path_factory.mktemp("forgetful") / "log"
    with path.open("wb") as log, ExitStack() as running:
        url = running.enter_context(serving(log, FORGETFUL)).url

        def restart():
            running.close()
            running.enter_context(serving(log, FORGETFUL, urlsplit(url).port))

        yield url, restart
    assert "Traceback" not in path.read_text()


def paste(user, text):
    if not user.page.get_by_role("textbox").is_visible():
        user.press("Or paste it")
    user.page.get_by_role("textbox").fill(text)
    user.press("Read")


def reload(user):
    user.page.reload()
    expect(user.page.locator("[data-renderer]").first).to_be_visible()
    user.settle()


def reconnect(user, drop):
    """Returns once a new session has asked the browser for what it keeps, and has its answer."""
    frames = []
    user.page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: frames.append(frame)))
    drop()
    for _ in range(300):
        if re.search(rb'"ask": ?\{.*"ask": ?null', b"".join(frames), re.S):
            return user.settle()
        user.page.wait_for_timeout(100)
    pytest.fail("the session was not restored")


def sleep(user):
    reconnect(user, lambda: user.page.evaluate("socket.close()"))


def test_a_large_graph_its_step_and_undo_outlast_a_reload_a_sleep_and_a_restart(forgetful, visit):
    url, restart = forgetful
    user = visit(f"{url}/Graph?sample=bowtie&tab=Upload&{QUICK}")
    user.context.add_init_script(SOCKETS)
    paste(user, "A B 1\nB C 2\nA C 3")
    paste(user, TOO_LARGE_FOR_A_LINK)
    user.press("Open the walkthrough")
    user.choose("k, the number", "k = 2")
    user.page.keyboard.press("PageDown")
    user.at_step(2)
    before = user.place("n7")
    user.drag("n7", 60, 40)
    dragged, address = user.place("n7"), user.page.url
    assert "unshared" in address and dragged != pytest.approx(before, abs=20)

    for interruption in (reload, sleep, lambda user: reconnect(user, restart)):
        interruption(user)
        user.at_step(2)
        expect(user.player).to_have_attribute("data-renderer", "pyvis")
        assert user.page.url == address
        assert user.place("n7") == pytest.approx(dragged, abs=10)
    user.page.get_by_role("link", name="Graph").click()
    user.press("Edit")
    user.sees("40 nodes, 780 edges")
    user.press("Undo")
    user.sees("3 nodes, 3 edges")


def test_practice_answers_outlast_a_sleep_a_reload_and_a_restart_even_without_cookies(forgetful, visit):
    user = visit(f"{forgetful[0]}/Practice?topic=separator&seed=1&{QUICK}")
    user.context.add_init_script(SOCKETS)
    user.context.clear_cookies()  # as behind a proxy that drops them
    user.context.add_init_script("Object.defineProperty(document, 'cookie', {get: () => '', set() {}})")
    reload(user)
    user.press("Next exercise")
    user.press("Show an answer")
    for interruption in (sleep, reload, lambda user: reconnect(user, forgetful[1])):
        interruption(user)
        user.sees("One answer:")
        assert "seed=2" in user.page.url


def test_two_tabs_keep_both_graphs_and_all_can_be_deleted(server, visit):
    one = visit(f"{server}/Graph?tab=Upload&{QUICK}")
    two = Visit(one.context, f"{server}/Graph?tab=Upload&{QUICK}")
    paste(one, "A B 1\nB C 2")
    paste(two, "A B 1")

    one.press("Kept")
    one.sees(re.compile(r"2 nodes, 1 edge.*3 nodes, 2 edges|3 nodes, 2 edges.*2 nodes, 1 edge", re.S))
    two.page.close()
    one.page.goto(f"{server}/Graph?tab=Edit")
    one.sees("3 nodes, 2 edges")
    one.press("Kept")
    one.press("Delete everything")
    one.press("Delete for good")
    one.sees("None yet")
    one.page.goto(f"{server}/Graph?tab=Kept")
    one.sees("None yet")
    expect(one.page.get_by_role("button", name="Undo")).to_be_disabled()


@pytest.mark.parametrize(("script", "notice"), [(FULL, "storage is full"), (OFF, "store nothing")], ids=["full", "off"])
def test_storage_that_is_full_or_off_is_named_and_a_sleep_still_loses_nothing(forgetful, visit, script, notice):
    user = visit(f"{forgetful[0]}/Graph?tab=Upload&{QUICK}")
    user.context.add_init_script(f"{SOCKETS}{script}")
    user.page.goto(f"{forgetful[0]}/Graph?tab=Upload&{QUICK}")
    user.sees("Or paste it")
    paste(user, TOO_LARGE_FOR_A_LINK)
    user.sees(notice)
    sleep(user)
    user.sees("40 nodes, 780 edges")


def test_back_returns_from_an_example_to_the_own_graph(server, visit):
    user = visit(f"{server}/Walkthrough?generate=plane.8.2.1&algorithm=k-approx&{QUICK}")
    user.press("Forest")
    address = user.page.url
    for _ in range(2):
        user.press("Open an example where this phase has work")
        expect(user.page).to_have_url(re.compile("sample="))
        user.page.go_back()
        user.sees("Open an example where this phase has work")
        user.settle()
        assert user.page.url == address
