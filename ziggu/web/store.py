"""The browser's storage, as Python sees it."""

from typing import Any

import js
from pyodide.ffi import JsException

from ..stored.storage import StoreError


class LocalStore:
    """localStorage. Where it is blocked, or not to be touched, it seems empty."""

    def __init__(self, in_use: bool) -> None:
        self._in_use = in_use

    def _call(self, method: str, *arguments: str) -> Any:
        try:
            return getattr(js.localStorage, method)(*arguments) if self._in_use else None
        except (JsException, AttributeError) as error:
            raise StoreError from error

    def keys(self) -> list[str]:
        try:
            return list(js.Object.keys(js.localStorage)) if self._in_use else []
        except (JsException, AttributeError):
            return []

    def get(self, key: str) -> str | None:
        try:
            text = self._call("getItem", key)
        except StoreError:
            return None
        return text if isinstance(text, str) else None  # null arrives as jsnull

    def set(self, key: str, text: str) -> None:
        self._call("setItem", key, text)

    def remove(self, key: str) -> None:
        self._call("removeItem", key)
