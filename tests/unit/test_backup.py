import json
import time
from pathlib import Path

import pytest

from tests.unit.playing import played
from tests.unit.test_saves import VERSION_1, VERSION_2, Store
from ziggu import ZigguError
from ziggu.game.result import Effort, Result
from ziggu.stored import backup, records, settings
from ziggu.stored.saved_games import GAMES_PER_PUZZLE, SavedGames
from ziggu.stored.storage import StoreError

# What the released format looked like. This file never changes.
BACKUP_1 = (Path(__file__).parent / "formats/backup-v1.json").read_text()


def games(store):
    return sorted(
        (save.log, save.cursor, sorted(save.help.items()), save.seconds)
        for save in SavedGames(store).games()
    )


def test_version_1_opens_whole():
    said = backup.merge(store := Store(), BACKUP_1.encode())
    assert said == "Added 2 games, 1 record, 1 lesson, 3 settings."
    assert games(store) == games(Store(VERSION_1 | VERSION_2))
    assert records.Records(store).read() == {"zigguhooked 3": (35, 33, (61.5, 0, ""))}
    assert json.loads(store[settings.KEY])["theme"] == "dark"


def test_a_round_trip_and_importing_twice():
    backup.merge(first := Store(), BACKUP_1.encode())
    backup.merge(second := Store(), backup.export(first, {}).encode("ascii"))
    assert json.loads(backup.export(second, {})) == json.loads(backup.export(first, {}))
    assert "here already" in backup.merge(second, BACKUP_1.encode())


def test_nothing_that_is_there_is_lost():
    store = Store({"ziggu.lessons": '{"version":1,"done":["gray/rule"]}'})
    for moves in range(1, GAMES_PER_PUZZLE + 1):
        SavedGames(store).write(played(moves), "#", time.time())
    settings.add(store, {"theme": "light"})
    records.Records(store).merge({"zigguhooked 3": Result(33, 33, Effort(99))})
    before = games(store)
    backup.merge(store, BACKUP_1.encode())
    assert [game for game in before if game not in games(store)] == []
    assert json.loads(store[settings.KEY])["theme"] == "light"
    assert records.Records(store).read()["zigguhooked 3"].moves == 33
    assert json.loads(store["ziggu.lessons"])["done"] == ["gray/rule", "ziggu/maze"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_as_editors_save_it(encoding):
    resaved = BACKUP_1.replace("\n", "\r\n").encode(encoding)
    assert backup.merge(Store(), resaved).startswith("Added 2 games")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a ziggu backup"),
        (b"\x89PNG\r\n", "not text"),
        (b"[" * 100_000, "not a ziggu backup"),
        (b'{"version": 1}', "not a ziggu backup"),
        (BACKUP_1[:-40].encode(), "cut short"),
        (BACKUP_1.replace('"version": 1', '"version": 2', 1).encode(), "newer version"),
        (BACKUP_1.replace('"cursor": 3', '"cursor": 30').encode(), "games are damaged"),
        (BACKUP_1.replace("61.5", '"x"').encode(), "records are damaged"),
        (BACKUP_1.replace('"ziggu/maze"', "7").encode(), "lessons are damaged"),
        (BACKUP_1.replace('"dark"', '"dusk"').encode(), "settings are damaged"),
        (BACKUP_1.replace("1797825600.5", "NaN").encode(), "games are damaged"),
        (b" " * (backup.MAX_BYTES + 1), "at most 10 MB"),
    ],
    ids=range(12),
)
def test_anything_else_is_refused_and_changes_nothing(content, cause):
    with pytest.raises(ZigguError, match=cause):
        backup.merge(store := Store(), content)
    assert store == {}


def test_running_out_of_room_changes_nothing():
    class Cramped(Store):
        def set(self, key, text):
            if key == settings.KEY:
                raise StoreError
            self[key] = text

    store = Cramped(before := {"ziggu.lessons": '{"version":1,"done":[]}'})
    with pytest.raises(ZigguError, match="Storage is full"):
        backup.merge(store, BACKUP_1.encode())
    assert store == before
