"""What a win came to. It is made once, and handed to those who keep results."""

from typing import NamedTuple


class Effort(NamedTuple):
    """What a round has taken besides moves. Undo gives none of it back."""

    seconds: float = 0
    hints: int = 0
    helper: str = ""  # "autosolve", "replay", "distances" or "unknown"

    @property
    def unaided(self) -> bool:
        return not self.hints and not self.helper


class Result(NamedTuple):
    moves: int
    fewest: int
    effort: Effort

    @property
    def is_perfect(self) -> bool:
        return self.moves == self.fewest and self.effort.unaided

    @property
    def shortfall(self) -> tuple[object, ...]:
        """Lower is better. Any unaided win beats any that had help."""
        effort = self.effort
        return effort.helper == "autosolve", not effort.unaided, self.moves, *effort[1::-1]
