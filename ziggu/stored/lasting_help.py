"""The help that counts against a daily: from any game between its ends, even a deleted one."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from ..game.log import Help
from .records import name_of
from .saves import Save, help_in, help_rows
from .storage import MALFORMED, Store, compact, stored

VERSION = 1
KEY = "ziggu.help"

Taken = Mapping[str, Counter[Help]]  # by the name of two ends


def of_save(save: Save) -> Taken:
    """Any other game between a daily's ends shows its distances."""
    taken = Counter[Help]()
    for each, count in save.help.items():
        taken[each._replace(round=0, kind=each.kind.replace("distances", "seen"))] += count
    if not save.daily and save.has_begun:
        taken[Help(0, "seen")] = 1
    return (
        {name_of(save.setup, save.start, save.target): taken}
        if save.start and not save.level
        else {}
    )


def taken_in(document: Mapping[str, Any]) -> Taken:
    """Raises one of MALFORMED."""
    return {name: help_in(rows) for name, rows in document.get("taken", {}).items()}


def read(store: Store) -> Taken | None:
    """None if what is stored cannot be read, and so must be left alone."""
    try:
        document = stored(store, KEY, VERSION)
        return None if document is None else taken_in(document)
    except MALFORMED:
        return None


def merge(store: Store, more: Taken) -> None:
    if (known := read(store)) is not None:
        grown = {name: each | known.get(name, Counter()) for name, each in more.items() if each}
        if (merged := {**known, **grown}) != known:
            rows = {name: help_rows(each) for name, each in merged.items()}
            store.set(KEY, compact({"version": VERSION, "taken": rows}))
