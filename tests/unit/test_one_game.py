"""Whenever Python arrives, a visitor's script ends in the same game, saves and records."""

import json
import random
import re

import pytest

from tests.unit.document import Document
from tests.unit.first_stage import EarlyTab
from tests.unit.recording import RecordingBridge, Store, Tab
from tests.unit.scripts import LATE, kept, random_step

START = 1_800_000_000
PAGE_PARTS = set(Document().parts("play"))


def python_tab(store, fragment, own_key, clock):
    bridge = RecordingBridge(fragment)
    bridge.own_key, bridge.clock = own_key, clock
    return Tab(store=store, bridge=bridge)


def take(tab, step, open_tab):
    """The tab in use after `step`."""
    kind, value, clock = step
    page = tab if isinstance(tab, EarlyTab) else tab.bridge
    page.clock = clock
    if kind in ("reload", "visit"):
        if isinstance(tab, Tab):
            tab.send("app.save")  # before Python, a tab gets no chance to
        address = (page.fragment, page.own_key) if kind == "reload" else (value, None)
        return open_tab(tab.store, *address, clock)
    tab.edit_address(value) if kind == "edit" else tab.send(kind, value)
    return tab


def screen(tab):
    """All of it: the board's own parts, all that lies around it, the address and the clock."""
    is_early = isinstance(tab, EarlyTab)
    page, shown = (tab, tab.shown) if is_early else (tab.bridge, tab.shown["play"])
    parts = {*PAGE_PARTS, *re.findall(r'data-p="(.*?)"', shown["board:html"])} - {*LATE.split()}
    parts |= set(re.findall(r'data-p="(.*?)"', shown["choices:html"]))
    pose = {key: value for key, value in shown.items() if key.partition(":")[0] in parts}
    return pose | {"address": page.fragment, "is running": page.is_running}


def revealed(tab):
    """What the last step uncovered, which closes any sheet."""
    if isinstance(tab, EarlyTab):
        return tab.revealed
    found, tab.bridge.calls = [name for (name,) in tab.bridge.called("reveal")], []
    return found


def ending(tab):
    tab.send("app.save")
    attempt = tab.attempt
    return attempt.task.setup, attempt.log, attempt.cursor, kept(tab.store)


@pytest.mark.parametrize("seed", range(60))
def test_a_random_script_ends_the_same(node, seed):
    rng, script, screens = random.Random(seed), [], []
    tab = python_tab(Store(), "#state=00", None, START)
    for _ in range(60):
        clock = tab.bridge.clock + rng.choice((0.25, 3, 200))
        script.append((*random_step(rng, tab.attempt), clock))
        tab = take(tab, script[-1], python_tab)
        screens.append((screen(tab), revealed(tab)))
    expected = ending(tab)

    haste = rng.choice((0, 0.05, 0.2))
    late = EarlyTab(node, Store(), "#state=00", None, START)
    for step, (wanted, uncovered) in zip(script, screens, strict=True):
        late = take(late, step, lambda *visit: EarlyTab(node, *visit))
        if isinstance(late, EarlyTab) and late.waits_for:
            late = late.with_python()
        assert revealed(late) == uncovered, step
        if isinstance(late, EarlyTab) and rng.random() < haste:
            late = late.with_python()
        shown = screen(late)
        # A key that one board has and the next lacks stays behind in these dictionaries.
        assert {key: shown.get(key) for key in wanted if key in shown or wanted[key]} == {
            key: value for key, value in wanted.items() if key in shown or value
        }, step
    late = late.with_python() if isinstance(late, EarlyTab) else late
    assert ending(late) == expected
    assert not [key for key in late.store if "journal" in key]
    assert all(json.loads(text)["version"] for text in late.store.values())


@pytest.mark.parametrize("rest", ["", "&moves=1,1,1", "&target=13&daily=2027-01-10-easy"])
@pytest.mark.parametrize("seed", range(3))
def test_an_embed_would_report_the_same_attempt_with_or_without_python(node, seed, rest):
    rng, link = random.Random(seed), f"#state=00{rest}"
    early, python = EarlyTab(node, Store(), link), Tab(link)
    plain = ("play.undo", "play.redo", "play.restart", "play.hint", "play.distances")
    for _ in range(60):
        moves = python.attempt.puzzle.moves(python.state)
        steps = [("play.key", move.text) for move in moves] * 2 + [(each, "") for each in plain]
        step = rng.choice([*steps, ("solver.step", rng.choice(("1", "-1", "4")))])
        early.send(*step)
        python.send(*step)
        assert early.report() == json.loads(python.send("play.attempt", 4000)), step
