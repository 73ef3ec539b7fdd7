"""The visitor's settings. docs/saving.md describes the format."""

import json

from .storage import Store, stored

VERSION = 1
KEY = "ziggu.settings"
SETTINGS: dict[str, tuple[object, ...]] = {  # the first value is the default
    "guidance": (True, False),
    "lit": (True, False),
    "sound": (False, True),
    "theme": ("auto", "light", "dark"),
    "speed": (4, 1, 2, 8, 15, 30, 60, 120, 250, 500),
}


class Settings:
    def __init__(self, store: Store) -> None:
        self._store = store
        document = stored(store, KEY, VERSION) or {}
        self.values = {
            name: next((value for value in allowed if value == document.get(name)), allowed[0])
            for name, allowed in SETTINGS.items()
        }

    def change(self, name: str, value: object) -> None:
        """Raises StoreError, but the change still holds for this visit."""
        self.values[name] = value
        if document := stored(self._store, KEY, VERSION):
            self._store.set(KEY, json.dumps(document | {name: value}))
