"""A result is what happened."""

from itertools import pairwise

import pytest

from tests.unit.first_stage import EarlyTab
from tests.unit.playing import best_move, to_go, win
from tests.unit.recording import RecordingBridge, Store, Tab
from tests.unit.test_challenge_view import NAME, daily
from ziggu.stored.days import Days

KEY = f"zigguhooked {NAME}"


def solution(attempt):
    route = attempt.puzzle.route(attempt.state, attempt.task.target)
    return [attempt.puzzle.move_between(*pair).text for pair in pairwise(route)]


def back_and_forth(move):
    return [move, move.translate(str.maketrans("+-", "-+"))]


def test_the_first_finish_before_python_is_the_days_whichever_puzzle_opens_next(node):
    tab = daily()
    moves, early = solution(tab.attempt), EarlyTab(node, Store(), tab.bridge.fragment)
    early.move(*back_and_forth(moves[0]) * 2, *moves)
    early.send("play.restart")
    early.move(*moves)
    assert Days(Tab("#puzzle=brain", early.store).store).read()[KEY].moves == len(moves) + 4


@pytest.mark.parametrize("has_python", [True, False])
def test_a_hint_in_another_tab_counts(node, has_python):
    tab = daily()
    link = tab.bridge.fragment
    other = Tab(link, tab.store) if has_python else EarlyTab(node, tab.store, link)
    other.send("play.hint")
    if has_python:
        other.wait()
    win(tab)
    assert Days(tab.store).read()[KEY].effort.hints == 1


def test_a_hint_taken_after_a_win_before_python_does_not_spoil_it(node):
    tab = daily()
    EarlyTab(node, tab.store, tab.bridge.fragment).move(*solution(tab.attempt))
    tab.bridge.clock += 5
    tab.send("play.hint")
    tab.wait()
    assert Days(Tab(store=tab.store).store).read()[KEY].effort.unaided


def test_help_outlives_its_game():
    tab = daily()
    tab.send("play.hint")
    tab.send("play.leave")
    tab.wait()
    tab.send("picker.delete", next(key for key, text in tab.store.items() if "hint" in text))
    win(tab := daily(store=tab.store))
    assert Days(tab.store).read()[KEY].effort.hints == 1


def test_going_to_the_target_opens_nothing():
    tab = daily()
    tab.send("position.go", tab.attempt.task.target)
    tab.send("app.view", "calculate")
    assert (tab.context.page.view, tab.bridge.called("open_sheet")) == ("play", [("ask",)])
    tab.move(move := next(iter(tab.attempt.puzzle.moves(tab.state))).text, back_and_forth(move)[1])
    assert tab.shown["play"]["verdict:text"] == "2 moves."


@pytest.mark.parametrize("view", ["explore", "calculate", "guide"])
def test_a_view_that_shows_distances_asks_first_and_can_be_reached_by_leaving(view):
    tab = daily()
    link = tab.bridge.fragment
    tab.move(best_move(tab.attempt).text)
    tab.send("app.view", view)
    for asked in (tab, Tab(f"{link}&view={view}")):
        assert (asked.context.page.view, asked.bridge.called("open_sheet")) == ("play", [("ask",)])
        assert asked.attempt.effort.unaided
    tab.send("app.leave_for", tab.shown["ask"]["answer:data-value"])
    assert (tab.context.page.view, tab.attempt.task.purpose) == (view, "free")
    again = daily(store=tab.store).attempt
    assert (again.now.moves, again.effort.unaided) == (1, True)


def test_a_win_over_par_is_not_called_the_shortest_solution():
    tab = daily()
    par = to_go(tab.attempt)
    tab.move(*back_and_forth(best_move(tab.attempt).text))
    win(tab)
    shown = tab.shown["play"]
    assert shown["whereabouts:text"] == f"Solved the long way round: {par} moves would do"
    assert shown["whereabouts:data-verdict"] == "off"


def test_the_bare_address_opens_a_daily_only_on_its_day_and_until_it_is_left():
    tab = daily()
    tab.move(best_move(tab.attempt).text)
    tab.wait()
    assert Tab(store=tab.store).attempt.task.daily == NAME
    (bridge := RecordingBridge()).date = "2027-01-18"
    assert Tab(store=tab.store, bridge=bridge).attempt.task.purpose == "free"
    assert "(1 move) is saved" in bridge.notice
    tab.bridge.clock += 1
    tab.send("play.leave")
    tab.wait()
    assert Tab(store=tab.store).attempt.task.purpose == "free"
