"""From W or H to the painted side track, in Chromium, on a server that has not made that track before."""

import tempfile
from statistics import median

from playwright.sync_api import Page

from benchmarks.figures import Figure
from benchmarks.serving import chromium, serving
from benchmarks.stepping import TIMED_PRESS, opened, step_count

_SAMPLES = ("missing-link", "reducing-edge", "nsfnet")
_READING = 1500  # milliseconds on a step, in which the player fetches its tracks


def measure() -> list[Figure]:
    figures = []
    for when, pause in (("at once", 0), ("after reading the step", _READING)):
        times = []
        with tempfile.TemporaryFile() as log, serving(log) as server, chromium() as browser:
            for sample in _SAMPLES:
                page = opened(browser, f"{server.url}/Walkthrough?sample={sample}")
                page.wait_for_selector('[data-renderer="plotly"]')
                times += _openings(page, pause)
                page.context.close()
        measured = f"median {median(times):.0f} ms, worst {max(times):.0f} ms, of {len(times)} tracks"
        figures.append((f"Key to side track, {when}", measured, "≤ 500 ms", max(times) <= 500))
    return figures


def _openings(page: Page, pause: int) -> list[float]:
    times = []
    for _ in range(step_count(page) - 1):
        page.evaluate(TIMED_PRESS, "ArrowRight")
        page.wait_for_timeout(pause)
        for kind in ("why", "how"):
            if page.locator(f".kc-{kind}").count():
                times.append(page.evaluate(TIMED_PRESS, kind[0]))
                page.evaluate(TIMED_PRESS, "Escape")
    return times
