"""Everything that the Play screen shows for a game, as one pose.

The build tabulates what depends on the position alone, and hands WORDS to static/js/tables, which
fills them in until Python arrives.
"""

from itertools import pairwise
from typing import NamedTuple

from ..draw.base import in_colour
from ..draw.board import Board, Marks
from ..draw.markup import Pose
from ..game import daily_names, levels
from ..game.attempt import Attempt
from ..game.distances import Distances
from ..game.result import Effort
from ..game.task import Task
from ..maths.numerals import counted, decimal, readable
from ..puzzles.base import Move, Puzzle
from . import level_cards

WORDS = {
    "solved already": "It is already solved.",
    "nothing to solve": "It is solved already. To reassemble it, choose the route to the start.",
    "reach": 'Reach this position, <span class="chips">{target}</span>, in {par}.',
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
    "over": "Solved the long way round: {best} would do",
    "withheld": "{made}.",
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
    "storage": "Storage is full or blocked, so only the address keeps your position.",
}
_HELPERS = {
    "": "unaided",
    "autosolve": "autosolve used",
    "distances": "moves to go shown",
    "replay": "from a replay",
    "unknown": "help not recorded",
}
_SETBACK = "To go on, {name} must leave its place again. That is no mistake: it is the puzzle."


class Remark(NamedTuple):
    """A passing message in place of the usual line, and what it points at."""

    text: str
    marks: Pose


def hint(board: Board, state: str, move: Move | None, preface: str = "") -> Remark:
    if move is None:
        return Remark(preface + WORDS["solved already"], {})
    return Remark(
        f"{preface}{board.drawing.instruction(state, move)}.", board.marked({move: "hint"})
    )


def refusal(board: Board, state: str, move: Move) -> Remark:
    return Remark(board.drawing.refusal(state, move), board.refused(state, move))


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
    lines = {"": " ".join(filter(None, (drawing.task, drawing.tip, board.puzzle.growth())))}
    if setback := first_setback(board.puzzle):
        lines[setback[0]] = _SETBACK.format(name=drawing.name(setback[1]))
    return {state: in_colour(line) for state, line in lines.items()}


def position_pose(board: Board, state: str) -> Pose:
    return board.pose(state) | {"digits:html": board.drawing.chips(state)}


def _whereabouts(attempt: Attempt, distances: Distances) -> tuple[str, str]:
    """A one-word verdict for the style sheet, and the same in words."""
    task, now, before, par = attempt.task, attempt.now, attempt.previous_state, attempt.par
    if (to_go := distances.to_go(now.state)) > par:
        return "wrong", WORDS["too far"].format(par=readable(par))
    if not to_go and now.moves > (best := distances.to_go(now.origin)):
        return "off", WORDS["over"].format(best=counted(best, "move"))
    on_path = distances.between(now.state, task.start) + to_go == par
    if before and now.moves and not attempt.plan and distances.to_go(before) == to_go - 1:
        return "wrong", WORDS["back along" if on_path else "strayed"]
    if not on_path:
        return "off", WORDS["off"]
    caption = attempt.puzzle.caption(now.state) if task.target == attempt.puzzle.goal else ""
    return "on", " · ".join(filter(None, (WORDS["on"], caption)))


def verdict(attempt: Attempt) -> str:
    now, made, distances = attempt.now, counted(attempt.now.moves, "move"), attempt.distances
    best = distances.to_go(now.origin) if distances else 0
    kind = "withheld" if not distances else "perfect" if now.moves == best else "imperfect"
    made = WORDS["assisted"].format(made=made) if now.assisted else made
    return WORDS[kind if now.moves else "no moves"].format(made=made, best=readable(best))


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


def spoken(attempt: Attempt, board: Board, guidance: bool) -> str:
    """The position, for a screen reader."""
    if attempt.is_solved:
        return WORDS["spoken solved"].format(verdict=verdict(attempt))
    state, distances = board.drawing.spoken(attempt.state), attempt.distances
    if not (guidance and distances):
        return WORDS["spoken"].format(state=state)
    to_go = counted(distances.to_go(attempt.state), "move")
    return WORDS["spoken to go"].format(state=state, to_go=to_go)


class Screen:
    """One task on one board."""

    def __init__(self, task: Task, board: Board) -> None:
        self._task, self._board, self._lines = task, board, usual_lines(board)
        self._daily = daily_names.in_words(task.daily) if task.daily else ""
        self._fixed = board.drawing.aim(task.target) | level_cards.heading(task)
        # A target is shown unless it is simply the puzzle solved.
        self._target = (
            task.target if task.is_challenge and task.target != board.puzzle.goal else None
        )

    def _line(self, attempt: Attempt) -> str:
        task = self._task
        if attempt.is_replay:
            return WORDS["replay"].format(moves=counted(len(attempt.log) - 1, "move"))
        if attempt.cursor and not attempt.now.moves and attempt.state != task.start:
            return WORDS["new position"]
        if task.level:
            return level_cards.line(task, attempt.par)
        if task.is_challenge:
            target = self._board.drawing.chips(task.target)
            return WORDS["reach"].format(target=target, par=counted(attempt.par, "move"))
        return self._lines.get(attempt.state, self._lines[""])

    def pose(self, attempt: Attempt, remark: Remark | None = None) -> Pose:
        task, board, puzzle, distances = self._task, self._board, attempt.puzzle, attempt.distances
        state, before, now = attempt.state, attempt.previous_state, attempt.now
        standing, whereabouts, to_go, progress = "", "", "", 0
        if distances:
            standing, whereabouts = _whereabouts(attempt, distances)
            to_go = readable(left := distances.to_go(state))
            progress = max(0, 1000 - 1000 * left // max(attempt.par, 1))
        ways = (m for m in puzzle.named_moves.values() if before == puzzle.result(state, m))
        back = next((m for m in ways if not puzzle.obstacle(state, m)), None) if before else None
        last: Marks = {back.piece: "last"} if back else {}
        solved, result = attempt.is_solved, attempt.is_won and task.level and attempt.result()
        return {
            **position_pose(board, state),
            **self._fixed,
            **board.marked(last),
            **board.ticks(state, self._target),
            **(remark.marks if remark else {}),
            **level_cards.stars(levels.stars(result) if result else 0),
            "board:data-puzzle": task.setup.entry.id,
            "board:data-state": state,
            "board:data-back": back.text if back else None,
            "play:data-solved": ("won" if now.moves else "") if solved else None,
            "play:data-fresh": "" if len(attempt.log) == 1 else None,
            "play:data-challenge": "" if task.is_challenge else None,
            "play:data-target": self._target,
            "play:data-replay": "" if attempt.is_replay else None,
            "play:data-daily": task.daily or None,
            "play:data-blind": None if distances else "",
            "daily-name:text": self._daily,
            "par:text": readable(attempt.par) if task.daily or task.level else "",
            "say:html": in_colour(remark.text) if remark else self._line(attempt),
            "moves:text": readable(now.moves),
            "to-go:text": to_go,
            "to-go:data-value": decimal(attempt.to_go_for_scripts),
            "progress:value": str(progress),
            "whereabouts:text": whereabouts,
            "whereabouts:data-verdict": standing,
            "verdict:text": verdict(attempt) if solved else "",
            "effort:text": effort_in_words(attempt.effort) if now.moves and solved else "",
            "undo:disabled": None if attempt.cursor else "",
            "redo:disabled": None if attempt.can_redo else "",
        }
