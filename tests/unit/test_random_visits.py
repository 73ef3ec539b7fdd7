"""Random actions through every kind of task, in two tabs, with reloads, a store that fills, and
Python early or late. The test keeps its own account of what the visitor saw and did.
"""

import json
import random
from collections import Counter

import pytest

from tests.unit.first_stage import EarlyTab
from tests.unit.recording import SITE, RecordingBridge, Store, Tab
from ziggu.game import links
from ziggu.game.challenges import daily
from ziggu.maths.work import finish
from ziggu.puzzles.catalogue import find
from ziggu.stored.days import Days
from ziggu.stored.saved_games import SavedGames
from ziggu.stored.storage import StoreError

DAILIES = {name: finish(daily(find(name), "2027-01-15-easy")) for name in ("zigguhooked", "hanoi")}
LINKS = [
    *(links.write(task, task.start) for task in DAILIES.values() for _ in range(4)),
    *("#", "#state=00", "#puzzle=hanoi&state=00&target=22", "#state=000&target=012"),
    *("#level=2", "#level=6", "#level=easy-LLDRDL-000-222"),
    *("#state=00&moves=1,1,1,2", "#puzzle=zigguflat&state=00&drawing=dials", "#view=learn"),
]
ACTIONS = {
    **{(f"play.{verb}", ""): 2 for verb in ("undo", "redo", "restart", "hint")},
    **{("app.view", view): 0.4 for view in ("learn", "calculate", "explore", "guide")},
    ("app.view", "play"): 3,
    ("play.distances", ""): 0.3,
    ("solver.step", "1"): 0.5,
    ("play.choose", "size=2"): 0.5,
    ("play.leave", ""): 0.5,
    ("challenge.open", "easy"): 1,
    ("picker.choose", "hanoi"): 0.5,
    **{("best", count): 6 for count in (1, 3, 99)},
    ("any", 1): 6,
    ("visit", ""): 3,
    ("reload", ""): 3,
    ("python", ""): 3,
    ("share", ""): 3,
    ("fill", ""): 1,
}


class Filling(Store):
    is_full = False

    def set(self, key, text):
        if self.is_full and len(text) > len(self.get(key, "")):
            raise StoreError
        self[key] = text


def page_of(tab):
    return getattr(tab, "bridge", tab)


def shown_by(tab):
    return tab.shown if isinstance(tab, EarlyTab) else tab.shown["play"]


