"""Pieces stacked in three places, of which the player chooses one to take from and one to fill."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from ...puzzles.base import Move
from ..base import Drawing, Panel, aim_mark, handle
from ..markup import INK, WHITE, Point, Pose, at, colour, line, moving, path, polyline, shift, tag

Stacks = Sequence[Sequence[int]]  # left to right, each from the bottom up

_PEGS = range(3)
_ICONS = ("to-left", "to-middle", "to-right")


def _caption(part: str, fill: str) -> str:
    return tag("text", dy=".36em", font_size=13, fill=fill, data_p=part)


class Pegs(Drawing):
    places: ClassVar[tuple[str, str, str]]  # such as "the left peg"
    preposition: ClassVar[str]
    lane: ClassVar[float]  # the width of the glow on a chosen peg

    @abstractmethod
    def stacks(self, state: str) -> Stacks: ...

    @abstractmethod
    def extent(self) -> Point: ...

    @abstractmethod
    def frame(self) -> str: ...

    @abstractmethod
    def shape(self, piece: int) -> str:
        """Centred on the origin."""

    @abstractmethod
    def outline(self, piece: int, centre: Point) -> str:
        """A path round a piece that stands at `centre`."""

    @abstractmethod
    def track(self, peg: int) -> list[Point]:
        """From where pieces leave a peg, through every point at which one can rest."""

    @abstractmethod
    def resting(self, peg: int, stack: Sequence[int]) -> list[Point]: ...

    @abstractmethod
    def sign_post(self, peg: int) -> Point:
        """Where a peg is marked as the goal."""

    @abstractmethod
    def arrow_end(self, peg: int) -> Point: ...

    @abstractmethod
    def corner(self, piece: int) -> Point:
        """From a piece's centre to where its number goes on a target's outline."""

    @abstractmethod
    def key_over(self, peg: int, side: int) -> Point:
        """Where a key that sends a piece here lies: `side` is 0, or -1 and 1 for a pair."""

    @abstractmethod
    def no_room(self, peg: int) -> str:
        """Why a piece there keeps another from joining it."""

    def area(self, peg: int) -> str:
        """A path round all that counts as a touch on this peg."""
        width, height = self.extent()
        return path("M", peg * width / 3, 0, "h", width / 3, "v", height, "h", -width / 3, "z")

    def _lane(self, peg: int) -> str:
        track = polyline(self.track(peg))
        return line(track, WHITE, self.lane, opacity=0, class_="lane", data_p=f"lane{peg}")

    def _peg(self, peg: int) -> str:
        """It lies over the pieces, and takes every touch."""
        return tag(
            "path",
            d=self.area(peg),
            fill="none",
            pointer_events="all",
            data_peg=peg,
            data_track=path(*(number for point in self.track(peg) for number in point)),
            data_p=f"peg{peg}",
        )

    def _piece(self, piece: int) -> str:
        touchable = handle(piece, (0, 0), self.shape(piece), kind="lift", arrow_at=None)
        return moving(f"disc{piece}", touchable, data_travels="")

    def _arrows(self, piece: int) -> str:
        ways = (
            tag("g", *(line(None, ink, width, data_p=f"{way}{piece}") for ink, width in strokes))
            for way in ("ahead", "behind")
            for strokes in [((INK, 8), (WHITE, 4))]
        )
        return tag("g", *ways, display="none", class_="arrows", data_p=f"arrow{piece}")

    def panels(self) -> list[Panel]:
        pieces = range(1, self.puzzle.size + 1)
        posts = (at(*self.sign_post(peg), _caption(f"post{peg}", WHITE)) for peg in _PEGS)
        edged = {"stroke": INK, "stroke_width": 5, "paint_order": "stroke"}
        parts = (
            self.frame(),
            *map(self._lane, _PEGS),
            *posts,
            *map(aim_mark, pieces),
            tag("g", *map(self._piece, reversed(pieces))),
            tag("g", *(_caption(f"wanted{piece}", colour(piece)) for piece in pieces), **edged),
            *map(self._arrows, pieces),
            *map(self._peg, _PEGS),
        )
        return [Panel("".join(parts), *self.extent(), pieces)]

    def _hop(self, source: int, target: int) -> str:
        """An arched arrow from one peg to another."""
        (x, y), (far_x, far_y) = self.arrow_end(source), self.arrow_end(target)
        way = 1 if target > source else -1
        x, far_x, top = x + 6 * way, far_x - 6 * way, min(y, far_y) - 22
        arch = path("M", x, y, "C", x + 22 * way, top, far_x - 22 * way, top, far_x, far_y)
        return arch + path("m", -13 * way, -1, "l", 13 * way, 1, "l", -way, -13)

    def pose(self, state: str) -> Pose:
        pose = Pose()
        for peg, stack in enumerate(self.stacks(state)):
            pose[f"peg{peg}:data-top"] = str(stack[-1]) if stack else None
            ahead, behind = (self._hop(peg, (peg + sign) % 3) for sign in (1, -1))
            for piece, centre in zip(stack, self.resting(peg, stack), strict=True):
                moves = (".", Move(piece, 1).text, Move(piece, -1).text)
                pose[f"disc{piece}:transform"] = shift(*centre)
                pose[f"piece{piece}:data-to"] = " ".join(moves[(to - peg) % 3] for to in _PEGS)
                pose[f"ahead{piece}:d"], pose[f"behind{piece}:d"] = ahead, behind
        return pose

    def aim(self, target: str) -> Pose:
        """Each piece has a numbered outline. A whole tower has only "goal" and its base."""
        pose, stacks = Pose(), self.stacks(target)
        tower = list(range(self.puzzle.size, 0, -1)) in map(list, stacks)
        for peg, stack in enumerate(stacks):
            pose[f"post{peg}:text"] = "goal" if tower and stack else ""
            for piece, (x, y) in zip(stack, self.resting(peg, stack), strict=True):
                right, down = self.corner(piece)
                # Hidden rather than removed, so that a table stores each piece's place once.
                pose[f"aim{piece}:display"] = "none" if tower and piece != stack[0] else None
                pose[f"aim{piece}:d"] = self.outline(piece, (x, y))
                pose[f"wanted{piece}:transform"] = shift(x + right, y + down)
                pose[f"wanted{piece}:text"] = "" if tower else str(piece)
        return pose

    def _ends(self, state: str, move: Move) -> tuple[int, int]:
        source = int(self.puzzle.places(state)[-move.piece])
        return source, (source + move.sign) % 3

    def key_spot(self, state: str, move: Move) -> Point:
        """At the peg that the piece would go to, to one side if another piece could go there."""
        source, target = self._ends(state, move)
        third = 3 - source - target
        is_shared = (
            not self.puzzle.obstacle(state, move)
            and (rivals := self.stacks(state)[third])
            and not self.puzzle.obstacle(state, Move(rivals[-1], -move.sign))
        )
        return self.key_over(target, (1 if source > third else -1) if is_shared else 0)

    def icon(self, move: Move) -> str:
        return "right" if move.sign > 0 else "left"

    def icon_in(self, state: str, move: Move) -> str:
        return _ICONS[self._ends(state, move)[1]]

    def instruction(self, state: str, move: Move, steps: int = 1) -> str:
        target = (self._ends(state, move)[0] + move.sign * steps) % 3
        return f"Move {self.name(move.piece)} to {self.places[target]}"

    def setting(self, piece: int, digit: int) -> str:
        return f"{self.preposition} {self.places[digit]}"

    def refusal(self, state: str, move: Move) -> str:
        found = self.puzzle.obstacle(state, move)
        if found is None:
            return super().refusal(state, move)
        source, target = self._ends(state, move)
        place = int(self.puzzle.places(state)[-found.piece])
        if place == source:
            reason = f"it lies above {self.name(move.piece)}"
        elif place == target:
            reason = self.no_room(place)
        else:
            reason = f"{self.places[place]} is full to the top, so nothing can pass"
        return f"Blocked by {self.name(found.piece)}: {reason}."
