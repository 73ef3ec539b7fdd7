import time

import pytest

from tests.unit.recording import Store
from ziggu.game import links
from ziggu.game.session import Session
from ziggu.stored import which_game
from ziggu.stored.saved_games import SavedGames


def played(store, fragment, moves):
    link, saved = links.read(fragment), SavedGames(store)
    session = Session(link.setup, link.state)
    for _ in range(moves):
        session.move(session.hint())
    saved.write(session, fragment, time.time())  # as if the address lagged behind the play
    return saved.key


@pytest.mark.parametrize(
    ("fragment", "reloaded", "state", "moves", "offered"),
    [
        ("#", False, "013", 4, "hanoi"),
        ("#state=13203", False, "013", 4, "hanoi"),
        ("#state=013", False, "013", 4, None),
        ("#state=000", False, "000", 0, "zigguhooked"),
        ("#state=000", True, "013", 4, None),
        ("#state=013&rows=5", False, "013", 0, "zigguhooked"),
        ("#puzzle=brain", False, "00000000", 0, None),
    ],
)
def test_which_game_opens(fragment, reloaded, state, moves, offered):
    store = Store()
    key = played(store, "#state=000", 4)
    played(store, "#puzzle=hanoi", 1)
    before = dict(store)
    opened = which_game.on_arrival(
        SavedGames(store), links.read(fragment), fragment, key if reloaded else None
    )
    assert (opened.session.state, opened.session.now.moves) == (state, moves)
    assert (opened.offer and opened.offer.setup.entry.id) == offered
    assert dict(store) == before
