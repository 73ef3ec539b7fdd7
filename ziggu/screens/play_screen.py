"""Everything that the Play screen shows for a game, as one pose.

The build tabulates what depends on the position alone, and hands WORDS to static/js/tables, which
fills them in until Python arrives.
"""

from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

from ..draw.base import in_colour
from ..draw.board import Board, Marks
from ..draw.markup import Pose
from ..game import daily_names
from ..game.session import Effort, Session
from ..maths.numerals import counted, decimal, readable
from ..puzzles.base import Move, Puzzle

WORDS = {
    "solved already": "It is already solved.",
    "nothing to solve": "It is solved already. To reassemble it, choose the route to the start.",
    "reach": 'Reach the marked position, <span class="chips">{target}</span>, in {par}.',
    "new position": (
        'This is a new position. <span class="of-undo">Undo goes back to the game before.</span>'
    ),
    "replay": "A replay of {moves}. Redo steps through it, and Replay plays it.",
    "too far": "Wrong way: further than the start ({par})",
    "back along": "Wrong way: back along the shortest solution",
    "strayed": "Wrong way: off the shortest solution",
    "on": "On the shortest solution",
    "off": "Off the shortest solution",
    "no moves": "This is the solved position.",
    "assisted": "{made}, with autosolve",
    "perfect": "{made}: the fewest possible.",
    "imperfect": "{made}; it can be done in {best}.",
    "spoken": "Now {state}.",
    "spoken to go": "Now {state}, {to_go} to go.",
    "spoken solved": "Solved! {verdict}",
    "daily": daily_names.PATTERN,
    "months": daily_names.MONTHS,
    "undo": "Undone",
    "redo": "Redone",
    "restart": "Restarted",
    "offer": "Your {name} game{moves} is saved.",
    "storage": "Storage is full or blocked, so only the address keeps your position.",
}
_HELPERS = {
    "": "unaided",
    "autosolve": "autosolve used",
    "distances": "moves to go shown",
    "replay": "from a replay",
    "unknown": "help not recorded",
}
_MOST_PREPARED = 4  # moves
_SETBACK = "To go on, {name} must leave its place again. That is no mistake: it is the puzzle."


class Remark(NamedTuple):
    """A passing message in place of the usual line, and what it points at."""

    text: str
    marks: Marks


def hint(board: Board, state: str, move: Move | None, preface: str = "") -> Remark:
    if move is None:
        return Remark(preface + WORDS["solved already"], {})
    return Remark(f"{preface}{board.drawing.instruction(state, move)}.", {move: "hint"})


def refusal(board: Board, state: str, move: Move) -> Remark:
    marks: Marks = {move.piece: "refused"}
    if board.puzzle.result(state, move) and (obstacle := board.puzzle.obstacle(state, move)):
        marks[obstacle.piece] = "blocking"
    return Remark(board.drawing.refusal(state, move), marks)


def first_setback(puzzle: Puzzle) -> tuple[str, int] | None:
    """Where the shortest solution first takes a piece, other than 1, out of its final place."""
    home = puzzle.places(puzzle.goal)
    for state, after in pairwise(puzzle.solution()[:16]):
        piece = puzzle.move_between(state, after).piece
        if (
            piece > 1
            and puzzle.places(state)[-piece] == home[-piece] != puzzle.places(puzzle.start)[-piece]
        ):
            return state, piece
    return None


def usual_lines(board: Board) -> dict[str, str]:
    """The line above the board as HTML, by state, with "" for all others."""
    drawing = board.drawing
    lines = {"": f"{drawing.task} {drawing.tip}".strip()}
    if setback := first_setback(board.puzzle):
        lines[setback[0]] = _SETBACK.format(name=drawing.name(setback[1]))
    return {state: in_colour(line) for state, line in lines.items()}


def position_pose(board: Board, state: str) -> Pose:
    return board.pose(state) | {"digits:html": board.drawing.chips(state)}


def _whereabouts(session: Session, to_go: int, par: int) -> tuple[str, str]:
    """A one-word verdict for the style sheet, and the same in words."""
    puzzle, state, before = session.puzzle, session.state, session.previous_state
    if to_go > par:
        return "wrong", WORDS["too far"].format(par=readable(par))
    on_path = session.distance(state, session.start) + to_go == par
    just_moved = session.now.moves > 0 and session.plan is None
    if before and just_moved and session.distance(before, session.target) == to_go - 1:
        return "wrong", WORDS["back along" if on_path else "strayed"]
    if not on_path:
        return "off", WORDS["off"]
    caption = puzzle.caption(state) if session.target == puzzle.goal else ""
    return "on", " · ".join(filter(None, (WORDS["on"], caption)))


