"""Keeping a toy that opens out within a tray of one size."""

from typing import NamedTuple

from ..markup import Point, shift

WIDTH, HEIGHT = 360, 400  # of the tray
MARGIN = 10
_FILL = 0.78  # the share of the tray's width that a closed toy takes

Bounds = tuple[float, float, float, float]  # left, top, right, bottom


class Camera(NamedTuple):
    x: float
    y: float
    zoom: float

    def sees(self, point: Point) -> Point:
        return self.x + point[0] * self.zoom, self.y + point[1] * self.zoom

    def transform(self) -> str:
        return f"{shift(self.x, self.y)} scale({self.zoom:.3f})"


def bounds(points: list[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def closest_zoom(closed: Bounds, frame: Bounds) -> float:
    """For a closed toy, which is shown in the middle of the tray."""
    tall = HEIGHT - 2 * max(frame[1], HEIGHT - frame[3])
    return min(_FILL * WIDTH / (closed[2] - closed[0]), tall / (closed[3] - closed[1]))


def framing(room: Bounds, frame: Bounds, most_zoom: float) -> Camera:
    """Shows `room` within `frame`, as near to the middle of the tray as that allows."""
    fits = ((frame[axis + 2] - frame[axis]) / (room[axis + 2] - room[axis]) for axis in (0, 1))
    zoom = min(most_zoom, *fits)

    def offset(axis: int, side: float) -> float:
        low, high = room[axis] * zoom, room[axis + 2] * zoom
        return min(max((side - low - high) / 2, frame[axis] - low), frame[axis + 2] - high)

    return Camera(offset(0, WIDTH), offset(1, HEIGHT), zoom)
