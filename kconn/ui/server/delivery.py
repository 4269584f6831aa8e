"""Sends the page and its files from memory, each compressed once.

Streamlit would send its own files uncompressed, and compress ours anew for each request with no leave to keep them.
"""

import asyncio
import gzip
import mimetypes
from pathlib import Path

import streamlit as st
from starlette.datastructures import Headers
from starlette.responses import HTMLResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from kconn.model.locations import BUNDLE
from kconn.ui.server.files import content, served
from kconn.ui.server.index import index_page

_FOR_GOOD = {"Cache-Control": "public, max-age=31536000, immutable", "Vary": "Accept-Encoding"}
_TEXT = {".js": "text/javascript", ".css": "text/css"}  # Windows may have other types on record for these


class Delivery:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self.base = "/".join(["", *filter(None, [st.get_option("server.baseUrlPath").strip("/")]), ""])
        self.pages = {"", *(page.stem for page in (BUNDLE / "pages").glob("*.py"))}
        self.bodies: dict[tuple[Path, bool], asyncio.Future[bytes]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        ours = scope["type"] == "http" and scope["method"] == "GET" and scope["path"].startswith(self.base)
        response = await self._response(scope["path"].removeprefix(self.base), Headers(scope=scope)) if ours else None
        await (response or self.app)(scope, receive, send)

    async def _response(self, address: str, asked: Headers) -> Response | None:
        if address in self.pages:
            return HTMLResponse(index_page(address), headers={"Cache-Control": "no-cache"})
        file = served().get(address)
        if file is None:
            return None
        kind = _TEXT.get(file.suffix) or mimetypes.guess_type(file.name)[0]
        zipped = file.suffix in _TEXT and "gzip" in asked.get("Accept-Encoding", "")
        if (file, zipped) not in self.bodies:
            self.bodies[file, zipped] = asyncio.ensure_future(asyncio.to_thread(_body, file, zipped))
        body = await asyncio.shield(self.bodies[file, zipped])  # others may be waiting for the same file
        return Response(body, headers=_FOR_GOOD | ({"Content-Encoding": "gzip"} if zipped else {}), media_type=kind)


def _body(file: Path, zipped: bool) -> bytes:
    return gzip.compress(content(file), 4) if zipped else content(file)
