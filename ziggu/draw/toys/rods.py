"""The Brain, from above: rods in radial slots, each pushing a wedge out past the rim."""

from math import cos, pi, sin

from ...puzzles.base import Move
from ..base import Drawing, Panel, aim_mark, halo, handle
from ..markup import (
    BODY,
    GLOSS,
    INK,
    RECESS,
    SHADOW,
    SHEEN,
    STEEL,
    Point,
    Pose,
    at,
    box,
    circle_path,
    colour,
    disc,
    label,
    line,
    moving,
    path,
    polyline,
    shift,
    tag,
)

_RIM, _THROW, _CENTRE = 132, 36, 184
_SEAT, _KNOB = 74, 16  # a rod's distance from the centre when in, and its radius, given room
_DRUM = "#4b4773"


class Rods(Drawing):
    title = "The Brain’s rods"
    noun = "rod"
    task = "Pull every rod out."
    tip = "You can move rod 1, and the one after the lowest-numbered rod that is out."
    how_to_hold = "Look down on the rods, with number 1 on the right."
    how_to_match = "Go by the numbers on your puzzle, and tap each rod here to move it in or out."
    explanation = (
        "Rod 1 always slides. Any other slides only when the rod numbered one lower is out and "
        "all those below that are in."
    )

    def _point(self, piece: int, radius: float, aside: float = 0) -> Point:
        angle = 2 * pi * (piece - 1) / self.puzzle.size + aside
        return radius * cos(angle), -radius * sin(angle)

    def _knob(self) -> float:
        return min(_KNOB, 270 / (self.puzzle.size + pi))

    def _seat(self) -> float:
        """How far from the centre a rod is, when it is in."""
        return _SEAT + _KNOB - self._knob()

    def _wedge(self, piece: int) -> str:
        half = min(pi / self.puzzle.size, 0.42) * 0.76
        edge = _RIM + 4
        wedge = path(
            "M", *self._point(piece, 88, -half), "L", *self._point(piece, edge, -half),
            "A", edge, edge, 0, 0, 0, *self._point(piece, edge, half),
            "L", *self._point(piece, 88, half), "Z",
        )  # fmt: skip
        face = tag("path", d=wedge, fill=colour(piece), stroke=colour(piece), stroke_width=4)
        face += tag("path", d=wedge, fill=SHEEN)
        return moving(f"rod{piece}", handle(piece, self._point(piece, _THROW), face, arrow_at=None))

    def _rod(self, piece: int) -> str:
        knob, (x, y) = self._knob(), self._point(piece, self._seat())
        rod = handle(
            piece,
            self._point(piece, _THROW),
            disc(x, y, min(26, knob * 1.7), "none", pointer_events="all"),
            disc(x + 1, y + knob / 5, knob * 1.25, SHADOW),
            disc(x, y, knob, RECESS) + disc(x, y, knob, colour(piece), class_="face"),
            disc(x, y, knob, GLOSS),
            halo("circle", cx=x, cy=y, r=knob + 1),
            label(x, y, piece, max(knob, 9), INK),
            arrow_at=self._point(piece, self._seat() + knob + 17),
        )
        return moving(f"rod{piece}", rod)

    def panels(self) -> list[Panel]:
        pieces = range(1, self.puzzle.size + 1)
        drum = (
            disc(1, 4, _RIM + 2, INK, opacity=0.35)
            + disc(0, 0, _RIM, _DRUM)
            + disc(0, 0, _RIM, SHEEN, opacity=0.5)
            + disc(0, 0, _RIM - 1, "none", stroke=STEEL, stroke_width=2, opacity=0.5)
        )
        axle = (
            disc(0, 0, 38, BODY)
            + disc(1, 3, 20, SHADOW)
            + disc(0, 0, 15, STEEL)
            + disc(0, 0, 15, GLOSS)
            + line("M-7 4L7-4", RECESS, 3)
        )
        ends, bore = (self._seat(), self._seat() + _THROW), self._knob() * 1.1
        slots = "".join(polyline(self._point(piece, end) for end in ends) for piece in pieces)
        scene = box(0, 0, 2 * _CENTRE, 2 * _CENTRE, 24, BODY) + at(
            _CENTRE,
            _CENTRE,
            *map(self._wedge, pieces),
            drum + axle,
            at(0.4, 1.2, line(slots, STEEL, bore, opacity=0.6)) + line(slots, RECESS, bore),
            *map(aim_mark, pieces),
            *map(self._rod, pieces),
        )
        return [Panel(scene, 2 * _CENTRE, 2 * _CENTRE, pieces)]

    def key_spot(self, state: str, move: Move) -> Point:
        """At the end of the slot that the rod goes to."""
        radius = _SEAT + _THROW * (move.sign > 0)
        if move.piece == 1 and self.puzzle.size > 8:  # its slot is too near its neighbours'
            radius = _CENTRE - 26
        x, y = self._point(move.piece, radius)
        return _CENTRE + x, _CENTRE + y

    def pose(self, state: str) -> Pose:
        return {
            f"rod{piece}:transform": shift(*self._point(piece, _THROW * int(bit)))
            for piece, bit in enumerate(reversed(state), 1)
        }

    def aim(self, target: str) -> Pose:
        pose, shown = Pose(), target != self.puzzle.goal
        for piece, bit in enumerate(reversed(target), 1):
            centre = self._point(piece, self._seat() + _THROW * int(bit))
            pose[f"aim{piece}:d"] = circle_path(*centre, self._knob() + 4) if shown else None
        return pose

    def icon(self, move: Move) -> str:
        return self.setting(move.piece, move.sign > 0)

    def instruction(self, state: str, move: Move, steps: int = 1) -> str:
        return f"{'Pull' if move.sign > 0 else 'Push'} {self.name(move.piece)} {self.icon(move)}"

    def technique(self, state: str, move: Move) -> str:
        way = "away from" if move.sign > 0 else "towards"
        return f"Slide it along its slot, {way} the centre, until it stops."

    def setting(self, piece: int, digit: int) -> str:
        return "out" if digit else "in"


DRAWING = Rods
