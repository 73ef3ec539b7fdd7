from tests.unit.playing import to_go
from tests.unit.recording import Tab
from ziggu.game.result import Effort
from ziggu.stored.records import Records


def test_a_move_is_painted_and_written_to_the_address():
    tab = Tab("#state=00")
    tab.move("+1")
    assert (tab.state, tab.bridge.fragment) == ("01", "#state=01")


def test_a_reload_takes_neither_time_nor_a_hint_from_the_record():
    tab = Tab("#state=0")
    tab.send("play.hint")
    tab = tab.reloaded()
    tab.move("+1")
    tab = tab.reloaded(after=10)
    tab.move("+1")
    tab.bridge.clock += 1
    tab.move("+1")
    assert Records(tab.store).read() == {"zigguhooked 1": (3, 3, Effort(11, 1))}
    assert tab.shown["play"]["effort:text"] == "0:11 · 1 hint"


def test_the_picker_and_an_offer_give_a_huge_count_exactly():
    tab = Tab(f"#state={'0' * 32}&rows=9")
    half = -(-to_go(tab.attempt) // 2)
    tab.send("solver.scrub", 500_000)
    tab.send("picker.list")
    assert f"32 pieces, {half:,} moves" in tab.shown["picker"]["newest:html"]
    tab.edit_address("#state=0")
    assert tab.bridge.notice == f"Your Zigguhooked game ({half:,} moves) is saved."


def test_a_saved_game_is_resumed_or_deleted_from_the_picker():
    tab = Tab("#puzzle=hanoi")
    tab.move("+1")
    tab.send("picker.choose", "brain")
    (key,) = (key for key in tab.store if key.startswith("ziggu.game."))
    tab.send("picker.resume", key)
    assert tab.state == "000001"
    tab.send("picker.choose", "brain")
    tab.send("picker.delete", key)
    assert "picker.resume" not in tab.shown["picker"]["newest:html"]
    assert "000001" not in str(tab.store)
    tab.send("picker.resume", key)
    assert "another tab has deleted it" in tab.bridge.notice


def test_choices_change_the_game_and_keep_the_goal():
    tab = Tab("#puzzle=hanoi&target=222")
    tab.send("play.grow")
    assert tab.bridge.fragment == "#puzzle=hanoi&state=0000&target=2222"
    tab.send("play.choose", "size=33")
    assert (tab.state, "not 33" in tab.bridge.notice) == ("0000", True)


def test_autosolve_takes_the_long_way_if_asked():
    tab = Tab("#state=000")
    tab.send("solver.aim", "longest")
    tab.send("solver.toggle")
    tab.send("solver.tick", 99)
    assert (tab.state, tab.shown["play"]["solver-label:text"]) == ("333", "Long way")
    assert tab.attempt.now.moves == 39


def test_views_and_settings_reach_the_page_and_the_address():
    tab = Tab("#state=00&theme=dark")
    tab.send("app.view", "explore/table")
    assert tab.bridge.fragment == "#state=00&view=explore&part=table&theme=dark"
    tab.send("app.view", "play")
    tab.send("app.setting", "theme")
    _, page = tab.bridge.called("show_page")[-1]
    assert (page, tab.bridge.fragment) == ({}, "#state=00")
