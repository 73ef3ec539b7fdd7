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
