"""The levels, from the front page to the map."""

import json
from itertools import pairwise

from playwright.sync_api import expect

from tests import oracle
from tests.e2e.test_returning import upload
from tests.unit.test_levels import LEVELS, best_route


def solution(number):
    level = LEVELS[number - 1]
    route = best_route(level["maze"], level["start"], level["target"])
    return [f"{oracle.changes(pair)[0]:+}" for pair in pairwise(route)]


def earned(visitor, stars):
    expect(visitor("#stars")).to_have_attribute("data-value", str(stars))


def on_the_map(visitor, best):
    visitor.button("Learn").click()
    for number, stars in best.items():
        expect(visitor(f'#map [data-level="{number}"]')).to_have_attribute("data-stars", str(stars))


def test_a_newcomer_plays_the_first_chapter_before_python(newcomer):
    visitor = newcomer().still()
    release = visitor.hold_python()
    visitor.arrive(wait=False).shows("000000")
    expect(visitor("#welcome")).to_contain_text("real puzzle")
    expect(visitor("#play .tools button:visible")).to_have_count(3)
    visitor.touch("+1")
    expect(visitor("#welcome")).to_be_hidden()
    expect(visitor.button("Undo")).to_be_in_viewport(ratio=1)
    visitor("#offer-levels").tap()
    for number in (1, 2):
        visitor.says("#level-title", f"Level {number}")
        visitor.touch(*solution(number))
        earned(visitor, 3)
        visitor.button("Next level").tap()
    visitor.says("#choose", "Level 3")
    on_the_map(visitor, {1: 3, 2: 3, 3: 0})
    assert json.loads(release().storage()["ziggu.stars"])["best"] == {"1": 3, "2": 3}
    visitor.arrive().says("#offer-levels", "Level 3")
    assert visitor("#play .tools button:visible").count() <= 5
    visitor.touch("+1")
    expect(visitor("#offer-levels")).to_be_hidden()


def test_at_par_over_par_and_with_help_through_a_reload_and_an_export(newcomer, desktop):
    visitor = newcomer().still().arrive("#level=6")
    expect(visitor("#to-go")).to_be_hidden()
    visitor.touch(*solution(6)[:4])
    visitor.reload().says("#moves", "4")
    visitor.touch(*solution(6)[4:])
    earned(visitor, 3)
    expect(visitor("#strayed")).to_be_hidden()
    visitor.button("Next level").tap()
    visitor.says("#level-title", "Level 7")
    first = solution(7)[0]
    visitor.touch(first, f"-{first[1]}", *solution(7))
    earned(visitor, 2)
    visitor("#share-level").tap()
    assert visitor.copied().endswith("zigguhooked/#level=7")
    visitor("#strayed").tap()
    visitor.says("#say", "Move 2 went wrong here.")
    visitor.edit_address("level=8").button("Hint").tap()
    visitor.touch(*solution(8))
    earned(visitor, 1)
    with visitor.reload().sheet("settings"):
        content = visitor.download("Export my games")
    with desktop.open("state=0").sheet("settings"):
        upload(desktop, content)
        desktop.says("#imported", "3 levels")
    on_the_map(desktop, {6: 3, 7: 2, 8: 1, 9: 0})
    desktop.says("#suggested", "Play level 9")


def test_the_map_leads_to_lessons_and_to_another(phone):
    phone.still().open("view=learn").button("One maze").tap()
    phone.says("#learn .prompt h2", "One maze")
    phone.page.go_back()
    phone.button("Hard").tap()
    phone.says("#level-title", "Extra level, hard")
    assert "#level=hard-" in phone.page.url
    assert 30 <= phone.to_go <= 60
    phone.button("All levels").tap()
    phone.button("Taking a break").tap()
    phone.says("#choose", "Zigguhooked")
    phone.button("Map").tap()
    expect(phone("#map")).to_be_visible()


def test_an_embed_reports_its_win_and_adds_nothing_to_its_hosts_history(newcomer):
    host = newcomer().still()
    host.page.goto(f"{host.url}404.html")
    frames = [f"{host.url}#{keys}&embed=1&load=lazy" for keys in ("level=1", "view=learn&lesson=6")]
    host.page.set_content("".join(f'<iframe src="{src}" height="560"></iframe>' for src in frames))
    host.page.evaluate("() => { heard = []; onmessage = ({ data }) => heard.push(data) }")
    level, course = (host.page.frame_locator("iframe").nth(at) for at in (0, 1))
    entries = host.page.evaluate("history.length")
    for move in solution(1):
        level.locator(f'[data-move="{move}"]').click()
    level.locator("#next-level").click()
    expect(level.locator("#level-title")).to_have_text("Level 2")
    (solved,) = (each for each in host.page.evaluate("heard") if each["event"] == "solved")
    assert (solved["level"], solved["moves"], solved["helped"]) == ("1", "4", False)
    link = f"{host.url}zigguhooked/#puzzle=zigguhooked&view=learn&lesson=6"
    expect(course.locator("#learn-full-page")).to_have_attribute("href", link)
    course.locator("#practice").click()
    expect(course.locator("#board")).to_have_attribute("data-state", "000")
    assert host.page.evaluate("history.length") == entries
