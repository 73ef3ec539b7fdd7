from playwright.sync_api import expect

from tests.e2e.test_drags import drag, path
from ziggu.views.inputs import packed

# Notes the pitch of each tone.
LISTEN = """() => {
  window.tones = [];
  window.startTone ??= OscillatorNode.prototype.start;
  OscillatorNode.prototype.start = function (when) {
    tones.push(this.frequency.value);
    startTone.call(this, when);
  };
}"""
CLICK, KNOCK, CHORD = [1400], [190], [523, 659, 784]
# For all that is read by position, how far each of its parts is from its left edge.
OFFSETS = """() => [...document.querySelectorAll(".chips, .panel, .transport, .plot, #cells")]
  .filter((whole) => whole.getClientRects().length)
  .flatMap((whole) => [...whole.querySelectorAll("b, button, text, input")]
    .filter((part) => part.getClientRects().length)
    .map((part) => Math.round(part.getBoundingClientRect().x - whole.getBoundingClientRect().x)))"""


def test_sound_is_off_until_chosen_and_follows_the_board(desktop):
    def heard(keys=""):
        for key in keys:
            desktop.page.keyboard.press(key)
        desktop.page.wait_for_timeout(60)
        return desktop.page.evaluate("tones.splice(0)")

    desktop.open("puzzle=b-bar&state=00").page.evaluate(LISTEN)
    assert heard("21z") == []
    desktop("#open-settings").click()
    desktop("#sound").check()
    try:
        assert '"sound":true' in desktop.storage()["ziggu.settings"]
        assert heard(["Escape"]) == []
        assert [heard(key) for key in "22121"] == [KNOCK, KNOCK, CLICK, CLICK, CHORD]
        _, start, end = path(desktop, "bar")
        heard()
        drag(desktop, start, end)
        assert heard() == CLICK
        desktop.page.mouse.up()
        assert heard() == []
        desktop.open("puzzle=b-bar&view=learn&lesson=1").button("Repeat").click()
        heard()
        assert [heard(key) for key in "2121"] == [KNOCK, CLICK, CLICK, CHORD]
    finally:
        desktop.open("state=00")("#open-settings").click()
        desktop("#sound").uncheck()


def test_states_boards_and_figures_keep_their_direction(desktop):
    for link, last in (
        ("state=021033", "#digits b"),
        ("view=explore&part=nurikabe", "#cells button"),
        (f"view=explore&part=table&inputs={packed({'digits': '3'})}", "#orders b"),
    ):
        expect(desktop.open(link)(last).first).to_be_visible()
        usual = desktop.page.evaluate(OFFSETS)
        desktop.page.evaluate("document.dir = 'rtl'")
        turned = desktop.page.evaluate(OFFSETS)
        fields = desktop(
            "#position, #rank-state, #check-moves, #printout, .move-window"
        ).evaluate_all("(all) => all.map((each) => getComputedStyle(each).direction)")
        desktop.page.evaluate("document.documentElement.removeAttribute('dir')")
        assert turned == usual != []
        assert fields == ["ltr"] * 8
