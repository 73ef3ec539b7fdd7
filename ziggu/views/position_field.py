"""Play's "Go to a position": the state is drawn as it is typed, and can be flipped end for end."""

from ..errors import ZigguError
from ..game.attempt import Attempt
from ..stored.which_game import Opened
from .context import Context


class PositionField:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._text = ""

    def _show(self, picture: str = "", problem: object = "") -> None:
        self._context.bridge.paint(
            "play", {"position-picture:html": picture, "position-error:text": str(problem)}
        )

    def on_type(self, text: str) -> None:
        self._text = text
        try:
            setup, state = self._context.setup.at(text)
        except ZigguError:  # it may be half typed
            self._show()
        else:
            self._show(self._context.inset(setup, state))

    def on_flip(self, _: str) -> None:
        puzzle = self._context.attempt.puzzle
        try:
            flipped = puzzle.mirrored(puzzle.read(self._text))
        except ZigguError as error:
            self._show(problem=error)
        else:
            self._context.bridge.paint("play", {"position:value": flipped})
            self.on_type(flipped)

    async def on_go(self, text: str) -> None:
        context, task = self._context, self._context.task
        try:
            setup, state = task.setup.at(text)
            if setup == task.setup:
                context.attempt.puzzle.distance(state, task.target)  # raises if there is no way
            else:
                await context.visit.open(lambda _: Opened(Attempt(task.free_on(setup), state)))
                context.game.tell("chosen")
            context.game.jump(state)
        except ZigguError as error:
            self._show(problem=error)
        else:
            self._show()
