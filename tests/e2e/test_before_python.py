"""Play from tables, with the interpreter held back, and the handover."""

import gzip
import json
import random
import re
import time

import pytest
from playwright.sync_api import expect

from tests import oracle
from tests.e2e.test_saving import RELEASED
from tests.unit.recording import Tab
from tests.unit.scripts import kept, random_step
from ziggu.puzzles.catalogue import ENTRIES
from ziggu.site.play_tables import setups

LAZY = ("explore.zip", "puzzles.zip", "calculate.zip", "guide.zip", "share.zip")
LAZY += ("challenge.zip", "backup.zip", "/pictures/", "/tables/", "/courses/")
# Notes every change to the Play screen's table but those that rewrite what is already there.
WATCH = """() => {
  window.changes = [];
  const options = { subtree: true, childList: true, attributes: true, attributeOldValue: true };
  new MutationObserver((records) => {
    for (const { target, attributeName: name, oldValue } of records) {
      if (!name || target.getAttribute(name) !== oldValue) changes.push([name, target.outerHTML]);
    }
  }).observe(document.querySelector("#play .table"), options);
}"""

SEND = """async (action) =>
  (await import(document.getElementById("main-script").src)).send(...action)"""


def untimed(store):
    games, records = kept(store)
    played = [(game["log"], game["cursor"], {row[:2] for row in game["help"]}) for game in games]
    return played, {name: best[:2] + best[3:] for name, best in records.get("best", {}).items()}


@pytest.fixture
def early(newcomer):
    visitor = newcomer()
    visitor.release = visitor.hold_python()
    return visitor


def bytes_to_play(visitor, site_files):
    asked = {re.sub("#.*", "", url).removeprefix(visitor.url) for url in visitor.requests}
    names = (name + "index.html" * ("." not in name) for name in asked - {"about:blank"})
    needed = [name for name in names if not re.search(r"^runtime-|\.zip$", name)]
    return sum(len(gzip.compress(site_files[name], 6)) for name in needed)


def test_the_opening_puzzle_plays_and_python_changes_nothing(early, site_files):
    early.arrive(wait=False).says("#loading", "Loading the solver")
    states = oracle.shortest(6)
    early.touch(*(f"{move:+}" for move in oracle.changes(states[:21])))
    early.button("Undo").tap()
    assert (early.state, early.to_go) == (states[19], 341)
    early('#board .piece[data-piece="6"]').tap()
    early.says("#say", "Blocked by the blue dial")
    expect(early("html")).to_have_attribute("data-status", "loading")
    assert bytes_to_play(early, site_files) <= 100_000

    early.settle().page.evaluate(WATCH)
    assert early.release().page.evaluate("changes") == []
    assert early.state == states[19]
    early.says("#moves", "19")
    early.button("Redo").tap()
    assert early.state == states[20]
    for _ in range(20):
        early.button("Undo").tap()
    assert early.state == "000000"
    assert not [url for url in early.requests if any(name in url for name in LAZY)]


def test_each_puzzle_plays_from_a_link_and_its_history_reaches_python(early, site_files):
    early.page.emulate_media(reduced_motion="reduce")
    routes = {}
    for entry in ENTRIES:
        puzzle = [setup for setup in setups(entry) if not setup.options][-1].puzzle()
        route = routes[entry.id] = list(puzzle.solution()[5:9])
        early.requests.clear()
        early.arrive(f"#puzzle={entry.id}&state={route[0]}", wait=False).shows(route[0], entry.id)
        assert bytes_to_play(early, site_files) <= 100_000, entry.id
        assert sum("/tables/" in url for url in early.requests) <= 1
        early.touch(*(puzzle.move_between(*route[at : at + 2]).text for at in range(3)))
        early.button("Undo").tap()
        assert (early.state, early.to_go) == (route[2], puzzle.par - 7)
    early.settle().page.evaluate(WATCH)
    assert early.release().page.evaluate("changes") == []
    for puzzle_id, route in reversed(routes.items()):
        early("#choose").tap()
        early(f'#catalogue [data-value="{puzzle_id}"]').tap()
        early.shows(route[2], puzzle_id)
        for button, state in (("Redo", 3), ("Undo", 2), ("Undo", 1), ("Undo", 0)):
            early.button(button).dispatch_event("click")
            assert early.state == route[state]