class Visitor:
    def __init__(self, node, seed):
        self.node, self.rng, self.store = node, random.Random(seed), Filling()
        self.clock, self.seen = 1_800_000_000, Counter()
        self.hints = Counter()  # by puzzle: those on its daily, taken while they could be stored
        self.hints_at_first_win, self.first = {}, {}
        self.tabs = [self.opened(self.rng.choice(LINKS)) for _ in range(2)]

    def opened(self, fragment, own_key=None):
        if not self.store.is_full and self.rng.random() < 0.5:
            return EarlyTab(self.node, self.store, fragment, own_key, self.clock)
        bridge = RecordingBridge(fragment)
        bridge.own_key, bridge.clock = own_key, self.clock
        return Tab(store=self.store, bridge=bridge)

    def with_python(self):
        if isinstance(self.tabs[0], EarlyTab):
            self.tabs[0] = self.tabs[0].with_python()
        return self.tabs[0]

    def send(self, action, value):
        self.clock += 1
        page_of(tab := self.tabs[0]).clock = self.clock
        tab.send(action, value)
        if isinstance(tab, EarlyTab) and tab.waits_for:
            tab = self.with_python()
        if isinstance(tab, Tab):
            tab.wait()

    @property
    def link(self):
        """A level's address does not say where it stands."""
        link = links.read(page_of(self.tabs[0]).fragment)
        state = shown_by(self.tabs[0]).get("board:data-state")
        return link._replace(state=state) if link.task.level and state else link

    def move(self, is_best):
        link = self.link
        puzzle, target, name = link.task.setup.puzzle(), link.task.target, link.task.setup.entry.id
        moves = puzzle.moves(link.state)
        best = min(moves, key=lambda move: puzzle.distance(moves[move], target))
        self.send("play.key", (move := best if is_best else self.rng.choice([*moves])).text)
        if link.task.daily and moves[move] == target and not self.store.is_full:
            self.hints_at_first_win.setdefault(name, self.hints[name])

    def step(self):
        if self.rng.random() < 0.2:
            self.tabs.reverse()
        ((action, value),) = self.rng.choices([*ACTIONS], [*ACTIONS.values()])
        if isinstance(tab := self.tabs[0], EarlyTab) and tab.waits_for:
            tab = self.with_python()
        link = self.link
        if action.startswith(("best", "any", "play.", "solver.")) and link.page.view != "play":
            self.send("app.view", "play")
        if action in ("best", "any"):
            for _ in range(value):
                if self.link.state != link.task.target:
                    self.move(action == "best")
        elif action in ("reload", "visit"):
            self.leave(tab, action == "reload")
        elif action == "fill":
            self.fill()
        elif action == "share":
            self.share(self.with_python())
        elif action == "python":
            self.with_python()
        elif isinstance(tab, Tab) or action.startswith(("play.", "solver.", "picker.")):
            self.send(action, value)
            is_help = action == "play.hint" and link.task.daily and link.state != link.task.target
            self.hints[link.task.setup.entry.id] += bool(is_help and not self.store.is_full)

    def fill(self):
        """The first stage has its own test of a full store."""
        for _ in self.tabs:
            self.with_python()
            self.tabs.reverse()
        self.store.is_full = not self.store.is_full
        for tab in self.tabs:
            tab.send("app.save")
        self.seen["full"] += self.store.is_full

    def leave(self, tab, is_reload):
        """Play in progress is there after a reload, and among the saved games after a visit."""
        page, link, moves = page_of(tab), self.link, shown_by(tab)["moves:text"]
        self.clock += 1
        address = (page.fragment, page.own_key) if is_reload else (self.rng.choice(LINKS),)
        if self.store.is_full:
            tab.send("backup.export")
            games = json.loads(tab.bridge.called("save_file")[-1][2])["games"]
            assert moves == "0" or any(link.state in str(game["log"]) for game in games)
        self.tabs[0] = self.opened(*address)
        if is_reload and not (link.task.level and self.store.is_full):
            assert (shown_by(self.tabs[0]) or {}).get("board:data-state") in (link.state, None)
        if moves != "0" and link.state != link.task.target and not self.store.is_full:
            self.seen["left in progress"] += 1
            games = SavedGames(Tab(store=Store(self.store)).store).games()
            steps = {(step.state, step.moves) for save in games for step in save.log}
            assert (link.state, int(moves)) in steps  # the other tab may have played it on

    def share(self, tab):
        tab.send("share.open")
        home, _, fragment = tab.shown["share"]["link:value"].removeprefix(SITE).partition("/")
        other = Tab(bridge=RecordingBridge(fragment, home))
        attempt, what = tab.attempt, tab.shown["share"]["what:value"]
        self.seen[f"shared {what}"] += 1
        assert (other.context.page.view, other.bridge.notice) == (tab.context.page.view, "")
        if tab.context.page.view != "learn":
            own, theirs = attempt.task, other.attempt.task
            assert (theirs.setup, theirs.target, theirs.drawing) == (own.setup, own.target, own[5])
            first = {"start": own.start, "replay": attempt.now.origin}.get(what, attempt.state)
            assert other.state == first
        if what == "replay":
            assert other.attempt.log == attempt.log

    def check_results(self):
        """As a tab opened now would find them."""
        days = Days(Tab(store=Store(self.store)).store).read()
        for name, result in self.first.items():
            assert days[name] == result
        for name, result in days.items():
            if name not in self.first:
                self.seen["days"] += 1
                assert result.effort.hints >= self.hints_at_first_win.get(name.split()[0], 0)
        self.first = days

    def check_help(self):
        for name, task in DAILIES.items():
            fresh = Tab(links.write(task, task.start), Store(self.store))
            assert fresh.attempt.effort.hints >= self.hints[name]
            self.seen["hints"] += self.hints[name]


@pytest.mark.parametrize("first_seed", [0, 10, 20])
def test_help_results_and_play_are_kept_and_share_reopens_what_was_shown(node, first_seed):
    seen = Counter()
    for seed in range(first_seed, first_seed + 10):
        print("seed", seed)
        visitor = Visitor(node, seed)
        for number in range(60):
            visitor.step()
            if number % 10 == 9:
                visitor.check_results()
                visitor.check_help()
        seen += visitor.seen
    wanted = {"days", "hints", "full", "left in progress", "shared start", "shared position"}
    assert wanted <= set(+seen)
