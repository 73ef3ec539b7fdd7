"""What a visitor did before Python came, stored until it is replayed. See docs/saving.md."""

import json
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from ..puzzles.catalogue import Entry, find
from .saved_games import SavedGames
from .storage import MALFORMED, Store, StoreError, document_in

VERSION = 1
PREFIX = "ziggu.journal."
MOST_ACTIONS = 5000  # in one journal, after which the page begins another
MOST_CHARACTERS = 300_000  # in all of them, after which the page drops the oldest

Writes = Mapping[str, str | None]  # None removes a key


class Action(NamedTuple):
    time: float  # seconds since 1970
    name: str
    value: str
    shown: str  # the state that it left on the board, or a link if it opened a game


class Journal(NamedTuple):
    key: str
    home: Entry  # whose page it was written on
    actions: list[Action]
    outcome: Writes  # in place of the actions, if a tab died while storing what they came to


def decode(key: str, text: str) -> Journal | None:
    """None if it is damaged, or from a newer version."""
    try:
        document = document_in(text, (VERSION,))
        outcome, actions, time = document.get("outcome", {}), [], 0
        for wait, *words in document.get("actions", ()):
            if type(wait) is not int or not all(type(word) is str for word in words):
                return None
            actions.append(Action((time := time + wait) / 1000, *words))
        if not all(
            k.startswith("ziggu.") and isinstance(v, str | None) for k, v in outcome.items()
        ):
            return None
        return Journal(key, find(document["home"]), actions, outcome)
    except MALFORMED:
        return None


def stored_journals(store: Store) -> list[Journal]:
    """Those that can be read, oldest first."""
    keys = sorted(key for key in store.keys() if key.startswith(PREFIX))  # noqa: SIM118
    return [journal for key in keys if (journal := decode(key, store.get(key) or ""))]


class ReplayStore:
    """Holds back what a replay writes, until `commit` stores it all in the journal's place."""

    def __init__(self, store: Store, journal: Journal) -> None:
        self._store, self._journal = store, journal
        self._held: dict[str, str | None] = dict(journal.outcome)
        self._is_holding = True

    def keys(self) -> list[str]:
        kept = [key for key in self._store.keys() if key not in self._held]  # noqa: SIM118
        return kept + [key for key, text in self._held.items() if text is not None]

    def get(self, key: str) -> str | None:
        return self._held[key] if key in self._held else self._store.get(key)

    def set(self, key: str, text: str) -> None:
        if self._is_holding:
            self._held[key] = text
        else:
            self._store.set(key, text)

    def remove(self, key: str) -> None:
        if self._is_holding:
            self._held[key] = None
        else:
            self._store.remove(key)

    def commit(self) -> None:
        """One write swaps the actions for their outcome, which is safe to store twice.

        So a tab can die at any point, and the actions still count once. Raises StoreError.
        """
        store, (key, home, *_), outcome = self._store, self._journal, self._held
        self._held, self._is_holding = {}, False
        if outcome:
            try:
                store.set(
                    key, json.dumps({"version": VERSION, "home": home.id, "outcome": outcome})
                )
                self._write(outcome)
            except StoreError:  # there is no room for two copies
                store.remove(key)
                self._write(outcome, SavedGames(store))
        if store.get(key) is not None:
            store.remove(key)

    def _write(self, outcome: Writes, games: SavedGames | None = None) -> None:
        # Removals come first, and then records and other small things, in case room runs out.
        for key, text in sorted(outcome.items(), key=lambda write: len(write[1] or "")):
            if text is None:
                self._store.remove(key)
            elif games:
                games.with_room(partial(self._store.set, key, text))
            else:
                self._store.set(key, text)
