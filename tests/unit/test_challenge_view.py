import datetime
import json
from itertools import pairwise
from pathlib import Path

import pytest

from tests.unit.playing import best_move, to_go
from tests.unit.recording import SITE, Store, Tab
from ziggu.game import daily_names
from ziggu.game.challenges import LEVELS
from ziggu.stored import backup
from ziggu.stored.days import Days
from ziggu.stored.records import Records

HOME, NAME = f"{SITE}zigguhooked/", "2027-01-15-easy"
# What the released format looked like. This file never changes.
DAYS_1 = json.loads((Path(__file__).parent / "formats/days-v1.json").read_text())


def daily(level="easy", store=None):
    tab = Tab(store=store)
    tab.send("challenge.open", level)
    return tab


def step(tab):
    tab.move(best_move(tab.attempt).text)


def solve(tab):
    attempt = tab.attempt
    route = attempt.puzzle.route(attempt.state, attempt.task.target)
    tab.move(*(attempt.puzzle.move_between(*pair).text for pair in pairwise(route)))
    tab.wait()
    return route


def ticked(tab):
    tab.send("challenge.tick")
    return [level for level in LEVELS if tab.shown["play"][f"solved-{level}:hidden"] is None]


def result(tab):
    return tab.shown["play"]["share-result:data-copy"]


@pytest.mark.parametrize("level", LEVELS)
def test_a_solved_daily_is_ticked_for_the_day_and_has_a_result_to_share(level):
    tab = daily(level)
    assert ticked(tab) == []
    route = solve(tab)
    par, (fewest, most) = route.size - 1, LEVELS[level]
    assert fewest <= par <= most
    assert ticked(tab) == [level]
    assert result(tab) == tab.shown["play"]["copy-result:data-copy"]
    assert result(tab) == (
        f"Zigguhooked, {level} challenge of 2027-01-15: {par} moves, par {par} (unaided). "
        "1 day in a row. Can you do it? "
        f"{HOME}#state={route[0]}&target={route[par]}&daily=2027-01-15-{level}"
    )
    tab.bridge.date = "2027-01-16"
    assert ticked(tab) == []
    assert tab.shown["play"]["run:text"] == "1 day in a row"


def test_nothing_tells_how_near_the_end_is():
    tab = daily()
    shown, par = tab.shown["play"], to_go(tab.attempt)
    step(tab)
    step(tab)
    tab.move(shown["board:data-back"])
    for action in (("progress.chart",), ("solver.aim", "goal"), ("solver.aim", "start")):
        tab.send(*action)
        assert (shown["play:data-plan"], shown["scrubber:max"]) == (None, "0")
    assert (shown["daily-name:text"], shown["par:text"]) == ("Easy · 15 Jan 2027", str(par))
    assert shown["to-go:data-value"] == str(par - 1)
    assert shown["to-go:text"] == shown["whereabouts:text"] == shown["chart:html"] == ""
    assert (shown["progress:value"], shown["whereabouts:data-verdict"]) == ("0", "")
    assert "to go" not in shown["announce:html"]
    solve(tab)
    tab.send("progress.chart")
    assert shown["chart:html"]
    tab.send("app.view", "explore")
    assert tab.attempt.effort.unaided
    assert f"{par + 2} moves, par {par} (unaided)" in result(tab)
    assert shown["result-over:text"] == "+2"
    tab.send("app.view", "play")
    tab.send("play.undo")
    assert shown["chart:html"] == ""


@pytest.mark.parametrize(
    ("action", "said"),
    [
        (("play.hint",), "1 hint"),
        (("solver.step", 1), "autosolve used"),
        (("play.distances",), "moves to go shown"),
        *(
            (("app.view_with_help", view), "moves to go shown")
            for view in ("guide", "calculate", "explore")
        ),
    ],
)
@pytest.mark.parametrize("by_link", [False, True])
def test_help_survives_undo_restart_reload_and_the_link(action, said, by_link):
    tab = daily()
    link = tab.bridge.fragment
    step(tab)
    tab.send(*action)
    tab.send("app.view", "play")
    assert bool(tab.shown["play"]["to-go:text"]) == (said == "moves to go shown")
    for each in ("play.undo", "play.restart", "play.restart"):
        tab.send(each)
    step(tab)
    tab = tab.reloaded()
    assert bool(tab.shown["play"]["to-go:text"]) == (said == "moves to go shown")
    if by_link:
        solve(tab := Tab(link, tab.store))
    else:
        solve(tab)
    assert f"({said})" in result(tab)


