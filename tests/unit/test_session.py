import pytest

from tests import oracle
from ziggu.draw.base import drawing_for
from ziggu.draw.board import Board
from ziggu.game.session import MAX_HISTORY, Session
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import CATALOGUE, choose
from ziggu.screens import play_screen

UP, DOWN = Move(1, 1), Move(1, -1)


def shown(session):
    return play_screen.Screen(session, Board(drawing_for(session.setup))).pose()


def test_undo_redo_and_a_new_branch():
    session = Session(choose(size=2))
    assert not session.move(Move(2, 1))
    assert not session.move(DOWN)
    session.move(UP)
    session.move(UP)
    session.undo()
    assert (session.state, session.now.moves, session.can_redo) == ("01", 1, True)
    session.redo()
    assert session.state == "02"
    session.undo()
    session.move(DOWN)
    assert (session.state, session.now.moves, session.can_redo) == ("00", 2, False)


@pytest.mark.parametrize("action", ["restart", "shuffle"])
def test_a_fresh_attempt_can_be_undone(action):
    session = Session(choose())
    session.move(UP)
    getattr(session, action)()
    assert session.now.moves == 0
    session.undo()
    assert (session.state, session.now.moves) == ("000001", 1)


def test_hints_solve_from_off_the_path():
    session = Session(choose(size=5), "10203")
    while move := session.hint():
        assert session.move(move)
    assert shown(session)["verdict:text"] == "57 moves: the fewest possible."


@pytest.mark.parametrize(
    ("aim", "end", "moves"),
    [
        ("goal", "33333", 57),
        ("start", "00000", 0),
        ("longest", "33333", oracle.longest(5)[::-1].index("10203")),
    ],
)
def test_autosolve_is_one_entry_in_the_history(aim, end, moves):
    session = Session(choose(size=5), "10203")
    plan = session.follow(aim)
    for position in range(plan.position, plan.last + 5):
        session.seek(aim, position)
    assert (session.state, session.now.moves, len(session.history)) == (end, moves, 2)
    session.undo()
    assert session.state == "10203"


def test_a_move_takes_over_from_autosolve():
    session = Session(choose())
    session.seek("goal", 2)
    session.move(DOWN)
    assert session.plan is None
    assert session.follow("goal").last == 359


def test_history_is_bounded_but_the_count_is_not():
    session = Session(choose())
    for _ in range(MAX_HISTORY):
        session.move(UP)
        session.move(DOWN)
    assert (len(session.history), session.now.moves) == (MAX_HISTORY, 2 * MAX_HISTORY)


def test_going_the_wrong_way_is_said():
    pose = shown(Session(choose(CATALOGUE["spin-out"]), "1010101"))
    assert pose["to-go:data-value"] == "102"
    assert pose["whereabouts:text"] == "Wrong way: further than the start (85)"


def test_a_refusal_names_the_neighbour_and_the_cure():
    session = Session(choose())
    remark = play_screen.refusal(Board(drawing_for(session.setup)), session.state, Move(2, 1))
    assert remark.text == "Blocked by the red dial: it must first be turned fully anticlockwise."
    assert remark.marks == {2: "refused", 1: "blocking"}


def test_a_run_of_adjustments_is_one_entry():
    session = Session(choose(size=3))
    session.move(session.hint())
    for state in ("002", "102", "112"):
        session.adjust(state)
    assert [moment.state for moment in session.history] == ["000", "001", "112"]
