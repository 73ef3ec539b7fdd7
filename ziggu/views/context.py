"""The game that every view shares, kept in step with the address and the saved games."""

from asyncio import CancelledError
from collections.abc import Callable, Sequence
from typing import Protocol

from ..draw.base import NARROW, WIDE, Drawing, drawing_for
from ..game import links
from ..game.page import Page
from ..game.session import Session
from ..puzzles.base import Move
from ..puzzles.catalogue import OPENING, Entry, Setup, choose, find
from ..screens.play_screen import WORDS
from ..stored.records import Records
from ..stored.saved_games import SavedGames
from ..stored.saves import Save
from ..stored.settings import Settings
from ..stored.storage import Store, StoreError
from .bridge import Bridge
from .searching import Searches

_SAVE_AFTER_MS = 400


def bundle_of(entry: Entry) -> str | None:
    """What must be loaded for a puzzle, if it does not come with the opening screen."""
    is_at_hand = (entry.rules, entry.drawings) == (OPENING.rules, OPENING.drawings)
    return None if is_at_hand else "puzzles"


class Listener(Protocol):
    def game_changed(self) -> None: ...
    def game_replaced(self) -> None: ...
    def page_changed(self) -> None: ...


class Game:
    def __init__(self, bridge: Bridge, store: Store, listener: Listener) -> None:
        self.bridge, self.store, self._listener = bridge, store, listener
        self.embedded = bridge.is_embedded()
        self.home = find(bridge.home_puzzle())  # whose page this is
        self.saved, self.settings = SavedGames(store), Settings(store)
        self.searches = Searches(bridge, pausing=False)
        self.session = self._wanted = Session(choose())
        self.authors_state: str | None = None  # where an embed began
        self._page = Page()
        self.is_open = False  # until then, the session only stands in
        self.is_shown = False  # until then, a journal is being replayed, and nothing is drawn
        self._changed_at: float | None = None  # if it has changed since it was saved
        self._warned = False

    def show(self, bridge: Bridge, page: Page) -> None:
        """Put the game on the page. So a view that exists before this must not keep the bridge."""
        self.bridge, self.searches = bridge, Searches(bridge)
        self._page, self.is_shown = page, True

    @property
    def page(self) -> Page:
        return self._page

    def navigate(self, push: bool = False, **keys: str) -> None:
        """Change some of the page's keys. With `push`, Back returns to the page before."""
        self._page = self._page._replace(**keys)
        self._listener.page_changed()
        self.write_address(push)

    def notice(self, text: str, offer: Save | None = None) -> None:
        self.bridge.show_notice(text, offer.key if offer else "")

    def drawing(self, setup: Setup | None = None) -> Drawing:
        setup, name = setup or self.session.setup, self.page.drawing
        abreast = WIDE if self.bridge.is_wide() else NARROW
        return drawing_for(setup, name if name in setup.entry.drawings else None, abreast)

    def link(self, setup: Setup, state: str, moves: Sequence[Move] = ()) -> str:
        """A fragment that opens a position in Play, drawn as it is now, with `moves` to redo."""
        return links.write(setup, state, Page(self.page.drawing), True, moves=moves, home=self.home)

    def public_link(self, state: str, moves: Sequence[Move] = (), **keys: str) -> str:
        """The whole address of this game at `state`, on its puzzle's own page."""
        setup, target = self.session.setup, self.session.target
        daily = self.session.daily if state == self.session.start and not moves else ""
        page = Page(self.page.drawing, **keys)
        fragment = links.write(
            setup, state, page, True, target=target, daily=daily, moves=moves, home=setup.entry
        )
        return f"{self.bridge.puzzle_url(setup.entry.id)}{fragment}"

    async def load_puzzle(self, entry: Entry) -> None:
        if bundle := bundle_of(entry):
            await self.bridge.load(bundle)

    async def ready(self, pick: Callable[[SavedGames], Session]) -> tuple[Session, SavedGames]:
        """The game that `pick` picks, once it can be shown. The present one is untouched."""
        self.save()
        session = pick(saved := SavedGames(self.store))
        self._wanted, puzzle = session, session.puzzle
        await self.searches.prepare(puzzle, session.target, session.start, puzzle.goal)
        if self._wanted is not session:  # another was picked during the search
            raise CancelledError
        puzzle.distance(session.state, session.target)  # raises if there is no way there
        self.save()
        return session, saved

    async def switch(self, pick: Callable[[SavedGames], Session]) -> None:
        session, self.saved = await self.ready(pick)
        self.replace(session)

    def replace(self, session: Session, page: Page | None = None) -> None:
        self._page = page or self._page
        if self._page.drawing not in session.setup.entry.drawings:
            self._page = self._page._replace(drawing="")
        if session is not self.session:
            self.bridge.begin_run()
        self.session, self.is_open = session, True
        self._keep_record()  # a release before this one may have saved a win and no record
        self._listener.game_replaced()
        self.write_address()

    def changed(self, hurried: bool = False) -> None:
        """Writing the address costs more than all the rest, so `hurried` puts it off a little."""
        if self.session.state == self.session.target:
            self._keep_record()
        self._listener.game_changed()
        if hurried or not self.is_shown:
            self.bridge.later("app.address_due", _SAVE_AFTER_MS)
        else:
            self.write_address()
        self._changed_at = None if self.embedded else self.bridge.now()
        # Until a game is saved, each of its moves must wait for the address to be written.
        self.bridge.later("app.save", _SAVE_AFTER_MS if self.saved.key or self.embedded else 0)

    def show_distances(self) -> None:
        """In a daily, that is help. The address waits, since a change of view may be writing it."""
        if self.session.is_blind:
            self.session.show_distances()
            self.changed(hurried=True)

    def refresh(self) -> None:
        """For a change that is shown but not saved."""
        self._listener.game_changed()

    def _keep_record(self) -> None:
        self.storing(lambda: Records(self.store).note(self.session))

    def write_address(self, push: bool = False) -> None:
        fragment = links.address_of(self.session, self.page, self.home)
        self.bridge.write_address(fragment, self.saved.key or "", push)

    def save(self) -> None:
        changed_at, self._changed_at, key = self._changed_at, None, self.saved.key
        if changed_at is None:
            return
        if not self.is_shown:
            self.write_address()
        address = self.bridge.accepted_fragment()
        self.storing(lambda: self.saved.write(self.session, address, changed_at))
        if self.saved.key != key:
            self.bridge.note_game_key(self.saved.key or "")

    def remember(self, setting: str, value: object) -> None:
        self.storing(lambda: self.settings.change(setting, value))

    def storing(self, write: Callable[[], object]) -> None:
        """Say so, once, if `write` finds storage full or blocked."""
        try:
            self.saved.with_room(write)
        except StoreError:
            if not self._warned:
                self.notice(WORDS["storage"])
            self._warned = True
