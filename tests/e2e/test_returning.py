"""Records, the route's chart, challenges, and taking it all elsewhere."""

import json

from playwright.sync_api import expect

from tests import oracle
from ziggu.stored import backup

SOLUTION = [f"{move:+}" for move in oracle.changes(oracle.shortest(2))]


def upload(visitor, content):
    file = {"name": "backup.json", "mimeType": "application/json", "buffer": content}
    with visitor.page.expect_file_chooser() as chooser:
        visitor.button("Import").click()
    chooser.value.set_files(file)


def test_the_ladder_keeps_the_best_and_help_never_counts_as_unaided(phone):
    phone.open("state=00").button("Hint").tap()
    phone.touch(*SOLUTION)
    phone.says("#effort", "1 hint")
    phone.says("#ladder", "12 moves, par 12")
    phone.button("Again").tap()
    phone.settle().touch("+1", "-1", *SOLUTION)
    phone("#open-records").tap()
    expect(phone("#ladder button").first).to_contain_text("14 moves, par 12")
    phone.says("#ladder", "unaided")
    phone("#ladder button").filter(has_text="3 pieces").tap()
    phone.shows("000")
    expect(phone("#board .scene")).to_be_in_viewport(ratio=1)


def test_a_win_is_cheered_once(phone):
    falling = "() => document.querySelector('.confetti').getAnimations({ subtree: true }).length"
    phone.open("state=00").touch(*SOLUTION)
    phone.page.wait_for_function(falling)
    phone.button("Calculate").tap()
    expect(phone("#play")).to_be_hidden()
    phone.button("Play").tap()
    expect(phone("#finish")).to_be_visible()
    assert phone.page.evaluate(falling) == 0


def test_a_wrong_turn_on_the_chart_leads_to_the_better_move(phone):
    phone.open("state=00").touch("+1", "+1", "-1", "-1", *SOLUTION)
    phone("#open-records").tap()
    phone.says("#route", "1 wrong turn.")
    phone("#route svg [data-act]").tap()
    phone.shows("02")
    phone.says("#say", "Move 3 went wrong here.")
    expect(phone('#board .key[data-mark="hint"]')).to_have_attribute("data-move", "+1")
    expect(phone("#board .scene")).to_be_in_viewport()


def test_export_and_import_elsewhere(phone, desktop):
    phone.open("state=00").page.evaluate("""() => {
      localStorage["ziggu.lessons"] = '{"version":1,"done":["ziggu/maze"]}';
      localStorage["ziggu.settings"] = '{"version":1,"speed":4}';
    }""")
    phone.touch(*SOLUTION)
    phone("#open-settings").tap()
    exported = phone.download("Export my games")
    desktop.open("state=000").move("+1")
    desktop.saved("001")
    before = desktop.storage()
    desktop("#open-settings").click()
    for content, cause in (
        (b"PK\x03\x04\xff", "not text in UTF-8"),
        (bytes(backup.MAX_BYTES + 1), "10 MB"),
    ):
        upload(desktop, content)
        desktop.says("#imported", cause)
    assert desktop.storage() == before
    upload(
        desktop,
        json.dumps(json.loads(exported), indent="\t").replace("\n", "\r\n").encode("utf-16"),
    )
    desktop.says("#imported", "Added 1 game, 1 record, 1 lesson, 1 setting.")
    desktop.says("#ladder", "12 moves, par 12")
    games = {key: text for key, text in before.items() if "bookmarks" not in key}
    assert games.items() < desktop.storage().items()
    desktop.page.keyboard.press("Escape")
    desktop("#choose").click()
    desktop("#saved [data-close]").filter(has_text="At 33").click()
    desktop.says("#finish", "12 moves: the fewest possible.")


def test_persistent_storage_is_asked_for_once_there_is_something_to_keep(newcomer):
    visitor = newcomer()
    visitor.page.add_init_script(
        "window.asked = 0; Object(navigator.storage).persist = async () => asked++"
    )
    visitor.hold_python()
    visitor.arrive(wait=False).shows("000000")
    assert visitor.page.evaluate("asked") == 0
    visitor.move("+1")
    visitor.page.wait_for_function("() => asked === 1")
