"""The views, kept in step with the game."""

import json

from ..game.page import Page
from ..stored.storage import Store
from .autosolve import Autosolve
from .bridge import Bridge
from .components import Components
from .context import Game
from .picker import Picker
from .play import Play
from .position_field import PositionField
from .progress import Progress
from .visits import Address, Visits

VIEWS_AT_HAND = ("play", "learn")  # the others are components that come when asked for


class App:
    def __init__(self, bridge: Bridge, store: Store) -> None:
        self.game = Game(bridge, store, self)
        self._play = Play(self.game)
        self._solver = Autosolve(self.game, self._play.announce)
        self._progress = Progress(self.game, self._play)
        self._visits = Visits(self.game, self._fetch_view)
        self.components = Components(self.game)
        self.components.named |= {
            "app": self,
            "play": self._play,
            "solver": self._solver,
            "progress": self._progress,
            "position": PositionField(self.game, self._play.announce),
            "picker": Picker(self.game),
        }
        self._view = "play"

    async def show(self, bridge: Bridge, page: Page) -> None:
        """End the replay, and draw what it has led to."""
        self.game.show(bridge, page)
        await self._fetch_view(page.shown_view)
        if self.game.is_open:
            self._view = page.shown_view
            self._draw()
            self.game.write_address()

    def _draw(self) -> None:
        if self.game.is_shown:
            self._play.draw()
            self._solver.render()
            self._progress.reset()
            self.page_changed()

    def game_changed(self) -> None:
        self._play.render()
        self._solver.render()
        if self.game.is_shown:
            self._progress.changed()

    def game_replaced(self) -> None:
        self._play.reset()
        self._solver.reset()
        self._draw()

    def page_changed(self) -> None:
        game, before = self.game, self._view
        view = self._view = game.page.shown_view
        entry = game.session.setup.entry
        game.bridge.show_page(entry.id, game.page.fields(entry), game.settings.values)
        if view != before:
            self._solver.pause()
            game.bridge.keep_awake(False)
        if view not in VIEWS_AT_HAND:
            game.show_distances()
            self.components.finish(self.components.named[view].show())

    async def _fetch_view(self, view: str) -> None:
        if self.game.is_shown and view not in VIEWS_AT_HAND:
            await self.components.fetch(view)

    async def on_address(self, address: str) -> None:
        self._solver.pause()
        await self._visits.open(Address(*json.loads(address)))

    async def on_view(self, place: str) -> None:
        view, _, part = place.partition("/")
        await self._fetch_view(view)
        if view != self._view:
            self.game.notice("")
            self.game.navigate(push=True, view=view, part=part or Page().part, lesson="")

    def on_lesson(self, number: str) -> None:
        self.game.navigate(lesson=number)

    def on_window_resized(self, _: str) -> None:
        self._play.draw()
        self.page_changed()

    def on_address_due(self, _: str) -> None:
        self.game.write_address()

    def on_save(self, _: str) -> None:
        self.game.save()

    def on_cancel_search(self, _: str) -> None:
        self.game.searches.cancel()

    def on_guidance(self, value: str) -> None:
        self.game.remember("guidance", value == "1")
        self._play.render()
        self.page_changed()

    def on_lit(self, value: str) -> None:
        self.game.remember("lit", value == "1")
        self.page_changed()

    def on_sound(self, value: str) -> None:
        self.game.remember("sound", value == "1")
        self.page_changed()

    def on_theme(self, theme: str) -> None:
        self.game.remember("theme", theme)
        self.game.navigate(theme=Page().theme)
