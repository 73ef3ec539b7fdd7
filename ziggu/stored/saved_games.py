"""All the saved games, kept within their limits, over any key-value store.

Each game has a key of its own, and a key is overwritten only by whoever last read or wrote it.
That is why links, other tabs and unreadable entries never cost a game.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count

from ..errors import ZigguError
from ..game.session import Session
from ..puzzles.catalogue import CATALOGUE
from . import bookmarks
from .saves import Save, decode, encode, save_of
from .storage import Store, StoreError

PREFIX = "ziggu.game."
GAMES_PER_PUZZLE = 20
BUDGET = 2_000_000  # characters in all. Safari, which has the least room, holds 2,600,000
_UNWEIGHED = 10_000  # characters that a game may grow by before all are weighed again


def new_key(store: Store, save: Save) -> str:
    """Not random, so that two tabs which replay one journal at once write the same key."""
    keys = (f"{PREFIX}{save.setup.entry.id}.{n:012x}" for n in count(round(save.saved_at * 1000)))
    return next(key for key in keys if store.get(key) is None)


class SavedGames:
    """Besides the games, it holds this tab's claim on one of them."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._text: str | None = None
        self._weighed = 0  # how much of that text has had room made for it
        self.key: str | None = None
        self.unreadable: set[str] = set()

    def _keys(self, puzzle_id: str | None = None) -> list[str]:
        prefix = f"{PREFIX}{puzzle_id}." if puzzle_id else PREFIX
        return [key for key in self._store.keys() if key.startswith(prefix)]  # noqa: SIM118

    def games(self, puzzle_id: str | None = None) -> list[Save]:
        """The readable games, newest first."""
        return sorted(self._read(puzzle_id), key=lambda save: save.saved_at, reverse=True)

    def _read(self, puzzle_id: str | None) -> Iterator[Save]:
        for key in self._keys(puzzle_id):
            if key not in self.unreadable:
                try:
                    save = decode(key, self._store.get(key) or "")
                except ZigguError:
                    save = None
                if save and key.startswith(f"{PREFIX}{save.setup.entry.id}."):
                    yield save
                else:
                    self.unreadable.add(key)

    def _checked(self, save: Save) -> Session | None:
        try:
            return save.session()
        except ZigguError:
            self.unreadable.add(save.key)
            return None

    def resume(self, saves: list[Save]) -> Session | None:
        """Claim the first of `saves` that its puzzle accepts. Without one, claim nothing."""
        self.key, self._text, self._weighed = None, None, 0
        for save in saves:
            if session := self._checked(save):
                self.key, self._text, self._weighed = save.key, save.text, len(save.text)
                return session
        return None

    def write(self, session: Session, address: str, changed_at: float) -> None:
        """Store the game, once it has begun. Raises StoreError."""
        if not (session.has_begun or self.key):
            return
        save, key = save_of(session, address, changed_at), self.key
        if key is None or self._store.get(key) != self._text:
            key = new_key(self._store, save)
        self._store.set(key, text := encode(save))
        is_new, self.key, self._text = key != self.key, key, text
        if is_new:
            self._weighed = 0
            self._keep_to_cap(session.setup.entry.id)
        if is_new or len(text) > self._weighed + _UNWEIGHED:
            self._keep_to_budget(len(text) - self._weighed)
            self._weighed = len(text)
        if is_new or not bookmarks.exist(self._store, session.setup.entry.id):
            self._bookmark(session.setup.entry.id)
        else:
            bookmarks.write_newest(self._store, save._replace(key=key))

    def delete(self, key: str) -> None:
        """Raises StoreError."""
        self._store.remove(key)
        self._bookmark(key.split(".")[2])

    def _bookmark(self, puzzle_id: str) -> None:
        try:
            bookmarks.write_all(self._store, puzzle_id, self.games(puzzle_id))
        except StoreError:  # with none, the page waits for Python, and so shows nothing stale
            self._store.remove(bookmarks.PREFIX + puzzle_id)

    def renew_bookmarks(self, only_missing: bool = False) -> None:
        for puzzle_id in {key.split(".")[2] for key in self._keys()} & set(CATALOGUE):
            if not (only_missing and bookmarks.exist(self._store, puzzle_id)):
                with suppress(StoreError):
                    self._bookmark(puzzle_id)

    def _keep_to_cap(self, puzzle_id: str) -> None:
        """One game goes for one that comes, so a store that was already over the cap is kept."""
        others = [save for save in self.games(puzzle_id) if save.key != self.key]
        if len(others) >= GAMES_PER_PUZZLE:
            shortest_first = sorted(others, key=lambda save: (len(save.history), save.saved_at))
            if shortest := next(filter(self._checked, shortest_first), None):
                self._store.remove(shortest.key)

    def _first_to_go(self) -> list[Save]:
        """The other games, oldest first, but with each puzzle's newest at the end."""
        oldest_first = self.games()[::-1]
        newest = {save.setup.entry.id: save.key for save in oldest_first}.values()
        others = (save for save in oldest_first if save.key != self.key)
        return sorted(others, key=lambda save: save.key in newest)

    def _keep_to_budget(self, growth: int) -> None:
        """Frees no more than was just added, for the same reason."""
        total = sum(len(self._store.get(key) or "") for key in self._keys())
        excess = min(growth, total - BUDGET + _UNWEIGHED)
        for save in self._first_to_go() if excess > 0 else ():
            self.delete(save.key)
            if (excess := excess - len(save.text)) <= 0:
                break

    def with_room(self, write: Callable[[], object]) -> None:
        """Call `write`, giving up other games while storage is too full for it.

        If it cannot succeed they are all put back, and the StoreError is raised.
        """
        with suppress(StoreError):
            write()
            return
        spare = self._first_to_go()
        for gone, save in enumerate(spare, 1):
            self._store.remove(save.key)
            with suppress(StoreError):
                write()
                for puzzle_id in {each.setup.entry.id for each in spare[:gone]}:
                    self._bookmark(puzzle_id)
                return
        for save in spare:
            self._store.set(save.key, save.text)
        raise StoreError
