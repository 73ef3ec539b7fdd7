"""Opening what an address asks for: on arrival, when it is edited, and on Back and Forward."""

import json
from collections.abc import Awaitable, Callable
from typing import NamedTuple

from ..errors import ZigguError
from ..game import links
from ..game.session import Session
from ..maths.numerals import counted_exactly
from ..screens.play_screen import WORDS
from ..stored import which_game
from ..stored.saved_games import SavedGames
from ..stored.saves import Save
from .context import Game


class Address(NamedTuple):
    """The value of "app.address", which is a JSON list."""

    fragment: str
    own_key: str | None = None  # if the page wrote this address: its saved game's key, or ""
    same_run: bool = False  # Back or Forward, within the entries that show the game in hand

    @property
    def text(self) -> str:
        return json.dumps(self)


class Visits:
    def __init__(self, game: Game, fetch_view: Callable[[str], Awaitable[None]]) -> None:
        self._game, self._fetch_view = game, fetch_view
        self._latest: Address | None = None

    async def _read(self, fragment: str) -> links.Link:
        game = self._game
        try:
            await game.load_puzzle(links.entry_of(fragment, game.home))
            link = links.read(fragment, game.home)
            await self._fetch_view(link.page.shown_view)
        except ZigguError:
            game.bridge.accept_address(fragment)
            raise
        return link

    def _show(self, link: links.Link, session: Session, offer: Save | None = None) -> None:
        game = self._game
        game.authors_state = link.state if game.embedded else None
        game.replace(session, link.page)
        said = ["There is a problem with this link.", *link.problems] if link.problems else []
        if offer:
            moves = f" ({counted_exactly(offer.now.moves, 'move')})" if offer.now.moves else ""
            said.append(WORDS["offer"].format(name=offer.setup.entry.name, moves=moves))
        game.notice(" ".join(said), offer)

    def _keeps_game(self, link: links.Link, address: Address) -> bool:
        session = self._game.session
        only_a_view = address.own_key is None and not link.names_game and link.page.view != "play"
        is_shown = link.shows(session) and not link.replay
        return link.game_is_broken or address.same_run or only_a_view or is_shown

    async def open(self, address: Address) -> None:
        game, self._latest = self._game, address
        link = await self._read(address.fragment)
        if address is not self._latest:
            return
        if not game.is_open:
            await self._follow(link, address)
        elif (link.page.embed == "1") != game.embedded:
            game.save()
            game.bridge.reload()
        elif self._keeps_game(link, address):
            game.bridge.accept_address(address.fragment)
            self._show(link._replace(page=game.page) if link.game_is_broken else link, game.session)
        else:
            await self._follow(link._replace(names_game=True), address)

    async def _follow(self, link: links.Link, address: Address) -> None:
        """If the link's game has no way to its target, the game in hand stays."""
        game, offer = self._game, None

        def pick(saved: SavedGames) -> Session:
            nonlocal offer
            session, offer = which_game.on_arrival(saved, link, address.fragment, address.own_key)
            return session

        try:
            session, saved = await game.ready(pick)
        except ZigguError as error:
            session, saved = game.session, game.saved
            link = link._replace(problems=(str(error),))
        if address is self._latest:
            game.saved = saved
            game.bridge.accept_address(address.fragment)
            self._show(link, session, offer)