def test_everything_a_table_offers(early):
    early.still().arrive("spin-out/#state=1010101", wait=False).shows("1010101", "spin-out")
    early.says("#whereabouts", "further than the start (85)")
    early.button("Hint").tap()
    early('.key[data-mark="hint"]').tap()
    assert early.to_go == 101
    early.page.keyboard.press("z")
    early.page.keyboard.press("y")
    assert early.to_go == 101
    early.button("Restart").tap()
    early.shows("1111111")
    early.choose("settings", "#speed", "500")
    early("#autosolve").tap()
    early.says("#finish", "85 moves, with autosolve: the fewest possible.")
    early("#choose").tap()
    early('#catalogue [data-value="zigguhooked"]').tap()
    early.shows("000000", "zigguhooked")
    early.choose("options", '[name="size"]', "size=3")
    early.shows("000")
    early.page.evaluate("scrollTo(0, 0)")
    early.settle().swipe(early.centre('#board [data-p="ball1"]'), -150, 0)
    early.shows("003")
    early("#choose").tap()
    early.says("#saved", "needs the solver, which is still loading")
    early('#catalogue [data-value="spin-out"]').tap()
    early.shows("0000000", "spin-out")
    expect(early("html")).to_have_attribute("data-status", "loading")
    early.release().says("#ladder", "85 moves, par 85")
    assert json.loads(early.storage()["ziggu.settings"])["speed"] == 500


def test_moves_outlive_the_tab_and_a_running_autosolve_carries_on(early, newcomer):
    early.arrive("#state=010203", wait=False).touch("+5")
    early.page.reload()
    early.shows("020203")
    early.touch("+2")
    early.page.close(run_before_unload=True)
    later = newcomer(beside=early)
    release = later.hold_python()
    later.arrive(wait=False).shows("020213")
    later.choose("settings", "#speed", "1")
    later("#autosolve").tap()
    release().says("#autosolve", "Pause")
    expect(later("#board")).not_to_have_attribute("data-state", later.state)
    for _ in range(5):
        later.page.keyboard.press("z")
    assert later.state == "010203"


def test_a_releases_save_waits_for_python_once_and_then_opens_without_it(early):
    early.arrive(wait=False).page.evaluate(
        "items => { Object.assign(localStorage, items) }", RELEASED
    )
    early.arrive(wait=False).says("#stand-in", "Zigguhooked")
    expect(early("#board")).to_be_hidden()
    early.release().shows("015")
    early.says("#notice", "Your Zigguflat game is saved.")
    release = early.hold_python()
    early.arrive(wait=False).shows("015")
    early.says("#moves", "6")
    early.button("Redo").tap()
    early.says("#loading", "Loading the solver")
    release().says("#moves", "7")
    for state in ("015", "002", "001", "000"):
        early.button("Undo").tap()
        assert early.state == state


def test_an_edited_address_keeps_the_game_unless_it_names_another(early):
    early.arrive("#state=00", wait=False).touch("+1")
    early.edit_address("view=learn").button("Play").tap()
    early.page.evaluate("location.hash = 'state=93'")
    early.says("#loading-text", "Loading the solver")
    early.shows("01")
    early.release().says("#notice", "There is a problem with this link.")
    early.button("Undo").tap()
    assert early.state == "00"


@pytest.mark.parametrize("seed", range(2))
def test_a_random_script_ends_as_it_does_with_python_from_the_start(early, seed):
    rng, python = random.Random(seed), Tab("#state=00")
    early.still().arrive("#state=00", wait=False).shows("00")
    for _ in range(50):
        action, value = random_step(rng, python.attempt)
        if (
            action in ("reload", "visit")
            and value != "#state=9"
            and not re.search("-(15|30)-", value)
        ):
            python.send("app.save")
            python = python.reloaded() if action == "reload" else Tab(value, python.store)
            early.page.reload() if action == "reload" else early.arrive(value, wait=False)
        elif re.match(r"play\.(?!undo|redo)|picker|solver\.s", action):  # those never wait
            python.send(action, value)
            early.page.evaluate(SEND, [action, value])
        python.bridge.clock = time.time()
        early.shows(python.state, python.context.setup.entry.id)
    python.send("app.save")
    assert untimed(early.release().storage()) == untimed(python.store)


def test_with_no_table_the_name_the_picture_and_the_progress_show(early):
    for fragment, name in (
        ("#state=0000000", "Zigguhooked"),
        ("#puzzle=rudenko-disk", "Rudenko’s Disk"),
        ("#puzzle=hanoi&state=(1,2)", "Towers of Hanoi"),
        ("#puzzle=brain&view=explore", "The Brain"),
    ):
        early.arrive(fragment, wait=False).says("#stand-in", name)
        expect(early("#stand-in img")).not_to_have_js_property("naturalWidth", 0)
        expect(early("#loaded")).to_be_in_viewport()
        expect(early("#board")).to_be_hidden()
    early.button("Play").tap()
    early.touch("+1")
    early("#autosolve").tap()
    early.button("Calculate").tap()  # which stops autosolve, and waits for Python
    early.says("#autosolve", "Autosolve")
    expect(early("#loading-text")).to_be_in_viewport()
    expect(early.release()("#rank-state")).to_have_value(early.state)
    expect(early("#stand-in")).to_be_hidden()
