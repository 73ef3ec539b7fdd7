"""A double tap does one thing, and what is changed before Python is kept."""

from playwright.sync_api import expect


def double_tap(visitor, selector):
    point = visitor.centre(selector)
    with visitor.hurried():
        visitor.page.touchscreen.tap(*point)
        visitor.page.wait_for_timeout(110)
        visitor.page.touchscreen.tap(*point)
    visitor.page.wait_for_timeout(400)
    assert visitor.page.evaluate("visualViewport.scale") == 1


def test_on_a_daily_it_takes_no_help_and_another_view_asks_first(phone):
    phone.still().open("state=000")
    double_tap(phone, "#open-daily")
    expect(phone("#daily")).to_be_visible()
    double_tap(phone, '[data-value="hard"]')
    expect(phone("#show-distances")).to_be_visible()
    phone.says("#moves", "0")
    phone.button("Explore").tap()
    phone.button("Keep playing").tap()
    expect(phone("#to-go")).to_be_hidden()
    phone.button("Leave").tap()
    expect(phone("#to-go")).to_be_visible()
    assert "daily" not in phone.page.url


def test_on_delete_it_deletes_one_game_which_undo_brings_back(phone):
    phone.still().open("state=00").touch("+1")
    for state in ("000", "0000"):
        phone.edit_address(f"state={state}").touch("+1")
    phone.edit_address("state=0")
    phone("#choose").tap()
    rows = phone('#saved [data-act="picker.resume"]')
    expect(rows).to_have_count(3)
    double_tap(phone, '[data-act="picker.delete"]')
    expect(rows).to_have_count(2)
    phone("#saved").get_by_role("button", name="Undo").tap()
    expect(rows).to_have_count(3)


def test_in_a_lesson_it_skips_nothing_and_moves_are_never_dropped(phone):
    phone.still().open("puzzle=brain&view=learn&lesson=1").says("#next-lesson", "Skip")
    double_tap(phone, "#next-lesson")
    assert "lesson=2" in phone.page.url
    phone.open("state=0")
    with phone.hurried():
        phone.touch("+1", "+1")
    double_tap(phone, '[data-act="play.undo"]')
    assert phone.state == "0"


def test_settings_changed_before_python_outlast_a_reload(newcomer):
    visitor = newcomer().still()
    visitor.hold_python()
    visitor.arrive("#state=00", wait=False).choose("settings", "#theme", "dark")
    with visitor.sheet("settings"):
        visitor("#guidance").uncheck()
    for _ in range(2):
        expect(visitor("html")).to_have_attribute("data-theme", "dark")
        expect(visitor("#to-go")).to_be_hidden()
        visitor.page.reload()
        visitor.shows("00")
