"""What is typed or chosen in Calculate and Explore. It outlasts a reload, and travels in links."""

import json
from binascii import a2b_base64, b2a_base64

from ..stored.storage import MALFORMED, compact
from .bridge import Bridge

_MOST_KEPT = 200_000  # characters in a field: more would slow every key


def packed(fields: dict[str, str]) -> str:
    """In letters that chat programs leave alone."""
    letters = b2a_base64(compact(fields).encode(), newline=False).decode()
    return letters.translate(str.maketrans("+/", "-_", "=")) if fields else ""


def _fields_in(text: str | bytes) -> dict[str, str]:
    try:
        return {name: value for name, value in json.loads(text).items() if isinstance(value, str)}
    except MALFORMED:
        return {}


class Inputs:
    def __init__(self, bridge: Bridge) -> None:
        self._bridge, self._places = bridge, dict[str, dict[str, str]]()
        self._received: dict[str, str] = {}

    def receive(self, letters: str) -> bool:
        """A link's, for whichever place is asked for next. False if they cannot be read."""
        try:
            text = a2b_base64(letters.translate(str.maketrans("-_", "+/")) + "==")
        except ValueError:
            text = b""
        self._received = _fields_in(text)
        return bool(self._received or not letters)

    def of(self, place: str) -> dict[str, str]:
        """The same dictionary each time, until a link brings another."""
        if self._received:
            self._places[place], self._received = self._received, {}
            self.keep(place)
        elif place not in self._places:
            self._places[place] = _fields_in(self._bridge.kept_place(place))
        return self._places[place]

    def keep(self, place: str, **changed: str) -> None:
        (fields := self.of(place)).update(changed)
        short = {name: value for name, value in fields.items() if len(value) <= _MOST_KEPT}
        self._bridge.keep_place(place, compact(short))
