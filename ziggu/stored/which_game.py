"""Which game to open, given an address and the saved games. No choice here destroys a save."""

from collections.abc import Iterable
from typing import NamedTuple

from ..game.attempt import Attempt
from ..game.links import Link
from ..game.log import Help
from ..game.task import Task
from .saved_games import SavedGames
from .saves import Save


class Opened(NamedTuple):
    attempt: Attempt
    save: Save | None = None  # that it came from
    offer: Save | None = None  # a game that the visitor may have wanted instead


def first_of(saved: SavedGames, saves: Iterable[Save], drawing: str | None = None) -> Opened | None:
    """In `drawing`, or with None in the one that it was saved in."""
    for attempt, save in saved.opened(saves):
        attempt.task = attempt.task.drawn_as(save.drawing if drawing is None else drawing)
        return Opened(attempt, save)
    return None


def _stands_at(save: Save, link: Link) -> bool:
    ahead = tuple(step.state for step in save.log[save.cursor + 1 :])
    return not save.level and link.shows(save.task, save.now.state) and link.replay in ((), ahead)


def _in_progress(saves: list[Save]) -> Save | None:
    newest = next((save for save in saves if save.has_begun and not save.level), None)
    return newest if newest and newest.now.state != newest.task.target else None


def for_link(saved: SavedGames, link: Link, is_reload: bool = False) -> Opened:
    """The link's position wins. If a save stands there, its log comes too."""
    saves = saved.games(link.task.setup.entry.id)
    if link.task.level:  # where it was left, but a link plays a won level again
        left = [save for save in saves if save.level == link.task.level][:1]
        wanted = (save for save in left if is_reload or save.now.state != link.task.target)
        return first_of(saved, wanted) or Opened(link.attempt())
    found = first_of(saved, (save for save in saves if _stands_at(save, link)), link.task.drawing)
    return found or Opened(link.attempt(), None, _in_progress(saves))


def newest(saved: SavedGames, task: Task, today: str, must_have_begun: bool = False) -> Opened:
    """The puzzle's newest game, or else `task`. Another day's daily is only offered."""
    saves = [s for s in saved.games(task.setup.entry.id) if s.has_begun or not must_have_begun]
    saves = [save for save in saves if not save.level]
    current = (save for save in saves if save.daily[:10] in ("", today))
    found = first_of(saved, current, task.drawing or None) or Opened(Attempt(task))
    is_passed_over = saves and saves[0] is not found.save
    return found._replace(offer=_in_progress(saves[:1]) if is_passed_over else None)


def on_arrival(
    saved: SavedGames, link: Link, fragment: str, own_key: str | None, today: str
) -> Opened:
    """`own_key` is None after a followed link; after a reload, it is the tab's key or empty."""
    entry = link.task.setup.entry
    if own_key is not None:
        own = (s for s in saved.games(entry.id) if (s.key, s.address) == (own_key, fragment))
        return first_of(saved, own) or for_link(saved, link, True)._replace(offer=None)
    if link.names_game and not link.game_is_broken:
        return for_link(saved, link)
    found, last = (
        newest(saved, link.task, today),
        next((save for save in saved.games() if save.has_begun), None),
    )
    is_other = last and last.setup.entry != entry and not last.level  # levels have their own button
    return found._replace(offer=last) if is_other else found


def for_task(saved: SavedGames, task: Task) -> Opened:
    """Failing its own save, a daily goes on from an ordinary challenge between its ends."""
    same = [save for save in saved.games(task.setup.entry.id) if not save.level]
    same = [save for save in same if save.task.ends == task.ends]
    if found := first_of(saved, (save for save in same if save.daily == task.daily), task.drawing):
        return found
    plain = (save for save in same if not save.daily and save.log[-1].kind != "replay")
    if not (found := first_of(saved, plain)):
        return Opened(Attempt(task))
    attempt = found.attempt
    attempt.task, attempt.log = task, [step._replace(round=0) for step in attempt.log]
    attempt.seconds = {0: sum(attempt.seconds.values())}
    attempt.help.clear()  # the game gathers it again, as it does from any other
    attempt.help[Help(0, "seen")] = 1
    return found
