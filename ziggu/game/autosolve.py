"""Autosolve: a clock, a scrubber and two step buttons over the attempt's plan."""

from .attempt import Plan
from .in_play import Change, Game

SCRUBBER_NOTCHES = 1_000_000  # a range input holds floats, and routes can be far longer


class Autosolve:
    def __init__(self, game: Game) -> None:
        self._game, self.aim = game, "goal"
        self.running: Plan | None = None
        game.subscribe(self._follow_play)

    def _follow_play(self, change: Change) -> None:
        """The player may have taken over, or left the chosen route."""
        attempt = self._game.attempt
        if change.what == "opened":
            self.aim, self.running = "replay" if attempt.is_replay else "goal", None
        if self.running is not attempt.plan:
            self.running = None
        if self.aim == "replay":
            has_left = not attempt.is_replay
        else:
            is_followed = attempt.plan and attempt.plan.aim == self.aim
            is_detour = self.aim not in ("goal", "start") and not is_followed
            has_left = is_detour and attempt.state not in attempt.puzzle.orders()[self.aim]
        if has_left:
            self.aim = "goal"

    def pause(self) -> None:
        if self.running:
            self.running = None
            self._game.tell("pause")

    def on_toggle(self, _: str) -> None:
        attempt = self._game.attempt
        if self.running:
            self.pause()
            return
        if self.aim == "start" and attempt.state == attempt.task.start:
            self.aim = "goal"
        if self.aim == "replay" and not attempt.can_redo:
            self._game.on_restart("")
        plan = attempt.follow(self.aim)
        self.running = plan if plan.position < plan.last else None
        self._game.tell("play" if self.running else "at the end")

    def on_tick(self, moves: str) -> None:
        if plan := self.running:
            self._game.seek(self.aim, plan.position + int(moves))
            if plan.position == plan.last:
                self.aim = "goal" if self.aim == "start" else self.aim
                self.pause()

    def on_step(self, way: str) -> None:
        self.running = None
        self._game.seek(self.aim, self._game.attempt.follow(self.aim).position + int(way), "step")

    def on_scrub(self, notch: str) -> None:
        self.running, last = None, self._game.attempt.follow(self.aim).last
        self._game.seek(self.aim, -(-int(notch) * last // max(min(last, SCRUBBER_NOTCHES), 1)))

    def on_aim(self, aim: str) -> None:
        try:
            self.aim, plan = aim, self._game.attempt.follow(aim)
            self.running = plan if self.running else None
        finally:
            self._game.tell("aim")
