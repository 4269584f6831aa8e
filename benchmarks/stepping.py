"""From key press to painted step, in Chromium."""

import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.figures import Figure
from benchmarks.serving import SCREEN, chromium, serving

TIMED_PRESS = (Path(__file__).parent / "timed_press.js").read_text(encoding="utf-8").split("\n", 1)[1]


def opened(browser: Browser, url: str) -> Page:
    page = browser.new_context(viewport=SCREEN).new_page()
    page.goto(url)
    page.wait_for_selector(".kc-player[data-step]", timeout=120_000)
    return page


def step_count(page: Page) -> int:
    return int(page.inner_text(".kc-counter").split("/")[1])


def measure() -> list[Figure]:
    figures = []
    with tempfile.TemporaryFile() as log, serving(log) as server, chromium() as browser:
        for n, target in ((40, 100), (100, 200)):
            for renderer in ("plotly", "pyvis"):
                started = time.monotonic()
                page = opened(
                    browser, f"{server.url}/Walkthrough?generate=plane.{n}.4.1&algorithm=k-approx&renderer={renderer}"
                )
                loading, moves = time.monotonic() - started, step_count(page) - 1
                page.wait_for_selector(f'.kc-player[data-renderer="{renderer}"]', timeout=120_000)
                times = [page.evaluate(TIMED_PRESS, key) for key in ["ArrowRight"] * moves + ["ArrowLeft"] * moves]
                lost = _lost_presses(page, moves)
                measured = f"median {median(times):.0f} ms, worst {max(times):.0f} ms, {lost} presses lost"
                measured += f"; page ready in {loading:.1f} s"
                met = median(times) <= target and not lost
                figures.append((f"Key to paint, n = {n}, {renderer}", measured, f"≤ {target} ms, none lost", met))
                page.context.close()
    return figures


def _lost_presses(page: Page, moves: int) -> int:
    """Real key events with no pause between them, stopping short of the end, where a press has no effect."""
    for _ in range(moves - 1):
        page.keyboard.press("PageDown")
    page.wait_for_timeout(1000)
    return moves - int(page.inner_text(".kc-counter").split("/")[0])
