"""The picker: another puzzle, or a saved game."""

from collections.abc import Callable

from ..errors import ZigguError
from ..game.session import Session
from ..puzzles.catalogue import find
from ..screens.saved_list import saved_list
from ..stored import which_game
from ..stored.saved_games import SavedGames
from ..stored.storage import StoreError
from .context import Game


class Picker:
    def __init__(self, game: Game) -> None:
        self._game = game

    async def _open(self, pick: Callable[[SavedGames], Session]) -> None:
        game = self._game
        session, game.saved = await game.ready(pick)
        self._game.notice("")
        game.replace(session, game.page._replace(aim="", lesson=""))

    def on_list(self, _: str) -> None:
        game = self._game
        game.save()
        game.bridge.paint("picker", saved_list(game.saved, game.bridge.picture_url))

    def on_delete(self, key: str) -> None:
        try:
            self._game.saved.delete(key)
        except StoreError:
            self._game.notice("Storage is blocked, so that game could not be deleted.")
        self.on_list("")

    async def on_choose(self, puzzle_id: str) -> None:
        await self._game.load_puzzle(entry := find(puzzle_id))
        if entry is not self._game.session.setup.entry or not self._game.is_open:
            await self._open(lambda saved: which_game.for_puzzle(saved, entry))

    async def on_resume(self, key: str) -> None:
        def pick(saved: SavedGames) -> Session:
            if session := saved.resume([save for save in saved.games() if save.key == key]):
                return session
            raise ZigguError("That saved game is damaged, or another tab has deleted it.")

        await self._game.load_puzzle(find(key.split(".")[2]))
        await self._open(pick)
