"""A corridor while it is being drawn: it always begins at the start and never crosses itself."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..maths.corridors import STEPS

Point = tuple[int, int]  # row, column

_LETTERS = {step: letter for letter, step in STEPS.items()}
_MOST_UNDONE = 200


def _apart(one: Point, other: Point) -> int:
    return abs(one[0] - other[0]) + abs(one[1] - other[1])


class Sketch:
    def __init__(self, points: Sequence[Point]) -> None:
        """`points` are those of a whole corridor."""
        self.points, self.top = tuple(points), points[-1][0]
        self._earlier: list[tuple[tuple[Point, ...], int]] = []
        self._stroke_is_noted = False

    @property
    def letters(self) -> str:
        return "".join(_LETTERS[c - a, d - b] for (a, b), (c, d) in pairwise(self.points))

    @property
    def is_finished(self) -> bool:
        return self.points[-1] == (self.top, self.top)

    @property
    def is_cut_off(self) -> bool:
        """Whether the corridor has walled itself in, away from the exit."""
        reached = [self.points[-1]]
        for point in reached:
            reached += [*self._ways_on(point, (*self.points, *reached))]
        return (self.top, self.top) not in reached

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def _ways_on(self, point: Point, taken: Sequence[Point]) -> Iterator[Point]:
        if point != (self.top, self.top):
            for down, left in STEPS.values():
                onward = (point[0] + down, point[1] + left)
                if 0 <= min(onward) <= max(onward) <= self.top and onward not in taken:
                    yield onward

    def _become(self, points: Sequence[Point], top: int) -> None:
        if (tuple(points), top) != (self.points, self.top):
            if not self._stroke_is_noted:
                self._earlier = [*self._earlier[-_MOST_UNDONE:], (self.points, self.top)]
            self.points, self.top, self._stroke_is_noted = tuple(points), top, True

    def replace(self, points: Sequence[Point], top: int) -> None:
        self._stroke_is_noted = False
        self._become(points, top)

    def undo(self) -> None:
        """Take back a whole stroke."""
        if self._earlier:
            (self.points, self.top), self._stroke_is_noted = self._earlier.pop(), False

    def cancel(self) -> None:
        """Take back the stroke in hand, if it has changed anything."""
        if self._stroke_is_noted:
            self.undo()

    def press(self, point: Point) -> None:
        """Begin a stroke. On the corridor, that erases what lies beyond."""
        self._stroke_is_noted = False
        if point in self.points:
            self._become(self.points[: self.points.index(point) + 1], self.top)
        else:
            self.drag(point)

    def drag(self, point: Point) -> None:
        """Carry on to `point` by a direct way, filling in any points that a quick finger skips."""
        points = list(self.points)
        if point in points:
            kept = points.index(point) + 1
            # Only going back erases: straying on to an earlier bend must not.
            if len(points) - kept == _apart(point, points[-1]):
                self._become(points[:kept], self.top)
            return
        while (last := points[-1]) != point:
            ways = self._ways_on(last, points)
            nearer = [way for way in ways if _apart(way, point) < _apart(last, point)]
            if not nearer:
                return
            points.append(nearer[0])
        self._become(points, self.top)

    def step(self, letter: str) -> None:
        """A stroke of one step, which erases if it goes back."""
        (row, column), (down, left) = self.points[-1], STEPS[letter]
        self._stroke_is_noted = False
        self.drag((row + down, column + left))
