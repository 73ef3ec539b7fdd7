"""What a picture shows in a piece's way, measured on the posed SVG and held to the brute force."""

import re
from cmath import phase, rect
from itertools import combinations, pairwise, product
from math import pi, radians, sqrt
from random import Random
from xml.etree import ElementTree

import pytest

from tests import oracle
from ziggu.draw.base import NARROW, drawing_for
from ziggu.draw.board import Board
from ziggu.draw.markup import colour, posed
from ziggu.puzzles.base import Move
from ziggu.puzzles.catalogue import choose, find

ELEPHANTS = "crazy-elephant-dance"
CAUGHT = (ELEPHANTS, "brain", "b-bar")
TOYS = (*CAUGHT, "spin-out")
# The part that a piece's move moves, and the class of its outline.
BODIES = {
    ELEPHANTS: ("dial", "plate"),
    "spin-out": ("dial", "face"),
    "brain": ("rod", "face"),
    "b-bar": ("slide", "face"),
}
SMALL = [(toy, size) for toy in CAUGHT for size in range(1, 5 if toy == ELEPHANTS else 7)]
STAGES = ((308, 268, 13), (348, 398, 17))  # in pixels, with the radius of a key's disc
NUMBER = r"-?\d*\.?\d+(?:e-?\d+)?"


def drawn(toy, size=None):
    return drawing_for(choose(find(toy), size, {}), abreast=NARROW)


def settings(drawing):
    digits = "012"[: drawing.puzzle.top + 1]
    return map("".join, product(digits, repeat=drawing.puzzle.size))


def moves(drawing):
    return [Move(piece + 1, sign) for piece in range(drawing.puzzle.size) for sign in (1, -1)]


def after(state, move):
    """Even past an end stop."""
    return oracle.replaced(state, len(state) - move.piece, int(state[-move.piece]) + move.sign)


def is_legal(toy, state, move):
    neighbors = oracle.elephant_neighbors if toy == ELEPHANTS else oracle.gray_neighbors
    return after(state, move) in neighbors(state)


def numbers(text):
    return [float(each) for each in re.findall(NUMBER, text)]


def arc(start, end, radius, large, sweep):
    half = (end - start) / 2
    rise = sqrt(max(radius**2 - abs(half) ** 2, 0)) * (1 if large != sweep else -1)
    centre = start + half + 1j * half / abs(half) * rise
    angle = phase((end - centre) / (start - centre)) % (2 * pi) - (0 if sweep else 2 * pi)
    return [centre + (start - centre) * rect(1, angle * step / 12) for step in range(1, 13)]


def strokes(d):
    """A path of lines and circular arcs, as lists of points. A point is a complex number."""
    found, here = [], 0j
    for letter, rest in re.findall(r"([MLHVAmlhv])([^MLHVAmlhvZ]*)", d):
        values, origin = numbers(rest), here if letter.islower() else 0j
        if letter in "Hh":
            end = complex(origin.real + values[0], here.imag)
        elif letter in "Vv":
            end = complex(here.real, origin.imag + values[0])
        else:
            end = origin + complex(*values[-2:])
        if letter in "Mm":
            found.append([])
        found[-1] += arc(here, end, values[0], *values[3:5]) if letter == "A" else [end]
        here = end
    return [stroke for stroke in found if len(stroke) > 1]


def outline(element):
    if element.tag == "path":
        return strokes(element.get("d"))[0]
    x, y, cx, cy, r = (float(element.get(name, 0)) for name in ("x", "y", "cx", "cy", "r"))
    if element.tag == "circle":
        return [complex(cx, cy) + rect(r, step * pi / 8) for step in range(16)]
    if element.tag == "text":  # a bold digit's box
        size = float(element.get("font-size"))
        wide, tall = 0.66 * size * len(element.text), 0.72 * size
        x, y = x - wide / 2, y - tall
    else:
        wide, tall = float(element.get("width")), float(element.get("height"))
    return [complex(x + wide * a, y + tall * b) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]


def transformed(points, transform):
    for name, rest in reversed(re.findall(r"(\w+)\((.*?)\)", transform)):
        values = numbers(rest)
        if name == "translate":
            points = [point + complex(*values) for point in points]
        elif name == "rotate":
            points = [point * rect(1, radians(values[0])) for point in points]
        else:
            points = [complex(p.real * values[0], p.imag * values[-1]) for p in points]
    return points


def edges(shape):
    return pairwise([*shape, shape[0]])


def inside(point, shape):
    crossed = (
        a.real + (point.imag - a.imag) / (b - a).imag * (b - a).real > point.real
        for a, b in edges(shape)
        if (a.imag > point.imag) != (b.imag > point.imag)
    )
    return sum(crossed) % 2 == 1


