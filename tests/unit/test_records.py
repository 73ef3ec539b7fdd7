import pytest

from tests.unit.playing import attempt_at, best_move, win
from tests.unit.recording import Store, Tab
from ziggu.game import links
from ziggu.game.result import Effort
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import choose
from ziggu.screens.progress_cards import RouteCard
from ziggu.stored import records

UP, DOWN = Move(1, 1), Move(1, -1)


def finish(attempt):
    while move := best_move(attempt):
        attempt.move(move)
    return attempt


def best_after(*sessions):
    kept = records.Records(Store())
    for attempt in sessions:
        if result := attempt.result():
            kept.merge({records.record_name(attempt.task): result})
    return kept.read()


@pytest.mark.parametrize(
    "peek", [lambda attempt: attempt.hint(), lambda attempt: attempt.seek("goal", 5)]
)
def test_undo_does_not_take_back_help_but_a_restart_does(peek):
    attempt = attempt_at(choose(size=2))
    peek(attempt)
    attempt.go_to(attempt.cursor - 1)
    assert not finish(attempt).effort.unaided
    attempt.restart()
    assert finish(attempt).effort.unaided
    attempt.go_to(12)
    assert not attempt.effort.unaided


def test_a_slower_unaided_win_beats_a_helped_one():
    helped, slow = attempt_at(choose(size=2)), attempt_at(choose(size=2))
    helped.hint()
    slow.move(UP)
    slow.move(DOWN)
    assert best_after(finish(helped), finish(slow), helped) == {"zigguhooked 2": (14, 12, Effort())}


def test_only_whole_games_of_ones_own_count():
    replay = links.read("#state=0&moves=1,1,1").attempt()
    replay.go_to(3)
    assert best_after(replay, finish(attempt_at(choose(size=2), "23"))) == {}


def test_a_break_is_not_counted_as_time():
    attempt = attempt_at(choose(size=1))
    for clock in (100, 102, 9000):
        attempt.move(UP, clock)
    assert attempt.effort.seconds == 62


@pytest.mark.parametrize("text", ["{", '{"version":2}', '{"version":1,"best":{"a":[1]}}'])
def test_unreadable_records_are_left_alone(text):
    store = Store({records.KEY: text})
    win(Tab("#state=0", store))
    assert store[records.KEY] == text


def test_a_run_of_wrong_moves_is_one_wrong_turn():
    attempt = attempt_at(choose(size=2))
    for move in (UP, UP, DOWN, DOWN, UP, DOWN):
        attempt.move(move)
    assert RouteCard(finish(attempt)).wrong_turns() == [2, 5]
