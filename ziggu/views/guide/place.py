"""Where an owner has got to in the guide, in a form that outlasts a reload."""

import json

from ...game.session import Session
from ...screens.maze_readings import Readings

PAGES = ("hold", "mazes", "pieces")  # the instructions are the address's `aim`
PACES = (5, 2, 3, 8, 12, 20)  # seconds for each instruction; the first is the default


def _game(session: Session) -> str:
    return f"{session.setup.entry.id} {sorted(session.setup.options.items())} {session.state}"


class GuidePlace:
    def __init__(self, session: Session) -> None:
        self.pace, self.voice = PACES[0], False
        self.begin(session)

    def begin(self, session: Session) -> None:
        self.session, self.page, self.maze = session, PAGES[0], 1
        self.readings: Readings = {}
        self.setting = session.state  # unlike the game's state, it may be impossible
        self.seen = session.state  # the game's state when the setting was last changed

    def catch_up(self, session: Session) -> None:
        """Another game starts afresh; moves made elsewhere replace the setting."""
        if session is not self.session:
            self.begin(session)
        elif session.state != self.seen:
            self.setting = self.seen = session.state

    def written(self) -> str:
        puzzle = self.session.puzzle
        readings = [[maze, puzzle.corridor.index(cell)] for maze, cell in self.readings.items()]
        place = [self.page, self.maze, readings, self.setting]
        return json.dumps([self.pace, self.voice, _game(self.session), *place])

    def restore(self, text: str) -> None:
        """Take from `text` whatever is sound and, but for the preferences, about this game."""
        puzzle = self.session.puzzle
        try:
            pace, voice, game, page, maze, points, setting = json.loads(text)
            self.pace, self.voice = PACES[PACES.index(pace)], voice is True
            if game != _game(self.session) or puzzle.size_of(setting) != puzzle.size:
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
