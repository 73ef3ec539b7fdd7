"""The Ziggu puzzles and their Gray codes. docs/library.md lists everything that is public."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import ZigguError
from .maths.orders import binary, compare, longest, quaternary, shortest
from .maths.routes import distance, route
from .maths.rules import neighbors
from .notation.states import parse

if TYPE_CHECKING:
    from . import loopless, nurikabe, solvers
    from .maze_growth import MazeGrowth
    from .public_puzzle import PublicPuzzle
else:
    # Imported when first used, so that the page's first download leaves them out.
    def __getattr__(name):
        if name in ("loopless", "nurikabe", "solvers"):
            return import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__})


__version__ = "1.1.0"
__all__ = [
    "ZigguError",
    "binary",
    "compare",
    "distance",
    "growth",
    "longest",
    "loopless",
    "neighbors",
    "nurikabe",
    "parse",
    "puzzle",
    "quaternary",
    "route",
    "shortest",
    "solvers",
]


def puzzle(id: str, size: int | None = None, **options: int | str) -> "PublicPuzzle":
    """Any catalogue puzzle, with `size` pieces that move. `options` are as in links.

    >>> spin = puzzle("spin-out")
    >>> spin.start, spin.goal, spin.distance("1010101")
    ('1111111', '0000000', 102)
    >>> list(puzzle("hanoi", 2).route("00"))
    ['00', '02', '12', '11']
    """
    # Imported here, so that the page's first download leaves it out.
    from .public_puzzle import PublicPuzzle
    from .puzzles.any_size import named

    return PublicPuzzle(named(id, options), size)


def growth(corridor: str) -> "MazeGrowth":
    """How the moves of any maze grow with its pieces: proved if it is one-way, or else fitted."""
    from .maths.work import finish
    from .maze_growth import growth_of

    return finish(growth_of(corridor))