def test_the_first_finish_is_the_result():
    tab = daily()
    tab.send("play.hint")
    solve(tab)
    first = result(tab)
    solve(again := daily(store=Store({"ziggu.days": tab.store["ziggu.days"]})))
    assert result(again) == first


def test_a_game_keeps_its_day_and_the_run_counts_days_in_a_row():
    tab = daily(store=Store(DAYS_1))
    step(tab)
    tab = tab.reloaded()
    tab.bridge.date = "2027-01-16"
    solve(tab)
    assert ticked(tab) == []
    assert tab.shown["play"]["today:text"] == "Zigguhooked · 16 Jan 2027"
    assert "of 2027-01-15" in result(tab)
    assert "3 days in a row" in result(tab)
    tab.bridge.date = "2027-01-17"
    tab.send("challenge.tick")
    assert tab.shown["play"]["run:text"] == ""


@pytest.mark.parametrize("claimed", ["2027-01-15-hard", "2027-01-14-easy"])
def test_a_link_whose_ends_are_not_that_days_earns_nothing(claimed):
    tab = Tab(daily().bridge.fragment.replace(NAME, claimed))
    solve(tab)
    assert "not that day’s" in tab.bridge.notice
    assert (ticked(tab), Days(tab.store).read()) == ([], {})
    assert "2027" not in result(tab)


def test_a_record_or_a_game_with_no_name_is_still_todays():
    link = daily().bridge.fragment.partition("&daily")[0]
    step(tab := Tab(link))
    tab.send("challenge.open", "easy")
    assert (tab.attempt.task.daily, tab.attempt.now.moves) == (NAME, 1)
    assert not tab.attempt.effort.unaided
    solve(tab := Tab(link))
    assert ticked(Tab(store=Store({"ziggu.records": tab.store["ziggu.records"]}))) == ["easy"]


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("state=00&target=21&daily=soon", "“daily” cannot be “soon”: it takes a date"),
        ("state=00&target=21&daily=2027-02-29-easy", "no such day"),
        (f"state=00&daily={NAME}", "needs that day’s “state” and “target”"),
        (f"state=00&target=21&moves=1&daily={NAME}", "cannot go with “moves”"),
    ],
)
def test_a_bad_name_is_explained_and_the_rest_opens(link, cause):
    tab = Tab(f"#{link}")
    assert cause in tab.bridge.notice
    assert (tab.state, tab.attempt.task.daily) == ("00", "")


def test_the_day_before_agrees_with_the_calendar():
    days = [str(datetime.date(2095, 12, 30) + datetime.timedelta(n)) for n in range(2000)]
    assert list(map(daily_names.day_before, days[1:])) == days[:-1]


def test_version_1_opens_whole_and_travels_in_a_backup():
    said = backup.merge(store := Store(), backup.export(Store(DAYS_1), {}).encode())
    assert said == "Added 1 game, 2 daily results."
    assert Days(store).read() == {
        "hanoi 2027-01-13-hard": (52, 50, (201.5, 0, "")),
        "zigguhooked 2027-01-14-easy": (14, 12, (30, 1, "distances")),
    }
    attempt = Tab("#state=202&target=210&daily=2027-01-10-easy", store).attempt
    assert (attempt.task.daily, not attempt.distances) == ("2027-01-10-easy", False)
    assert attempt.effort == (4.5, 0, "distances")


def test_what_is_stored_has_only_helpers_that_earlier_releases_know():
    tab = daily()
    tab.send("play.distances")
    solve(tab)
    assert [each.effort.helper for each in Records(tab.store).read().values()] == ["distances"]
    assert "distances" not in tab.store["ziggu.records"] + tab.store["ziggu.days"]


def test_share_offers_any_challenge_from_its_start():
    for tab in (daily(), Tab("#state=000&target=012")):
        link = tab.bridge.fragment
        step(tab)
        tab.send("share.open")
        assert tab.shown["share"]["link:value"] == HOME + link
        assert ("position" in tab.shown["share"]["what:html"]) == ("daily" not in link)


def test_a_links_own_challenge_has_no_day_and_no_result_until_it_is_solved():
    tab = Tab("#state=000&target=002")
    tab.move("+1")
    tab.send("challenge.tick")
    assert result(tab) is None
    assert tab.shown["play"]["to-go:text"] == "1"
    solve(tab)
    assert ", challenge: 2 moves, par 2" in result(tab)
