"""Games, records, lessons and settings as one file. docs/saving.md describes the format."""

import json
from collections.abc import Mapping
from typing import Any

from ..errors import ZigguError
from ..maths.numerals import counted
from . import days, records, saves, settings
from .saved_games import SavedGames, new_key
from .storage import MALFORMED, Store, StoreError, stored

VERSION = 1
MAX_BYTES = 10_000_000
LESSONS_KEY = "ziggu.lessons"  # static/js/learn/progress.js writes it
_FORMAT = "ziggu backup"
_PARTS = {  # each one's key in the store, and its version
    "records": (records.KEY, records.VERSION),
    "days": (days.KEY, days.VERSION),
    "lessons": (LESSONS_KEY, 1),
    "settings": (settings.KEY, settings.VERSION),
}


def _sound_settings(values: Mapping[str, object]) -> dict[str, object]:
    return {
        name: value for name, value in values.items() if value in settings.SETTINGS.get(name, ())
    }


def export(store: Store) -> str:
    """Plain ASCII, which no editor's choice of code page can harm."""
    games = [json.loads(save.text) for save in SavedGames(store).games()]
    parts = {name: stored(store, *place) for name, place in _PARTS.items()}
    parts["settings"] = {"version": settings.VERSION, **_sound_settings(parts["settings"] or {})}
    return json.dumps({"format": _FORMAT, "version": VERSION, "games": games, **parts}) + "\n"


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise ZigguError(f"That file is too large: a backup is at most {MAX_BYTES // 10**6} MB.")


def _document(content: bytes) -> dict[str, Any]:
    check_size(len(content))
    try:
        document = json.loads(content.rstrip(b"\x1a"))  # it tells UTF-8, 16 and 32 apart
    except UnicodeDecodeError as error:
        raise ZigguError(
            "That file is not text in UTF-8 or UTF-16, as a ziggu backup is."
        ) from error
    except json.JSONDecodeError as error:
        if _FORMAT not in error.doc:
            raise ZigguError("That file is not a ziggu backup.") from error
        raise ZigguError(
            f"That backup is damaged or cut short, at line {error.lineno}, character {error.colno}."
        ) from error
    except MALFORMED as error:
        raise ZigguError("That file is not a ziggu backup.") from error
    if not isinstance(document, dict) or document.get("format") != _FORMAT:
        raise ZigguError("That file is not a ziggu backup.")
    if (version := document.get("version")) != VERSION:
        is_newer = type(version) is int and version > VERSION
        cause = (
            "comes from a newer version: reload this page"
            if is_newer
            else "has no readable version"
        )
        raise ZigguError(f"That backup {cause}.")
    return document


def _part(document: Mapping[str, Any], name: str) -> dict[str, Any]:
    _, version = _PARTS[name]
    part: dict[str, Any] = document.get(name) or {"version": version}
    if part["version"] != version:
        raise ValueError("another version")
    return part


class _Changes:
    """A store that notes what it overwrites, so that all of it can be put back."""

    def __init__(self, store: Store) -> None:
        self._store, self._before = store, dict[str, str | None]()
        self.keys, self.get, self.remove = store.keys, store.get, store.remove

    def set(self, key: str, text: str) -> None:
        before = self.get(key)
        self._store.set(key, text)
        self._before.setdefault(key, before)

    def undo(self) -> None:
        """New keys go first, which makes room."""
        for key, text in sorted(self._before.items(), key=lambda item: item[1] is not None):
            if text is None:
                self.remove(key)
            else:
                self._store.set(key, text)


def _add_games(store: Store, games: list[saves.Save]) -> int:
    def identity(save: saves.Save) -> str:
        return repr((save.setup.entry.id, save.setup[1:], save.history, save.cursor, save.target))

    known = set(map(identity, SavedGames(store).games()))
    new = {identity(save): save for save in games if identity(save) not in known}
    for save in new.values():
        store.set(new_key(store, save), save.text)
    return len(new)


def _add_lessons(store: Store, done: list[str]) -> int:
    here = stored(store, *_PARTS["lessons"])
    if here is None or not isinstance(known := here.get("done", []), list):
        return 0
    if new := [name for name in dict.fromkeys(done) if name not in known]:
        store.set(LESSONS_KEY, json.dumps(here | {"done": known + new}))
    return len(new)


def _add_settings(store: Store, values: Mapping[str, object]) -> int:
    """A choice already made here stands."""
    if (here := stored(store, *_PARTS["settings"])) is None:
        return 0
    if new := {k: v for k, v in _sound_settings(values).items() if k not in here}:
        store.set(settings.KEY, json.dumps(here | new))
    return len(new)


def merge(store: Store, content: bytes) -> str:
    """Add a backup to what is there and say what was new, or raise and change nothing."""
    document = _document(content)
    try:
        part = "games"
        texts = (json.dumps(game, separators=(",", ":")) for game in document["games"])
        games = [saves.decode("", text) for text in texts]
        results = records.results_in(_part(document, part := "records"))
        dailies = records.results_in(_part(document, part := "days"))
        done = _part(document, part := "lessons").get("done", [])
        if not isinstance(done, list) or not all(isinstance(name, str) for name in done):
            raise ValueError("not a list of lessons")
        values = _part(document, part := "settings")
        if _sound_settings(values) != {k: v for k, v in values.items() if k in settings.SETTINGS}:
            raise ValueError("no such value")
    except MALFORMED as error:
        raise ZigguError(f"That backup’s {part} are damaged, or from a newer version.") from error
    changes = _Changes(store)
    try:
        added = {
            "game": _add_games(changes, games),
            "record": records.Records(changes).merge(results),
            "daily result": days.Days(changes).merge(dailies),
            "lesson": _add_lessons(changes, done),
            "setting": _add_settings(changes, values),
        }
    except StoreError as error:
        changes.undo()
        raise ZigguError("Storage is full or blocked, so nothing was imported.") from error
    SavedGames(store).renew_bookmarks()
    listed = ", ".join(counted(count, noun) for noun, count in added.items() if count)
    return f"Added {listed}." if listed else "Everything in that backup is here already."
