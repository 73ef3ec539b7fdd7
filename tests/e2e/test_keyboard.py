import pytest
from playwright.sync_api import expect

from tests.e2e.fingers import peg, piece

PRESS = """(init) => document.activeElement.dispatchEvent(
  new KeyboardEvent("keydown", { bubbles: true, cancelable: true, ...init }))"""


def press(visitor, *keys):
    for key in keys:
        visitor.page.keyboard.press(key)
    return visitor.state


def test_keyboard(desktop):
    desktop.open("state=000")
    for key, state in [
        *[("1", "001"), ("1", "002"), ("ArrowUp", "003"), ("ArrowLeft", "003")],
        *[("ArrowUp", "013"), ("z", "003"), ("y", "013"), ("ArrowDown", "003")],
        *[("Enter", "013"), ("Control+z", "003")],
    ]:
        assert press(desktop, key) == state, key
    expect(desktop(":focus")).to_have_css("outline-style", "solid")
    desktop.says("#announce", "Now 0 0 3, 30 moves to go.")


def test_arrows_work_after_a_click_on_a_piece(desktop):
    desktop.open("state=0000")(piece(1)).click()
    assert press(desktop, "ArrowRight", "ArrowUp") == "0002"
    desktop(piece(1)).click()
    assert press(desktop, "ArrowDown") == "0002"


@pytest.mark.parametrize(
    "control", ['[data-act="play.hint"]', "#open-settings", "#main", "#choose"]
)
def test_keys_work_wherever_the_focus_is(desktop, control):
    desktop.open("state=000")
    for keys, state in ((["ArrowLeft", "ArrowUp"], "001"), (["1"], "002"), (["z"], "001")):
        desktop(control).first.focus()
        assert press(desktop, *keys) == state


def test_a_control_keeps_the_keys_that_it_needs(desktop):
    assert press(desktop.open("state=000"), "1", "1") == "002"
    with desktop.sheet("options"):
        desktop("#position").focus()
        assert press(desktop, "1", "z", "ArrowLeft", "ArrowUp", "Control+z") == "002"
    assert press(desktop, "Control+z") == "001"
    desktop("#choose").click()
    assert press(desktop, "1", "z") == "001"


@pytest.mark.parametrize(
    ("layout", "key", "code", "held", "state"),
    [
        ("Russian", "я", "KeyZ", ["ctrlKey"], "000"),
        ("Russian", "Я", "KeyZ", ["ctrlKey", "shiftKey"], "002"),
        ("Russian", "н", "KeyY", [], "002"),
        ("Greek", "ζ", "KeyZ", ["metaKey"], "000"),
        ("QWERTZ", "z", "KeyY", ["ctrlKey"], "000"),
        ("QWERTZ", "y", "KeyZ", ["ctrlKey"], "002"),
        ("AZERTY", "z", "KeyW", [], "000"),
        ("AZERTY", "w", "KeyZ", [], "001"),
        ("AZERTY", "&", "Digit1", [], "002"),
        ("Dvorak", ";", "KeyZ", ["ctrlKey"], "001"),
        ("Bépo", "à", "KeyZ", [], "001"),
        ("Persian", "\u06f1", "Numpad1", [], "002"),
        ("Num Lock off", "End", "Numpad1", [], "001"),
        ("Caps Lock on", "Z", "KeyZ", [], "000"),
        ("Caps Lock on", "z", "KeyZ", ["shiftKey"], "002"),
    ],
)
def test_shortcuts_on_other_layouts(desktop, layout, key, code, held, state):
    assert press(desktop.still().open("state=000"), "1", "1", "z") == "001"
    desktop.page.evaluate(PRESS, {"key": key, "code": code} | dict.fromkeys(held, True))
    assert desktop.state == state, layout


def test_escape_puts_a_disc_down(desktop):
    desktop.open("puzzle=hanoi&state=00")(peg(0)).click()
    press(desktop, "Escape")
    desktop(peg(1)).click()
    assert desktop.state == "00"
