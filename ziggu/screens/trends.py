"""How a puzzle's moves and states grow with its size: proved, or else counted and fitted."""

from collections.abc import Sequence
from typing import NamedTuple

from ..maths import corridors
from ..maths.fitting import FEWEST_FOR_A_RATE, SPARE_TERMS, Growth, attempts, estimated_rate
from ..maths.growth import Proved, moves_growth, states_growth
from ..maths.numerals import counted
from ..maths.work import Work
from ..notation.sketch import Sketch
from ..puzzles.catalogue import Setup

_DEGREES = ("Constant", "Linear", "Quadratic", "Cubic")


class Counts(NamedTuple):
    moves: int
    states: int


class Trend(NamedTuple):
    """In words, for the page."""

    rate: str
    recurrence: str  # empty if none fits
    caveat: str
    root: str = ""  # what a proved rate is exactly


def count(setup: Setup) -> Work[Counts]:
    puzzle = setup.puzzle()
    yield from puzzle.preparation(puzzle.goal)
    return Counts(puzzle.par, puzzle.count())


def _in_words(growth: Growth | Proved) -> str:
    if growth.rate > 1:
        return f"× {round(growth.rate, 3):g} for each piece"
    is_named = 0 <= growth.degree < len(_DEGREES)
    return _DEGREES[growth.degree] if is_named else f"Polynomial, of degree {growth.degree}"


def proofs(setup: Setup) -> tuple[Proved | None, Proved | None]:
    """For the moves and for the states, where the puzzle is a chain of mazes."""
    points = setup.resized(1).puzzle().corridor
    if not points or points[-1][0] >= corridors.LARGEST_GRID:
        return None, None
    corridor = Sketch(points).letters
    moves = moves_growth(corridor) if corridors.is_one_way(corridor) else None
    return moves, states_growth(corridor)


def proved(proof: Proved) -> Trend:
    root = ""
    if proof.rate > 1 and proof.rate % 1:
        root = f"The rate is {f'{proof.name}, ' * bool(proof.name)}a root of {proof.polynomial}."
    if proof.rate > 1 and proof.power:
        root += f" It is a repeated root, which adds a factor of degree {proof.power} in n."
    recurrence = proof.recurrence.replace("from n = ", "from\u00a0n\u00a0=\u00a0")
    return Trend(_in_words(proof), recurrence, "Proved for any number of pieces.", root.strip())


def trend(terms: Sequence[int]) -> Work[Trend]:
    for found in attempts(terms):
        yield 1
        if found:
            caveat = (
                f"Fitted, not proved: found from {counted(len(terms) - found.spare, 'term')}, "
                f"and true of the next {found.spare}."
            )
            recurrence = f"{found}, from\u00a0n\u00a0=\u00a0{found.first}"
            return Trend(_in_words(found.growth(terms)), recurrence, caveat)
    known = counted(len(terms), "term")
    if (rate := estimated_rate(terms)) is None:
        return Trend("Not known", "", f"Too few terms for a rate or a recurrence: only {known}.")
    caveat = (
        f"Fitted to the last {FEWEST_FOR_A_RATE} terms, not proved. Too few terms for a "
        f"recurrence: none fits these {len(terms)} with {SPARE_TERMS} to spare."
    )
    return Trend(f"About × {rate:.2f} for each piece", "", caveat)
