"""Long work gives way to other visitors' clicks.

Python runs one thread at a time. Beside a busy one, the thread that sends all messages waits 5 ms after each, and an
answer has dozens. So long work pauses while messages flow, but never so long that it starves.
"""

import time

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_GRACE, _WORK, _QUIET, _LONGEST_PAUSE = 0.1, 0.015, 0.015, 0.8  # seconds
_PATIENCE = 16  # a pause may last so many times as long as the work before it


class Traffic:
    """Notes when the server last sent or received anything."""

    last = 0.0

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def received() -> Message:
            message = await receive()
            Traffic.last = time.monotonic()
            return message

        async def sent(message: Message) -> None:
            await send(message)
            Traffic.last = time.monotonic()

        await self.app(scope, received, sent)


class Turns:
    """One for each piece of work, which calls ``give_way`` often."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _GRACE

    def give_way(self) -> None:
        now = time.monotonic()
        if now < self._due or now - Traffic.last > _QUIET:
            return
        latest = now + min(_PATIENCE * (now - self._due + _WORK), _LONGEST_PAUSE)
        while time.monotonic() < min(Traffic.last + _QUIET, latest):
            time.sleep(_QUIET / 2)
        self._due = time.monotonic() + _WORK
