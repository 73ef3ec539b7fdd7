"""Touching a board's pieces, for the tests that play by hand."""

from contextlib import contextmanager
from math import cos, radians, sin

from ziggu.puzzles.catalogue import CATALOGUE, choose

# The first entry that has each drawing, and a size small enough to solve by hand.
BY_DRAWING = {entry.drawings[entry.drawing]: entry for entry in reversed(CATALOGUE.values())}
PEGGED = ("towers", "disk", "panex")

_GRIP = """(piece) => {
  const { a, b, c, d } = piece.parentNode.getScreenCTM();
  const [, x, y] = piece.dataset.pull.split(" ").map(Number);
  const { e, f } = piece.getScreenCTM();
  const degrees = Number(piece.dataset.degrees ?? 0);
  return { pull: [a * x + c * y, b * x + d * y], pivot: [e, f], degrees };
}"""


def small(drawing):
    entry = BY_DRAWING[drawing]
    top = choose(entry).puzzle().top
    return entry, choose(entry, 3 if top == 1 or drawing in PEGGED else 2).puzzle()


def piece(number):
    return f'#board .piece[data-piece="{number}"]'


def peg(number):
    return f'#board [data-peg="{number}"]'


@contextmanager
def finger(visitor, start):
    """Holds a touch, and yields a function that moves it. The page has seen it on return."""
    device = visitor.context.new_cdp_session(visitor.page)

    def touch(kind, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    def move_to(*point):
        touch("touchMove", point)
        visitor.page.evaluate("() => new Promise(requestAnimationFrame)")

    touch("touchStart", start)
    try:
        yield move_to
    finally:
        touch("touchEnd")
        device.detach()


def way(visitor, number):
    """Gives where a finger on a piece is after that many notches, from 0."""
    grip = visitor(piece(number)).first.evaluate(_GRIP)
    if grip["degrees"]:
        (x, y), angle = grip["pivot"], radians(grip["degrees"])
        return lambda notches: (x + 18 * cos(angle * notches), y - 18 * sin(angle * notches))
    (x, y), (dx, dy) = visitor.centre(f"{piece(number)} .face"), grip["pull"]
    return lambda notches: (x + dx * notches, y + dy * notches)
