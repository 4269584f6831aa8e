"""A class on one server on loopback: light clients, beside two real browsers that are timed."""

import asyncio
import random
import re
import sys
import tempfile
import time
from collections.abc import Awaitable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from statistics import median, quantiles
from urllib.parse import urlencode

import networkx as nx
import psutil

from benchmarks.figures import Figure
from benchmarks.light_client import LightClient, fetch_files
from benchmarks.serving import chromium, serving
from benchmarks.timed_page import VERDICT, WORDS, TimedPage
from kconn.graphs.links import packed_source

STUDENTS, ROUNDS = 100, 6
JOINING, ROUND = 20, 10  # seconds
LINK, EXERCISE = "sample=missing-link&k=4&algorithm=k-approx", "topic=separator&level=2&seed=1"


class Lesson:
    """Twenty seconds to join, a round for each student's own graph, one to turn to Practice, and then the answers."""

    def __init__(self, server: str, students: int, rounds: int) -> None:
        self.server, self.students, self.rounds = server, students, rounds
        self.started = time.monotonic()
        self.answering = JOINING + 2 * ROUND
        self.end = self.answering + rounds * ROUND
        self.joins: list[float] = []
        self.clicks: list[float] = []
        self.answers: list[float] = []
        self.solves: list[float] = []
        self.errors = self.strangers = 0

    def until(self, moment: float) -> float:
        return max(0.0, self.started + moment - time.monotonic())

    async def hold(self) -> None:
        asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(self.students))
        await asyncio.gather(*map(self._counted, [self._solver(), *map(self._student, range(self.students))]))

    async def _counted(self, visit: Awaitable[None]) -> None:
        try:
            await asyncio.wait_for(visit, self.end + 120)
        except Exception as error:
            print(f"A client failed: {error!r}", file=sys.stderr)
            self.errors += 1

    async def _student(self, seat: int) -> None:
        rng, share = random.Random(seat), seat / self.students
        await asyncio.sleep(self.until(share * JOINING))
        arrived = time.monotonic()
        await asyncio.to_thread(fetch_files, self.server, "Walkthrough")
        client = await LightClient.connected(self.server)
        async with client.socket:
            await client.open("Walkthrough", LINK)
            self.joins.append(time.monotonic() - arrived)
            await asyncio.sleep(self.until(JOINING + share * ROUND))
            own = nx.cycle_graph(f"seat{seat}{letter}" for letter in "abcde")
            nx.set_edge_attributes(own, 1.0, "weight")
            await client.open("Explorer", urlencode(packed_source(own)))
            await asyncio.sleep(self.until(JOINING + (1 + share) * ROUND))
            await client.open("Practice", EXERCISE)
            for turn in range(self.rounds):
                if not self.until(self.end + ROUND):  # a slow server shows as fewer answers, not as a longer lesson
                    break
                begin = self.answering + (turn + share) * ROUND
                for delay, node in enumerate(rng.sample(range(6), 2)):
                    await asyncio.sleep(self.until(begin + 2 * delay))
                    self.clicks.append(await client.click_node(node))
                await asyncio.sleep(self.until(begin + 4))
                self.answers.append(await client.press("Check"))
                if not client.shown("alert"):
                    raise LookupError("no verdict")
                await asyncio.sleep(self.until(begin + 7))
                self.clicks.append(await client.press("Next"))
            await asyncio.sleep(self.until(self.end + share * ROUND))
            await client.open("Explorer")
            self.strangers += set(re.findall(r"seat(\d+)", client.pictured())) != {str(seat)}

    async def _solver(self) -> None:
        await asyncio.sleep(self.until(self.answering))
        for seed in count():
            client = await LightClient.connected(self.server)
            async with client.socket:
                self.solves.append(await client.open("Walkthrough", f"generate=plane.100.4.{seed}&algorithm=k-approx"))
            if not self.until(self.end):
                return


def _in_browsers(lesson: Lesson, visitors: list[TimedPage]) -> tuple[list[float], list[float]]:
    """The seconds to each one's first picture, and to each verdict."""
    joins, answers = [], []
    for place, visitor in enumerate(visitors):
        visitor.page.wait_for_timeout(1000 * lesson.until((place + 0.5) * JOINING / len(visitors)))
        joins.append(visitor.open(f"{lesson.server}/Walkthrough?{LINK}") / 1000)
    for visitor in visitors:
        visitor.page.wait_for_timeout(1000 * lesson.until(JOINING))
        visitor.open(f"{lesson.server}/Practice?{EXERCISE}", "plotly")
    for turn in range(lesson.rounds):
        for place, visitor in enumerate(visitors):
            visitor.page.wait_for_timeout(1000 * lesson.until(lesson.answering + (turn + place / 2) * ROUND))
            for node in (0, 1):
                visitor.click_node(node, WORDS)
            answers.append(visitor.press("Check", VERDICT)[0] / 1000)
            visitor.press("Next", VERDICT)
    return joins, answers


def _spread(seconds: list[float]) -> tuple[str, bool]:
    if len(seconds) < 2:
        return "none", False
    slow = quantiles(seconds, n=20, method="inclusive")[-1]
    return f"median {median(seconds):.2f} s, 95% within {slow:.2f} s", slow <= 1


def measure(students: int = STUDENTS, rounds: int = ROUNDS) -> Iterator[Figure]:
    faults: list[object] = []
    with tempfile.TemporaryFile() as log, serving(log) as server, chromium() as browser, ThreadPoolExecutor() as pool:
        fetch_files(server.url, "Walkthrough")  # the lecturer's
        process, visitors = psutil.Process(server.pid), [TimedPage(browser), TimedPage(browser)]
        for visitor in visitors:
            visitor.page.on("pageerror", lambda error: faults.append(error))
        lesson = Lesson(server.url, students, rounds)
        held = pool.submit(asyncio.run, lesson.hold())

        def watch_memory() -> float:
            most = 0
            while not held.done():
                most = max(most, process.memory_info().rss)
                time.sleep(0.2)
            return most / 1e6

        watched = pool.submit(watch_memory)
        pictures, verdicts = _in_browsers(lesson, visitors)
        held.result()
        memory, used = watched.result(), sum(process.cpu_times()[:2])
        faults += [part for visitor in visitors for part in visitor.page.get_by_test_id("stException").all()]
        log.seek(0)
        errors = lesson.errors + len(faults) + log.read().count(b"Traceback")
    yield f"{students} students join within {JOINING} s: files and slides", _spread(lesson.joins)[0], "", True
    yield "Two browsers among them: first picture", " and ".join(f"{each:.1f} s" for each in pictures), "", True
    for what, seconds in (
        (f"Their {len(lesson.answers)} of {students * rounds} answers", lesson.answers),
        ("The browsers' answers", verdicts),
    ):
        measured, met = _spread(seconds)
        yield what, measured, "95% ≤ 1 s", met
    yield f"Their {len(lesson.clicks):,} other clicks", _spread(lesson.clicks)[0], "", True
    solving = f"{len(lesson.solves)}, median {median(lesson.solves):.1f} s" if lesson.solves else "none"
    yield "Walkthroughs at n = 100 made meanwhile", solving, "", True
    sound = not errors and not lesson.strangers
    yield "Errors; students shown another's graph", f"{errors}; {lesson.strangers}", "0; 0", sound
    yield "The server's processor time", f"{used:.0f} s in a lesson of {lesson.end + ROUND} s", "", True
    yield "The server's peak memory", f"{memory:.0f} MB", "under 1 GB", memory < 1000
