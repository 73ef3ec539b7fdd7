"""What a visitor did before Python came, stored until it is replayed. See docs/saving.md."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ..game import links
from ..game.log import Help
from ..game.task import Task
from ..puzzles.catalogue import Entry, find
from .storage import MALFORMED, Store, document_in, keys_under

VERSION = 1
PREFIX = "ziggu.journal."
MOST_ACTIONS = 5000  # in one journal, after which the page begins another
MOST_CHARACTERS = 300_000  # in all of them, after which the page drops the oldest
_HELP = {"play.hint": "hint", "play.distances": "seen"}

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
    keys = sorted(keys_under(store, PREFIX))
    return [journal for key in keys if (journal := decode(key, store.get(key) or ""))]


def help_on(store: Store, task: Task) -> Counter[Help]:
    """The help on a daily that still waits in journals, such as another tab's."""
    taken = Counter[Help]()
    for journal in stored_journals(store):
        is_here, state, own = False, "", Counter[Help]()
        for time, name, _, shown in journal.actions:
            if shown.startswith("#"):
                with suppress(*MALFORMED):
                    fields = links.fields_of(shown)
                    named = fields.get("puzzle"), fields.get("target"), fields.get("daily")
                    is_here = named == (task.setup.entry.id, task.target, task.daily)
                    shown = fields.get("state", "")
            elif is_here and name.startswith("solver.") and shown != state:
                own[Help(0, "autosolve", round(time, 3))] = 1
            elif is_here and name in _HELP and shown != task.target:
                own[Help(0, _HELP[name], round(time, 3))] += 1
            state = shown
        taken |= own
    return taken
