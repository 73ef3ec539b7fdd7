"""One still screen: nothing scrolls, and nothing moves but the pieces."""

import pytest
from playwright.sync_api import expect

from tests.e2e.fingers import BY_DRAWING
from tests.e2e.hosts import WITHOUT_PYTHON
from ziggu.puzzles.catalogue import ENTRIES, choose
from ziggu.site.lesson_tables import taught_on

SCREENS = {"upright": (360, 740), "on its side": (740, 360)}
BOXES = """() => ["#board", "#board .scene", "#play .tools"].map((part) => {
  const { x, y, width, height } = document.querySelector(part).getBoundingClientRect();
  return [x, y, width, height];
})"""
OVERFLOW = """() => {
  const { scrollWidth, scrollHeight } = document.documentElement;
  return [scrollWidth - innerWidth, scrollHeight - innerHeight].map((px) => Math.max(px, 0));
}"""
SEND = """async (actions) => {
  const { send } = await import(document.getElementById("main-script").src);
  for (const action of actions) send(...action);
}"""


def sized(visitor, screen):
    width, height = SCREENS[screen]
    visitor.page.set_viewport_size({"width": width, "height": height})
    visitor.page.emulate_media(reduced_motion="reduce")
    return visitor


@pytest.mark.parametrize("screen", SCREENS)
def test_the_board_keeps_its_box_and_play_never_scrolls(phone, screen):
    for entry in ENTRIES:
        puzzle = choose(entry).puzzle()
        locked = next(text for text, m in puzzle.named_moves.items() if m.piece == puzzle.size)
        boxes = sized(phone, screen).open(f"puzzle={entry.id}").page.evaluate(BOXES)
        for actions, shown in (
            ([["play.key", locked]], '#board [data-mark="refused"]'),
            ([["play.hint"]], '#board .key[data-mark="hint"]'),
            ([["solver.scrub", 10**6]], "#finish"),
            ([["solver.toggle"]], "#notice"),
        ):
            phone.page.evaluate(SEND, actions)
            expect(phone(shown).first).to_be_visible()
            assert phone.page.evaluate(BOXES) == boxes, (entry.id, shown)
            assert phone.page.evaluate(OVERFLOW) == [0, 0], (entry.id, shown)


@pytest.mark.parametrize("screen", SCREENS)
def test_a_failure_message_moves_nothing(newcomer, screen):
    visitor = sized(newcomer(), screen)
    visitor.page.add_init_script(WITHOUT_PYTHON)
    for entry in ENTRIES:
        state = choose(entry, min(entry.digits, 5)).puzzle().start
        visitor.arrive(f"{entry.id}/#state={state}", wait=False).shows(state)
        expect(visitor("#failure")).to_be_visible()
        boxes = visitor.page.evaluate(BOXES)
        assert visitor.page.evaluate(OVERFLOW) == [0, 0], entry.id
        visitor.button("Dismiss and play on").tap()
        expect(visitor("#failure")).to_be_hidden()
        assert visitor.page.evaluate(BOXES) == boxes, entry.id


@pytest.mark.parametrize("screen", SCREENS)
def test_lessons_and_the_guides_steps_never_scroll(phone, screen):
    for entry in BY_DRAWING.values():
        sized(phone, screen).open(f"puzzle={entry.id}&view=guide&aim=goal")
        boxes = set()
        for _ in range(3):
            boxes.add(str(phone("#guide-board").bounding_box()))
            assert phone.page.evaluate(OVERFLOW) == [0, 0], entry.id
            phone.page.evaluate(SEND, [["steps.step", 1]])
        assert len(boxes) == 1, entry.id
        phone.open(f"puzzle={entry.id}&view=learn&lesson=1")
        expect(phone("#learn")).to_have_attribute("data-course", "ready")
        for number in range(len(taught_on(entry)[1].lessons)):
            phone.page.evaluate(SEND, [["learn.open", number + 1]])
            assert phone.page.evaluate(OVERFLOW) == [0, 0], (entry.id, number)


def test_on_a_desktop_the_board_is_the_largest_thing(desktop):
    scene = desktop.open("puzzle=zigguhooked")("#board .scene").bounding_box()
    assert scene["height"] > 600
    assert desktop.page.evaluate(OVERFLOW) == [0, 0]


def test_only_legal_keys_show_and_the_last_move_stays_marked(phone):
    showing = (
        "keys => keys.filter((key) => +getComputedStyle(key).opacity).map((key) => key.dataset.key)"
    )
    keys = phone.open("state=002")("#board .key")
    assert keys.evaluate_all(showing) == ["+1", "-1"]
    phone.touch("+1")
    assert keys.evaluate_all(showing) == ["-1", "+2"]
    phone.button("Hint").tap()
    expect(phone('#board [data-mark="last"]')).to_have_attribute("data-piece", "1")
    phone('#board [data-key="+3"]').focus()
    phone.page.keyboard.press("Enter")
    phone.says("#say", "Blocked by")
    assert "+3" in keys.evaluate_all(showing)
    with phone.sheet("settings"):
        phone("#lit").uncheck()
    assert len(keys.evaluate_all(showing)) == 6
    expect(phone.button("Hint")).to_be_visible()
    with phone.sheet("settings"):
        phone("#lit").check()