def gap(point, shape):
    """To the shape's edge."""
    return min(
        abs(a + (b - a) * min(max(((point - a) / (b - a)).real, 0), 1) - point)
        for a, b in edges(shape)
        if a != b
    )


def overlap(one, other):
    def dotted(shape):
        return (a + (b - a) * step / 4 for a, b in edges(shape) for step in range(4))

    if any(
        min(map(axis, a)) > max(map(axis, b))
        for axis in (lambda p: p.real, lambda p: p.imag)
        for a, b in ((one, other), (other, one))
    ):
        return False
    return any(inside(p, other) for p in dotted(one)) or any(inside(p, one) for p in dotted(other))


class Scene:
    """A posed panel's shapes, in the panel's coordinates."""

    def __init__(self, toy, drawing, pose):
        self.toy, self.drawing, self.pose = toy, drawing, pose
        root = ElementTree.fromstring(f"<g>{posed(drawing.panels()[0].markup, pose)}</g>")
        self._elements = list(self._walk(root, "", ()))

    def _walk(self, element, transform, parts):
        transform += element.get("transform", "")
        if "viewBox" in element.attrib:
            left, top, *_ = numbers(element.get("viewBox"))
            transform += f"translate({-left} {-top})"
        parts += (element.get("data-p"),)
        yield element, transform, parts
        for child in element:
            yield from self._walk(child, transform, parts)

    def shapes(self, kind, part=None):
        """By class or tag. One that has been squashed to nothing is not there."""
        return [
            transformed(outline(element), transform)
            for element, transform, parts in self._elements
            if kind in (element.get("class"), element.tag) and part in parts
            if "scale(0," not in transform
        ]

    def body(self, piece):
        part, kind = BODIES[self.toy]
        (shape,) = self.shapes(kind, f"{part}{piece}")
        return shape

    def sweep(self, state, move):
        """The piece's outline, all along a move that is within its range."""
        part, kind = BODIES[self.toy]
        name = f"{part}{move.piece}"
        ends = [self.drawing.pose(s)[f"{name}:transform"] for s in (state, after(state, move))]
        verb, spans = ends[0].split("(")[0], list(zip(*map(numbers, ends), strict=True))
        around = next(t for e, t, _ in self._elements if e.get("data-p") == name)
        around = around[: around.rindex(verb)]
        own = next(e for e, _, parts in self._elements if name in parts and e.get("class") == kind)
        places = (" ".join(str(a + (b - a) * step / 10) for a, b in spans) for step in range(11))
        return [transformed(outline(own), f"{around}{verb}({place})") for place in places]

    def marks(self):
        """The strokes of the stop mark that is showing."""
        element, transform = next(
            (e, t) for e, t, _ in self._elements if "stop" in e.get("data-p", "") and e.get("d")
        )
        return [transformed(stroke, transform) for stroke in strokes(element.get("d"))]


def refused(toy, drawing, state, move):
    number, d = drawing.stop(state, move)
    return Scene(toy, drawing, drawing.pose(state) | {f"stop{number}:d": d})


def middle(points):
    return sum(points) / len(points)


def check_catches(toy, drawing, state):
    scene = Scene(toy, drawing, drawing.pose(state))
    catches = scene.shapes("catch")
    for move in moves(drawing):
        if not drawing.puzzle.result(state, move):
            continue
        sweep = scene.sweep(state, move)
        assert not any(overlap(sweep[0], catch) for catch in catches), (state, move)
        hit = next((c for body in sweep for c in catches if overlap(body, c)), None)
        assert (hit is None) == is_legal(toy, state, move), (state, move)
        if hit:
            (mark,) = refused(toy, drawing, state, move).marks()
            assert all(gap(point, hit) < 0.5 for point in mark), (state, move)
            first = next(body for body in sweep if overlap(body, hit))
            assert min(gap(point, first) for point in mark) < 6, (state, move)
            way = sweep[6][0] - sweep[4][0]  # an elephant's outline begins at its point
            assert ((middle(hit) - middle(mark)) / way).real > 0, (state, move)


@pytest.mark.parametrize(("toy", "size"), SMALL)
def test_a_catch_is_in_the_way_just_when_the_rule_refuses_and_its_near_face_is_marked(toy, size):
    drawing = drawn(toy, size)
    for state in settings(drawing):
        check_catches(toy, drawing, state)


