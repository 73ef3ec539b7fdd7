"""Where an owner has got to in the guide, in a form that outlasts a reload."""

import json

from ...draw.toys.corridor import cell_of
from ...game.attempt import Attempt
from ...screens.maze_readings import Readings, furthest_maze

PAGES = ("hold", "mazes", "pieces")  # the question and the instructions are only in the address
PACES = (5, 2, 3, 8, 12, 20)  # seconds for each instruction; the first is the default


def _game(attempt: Attempt) -> str:
    setup = attempt.task.setup
    return f"{setup.entry.id} {sorted(setup.options.items())} {attempt.state}"


class GuidePlace:
    def __init__(self, attempt: Attempt) -> None:
        self.pace, self.voice = PACES[0], False
        self.begin(attempt)

    def begin(self, attempt: Attempt) -> None:
        self.attempt, self.page, self.maze = attempt, PAGES[0], 1
        self.readings: Readings = {}
        self.setting = attempt.state  # unlike the game's state, it may be impossible
        self.seen = attempt.state  # the game's state when the setting was last changed

    def catch_up(self, attempt: Attempt) -> None:
        """Another game starts afresh; moves made elsewhere replace the setting and the readings."""
        if attempt is not self.attempt:
            self.begin(attempt)
        elif attempt.state != self.seen:
            self.setting = self.seen = attempt.state
            self.readings = {maze: cell_of(attempt.state, maze) for maze in self.readings}

    @property
    def screen(self) -> str:
        """As a link's `screen` spells it."""
        return f"maze{self.maze}" if self.page == "mazes" else self.page

    def go_to(self, screen: str, has_mazes: bool) -> None:
        """Or as near to it as the readings allow."""
        if screen in PAGES:
            self.page = screen
        elif has_mazes:
            furthest = furthest_maze(self.readings, self.attempt.puzzle.size)
            self.page, self.maze = "mazes", min(int(screen.removeprefix("maze")), furthest)
        else:
            self.page = PAGES[0]

    def written(self) -> str:
        puzzle = self.attempt.puzzle
        readings = [[maze, puzzle.corridor.index(cell)] for maze, cell in self.readings.items()]
        place = [self.page, self.maze, readings, self.setting]
        return json.dumps([self.pace, self.voice, _game(self.attempt), *place])

    def restore(self, text: str) -> None:
        """Take from `text` whatever is sound and, but for the preferences, about this game."""
        puzzle = self.attempt.puzzle
        try:
            pace, voice, game, page, maze, points, setting = json.loads(text)
            self.pace, self.voice = PACES[PACES.index(pace)], voice is True
            if game != _game(self.attempt) or puzzle.size_of(setting) != puzzle.size:
                return
            mazes = range(1, max(puzzle.size, 2))
            readings = {mazes[each - 1]: puzzle.corridor[point] for each, point in points}
            puzzle.conflict(setting)  # it fails on what is not a setting at all
            if any(int(place) > puzzle.top for place in puzzle.places(setting)):
                return
            page, maze = PAGES[PAGES.index(page)], mazes[maze - 1]
        except (ValueError, TypeError, LookupError, AttributeError):
            return
        if page != "mazes" or (puzzle.corridor and all(m in readings for m in range(1, maze))):
            self.page, self.maze, self.readings, self.setting = page, maze, readings, setting
