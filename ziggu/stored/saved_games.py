"""All the saved games, kept within their limits, over any key-value store.

Each game has a key of its own, and a key is overwritten only by whoever last read or wrote it.
That is why links, other tabs and unreadable entries never cost a game. Only finished games ever
go to make room.
"""

from collections.abc import Iterable, Iterator
from itertools import count

from ..errors import ZigguError
from ..game.attempt import Attempt
from ..puzzles.catalogue import CATALOGUE
from . import bookmarks, lasting_help
from .saves import Save, decode, encode
from .storage import Store, keys_under

PREFIX = "ziggu.game."
GAMES_PER_PUZZLE = 20
BUDGET = 2_000_000  # characters in all. Safari, which has the least room, holds 2,600,000
_UNWEIGHED = 10_000  # characters that a game may grow by before all are weighed again


class SavedGames:
    def __init__(self, store: Store) -> None:
        self._store = store
        self.unreadable: set[str] = set()

    def text_of(self, key: str) -> str:
        return self._store.get(key) or ""

    def games(self, puzzle_id: str | None = None) -> list[Save]:
        """The readable games, newest first."""
        return sorted(self._read(puzzle_id), key=lambda save: save.saved_at, reverse=True)

    def _read(self, puzzle_id: str | None) -> Iterator[Save]:
        for key in keys_under(self._store, f"{PREFIX}{puzzle_id}." if puzzle_id else PREFIX):
            if key not in self.unreadable:
                try:
                    save = decode(key, self.text_of(key))
                except ZigguError:
                    save = None
                if save and key.startswith(f"{PREFIX}{save.setup.entry.id}."):
                    yield save
                else:
                    self.unreadable.add(key)

    def opened(self, saves: Iterable[Save]) -> Iterator[tuple[Attempt, Save]]:
        """Those that their puzzles' rules accept. The rest count as unreadable from then on."""
        for save in saves:
            try:
                yield save.attempt(), save
            except ZigguError:
                self.unreadable.add(save.key)

    def is_possible(self, save: Save) -> bool:
        """Judged by where it stands, which is quick enough for a list."""
        return any(self.opened([save._replace(log=[save.now], cursor=0)]))

    def add(self, save: Save) -> Save:
        """Its key is not random, so two tabs that replay one journal at once write the same."""
        numbers = count(round(save.saved_at * 1000))
        keys = (f"{PREFIX}{save.setup.entry.id}.{number:012x}" for number in numbers)
        self._store.set(key := next(key for key in keys if not self.text_of(key)), save.text)
        return save._replace(key=key)

    def write(self, attempt: Attempt, address: str, at: float, own: Save | None = None) -> Save:
        """Store the game: over `own`, unless another tab has changed that."""
        save, puzzle_id = decode("", encode(attempt, address, at)), attempt.task.setup.entry.id
        if own and self.text_of(own.key) == own.text:
            self._store.set((save := save._replace(key=own.key)).key, save.text)
            if not bookmarks.write_newest(self._store, save):
                self.bookmark(puzzle_id)
            if len(save.text) // _UNWEIGHED > len(own.text) // _UNWEIGHED:
                self._keep_to_budget(save.key, _UNWEIGHED)
            return save
        save = self.add(save)
        self._keep_to_cap(save)
        self._keep_to_budget(save.key, len(save.text))
        self.bookmark(puzzle_id)
        return save

    def delete(self, save: Save) -> None:
        """The help that it had outlives it."""
        lasting_help.merge(self._store, lasting_help.of_save(save))
        self._store.remove(save.key)
        self.bookmark(save.setup.entry.id)

    def bookmark(self, puzzle_id: str) -> None:
        bookmarks.write_all(self._store, puzzle_id, self.games(puzzle_id))

    def renew_bookmarks(self, only_missing: bool = False) -> None:
        stored = {key.split(".")[2] for key in keys_under(self._store, PREFIX)}
        for puzzle_id in stored & set(CATALOGUE):
            if not (only_missing and bookmarks.exist(self._store, puzzle_id)):
                self.bookmark(puzzle_id)

    def spare(self, kept_key: str, puzzle_id: str | None = None) -> list[Save]:
        """The finished games, oldest first, but with each puzzle's newest at the end."""
        oldest_first = self.games(puzzle_id)[::-1]
        newest = {save.setup.entry.id: save.key for save in oldest_first}.values()
        finished = (save for save in oldest_first if save.is_finished and save.key != kept_key)
        return sorted(finished, key=lambda save: save.key in newest)

    def _keep_to_cap(self, new: Save) -> None:
        """One game goes for one that comes, so a store that was already over the cap is kept."""
        puzzle_id = new.setup.entry.id
        spare = self.spare(new.key, puzzle_id)
        is_over = len(keys_under(self._store, f"{PREFIX}{puzzle_id}.")) > GAMES_PER_PUZZLE
        for save in [each for each in spare if not each.has_begun] or spare[:is_over]:
            self.delete(save)

    def _keep_to_budget(self, kept_key: str, growth: int) -> None:
        """Frees no more than was just added, for the same reason."""
        total = sum(len(self.text_of(key)) for key in keys_under(self._store, PREFIX))
        excess = min(growth, total - BUDGET + _UNWEIGHED)
        for save in self.spare(kept_key) if excess > 0 else ():
            self.delete(save)
            if (excess := excess - len(save.text)) <= 0:
                break
