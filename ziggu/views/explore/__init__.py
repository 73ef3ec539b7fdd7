"""The Explore view: six parts, one shown at a time."""

from collections.abc import Awaitable

from ...draw.markup import Pose
from ...puzzles.catalogue import Setup
from ..context import Game
from .graph import Graph
from .growth import Growth
from .jobs import Jobs
from .nurikabe import Nurikabe
from .rulers import Rulers
from .table import Table
from .workshop import Workshop


class Explore:
    def __init__(self, game: Game) -> None:
        self._game, self._jobs = game, Jobs(game)
        kinds = (Graph, Table, Rulers, Growth, Nurikabe, Workshop)
        self.parts = {kind.name: kind(game, self._jobs) for kind in kinds}
        self._begun_on: dict[str, Setup | None] = {}

    def _paint(self, pose: Pose) -> None:
        self._game.bridge.paint("explore", pose)

    def show(self) -> Awaitable[None]:
        shown = self._game.page.part
        pose = Pose()
        for name in self.parts:
            pose[f"part-{name}:hidden"] = None if name == shown else ""
            pose[f"tab-{name}:aria-current"] = "true" if name == shown else None
        self._paint(pose)
        return self._jobs.start(self._open(shown))

    async def _open(self, name: str) -> None:
        rules = self._game.session.setup._replace(size=1)
        if self._begun_on.get(name) != rules:
            # Until it has begun, its controls are still those of the last puzzle.
            self._begun_on[name] = None
            self._paint({f"part-{name}:inert": ""})
            await self.parts[name].begin()
            self._paint({f"part-{name}:inert": None})
            self._begun_on[name] = rules
        await self.parts[name].show()

    def on_part(self, name: str) -> None:
        self._game.navigate(part=name)


COMPONENT = Explore
