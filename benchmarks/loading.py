"""How soon a visitor sees a picture, and what a second visit fetches."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles
from typing import IO
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import Browser

from benchmarks.figures import Figure
from benchmarks.serving import chromium, serving
from benchmarks.timed_page import TimedPage

PAGES = ("Walkthrough", "Explorer", "Practice")
ROUNDS, STARTS, RATIO = 21, 5, 1.3


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log, chromium() as browser:
        script = Path(folder) / "one_line.py"
        script.write_text('import streamlit as st; st.write("Hello")\n')
        with serving(log, (sys.executable, "-m", "streamlit", "run", str(script))) as bare, serving(log) as server:
            yield from _new_visitors(browser, bare.url, server.url)
            yield _second_visit(browser, f"{server.url}/Walkthrough")
        measured, met = _first_visitor(browser, log, healthy=True)
        yield "First visitor after the server has started, over later ones", measured, f"≤ {RATIO}×", met
        yield "One who comes while it is starting", _first_visitor(browser, log, healthy=False)[0], "", True


def _visit(browser: Browser, url: str, *moments: str) -> list[float]:
    visitor = TimedPage(browser)
    times = [visitor.open(url, moments[0]), *map(visitor.first, moments[1:])]
    visitor.context.close()
    return [time / 1000 for time in times]


def _new_visitors(browser: Browser, bare: str, server: str) -> Iterator[Figure]:
    """The pages take turns, so that a slow spell of the machine hits all alike. The first round is not counted."""
    rounds = [
        [
            _visit(browser, bare, "text"),
            *(_visit(browser, f"{server}/{page}", "picture", "widgets", "plotly") for page in PAGES),
        ]
        for _ in range(ROUNDS + 1)
    ]
    one_line, *pages = zip(*rounds[1:], strict=True)
    for page, visits in zip(PAGES, pages, strict=True):
        ratios = [visit[0] / text for visit, (text,) in zip(visits, one_line, strict=True)]
        low, ratio, high = quantiles(ratios, n=4, method="inclusive")
        picture, widgets, plotly = map(median, zip(*visits, strict=True))
        measured = f"{ratio:.2f}× (quartiles {low:.2f} and {high:.2f}); "
        measured += f"picture at {picture:.1f} s, toolbar at {widgets:.1f} s, plotly at {plotly:.1f} s"
        yield f"First picture, {page}, over a one-line page", measured, f"≤ {RATIO}×", ratio <= RATIO


def _first_visitor(browser: Browser, log: IO[bytes], healthy: bool) -> tuple[str, bool]:
    """The visitor comes once the server's health check has passed, or as soon as its port is open."""
    firsts, laters = [], []
    for _ in range(STARTS):
        with serving(log) as server:
            if healthy:
                build_opener(ProxyHandler({})).open(f"{server.url}/_stcore/health").close()
            first, *later = (_visit(browser, f"{server.url}/Walkthrough", "picture")[0] for _ in range(3))
        firsts.append(first)
        laters += later
    first, usual = median(firsts), median(laters)
    return f"{first / usual:.2f}× ({first:.2f} s against {usual:.2f} s)", first <= RATIO * usual


def _second_visit(browser: Browser, url: str) -> Figure:
    visitor = TimedPage(browser)
    network = visitor.context.new_cdp_session(visitor.page)
    fetched: list[float] = []
    pushed: list[int] = []
    network.send("Network.enable")
    network.on("Network.loadingFinished", lambda event: fetched.append(event["encodedDataLength"]))
    visitor.page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: pushed.append(len(frame))))
    visitor.open(url, "plotly")
    first = sum(fetched) / 1000
    visitor.page.goto("about:blank")
    fetched.clear()
    pushed.clear()
    visitor.open(url, "plotly")
    visitor.context.close()
    again = sum(fetched) / 1000
    measured = f"{again:.0f} kB of {first:,.0f} kB; the slides, over the WebSocket, are {sum(pushed) / 1000:.0f} kB"
    return "Files fetched again on a second visit", measured, "under 100 kB", again < 100
