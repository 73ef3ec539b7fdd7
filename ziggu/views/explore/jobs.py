"""Explore's slow work: one job at a time, for as long as Explore is shown."""

import asyncio
from collections.abc import Awaitable, Coroutine

from ...draw.markup import Pose
from ..context import Context
from ..slices import Slices

_SLICE_SECONDS = 0.012


class Jobs(Slices):
    def __init__(self, context: Context) -> None:
        super().__init__(_SLICE_SECONDS)
        self._context = context
        self._running: asyncio.Task[None] | None = None

    def _paint(self, pose: Pose) -> None:
        self._context.bridge.paint("explore", pose)

    def start(self, job: Coroutine[object, object, None]) -> Awaitable[None]:
        """Run `job` in place of the last. Handlers return this, so that its errors are shown."""
        if self._running:
            self._running.cancel()
        self.begin_slice()
        self._paint({"explore:data-busy": ""})
        self._running = asyncio.create_task(job)
        self._running.add_done_callback(self._ended)
        return self._running

    def _ended(self, task: asyncio.Task[None]) -> None:
        if task is self._running:
            self._paint({"explore:data-busy": None, "working:data-idle": ""})

    def show(self, share: float) -> None:
        self._paint({"working:data-idle": None, "working:value": f"{share:.2f}"})

    def check(self) -> None:
        if self._context.page.view != "explore":
            raise asyncio.CancelledError
