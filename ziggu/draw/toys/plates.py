"""What the flat puzzles and the stack share.

Each plate slides along the next, carrying the lower-numbered ones. The nub of the plate after
that rides in its maze.
"""

from abc import abstractmethod
from functools import cached_property
from itertools import product
from math import cos, dist, pi, sin
from typing import ClassVar, NamedTuple

from ...puzzles.base import Move, Puzzle
from ..base import Panel, aim_mark, arrow, handle, steps_in_words, stop_mark
from ..markup import (
    BODY,
    INK,
    WHITE,
    Point,
    Pose,
    at,
    box,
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
from .camera import HEIGHT, WIDTH, Bounds, Camera, around, bounds, framing
from .corridor import Mazes

WALL = 13  # from a maze's outer corridors to the edge of its plate
BADGE = 8.5  # the radius of a plate's number
APART = 24  # the gap between plates once they are free
MOST_ON_A_TRAY = 8
KEY = 62  # a key's width on a tray that is shown at its smallest
KEY_OUT, KEY_ROOM = 23, 38  # from a plate's edge to its key; the room kept for the first plate's


class Shape(NamedTuple):
    """A plate of the closed puzzle."""

    corners: list[Point]  # clockwise
    centre: Point  # of its maze, or else of its number
    exit: float = WALL  # from its maze's last row to its edge


Tray = dict[int, Shape]  # a panel's plates, by number


def _sum(*points: Point) -> Point:
    return sum(x for x, _ in points), sum(y for _, y in points)


def _free_spot(wanted: Point, taken: list[Point]) -> Point:
    """The nearest place on the tray at which a key clears those already `taken`."""
    edge = KEY / 2
    spots = (
        (
            min(max(wanted[0] + far * cos(eighth * pi / 4), edge), WIDTH - edge),
            min(max(wanted[1] + far * sin(eighth * pi / 4), edge), HEIGHT - edge),
        )
        for far in range(0, HEIGHT, 8)
        for eighth in range(8)
    )
    return next((s for s in spots if all(dist(s, other) >= KEY - 1 for other in taken)), wanted)


def polygon(corners: list[Point]) -> str:
    return polyline(corners) + "Z"


class Plates(Mazes):
    title = "Plates"
    noun = "plate"
    task = "Slide the plates apart: they move only if the nubs can follow a corridor."
    how_to_match = "Does yours stand like this? If not, slide the plates here until it does."
    # For even plates, then odd ones: the words for moves of -1 and +1.
    ways: ClassVar[tuple[tuple[str, str], tuple[str, str]]]
    first_on_top: ClassVar[bool]
    thick: ClassVar[float] = 0  # how much of a plate's side shows below it
    drop: ClassVar[float] = 0  # how far a freed plate falls from the next

    def __init__(self, puzzle: Puzzle, abreast: int) -> None:
        super().__init__(puzzle, abreast)
        self._cameras: dict[object, Camera] = {}
        self._keys_at: tuple[str, dict[Move, Point]] = ("", {})
        if puzzle.size == 1:
            self.task = "With no maze in the way, slide the red plate fully right."

    @abstractmethod
    def shapes(self, count: int) -> list[Shape]:
        """A closed puzzle of `count` plates, from the first."""

    @abstractmethod
    def body(self, plate: int, shape: Shape, before: Shape | None) -> str:
        """A bare plate with its halo. `before` is the one that slides along it."""

    @abstractmethod
    def arm(self, plate: int) -> Point:
        """From a plate's nub to where its arm joins it."""

    @abstractmethod
    def key_edge(self, plate: int, shape: Shape) -> tuple[Point, Point]:
        """The point of a plate's edge that its keys lie beside, and which way is outwards."""

    @cached_property
    def _trays(self) -> list[Tray]:
        """Each panel's plates. Panels share two, so that every maze has its nub."""
        last = self.puzzle.size + 1
        if last <= MOST_ON_A_TRAY:
            runs = [range(1, last + 1)]
        else:
            runs = [range(first, min(first + 5, last) + 1) for first in range(1, last - 1, 4)]
        return [dict(zip(run, self.shapes(len(run)), strict=True)) for run in runs]

    def slide(self, plate: int, distance: float) -> Point:
        """A plate goes the opposite way to the nub in its maze."""
        return self.lie(plate, 0, -distance)

    def panels(self) -> list[Panel]:
        return [self._panel(tray) for tray in self._trays]

    def _panel(self, tray: Tray) -> Panel:
        first, last = min(tray), max(tray)
        order = reversed(tray) if self.first_on_top else tray
        layers = [(plate, self._plate(plate, tray)) for plate in order]
        layers += [(p + 2, self._nub(p + 2, tray)) for p in range(first, last - 1)]
        layers += [(plate, self._marks(plate, tray)) for plate in range(first, last)]
        parts = [
            moving(f"apart{first}-{plate}", moving(f"plate{first}-{plate}", markup), later=True)
            for plate, markup in layers
        ]
        if self.puzzle.size == 1:
            parts.append(aim_mark(1))
        view = tag("svg", moving(f"camera{first}", *parts), width=WIDTH, height=HEIGHT)
        return Panel(box(0, 0, WIDTH, HEIGHT, 24, BODY) + view, WIDTH, HEIGHT, self._keyed(tray))

    def _keyed(self, tray: Tray) -> range:
        """The plates whose keys are on this tray."""
        return range(min(tray), max(tray) if max(tray) > self.puzzle.size else min(tray) + 4)

    def _plate(self, plate: int, tray: Tray) -> str:
        shape = tray[plate]
        face = self._maze(plate, shape) if plate + 2 in tray else self._badge(plate)
        drawn = self.body(plate, shape, tray.get(plate - 1)) + at(*shape.centre, face)
        if plate + 1 not in tray:
            return drawn
        return handle(plate, self.slide(plate, self.step), drawn, arrow_at=None)

    def _badge(self, plate: int) -> str:
        return disc(0, 0, BADGE, WHITE, class_="face", opacity=0.5) + label(0, 0, plate, 12)

    def _maze(self, plate: int, shape: Shape) -> str:
        groove = tag("g", self.groove(plate, shape.exit, INK), opacity=0.72)
        number = at(*self.lie(plate, self.span / 2 + 1, 0), self._badge(plate))
        return groove + self.exit_sign(plate, WALL - 4) + number

    def _nub(self, plate: int, tray: Tray) -> str:
        """A T: an arm from its own plate, and a bar across the end."""
        (x, y), thick = self.arm(plate), min(self.bore * 0.46, 6.5)
        half_bar = max(self.bore * 0.52, 5)
        bar = (0, half_bar) if abs(x) > abs(y) else (half_bar, 0)
        cross = path("M", -bar[0], -bar[1], "L", *bar)
        stem = path("M0 0L", x, y)
        arm = tag(
            "g",
            line(path("M2 4L", x * 0.9 + 2, y * 0.9 + 4), INK, thick + 2, opacity=0.25),
            line(path("M0 0L", x * 0.93, y * 0.93), INK, thick + 2.4, stroke_linecap="butt"),
            line(cross, INK, thick + 4.4),
            line(stem, colour(plate), thick),
            line(cross, colour(plate), thick + 2),
            pointer_events="none",
        )
        nub = tag(
            "g",
            disc(0, 0, 13, "none", pointer_events="all"),
            disc(0, 0, max(thick * 0.62, 2.6), WHITE, stroke=INK, stroke_width=1.2),
            data_p=f"nub{plate - 2}",
            data_pull=self.axes(plate - 2),
            data_steadies=f"plate{min(tray)}-{plate - 2}",
        )
        return at(*tray[plate - 2].centre, at(*self.spot(plate - 2, 0, 0), arm, nub))

    def _marks(self, plate: int, tray: Tray) -> str:
        """What must show over the arms."""
        centre, pull = tray[plate].centre, self.slide(plate, self.step)
        aim = at(*centre, aim_mark(plate), stop_mark(plate)) if plate + 2 in tray else ""
        return aim + tag("g", arrow(plate, pull, centre, scale=1.4), pointer_events="none")

    def lone_aim(self, place: int) -> str:
        slid = self.slide(1, place * self.step)
        return polygon([_sum(corner, slid) for corner in self._trays[0][1].corners])

    def pose(self, state: str) -> Pose:
        pose, free = Pose(), state == self.puzzle.goal
        for tray in self._trays:
            first = min(tray)
            pose[f"camera{first}:transform"] = self._camera(tray, state).transform()
            for plate, (slid, apart) in self._offsets(tray, state, free).items():
                pose[f"plate{first}-{plate}:transform"] = shift(*slid)
                pose[f"apart{first}-{plate}:transform"] = shift(*apart)
        return pose

    def _offsets(self, tray: Tray, state: str, free: bool) -> dict[int, tuple[Point, Point]]:
        """How far each plate has slid, and come away, with the tray's last one held still."""
        slid = apart = (0.0, 0.0)
        offsets = {max(tray): (slid, apart)}
        for plate in reversed(range(min(tray), max(tray))):
            slid = _sum(slid, self.slide(plate, int(state[-plate]) * self.step))
            if free:
                apart = _sum(apart, self.slide(plate + 1, APART), (0, self.drop))
            offsets[plate] = slid, apart
        return offsets

    def _corners(
        self, tray: Tray, state: str, free: bool = False, key_room: bool = False
    ) -> list[Point]:
        offsets, first = self._offsets(tray, state, free), min(tray)
        corners = [
            _sum(corner, *offsets[plate], (0, down))
            for plate, shape in tray.items()
            for corner in shape.corners
            for down in (0, self.thick)
        ]
        if key_room:
            edge, (x, y) = self.key_edge(first, tray[first])
            corners.append(_sum(edge, *offsets[first], (x * KEY_ROOM, y * KEY_ROOM)))
        return corners

    def _camera(self, tray: Tray, state: str) -> Camera:
        """One zoom serves the whole solution. It keeps still while the two busiest plates move."""
        first, top, free = min(tray), self.puzzle.top, state == self.puzzle.goal
        view = (first, state[-max(tray) + 1 : -first - 1], free)

        def with_busiest(state: str, digits: str) -> str:
            return state[: -first - 1] + digits + "0" * (first - 1)

        def room(state: str) -> Bounds:
            ends = (with_busiest(state, f"{a}{b}") for a, b in product((0, top), repeat=2))
            return bounds([p for end in ends for p in self._corners(tray, end, key_room=True)])

        if view not in self._cameras:
            toy = bounds(self._corners(tray, state if free else with_busiest(state, "00"), free))
            start, nearly_solved = self.puzzle.start, f"{top - 1}{self.puzzle.goal[1:]}"
            ends = around(bounds(self._corners(tray, start)), room(start)), room(nearly_solved)
            self._cameras[view] = framing(toy, toy if free else room(state), *ends)
        return self._cameras[view]

    def _key_beside(self, tray: Tray, state: str, move: Move) -> Point:
        """Plate 1 often has both its keys. They wait beside its path, to be tapped again."""
        plate, free = move.piece, state == self.puzzle.goal
        offsets = self._offsets(tray, state, free)
        edge, (x, y) = self.key_edge(plate, tray[plate])
        edge, aside = _sum(edge, *offsets[plate]), 0.0
        if plate == 1 and not free:
            edge = _sum(edge, self.slide(1, self.span / 2 - int(state[-1]) * self.step))
            aside = move.sign * KEY / 2
        return _sum(self._camera(tray, state).sees(edge), (x * KEY_OUT + aside, y * KEY_OUT))

    def key_spot(self, state: str, move: Move) -> Point:
        if self._keys_at[0] != state:
            self._keys_at = state, self._key_spots(state)
        return self._keys_at[1][move]

    def _key_spots(self, state: str) -> dict[Move, Point]:
        spots, legal = {}, self.puzzle.moves(state)
        for tray in self._trays:
            taken: list[Point] = []
            for move in (Move(plate, sign) for plate in self._keyed(tray) for sign in (1, -1)):
                wanted = self._key_beside(tray, state, move)
                spots[move] = _free_spot(wanted, taken if move in legal else [])
                if move in legal:
                    taken.append(spots[move])
        return spots

    def maze_name(self, maze: int) -> str:
        return f"the maze in {self.name(maze)}"

    def rider(self, maze: int) -> str:
        return f"the nub of {self.name(maze + 2)}"

    def paints(self, maze: int) -> tuple[str, str]:
        return colour(maze), colour(maze + 2)

    def icon(self, move: Move) -> str:
        x, y = self.slide(move.piece, move.sign)
        return (("up", "down")[y > 0], ("left", "right")[x > 0])[move.piece % 2]

    def instruction(self, state: str, move: Move, steps: int = 1) -> str:
        way = self.ways[move.piece % 2][move.sign > 0]
        return f"Slide {self.name(move.piece)} {way} {steps_in_words(steps)}"

    def technique(self, state: str, move: Move) -> str:
        hold = f"Hold {self.name(move.piece + 1)} still."
        if move.piece == 1:
            return hold
        carried = self.name(1) if move.piece == 2 else "every lower-numbered plate"
        return f"{hold} Let {carried} ride along."

    def setting(self, piece: int, digit: int) -> str:
        if digit in (0, self.puzzle.top):
            return f"slid fully {self.ways[piece % 2][digit > 0]}"
        return f"{steps_in_words(digit)} out"
