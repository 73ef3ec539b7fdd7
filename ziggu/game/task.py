"""What a player is asked to do. Whatever needs a goal is handed a task, and never asks a puzzle."""

from typing import NamedTuple

from ..puzzles.catalogue import Setup


class Task(NamedTuple):
    """Build one with `task_for`."""

    setup: Setup
    start: str
    target: str
    purpose: str = "free"  # or "challenge", "daily", "lesson", "level" or "first level"
    daily: str = ""  # its name, if it is one
    drawing: str = ""  # unless it is the puzzle's usual one
    level: str = ""  # its name, if it is one

    @property
    def is_challenge(self) -> bool:
        """Whether it has two ends of its own."""
        return self.purpose != "free"

    @property
    def withholds_distances(self) -> bool:
        return self.purpose in ("daily", "level")

    @property
    def help_lasts(self) -> bool:
        """Whether help counts for good, through Restart and in every game between these ends."""
        return self.purpose == "daily"

    @property
    def ends(self) -> tuple[Setup, str, str]:
        return self.setup, self.start, self.target

    @property
    def unnamed(self) -> "Task":
        """For a link from anywhere but its start, which is no longer that daily or level."""
        return self._replace(daily="", level="")

    def drawn_as(self, drawing: str) -> "Task":
        """In that drawing if the puzzle has it, and otherwise in its usual one."""
        others = list(self.setup.entry.drawings)[1:]
        return self._replace(drawing=drawing if drawing in others else "")

    @property
    def goal_number(self) -> int:
        """Which of the puzzle's goals it aims for. The number holds good at any size."""
        goals = list(self.setup.puzzle().goals())
        return goals.index(self.target) if self.target in goals else 0

    def free_on(self, setup: Setup, goal: int | None = None) -> "Task":
        """Free play on `setup`, with this task's drawing and its choice of goal."""
        goal, goals = self.goal_number if goal is None else goal, list(setup.puzzle().goals())
        return task_for(setup, None, goals[goal] if goals else None).drawn_as(self.drawing)

    def on(self, setup: Setup) -> "Task":
        """The task that a state of `setup` is measured by: this one, if the two agree."""
        return self if setup == self.setup else self.free_on(setup)


def task_for(
    setup: Setup, state: str | None = None, target: str | None = None, daily: str = ""
) -> Task:
    """A target of one's own makes a challenge, which begins at `state`."""
    puzzle = setup.puzzle()
    if target is None or target in (puzzle.goal, *puzzle.goals()):
        return Task(setup, puzzle.start, target or puzzle.goal)
    return Task(setup, state or puzzle.start, target, "daily" if daily else "challenge", daily)
