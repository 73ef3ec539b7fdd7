import re

import pytest
from playwright.sync_api import expect

from tests import oracle
from ziggu.puzzles.catalogue import ENTRIES, choose


def test_a_whole_game_by_touch(phone):
    phone.page.emulate_media(reduced_motion="reduce")
    phone.open("puzzle=zigguhooked")
    assert (phone.state, phone.to_go) == ("000000", 360)
    moves = [f"{move:+}" for move in oracle.changes(oracle.shortest(6))]
    keys = {move: phone.centre(f'#board [data-key="{move}"]') for move in set(moves)}
    for move in moves[:100]:
        phone.page.touchscreen.tap(*keys[move])
    assert (phone.state, phone.to_go) == (oracle.shortest(6)[100], 260)
    for move in moves[100:]:
        phone.page.touchscreen.tap(*keys[move])
    phone.shows("333333")
    phone.says("#finish", "360 moves: the fewest possible.")
    expect(phone("#finish")).to_be_in_viewport()
    expect(phone.page).to_have_url(re.compile("#state=333333$"))
    phone.button("Bigger").tap()
    phone.shows("0000000")


def test_the_finish_compares_with_the_optimum(phone):
    phone.open("state=0").touch("+1", "-1", "+1", "+1", "+1")
    phone.says("#finish", "5 moves; it can be done in 3.")


def test_only_legal_moves_have_the_hook(phone):
    phone.open("state=10203")
    hooks = phone("[data-move]").evaluate_all("keys => keys.map((key) => key.dataset.move)")
    legal = [oracle.changes(["10203", state])[0] for state in oracle.ziggu_neighbors("10203")]
    assert sorted(map(int, hooks)) == sorted(legal)


def test_tapping_a_dial_keeps_going_the_same_way(phone):
    phone.open("state=013")
    for state in ("012", "011", "010", "011"):
        phone.page.wait_for_timeout(700 * (phone.state == "010"))  # a quick tap would stop there
        phone.page.touchscreen.tap(*phone.centre('#board .piece[data-piece="1"]'))
        phone.shows(state)


def test_a_locked_piece_names_its_blocker(phone):
    phone.open("state=000")
    phone('#board .piece[data-piece="2"]').tap()
    phone.says("#say", "Blocked by the red dial: it must first be turned fully anticlockwise.")
    expect(phone('#board .piece[data-piece="1"]')).to_have_attribute("data-mark", "blocking")
    assert phone.state == "000"


def test_undo_redo_restart_random_and_hint(phone):
    phone.still().open("state=10203").button("Hint").tap()
    phone.says("#say", "Turn the blue dial one notch anticlockwise.")
    phone.says("#whereabouts", "Off the shortest solution")
    phone('#board .key[data-mark="hint"]').tap()
    assert (phone.state, phone.to_go) == ("20203", 56)
    for name, state in (
        ("Undo", "10203"),
        ("Redo", "20203"),
        ("Restart", "00000"),
        ("Undo", "20203"),
    ):
        phone.button(name).tap()
        assert phone.state == state
    seen = set()
    for _ in range(6):
        phone("#open-options").tap()
        phone.button("Random").tap()
        seen.add(phone.state)
    assert len(seen) > 1
    assert seen <= set(oracle.ziggu_graph(5))


def test_guidance_can_be_switched_off(phone):
    with phone.open("state=000").sheet("settings"):
        phone("#guidance").uncheck()
    for hidden in (phone("#to-go"), phone("#whereabouts"), phone.button("Hint")):
        expect(hidden).to_be_hidden()
    phone.move("+1")
    assert "to go" not in phone("#announce").text_content()
    with phone.sheet("settings"):
        phone("#guidance").check()
    expect(phone("#to-go")).to_be_visible()


def test_size_and_rows(phone):
    phone.open("state=000")
    phone.choose("options", '[name="rows"]', label="5 rows")
    expect(phone.page).to_have_url(re.compile("rows=5"))
    assert (phone.state, phone.to_go) == ("000", 135)
    phone.choose("options", '[name="size"]', label="2")
    phone.shows("00")
    assert (phone.state, phone.to_go) == ("00", 30)
    expect(phone.page).to_have_url(re.compile("#state=00&rows=5$"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("13203", "only 3s can follow a 3"),
        ("10a", "“a” (character 3) is not a digit"),
        ("104", "Digits run from 0 to 3"),
        ("0" * 33, "1 to 32 digits"),
        ("<img src=x onerror=alert(1)>", "is not a digit"),
    ],
)
def test_a_bad_position_leaves_the_game_alone(phone, text, cause):
    phone.open("state=000").move("+1")
    phone("#open-options").tap()
    phone("#position").fill(text)
    phone.button("Go").tap()
    phone.says("#position-error", cause)
    assert phone.state == "001"
    expect(phone("#position")).to_have_value(text)


