"""Hands each action to its component: "play.undo" calls `Play.on_undo`."""

import asyncio
import traceback
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from ..errors import ZigguError
from .context import Game

_WENT_WRONG = "Something went wrong. Your game is unharmed: reload if the page misbehaves."


class Components:
    """Those that are not given at the start are downloaded when first needed."""

    def __init__(self, game: Game) -> None:
        self._game = game
        self.named: dict[str, Any] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    @contextmanager
    def _reported(self) -> Iterator[None]:
        """No mistake, the visitor's or ours, stops the page."""
        try:
            yield
        except ZigguError as error:
            self._game.notice(str(error))
        except Exception:
            self._game.bridge.report_error(traceback.format_exc())
            self._game.notice(_WENT_WRONG)

    def handle(self, action: str, value: str) -> bool | str:
        """The action's answer, or whether it did something, which keeps a drag going."""
        name = action.partition(".")[0]
        with self._reported():
            if name not in self.named:
                self.finish(self._handle_later(name, action, value))
                return False
            self.finish(result := self.answer(action, value))
            return result if isinstance(result, str) else result is True
        return False

    def answer(self, action: str, value: str) -> object:
        """What the handler returns, from a component that is at hand."""
        name, verb = action.split(".")
        return getattr(self.named[name], f"on_{verb}")(value)

    async def _handle_later(self, name: str, action: str, value: str) -> None:
        await self.fetch(name)
        self.handle(action, value)

    def finish(self, result: object) -> None:
        """If a component's `result` is work still to do, do it meanwhile."""

        async def run(work: Awaitable[None]) -> None:
            with self._reported():
                await work

        if isinstance(result, Awaitable):
            self._tasks.add(task := asyncio.create_task(run(result)))
            task.add_done_callback(self._tasks.discard)

    async def fetch(self, name: str) -> None:
        if name not in self.named:
            await self._game.bridge.load(name)
        if name not in self.named:
            component = import_module(f"{__package__}.{name}").COMPONENT(self._game)
            self.named |= {name: component, **getattr(component, "parts", {})}
