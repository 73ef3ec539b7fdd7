"""A view's board. The page leaves markup alone if it is unchanged, so focus survives a redraw."""

from ..draw.board import Board
from ..draw.markup import Pose
from .context import Game


class Stage:
    def __init__(self, game: Game) -> None:
        self._game = game
        self.board = Board(game.drawing())

    def redraw(self) -> Pose:
        """Change to the current game's board."""
        self.board = Board(self._game.drawing())
        return {"board:html": self.board.markup(), **self.board.layout()}
