"""One saved game, read and written. docs/saving.md describes the format."""

import json
from itertools import pairwise
from typing import Any, NamedTuple

from ..errors import ZigguError
from ..game import daily_names
from ..game.session import MAX_HISTORY, Effort, Moment, Session
from ..maths.numerals import decimal, from_decimal
from ..puzzles.catalogue import Setup, choose, find
from .storage import MALFORMED, document_in

VERSION = 2
VERSIONS_READ = (1, 2)
HELPERS = ("", "autosolve", "replay", "unknown")


class Save(NamedTuple):
    """A stored game, read but not yet checked against its puzzle's rules."""

    key: str
    text: str
    setup: Setup
    history: list[Moment]
    cursor: int
    start: str | None  # of a challenge
    target: str | None  # unless it is the puzzle's goal
    efforts: dict[int, Effort]
    is_replay: bool
    saved_at: float  # when it last changed
    moved_at: float | None  # when the last move was made, so that a reload loses no time
    address: str  # the fragment that its tab showed, which can lag behind fast play
    daily: str = ""
    shows_distances: bool = False

    @property
    def now(self) -> Moment:
        return self.history[self.cursor]

    @property
    def goal(self) -> str:
        return self.target or self.setup.puzzle().goal

    def session(self) -> Session:
        session = Session(self.setup, self.start, self.target, self.daily)
        for state in {state for moment in self.history for state in (moment.state, moment.origin)}:
            session.puzzle.check(state)
        session.history, session.cursor = self.history[:], self.cursor
        session.efforts, session.is_replay = dict(self.efforts), self.is_replay
        session.moved_at, session.shows_distances = self.moved_at, self.shows_distances
        return session


def save_of(session: Session, address: str, changed_at: float) -> Save:
    """Not yet stored, so with no key or text."""
    start = session.start if session.is_challenge else None
    target = session.target if session.target != session.puzzle.goal else None
    game = session.setup, session.history, session.cursor, start, target, session.efforts
    daily = session.daily, session.shows_distances
    return Save("", "", *game, session.is_replay, changed_at, session.moved_at, address, *daily)


def stored_effort(effort: Effort) -> tuple[float, int, str]:
    """Earlier releases refuse a helper that they do not know."""
    seconds, hints, helper = effort
    return round(seconds, 3), hints, helper if helper in HELPERS else "unknown"


def encode(save: Save) -> str:
    def in_full(moment: Moment) -> list[object]:
        return [moment.state, decimal(moment.moves), moment.origin, moment.assisted]

    later = [
        b.state if b[1:] == (a.moves + 1, a.origin, a.assisted) else in_full(b)
        for a, b in pairwise(save.history)
    ]
    document = {
        "version": VERSION,
        "puzzle": save.setup.entry.id,
        "options": save.setup.options,
        "size": save.setup.size,
        "start": save.start,
        "target": save.target,
        "history": [in_full(save.history[0]), *later],
        "cursor": save.cursor,
        "efforts": [[at, *stored_effort(spent)] for at, spent in save.efforts.items()],
        "replay": save.is_replay,
        "solved": save.now.state == save.goal,  # only earlier releases read it
        "saved_at": save.saved_at,
        "moved_at": save.moved_at,
        "address": save.address,
    }
    if save.daily:
        document |= {"daily": save.daily, "distances": save.shows_distances}
    return json.dumps(document, separators=(",", ":"))


def _from_version_1(document: dict[str, Any]) -> dict[str, Any]:
    """It had no targets, and did not keep time or hints."""
    size = len(document["history"][0][0])
    added = {"start": None, "target": None, "efforts": [[0, 0, 0, "unknown"]], "replay": False}
    return document | added | {"size": size}


def effort_from(seconds: object, hints: object, helper: object, in_daily: bool = False) -> Effort:
    if not (isinstance(seconds, int | float) and 0 <= seconds < 1e12):
        raise ValueError("not a time")
    if type(hints) is not int or not 0 <= hints < 1e12 or helper not in HELPERS:
        raise ValueError("not an effort")
    return Effort(seconds, hints, "distances" if in_daily and helper == "unknown" else str(helper))


def decode(key: str, text: str) -> Save:
    try:
        document = document_in(text, VERSIONS_READ)
        if document["version"] == 1:
            document = _from_version_1(document)
        history: list[Moment] = []
        for item in document["history"]:
            if isinstance(item, str):
                history.append(history[-1].after_move(item))
                continue
            state, moves, origin, assisted = item
            if not (type(state) is type(origin) is str and moves.isdecimal() and len(moves) < 99):
                raise ValueError("not a moment")
            history.append(Moment(state, from_decimal(moves), origin, bool(assisted)))
        cursor = document["cursor"]
        if type(cursor) is not int or not 0 <= cursor < len(history) <= MAX_HISTORY:
            raise ValueError("no such moment")
        if daily := document.get("daily") or "":
            daily_names.parts(daily)
        efforts = {
            at: effort_from(seconds, hints, helper, bool(daily))
            for at, seconds, hints, helper in sorted(document["efforts"])
        }
        if min(efforts) != 0 or any(type(at) is not int for at in (*efforts, document["size"])):
            raise ValueError("no such attempt")
        start, target, is_replay = document["start"], document["target"], bool(document["replay"])
        if not {type(start), type(target)} <= {str, type(None)}:
            raise ValueError("not a state")
        setup = choose(find(document["puzzle"]), document["size"], document["options"])
        saved_at, address = float(document["saved_at"]), str(document["address"])
        moved_at = document.get("moved_at")
        if not abs(saved_at) + abs(moved_at or 0) < 1e12:
            raise ValueError("not a time")
    except MALFORMED as error:
        raise ZigguError("A saved game is damaged, or comes from a newer version.") from error
    game = setup, history, cursor, start, target, efforts
    return Save(
        key,
        text,
        *game,
        is_replay,
        saved_at,
        moved_at,
        address,
        daily,
        bool(document.get("distances")),
    )