def verdict(session: Session) -> str:
    now, made = session.now, counted(session.now.moves, "move")
    best = session.puzzle.distance(now.origin, session.target)
    kind = "no moves" if not now.moves else "perfect" if now.moves == best else "imperfect"
    made = WORDS["assisted"].format(made=made) if now.assisted else made
    return WORDS[kind].format(made=made, best=readable(best))


def effort_in_words(effort: Effort) -> str:
    """Time and help.

    >>> effort_in_words(Effort(83.5)), effort_in_words(Effort(0, 2))
    ('1:23 · unaided', '2 hints')
    """
    minutes, seconds = divmod(int(effort.seconds), 60)
    parts = (
        f"{minutes}:{seconds:02}" if minutes or seconds else "",
        counted(effort.hints, "hint") if effort.hints else "",
        _HELPERS[effort.helper] if effort.helper or not effort.hints else "",
    )
    return " · ".join(filter(None, parts))


def spoken(session: Session, board: Board, guidance: bool) -> str:
    """The position, for a screen reader."""
    if not (to_go := session.to_go):
        return WORDS["spoken solved"].format(verdict=verdict(session))
    state = board.drawing.spoken(session.state)
    words = WORDS["spoken to go" if guidance and not session.is_blind else "spoken"]
    return words.format(state=state, to_go=counted(to_go, "move"))


class Screen:
    """One game on one board."""

    def __init__(self, session: Session, board: Board) -> None:
        self._session, self._board = session, board
        self._par = session.puzzle.distance(session.start, session.target)
        self._lines = usual_lines(board)
        self._daily = daily_names.in_words(session.daily) if session.daily else ""
        self._aim = board.drawing.aim(session.target)
        self._position = lru_cache(8)(partial(position_pose, board))

    def prepare(self) -> None:
        """Work out, between taps, what the next one will show."""
        session = self._session
        for state in list(session.puzzle.moves(session.state).values())[:_MOST_PREPARED]:
            self._position(state)
            session.distance(state, session.start)
            session.distance(state, session.target)
            session.route(state, session.target)

    def _line(self) -> str:
        session = self._session
        if session.is_replay:
            return WORDS["replay"].format(moves=counted(len(session.history) - 1, "move"))
        if session.cursor and not session.now.moves and session.state != session.start:
            return WORDS["new position"]
        if session.target != session.puzzle.goal:
            target = self._board.drawing.chips(session.target)
            return WORDS["reach"].format(target=target, par=counted(self._par, "move"))
        return self._lines.get(session.state, self._lines[""])

    def pose(self, remark: Remark | None = None) -> Pose:
        session, board, to_go = self._session, self._board, self._session.to_go
        state, before, now = session.state, session.previous_state, session.now
        blind = session.is_blind
        standing, whereabouts = ("", "") if blind else _whereabouts(session, to_go, self._par)
        progress = 0 if blind else max(0, 1000 - 1000 * to_go // max(self._par, 1))
        moves = session.puzzle.named_moves.items()
        legal = (m for _, m in moves if before and session.puzzle.result(state, m) == before)
        back = next((m for m in legal if not session.puzzle.obstacle(state, m)), None)
        last: Marks = {back.piece: "last"} if back else {}
        return {
            **self._position(state),
            **self._aim,
            **board.marked(last | remark.marks if remark else last),
            "board:data-puzzle": session.setup.entry.id,
            "board:data-state": state,
            "board:data-back": back.text if back else None,
            "play:data-solved": None if to_go else "won" if now.moves else "",
            "play:data-fresh": "" if len(session.history) == 1 else None,
            "play:data-challenge": "" if session.is_challenge else None,
            "play:data-replay": "" if session.is_replay else None,
            "play:data-daily": session.daily or None,
            "play:data-blind": "" if blind else None,
            "daily-name:text": self._daily,
            "par:text": readable(self._par) if session.daily else "",
            "say:html": in_colour(remark.text) if remark else self._line(),
            "moves:text": readable(now.moves),
            "to-go:text": "" if blind else readable(to_go),
            "to-go:data-value": decimal(to_go),
            "progress:value": str(progress),
            "whereabouts:text": whereabouts,
            "whereabouts:data-verdict": standing,
            "verdict:text": "" if to_go else verdict(session),
            "effort:text": effort_in_words(session.effort) if now.moves and not to_go else "",
            "undo:disabled": None if session.cursor else "",
            "redo:disabled": None if session.can_redo else "",
        }
