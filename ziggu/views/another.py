"""Another: a fresh level of a chosen difficulty."""

from random import SystemRandom

from ..game.level_design import another
from .context import Context


class Another:
    def __init__(self, context: Context) -> None:
        self._context = context

    async def on_make(self, difficulty: str) -> None:
        ends = await self._context.searches.run(another(difficulty, SystemRandom()))
        self._context.bridge.send("levels.open", "-".join((difficulty, *ends)))


COMPONENT = Another
