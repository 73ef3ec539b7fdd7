"""How far things are in one task. Only `Attempt.distances` hands this out."""

from functools import lru_cache

from ..puzzles.base import Move, Puzzle


class Distances:
    def __init__(self, puzzle: Puzzle, target: str) -> None:
        self._puzzle, self._target = puzzle, target
        # Each move asks for the same few, several times over.
        self.between = lru_cache(16)(puzzle.distance)
        self.route = lru_cache(4)(puzzle.route)

    def to_go(self, state: str) -> int:
        return self.between(state, self._target)

    def best_move(self, state: str) -> Move | None:
        route = self.route(state, self._target)
        return self._puzzle.move_between(state, route[1]) if route.size > 1 else None
