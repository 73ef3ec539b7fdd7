"""The dailies that are solved, each with its first result. docs/saving.md describes the format."""

from collections.abc import Iterable

from ..errors import ZigguError
from ..game.challenges import day_of
from ..game.daily_names import day_before
from ..game.result import Result
from ..game.task import Task, task_for
from ..maths.work import Work
from ..puzzles.catalogue import Entry, choose
from .records import Records

VERSION = 1
KEY = "ziggu.days"


class Days(Records):
    """Under names such as "hanoi 2027-01-10-easy"."""

    key, version = KEY, VERSION

    @staticmethod
    def replaces(new: Result, old: Result) -> bool:
        return False  # the end shows every distance, so a second finish proves nothing

    def note(self, task: Task, result: Result, today: str) -> Work[None]:
        """Keep a win, if its ends are a day's. An ordinary challenge has shown its distances."""
        if name := (yield from day_of(task, result.fewest, today)):
            if not (task.daily or result.effort.helper):
                result = result._replace(effort=result.effort._replace(helper="distances"))
            self.merge({f"{task.setup.entry.id} {name}": result})

    def migrate(self, entry: Entry, today: str) -> Work[None]:
        """Earlier releases could leave a day's result in the records alone."""
        solved = self.read() or {}
        for name, result in (Records(self._store).read() or {}).items():
            puzzle_id, size, *rest = (name + " ").split(" ")
            if puzzle_id == entry.id and len(rest) in (3, 4) and size.isdecimal():
                try:
                    task = task_for(choose(entry, int(size)), *rest[:3])
                    if f"{entry.id} {task.daily}" not in solved:
                        yield from self.note(task, result, today)
                except ZigguError:
                    continue


def run_up_to(date: str, solved: Iterable[str]) -> int:
    """How many days in a row, ending on `date`, have a daily of any puzzle or level solved."""
    dates, run = {name.partition(" ")[2][:10] for name in solved}, 0
    while date in dates:
        date, run = day_before(date), run + 1
    return run
