"""A browser page with a stopwatch in it. All times are in milliseconds, by the page's own clock."""

from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser

from benchmarks.serving import SCREEN

MARK, WORDS, VERDICT = ".kc-pressed", ".st-key-side", '[data-testid="stAlert"]'

PLACE = """(node) => {
  const part = document.querySelector(".kc-picture").parentElement.kconn;
  const [box, { x, y }] = [part.canvas.getBoundingClientRect(), part.view.locate(node)];
  return [box.x + x, box.y + y];
}"""


class TimedPage:
    """A new visitor, with nothing in the browser's cache."""

    def __init__(self, browser: Browser) -> None:
        self.context = browser.new_context(viewport=SCREEN)
        self.context.set_default_timeout(120_000)
        self.context.add_init_script(path=Path(__file__).parent / "stopwatch.js")
        self.page = self.context.new_page()

    def open(self, url: str, until: str = "picture") -> float:
        self.page.goto(url, wait_until="commit")
        return self.first(until)

    def first(self, what: str) -> float:
        """From asking for the page until its first "text", "picture", "widgets" or picture by "plotly"."""
        return self.page.evaluate(
            "(what) => Promise.race([firstPainted[what], new Promise((_, no) => setTimeout(no, 120e3, 'no ' + what))])",
            what,
        )

    def click_node(self, node: int, *selectors: str) -> list[float]:
        return self._timed(lambda: self.page.mouse.click(*self.page.evaluate(PLACE, node)), selectors)

    def press(self, label: str, *selectors: str) -> list[float]:
        return self._timed(self.page.get_by_role("button", name=label).first.click, selectors)

    def _timed(self, click: Callable[[], None], selectors: tuple[str, ...]) -> list[float]:
        self.page.wait_for_selector('[data-test-script-state="notRunning"]')
        self.page.evaluate("(selectors) => void (window.timing = timeNextClick(selectors))", list(selectors))
        click()
        return self.page.evaluate("timing")
