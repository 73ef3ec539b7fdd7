"""Keeps what the game tells it: the attempt, its results, and the help that lasts."""

from collections import Counter
from collections.abc import Callable

from ..game import levels
from ..game.in_play import Change, Game
from ..game.log import Help
from ..game.task import Task
from ..maths.work import finish
from . import journals, lasting_help, stars
from .days import Days
from .records import Records, name_of, record_name
from .room import Room
from .saved_games import SavedGames
from .saves import Save


class Keeper:
    def __init__(self, game: Game, store: Room, today: Callable[[], str]) -> None:
        self._game, self._store, self._today = game, store, today
        self.saved, self.records, self.days = SavedGames(store), Records(store), Days(store)
        self.own: Save | None = None  # the game in hand, as this tab last read or wrote it
        self._changed_at: float | None = None  # if it has changed since
        game.help_elsewhere = self._help_elsewhere
        game.subscribe(self._hear)

    def _hear(self, change: Change) -> None:
        attempt, self._store.key_in_play = self._game.attempt, self.own.key if self.own else ""
        if change.result and (level := attempt.task.level):
            stars.merge(
                self._store, {level: levels.stars(change.result)} if level.isdecimal() else {}
            )
        elif change.result:
            self.records.merge({record_name(attempt.task): change.result})
            finish(self.days.note(attempt.task, change.result, self._today()))
        elif change.what == "opened" and self.own and self.own.version == 1:
            self._record_wins(self.own)
        elif change.is_in_log and (self.own or attempt.has_begun or change.what == "chosen"):
            self._changed_at = self._game.time

    def _record_wins(self, save: Save) -> None:
        """The first release kept no records."""
        attempt = save.attempt()
        for cursor in range(len(attempt.log)):
            attempt.go_to(cursor)
            if result := attempt.result():
                self.records.merge({record_name(attempt.task): result})

    def save(self, address: str) -> None:
        changed_at, self._changed_at = self._changed_at, None
        if changed_at is not None:
            self.own = self.saved.write(self._game.attempt, address, changed_at, self.own)
            self._store.key_in_play = self.own.key

    def _help_elsewhere(self, task: Task) -> Counter[Help]:
        """In other games between its ends, whether saved, deleted or in a journal."""
        name, taken = name_of(*task.ends), journals.help_on(self._store, task)
        saves = map(lasting_help.of_save, self.saved.games(task.setup.entry.id))
        for each in (lasting_help.read(self._store) or {}, *saves):
            taken |= each.get(name, Counter())
        return taken
