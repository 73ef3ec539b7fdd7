"""What the guide's pages share: the board, the owner's place, and turning from page to page."""

from ...draw.base import Drawing
from ...draw.board import Board
from ...draw.markup import Pose
from ...errors import ZigguError
from ...game.attempt import Attempt, Plan
from ...moves.directions import Directions
from ...puzzles.base import Puzzle
from ...screens.maze_readings import impossibility
from ..context import Context
from .place import GuidePlace


class GuideState:
    def __init__(self, context: Context) -> None:
        self.context, self.bridge = context, context.bridge
        self.board, self.place = Board(context.drawing()), GuidePlace(context.attempt)
        self._kept = self.bridge.kept_place("guide")

    def catch_up(self) -> None:
        """The guide exists before a reload has its game, so its place is restored here."""
        self.place.catch_up(self.attempt)
        if self._kept:
            self.place.restore(self._kept)
            self._kept = ""

    @property
    def attempt(self) -> Attempt:
        return self.context.attempt

    @property
    def drawing(self) -> Drawing:
        return self.board.drawing

    @property
    def puzzle(self) -> Puzzle:
        return self.attempt.puzzle

    @property
    def page(self) -> str:
        return "steps" if self.context.page.aim else self.place.page

    def paint(self, pose: Pose) -> None:
        self.bridge.paint("guide", pose)
        self.bridge.keep_place("guide", self.place.written())

    def turn_to(self, page: str, aim: str = "") -> None:
        """With an `aim`, the instructions open, and `page` is the one to come back to."""
        self.place.page = page
        self.context.navigate(aim=aim)
        self.bridge.show_top("guide-next" if aim else "main")

    def set(self, state: str) -> None:
        """Take `state` as the owner's, and as the game's too unless it is impossible."""
        self.place.setting = state
        if not self.problem():
            self.place.seen = state
            self.context.game.jump(state, "adjustment")

    def problem(self) -> str:
        """Why the puzzle cannot be as the owner has set it, if it cannot."""
        setting = self.place.setting
        if conflict := self.puzzle.conflict(setting):
            return f"That cannot happen: {impossibility(self.drawing, setting, *conflict)}."
        try:
            self.puzzle.distance(setting, self.attempt.task.target)
        except ZigguError:
            return "That cannot happen: no moves lead there. Look at your puzzle again."
        return ""

    def following(self) -> tuple[Plan, Directions]:
        plan = self.attempt.follow(self.context.page.aim)
        return plan, Directions(self.puzzle, plan.states)

    def ending(self, aim: str) -> str:
        """Completes "your puzzle is …"."""
        if self.attempt.task.is_challenge:
            return "at the target" if aim == "goal" else "back where it began"
        return "solved" if aim == "goal" else "back together"
