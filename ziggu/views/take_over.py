"""Taking the page over: each journal is replayed, unseen, through the handlers of live input."""

import json
import traceback
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any, cast

from ..game import links
from ..puzzles.catalogue import Entry, find
from ..screens.play_screen import WORDS
from ..stored import journals
from ..stored.journals import Action, Journal, ReplayStore
from ..stored.storage import MALFORMED, Store, StoreError
from .app import VIEWS_AT_HAND, App
from .bridge import Bridge
from .context import bundle_of
from .visits import Address

# A journal is stored data: these names, and what their values mean, are part of its format.
_REPLAYED = {
    "app.address",
    "picker.choose",
    "play.distances",
    *(f"play.{verb}" for verb in ("key", "undo", "redo", "restart", "hint", "choose", "grow")),
    *(f"solver.{verb}" for verb in ("toggle", "tick", "step", "scrub", "aim", "speed")),
}


class _Unseen:
    """The bridge of a replay: the time is the action's, and nothing reaches the page."""

    def __init__(self, home: Entry, embedded: bool) -> None:
        self._home, self._embedded = home, embedded
        self.time, self._fragment, self.offer = 0.0, "#", ("", "")

    def __getattr__(self, _: str) -> Callable[..., None]:
        return lambda *_: None

    def is_embedded(self) -> bool:
        return self._embedded

    def home_puzzle(self) -> str:
        return self._home.id

    def now(self) -> float:
        return self.time

    def accepted_fragment(self) -> str:
        return self._fragment

    def write_address(self, fragment: str, *_: object) -> None:
        self._fragment = fragment

    def show_notice(self, text: str, offered_key: str) -> None:
        self.offer = (text, offered_key) if offered_key else ("", "")

    async def load(self, _: str) -> None:
        """All that a replay needs was loaded before it began."""


async def _act(app: App, name: str, value: str) -> None:
    if isinstance(result := app.components.answer(name, value), Awaitable):
        await result


async def _hold_to_what_was_shown(app: App, action: Action) -> None:
    """Best routes can tie, and saves can change under a bookmark. What the visitor saw stands."""
    game, shown = app.game, action.shown
    session = game.session
    if shown.startswith("#"):
        link = links.read(shown, game.home)
        if not game.is_open or not link.shows(session):
            await _act(app, "app.address", Address(shown).text)
    elif shown != session.state:
        session.correct_to(shown)
        game.changed()


async def _replay(bridge: Bridge, store: Store, journal: Journal) -> tuple[App, tuple[str, str]]:
    """The views as the journal leaves them, and a notice that they still owe the visitor."""
    unseen, held = _Unseen(journal.home, bridge.is_embedded()), ReplayStore(store, journal)
    app = App(cast(Bridge, unseen), held)
    for action in journal.actions:
        unseen.time = action.time
        if action.name in _REPLAYED:
            with suppress(*MALFORMED):  # a damaged action costs only itself
                await _act(app, action.name, action.value)
            with suppress(*MALFORMED):
                await _hold_to_what_was_shown(app, action)
    app.game.save()
    try:
        held.commit()
    except StoreError:
        return app, (WORDS["storage"], "")
    return app, unseen.offer


def _bundles(journal: Journal) -> set[str | None]:
    opened = (action.shown for action in journal.actions if action.shown.startswith("#"))
    return set(map(bundle_of, (journal.home, *map(links.entry_of, opened))))


async def take_over(bridge: Bridge, store: Store) -> App:
    """The visitor plays on during downloads, so those come first. The rest never pauses."""
    home, loaded = find(bridge.home_puzzle()), {None, *VIEWS_AT_HAND}
    while True:
        early: dict[str, Any] = json.loads(bridge.first_stage())
        own = journals.decode(early["key"], early["text"]) or Journal("", home, [], {})
        others = [each for each in journals.stored_journals(store) if each.key != own.key]
        needed = {bundle_of(links.entry_of(early["fragment"], home))}
        if needed <= loaded:
            page = links.read(early["fragment"], home).page
            needed = needed.union(*map(_bundles, (*others, own)), [page.shown_view])
            if needed <= loaded:
                break
        for bundle in filter(None, needed - loaded):
            await bridge.load(bundle)
        loaded |= needed
    for journal in others:
        try:
            await _replay(bridge, store, journal)
        except Exception:  # one that cannot be replayed must not keep Python from every visit
            bridge.report_error(traceback.format_exc())
    app, notice = await _replay(bridge, store, own)
    app.game.is_open &= early["hasGame"]
    app.game.saved.renew_bookmarks(only_missing=True)
    bridge.connect(app.components.handle)
    await app.show(bridge, page)
    if notice[0]:
        bridge.show_notice(*notice)
    requests = dict(early["requests"])
    if not app.game.is_open:
        await app.on_address(requests.pop("app.address", Address(early["fragment"]).text))
    bridge.ready()
    for request in requests.items():
        app.components.handle(*request)
    return app
