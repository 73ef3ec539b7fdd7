"""The picker's list of games to continue, as a pose."""

from collections.abc import Callable
from html import escape

from ..draw.markup import Pose, icon, tag
from ..game.daily_names import in_words
from ..maths.numerals import counted, counted_exactly
from ..stored.saved_games import SavedGames
from ..stored.saves import Save

_SHOWN_AT_FIRST = 2


def _item(save: Save, is_open: bool, picture_url: str) -> str:
    entry, moves = save.setup.entry, counted_exactly(save.now.moves, "move")
    pieces = counted(save.setup.size + entry.fixed_pieces, "piece")
    about = (
        tag("b", escape(entry.name) + " challenge" * bool(save.start)),
        tag("span", f"{in_words(save.daily) if save.daily else pieces}, {moves}", class_="quiet"),
        tag("small", f"{'Open now, at' if is_open else 'At'} {escape(save.now.state)}"),
    )
    button = {"type": "button", "data_value": save.key}
    picture = f'<img alt="" src="{escape(picture_url)}">'
    resume = tag(
        "button", picture, tag("span", *about), data_close="", data_act="picker.resume", **button
    )
    delete = tag(
        "button",
        icon("close"),
        class_="plain",
        data_act="picker.delete",
        aria_label=f"Delete the saved {entry.name} game of {moves}",
        disabled="" if is_open else None,
        **button,
    )
    return tag("li", resume, delete)


def saved_list(saved: SavedGames, picture_url: Callable[[str], str]) -> Pose:
    games = saved.games()
    items = [_item(s, s.key == saved.key, picture_url(s.setup.entry.id)) for s in games]
    newest, older = items[:_SHOWN_AT_FIRST], items[_SHOWN_AT_FIRST:]
    return {
        "saved:hidden": None if games or saved.unreadable else "",
        "saved-waiting:hidden": "",
        "newest:html": "".join(newest),
        "older:hidden": None if older else "",
        "older-count:text": counted(len(older), "older game"),
        "older-games:html": "".join(older),
        "unreadable:hidden": None if saved.unreadable else "",
        "unreadable-count:text": counted(len(saved.unreadable), "saved game"),
    }
