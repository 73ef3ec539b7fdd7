import pytest

from tests.unit.playing import played
from tests.unit.recording import Store, Tab
from ziggu.puzzles.catalogue import choose, find
from ziggu.stored import saved_games
from ziggu.stored.records import Records
from ziggu.stored.room import Room
from ziggu.stored.saved_games import SavedGames
from ziggu.stored.saves import encode
from ziggu.stored.storage import StoreError


class Limited(Store):
    room = 0

    def set(self, key, text):
        if size(self) - len(self.get(key, "")) + len(text) > self.room:
            raise StoreError
        self[key] = text


def size(store, prefix=""):
    return sum(len(text) for key, text in store.items() if key.startswith(prefix))


def long_games(puzzle_id, count, finished="true"):
    text = encode(played(3000, choose(find(puzzle_id), 32)), "#", 1)
    text = text.replace('"finished":false', f'"finished":{finished}')
    return {
        f"ziggu.game.{puzzle_id}.{n}": text.replace('"saved_at":1', f'"saved_at":{n}')
        for n in range(count)
    }


def test_games_keep_to_the_budget_and_each_puzzles_newest_goes_last():
    store = Store(long_games("brain", 1) | long_games("hanoi", 17))
    attempt = played(3000, choose(size=32))
    for at in range(100, 105):
        SavedGames(store).write(attempt, "#", at)
        assert size(store, "ziggu.game.") <= saved_games.BUDGET
    assert len(SavedGames(store).games("zigguhooked")) == 5
    assert {"ziggu.game.brain.0", "ziggu.game.hanoi.16"} <= set(store)
    assert "ziggu.game.hanoi.0" not in store


def test_opening_a_store_that_is_over_every_limit_deletes_nothing():
    games = long_games("zigguhooked", 25)
    tab = Tab(store=Store(games))
    tab.send("picker.list")
    tab.wait()
    assert games.items() <= tab.store.items()


@pytest.mark.parametrize("spare", [0, 300])
def test_when_storage_fills_the_game_in_hand_and_the_record_are_kept(spare):
    tab = Tab("#state=0", Limited(long_games("hanoi", 2)))
    tab.store.room = size(tab.store) + spare
    tab.move("+1", "+1", "+1")
    tab.wait()
    assert [save.now.moves for save in SavedGames(tab.store).games()] == [3, 3000]
    assert list(Records(tab.store).read()) == ["zigguhooked 1"]
    assert tab.bridge.notice == ""


def test_games_are_not_given_up_in_vain():
    store = Limited(long_games("hanoi", 2))
    store.room, before = size(store), dict(store)
    (room := Room(store)).set("ziggu.records", "x" * 10**6)
    assert store == before
    assert len(room.get("ziggu.records")) == 10**6


def test_play_in_progress_is_never_given_up_and_what_does_not_fit_is_stored_once_it_can_be():
    tab = Tab("#state=0", Limited(games := long_games("hanoi", 2, finished="false")))
    tab.store.room = size(tab.store)
    tab.move("+1", "+1", "+1")
    tab.wait()
    assert games.items() <= tab.store.items()
    assert "Storage is full" in tab.bridge.notice
    tab.send("picker.delete", "ziggu.game.hanoi.0")
    assert [save.now.moves for save in SavedGames(tab.store).games()] == [3, 3000]
    assert list(Records(tab.store).read()) == ["zigguhooked 1"]
