"""What an attempt's log holds: steps, which Undo takes back, and help, which it does not."""

from collections import Counter
from typing import NamedTuple

from .result import Effort

MOVES = ("move", "replay")  # the kinds of step that are one move: the player's own, or a link's
STEP_KINDS = (*MOVES, "run", "jump", "restart")
# Each kind but "hint", the gravest first, with the helper that a result names for it.
HELPERS = {
    "autosolve": "autosolve",
    "replay": "replay",
    "distances": "distances",
    "seen": "distances",  # in another game between the same ends
    "unknown": "unknown",  # the game was stored before help was
}


class Step(NamedTuple):
    """What was done, and where it led. A round lasts from one restart or jump to the next."""

    kind: str
    state: str
    moves: int  # made in this round
    origin: str  # where this round began
    round: int = 0
    assisted: bool = False  # autosolve made some of the moves
    route: str = ""  # of a run: "goal", "start" or an order. Empty for any best route

    def then(self, state: str, kind: str = "move") -> "Step":
        return Step(kind, state, self.moves + 1, self.origin, self.round, self.assisted)


class Help(NamedTuple):
    round: int
    kind: str
    time: float = 0  # only where help lasts: it tells one hint from another among games


def effort_of(seconds: float, taken: Counter[Help], round: int) -> Effort:
    kinds = Counter[str]()
    for each, count in taken.items():
        kinds[each.kind] += count * (each.round == round)
    return Effort(seconds, kinds["hint"], next((HELPERS[k] for k in HELPERS if kinds[k]), ""))
