"""Checking a list of moves from anywhere: it is read in every notation at once, and one is chosen.

docs/command-line.md has the notations, and the rules of the choice.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..errors import ZigguError
from ..maths.numerals import shorten
from ..maths.work import Work
from ..notation.lines import Line, lines_in
from ..puzzles.base import Move, Puzzle
from .following import Verdict as Verdict
from .formats import Wording as Wording
from .formats import notations
from .reading import Reading

_CHARACTERS_AT_ONCE = 256


class Checked(NamedTuple):
    verdict: Verdict  # as far as the list was legal
    notation: str
    fault: str  # the whole message, or ""
    moves: list[Move]  # the first legal ones
    rivals: tuple[str, ...] = ()  # other notations in which it is legal, and ends elsewhere


def notations_for(puzzle: Puzzle) -> dict[str, str]:
    """The name and label of each notation in which this puzzle's moves are read."""
    return {name: notation.label for name, notation in notations(puzzle).items()}


def _readings(
    puzzle: Puzzle, state: str, wanted: str | None, drawings: Iterable[Wording], keep: int
) -> Iterator[Reading]:
    known = notations(puzzle, drawings)
    if wanted and wanted not in known:
        raise ZigguError(
            f"This puzzle has no notation “{shorten(wanted)}”. It has: {', '.join(known)}."
        )
    for name, notation in known.items():
        if wanted and name != wanted:
            continue
        for numbered in {"pieces": [False], "numbered": [True]}.get(name, [False, True]):
            for counts in (True,) if numbered else (False, True):
                yield Reading(name, notation, state, keep, numbered=numbered, counts=counts)


def _likeliest(faulty: list[Reading]) -> Reading:
    """The reading whose fault is the list's: one that fits its lines, or else gets furthest."""
    could_be_bare = any(each.fits and each.notation.is_bare for each in faulty)

    def merit(reading: Reading) -> tuple[bool, tuple[int, int], bool]:
        is_telling = reading.numbered or not reading.notation.is_bare
        line, column = reading.reach
        if could_be_bare and (not reading.fits or (is_telling and reading.steps < 2)):
            column = 0
        return is_telling and reading.fits and reading.rows > 1, (line, column), reading.fits

    return max(faulty, key=merit)


def _ending(reading: Reading) -> str:
    where = shorten(reading.follower.state)
    return f"as {reading.notation.label} (“{reading.name}”) it ends at {where}"


def checking(
    puzzle: Puzzle,
    state: str,
    chunks: Iterable[str],
    *,
    target: str | None = None,
    notation: str | None = None,
    drawings: Iterable[Wording] = (),
    keep: int = 0,
) -> Work[Checked]:
    """Follow a list, and keep its first `keep` moves. Yields 0, as its length is unknown.

    Without a target, the list may end at any of the puzzle's goals.
    """
    readings = live = list(_readings(puzzle, state, notation, drawings, keep))
    line, unreported = Line(1, "", True), 0
    for line in lines_in(chunks):
        for reading in live:
            reading.take(line)
        if not (live := [reading for reading in live if not reading.is_over]):
            break
        if (unreported := unreported + len(line.text) + 1) >= _CHARACTERS_AT_ONCE:
            unreported = 0
            yield 0.0
    for reading in live:
        reading.finish(line)

    legal = [reading for reading in readings if not reading.fault]
    # A line that one reading takes as a move is not another's to pass over.
    fewest = min((len(reading.skipped) for reading in legal), default=0)
    legal = [reading for reading in legal if len(reading.skipped) == fewest]
    chosen = legal[0] if legal else _likeliest(readings)
    ends = {chosen.follower.state: chosen}
    for reading in legal:
        if reading.name != chosen.name and len(reading.claims) <= len(chosen.claims):
            ends.setdefault(reading.follower.state, reading)
    rivals = list(ends.values())[1:]
    fault, notes = chosen.fault, [chosen.note()]
    if rivals and chosen.name == "pieces" and not chosen.skipped and not chosen.claims:
        # Lists of bare piece numbers are in people's scripts and links, and keep their meaning.
        notes += [f"Read {_ending(rival)}." for rival in rivals]
    elif rivals:
        both = ", and ".join(map(_ending, ends.values()))
        fault = f"The list can be read in more than one way: {both}. Choose a notation."
    end = chosen.follower.state
    target = target or (end if end in puzzle.goals() else puzzle.goal)
    for _ in puzzle.preparation(target):
        yield 0.0
    verdict = chosen.follower.verdict(target)
    verdict = verdict._replace(note=" ".join(filter(None, (verdict.note, *notes))))
    return Checked(verdict, chosen.name, fault, chosen.moves, tuple(each.name for each in rivals))
