"""The Play view: the board, and the controls that act on the game."""

import json
from collections.abc import Callable
from html import escape

from ..draw.markup import Pose
from ..errors import ZigguError
from ..game.session import Session
from ..maths.numerals import decimal
from ..moves.replay import written
from ..puzzles.catalogue import Setup, choose
from ..screens import play_cards, play_screen
from ..screens.play_screen import WORDS, Remark, Screen
from ..stored import which_game
from .context import Game
from .stage import Stage

_PREPARE_AFTER_MS = 20  # so that the move is on the screen first


class Play:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._stage = Stage(game)
        self._screen = Screen(game.session, self._stage.board)
        self._shown: Pose = {}
        self._remark: Callable[[], Remark] | None = None  # put into words only if it is shown

    @property
    def _session(self) -> Session:
        return self._game.session

    def reset(self) -> None:
        self._remark = None

    def draw(self) -> None:
        session, pose = self._session, self._stage.redraw()
        board, drawing_name = self._stage.board, self._game.page.drawing
        pose |= play_cards.about(session.setup, board.drawing, drawing_name, session.target)
        pose |= {"position-error:text": "", "position-picture:html": ""}
        self._screen = Screen(session, board)
        self._shown = self._pose()
        self._game.bridge.paint("play", pose | self._shown)

    def _pose(self) -> Pose:
        pose = self._screen.pose(self._remark() if self._remark else None)
        if self._game.embedded:
            state = self._session.start if self._session.daily else self._session.state
            pose["full-page:href"] = self._game.public_link(state)
        return pose

    def render(self, remark: Callable[[], Remark] | None = None) -> None:
        """Only what changed is sent: at 32 digits, crossing to JavaScript is half the work."""
        self._remark = remark
        if self._game.is_shown:
            before, self._shown = self._shown, self._pose()
            self._game.bridge.paint("play", dict(self._shown.items() - before.items()))
            if remark:
                self._read_out(remark().text)

    def _read_out(self, text: str) -> None:
        self._game.bridge.paint("play", {"announce:html": escape(text)})

    def announce(self, what: str = "") -> None:
        if self._game.is_shown:
            guidance = bool(self._game.settings.values["guidance"])
            spoken = play_screen.spoken(self._session, self._stage.board, guidance)
            self._read_out(f"{what}. {spoken}" if what else spoken)

    def _changed(self, what: str) -> None:
        self.announce(what)  # first, because writing the address lays the page out
        self._game.changed()

    def on_key(self, text: str) -> bool:
        game, move, before = self._game, self._session.puzzle.named_moves[text], self._session.state
        if not self._session.move(move, game.bridge.now()):
            self.render(lambda: play_screen.refusal(self._stage.board, before, move))
            return False
        self._changed(self._stage.board.drawing.instruction(before, move) if game.is_shown else "")
        game.bridge.later("play.prepare", _PREPARE_AFTER_MS)
        return True

    def on_prepare(self, _: str) -> None:
        self._screen.prepare()

    def on_peek(self, moves: str) -> str:
        ahead = self._stage.board.peek(self._session.state, moves)
        return json.dumps(ahead) if ahead else ""

    def on_attempt(self, most: str) -> str:
        """For static/js/page/messages.js. It lists no more than `most` moves."""
        if not self._game.is_open:
            return ""
        session = self._session
        moves = session.moves_made(int(most))
        attempt = {
            "puzzle": session.setup.entry.id,
            "start": session.now.origin,
            "state": session.state,
            "moves": decimal(session.now.moves),
            "helped": not session.effort.unaided,
            "replay": None if moves is None else written(moves),
        }
        return json.dumps(attempt)

    def on_undo(self, _: str) -> None:
        if self._session.cursor:
            self._session.undo()
            self._changed(WORDS["undo"])

    def on_redo(self, _: str) -> None:
        if self._session.can_redo:
            self._session.redo()
            self._changed(WORDS["redo"])

    def on_restart(self, _: str) -> None:
        self._session.restart(self._game.authors_state)
        self._changed(WORDS["restart"])

    def on_shuffle(self, _: str) -> None:
        self._session.shuffle()
        self._changed("Random position")
        self._game.bridge.reveal("board")

    def show_hint(self, preface: str = "") -> None:
        state, move = self._session.state, self._session.hint()
        self._game.changed()
        self.render(lambda: play_screen.hint(self._stage.board, state, move, preface))
        self._game.bridge.reveal("board")

    def on_hint(self, _: str) -> None:
        if self._game.settings.values["guidance"]:
            self.show_hint()

    def on_distances(self, _: str) -> None:
        self._game.show_distances()
        self.announce()

    async def _switch(self, setup: Setup, goal: int | None = None) -> None:
        if goal is None:
            goal = play_cards.goal_number(self._session.puzzle.goals(), self._session.target)
        target = list(setup.puzzle().goals())[goal] if goal else None
        try:
            await self._game.switch(lambda saved: which_game.for_setup(saved, setup, target))
        except ZigguError:
            self._game.replace(self._session)  # so that the fields show what is still in play
            raise

    async def on_grow(self, _: str) -> None:
        await self._switch(self._session.setup.resized(self._session.setup.size + 1))

    async def on_choose(self, choice: str) -> None:
        (key, value), setup = choice.split("="), self._session.setup
        if key == "drawing":
            self._game.replace(self._session, self._game.page._replace(drawing=value))
        elif key == "goal":
            await self._switch(setup, int(value))
        elif key == "size":
            await self._switch(setup.resized(int(value)))
        else:
            option = next(each for each in setup.entry.options if each.key == key)
            options = {**setup.options, key: option.read(value)}
            size = min(setup.size, choose(setup.entry, 1, options).largest)
            await self._switch(choose(setup.entry, size, options))
