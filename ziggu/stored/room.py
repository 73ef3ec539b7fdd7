"""The browser's store, made never to refuse a write.

When it is full, finished games make room. What still does not fit stays in hand for this visit.
"""

from contextlib import suppress

from . import bookmarks
from .saved_games import SavedGames
from .storage import Overlay, Store, StoreError, write


class Room(Overlay):
    def __init__(self, beneath: Store) -> None:
        super().__init__(beneath)
        self.is_holding_back = False  # everything, while a journal is replayed
        self.key_in_play = ""  # that game never goes, even if it is finished
        self._covered: dict[str, str | None] = {}  # what lay under each held key

    def get(self, key: str) -> str | None:
        if key in self.held and self._covered.get(key, now := self.beneath.get(key)) != now:
            del self.held[key], self._covered[key]  # another tab has stored something newer
        return super().get(key)

    def set(self, key: str, text: str | None) -> None:
        self.held[key] = text
        if self.is_holding_back:
            return
        try:
            self._write(key, text)
        except StoreError:
            if key.startswith(bookmarks.PREFIX):  # with none, the page waits, and is never stale
                with suppress(StoreError):
                    self.beneath.remove(key)
            self._covered[key] = self.beneath.get(key)
        else:
            del self.held[key]
            self._covered.pop(key, None)

    def remove(self, key: str) -> None:
        self.set(key, None)

    def _write(self, key: str, text: str | None) -> None:
        with suppress(StoreError):
            write(self.beneath, key, text)
            return
        games = SavedGames(self.beneath)
        spare = [] if key.startswith(bookmarks.PREFIX) else games.spare(self.key_in_play or key)
        needed = 2 * len(key) + len(text or "") - len(games.text_of(key))
        for save in spare if sum(len(save.text) for save in spare) > needed else ():
            self.beneath.set(save.key, save.text)  # a blocked store refuses even this
            with suppress(StoreError):
                games.delete(save)
                write(self.beneath, key, text)
                return
        raise StoreError

    @property
    def is_full(self) -> bool:
        return any(not key.startswith(bookmarks.PREFIX) for key in self.held)

    def store_held(self) -> None:
        """Removals come first, and then records and other small things, in case room runs out."""
        self.is_holding_back = False
        for key in sorted(self.held, key=lambda key: len(self.held[key] or "")):
            text = self.get(key)
            if key in self.held:
                self.set(key, text)
