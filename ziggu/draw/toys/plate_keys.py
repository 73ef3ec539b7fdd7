"""Finding a place for a key on the rim of its plate. Lengths are the tray's, at its smallest."""

from collections.abc import Iterable
from functools import lru_cache, partial
from math import dist, hypot

from ..markup import Point
from .camera import HEIGHT, WIDTH, Bounds

TARGET = 66  # the width that takes a touch
_EDGE = 31  # from the tray's edge to a key's centre
_DISC = 20  # the radius that is seen
_OUT = 16, 19  # from a plate's edge to a key's centre: the disc laps it, or touches a thin wall
KEY_ROOM = _EDGE + _OUT[0] + 1  # between a plate and the tray's edge
_SPACING = 4  # between the places that are tried

Outline = tuple[Point, ...]  # clockwise


def _sides(outline: Outline) -> Iterable[tuple[Point, Point]]:
    return zip(outline, outline[1:] + outline[:1], strict=True)


@lru_cache(64)
def _rim(outline: Outline, zoom: float) -> list[Point]:
    """The places for a key along each side, and just round each corner."""
    places = []
    for (x, y), (to_x, to_y) in _sides(outline):
        length = hypot(to_x - x, to_y - y)
        dx, dy, end = (to_x - x) / length, (to_y - y) / length, length * zoom
        for along in range(-3 * _SPACING, int(end) + 3 * _SPACING + 1, _SPACING):
            beyond = max(-along, along - end, 0)
            most = ((_DISC - 1) ** 2 - beyond**2) ** 0.5
            for out in (min(each, most) for each in _OUT):
                places.append((x * zoom + dx * along + dy * out, y * zoom + dy * along - dx * out))
    return places


def _is_within(outline: Outline, x: float, y: float) -> bool:
    crossings = sum(
        (ay < y) != (by < y) and x < ax + (bx - ax) * (y - ay) / (by - ay)
        for (ax, ay), (bx, by) in _sides(outline)
    )
    return crossings % 2 == 1


def on_the_tray(spot: Point) -> Point:
    return min(max(spot[0], _EDGE), WIDTH - _EDGE), min(max(spot[1], _EDGE), HEIGHT - _EDGE)


class Keys:
    """The keys of one tray in one state. Each takes the nearest place that is left."""

    def __init__(self, zoom: float, kept_clear: list[Bounds]) -> None:
        self._zoom, self._kept_clear = zoom, kept_clear
        self._taken: list[Point] = []

    def place(
        self, wanted: Point, outline: Outline, origin: Point, others: list[tuple[Outline, Point]]
    ) -> Point:
        """Against `outline`, which is zoomed about `origin`, and not on one of the `others`."""
        (left, top), zoom = origin, self._zoom
        nearness = partial(dist, (wanted[0] - left, wanted[1] - top))
        places = ((left + x, top + y) for x, y in sorted(_rim(outline, zoom), key=nearness))
        free = (
            (x, y)
            for x, y in places
            if self._is_clear(x, y)
            and not any(_is_within(each, (x - a) / zoom, (y - b) / zoom) for each, (a, b) in others)
        )
        self._taken.append(next(free, on_the_tray(wanted)))
        return self._taken[-1]

    def _is_clear(self, x: float, y: float) -> bool:
        return (
            _EDGE <= x <= WIDTH - _EDGE
            and _EDGE <= y <= HEIGHT - _EDGE
            and all(dist((x, y), other) >= TARGET for other in self._taken)
            and all(
                hypot(max(left - x, x - right, 0), max(top - y, y - bottom, 0)) >= _DISC
                for left, top, right, bottom in self._kept_clear
            )
        )
