"""The daily, as it is seen and heard: with Python, before it, and at midnight."""

from playwright.sync_api import expect

from ziggu.game import challenges
from ziggu.maths.work import finish
from ziggu.puzzles.catalogue import find

TODAY = "async () => (await import(document.getElementById('main-script').src)).today()"


def ticked(visitor):
    return visitor("#levels button").filter(has=visitor.page.get_by_role("img", name="solved"))


def test_todays_challenge_is_the_one_that_cpython_sets(phone):
    today = phone.still().page.evaluate(TODAY)
    for entry in map(find, ("panex-jr", "hanoi", "zigguflat")):
        phone.open(f"puzzle={entry.id}")
        for level in ("hard", "medium", "easy"):
            wanted = finish(challenges.daily(entry, f"{today}-{level}"))
            par = wanted.setup.puzzle().distance(wanted.start, wanted.target)
            phone.button("Daily").tap()
            phone.button(level.capitalize()).tap()
            phone.shows(wanted.start)
            assert phone.to_go == par
            assert phone.page.url.endswith(f"target={wanted.target}&daily={today}-{level}")
    while phone.to_go:
        phone.button("Hint").tap()
        phone('#board .key[data-mark="hint"]').tap()
    phone.button("Copy result").tap()
    expect(phone("#share-result")).to_have_attribute("data-copied", "Copied")
    phone.says(
        "#ladder",
        f"This challenge{par} moves",
    )
    line, link = phone.copied().rsplit(" ", 1)
    assert f"easy challenge of {today}: {par} moves, par {par}" in line
    assert f"{par} hints" in line
    ends = f"state={wanted.start}&target={wanted.target}"
    assert link == f"{phone.url}zigguflat/#{ends}&daily={today}-easy"

    for fragment, levels in (("puzzle=hanoi", []), ("puzzle=zigguflat&state=00", ["Easy"])):
        phone.edit_address(fragment)
        phone.button("Daily").tap()
        phone.says("#today", "1 day in a row")
        expect(ticked(phone)).to_have_text(levels)
    phone.says("#result", f"{par} hints")


def test_a_link_is_a_daily_before_python_and_after_midnight(newcomer):
    wanted = finish(challenges.daily(find("zigguhooked"), "2027-01-10-easy"))
    par = wanted.setup.puzzle().distance(wanted.start, wanted.target)
    visitor = newcomer(timezone_id="UTC")
    visitor.page.clock.install(time="2027-01-10T23:50:00Z")
    release = visitor.hold_python()
    visitor.arrive(f"#state={wanted.start}&target={wanted.target}&daily=2027-01-10-easy", False)
    visitor.shows(wanted.start)
    box = visitor("#board").bounding_box()
    visitor("#board [data-move]").first.tap()

    def withholds():
        heard = visitor("#play").aria_snapshot().replace("Show moves to go", "")
        assert "Easy · 10 Jan 2027" in heard
        assert f"1 made par {par}" in heard
        for leak in ("to go", "progressbar", "slider", "shortest", "Wrong"):
            assert leak not in heard

    withholds()
    release()
    withholds()
    visitor.button("Daily").tap()
    visitor.says("#today", "10 Jan 2027")
    visitor.page.clock.fast_forward("11:00")
    visitor.says("#today", "11 Jan 2027")
    visitor.page.clock.set_system_time("2027-01-12T08:00:00Z")
    visitor.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    visitor.says("#today", "12 Jan 2027")
    visitor.page.keyboard.press("Escape")
    withholds()
    visitor.button("Show moves to go").tap()
    expect(visitor("#to-go")).to_be_visible()
    assert visitor("#board").bounding_box() == box
