"""Where a list of moves has got to, and which way a bare number goes.

docs/command-line.md states the rule for bare numbers.
"""

from typing import NamedTuple

from ..errors import ZigguError
from ..maths.numerals import readable
from ..puzzles.base import Move, Puzzle
from .replay import make, named_move


class Verdict(NamedTuple):
    state: str
    moves: int
    to_go: int
    wasted: int  # how much longer the list is than the progress that it makes
    note: str


class Follower:
    """Follows one list, a move at a time."""

    def __init__(self, puzzle: Puzzle, state: str) -> None:
        self._puzzle, self._source, self.state, self.made = puzzle, state, state, 0
        self._last: tuple[str, Move] | None = None
        self._has_minus = False
        # The number and word of the first bare move read as + though − was open too, and of the
        # first that had to be −. No list can have both: one means + by it, the other does not.
        self._either_way: tuple[int, str] | None = None
        self._backwards: tuple[int, str] | None = None

    def _is_legal(self, move: Move) -> bool:
        puzzle, state = self._puzzle, self.state
        return bool(puzzle.result(state, move)) and not puzzle.obstacle(state, move)

    def _direction(self, word: str, forwards: Move) -> Move:
        backwards, this = forwards._replace(sign=-1), (self.made + 1, word)
        if not self._is_legal(backwards):
            return forwards if self._puzzle.result(self.state, forwards) else backwards
        if not self._is_legal(forwards):
            self._backwards = self._backwards or this
            return backwards
        if self._last and self._last[0] == word:
            return self._last[1]
        self._either_way = self._either_way or this
        return forwards

    def _doubt(self) -> str:
        if not self._either_way or self._has_minus:
            return ""
        number, word = self._either_way
        return f"Move {readable(number)} could go either way, and was read as +{word}."

    def follow(self, word: str) -> Move:
        """Make the next move. One that is illegal or ambiguous raises a ZigguError."""
        move = named_move(self._puzzle, word)
        self._has_minus |= word[0] == "-"
        if move and word[0] not in "+-":
            move = self._direction(word, move)
        if self._either_way and self._backwards:
            (number, bare), (other, minus) = self._either_way, self._backwards
            raise ZigguError(
                f"Move {readable(number)}, “{bare}”, is ambiguous: write +{bare} or -{bare}. "
                f"Both are legal there, and this list cannot mean + by a bare number, since "
                f"+{minus} would be illegal as move {readable(other)}."
            )
        try:
            move, self.state = make(self._puzzle, self.state, move, self.made + 1, word)
        except ZigguError as error:
            raise ZigguError(f"{error} {self._doubt() if move else ''}".rstrip()) from error
        self.made, self._last = self.made + 1, (word, move)
        return move

    def advance(self, after: str) -> None:
        """Count a move that is known to be legal."""
        self.state, self.made = after, self.made + 1

    def verdict(self, target: str) -> Verdict:
        puzzle, state = self._puzzle, self.state
        to_go = puzzle.distance(state, target)
        wasted = self.made + to_go - puzzle.distance(self._source, target)
        return Verdict(state, self.made, to_go, wasted, self._doubt() if to_go else "")
