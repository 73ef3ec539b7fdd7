"""A best route as instructions, where a run of moves on one piece is one instruction."""

from collections.abc import Iterator
from typing import NamedTuple

from ..maths.sequences import States
from ..puzzles.base import Move, Puzzle

PART_LENGTH = 1000


class Slide(NamedTuple):
    state: str  # before it
    move: Move
    steps: int


class Directions:
    """Positions are counted in steps along `route`; slides are numbered from 0."""

    def __init__(self, puzzle: Puzzle, route: States) -> None:
        self._puzzle, self._route = puzzle, route
        self.steps = route.size - 1
        self.slides = puzzle.slides(route[0], route[-1])
        self.has_runs = self.slides < self.steps
        self.parts = -(-self.slides // PART_LENGTH)

    def slides_done(self, position: int) -> int:
        return self.slides - self._puzzle.slides(self._route[position], self._route[-1])

    def slide_from(self, position: int, way: int = 1) -> Slide | None:
        """The run that starts at `position`, going forwards (1) or backwards (-1)."""
        if not 0 <= position + way <= self.steps:
            return None
        state, after = self._route[position], self._route[position + way]
        move, steps = self._puzzle.move_between(state, after), 1
        while self.has_runs and 0 <= (further := position + way * (steps + 1)) <= self.steps:
            if self._puzzle.result(after, move) != (after := self._route[further]):
                break
            steps += 1
        return Slide(state, move, steps)

    def position_of(self, number: int) -> int:
        """Where a slide begins, found without walking to it."""
        position, high = min(number, self.steps), min(number + self.steps - self.slides, self.steps)
        while position < high:
            middle = (position + high) // 2
            if self.slides_done(middle) < number:
                position = middle + 1
            else:
                high = middle
        return position

    def slides_from(self, number: int) -> Iterator[Slide]:
        position = self.position_of(number)
        while slide := self.slide_from(position):
            yield slide
            position += slide.steps

    def part(self, index: int) -> Iterator[tuple[int, Slide]]:
        """Up to PART_LENGTH slides with their numbers."""
        first = index * PART_LENGTH
        return zip(range(first, first + PART_LENGTH), self.slides_from(first), strict=False)
