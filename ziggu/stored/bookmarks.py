"""Links to where a puzzle's games stand, which the page opens before Python has arrived.

They are derived from the saved games, and can always be made again. docs/saving.md has the format.
"""

from collections.abc import Iterable

from .saves import Save
from .storage import MALFORMED, Store, compact, stored

VERSION = 1
PREFIX = "ziggu.bookmarks."


def _name(save: Save) -> str:
    """Games with one name answer the same choice of size, options and goal."""
    options = (f"{key}={value}" for key, value in save.setup.options.items())
    return " ".join(
        filter(None, (str(save.setup.size), *options, save.target, save.daily, save.level))
    )


def _bookmark(save: Save) -> dict[str, object]:
    now, setup = save.now, save.setup
    fields = {"puzzle": setup.entry.id, "state": now.state, **setup.options, "target": save.target}
    fields = {"level": save.level} if save.level else fields | {"daily": save.daily}
    return {
        "id": save.key.rpartition(".")[2],
        "name": _name(save),
        "link": "#" + "&".join(f"{key}={value}" for key, value in fields.items() if value),
        "address": save.address,
        "drawing": save.drawing,
        "state": now.state,
        "helped": any(each.round == now.round for each in save.help),
        "start": save.start,
        "moves": now.moves,
        "origin": now.origin,
        "assisted": now.assisted,
        "previous": save.log[save.cursor - 1].state if save.cursor else None,
        "showsDistances": any(each[:2] == (now.round, "distances") for each in save.help),
        "canRedo": save.cursor + 1 < len(save.log),
        "replay": [step.state for step in save.log] if save.log[-1].kind == "replay" else None,
    }


def _store(store: Store, puzzle_id: str, marks: list[dict[str, object]]) -> None:
    document = {"version": VERSION, "marks": marks}
    store.set(PREFIX + puzzle_id, compact(document))


def _marks(store: Store, puzzle_id: str) -> list[dict[str, object]] | None:
    try:
        return list(map(dict, (stored(store, PREFIX + puzzle_id, VERSION) or {})["marks"]))
    except MALFORMED:
        return None


def exist(store: Store, puzzle_id: str) -> bool:
    return _marks(store, puzzle_id) is not None


def write_all(store: Store, puzzle_id: str, newest_first: Iterable[Save]) -> None:
    _store(store, puzzle_id, list(map(_bookmark, newest_first)))


def write_newest(store: Store, save: Save) -> bool:
    """False if there are none to put it among."""
    newest, puzzle_id = _bookmark(save), save.setup.entry.id
    if (marks := _marks(store, puzzle_id)) is not None:
        _store(store, puzzle_id, [newest, *(m for m in marks if m.get("id") != newest["id"])])
    return marks is not None
