"""Exporting everything that is stored as one file, and importing it."""

import json

from ..errors import ZigguError
from ..stored import backup, which_game
from .context import Context


class Backup:
    def __init__(self, context: Context) -> None:
        self._context, self._bridge, self._visit = context, context.bridge, context.visit

    def on_export(self, _: str) -> None:
        if (own := self._visit.keeper.own) and self._visit.store.get(own.key) != own.text:
            self._visit.game.tell("chosen")  # another tab has deleted or replaced the game in hand
        self._context.save()
        text = backup.export(self._visit.store, json.loads(self._bridge.kept_by_page()))
        self._bridge.save_file(
            f"ziggu-backup-{self._bridge.today()}.json", "application/json", text
        )

    async def on_import(self, _: str) -> None:
        visit, kind, today = self._visit, "error", self._bridge.today()
        self._context.save()
        try:
            content = await self._bridge.take_file("import-file", backup.MAX_BYTES + 1)
            await self._bridge.load("puzzles")
            said, kind = backup.merge(visit.store.beneath, content), "quiet"
            self._bridge.read_settings()
            if visit.game.attempt.has_begun or visit.task.is_challenge:
                visit.enter(visit.in_hand())
            else:
                await visit.open(lambda saved: which_game.newest(saved, visit.task, today, True))
        except ZigguError as error:
            said = str(error)
        self._bridge.paint("play", {"imported:text": said, "imported:class": kind})


COMPONENT = Backup
