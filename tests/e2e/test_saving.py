import json
from pathlib import Path

from playwright.sync_api import expect

from tests.unit.scripts import kept

FORMATS = sorted((Path(__file__).parents[1] / "unit/formats").glob("saves-*.json"))
RELEASED = {key: text for path in FORMATS for key, text in json.loads(path.read_text()).items()}


def test_reloading_loses_nothing(newcomer):
    visitor = newcomer().arrive()
    visitor.choose("settings", "#theme", "dark")
    visitor.move("+1", "+1", "+1", "+2")
    visitor.button("Undo").tap()
    visitor.reload().shows("000003")
    visitor.says("#moves", "3")
    expect(visitor("html")).to_have_attribute("data-theme", "dark")
    visitor.button("Redo").tap()
    assert visitor.state == "000013"


def test_a_link_wins_without_destroying_the_save(phone):
    phone.open("state=000").move("+1", "+1")
    phone.edit_address("state=10203").says("#notice", "Your Zigguhooked game (2 moves) is saved.")
    phone.move("+5")
    phone.button("Resume").tap()
    phone.shows("002")
    phone("#choose").tap()
    phone("#saved [data-close]").filter(has_text="20203").tap()
    phone.shows("20203")
    phone("#choose").tap()
    phone.button("Delete the saved Zigguhooked game of 2 moves").tap()
    expect(phone("#saved li:not(.deleted)")).to_have_count(1)


def test_each_puzzle_keeps_its_own_game(phone):
    phone.open("puzzle=hanoi").move("+1")
    for puzzle, state in (("brain", "00000000"), ("hanoi", "000001")):
        phone("#choose").tap()
        phone(f'#picker [data-value="{puzzle}"]').tap()
        phone.shows(state, puzzle)


def test_two_tabs_keep_both_games(newcomer):
    first = newcomer().arrive("#state=000")
    first.move("+1")
    first.saved("001")
    second = newcomer(beside=first).arrive()
    second.move("+1", "+1", "+2")
    second.saved("013")
    first.move("+1")
    first.reload().shows("002")
    games = [game["log"][-1] for game in kept(first.storage())[0]]
    assert sorted(games) == ["002", "013"]


def test_what_cannot_be_read_is_left_alone(newcomer):
    unreadable = {
        "ziggu.game.zigguhooked.aa": "{not json",
        "ziggu.game.zigguhooked.bb": '{"version":99}',
        "ziggu.settings": '{"version":99,"theme":"dark"}',
    }
    visitor = newcomer().arrive(wait=False)
    visitor.page.evaluate("items => { Object.assign(localStorage, items) }", unreadable)
    with visitor.reload().sheet("settings"):
        visitor("#guidance").uncheck()
    visitor.move("+1")
    visitor.saved("000001")
    visitor("#choose").tap()
    visitor.says("#saved", "2 saved games cannot be read")
    assert unreadable.items() <= visitor.storage().items()


def test_games_stored_by_every_release_open(phone):
    phone.open("state=0").page.evaluate("items => { Object.assign(localStorage, items) }", RELEASED)
    for key, text in RELEASED.items():
        if key.startswith("ziggu.game."):
            phone("#choose").tap()
            phone("#saved details:not([hidden])").evaluate("older => { older.open = true }")
            phone(f'#saved [data-close][data-value="{key}"]').tap()
            expect(phone("#board")).to_have_attribute("data-puzzle", json.loads(text)["puzzle"])
            expect(phone.button("Undo")).to_be_enabled()


def test_full_storage(newcomer):
    visitor = newcomer().arrive()
    visitor.page.evaluate("""() => {
      for (let size = 1 << 22, n = 0; size; ) {
        try { localStorage.setItem(n++, "x".repeat(size)) } catch { size >>= 1 }
      }
    }""")
    visitor.move("+1")
    visitor.says("#notice", "Storage is full or blocked")
    visitor.move("+1")
    assert visitor.state == "000002"


def test_blocked_storage(newcomer):
    visitor = newcomer(next_visit=True)
    visitor.page.add_init_script("""for (const name of ["localStorage", "indexedDB", "caches"]) {
      const get = () => { throw new DOMException("denied", "SecurityError") };
      Object.defineProperty(window, name, { get, configurable: true });
    }""")
    visitor.arrive().move("+1")
    visitor.says("#notice", "Storage is full or blocked")
    visitor.reload().shows("000001")


def test_a_reload_before_the_next_frame_keeps_the_move(newcomer):
    visitor = newcomer().arrive()
    for state, address_waits in (("000001", False), ("000002", True)):  # only a saved game's does
        visitor.page.evaluate("() => { window.requestAnimationFrame = () => 1 }")
        visitor.touch("+1")
        assert (state not in visitor.page.evaluate("location.hash")) == address_waits
        visitor.reload().shows(state)
        assert state in visitor.page.evaluate("location.hash")
