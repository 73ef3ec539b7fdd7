"""The guide for owners: how to hold the puzzle, where it stands, and the way from there."""

from html import escape

from ...draw.markup import Pose, tag
from ...draw.toys.corridor import Mazes
from ...screens import play_cards
from ...screens.maze_readings import HIDDEN_MAZES
from ..context import Game
from .mazes import MazePage
from .move_list import MoveList
from .pieces import PiecePage
from .state import GuideState
from .steps import StepPage


class Guide:
    def __init__(self, game: Game) -> None:
        guide = self._guide = GuideState(game)
        self._pieces, self._steps = PiecePage(guide), StepPage(guide)
        self._mazes, self._list = MazePage(guide), MoveList(guide, self._steps)
        self.parts = {
            "mazes": self._mazes,
            "steps": self._steps,
            "list": self._list,
            "route": self._list.window,
        }
        # What the input layer sends from a board.
        self.on_key, self.on_tap = self._pieces.on_key, self._pieces.on_tap
        self.on_peek, self.on_drop = self._pieces.on_peek, self._pieces.on_drop
        self.on_undo = self.on_key  # a cancelled drag names the move that leads back

    def show(self) -> None:
        guide = self._guide
        guide.catch_up()
        pose = guide.stage.redraw()
        rules = self._rules()
        following = guide.page == "steps"
        pose |= {
            "by-heart:html": "".join(tag("li", escape(rule)) for rule in rules),
            "open-heart:hidden": None if rules else "",
            "guide:data-page": guide.page,
            "guide:data-following": "" if following else None,
            "printout:text": "",
        }
        guide.bridge.keep_awake(following)
        if following:
            pose |= self._steps.open() | self._list.open()
        else:
            pages = {"hold": self._holding, "mazes": self._mazes.pose, "pieces": self._pieces.pose}
            pose |= pages[guide.page]()
        guide.paint(pose)

    def _rules(self) -> list[str]:
        """They lead only to a puzzle's own goals."""
        guide, puzzle, target = self._guide, self._guide.puzzle, self._guide.session.target
        if guide.game.page.aim == "start" or target not in (puzzle.goal, *puzzle.goals()):
            return []
        words = [guide.drawing.setting(1, digit) for digit in (0, 1)]
        return [rule.format(*words) for rule in puzzle.by_heart(target)]

    def _holding(self) -> Pose:
        guide, session = self._guide, self._guide.session
        setup = session.setup
        has_mazes = isinstance(guide.drawing, Mazes) and setup.size > 1
        by_mazes = has_mazes and setup.entry.id not in HIDDEN_MAZES
        then = "Then go on below."
        if has_mazes and not by_mazes:
            then = "Its mazes are hard to see, so go by where its pieces stand."
        return {
            **guide.board.pose(guide.place.setting, free=True),
            **play_cards.choices(setup, guide.game.page.drawing, target=session.target),
            "how-to-hold:text": f"{guide.drawing.how_to_hold} {then}",
            "to-mazes:hidden": None if has_mazes else "",
            "to-mazes:class": "primary" if by_mazes else None,
            "to-pieces:class": None if by_mazes else "primary",
        }

    def on_page(self, page: str) -> None:
        self._guide.place.maze = 1
        self._guide.turn_to(page)


COMPONENT = Guide
