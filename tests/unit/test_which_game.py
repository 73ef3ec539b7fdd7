import time

import pytest

from tests.unit.recording import Store
from ziggu.game import links
from ziggu.stored import which_game
from ziggu.stored.saved_games import SavedGames


def played(store, fragment, moves):
    link, saved = links.read(fragment), SavedGames(store)
    attempt = link.attempt()
    for _ in range(moves):
        attempt.move(attempt.hint())
    return saved.write(attempt, fragment, time.time()).key  # as if the address lagged behind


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
        SavedGames(store), links.read(fragment), fragment, key if reloaded else None, "2027-01-15"
    )
    assert (opened.attempt.state, opened.attempt.now.moves) == (state, moves)
    assert (opened.offer and opened.offer.setup.entry.id) == offered
    assert dict(store) == before
