"""The dials: each rod carries its balls, and a refusal marks a wall that is really there."""

from itertools import pairwise, product
from random import Random

import pytest

from tests import oracle
from tests.unit.painted import words
from tests.unit.recording import Tab
from tests.unit.test_maze_drawings import drawn, numbers
from ziggu.draw.board import Board
from ziggu.maths import corridors
from ziggu.puzzles.catalogue import CATALOGUE

MAZES = ("LLLDRRRDLLLD", "LDRDDLULUULDDD", "LLDLLLDRRDRDRRDLLLLL")


@pytest.mark.parametrize("size", [2, 3, 4, 5, 6, 7, 8, 32])
def test_each_ball_lies_where_its_two_rods_cross(size):
    drawing, rng = drawn("zigguhooked", size), Random(size)
    pose = drawing.pose(drawing.puzzle.random_state(rng))
    for chain in drawing._chains:
        for maze, centre in chain.mazes.items():
            ball = numbers(pose[f"ball{maze}:transform"])
            for piece in (maze, maze + 1):
                axis, rod = 1 - piece % 2, numbers(pose[f"rod{piece}:transform"])
                assert centre[axis] + ball[axis] == pytest.approx(
                    chain.rods[piece][axis] + rod[axis], abs=0.02
                )


@pytest.mark.parametrize("maze", MAZES)
def test_a_refusal_marks_the_wall_that_a_ball_hits(maze):
    drawing, points = drawn("maze", 3, {"maze": maze}), corridors.points(maze)
    steps = {frozenset(pair) for pair in pairwise(points)}
    top, checked = points[-1][0], 0
    for digits in product(range(top + 1), repeat=3):
        state = "".join(map(str, digits))
        if not (digits[:2] in points and digits[1:] in points):
            continue
        for move in drawing.puzzle.named_moves.values():
            if move in drawing.puzzle.moves(state):
                continue
            number, path = drawing.stop(state, move)
            here = digits[-number - 1], digits[-number]
            way = (0, move.sign) if move.piece == number else (move.sign, 0)
            beyond = here[0] + way[0], here[1] + way[1]
            assert move.piece in (number, number + 1)
            assert frozenset((here, beyond)) not in steps
            ball, ahead = (complex(*drawing.spot(number, *cell)) for cell in (here, beyond))
            x, y, other_x, other_y = numbers(path)
            share = (complex(x + other_x, y + other_y) / 2 - ball) / (ahead - ball)
            assert (0.3 < share.real < 0.7, share.imag) == (True, pytest.approx(0, abs=0.01))
            checked += 1
    assert checked > 50


@pytest.mark.parametrize("puzzle", CATALOGUE)
def test_every_refusal_on_every_board_marks_something_and_a_legal_pose_clears_it(puzzle):
    board, rng = Board(drawn(puzzle, 4)), Random(4)
    for state in {board.puzzle.random_state(rng) for _ in range(25)}:
        plain, legal = board.pose(state), board.puzzle.moves(state)
        for move in set(board.puzzle.named_moves.values()) - set(legal):
            marks = board.refused(state, move)
            assert {plain[key] for key in marks} == {None}
            assert any(key.startswith("stop") for key in marks), (state, move)


def test_the_piece_marked_as_in_the_way_is_one_that_could_free_the_move():
    board = Board(drawn("zigguhooked", 4))
    for state, move in product(oracle.longest(4), board.puzzle.named_moves.values()):
        after = board.puzzle.result(state, move)
        if after and after not in oracle.ziggu_neighbors(state):
            marks = board.refused(state, move)
            (piece,) = (int(key[5]) for key, mark in marks.items() if mark == "blocking")
            assert abs(piece - move.piece) == 1
            assert f"stop{min(piece, move.piece)}:d" in marks


def test_play_and_share_give_a_mazes_growth_rate():
    tab = Tab("#puzzle=maze&state=000")
    tab.send("share.open")
    tab.send("share.svg")
    picture = tab.bridge.called("save_file")[0][2]
    for said in (tab.shown["play"]["say:html"], tab.shown["share"]["growth:text"], picture):
        assert "× 1.618" in words(said)


def test_a_long_caption_is_wrapped_inside_its_picture():
    drawing = drawn("chinese-rings", 32)
    caption = f"Chinese Rings at {'1' * 32}"
    picture = drawing.picture("1" * 32, caption)
    width = max(panel.width for panel in drawing.panels())
    lines = [part.partition(">")[2] for part in picture.split("<text")[-2:]]
    lines = [line.partition("<")[0] for line in lines]
    assert " ".join(lines) == caption
    assert max(map(len, lines)) * 10.5 < width


def test_another_game_clears_what_was_announced():
    tab = Tab("#state=000")
    tab.move("+1")
    tab.send("picker.choose", "hanoi")
    assert tab.shown["play"]["announce:html"] == ""
