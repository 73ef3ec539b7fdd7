import json
import time
from pathlib import Path

import pytest

from tests.unit.recording import Store
from ziggu.game.session import Effort, Moment, Session
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import ENTRIES, choose
from ziggu.stored import saves, settings
from ziggu.stored.saved_games import GAMES_PER_PUZZLE, SavedGames

# What each released format looked like. These files never change.
VERSION_1 = json.loads((Path(__file__).parent / "formats/saves-v1.json").read_text())
VERSION_2 = json.loads((Path(__file__).parent / "formats/saves-v2.json").read_text())
KEY = "ziggu.game.zigguhooked.0a1b2c3d4e5f"


def played(moves, setup=None):
    session = Session(setup or choose())
    for _ in range(moves):
        session.move(session.best_move())
    return session


def test_version_2_opens_whole():
    saved = SavedGames(Store(VERSION_2))
    session = saved.resume(saved.games())
    assert (session.start, session.target, session.cursor) == ("102", "210", 2)
    assert [moment.state for moment in session.history] == ["102", "202", "102", "103"]
    assert session.efforts == {0: Effort(4.5, 2), 2: Effort(0, 0, "autosolve")}


def test_version_1_opens_whole():
    store = Store(VERSION_1)
    saved = SavedGames(store)
    session = saved.resume(saved.games())
    assert (session.setup, session.cursor) == (choose(size=3, options={"rows": 5}), 3)
    assert session.history == [
        Moment("000", 0, "000"),
        Moment("001", 1, "000"),
        Moment("002", 2, "000"),
        Moment("015", 6, "000", True),
        Moment("014", 7, "000", True),
    ]
    assert settings.Settings(store).values == {
        "guidance": False,
        "theme": "dark",
        "speed": 60,
        "lit": True,
        "sound": False,
    }
    assert (session.target, session.start) == ("555", "000")
    assert not session.effort.unaided  # nobody kept count of its hints


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_round_trip(entry):
    session = played(5, choose(entry, choose(entry).largest if not entry.census else 5))
    session.seek("goal", min(2**31, session.to_go - 1))
    session.shuffle()
    session.undo()
    again = saves.decode("key", saves.encode(saves.save_of(session, "#", 0))).session()
    assert (again.setup, again.history, again.cursor) == (session.setup, session.history, 6)
    assert again.efforts == session.efforts


@pytest.mark.parametrize(
    "text",
    [
        "",
        "null",
        "[" * 100_000,
        " " * 2_000_000,
        VERSION_1[KEY][:-9],
        VERSION_1[KEY].replace('"version":1', '"version":3'),
        VERSION_1[KEY].replace('"cursor":3', '"cursor":9'),
        VERSION_1[KEY].replace('"002"', '"502"'),
        VERSION_1[KEY].replace('"015"', '"<b>"'),
        VERSION_1[KEY].replace('"rows":5', '"rows":[]'),
    ],
    ids=range(10),
)
def test_what_cannot_be_read_is_left_alone(text):
    store = Store({KEY: text})
    saved = SavedGames(store)
    assert saved.resume(saved.games()) is None
    assert saved.unreadable == {KEY}
    for _ in range(GAMES_PER_PUZZLE + 3):
        saved.resume([])
        saved.write(played(1), "#", time.time())
    assert store[KEY] == text


@pytest.mark.parametrize("text", ["{", '{"version": 2, "theme": "sepia"}'])
def test_unreadable_settings_are_left_alone(text):
    store = Store({settings.KEY: text})
    kept = settings.Settings(store)
    kept.change("theme", "dark")
    assert kept.values["theme"] == "dark"
    assert store[settings.KEY] == text


def test_two_tabs_on_one_game_both_keep_theirs():
    store = Store()
    first, second = SavedGames(store), SavedGames(store)
    first.write(game := played(2), "#", time.time())
    copy = second.resume(second.games())
    game.move(Move(1, 1))
    copy.move(Move(1, -1))
    first.write(game, "#", time.time())
    second.write(copy, "#", time.time())
    assert {save.now.state for save in first.games()} == {"000003", "000001"}


def test_a_full_puzzle_drops_the_shortest_game():
    saved = SavedGames(Store())
    for moves in (50, 1, *[3] * (GAMES_PER_PUZZLE - 1)):
        saved.resume([])
        saved.write(played(moves), "#", time.time())
    assert sorted(save.now.moves for save in saved.games()) == [*[3] * 19, 50]
