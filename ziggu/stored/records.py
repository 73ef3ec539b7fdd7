"""The best result for each puzzle, size and challenge. docs/saving.md describes the format."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from ..game.daily_names import PATTERN
from ..game.session import Effort, Session
from ..puzzles.catalogue import Entry, Setup
from .saves import effort_from, stored_effort
from .storage import MALFORMED, Store, stored

VERSION = 1
KEY = "ziggu.records"


class Result(NamedTuple):
    moves: int
    fewest: int
    effort: Effort

    @property
    def shortfall(self) -> tuple[object, ...]:
        """Lower is better. Any unaided win beats any that had help."""
        effort = self.effort
        return effort.helper == "autosolve", not effort.unaided, self.moves, *effort[1::-1]


def name_of(
    setup: Setup, start: str | None = None, target: str | None = None, daily: str = ""
) -> str:
    """A challenge has its two ends in its name, and a daily its own name after them."""
    options = (f"{key}={value}" for key, value in setup.options.items())
    return " ".join(
        (setup.entry.id, str(setup.size), *options, *filter(None, (start, target, daily)))
    )


def has_challenge(best: Iterable[str], entry: Entry) -> bool:
    """Whether any of these names is that of an ordinary challenge on this puzzle, at any size."""
    names = ([word for word in name.split() if "=" not in word] for name in best)
    return any(len(words) == 4 and words[0] == entry.id for words in names)


def dailies_among(best: Iterable[str], entry: Entry) -> list[str]:
    """The dailies that this puzzle's records claim to be of."""
    lasts = (name.split()[-1] for name in best if name.startswith(f"{entry.id} "))
    return [last for last in lasts if re.fullmatch(PATTERN, last)]


def wins(session: Session) -> Iterator[Result]:
    """Each time that the history reaches the target from the start, other than in a replay."""
    for index, moment in enumerate(session.history):
        if (moment.state, moment.origin) == (session.target, session.start) and moment.moves:
            effort = session.efforts[session.attempt_at(index)]
            if effort.helper != "replay":
                fewest = session.puzzle.distance(session.start, session.target)
                yield Result(moment.moves, fewest, effort)


def results_in(document: Mapping[str, Any]) -> dict[str, Result]:
    """Raises one of MALFORMED."""
    results = {}
    for name, (moves, fewest, seconds, hints, helper) in document.get("best", {}).items():
        if not all(type(count) is int and count >= 0 for count in (moves, fewest)):
            raise ValueError("not a count")
        in_daily = bool(re.search(f"{PATTERN}$", name))
        results[name] = Result(moves, fewest, effort_from(seconds, hints, helper, in_daily))
    return results


class Records:
    key, version = KEY, VERSION

    def __init__(self, store: Store) -> None:
        self._store = store

    @staticmethod
    def replaces(new: Result, old: Result) -> bool:
        return new.shortfall < old.shortfall

    def read(self) -> dict[str, Result] | None:
        """None if what is stored cannot be read, and so must be left alone."""
        try:
            document = stored(self._store, self.key, self.version)
            return None if document is None else results_in(document)
        except MALFORMED:
            return None

    def merge(self, results: Mapping[str, Result]) -> int:
        """Keep the better of each, and count the improvements. Raises StoreError."""
        if (best := self.read()) is None:
            return 0
        better = {
            name: result
            for name, result in results.items()
            if name not in best or self.replaces(result, best[name])
        }
        if better:
            rows = {
                name: [*each[:2], *stored_effort(each.effort)]
                for name, each in (best | better).items()
            }
            self._store.set(self.key, json.dumps({"version": self.version, "best": rows}))
        return len(better)

    def note(self, session: Session) -> None:
        """Raises StoreError."""
        if won := min(wins(session), key=lambda result: result.shortfall, default=None):
            ends = (session.start, session.target, session.daily) if session.is_challenge else ()
            effort = won.effort._replace(seconds=round(won.effort.seconds, 1))
            self.merge({name_of(session.setup, *ends): won._replace(effort=effort)})
