"""Panex Jr: a pocket and two tracks, joined along the top."""

from ..base import halo
from ..markup import (
    BODY,
    INK,
    RECESS,
    SHEEN,
    STEEL,
    WHITE,
    Point,
    at,
    box,
    colour,
    label,
    line,
    path,
    tag,
)
from .tiles import CELL, Tiles

_SPACING, _WIDTH, _TOP, _TILE = 120, 372, 86, 80


def _x(peg: int) -> float:
    return _WIDTH / 2 + (peg - 1) * _SPACING


def _slab(centre: Point, spare: float = 0) -> dict[str, float]:
    wide, tall = _TILE + spare, CELL - 4 + spare
    return {"x": centre[0] - wide / 2, "y": centre[1] - tall / 2, "width": wide, "height": tall}


class Panex(Tiles):
    title = "Panex Jr"
    task = "Move the tower to the goal track: tap one track, then another."
    how_to_hold = "Hold it with the channel along the top, and the small pocket on the left."
    explanation = (
        "Tile k sinks only as far as the mark k, but one tile may also rest in the channel on top "
        "of a track, so k tiles fit above it. The pocket holds any one tile. While a tile rests "
        "on top of the middle track, nothing passes between the pocket and the right track."
    )
    places = ("the pocket", "the middle track", "the right track")
    shallowest = 0

    def deepest(self, peg: int, tile: int) -> int:
        return tile if peg else 1

    def cell(self, peg: int, depth: int) -> Point:
        return _x(peg), _TOP + depth * CELL

    def track(self, peg: int) -> list[Point]:
        return [self.cell(peg, 0), self.cell(peg, self.deepest(peg, self.puzzle.size))]

    def extent(self) -> Point:
        return _WIDTH, _TOP + (max(self.puzzle.size, 4) + 0.5) * CELL + 34

    def _hollows(self, spare: float, fill: str) -> str:
        wide, tall, top = _TILE + spare, CELL - 4 + spare, _TOP - (CELL - 4 + spare) / 2
        hollows = box(_x(0) - wide / 2, top, 2 * _SPACING + wide, tall, 10, fill)
        for peg in range(3):
            depth = self.deepest(peg, self.puzzle.size) * CELL
            hollows += box(_x(peg) - wide / 2, top, wide, depth + tall, 10, fill)
        return hollows

    def _taper(self, peg: int) -> str:
        """The hidden steps that stop each tile, as the sides of the pyramid on the tiles."""
        size = self.puzzle.size
        steps = (
            path("M", _x(peg) - half, _TOP + (tile + 0.5) * CELL - 3, "h", 2 * half)
            for tile in range(1, size + 1)
            for half in [self._band(tile)]
        )
        return line("".join(steps), STEEL, 1.5, opacity=0.6) + self.depth_marks(peg)

    def _band(self, step: int) -> float:
        """Half the width of the pyramid, that many tiles down."""
        return 9 + (_TILE / 2 - 13) * step / max(self.puzzle.size, 3)

    def frame(self) -> str:
        return (
            box(0, 0, *self.extent(), 24, BODY)
            + at(0.5, 1.5, self._hollows(8, STEEL), opacity=0.6)
            + self._hollows(8, INK)
            + at(1, 2, self._hollows(4, RECESS))
            + label(*self.cell(0, 1), "pocket", 12, STEEL)
            + self._taper(1)
            + self._taper(2)
        )

    def shape(self, piece: int) -> str:
        slab, half = _slab((0, 0)), CELL / 2 - 2
        above, below = self._band(piece - 1), self._band(piece)
        band = path("M", -above, -half, "H", above, "L", below, half, "H", -below, "Z")
        return (
            tag("rect", rx=7, fill="#000", opacity=0.45, transform="translate(1 2.5)", **slab)
            + tag("rect", rx=7, fill=colour(piece), class_="face", **slab)
            + tag("path", d=band, fill=WHITE, opacity=0.35)
            + tag("rect", rx=7, fill=SHEEN, stroke=WHITE, stroke_opacity=0.25, **slab)
            + halo("rect", rx=7, **slab)
            + label(0, 0, piece, 17, INK)
        )

    def outline(self, piece: int, centre: Point) -> str:
        x, y, wide, tall = _slab(centre, 3).values()
        return path("M", x, y, "h", wide, "v", tall, "h", -wide, "z")

    def arrow_end(self, peg: int) -> Point:
        return _x(peg), _TOP + 4

    def corner(self, piece: int) -> Point:
        return _TILE / 2 + 11, 0

    def key_over(self, peg: int, side: int) -> Point:
        return _x(peg) + side * _SPACING / 4, 35

    def sign_post(self, peg: int) -> Point:
        return _x(peg), self.track(peg)[-1][1] + CELL / 2 + 15

    def no_room(self, peg: int) -> str:
        return super().no_room(peg) if peg else "the pocket holds only one tile"


DRAWING = Panex
