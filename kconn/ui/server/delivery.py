"""Sends the page and its files from memory, each compressed once.

Streamlit would send its own files uncompressed, and compress ours anew for each request with no leave to keep them.
"""

import asyncio
import gzip
import mimetypes
from collections.abc import Callable

import streamlit as st
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from kconn.model.locations import BUNDLE
from kconn.ui.server.files import content, served
from kconn.ui.server.index import index_page

_FOR_GOOD = "public, max-age=31536000, immutable"
_TEXT = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}  # Windows may have other types on record


class Delivery:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self.base = "/".join(["", *filter(None, [st.get_option("server.baseUrlPath").strip("/")]), ""])
        self.pages = {"", *(page.stem for page in (BUNDLE / "pages").glob("*.py"))}
        self.bodies: dict[tuple[str, bool], asyncio.Future[bytes]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        ours = scope["type"] == "http" and scope["method"] == "GET" and scope["path"].startswith(self.base)
        response = await self._response(scope["path"].removeprefix(self.base), Headers(scope=scope)) if ours else None
        await (response or self.app)(scope, receive, send)

    async def _response(self, address: str, asked: Headers) -> Response | None:
        if address in self.pages:
            make, suffix, keeping = (lambda: index_page(address).encode()), ".html", "no-cache"
        elif file := served().get(address):
            make, suffix, keeping = (lambda: content(file)), file.suffix, _FOR_GOOD
        else:
            return None
        zipped = suffix in _TEXT and "gzip" in asked.get("Accept-Encoding", "")
        if (address, zipped) not in self.bodies:
            self.bodies[address, zipped] = asyncio.ensure_future(asyncio.to_thread(_body, make, zipped))
        body = await asyncio.shield(self.bodies[address, zipped])  # others may be waiting for the same file
        headers = {"Cache-Control": keeping, "Vary": "Accept-Encoding"} | (
            {"Content-Encoding": "gzip"} if zipped else {}
        )
        return Response(body, headers=headers, media_type=_TEXT.get(suffix) or mimetypes.guess_type(address)[0])


def _body(make: Callable[[], bytes], zipped: bool) -> bytes:
    return gzip.compress(make(), 4) if zipped else make()
