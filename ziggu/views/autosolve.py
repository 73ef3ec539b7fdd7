"""Autosolve: a clock, a scrubber and two step buttons over the session's plan."""

from collections.abc import Callable

from ..game.session import Plan
from ..screens.play_cards import SCRUBBER_NOTCHES, aim_lists, autosolve_pose
from ..screens.play_screen import WORDS
from .context import Game


class Autosolve:
    def __init__(self, game: Game, announce: Callable[[], None]) -> None:
        self._game, self._announce = game, announce
        self._aim = "goal"
        self._aim_lists: dict[str, str] = {}
        self._running: Plan | None = None
        self._hurried = False

    def reset(self) -> None:
        session = self._game.session
        self._aim, self._running = "replay" if session.is_replay else "goal", None
        self._aim_lists = aim_lists(session.puzzle)

    def pause(self) -> None:
        if self._running:
            self._running = None
            self._game.changed()
            self._announce()

    def _follow_play(self) -> None:
        """The player may have taken over, or left the chosen route."""
        session = self._game.session
        if self._running is not session.plan:
            self._running = None
        if self._aim == "replay":
            has_left = not session.is_replay
        else:
            is_followed = session.plan and session.plan.aim == self._aim
            is_detour = self._aim not in ("goal", "start") and not is_followed
            has_left = is_detour and session.state not in session.puzzle.orders()[self._aim]
        if has_left:
            self._aim = "goal"

    def render(self) -> None:
        game = self._game
        self._follow_play()
        if game.is_shown:
            session, running = game.session, self._running is not None
            speed = int(str(game.settings.values["speed"]))
            self._hurried = game.bridge.set_pace(speed if running else 0)
            plan = session.preview(self._aim)
            game.bridge.paint("play", autosolve_pose(session, plan, running, self._aim_lists))

    def _seek(self, position: int) -> None:
        self._game.session.seek(self._aim, position)
        self._game.changed(hurried=self._hurried)

    def on_toggle(self, _: str) -> None:
        session = self._game.session
        if self._running:
            self.pause()
            return
        if self._aim == "start" and session.state == session.start:
            self._aim = "goal"
        if self._aim == "replay" and not session.can_redo:
            session.restart()
        plan = session.follow(self._aim)
        self._running = plan if plan.position < plan.last else None
        self._game.refresh()
        if not self._running:
            # An embed has no choice of route.
            self._game.notice(
                WORDS["solved already" if self._game.embedded else "nothing to solve"]
            )

    def on_tick(self, moves: str) -> None:
        if (plan := self._running) is None:
            return
        self._seek(plan.position + int(moves))
        if plan.position == plan.last:
            self._aim = "goal" if self._aim == "start" else self._aim
            self.pause()

    def on_step(self, way: str) -> None:
        self._running = None
        self._seek(self._game.session.follow(self._aim).position + int(way))
        self._announce()

    def on_scrub(self, notch: str) -> None:
        self._running, last = None, self._game.session.follow(self._aim).last
        self._seek(-(-int(notch) * last // max(min(last, SCRUBBER_NOTCHES), 1)))

    def on_aim(self, aim: str) -> None:
        try:
            self._aim, plan = aim, self._game.session.follow(aim)
            self._running = plan if self._running else None
        finally:
            self._game.refresh()
        self._game.bridge.reveal("autosolve")

    def on_speed(self, speed: str) -> None:
        self._game.remember("speed", int(speed))
        self._game.refresh()
