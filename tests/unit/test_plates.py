"""Zigguflat and Ziggurat, measured from their markup as a browser would place it."""

import re
from functools import cache
from itertools import combinations, pairwise, product
from math import dist
from random import Random
from typing import NamedTuple
from xml.etree import ElementTree

import pytest

from ziggu.draw.base import drawing_for
from ziggu.draw.board import Board
from ziggu.draw.markup import canvas, posed
from ziggu.draw.toys.corridor import cell_of
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import choose, find

SMALLEST, PHONE = 268 / 400, 348 / 360  # px to a unit of the tray
ONE_TRAY = [(1, 3), (2, 3), (3, 3), (3, 9), (4, 3), (4, 5), (5, 3), (6, 3), (7, 3)]
SIZES = [*ONE_TRAY, (5, 9), (8, 3), (9, 3), (10, 3), (11, 3)]

pytestmark = pytest.mark.parametrize("toy", ["zigguflat", "ziggurat"])


class Stroke(NamedTuple):
    points: list
    radius: float

    def gap(self, point):
        return min(to_segment(point, *ends) for ends in pairwise(self.points)) - self.radius


@cache
def drawn(toy, size=5, rows=3):
    return drawing_for(choose(find(toy), size, {"rows": rows} if rows > 3 else {}))


@cache
def panels(drawing):
    return drawing.panels()


def sampled(puzzle, count):
    rng = Random(puzzle.size)
    if puzzle.count() <= 400:
        return puzzle.solution()
    return [puzzle.start, *(puzzle.random_state(rng) for _ in range(count))]


def numbers(text):
    return [float(each) for each in re.findall(r"-?[\d.]+(?:e-\d+)?", text)]


def to_segment(point, start, end):
    p, a, b = (complex(*each) for each in (point, start, end))
    share = min(max(((p - a) / (b - a)).real, 0), 1) if a != b else 0
    return abs(p - a - (b - a) * share)


def is_inside(point, corners):
    x, y = point
    sides = pairwise([*corners, corners[0]])
    return (
        sum((b < y) != (d < y) and x < a + (c - a) * (y - b) / (d - b) for (a, b), (c, d) in sides)
        % 2
    )


def outlines(drawing, state, first=1):
    """Each plate's top on the tray, and for a thick one its bottom too."""
    pose = drawing.pose(state)
    left, top, zoom = numbers(pose[f"camera{first}:transform"])
    count, found = sum(key.startswith(f"plate{first}-") for key in pose), {}
    for plate, shape in enumerate(drawing.shapes(count), first):
        slid, apart = (numbers(pose[f"{n}{first}-{plate}:transform"]) for n in ("plate", "apart"))
        dx, dy = slid[0] + apart[0], slid[1] + apart[1]
        found[plate] = [
            [(left + (x + dx) * zoom, top + (y + dy + down) * zoom) for x, y in shape.corners]
            for down in (0, drawing.thick)
        ]
    return found


