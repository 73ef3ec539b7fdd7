"""What is done before Python counts exactly once, whatever becomes of the tab."""

import json
from itertools import pairwise, permutations
from pathlib import Path

import pytest

from tests import oracle
from tests.unit.first_stage import EarlyTab
from tests.unit.recording import Store, Tab
from tests.unit.scripts import kept
from tests.unit.test_saves import VERSION_1, VERSION_2
from ziggu.game.result import Effort
from ziggu.stored import journals
from ziggu.stored.records import Records
from ziggu.stored.saved_games import GAMES_PER_PUZZLE, SavedGames

SAMPLE = json.loads((Path(__file__).parent / "formats/journal-v1.json").read_text())
JOURNAL = next(iter(SAMPLE))
SOLUTION = [f"{move:+}" for move in oracle.changes(oracle.shortest(2))]


def histories(store):
    return [
        [step.state for step in save.log] for save in SavedGames(store).games() if save.has_begun
    ]


def journal_keys(store):
    return [key for key in store if key.startswith(journals.PREFIX)]


def test_a_version_1_journal_and_bookmark_open_whole(node):
    early = EarlyTab(node, Store(SAMPLE), "#puzzle=b-bar&state=011")
    assert early.shown["moves:text"] == "2"
    tab = Tab("#puzzle=brain", Store(SAMPLE))
    assert histories(tab.store) == [["00", "11", "00"], ["0", "1", "2", "3"]]
    assert Records(tab.store).read() == {
        "zigguhooked 1": (3, 3, Effort(4.5)),
        "hanoi 2": (3, 3, Effort(0, 1, "autosolve")),
    }
    assert (json.loads(tab.store["ziggu.settings"])["speed"], journal_keys(tab.store)) == (8, [])


def test_wins_on_two_puzzles_both_reach_the_records(node):
    early = EarlyTab(node, Store(), "#state=00")
    early.move(*SOLUTION)
    early.send("picker.choose", "b-bar")
    early.send("play.choose", "size=1")
    early.move("+1")
    assert set(Records(Tab(store=early.store).store).read()) == {"zigguhooked 2", "b-bar 1"}


def test_help_after_an_unaided_win_does_not_spoil_its_record(node):
    early = EarlyTab(node, Store(), "#state=00")
    early.move(*SOLUTION)
    for action in ("play.undo", "solver.toggle", "solver.tick"):
        early.send(action, 1)
    assert early.shown["verdict:text"].startswith("12 moves, with autosolve")
    assert Records(early.with_python().store).read()["zigguhooked 2"].effort.unaided


def test_games_played_without_python_keep_to_the_cap(node):
    store = Store()
    for at, state in enumerate(oracle.shortest(3)[: GAMES_PER_PUZZLE + 5]):
        early = EarlyTab(node, store, f"#state={state}", clock=1_800_000_000 + at)
        early.send("solver.scrub", 999)
    assert len(histories(Tab(store=store).store)) == GAMES_PER_PUZZLE


@pytest.mark.parametrize("fragment", ["#state=93", "#view=learn", "#puzzle=rubik", "#state=01&x=1"])
def test_an_edit_that_names_no_other_game_keeps_the_one_in_hand(node, fragment):
    early = EarlyTab(node, Store(), "#state=00")
    early.move("+1")
    early.edit_address(fragment)
    assert (early.state, early.shown["moves:text"]) == ("01", "1")
    tab = early.with_python()
    assert (tab.state, tab.attempt.cursor) == ("01", 1)
    assert ("problem with this link" in tab.bridge.notice) == (
        fragment in ("#state=93", "#puzzle=rubik")
    )


@pytest.mark.parametrize("saves", [VERSION_1, VERSION_2], ids=["1", "2"])
def test_a_releases_saves_wait_for_python_once_and_then_open_at_once(node, saves):
    store = Store(saves)
    early = EarlyTab(node, store, "#view=play" if saves is VERSION_1 else "#state=0")
    if saves is VERSION_2:
        early.send("picker.choose", "zigguflat")
    assert early.state in (None, "0")
    tab = early.with_python()
    assert tab.attempt.cursor > 0
    assert saves.items() <= store.items()
    again = EarlyTab(node, store, "#state=0" if saves is VERSION_2 else "#")
    again.send("picker.choose", tab.attempt.task.setup.entry.id)
    assert (again.state, again.shown["moves:text"]) == (tab.state, tab.shown["play"]["moves:text"])


def test_undo_past_a_bookmark_waits_for_python(node):
    tab = Tab("#state=00")
    tab.move("+1", "+1")
    tab.wait()
    early = EarlyTab(node, tab.store)
    early.send("play.undo")
    assert (early.state, early.waits_for) == ("02", ["play.undo"])
    assert early.with_python().state == "01"


