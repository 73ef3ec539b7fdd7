"""Which game to open, given an address and the saved games. No choice here destroys a save."""

from typing import NamedTuple

from ..game.links import Link
from ..game.session import Effort, Session
from ..puzzles.catalogue import Entry, Setup, choose
from .saved_games import SavedGames
from .saves import Save


class Opened(NamedTuple):
    session: Session
    offer: Save | None = None  # a game that the visitor may have wanted instead


def _stands_at(save: Save, link: Link) -> bool:
    if (save.setup, save.now.state, save.goal) != (link.setup, link.state, link.target):
        return False
    if save.daily != link.daily:
        return False
    ahead = tuple(moment.state for moment in save.history[save.cursor + 1 :])
    return not link.replay or link.replay == ahead


def _with_earlier_help(session: Session, saves: list[Save]) -> Session:
    """A daily takes on the help of every saved game between the same two ends."""
    ends = session.setup, session.start, session.target
    spent = [
        effort if save.daily else effort.with_distances()
        for save in saves
        if session.daily and (save.setup, save.start, save.target) == ends
        if save.daily in ("", session.daily)
        for effort in save.efforts.values()
    ]
    if spent:
        helper = min((each.helper for each in spent if each.helper), default="")  # autosolve first
        hints = max(each.hints for each in spent)
        session.efforts = {0: Effort(session.effort.seconds, hints, helper)}
    return session


def for_link(saved: SavedGames, link: Link) -> Opened:
    """The link's position wins. If a save stands there, its history comes too."""
    saves = saved.games(link.setup.entry.id)
    session = saved.resume([save for save in saves if _stands_at(save, link)])
    session = session or _with_earlier_help(link.session(), saves)
    if saved.key or not saves:
        return Opened(session)
    return Opened(session, saves[0] if saves[0].now.state != saves[0].goal else None)


def on_arrival(saved: SavedGames, link: Link, fragment: str, own_key: str | None) -> Opened:
    """`own_key` is None after a followed link; after a reload, it is the tab's key or empty."""
    if own_key is not None:
        saves = saved.games(link.setup.entry.id)
        own = [save for save in saves if save.key == own_key and save.address == fragment]
        return Opened(saved.resume(own) or for_link(saved, link).session)
    if link.names_game and not link.game_is_broken:
        return for_link(saved, link)
    session = saved.resume(saved.games(link.setup.entry.id)) or link.session()
    newest = next(iter(saved.games()), None)
    return Opened(session, newest if newest and newest.setup.entry != link.setup.entry else None)


def for_puzzle(saved: SavedGames, entry: Entry) -> Session:
    return saved.resume(saved.games(entry.id)) or Session(choose(entry))


def for_setup(saved: SavedGames, setup: Setup, target: str | None = None) -> Session:
    wanted = setup, target or setup.puzzle().goal
    saves = [save for save in saved.games(setup.entry.id) if (save.setup, save.goal) == wanted]
    return saved.resume(saves) or Session(setup, None, target)


def for_daily(saved: SavedGames, setup: Setup, start: str, target: str, name: str) -> Session:
    """Failing its own save, an ordinary challenge between its ends, as earlier releases stored."""
    saves = saved.games(setup.entry.id)
    same = [
        save for save in saves if (save.setup, save.start, save.target) == (setup, start, target)
    ]
    if session := saved.resume([save for save in same if save.daily == name]):
        return session
    session = saved.resume([save for save in same if not (save.daily or save.is_replay)])
    session = session or Session(setup, start, target)
    session.daily = name
    return _with_earlier_help(session, saves)
