"""Thirty students, each a real browser page with a graph of their own, on one server on loopback."""

import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from statistics import median, quantiles

import psutil
from playwright.sync_api import Page

from benchmarks.figures import Figure
from benchmarks.serving import chromium, serving
from benchmarks.stepping import TIMED_PRESS, opened, step_count

STUDENTS, FAVOURED, PRESSES, WAVES = 30, 4, 20, 5

_STEP_ALONG = f"""async ([delay, keys]) => {{
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  window.times = [];
  await pause(delay);
  for (const key of keys) await Promise.all([pause(2000), ({TIMED_PRESS})(key).then((ms) => window.times.push(ms))]);
}}"""


def _address(server: str, seed: int) -> str:
    renderer = ("plotly", "pyvis")[seed % 2]
    return f"{server}/Walkthrough?generate=plane.14.4.{seed}&algorithm=k-approx&renderer={renderer}"


def measure() -> list[Figure]:
    with tempfile.TemporaryFile() as log, serving(log) as server, chromium() as browser:
        solvers = [
            opened(browser, f"{server.url}/Walkthrough?generate=plane.100.2.{seed}&algorithm=k-approx")
            for seed in (0, 1)
        ]
        pages = [opened(browser, _address(server.url, seed)) for seed in range(FAVOURED)]
        favoured = _browser_processes("--type=renderer")
        pages += [opened(browser, _address(server.url, seed)) for seed in range(FAVOURED, STUDENTS)]
        faults: list[object] = []
        for page in pages:
            page.on("pageerror", lambda error: faults.append(error))
        stepping = [_lesson(f"{STUDENTS} students", pages, pages, solvers[0], server.pid)]
        for process in _browser_processes("--type=renderer") - favoured:
            process.nice(getattr(psutil, "IDLE_PRIORITY_CLASS", 19))
        stepping.append(
            _lesson(f"Control: {FAVOURED} of them given priority", pages, pages[:FAVOURED], solvers[1], server.pid)
        )
        replies = [_timed_request(page) for page in pages]
        strangers = sum(
            f"seed {seed}:" not in (page.get_attribute(".kc-player", "data-title") or "")
            for seed, page in enumerate(pages)
        )
        errors = len(faults) + sum(page.get_by_test_id("stException").count() for page in pages)
        memory = _memory_over_waves(server.url, server.pid, pages)
        log.seek(0)
        errors += log.read().count(b"Traceback")
    return [
        *stepping,
        ("A request that needs the server, afterwards", f"median {median(replies):.0f} ms", "", True),
        ("Errors; students shown another's graph", f"{errors}; {strangers}", "0; 0", not errors and not strangers),
        (
            f"Server memory after each of {WAVES} further waves of {STUDENTS} new graphs",
            ", ".join(f"{size:.0f}" for size in memory) + " MB",
            "last within 5% of first",
            memory[-1] < 1.05 * memory[0],  # neighbouring waves differ by a few percent either way
        ),
    ]


def _browser_processes(mark: str) -> set[psutil.Process]:
    found = set()
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            if mark in " ".join(process.cmdline()):
                found.add(process)
    return found


def _cpu_seconds(processes: Iterable[psutil.Process]) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in processes if process.is_running())


def _lesson(who: str, pages: list[Page], timed: list[Page], solver: Page, pid: int) -> Figure:
    """All pages step while the solver works. Also says who used the processor."""
    for place, page in enumerate(pages):
        page.keyboard.press("Home")
        moves = step_count(page) - 1
        keys = ((["ArrowRight"] * moves + ["ArrowLeft"] * moves) * PRESSES)[:PRESSES]
        page.evaluate(f"(plan) => void ({_STEP_ALONG})(plan)", [2000 * place / STUDENTS, keys])
    users = _browser_processes("--type="), [psutil.Process(pid)]
    started, before = time.monotonic(), [_cpu_seconds(user) for user in users]
    solves = _solve_large(solver, timed)
    browsers, server = (
        (_cpu_seconds(user) - used) / (time.monotonic() - started) for user, used in zip(users, before, strict=True)
    )
    times = [ms for page in timed for ms in page.evaluate("times")]
    for page in pages:
        page.wait_for_function(f"times.length === {PRESSES}", timeout=300_000)
    slow = quantiles(times, n=20)[-1]
    measured = f"median {median(times):.0f} ms, 95% within {slow:.0f} ms"
    measured += f"; cores used by browsers {browsers:.1f}, server {server:.1f}"
    return f"{who}, {len(times)} steps, during {solves} solves at n = 100", measured, "95% ≤ 500 ms", slow <= 500


def _solve_large(solver: Page, pages: list[Page]) -> int:
    """One more visitor solves a 100-node graph for one k after another, as long as the others are stepping."""
    solves, deadline = 0, time.monotonic() + 10 * PRESSES
    while time.monotonic() < deadline and any(page.evaluate("times.length") < PRESSES for page in pages):
        k = 3 + solves
        solver.get_by_role("combobox", name="k, the number").click()
        solver.get_by_role("option", name=f"k = {k}", exact=True).click()
        solver.wait_for_selector(f'.kc-player[data-title$="k = {k}"]', timeout=120_000)
        solves += 1
    return solves


def _timed_request(page: Page) -> float:
    """Ask for the root's paths to another node."""
    page.get_by_role("slider", name="Step").fill("4")
    picker = page.locator(".kc-pick select")
    name = picker.locator("option:not([selected])").first.inner_text()
    started = time.monotonic()
    picker.select_option(label=name)
    page.wait_for_function("(name) => document.querySelector('.kc-panel h2').innerText.endsWith(name)", arg=name)
    return 1000 * (time.monotonic() - started)


def _memory_over_waves(server: str, pid: int, pages: list[Page]) -> list[float]:
    sizes = []
    for wave in range(1, WAVES + 1):
        for place, page in enumerate(pages):
            page.goto(_address(server, wave * STUDENTS + place))
            page.wait_for_selector(".kc-player[data-step]", timeout=120_000)
        sizes.append(psutil.Process(pid).memory_info().rss / 1e6)
    return sizes
