"""The key-value store that games, settings and records share, and its versioned documents."""

import json
from collections.abc import Container
from typing import Any, Protocol

MAX_DOCUMENT = 1_000_000

# What reading a damaged document can raise.
MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError, OverflowError)


class StoreError(Exception):
    """The store is full or blocked."""


class Store(Protocol):
    def keys(self) -> list[str]: ...
    def get(self, key: str) -> str | None: ...
    def set(self, key: str, text: str) -> None: ...
    def remove(self, key: str) -> None: ...


class Overlay:
    """A store whose changes are held in memory, over another that they leave alone."""

    def __init__(self, beneath: Store) -> None:
        self.beneath, self.held = beneath, dict[str, str | None]()  # None for a removed key

    def keys(self) -> list[str]:
        kept = [key for key in self.beneath.keys() if key not in self.held]  # noqa: SIM118
        return kept + [key for key, text in self.held.items() if text is not None]

    def get(self, key: str) -> str | None:
        return self.held[key] if key in self.held else self.beneath.get(key)

    def set(self, key: str, text: str) -> None:
        self.held[key] = text

    def remove(self, key: str) -> None:
        self.held[key] = None


def write(store: Store, key: str, text: str | None) -> None:
    if text is None:
        store.remove(key)
    else:
        store.set(key, text)


def keys_under(store: Store, prefix: str) -> list[str]:
    return [key for key in store.keys() if key.startswith(prefix)]  # noqa: SIM118


def compact(document: object) -> str:
    return json.dumps(document, separators=(",", ":"))


def document_in(text: str, versions: Container[int]) -> dict[str, Any]:
    if len(text) > MAX_DOCUMENT:
        raise ValueError("too long")
    document: dict[str, Any] = json.loads(text)
    if document["version"] not in versions:
        raise ValueError("another version")
    return document


def stored(store: Store, key: str, version: int) -> dict[str, Any] | None:
    """The document at `key`, or an empty one. None if what is there cannot be read."""
    text = store.get(key)
    try:
        return {"version": version} if text is None else document_in(text, (version,))
    except MALFORMED:
        return None


def amount(value: object, kind: type | tuple[type, ...] = int) -> Any:
    """A stored count or time, checked."""
    if not (isinstance(value, kind) and isinstance(value, int | float) and 0 <= value < 1e12):
        raise ValueError("not an amount")
    return value
