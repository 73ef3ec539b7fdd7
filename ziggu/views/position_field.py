"""Play's "Go to a position": the state is drawn as it is typed, and can be flipped end for end."""

from collections.abc import Callable

from ..errors import ZigguError
from ..game.session import Session
from .context import Game


class PositionField:
    def __init__(self, game: Game, announce: Callable[[str], None]) -> None:
        self._game, self._announce = game, announce
        self._text = ""

    def _show(self, picture: str = "", problem: object = "") -> None:
        self._game.bridge.paint(
            "play", {"position-picture:html": picture, "position-error:text": str(problem)}
        )

    def on_type(self, text: str) -> None:
        self._text = text
        try:
            setup, state = self._game.session.setup.at(text)
        except ZigguError:  # it may be half typed
            self._show()
        else:
            self._show(self._game.drawing(setup).inset(state))

    def on_flip(self, _: str) -> None:
        puzzle = self._game.session.puzzle
        try:
            flipped = puzzle.mirrored(puzzle.read(self._text))
        except ZigguError as error:
            self._show(problem=error)
        else:
            self._game.bridge.paint("play", {"position:value": flipped})
            self.on_type(flipped)

    async def on_go(self, text: str) -> None:
        game, session = self._game, self._game.session
        try:
            setup, state = session.setup.at(text)
            if setup == session.setup:
                session.puzzle.distance(state, session.target)  # raises if there is no way there
                session.begin_at(state)
            else:
                await game.switch(lambda _: Session(setup, state))
        except ZigguError as error:
            self._show(problem=error)
            return
        self._show()
        self._announce("Moved")
        game.changed()
        self._game.bridge.reveal("board")