def extent(drawing, state, first=1):
    faces = (face for plate in outlines(drawing, state, first).values() for face in plate)
    xs, ys = zip(*(corner for face in faces for corner in face), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def parts(panel, pose):
    """The corridors, arms, numbers, ticks, nubs and stops on the tray, by kind and plate."""
    found = {}

    def walk(element, x, y, zoom, plate):
        place, name = element.get("transform", ""), element.get("data-p", "")
        if place.startswith("translate"):
            x, y = x + numbers(place)[0] * zoom, y + numbers(place)[1] * zoom
            zoom *= numbers(place)[2] if name.startswith("camera") else 1
        plate = int(name.split("-")[1]) if name.startswith("plate") else plate
        flat = numbers(d := element.get("d", ""))
        kind = (
            element.get("class")
            if element.get("class") == "corridor"
            else name.rstrip("0123456789")
        )
        if d.startswith("M0 0L") and element.get("stroke-linecap") == "butt":
            kind = "arm"
        if kind in ("corridor", "arm", "stop") and d:
            points = [
                (x + a * zoom, y + b * zoom) for a, b in zip(flat[::2], flat[1::2], strict=True)
            ]
            found[kind, plate] = Stroke(points, float(element.get("stroke-width")) / 2 * zoom)
        elif kind in ("nub", "tick") or element.tag.endswith("text"):
            found[kind or "number", plate] = Stroke([(x, y)] * 2, 8 * zoom * (kind != "nub"))
        for child in element:
            walk(child, x, y, zoom, plate)

    walk(ElementTree.fromstring(canvas(1, 1, posed(panel.markup, pose))), 0, 0, 1, 0)
    return found


@pytest.mark.parametrize(("size", "rows"), SIZES)
def test_plates_start_large_and_centred_and_stay_in_the_frame(toy, size, rows):
    drawing = drawn(toy, size, rows)
    puzzle = drawing.puzzle
    for panel in panels(drawing):
        left, top, right, bottom = extent(drawing, puzzle.start, panel.pieces[0])
        assert (left + right, top + bottom) == pytest.approx((panel.width, panel.height), abs=2)
        is_tall = bottom - top > 1.05 * (right - left)
        assert right - left >= 0.75 * panel.width or (
            is_tall and bottom - top >= 0.75 * panel.height
        )
        for state in puzzle.solution() if (size, rows) in ONE_TRAY else sampled(puzzle, 100):
            left, top, right, bottom = extent(drawing, state, panel.pieces[0])
            assert min(left, top, panel.width - right, panel.height - bottom) > 8, state


def test_the_usual_toy_fills_the_width_throughout(toy):
    drawing = drawn(toy)
    extents = [extent(drawing, state) for state in drawing.puzzle.solution()]
    shares = [(right - left) / 360 for left, _, right, _ in extents]
    assert shares[0] >= 0.75
    assert min(shares) >= 0.65
    assert sum(shares) / len(shares) >= 0.8
    for (kind, _), part in parts(*panels(drawing), drawing.pose(drawing.puzzle.start)).items():
        if kind == "corridor":
            xs = [x for x, _ in part.points]
            assert (max(xs) - min(xs) + 2 * part.radius) * PHONE >= 80


@pytest.mark.parametrize(("size", "rows"), ONE_TRAY[1:])
def test_once_the_toy_is_open_the_two_busiest_plates_leave_the_camera_still(toy, size, rows):
    drawing = drawn(toy, size, rows)
    states, opened = drawing.puzzle.solution()[:-1], drawing.puzzle.top + 1
    cameras = [numbers(drawing.pose(state)["camera1:transform"]) for state in states]
    assert all(one[2] >= other[2] for one, other in pairwise(cameras[: opened + 1]))
    for (state, camera), (after, later) in pairwise(
        list(zip(states, cameras, strict=True))[opened:]
    ):
        assert camera == later or state[:-2] != after[:-2]
        assert later[2] == pytest.approx(camera[2], rel=0.12)


@pytest.mark.parametrize(("size", "rows"), SIZES)
def test_keys_touch_their_plates_and_cover_nothing(toy, size, rows):
    drawing, disc = drawn(toy, size, rows), 13 / SMALLEST
    for state, panel in product(sampled(drawing.puzzle, 60), panels(drawing)):
        moves = [move for move in drawing.puzzle.moves(state) if move.piece in panel.pieces]
        spots = [drawing.key_spot(state, move) for move in moves]
        assert all(dist(*pair) * SMALLEST >= 44 for pair in combinations(spots, 2)), state
        plates, seen = outlines(drawing, state, panel.pieces[0]), parts(panel, drawing.pose(state))
        for move, spot in zip(moves, spots, strict=True):
            rims = (Stroke([*face, face[0]], 0) for face in plates[move.piece])
            assert min(rim.gap(spot) for rim in rims) <= disc, (state, move)
            assert not [name for name, part in seen.items() if part.gap(spot) < disc], (state, move)
            over = [plate for plate, (top, _) in plates.items() if is_inside(spot, top)]
            assert all(p == move.piece or (drawing.thick and p < move.piece) for p in over)


def test_a_run_of_the_first_plate_is_tapped_in_one_place(toy):
    drawing = drawn(toy)
    for state, sign in product(drawing.puzzle.solution()[:-4], (1, -1)):
        move = Move(1, sign)
        if state[-1] == "30"[sign > 0] and move in drawing.puzzle.moves(state):
            spots = [drawing.key_spot(state[:-1] + d, move) for d in ("321", "012")[sign > 0]]
            assert all(dist(spots[0], spot) * PHONE < 22 for spot in spots), state


@pytest.mark.parametrize(("size", "rows"), [(2, 3), (3, 3), (4, 5), (5, 3), (10, 3)])
def test_a_refusal_marks_the_wall_that_a_nub_meets(toy, size, rows):
    drawing = drawn(toy, size, rows)
    puzzle, rng = drawing.puzzle, Random(size)
    for state in {puzzle.start, *(puzzle.random_state(rng) for _ in range(8))} - {puzzle.goal}:
        for move in set(puzzle.named_moves.values()) - set(puzzle.moves(state)):
            maze, mark = drawing.stop(state, move)
            pose = drawing.pose(state) | {f"stop{maze}:d": mark}
            (panel,) = (each for each in panels(drawing) if f'data-p="stop{maze}"' in each.markup)
            seen, pushed = parts(panel, pose), [int(state[-maze - 1]), int(state[-maze])]
            pushed[maze == move.piece] += move.sign
            assert move.piece in (maze, maze + 1)
            assert {cell_of(state, maze), tuple(pushed)} not in map(set, pairwise(puzzle.corridor))
            nub, wall = complex(*seen["nub", maze + 2].points[0]), seen["stop", maze].points
            middle = sum(complex(*end) for end in wall) / 2
            way = drawing.lie(maze, *((0, move.sign) if maze == move.piece else (move.sign, 0)))
            ahead = (middle - nub) / complex(*way)
            assert abs(ahead.imag) < 0.3 < ahead.real
            zoom = numbers(pose[f"camera{panel.pieces[0]}:transform"])[2]
            assert 0 < abs(middle - nub) - seen["corridor", maze].radius < 8.5 * zoom


@pytest.mark.parametrize(("state", "sign"), [("0", -1), ("3", 1)])
def test_a_lone_plate_is_stopped_at_its_leading_edge(toy, state, sign):
    drawing = drawn(toy, 1)
    pose = drawing.pose(state) | Board(drawing).refused(state, Move(1, sign))
    (top, _), mark = outlines(drawing, state)[1], parts(*panels(drawing), pose)["stop", 1]
    leading = sorted(top, key=lambda corner: corner[0] * sign)[-2:]
    assert all(to_segment(end, *leading) < 1 for end in mark.points)


@pytest.mark.parametrize("size", [1, 2, 3, 4, 5, 6, 7, 10])
def test_each_tick_is_on_its_own_plate_and_clear_of_mazes_and_numbers(toy, size):
    drawing = drawn(toy, size)
    assert Board(drawing).ticked == list(range(1, size + 1))
    for state, panel in product(sampled(drawing.puzzle, 20)[::4], panels(drawing)):
        plates, seen = outlines(drawing, state, panel.pieces[0]), parts(panel, drawing.pose(state))
        for plate in panel.pieces:
            (spot, _), radius = seen["tick", plate]
            assert max(p for p, (top, _) in plates.items() if is_inside(spot, top)) == plate
            others = (part for (kind, _), part in seen.items() if kind in ("corridor", "number"))
            assert all(part.gap(spot) >= radius for part in others), (state, plate)
