"""Any sequence's states or moves as text, a block at a time wherever it has a formula.

Only the command needs this, so it is kept apart from the routes, which go to the browser.
"""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice, pairwise
from typing import Protocol

from ..maths.blocks import Run
from ..maths.nesting import WIDEST_BLOCK, Nesting, Part, Spelling, Step
from ..maths.one_way import OneWayRoute
from ..maths.orders import Order
from ..maths.routes import Route
from ..maths.rules import first_difference
from ..maths.sequences import States
from ..puzzles.base import Puzzle
from ..puzzles.elephants import ElephantRoute
from ..puzzles.gray import GrayRoute
from ..puzzles.hanoi import HanoiRoute

_BATCH = 64  # for lines made one at a time: this many keeps the first ones prompt


class Listing(Protocol):
    """Each text is some lines joined by `separator`. A block has at most `most` states."""

    def states(self, most: int, separator: str) -> Iterator[str]: ...
    def moves(self, most: int, spell: Spelling, separator: str) -> Iterator[str]: ...


def batches(lines: Iterable[str], separator: str) -> Iterator[str]:
    rest = iter(lines)
    return iter(lambda: separator.join(islice(rest, _BATCH)), "")


class LineByLine:
    def __init__(self, states: States, puzzle: Puzzle, backwards: bool = False) -> None:
        self._states, self._puzzle, self._order = states, puzzle, reversed if backwards else iter

    def states(self, most: int, separator: str) -> Iterator[str]:
        return batches(self._order(self._states), separator)

    def _steps(self) -> Iterator[Step]:
        for before, after in pairwise(map(self._puzzle.places, self._order(self._states))):
            at = first_difference(before, after)
            paired = before[at + 1 :] != after[at + 1 :]
            yield Step(len(before) - at, int(before[at]), int(after[at]), paired)

    def moves(self, most: int, spell: Spelling, separator: str) -> Iterator[str]:
        return batches(map(spell, self._steps()), separator)


class _OwnRuns:
    """Ziggu's routes and the orders make runs for the library too. Moves are plain numbers."""

    def __init__(self, runs: Callable[[int], Iterator[Run]]) -> None:
        self._runs = runs

    def states(self, most: int, separator: str) -> Iterator[str]:
        return (run.joined(separator) for run in self._runs(most))

    def moves(self, most: int, spell: Spelling, separator: str) -> Iterator[str]:
        for move, _, block in self._runs(most):
            if move:
                yield str(move)
            if block.moves:
                yield block.move_lines.replace("\n", separator)


# The digits of a text from an index on, with its last repeated: ("10", 0) is 100…0.
_End = tuple[str, int]
_Ends = tuple[_End, _End]


def _split(end: _End) -> tuple[str, _End]:
    text, at = end
    return text[at], (text, at + 1) if at + 2 < len(text) else (text[-1], 0)


class _Gated(Nesting[_Ends]):
    """Each step of a piece needs all the later pieces in one position, its gate."""

    def __init__(self, route: States, backwards: bool) -> None:
        super().__init__(((route[0], 0), (route[-1], 0)), len(route[0]), backwards)

    @abstractmethod
    def _gate(self, digits: str) -> str:
        """For the step between two digits."""

    def _way(self, first: str, last: str, width: int) -> str:
        return f"{first}1{last}" if first + last in ("02", "20") else first + last

    def parts(self, node: _Ends, width: int) -> list[Part[_Ends]]:
        (first, source), (last, target) = map(_split, node)
        way = first if first == last else self._way(first, last, width)
        stops = [source, *((self._gate(a + b), 0) for a, b in pairwise(way)), target]
        return [(digit, ends, False) for digit, ends in zip(way, pairwise(stops), strict=True)]


class _Gray(_Gated):
    def _gate(self, digits: str) -> str:
        return "10"


class _DoubleGray(_Gray):
    def parts(self, node: _Ends, width: int) -> list[Part[_Ends]]:
        parts = super().parts(node, width)
        if width == 2 and "00" in (_split(end)[0] + _split(_split(end)[1])[0] for end in node):
            off = ("0", 0)
            if len(parts) == 2:  # from 00 to 11 at once, or back
                return [(d, (off, off) if d == "0" else rest, True) for d, rest, _ in parts]
        return parts


class _Elephants(_Gated):
    def _gate(self, digits: str) -> str:
        return "02" if "2" in digits else "2"


class _Hanoi(_Gated):
    def __init__(self, route: HanoiRoute, backwards: bool) -> None:
        super().__init__(route, backwards)
        self._moves_twice = route.moves_twice

    def _gate(self, digits: str) -> str:
        return str(3 - sum(map(int, digits)))

    def _way(self, first: str, last: str, width: int) -> str:
        return first + self._gate(first + last) * (width == self._moves_twice) + last


class _OneWay(Nesting[tuple[int, int, bool]]):
    """A node is a bring, the row that it starts from, and whether the plan goes on after it."""

    def __init__(self, route: OneWayRoute, backwards: bool) -> None:
        self._memo, self._plan, self.mirrored = route.memo, route.plan, route.on_its_side
        root = (self._plan[0], self._memo.row_of(route.planned_from), True)
        super().__init__(root, len(self._plan), backwards == self.mirrored)

    def parts(self, node: tuple[int, int, bool], width: int) -> list[Part[tuple[int, int, bool]]]:
        number, row, goes_on = node
        (digit, rest), bring, parts = self._memo.rows[row], self._memo.brings[number], []
        for part in bring.parts:
            parts.append((str(digit), (part, rest, False), False))
            digit, rest = digit + bring.sign, self._memo.brings[part].after or rest
        following = self._plan[1 - width] if goes_on and width > 1 else 0
        return [*parts, (str(digit), (following, rest, goes_on), False)]


def _repeats(route: OneWayRoute) -> bool:
    """Where moves grow slowly, wide pieces move often, and no block is wide enough to repeat."""
    width = len(route.plan) - next((at for at, bring in enumerate(route.plan) if bring), 0)
    return width <= max(WIDEST_BLOCK, 8 * route.size.bit_length())


def listing(states: States, puzzle: Puzzle, backwards: bool) -> Listing:
    match states:
        case Order():
            return _OwnRuns(partial(states.runs, backwards=backwards))
        case Route() if not backwards:
            return _OwnRuns(states.runs)
        case GrayRoute():
            return (_DoubleGray if states.has_double_moves else _Gray)(states, backwards)
        case ElephantRoute():
            return _Elephants(states, backwards)
        case HanoiRoute():
            return _Hanoi(states, backwards)
        case OneWayRoute() if _repeats(states):
            return _OneWay(states, backwards)
    return LineByLine(states, puzzle, backwards)