@pytest.mark.parametrize("size", [8, 9, 13, 32])
def test_the_brains_catches_stay_true_when_crowded(size):
    drawing = drawn("brain", size)
    for free in (2, size // 2, size):
        for others in "01":
            check_catches("brain", drawing, "1".ljust(free - 1, "0").rjust(size, others))


@pytest.mark.parametrize("toy", CAUGHT)
def test_a_shut_catch_has_the_colour_of_the_piece_that_the_refusal_names(toy):
    drawing = drawn(toy, 4)
    for state, move in product(settings(drawing), moves(drawing)):
        if drawing.puzzle.result(state, move) and not is_legal(toy, state, move):
            scene = refused(toy, drawing, state, move)
            (mark,) = scene.marks()
            (fill,) = (
                value
                for key, value in scene.pose.items()
                if key.endswith(":fill")
                for shape in scene.shapes("catch", key.removesuffix(":fill"))
                if gap(middle(mark), shape) < 0.5
            )
            named = re.search(r"\d+", drawing.refusal(state, move))[0]
            assert fill == colour(int(named))


@pytest.mark.parametrize("size", range(1, 6))
def test_a_spin_out_dial_hits_a_nose_or_the_wall_just_when_the_rule_refuses(size):
    drawing = drawn("spin-out", size)
    for state, move in product(settings(drawing), moves(drawing)):
        if not drawing.puzzle.result(state, move):
            continue
        is_free = is_legal("spin-out", state, move)
        if is_free:
            scene = Scene("spin-out", drawing, drawing.pose(state) | drawing.poised(move))
        else:
            scene = refused("spin-out", drawing, state, move)
        (channel,), sweep = scene.shapes("channel"), scene.sweep(state, move)
        others = [scene.body(piece) for piece in range(1, size + 1) if piece != move.piece]
        notch = scene.shapes("circle", "sleeve")[0]
        hit = [other for other in others if any(overlap(body, other) for body in sweep)]
        in_wall = any(not inside(p, channel) and not inside(p, notch) for b in sweep for p in b)
        assert not any(overlap(sweep[0], other) for other in others)
        assert bool(hit or in_wall) != is_free, (state, move)
        if not is_free:
            marks = scene.marks()
            assert all(gap(p, (hit or [channel])[0]) < 2.5 for mark in marks for p in mark)
            assert min(gap(p, body) for p in marks[0] for body in sweep) < 2
            if not hit:  # the gate, against the upright dial that keeps the slider from moving
                upright = scene.body(size - state.rindex("1"))
                assert min(gap(p, upright) for p in marks[1]) < 2


@pytest.mark.parametrize("toy", TOYS)
def test_an_end_stop_is_marked_against_the_piece(toy):
    drawing = drawn(toy, 3)
    for state, move in product(settings(drawing), moves(drawing)):
        if not drawing.puzzle.result(state, move):
            scene = refused(toy, drawing, state, move)
            (mark,) = scene.marks()
            assert min(gap(point, scene.body(move.piece)) for point in mark) < 5, (state, move)


@pytest.mark.parametrize("toy", TOYS)
@pytest.mark.parametrize("size", [1, 2, 4, 7, None])
def test_a_key_is_against_its_piece_and_covers_no_catch_number_or_key(toy, size):
    drawing, rng = drawn(toy, size), Random(23)
    (panel,), rules = drawing.panels(), drawing.puzzle
    # Random states seldom free a high piece, so these end in a run of finished ones.
    done = "2" if toy == ELEPHANTS else "0"
    states = {
        rules.random_state(rng)[:kept].ljust(rules.size, done)
        for kept in range(rules.size + 1)
        for _ in range(6)
    }
    for state, (width, height, radius) in product(states, STAGES):
        scale = min(width / panel.width, height / panel.height)
        scene = Scene(toy, drawing, drawing.pose(state))
        spots = {move: complex(*drawing.key_spot(state, move)) for move in rules.moves(state)}
        assert all(abs(a - b) * scale >= 44 for a, b in combinations(spots.values(), 2)), state
        for move, spot in spots.items():
            body = scene.body(move.piece)
            assert inside(spot, body) or gap(spot, body) < 36, (state, move)
            for shape in scene.shapes("catch") + scene.shapes("text"):
                assert not inside(spot, shape)
                assert gap(spot, shape) * scale >= radius, (state, move)


@pytest.mark.parametrize("toy", TOYS)
def test_every_piece_has_a_tick_and_no_target_is_drawn_on_the_board(toy):
    drawing = drawn(toy, 5)
    assert Board(drawing).ticked == [1, 2, 3, 4, 5]
    assert drawing.aim(drawing.puzzle.solution()[3]) == {}


def test_the_usual_elephants_are_large_on_the_smallest_stage():
    drawing = drawn(ELEPHANTS)
    (panel,), plate = drawing.panels(), Scene(ELEPHANTS, drawing, drawing.pose("11111")).body(1)
    across = max(p.imag for p in plate) - min(p.imag for p in plate)
    assert across * min(308 / panel.width, 268 / panel.height) >= 70
