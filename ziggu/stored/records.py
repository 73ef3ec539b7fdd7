"""The best result for each puzzle, size and challenge. docs/saving.md describes the format."""

import json
import re
from collections.abc import Mapping
from typing import Any

from ..game.daily_names import PATTERN
from ..game.result import Effort, Result
from ..game.task import Task
from ..puzzles.catalogue import Setup
from .storage import MALFORMED, Store, amount, stored

VERSION = 1
KEY = "ziggu.records"
_HELPERS = ("", "autosolve", "replay", "unknown")  # earlier releases refuse any other


def name_of(setup: Setup, *more: str | None) -> str:
    options = (f"{key}={value}" for key, value in setup.options.items())
    return " ".join((setup.entry.id, str(setup.size), *options, *filter(None, more)))


def record_name(task: Task) -> str:
    """A challenge has its two ends in its name, and a daily its own name after them."""
    return name_of(*task.ends, task.daily) if task.is_challenge else name_of(task.setup)


def results_in(document: Mapping[str, Any]) -> dict[str, Result]:
    """Raises one of MALFORMED."""
    results = {}
    for name, (moves, fewest, seconds, hints, helper) in document.get("best", {}).items():
        if helper not in _HELPERS or any(type(n) is not int or n < 0 for n in (moves, fewest)):
            raise ValueError("not a result")
        if helper == "unknown" and re.search(f"{PATTERN}$", name):
            helper = "distances"
        effort = Effort(amount(seconds, (int, float)), amount(hints), helper)
        results[name] = Result(moves, fewest, effort)
    return results


def _row(result: Result) -> list[object]:
    seconds, hints, helper = result.effort
    return [*result[:2], seconds, hints, helper if helper in _HELPERS else "unknown"]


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
        """Keep the better of each, and count the improvements."""
        if (best := self.read()) is None:
            return 0
        better = {
            name: result
            for name, result in results.items()
            if name not in best or self.replaces(result, best[name])
        }
        if better:
            rows = {name: _row(each) for name, each in (best | better).items()}
            self._store.set(self.key, json.dumps({"version": self.version, "best": rows}))
        return len(better)
