"""Reaching the phones in the room: this server's addresses, found without sending anything, and short links."""

import ipaddress
import socket
import threading
from collections.abc import Iterable
from urllib.parse import urlsplit

import psutil

from kconn.model.errors import InputError
from kconn.slides.lessons.lesson import digest

_MOST_POSTED = 32
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vboxnet", "tun", "utun")


_posted: dict[str, str] = {}
_lock = threading.Lock()


def post(text: str) -> str:
    """Hold a lesson in this server's memory, and return the short code by which anyone can fetch it."""
    code = digest(text)
    with _lock:
        _posted[code] = _posted.pop(code, text)
        if len(_posted) > _MOST_POSTED:
            del _posted[next(iter(_posted))]
    return code


def posted(code: str) -> str:
    if (text := _posted.get(code)) is None:
        raise InputError("This short link was for one class, and has expired. Ask for the lesson's link or its file.")
    return text


def only_here(host: str) -> bool:
    """Whether this name means “the machine that asks”."""
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host in ("", "localhost") or host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified


def own_hosts() -> list[str]:
    """This machine's IPv4 addresses, from its own list of interfaces. Those of real networks come first."""
    up = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = [
        (name.lower().startswith(_VIRTUAL), entry.address)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in up and entry.family == socket.AF_INET and not entry.address.startswith(("127.", "169.254."))
    ]
    return [host for _, host in sorted(found)]


def reachable(page: str, listening: str | None, port: int, hosts: Iterable[str]) -> list[str]:
    """The page's address as others can open it. ``listening`` is the server's own setting, and ``hosts`` its machine's.

    >>> reachable("http://localhost:8501/Lessons", "0.0.0.0", 8501, ["192.168.1.7"])
    ['http://192.168.1.7:8501/Lessons']
    >>> reachable("http://localhost:8501/Lessons", "localhost", 8501, ["192.168.1.7"])
    []
    """
    address = urlsplit(page)
    if not only_here(address.hostname or ""):
        return [page]
    if listening not in (None, "", "0.0.0.0", "::"):
        assert listening
        hosts = [] if only_here(listening) else [f"[{listening}]" if ":" in listening else listening]
    return [address._replace(netloc=f"{host}:{port}").geturl() for host in hosts]


def lessons_page(typed: str) -> str:
    """The Lessons page of the server that someone typed; empty if no phone could open that.

    >>> lessons_page("192.168.1.7:8501"), lessons_page("https://example.org/k/Lessons?x"), lessons_page("localhost")
    ('http://192.168.1.7:8501/Lessons', 'https://example.org/k/Lessons', '')
    """
    try:
        address = urlsplit(typed.strip() if "://" in typed else f"http://{typed.strip()}")
    except ValueError:
        return ""
    if address.scheme not in ("http", "https") or " " in address.netloc or only_here(address.hostname or ""):
        return ""
    return f"{address.scheme}://{address.netloc}{address.path.rstrip('/').removesuffix('/Lessons')}/Lessons"
