"""Replaying a journal: the same game as live input drives, with no screen."""

import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from ..game import links
from . import journals, settings
from .journals import Action, Journal
from .room import Room
from .storage import MALFORMED, StoreError, compact
from .visit import Address, Visit


async def _go(visit: Visit, address: Address) -> None:
    visit.autosolve.pause()
    visit.arrive(*await visit.find(links.read(address.fragment, visit.home), address))


def _handlers(visit: Visit) -> dict[str, Callable[[str], Any]]:
    """A journal is stored data: these names, and what their values mean, are part of its format."""
    owners = {
        ("play", visit.game): "key undo redo restart hint distances",
        ("play", visit): "choose grow",
        ("solver", visit.autosolve): "toggle tick step scrub aim",
    }
    return {
        f"{name}.{verb}": getattr(owner, f"on_{verb}")
        for (name, owner), verbs in owners.items()
        for verb in verbs.split()
    } | {
        "app.address": lambda text: _go(visit, Address(*json.loads(text))),
        "picker.choose": visit.choose_puzzle,
        "solver.speed": lambda speed: settings.add(visit.store, {"speed": int(speed)}, True),
    }


async def _hold_to_what_was_shown(visit: Visit, action: Action) -> None:
    """Best routes can tie, and saves can change under a bookmark. What the visitor saw stands."""
    attempt, shown = visit.game.attempt, action.shown
    if shown.startswith("#"):
        link = links.read(shown, visit.home)
        if not visit.is_open or not link.shows(attempt.task, attempt.state):
            await _go(visit, Address(shown))
    elif shown != attempt.state:
        attempt.correct_to(shown)
        visit.game.tell("run")


def _commit(visit: Visit, journal: Journal) -> None:
    """One write swaps the actions for their outcome, which is safe to store twice.

    So a tab can die at any point, and the actions still count once.
    """
    room, key = visit.store, journal.key
    if room.held:
        document = {"version": journals.VERSION, "home": journal.home.id, "outcome": room.held}
        try:
            room.beneath.set(key, compact(document))
        except StoreError:  # there is no room for two copies
            with suppress(StoreError):
                room.beneath.remove(key)
    room.store_held()
    if room.get(key) is not None:
        room.remove(key)
        room.store_held()


async def replay(store: Room, journal: Journal, today: Callable[[], str]) -> Visit:
    """The visit as the journal leaves it."""
    visit = Visit(store, journal.home, today)
    visit.store.is_holding_back, visit.game.is_past, handlers = True, True, _handlers(visit)
    visit.store.held |= journal.outcome
    for action in journal.actions:
        visit.game.time = action.time
        if action.name in handlers:
            with suppress(*MALFORMED):  # a damaged action costs only itself
                if isinstance(result := handlers[action.name](action.value), Awaitable):
                    await result
            with suppress(*MALFORMED):
                await _hold_to_what_was_shown(visit, action)
    visit.save()
    _commit(visit, journal)
    visit.game.is_past = False
    return visit
