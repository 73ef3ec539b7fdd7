import json
import time
from pathlib import Path

import pytest

from tests import oracle
from tests.unit.playing import played, to_go
from tests.unit.recording import Store
from ziggu.game.result import Effort
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import ENTRIES, choose
from ziggu.stored import lasting_help, saves, settings
from ziggu.stored.saved_games import GAMES_PER_PUZZLE, SavedGames
from ziggu.stored.storage import stored

# What each released format looked like. These files never change.
VERSION_1 = json.loads((Path(__file__).parent / "formats/saves-v1.json").read_text())
VERSION_2 = json.loads((Path(__file__).parent / "formats/saves-v2.json").read_text())
VERSION_3 = json.loads((Path(__file__).parent / "formats/saves-v3.json").read_text())
KEY = "ziggu.game.zigguhooked.0a1b2c3d4e5f"


def newest(saved):
    return next(saved.opened(saved.games()), (None, None))


def test_version_2_opens_whole():
    saved = SavedGames(Store(VERSION_2))
    attempt, _ = newest(saved)
    assert (attempt.task.start, attempt.task.target, attempt.cursor) == ("102", "210", 2)
    assert [step.state for step in attempt.log] == ["102", "202", "102", "103"]
    assert attempt.effort == Effort(0, 0, "autosolve")
    attempt.go_to(1)
    assert attempt.effort == Effort(4.5, 2)


def test_version_1_opens_whole():
    store = Store(VERSION_1)
    saved = SavedGames(store)
    attempt, _ = newest(saved)
    assert (attempt.task.setup, attempt.cursor) == (choose(size=3, options={"rows": 5}), 3)
    assert [(*step[1:4], step.assisted) for step in attempt.log] == [
        ("000", 0, "000", False),
        ("001", 1, "000", False),
        ("002", 2, "000", False),
        ("015", 6, "000", True),
        ("014", 7, "000", True),
    ]
    assert settings.sound(stored(store, settings.KEY, 1)) == {
        "guidance": False,
        "theme": "dark",
        "speed": 60,
    }
    assert (attempt.task.target, attempt.task.start) == ("555", "000")
    assert not attempt.effort.unaided  # nobody kept count of its hints


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_round_trip(entry):
    attempt = played(5, choose(entry, choose(entry).largest if not entry.census else 5))
    attempt.seek("goal", min(2**31, to_go(attempt) - 1))
    attempt.jump(attempt.puzzle.start)
    attempt.go_to(6)
    again = saves.decode("key", saves.encode(attempt, "#", 0)).attempt()
    assert (again.task, again.log, again.cursor) == (attempt.task, attempt.log, 6)
    assert (again.help, again.effort) == (attempt.help, attempt.effort)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "null",
        "[" * 100_000,
        " " * 2_000_000,
        VERSION_1[KEY][:-9],
        VERSION_1[KEY].replace('"version":1', '"version":4'),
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
    assert newest(saved) == (None, None)
    assert saved.unreadable == {KEY}
    for _ in range(GAMES_PER_PUZZLE + 3):
        saved.write(played(3, choose(size=1)), "#", time.time())
    assert store[KEY] == text


@pytest.mark.parametrize("text", ["{", '{"version": 2, "theme": "sepia"}'])
def test_unreadable_settings_are_left_alone(text):
    store = Store({settings.KEY: text})
    assert settings.add(store, {"theme": "dark"}, replacing=True) == 0
    assert store[settings.KEY] == text


def test_two_tabs_on_one_game_both_keep_theirs():
    store = Store()
    first, second = SavedGames(store), SavedGames(store)
    own = first.write(game := played(2), "#", time.time())
    copy, same = newest(second)
    game.move(Move(1, 1))
    copy.move(Move(1, -1))
    first.write(game, "#", time.time(), own)
    second.write(copy, "#", time.time(), same)
    assert {save.now.state for save in first.games()} == {"000003", "000001"}


def test_a_full_puzzle_drops_its_oldest_finished_game_and_never_one_in_progress():
    saved = SavedGames(Store())
    saved.write(played(1), "#", 0)
    for at in range(1, GAMES_PER_PUZZLE + 2):
        saved.write(played(3, choose(size=1)), "#", at)
    assert [save.saved_at for save in saved.games()][::-1] == [0, *range(3, GAMES_PER_PUZZLE + 2)]
    for at in range(100, 130):
        saved.write(played(2), "#", at)
    assert sorted(save.now.moves for save in saved.games()) == [1, *[2] * 30]


def test_version_3_opens_whole():
    attempt, _ = newest(SavedGames(Store(VERSION_3)))
    assert (attempt.task.daily, attempt.task.drawing) == ("2027-01-10-easy", "dials")
    assert [step.kind for step in attempt.log] == ["jump", "move", "restart", "run"]
    assert (attempt.cursor, attempt.now.route) == (3, "goal")
    assert attempt.effort == Effort(4.5, 2, "autosolve")
    assert lasting_help.read(Store(VERSION_3)) == {"hanoi 2 01 20": {(0, "hint", 1797868700): 1}}


def test_version_2_gains_its_drawing_and_the_route_that_autosolve_took():
    old = json.loads(next(iter(VERSION_2.values())))
    old |= {"start": None, "target": None, "cursor": 1, "efforts": [[0, 0, 0, "autosolve"]]}
    old |= {"history": [["103", "0", "103", False], [oracle.longest(3)[30], "8", "103", True]]}
    attempt = saves.decode("", json.dumps(old | {"address": "#drawing=dials"})).attempt()
    assert attempt.task.drawing == "dials"
    made = [move.sign * move.piece for move in attempt.moves_made(99)]
    assert made == oracle.changes(oracle.longest(3)[22:31])
