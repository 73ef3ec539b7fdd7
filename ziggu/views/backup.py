"""Exporting everything that is stored as one file, and importing it."""

from ..errors import ZigguError
from ..stored import backup
from ..stored.settings import Settings
from .context import Game


class Backup:
    def __init__(self, game: Game) -> None:
        self._game, self._bridge = game, game.bridge

    def on_export(self, _: str) -> None:
        self._game.save()
        name = f"ziggu-backup-{self._bridge.today()}.json"
        self._bridge.save_file(name, "application/json", backup.export(self._game.store))

    async def on_import(self, _: str) -> None:
        game, kind = self._game, "error"
        game.save()
        try:
            content = await self._bridge.take_file("import-file", backup.MAX_BYTES + 1)
            said, kind = backup.merge(game.store, content), "quiet"
            game.settings = Settings(game.store)
            game.replace(game.session)
        except ZigguError as error:
            said = str(error)
        self._bridge.paint("play", {"imported:text": said, "imported:class": kind})


COMPONENT = Backup