def test_going_to_a_typed_position(phone):
    phone.open("state=000")("#open-options").tap()
    phone("#position").fill("(1, 0, 2, 0, 3)")
    phone("#position").press("Enter")
    phone.shows("10203")
    assert (phone.state, phone.to_go) == ("10203", 57)
    expect(phone("#options")).to_be_hidden()


@pytest.mark.parametrize(
    ("fragment", "cause"),
    [
        ("state=13203", "only 3s can follow a 3"),
        ("puzzle=<b id=injected>x</b>", "no puzzle called “<b id=injected>x</b>”"),
        ("rows=4", "must be one of 3, 5, 7, 9"),
        ("state=" + "0" * 5000, "too long"),
        ("state=%ff%00", "is not a digit"),
    ],
    ids=range(5),
)
def test_a_broken_address_keeps_the_game(phone, fragment, cause):
    phone.open("state=000").move("+1")
    phone.edit_address(fragment).says("#notice", cause)
    phone.move("+1")
    assert phone.state == "002"
    assert phone("#injected").count() == 0


def test_back_returns_to_the_view_before_with_the_same_game(phone):
    phone.open("state=000").move("+1")
    phone.button("Calculate").tap()
    expect(phone.page).to_have_url(re.compile("view=calculate"))
    phone("#choose").tap()
    phone.page.go_back()
    expect(phone("#picker")).to_be_hidden()
    expect(phone("#board")).to_be_visible()
    phone.button("Undo").tap()
    assert phone.state == "000"


def test_a_typed_position_is_drawn_and_can_be_flipped(phone):
    phone.open("puzzle=chinese-rings")("#open-options").tap()
    phone("#position").fill("11010")
    phone.says("#play form", "ring 1 on the right")
    phone.says("#position-picture title", "at 11010")
    phone.button("Flip").tap()
    phone.says("#position-picture title", "at 01011")
    phone.button("Go").tap()
    phone.shows("01011")


@pytest.mark.parametrize(
    ("first", "second", "puzzle", "state"),
    [
        ("puzzle=zigguflat&state=10203&view=guide", "puzzle=hanoi", "zigguflat", "10203"),
        ("state=10203&view=guide", "state=00001", "zigguhooked", "10203"),
        ("puzzle=zigguhooked&view=calculate", "puzzle=brain", "zigguhooked", "000000"),
    ],
)
def test_back_and_forward_show_what_the_address_says(phone, first, second, puzzle, state):
    there = phone.open(first).page.url
    here = phone.edit_address(second).page.url, phone.state
    phone.page.go_back()
    phone.shows(state, puzzle)
    expect(phone("#play")).to_be_hidden()
    expect(phone.page).to_have_url(there)
    phone.page.go_forward()
    phone.shows(here[1])
    expect(phone("#play")).to_be_visible()
    expect(phone.page).to_have_url(here[0])


def test_the_picker_opens_every_puzzle_and_leads_with_saved_games(phone):
    phone.open("state=00&rows=5")
    for entry in ENTRIES:
        puzzle = choose(entry).puzzle()
        phone("#choose").tap()
        choice = phone(f'#catalogue [data-value="{entry.id}"]')
        tile = phone(".shelf > div").filter(has=phone(f'[data-value="{entry.id}"]'))
        expect(tile).to_contain_text(re.compile(rf"{puzzle.par} moves, about \d+ minutes"))
        tile.scroll_into_view_if_needed()
        expect(tile.locator("img")).not_to_have_js_property("naturalWidth", 0)
        choice.tap()
        phone.shows(puzzle.start, entry.id)
        assert phone.to_go == puzzle.par
    phone.open("state=000").move("+1")
    phone("#choose").tap()
    expect(phone("#picker h3").first).to_have_text("Continue")
    expect(phone("#saved li")).to_be_in_viewport()


def test_a_long_search_shows_its_progress_and_can_be_cancelled(phone):
    phone.open("puzzle=rudenko-disk&state=0-321-0").move("+1")
    phone.choose("options", '[name="size"]', "size=8")
    expect(phone("#search progress")).to_be_visible()
    phone.button("Cancel").tap()
    phone.says("#notice", "cancelled")
    expect(phone('#play select[name="size"]')).to_have_value("size=3")
    phone.button("Undo").tap()
    assert phone.state == "0-321-0"