def test_a_journal_that_another_tab_has_replayed_is_not_replayed_again(node):
    early = EarlyTab(node, Store(), "#state=00")
    early.move("+1", "+1")
    assert Tab(store=early.store).state == "02"
    early.move("+1", "+2")
    early.with_python()
    assert histories(early.store) == [["00", "01", "02", "03", "13"]]


def test_two_tabs_that_replay_at_once_store_the_same():
    assert Tab(store=Store(SAMPLE)).store == Tab(store=Store(SAMPLE)).store


class Dying(Store):
    """Takes so many writes."""

    def set(self, key, text):
        self.remove("")
        self[key] = text

    def remove(self, key):
        self.writes -= 1
        if self.writes < 0:
            raise SystemExit
        super().remove(key)


def test_a_tab_may_die_at_any_point_of_a_replay(node):
    tab = Tab("#state=00")
    tab.move("+1")
    tab.wait()
    EarlyTab(node, tab.store).move(*SOLUTION[1:])
    whole = Dying(tab.store)
    whole.writes = 99
    expected = kept(Tab(store=whole).store)
    assert 99 - whole.writes >= 4
    for writes in range(99 - whole.writes):
        store = Dying(tab.store)
        store.writes = writes
        with pytest.raises(SystemExit):
            Tab(store=store)
        assert kept(Tab(store=Store(store)).store) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("", "null", "[" * 9999, SAMPLE[JOURNAL][:-9], SAMPLE[JOURNAL].replace(":1,", ":2,", 1)),
        '{"version":1,"home":"zigguhooked","actions":[[1,2,3,4]]}',
        '{"version":1,"home":"zigguhooked","outcome":{"another site":"x"}}',
    ],
    ids=range(7),
)
def test_a_damaged_or_newer_journal_is_left_alone_and_costs_nothing_else(text):
    damaged = {"ziggu.journal.1700000000000.x": text}
    tab = Tab(store=Store(SAMPLE | damaged))
    assert tab.store == Tab(store=Store(SAMPLE)).store | damaged


@pytest.mark.parametrize("action", ['"play.key","+9"', '"picker.delete","x"', '"solver.tick","<"'])
def test_a_damaged_action_leaves_the_visitor_where_they_were(action):
    text = SAMPLE[JOURNAL].replace('"play.redo",""', action)
    assert histories(Tab(store=Store({JOURNAL: text})).store)[0] == ["00", "11", "00"]


def test_journals_are_bounded_where_python_never_comes(node):
    early = EarlyTab(node, Store({f"ziggu.journal.17{n:011}.x": "x" * 999 for n in range(999)}))
    early.move(*["+1", "-1"] * (journals.MOST_ACTIONS // 2), "+1")
    own = [json.loads(early.store[key]) for key in journal_keys(early.store) if ".18" in key]
    assert sorted(len(each["actions"]) for each in own) == [3, journals.MOST_ACTIONS]
    assert sum(len(early.store[key]) for key in journal_keys(early.store)) < 301_000


def test_with_full_storage_the_tab_still_hands_its_moves_to_python(node):
    early = EarlyTab(node, Store(), "#state=00")
    early.is_full = True
    early.move("+1", "+1")
    assert "Storage is full" in early.notice
    assert early.with_python().attempt.cursor == 2


def test_autosolve_stays_on_the_route_that_was_shown_where_two_tie(node):
    differed = 0
    for state, target in permutations(("01", "02", "10", "12", "20", "21"), 2):
        link = f"#puzzle=hanoi&state={state}&target={target}"
        early, python = EarlyTab(node, Store(), link), Tab(link)
        for tab in (early, python):
            tab.send("solver.step", 1)
        differed += early.state != python.state
        late = early.with_python()
        assert (late.state, late.attempt.now.moves) == (early.state, 1)
        route, puzzle = late.attempt.plan.states, late.attempt.puzzle
        assert (route[1], route[-1]) == (early.state, target)
        assert all(after in puzzle.moves(before).values() for before, after in pairwise(route))
    assert differed


def test_a_link_to_a_puzzle_with_no_table_leaves_the_game_saved(node):
    early = EarlyTab(node, Store(), "#state=00")
    early.move("+1")
    early.edit_address("#puzzle=rudenko-disk&view=learn")
    early.move("+1")
    tab = early.with_python()
    assert [call[0] for call in tab.bridge.called("show_page")] == ["rudenko-disk"]
    assert histories(tab.store) == [["00", "01"]]


def test_a_reload_opens_the_edited_address_though_the_game_before_was_saved_after_the_edit(node):
    tab = Tab("#state=00")
    tab.move("+1")
    tab.edit_address("#state=03")
    assert EarlyTab(node, tab.store, "#state=03", own_key="").state == "03"
