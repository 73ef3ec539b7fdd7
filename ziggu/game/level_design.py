"""What makes a level worth playing, measured, and a fresh one made to order."""

from itertools import groupby, pairwise
from math import log2
from random import Random
from typing import NamedTuple

from ..maths import corridors
from ..maths.work import Work
from ..puzzles.any_maze import Maze
from ..puzzles.base import Move

MOST_SHUTTLING = 0.6  # of a level's moves that one dial may make


class Measures(NamedTuple):
    par: int
    slides: int  # a run on one dial counts once
    bits: float  # −log₂ of the chance of making par at random, never undoing
    setbacks: int  # slides that take a ball away from where it must end
    lateness: int  # the most moves that a wrong turn can run on, with no choice, before it shows
    shuttling: float  # the busiest dial's share of the moves
    leftmost: bool  # that rule can make par
    rightmost: bool


class Survey:
    """Every state that is joined to a target, with its distance. Quicker than asking for routes."""

    def __init__(self, maze: str, target: str) -> None:
        self._puzzle, self._target = Maze(len(target), maze), target
        self.to_go, self._exits = {target: 0}, dict[str, dict[Move, str]]()
        for state in (queue := [target]):
            self._exits[state] = self._puzzle.moves(state)
            for after in self._exits[state].values():
                if after not in self.to_go:
                    self.to_go[after] = self.to_go[state] + 1
                    queue.append(after)

    def _onward(self, before: str, state: str) -> dict[Move, str]:
        return {move: after for move, after in self._exits[state].items() if after != before}

    def _chance(self, start: str, rule: int = 0) -> float:
        """Of making par: at random, or always on the highest (1) or the lowest (-1) free dial."""
        ways = {("", start): 1.0}
        for left in reversed(range(self.to_go[start])):
            next_ways: dict[tuple[str, str], float] = {}
            for (before, state), chance in ways.items():
                moves = self._onward(before, state)
                best = max((move.piece * rule for move in moves), default=0)
                afters = [after for move, after in moves.items() if move.piece * rule == best]
                for after in (each for each in afters if self.to_go[each] == left):
                    next_ways[state, after] = next_ways.get((state, after), 0) + chance / len(
                        afters
                    )
            ways = next_ways
        return sum(ways.values())

    def _run_on(self, before: str, state: str) -> int:
        moves = 1
        while len(onward := self._onward(before, state)) == 1 and moves < len(self.to_go):
            before, state, moves = state, next(iter(onward.values())), moves + 1
        return moves

    def _balls_to_go(self, state: str) -> list[int]:
        place = self._puzzle.corridor.index
        cells = zip(pairwise(map(int, state)), pairwise(map(int, self._target)), strict=True)
        return [abs(place(here) - place(there)) for here, there in cells]

    def measures(self, start: str) -> Measures:
        """Along a best route that stays on one dial for as long as it can."""
        route, moves = [start], list[Move]()
        while left := self.to_go[state := route[-1]]:
            best = [move for move, after in self._exits[state].items() if self.to_go[after] < left]
            moves.append(moves[-1] if moves and moves[-1] in best else best[0])
            route.append(self._exits[state][moves[-1]])
        balls = pairwise(map(self._balls_to_go, route))
        retreats = [any(map(int.__lt__, *pair)) for pair in balls]
        runs = [
            [back for _, back in run]
            for _, run in groupby(zip(moves, retreats, strict=True), lambda s: s[0])
        ]
        wrong = (
            self._run_on(state, after)
            for before, state in pairwise(["", *route[:-1]])
            for after in self._onward(before, state).values()
            if self.to_go[after] >= self.to_go[state]
        )
        pieces = [move.piece for move in moves]
        return Measures(
            len(moves),
            len(runs),
            -log2(self._chance(start)),
            sum(map(any, runs)),
            max(wrong, default=0),
            max(map(pieces.count, pieces), default=0) / max(len(pieces), 1),
            *(self._chance(start, rule) > 0 for rule in (1, -1)),
        )


def random_corridor(rng: Random, side: int) -> str:
    """A walk that never crosses itself. One that walls itself in begins again."""
    exit_point = side - 1, side - 1
    while True:
        letters, visited = "", [(0, 0)]
        while (here := visited[-1]) != exit_point:
            steps = {
                k: (here[0] + down, here[1] + left) for k, (down, left) in corridors.STEPS.items()
            }
            free = [
                k for k, to in steps.items() if to not in visited and 0 <= min(to) <= max(to) < side
            ]
            if not free:
                break
            letters += (letter := rng.choice(free))
            visited.append(steps[letter])
        else:
            return letters


# The grid's side, the dials, and the ranges of par and of bits.
DIFFICULTIES = {
    "easy": (4, 3, (12, 24), (2, 6)),
    "medium": (5, 3, (22, 40), (7, 15)),
    "hard": (4, 4, (30, 60), (14, 40)),
}


def another(difficulty: str, rng: Random) -> Work[tuple[str, str, str]]:
    """A corridor, a start and a target, where neither rule of thumb makes par."""
    side, size, (fewest, most), (least_bits, most_bits) = DIFFICULTIES[difficulty]
    while True:
        maze, target = random_corridor(rng, side), str(side - 1) * size
        if len(maze) < 3 * side:  # a short corridor is a dull one
            continue
        survey = Survey(maze, target)
        starts = [state for state, moves in survey.to_go.items() if fewest <= moves <= most]
        for start in rng.sample(starts, min(len(starts), 3)):
            found = survey.measures(start)
            is_fair = least_bits <= found.bits <= most_bits and found.shuttling <= MOST_SHUTTLING
            if is_fair and found.setbacks and not (found.leftmost or found.rightmost):
                return maze, start, target
        yield 0.5
