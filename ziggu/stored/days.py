"""The dailies that are solved, each with its first result. docs/saving.md describes the format."""

from collections.abc import Iterable

from ..game.daily_names import day_before
from .records import Records, Result

VERSION = 1
KEY = "ziggu.days"


class Days(Records):
    """Under names such as "hanoi 2027-01-10-easy", once their ends are known to be that day's."""

    key, version = KEY, VERSION

    @staticmethod
    def replaces(new: Result, old: Result) -> bool:
        return False  # the end shows every distance, so a second finish proves nothing


def run_up_to(date: str, solved: Iterable[str]) -> int:
    """How many days in a row, ending on `date`, have a daily of any puzzle or level solved."""
    dates, run = {name.partition(" ")[2][:10] for name in solved}, 0
    while date in dates:
        date, run = day_before(date), run + 1
    return run
