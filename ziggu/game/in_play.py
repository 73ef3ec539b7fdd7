"""The game: the attempt in play, and what can be done to it. It has no screen.

It tells its subscribers what changed. A method `on_undo` answers the action "play.undo".
"""

from collections import Counter
from collections.abc import Callable
from random import SystemRandom
from typing import NamedTuple

from ..puzzles.base import Move
from ..puzzles.catalogue import choose
from .attempt import Attempt
from .log import Help
from .result import Result
from .task import Task, task_for

_PASSING = {"opened", "shown", "page", "setting", "refusal", "won"}
_PASSING |= {"aim", "play", "pause", "at the end"}  # autosolve's


class Change(NamedTuple):
    what: str  # such as "opened", "move", "refusal", "hint", "run" or "won"
    move: Move | None = None  # that was made, refused or hinted
    result: Result | None = None  # with "won"

    @property
    def is_in_log(self) -> bool:
        return self.what not in _PASSING

    @property
    def is_new_game(self) -> bool:
        """To a screen: it has just been opened, or has just been given one."""
        return self.what in ("opened", "shown")


class Game:
    def __init__(self) -> None:
        self.attempt = Attempt(task_for(choose()))
        self.time = 0.0  # of the action in hand, in seconds since 1970
        self.is_past = False  # a journal is being replayed, so other tabs may be ahead of it
        self.restart_at: str | None = None  # an embed goes back to its author's position
        self.help_elsewhere: Callable[[Task], Counter[Help]] = lambda _: Counter()
        self.latest = Change("opened")  # for a screen that comes late
        self._subscribers: list[Callable[[Change], None]] = []

    def subscribe(self, subscriber: Callable[[Change], None]) -> None:
        self._subscribers.append(subscriber)

    def tell(self, what: str, move: Move | None = None, result: Result | None = None) -> None:
        change = Change(what, move, result)
        self.latest = self.latest if what == "shown" else change
        for subscriber in self._subscribers:
            subscriber(change)

    def _gather_help(self) -> None:
        if self.attempt.task.help_lasts:
            taken, now = self.help_elsewhere(self.attempt.task), round(self.time, 3)
            later = {each: n for each, n in taken.items() if self.is_past and each.time >= now}
            self.attempt.help |= taken - Counter(later)

    def open(self, attempt: Attempt) -> None:
        self.attempt = attempt
        self._gather_help()
        self.tell("opened")

    def _went_on(self, what: str, move: Move | None = None) -> None:
        """The only place where a result is made."""
        if self.attempt.is_won:
            self._gather_help()
            if result := self.attempt.result(round(self.time, 3) if self.is_past else None):
                self.tell("won", result=result)
        self.tell(what, move)

    def on_key(self, text: str) -> bool:
        if is_made := self.attempt.move(move := self.attempt.puzzle.named_moves[text], self.time):
            self._went_on("move", move)
        else:
            self.tell("refusal", move)
        return is_made

    def seek(self, aim: str, position: int, what: str = "run") -> None:
        before = self.attempt.now
        self.attempt.seek(aim, position, self.time)
        (self.tell if self.attempt.now is before else self._went_on)(what)

    def on_undo(self, _: str) -> None:
        if self.attempt.cursor:
            self.attempt.go_to(self.attempt.cursor - 1)
            self.tell("undo")

    def on_redo(self, _: str) -> None:
        if self.attempt.can_redo:
            self.attempt.go_to(self.attempt.cursor + 1)
            self.tell("redo")

    def on_restart(self, _: str) -> None:
        self.attempt.restart(self.restart_at)
        self.tell("restart")

    def jump(self, state: str, what: str = "jump") -> None:
        self.attempt.jump(state, what == "adjustment")
        self.tell(what)

    def on_shuffle(self, _: str) -> None:
        rng = SystemRandom()  # a memory snapshot would freeze the seed of the module's generator
        while (state := self.attempt.puzzle.random_state(rng)) == self.attempt.task.target:
            pass
        self.jump(state, "shuffle")

    def on_hint(self, _: str, what: str = "hint") -> None:
        self.tell(what, self.attempt.hint(self.time))

    def on_distances(self, _: str) -> None:
        if not self.attempt.distances:
            self.attempt.take_help("distances", self.time)
            self.tell("distances")
