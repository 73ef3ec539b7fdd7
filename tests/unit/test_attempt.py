import pytest

from tests import oracle
from tests.unit.playing import attempt_at
from ziggu.draw.base import drawing_for
from ziggu.draw.board import Board
from ziggu.game.attempt import MOST_STEPS
from ziggu.game.in_play import Game
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import CATALOGUE, choose
from ziggu.screens import play_screen

UP, DOWN = Move(1, 1), Move(1, -1)


def shown(attempt):
    return play_screen.Screen(attempt.task, Board(drawing_for(attempt.task.setup))).pose(attempt)


def test_undo_redo_and_a_new_branch():
    attempt = attempt_at(choose(size=2))
    assert not attempt.move(Move(2, 1))
    assert not attempt.move(DOWN)
    attempt.move(UP)
    attempt.move(UP)
    attempt.go_to(attempt.cursor - 1)
    assert (attempt.state, attempt.now.moves, attempt.can_redo) == ("01", 1, True)
    attempt.go_to(attempt.cursor + 1)
    assert attempt.state == "02"
    attempt.go_to(attempt.cursor - 1)
    attempt.move(DOWN)
    assert (attempt.state, attempt.now.moves, attempt.can_redo) == ("00", 2, False)


@pytest.mark.parametrize("action", ["restart", "shuffle"])
def test_a_fresh_attempt_can_be_undone(action):
    attempt = attempt_at(choose())
    attempt.move(UP)
    game = Game()
    game.open(attempt)
    getattr(game, f"on_{action}")("")
    assert attempt.now.moves == 0
    attempt.go_to(attempt.cursor - 1)
    assert (attempt.state, attempt.now.moves) == ("000001", 1)


def test_hints_solve_from_off_the_path():
    attempt = attempt_at(choose(size=5), "10203")
    while move := attempt.hint():
        assert attempt.move(move)
    assert shown(attempt)["verdict:text"] == "57 moves: the fewest possible."


@pytest.mark.parametrize(
    ("aim", "end", "moves"),
    [
        ("goal", "33333", 57),
        ("start", "00000", 0),
        ("longest", "33333", oracle.longest(5)[::-1].index("10203")),
    ],
)
def test_autosolve_is_one_entry_in_the_history(aim, end, moves):
    attempt = attempt_at(choose(size=5), "10203")
    plan = attempt.follow(aim)
    for position in range(plan.position, plan.last + 5):
        attempt.seek(aim, position)
    assert (attempt.state, attempt.now.moves, len(attempt.log)) == (end, moves, 2)
    attempt.go_to(attempt.cursor - 1)
    assert attempt.state == "10203"


def test_a_move_takes_over_from_autosolve():
    attempt = attempt_at(choose())
    attempt.seek("goal", 2)
    attempt.move(DOWN)
    assert attempt.plan is None
    assert attempt.follow("goal").last == 359


def test_history_is_bounded_but_the_count_is_not():
    attempt = attempt_at(choose())
    for _ in range(MOST_STEPS):
        attempt.move(UP)
        attempt.move(DOWN)
    assert (len(attempt.log), attempt.now.moves) == (MOST_STEPS, 2 * MOST_STEPS)


def test_going_the_wrong_way_is_said():
    pose = shown(attempt_at(choose(CATALOGUE["spin-out"]), "1010101"))
    assert pose["to-go:data-value"] == "102"
    assert pose["whereabouts:text"] == "Wrong way: further than the start (85)"


def test_a_refusal_names_the_neighbour_and_the_cure():
    attempt = attempt_at(choose())
    remark = play_screen.refusal(Board(drawing_for(attempt.task.setup)), attempt.state, Move(2, 1))
    assert remark.text == "Blocked by the red dial: it must first be turned fully anticlockwise."
    assert (remark.marks["piece2:data-mark"], remark.marks["piece1:data-mark"]) == (
        "refused",
        "blocking",
    )


def test_a_run_of_adjustments_is_one_entry():
    attempt = attempt_at(choose(size=3))
    attempt.move(attempt.hint())
    for state in ("002", "102", "112"):
        attempt.jump(state, is_adjustment=True)
    assert [step.state for step in attempt.log] == ["000", "001", "112"]
