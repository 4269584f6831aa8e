"""From a click on a node to its mark, and to the verdict."""

import tempfile
from collections.abc import Iterator
from statistics import median

from benchmarks.figures import Figure
from benchmarks.serving import chromium, serving
from benchmarks.timed_page import MARK, VERDICT, WORDS, TimedPage

CLICKS, PAUSE = 15, 600


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryFile() as log, serving(log) as server, chromium() as browser:
        for page in ("Explorer", "Practice"):
            visitor, marks, verdicts = TimedPage(browser), [], []
            visitor.open(f"{server.url}/{page}", "plotly")
            for click in range(CLICKS):
                visitor.page.wait_for_timeout(PAUSE)
                mark, verdict = visitor.click_node(click % 4, MARK, WORDS)
                if page == "Practice":
                    visitor.page.wait_for_timeout(PAUSE)
                    (verdict,) = visitor.press("Check", VERDICT)
                marks.append(mark)
                verdicts.append(verdict)
            visitor.context.close()
            yield _figure(f"Click on a node to its mark, {page}", marks, 50)
            yield _figure(f"{'Check' if page == 'Practice' else 'That click'} to the verdict, {page}", verdicts, 200)


def _figure(what: str, times: list[float], target: int) -> Figure:
    return what, f"median {median(times):.0f} ms, worst {max(times):.0f} ms", f"≤ {target} ms", median(times) <= target
