"""Where an owner has got to in the guide, in a form that outlasts a reload."""

import json

from ...game.attempt import Attempt
from ...screens.maze_readings import Readings

PAGES = ("hold", "mazes", "pieces")  # the instructions are the address's `aim`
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
        """Another game starts afresh; moves made elsewhere replace the setting."""
        if attempt is not self.attempt:
            self.begin(attempt)
        elif attempt.state != self.seen:
            self.setting = self.seen = attempt.state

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
