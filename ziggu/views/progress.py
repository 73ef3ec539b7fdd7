"""The cards that show the records and the present attempt's route."""

from ..maths.numerals import readable
from ..screens.progress_cards import RouteCard, ladder
from ..stored.records import Records, dailies_among, has_challenge
from .context import Game
from .play import Play


class Progress:
    def __init__(self, game: Game, play: Play) -> None:
        self._game, self._play = game, play
        self._records = Records(game.store)
        self._route_card = RouteCard(game.session)
        self._was_solved = False

    def reset(self) -> None:
        self._route_card = RouteCard(self._game.session)
        self._game.bridge.paint("play", {"result:hidden": ""})
        self._show_records()

    def changed(self) -> None:
        session = self._game.session
        if self._was_solved or session.state == session.target:
            self._show_records()

    def _show_records(self) -> None:
        session = self._game.session
        self._was_solved = session.state == session.target
        best = self._records.read() or {}
        self._game.bridge.paint("play", ladder(session, best) | {"share-result:data-copy": None})
        if session.is_blind:  # Undo can leave the end, whose chart is still drawn
            self.on_chart("")
        if best:
            self._game.bridge.paint("page", {"page:data-newcomer": None})
        entry, has_result = session.setup.entry, self._was_solved and session.is_challenge
        has_ticks = has_challenge(best, entry) or dailies_among(best, entry)
        if (has_result or has_ticks or session.daily) and not self._game.embedded:
            self._game.bridge.later("challenge.tick", 0)

    def on_chart(self, _: str) -> None:
        self._game.bridge.paint("play", self._route_card.pose())

    async def on_size(self, size: str) -> None:
        await self._play.on_choose(f"size={size}")
        self._game.bridge.show_top("main")

    def on_turn(self, index: str) -> None:
        session = self._game.session
        session.go_to(int(index))
        self._play.show_hint(f"Move {readable(session.now.moves + 1)} went wrong here. ")
