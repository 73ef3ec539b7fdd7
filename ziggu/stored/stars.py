"""The best stars of each level. docs/saving.md describes the format."""

from collections.abc import Mapping
from typing import Any

from .storage import MALFORMED, Store, compact, stored

VERSION = 1
KEY = "ziggu.stars"  # static/js/learn/stars.js reads it


def stars_in(document: Mapping[str, Any]) -> dict[str, int]:
    """Raises one of MALFORMED."""
    best = dict(document.get("best", {}))
    if not all(name.isdecimal() and type(n) is int and 1 <= n <= 3 for name, n in best.items()):
        raise ValueError("not stars")
    return best


def merge(store: Store, won: Mapping[str, int]) -> int:
    """Keep the better of each, and count the improvements. What cannot be read is left alone."""
    try:
        best = stars_in(stored(store, KEY, VERSION) or {"best": None})
    except MALFORMED:
        return 0
    if better := {name: count for name, count in won.items() if count > best.get(name, 0)}:
        store.set(KEY, compact({"version": VERSION, "best": best | better}))
    return len(better)
