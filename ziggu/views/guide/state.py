"""What the guide's pages share: the board, the owner's place, and turning from page to page."""

from ...draw.base import Drawing
from ...draw.board import Board
from ...draw.markup import Pose
from ...errors import ZigguError
from ...game.session import Plan, Session
from ...moves.directions import Directions
from ...puzzles.base import Puzzle
from ...screens.maze_readings import impossibility
from ..context import Game
from ..stage import Stage
from .place import GuidePlace


class GuideState:
    def __init__(self, game: Game) -> None:
        self.game, self.bridge = game, game.bridge
        self.stage, self.place = Stage(game), GuidePlace(game.session)
        self._kept = self.bridge.kept_place()

    def catch_up(self) -> None:
        """The guide exists before a reload has its game, so its place is restored here."""
        self.place.catch_up(self.session)
        if self._kept:
            self.place.restore(self._kept)
            self._kept = ""

    @property
    def session(self) -> Session:
        return self.game.session

    @property
    def board(self) -> Board:
        return self.stage.board

    @property
    def drawing(self) -> Drawing:
        return self.board.drawing

    @property
    def puzzle(self) -> Puzzle:
        return self.session.puzzle

    @property
    def page(self) -> str:
        return "steps" if self.game.page.aim else self.place.page

    def paint(self, pose: Pose) -> None:
        self.bridge.paint("guide", pose)
        self.bridge.keep_place(self.place.written())

    def turn_to(self, page: str, aim: str = "") -> None:
        """With an `aim`, the instructions open, and `page` is the one to come back to."""
        self.place.page = page
        self.game.navigate(aim=aim)
        self.bridge.show_top("guide-next" if aim else "main")

    def set(self, state: str) -> None:
        """Take `state` as the owner's, and as the game's too unless it is impossible."""
        self.place.setting = state
        if not self.problem():
            self.session.adjust(state)
            self.place.seen = state
            self.game.changed()

    def problem(self) -> str:
        """Why the puzzle cannot be as the owner has set it, if it cannot."""
        setting = self.place.setting
        if conflict := self.puzzle.conflict(setting):
            return f"That cannot happen: {impossibility(self.drawing, setting, *conflict)}."
        try:
            self.puzzle.distance(setting, self.session.target)
        except ZigguError:
            return "That cannot happen: no moves lead there. Look at your puzzle again."
        return ""

    def following(self) -> tuple[Plan, Directions]:
        plan = self.session.follow(self.game.page.aim)
        return plan, Directions(self.puzzle, plan.states)

    def ending(self, aim: str) -> str:
        """Completes "your puzzle is …"."""
        if self.session.is_challenge:
            return "at the target" if aim == "goal" else "back where it began"
        return "solved" if aim == "goal" else "back together"
