import pytest

from tests.unit.recording import Store
from ziggu.game import links
from ziggu.game.session import Effort, Session
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import choose
from ziggu.screens.progress_cards import RouteCard
from ziggu.stored import records

UP, DOWN = Move(1, 1), Move(1, -1)


def finish(session):
    while move := session.best_move():
        session.move(move)
    return session


def best_after(*sessions):
    kept = records.Records(Store())
    for session in sessions:
        kept.note(session)
    return kept.read()


@pytest.mark.parametrize("peek", [Session.hint, lambda session: session.seek("goal", 5)])
def test_undo_does_not_take_back_help_but_a_restart_does(peek):
    session = Session(choose(size=2))
    peek(session)
    session.undo()
    assert not finish(session).effort.unaided
    session.restart()
    assert finish(session).effort.unaided
    session.go_to(12)
    assert not session.effort.unaided


def test_a_slower_unaided_win_beats_a_helped_one():
    helped, slow = Session(choose(size=2)), Session(choose(size=2))
    helped.hint()
    slow.move(UP)
    slow.move(DOWN)
    assert best_after(finish(helped), finish(slow), helped) == {"zigguhooked 2": (14, 12, Effort())}


def test_only_whole_games_of_ones_own_count():
    replay = links.read("#state=0&moves=1,1,1").session()
    replay.go_to(3)
    assert best_after(replay, finish(Session(choose(size=2), "23"))) == {}


def test_a_break_is_not_counted_as_time():
    session = Session(choose(size=1))
    for clock in (100, 102, 9000):
        session.move(UP, clock)
    assert session.effort.seconds == 62


@pytest.mark.parametrize("text", ["{", '{"version":2}', '{"version":1,"best":{"a":[1]}}'])
def test_unreadable_records_are_left_alone(text):
    store = Store({records.KEY: text})
    records.Records(store).note(finish(Session(choose(size=1))))
    assert store == {records.KEY: text}


def test_a_run_of_wrong_moves_is_one_wrong_turn():
    session = Session(choose(size=2))
    for move in (UP, UP, DOWN, DOWN, UP, DOWN):
        session.move(move)
    assert RouteCard(finish(session)).wrong_turns() == [2, 5]
