"""Starting the app on loopback and a browser to drive it. The browser tests use this too."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from playwright.sync_api import Browser, ViewportSize, sync_playwright

CHECKOUT = Path(__file__).resolve().parents[1]
SCREEN: ViewportSize = {"width": 1366, "height": 768}


@dataclass(frozen=True)
class Server:
    url: str
    pid: int


def find_browser() -> str | None:
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return os.environ.get("KCONN_BROWSER") or next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_browser())


@contextmanager
def serving(
    log: IO[bytes], command: Sequence[str] = (sys.executable, "-m", "streamlit", "run", "app.py"), port: int = 0
) -> Iterator[Server]:
    if not port:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
    options = ["--server.address=127.0.0.1", f"--server.port={port}", "--server.headless=true"]
    with subprocess.Popen([*command, *options], cwd=CHECKOUT, stdout=log, stderr=log) as process:
        try:
            for _ in range(600):
                with socket.socket() as probe:
                    if process.poll() is not None or probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            yield Server(f"http://127.0.0.1:{port}", process.pid)
        finally:
            process.kill()
