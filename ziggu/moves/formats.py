"""The notations in which a puzzle's moves are written, and what each step means in a position."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from typing import ClassVar, Protocol

from ..errors import ZigguError
from ..maths.numerals import shorten
from ..notation import steps
from ..puzzles.base import Barring, Covering, Filling, Move, Puzzle
from ..puzzles.hanoi import Hanoi
from ..puzzles.tiles import Tiles
from .following import Follower
from .replay import WORD, named_move, spaced

_MOST_COLOURS = 12


class Wording(Protocol):
    noun: ClassVar[str]

    def instruction(self, state: str, move: Move, steps: int = 1) -> str: ...


class Notation(ABC):
    """Finds steps in a line, and makes them."""

    step: re.Pattern[str]
    gap = steps.GAP
    is_bare = False  # any number could be a move, and messages name the move themselves

    def __init__(self, puzzle: Puzzle, label: str) -> None:
        self.puzzle, self.label = puzzle, label
        self.noun = (
            "tile" if isinstance(puzzle, Tiles) else "disc" if _has_pegs(puzzle) else "piece"
        )

    def prepared(self, text: str) -> str:
        """`text` as `step` needs it, at the same length."""
        return text

    def knows(self, step: re.Match[str]) -> bool:
        """Whether a step could mean something, in some position."""
        return True

    @abstractmethod
    def make(self, step: re.Match[str], follower: Follower) -> Iterator[Move]:
        """Each move of a step, once it is made. An illegal one raises a ZigguError."""

    def _check_piece(self, piece: int) -> None:
        if not 1 <= piece <= self.puzzle.size:
            raise ZigguError(f"there is no {self.noun} {piece}: they are 1 to {self.puzzle.size:,}")

    def _made(self, move: Move, follower: Follower) -> Move:
        puzzle, state, noun = self.puzzle, follower.state, self.noun
        if (after := puzzle.result(state, move)) is None:
            raise ZigguError(f"{noun} {move.piece} goes no further that way")
        if not (found := puzzle.obstacle(state, move)):
            follower.advance(after)
            return move
        mover, other = f"{noun} {move.piece}", f"{noun} {found.piece}"
        if isinstance(puzzle, Hanoi):
            peg = state[-move.piece]
            if (top := len(state) - state.rindex(peg)) != move.piece:
                raise ZigguError(f"{mover} is not on top: it is under disc {top}")
            raise ZigguError(f"{mover} cannot go on {other}")
        reasons: dict[type, str] = {
            Covering: f"{mover} is not on top: it is under {other}",
            Filling: f"there is no room for {mover} above {other}",
            Barring: f"{mover} cannot pass {other}",
        }
        raise ZigguError(reasons.get(type(found), f"at {shorten(state)}, {other} is in the way"))


class Pieces(Notation):
    """As in a link: "2,-1,-1"."""

    step, gap, is_bare = WORD, re.compile(r"(?:\s|-++(?!\S))*+"), True

    def prepared(self, text: str) -> str:
        return spaced(text)

    def knows(self, step: re.Match[str]) -> bool:
        return named_move(self.puzzle, step[0].rstrip("-")) is not None

    def make(self, step: re.Match[str], follower: Follower) -> Iterator[Move]:
        yield follower.follow(step[0].rstrip("-"))


class Digits(Pieces):
    """Run together: "12131 21412"."""

    step, gap = steps.DIGIT, re.compile(r"(?:\s|-(?![0-9])|(?<=[0-9])-)*+")


class Switches(Notation):
    """Pieces with two places: "3 off", "下3"."""

    step = steps.SWITCH

    def make(self, step: re.Match[str], follower: Follower) -> Iterator[Move]:
        pieces, sign = steps.switch(step, self.puzzle.size)
        self._check_piece(pieces[-1])
        moves = [Move(piece, sign) for piece in pieces]
        if len(pieces) == 2 and (pair := Move(2, sign, True)).text in self.puzzle.named_moves:
            moves = [pair]
        for move in moves[::sign]:  # piece 2 can move only while piece 1 is on
            yield self._made(move, follower)


class Pegs(Notation):
    """From one peg to another, with or without the disc."""

    def __init__(
        self, puzzle: Puzzle, label: str, names: Mapping[str, int], bare_disc: bool | None
    ) -> None:
        super().__init__(puzzle, label)
        self._names, self.step = names, steps.peg_move(names, bare_disc)

    def knows(self, step: re.Match[str]) -> bool:
        pegs = filter(None, step.group("source", "late_source", "target"))
        is_whole = step["source"] or step["late_source"] or step["disc"]
        return bool(is_whole) and all(peg.lower() in self._names for peg in pegs)

    def _top(self, state: str, peg: int) -> int:
        """0 for an empty peg."""
        if isinstance(self.puzzle, Tiles):
            return int(state.split("-")[peg][-1])
        return len(state) - state.rindex(str(peg)) if str(peg) in state else 0

    def make(self, step: re.Match[str], follower: Follower) -> Iterator[Move]:
        state, name = follower.state, step["source"] or step["late_source"]
        if step["disc"]:
            self._check_piece(piece := int(step["disc"]))
            source = int(self.puzzle.places(state)[-piece])
            if name and self._names[name.lower()] != source:
                raise ZigguError(f"{self.noun} {piece} is not on peg {name}")
        elif not (piece := self._top(state, source := self._names[name.lower()])):
            raise ZigguError(f"there is no {self.noun} on peg {name}")
        if not (turn := (self._names[step["target"].lower()] - source) % 3):
            raise ZigguError(f"{self.noun} {piece} is on peg {step['target']} already")
        yield self._made(Move(piece, 1 if turn == 1 else -1), follower)


class Words(Notation):
    """Whatever the drawings say, learnt by asking them about each piece that is mentioned."""

    step = steps.SENTENCE

    def __init__(self, puzzle: Puzzle, label: str, drawings: Iterable[Wording]) -> None:
        super().__init__(puzzle, label)
        self._drawings, self._learnt = tuple(drawings), set[int]()
        # For each sentence: from each place where it makes sense, the move and how many times.
        self._meanings: dict[str, dict[str, tuple[Move, int]]] = {}

    def _learn(self, piece: int) -> None:
        puzzle = self.puzzle
        self._learnt.add(piece)
        moves = [move for move in puzzle.named_moves.values() if move.piece == piece]
        for times in range(1, puzzle.top + 1):
            for place in range(puzzle.top + 1):
                state = puzzle.placed(puzzle.start, piece, place)
                for move in moves:
                    if _has_pegs(puzzle) or 0 <= place + move.sign * times <= puzzle.top:
                        for drawing in self._drawings:
                            words = drawing.instruction(state, move, times)
                            # The guide says "dial 1 (red)" for "the red dial".
                            noun = drawing.noun
                            numbered = re.sub(rf"the (\w+) {noun}", rf"{noun} {piece} \1", words)
                            for said in map(steps.gist, (words, numbered)):
                                places = self._meanings.setdefault(said, {})
                                places.setdefault(str(place), (move, times))

    def knows(self, step: re.Match[str]) -> bool:
        if (said := steps.gist(step[0])) not in self._meanings and " " in said:
            numbers = map(int, re.findall("[0-9]{1,9}", said)[:2])
            for piece in {*numbers, *range(1, _MOST_COLOURS + 1)} - self._learnt:
                if 1 <= piece <= self.puzzle.size:
                    self._learn(piece)
        return said in self._meanings

    def make(self, step: re.Match[str], follower: Follower) -> Iterator[Move]:
        places = self._meanings[steps.gist(step[0])]
        piece = next(iter(places.values()))[0].piece
        if (place := self.puzzle.places(follower.state)[-piece]) not in places:
            state = shorten(follower.state)
            raise ZigguError(f"at {state}, {self.noun} {piece} cannot do that from where it is")
        move, times = places[place]
        for _ in range(times):
            yield self._made(move, follower)


def _has_pegs(puzzle: Puzzle) -> bool:
    return isinstance(puzzle, Hanoi | Tiles)


def notations(puzzle: Puzzle, drawings: Iterable[Wording] = ()) -> dict[str, Notation]:
    """By name. Of two that read a list alike, the earlier is said to have read it."""
    drawings = tuple(drawings)
    found: dict[str, Notation] = {
        "pieces": Pieces(puzzle, "piece numbers"),
        "numbered": Pieces(puzzle, "piece numbers after step numbers"),
        "words": Words(puzzle, "instructions in words", drawings),
    }
    if _has_pegs(puzzle):
        names = steps.peg_names(int(puzzle.places(puzzle.start)[0]))
        found["pegs"] = Pegs(puzzle, "pegs by letter or name", names, None)
        for name, lead, bare_disc in (("pegs", "", False), ("discs", "disc, then ", True)):
            for first in (1, 0):
                numbers = {str(first + peg): peg for peg in range(3)}
                label = f"{lead}pegs numbered from {first}"
                found[f"{name}-{first}"] = Pegs(puzzle, label, numbers, bare_disc)
    elif puzzle.top == 1:
        found["on-off"] = Switches(puzzle, "pieces on and off")
    if puzzle.size <= 9:
        found["digits"] = Digits(puzzle, "piece numbers run together")
    if len(nouns := {drawing.noun for drawing in drawings}) == 1:
        for name in found.keys() & {"words", "on-off"}:
            (found[name].noun,) = nouns
    return found
