"""The server is its own first visitor, so that the imports and the default example are ready for the real one."""

import asyncio
import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from starlette.types import ASGIApp, Receive, Scope, Send
from streamlit import cli_util, runtime
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.session_manager import SessionClient
from streamlit.web.server.server_util import get_display_address, get_url

_PAGES = ("Walkthrough", "Explorer", "Practice", "")
_LONGEST = 12  # seconds that visitors are held; Streamlit's front end reports an error after 15


class _Visitor(SessionClient):
    def __init__(self) -> None:
        self.served = asyncio.Event()

    def write_forward_msg(self, msg: ForwardMsg) -> None:
        if msg.WhichOneof("type") == "script_finished" and msg.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
            self.served.set()


async def _visit(page: str) -> None:
    server, visitor, request = runtime.get_instance(), _Visitor(), BackMsg()
    request.rerun_script.page_name = page
    session = server.connect_session(visitor, {})
    try:
        server.handle_backmsg(session, request)
        await visitor.served.wait()
    finally:
        server.close_session(session)


async def _warm_up() -> None:
    gc.disable()  # imports make many objects and no garbage
    try:
        for page in _PAGES:
            await _visit(page)
        gc.freeze()  # or every full collection would go through all those modules again
    finally:
        gc.enable()


def _open_browser() -> None:
    """``streamlit run`` does this for a plain script, but not for an app with a server of its own."""
    if not st.get_option("server.headless"):
        address = st.get_option("server.address") or "localhost"
        cli_util.open_browser(get_url(get_display_address(address)))


@asynccontextmanager
async def lifespan(app: st.App) -> AsyncIterator[None]:
    WhenWarm.warming = asyncio.create_task(_warm_up())
    asyncio.get_running_loop().run_in_executor(None, _open_browser)
    yield
    WhenWarm.warming.cancel()


class WhenWarm:
    """Holds the health check and new connections until the server is warm. A browser loads its files meanwhile."""

    warming: asyncio.Task[None] | None = None

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if self.warming and scope.get("path", "").endswith(("/_stcore/health", "/_stcore/stream")):
            await asyncio.wait([self.warming], timeout=_LONGEST)
        await self.app(scope, receive, send)
