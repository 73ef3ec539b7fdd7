from random import Random

import pytest

from ziggu.maths import corridors
from ziggu.notation.corridors import read_corridor
from ziggu.notation.sketch import Sketch


def sketch_of(letters, top=3):
    sketch = Sketch(corridors.points(corridors.GOLDEN))
    sketch.replace(corridors.points(letters), top)
    return sketch


@pytest.mark.parametrize(
    ("before", "point", "after"),
    [
        ("", (0, 3), "LLL"),
        ("LLL", (0, 1), "L"),
        ("LLD", (0, 1), "L"),
        ("LLLDRR", (0, 1), "LLLDRR"),  # beside an earlier bend
        ("DLLUL", (0, 1), "DLLUL"),  # beyond a wall
        ("LLLDDD", (3, 2), "LLLDDD"),  # past the exit
    ],
)
def test_dragging(before, point, after):
    sketch = sketch_of(before)
    sketch.drag(point)
    assert sketch.letters == after


def test_pressing_cuts_and_undo_takes_back_the_whole_stroke():
    sketch = sketch_of(corridors.ZIGGU)
    sketch.press((0, 1))
    sketch.drag((1, 1))
    sketch.drag((2, 1))
    assert sketch.letters == "LDD"
    sketch.undo()
    assert (sketch.letters, sketch.is_finished) == (corridors.ZIGGU, True)


def test_a_corridor_can_wall_itself_in():
    assert not sketch_of("DLLL").is_cut_off
    assert sketch_of("DLLLU").is_cut_off


@pytest.mark.parametrize("seed", range(20))
def test_no_strokes_make_an_illegal_corridor(seed):
    rng = Random(seed)
    sketch = sketch_of("", top := rng.randint(2, 5))
    for _ in range(200):
        point = rng.randint(0, top), rng.randint(0, top)
        rng.choice([sketch.drag, sketch.press, lambda _: sketch.step(rng.choice("LRUD"))])(point)
        assert corridors.points(sketch.letters) == sketch.points
        assert max(map(max, sketch.points)) <= top
        if sketch.is_finished:
            assert read_corridor(sketch.letters) == sketch.letters
