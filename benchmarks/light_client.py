"""A visitor without a browser: it fetches a page's files and speaks Streamlit's WebSocket protocol."""

import asyncio
import json
import re
import time
from contextlib import closing
from functools import cache
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from kconn.ui.server import modules
from kconn.ui.server.files import libraries

PATIENCE = 60


@cache
def _widgets() -> list[str]:
    names = ("PageLink", "Selectbox", "ButtonGroup", "Multiselect", "Button", "Checkbox", "Html")
    return modules.with_imports([module for name in names for module in modules.named(name)])


def fetch_files(server: str, page: str) -> None:
    """The page, all that it links to, what its widgets load later, and plotly."""
    with closing(HTTPConnection(urlsplit(server).netloc, timeout=PATIENCE)) as connection:

        def get(path: str) -> bytes:
            connection.request("GET", f"/{path}", headers={"Accept-Encoding": "gzip"} if path != page else {})
            response = connection.getresponse()
            if response.status != 200:
                raise ConnectionError(f"{response.status} for {path}")
            return response.read()

        html = get(page).decode()
        linked = re.findall(r'(?:href|src)="\./((?!_stcore)[^"]+)"', html)
        later = [module for module in _widgets() if f'"./{module}"' not in html]
        for path in [*linked, "_stcore/health", *later, libraries()["plotly"]]:
            get(path)


class LightClient:
    """Each action returns the seconds until the script has run to its end, and raises if the page shows an error."""

    def __init__(self, socket: ClientConnection) -> None:
        self.socket = socket
        self.page = self.query = ""
        self.elements: dict[tuple[int, ...], tuple[Element, str]] = {}  # by place, each with its fragment
        self.clicks = 0

    @classmethod
    async def connected(cls, server: str) -> "LightClient":
        address = server.replace("http", "ws", 1) + "/_stcore/stream"
        options: dict[str, Any] = {"max_size": None, "open_timeout": PATIENCE, "ping_interval": None, "proxy": None}
        return cls(await connect(address, subprotocols=[Subprotocol("streamlit")], **options))

    async def open(self, page: str, query: str = "") -> float:
        self.page, self.query = page, query
        return await self._run()

    async def press(self, label: str) -> float:
        button, fragment = self._find("button", lambda button: button.label.startswith(label))
        return await self._run(WidgetState(id=button.id, trigger_value=True), fragment)

    async def click_node(self, node: int) -> float:
        picture, fragment = self._find("bidi_component", lambda part: json.loads(part.json).get("clickable"))
        self.clicks += 1
        state = json.dumps({"messages": [{"node": node, "id": self.clicks}]})
        return await self._run(WidgetState(id=picture.id, json_value=state), fragment)

    def shown(self, kind: str) -> list[Any]:
        return [getattr(element, kind) for element, _ in self.elements.values() if element.HasField(kind)]  # type: ignore[arg-type]

    def pictured(self) -> str:
        """All that the pictures were sent."""
        return " ".join(part.json for part in self.shown("bidi_component"))

    def _find(self, kind: str, fits: Any) -> tuple[Any, str]:
        for element, fragment in self.elements.values():
            if element.WhichOneof("type") == kind and fits(getattr(element, kind)):
                return getattr(element, kind), fragment
        raise LookupError(f"{self.page} has no such {kind}")

    async def _run(self, widget: WidgetState | None = None, fragment: str = "") -> float:
        request = BackMsg()
        state = request.rerun_script
        state.page_name, state.query_string, state.fragment_id = self.page, self.query, fragment
        state.widget_states.widgets.extend([widget] if widget else [])
        self.elements = {place: kept for place, kept in self.elements.items() if fragment and kept[1] != fragment}
        started = time.monotonic()
        await self.socket.send(request.SerializeToString())
        async with asyncio.timeout(PATIENCE):
            while True:
                message = ForwardMsg.FromString(await self.socket.recv(decode=False))
                if message.delta.HasField("new_element"):
                    place = tuple(message.metadata.delta_path)
                    self.elements[place] = message.delta.new_element, message.delta.fragment_id
                if message.HasField("script_finished") and message.script_finished != message.FINISHED_EARLY_FOR_RERUN:
                    break
        for exception in self.shown("exception"):
            raise RuntimeError(f"{self.page} shows {exception.type}: {exception.message}")
        return time.monotonic() - started
