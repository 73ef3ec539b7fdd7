"""The keys, ticks and stop marks of the three stack puzzles and the Chinese Rings."""

import re
from itertools import combinations, product
from math import dist, hypot
from random import Random

import pytest

from tests import oracle
from ziggu.draw.base import drawing_for
from ziggu.draw.board import Board
from ziggu.puzzles.catalogue import choose, find

NEIGHBORS = {
    "hanoi": oracle.hanoi_neighbors,
    "rudenko-disk": oracle.rudenko_neighbors,
    "panex-jr": oracle.panex_neighbors,
}
LARGEST = {"hanoi": 12, "rudenko-disk": 8, "panex-jr": 9}  # that the stage fits without scrolling
STAGES = ((308, 268, 13), (348, 398, 17))  # in px, with the radius of a key's disc


def drawn(puzzle, size, **options):
    return drawing_for(choose(find(puzzle), size, options))


def sampled(rules, steps=400):
    """The states of a random walk from each end, and of the solution's first moves."""
    rng, solution = Random(23), rules.solution() if rules.size < 8 else [rules.start]
    states = set(list(solution)[:steps])
    for state in (rules.start, rules.goal):
        for _ in range(steps):
            states.add(state := rng.choice(list(rules.moves(state).values())))
    return sorted(states)


def piles(state):
    """Each from the bottom up."""
    if "-" in state:
        return [[int(tile) for tile in pile if tile != "0"] for pile in state.split("-")]
    return [[len(state) - at for at, on in enumerate(state) if on == peg] for peg in "012"]


def keys(drawing, state, stage):
    """Each legal move, its key's centre and its disc's radius, once the targets prove apart."""
    (panel,), (width, height, radius) = drawing.panels(), stage
    scale = min(width / panel.width, height / panel.height)
    spots = {move: drawing.key_spot(state, move) for move in drawing.puzzle.moves(state)}
    assert all(dist(*pair) * scale >= 44 for pair in combinations(spots.values(), 2)), state
    return [(move, spot, radius / scale) for move, spot in spots.items()]


def gap(point, centre, half_width, half_height, corner):
    """From a point to a box with round corners."""
    x, y = abs(point[0] - centre[0]) - half_width, abs(point[1] - centre[1]) - half_height
    return hypot(max(x + corner, 0), max(y + corner, 0)) - corner


def face(drawing, piece):
    """As `gap` takes it."""
    drawn_face = re.search(r'<[^<]*class="face"[^>]*>', drawing.shape(piece))[0]
    sizes = {name: float(n) for name, n in re.findall(r'(\w+)="([\d.]+)"', drawn_face)}
    if "r" in sizes:
        return (sizes["r"],) * 3
    return sizes["width"] / 2, sizes["height"] / 2, sizes["rx"]


def track_gap(puzzle, drawing, spot):
    tracks = [drawing.track(peg) for peg in range(3)]
    if puzzle == "rudenko-disk":
        return min(dist(spot, point) for track in tracks for point in track) - 20
    half = 5.5 if puzzle == "hanoi" else 34
    boxes = [((x, (y + low) / 2), half, (low - y) / 2 + 21) for (x, y), (_, low) in tracks]
    if puzzle == "panex-jr":
        boxes.append((tracks[1][0], tracks[2][0][0] - tracks[1][0][0], 21))
    return min(gap(spot, *box, 0) for box in boxes)


@pytest.mark.parametrize(
    ("puzzle", "size"), [(name, n) for name, most in LARGEST.items() for n in (1, 2, 3, 6, most)]
)
def test_a_key_is_against_its_piece_and_covers_no_piece_or_track(puzzle, size):
    drawing = drawn(puzzle, size)
    faces = {piece: face(drawing, piece) for piece in range(1, size + 1)}
    for state, stage in product(sampled(drawing.puzzle, 150), STAGES):
        centres = {
            piece: centre
            for peg, pile in enumerate(piles(state))
            for piece, centre in zip(pile, drawing.resting(peg, pile), strict=True)
        }
        shown = keys(drawing, state, stage)
        for move, spot, radius in shown:
            gaps = {piece: gap(spot, centres[piece], *faces[piece]) for piece in centres}
            if gaps[move.piece] >= 2.1 * radius:  # then it is right over its piece's other key
                (twin,) = (at for other, at, _ in shown if other == move._replace(sign=-move.sign))
                assert (puzzle, twin[0]) == ("panex-jr", spot[0])
                assert dist(twin, spot) < 3.8 * radius
                assert gap(twin, centres[move.piece], *faces[move.piece]) < 1.7 * radius
            assert min(*gaps.values(), track_gap(puzzle, drawing, spot)) > radius - 1, (state, move)


@pytest.mark.parametrize("size", [2, 3, 6, 9])
def test_a_rings_key_covers_no_number_nor_the_loop(size):
    drawing = drawn("chinese-rings", size, double=1)
    for bits, stage in product(product("01", repeat=size), STAGES[: 1 + (size < 9)]):
        state = "".join(bits)
        numbers = [
            (x - 13.5, y + 27 + 64 * (state[-ring] == "0"))
            for ring in range(1, size + 1)
            for x, y in [drawing.place(ring)]
        ]
        for move, _, radius in keys(drawing, state, stage):
            (x, y), (right, down) = drawing.place(move.piece), drawing.key_offset(move)
            assert min(dist((x + right, y + down), each) for each in numbers) > radius + 12.5
            across_x, across_y = drawing.on_screen(0, 1)
            assert abs(right * across_x + down * across_y) > radius + 12


def test_the_pairs_key_has_its_own_icon():
    drawing = drawn("chinese-rings", 3, double=1)
    moves = drawing.puzzle.named_moves.values()
    single, paired = ({drawing.icon(m) for m in moves if m.paired == p} for p in (False, True))
    assert (single, paired) == ({"up", "down"}, {"both-up", "both-down"})


@pytest.mark.parametrize("puzzle", NEIGHBORS)
def test_a_piece_is_in_place_only_with_all_that_lies_under_it(puzzle):
    drawing = drawn(puzzle, 6)
    states = oracle.search(drawing.puzzle.start, NEIGHBORS[puzzle])
    pairs = {
        ((piece, peg, *pile[:height]), (piece, standings[-piece]))
        for state in states
        for standings in [drawing.standings(state)]
        for peg, pile in enumerate(piles(state))
        for height, piece in enumerate(pile)
    }
    assert len(pairs) == len({place for place, _ in pairs}) == len({sign for _, sign in pairs})


@pytest.mark.parametrize("puzzle", NEIGHBORS)
def test_a_stack_marks_what_blocks(puzzle):
    board = Board(drawing := drawn(puzzle, 5))
    rules, markup = drawing.puzzle, board.markup()
    allows = oracle.panex_allows if puzzle == "panex-jr" else oracle.rudenko_allows
    states = oracle.search(rules.start, NEIGHBORS[puzzle])
    for state, move in product(states, rules.named_moves.values()):
        stop, three = drawing.stop(state, move), piles(state)
        assert (stop is None) == (rules.result(state, move) in NEIGHBORS[puzzle](state))
        if stop is None:
            continue
        assert f'data-p="stop{stop[0]}"' in markup
        source = next(peg for peg in range(3) if move.piece in three[peg])
        target = (source + move.sign) % 3

        def is_full(peg, pile, piece=move.piece):
            return not allows([[*pile, piece + 9] if at == peg else [] for at in range(3)])

        if stop[0] == 0:
            pile = three[target]
            (tile,) = (tile for tile in pile if drawing.enclosure(target, tile) == stop[1])
            assert is_full(target, pile[pile.index(tile) :])
        elif stop[0] in three[source]:
            assert stop[0] == three[source][-1] != move.piece
        elif puzzle == "hanoi":
            assert stop[0] == three[target][-1] < move.piece
        else:
            assert (puzzle, {source, target}, stop[0]) == ("panex-jr", {0, 2}, three[1][-1])
            assert is_full(1, three[1])


@pytest.mark.parametrize("double", [0, 1])
def test_the_rings_mark_what_blocks(double):
    drawing, paths = drawn("chinese-rings", 5, double=double), {}
    states = ["".join(bits) for bits in product("01", repeat=5)]

    def can(state, move):
        rings = range(move.piece - move.paired, move.piece + 1)
        if any(state[-ring] == "01"[move.sign > 0] for ring in rings):
            return False
        after = int(state, 2) ^ sum(1 << ring - 1 for ring in rings)
        return f"{after:05b}" in oracle.gray_neighbors(state, double)

    for state, move in product(states, drawing.puzzle.named_moves.values()):
        stop = drawing.stop(state, move)
        assert (stop is None) == can(state, move)
        if stop is None:
            continue
        ring, path = stop
        # While the marked ring stays as it is, no setting of the others frees the move.
        alike = (each for each in states if each[-ring] == state[-ring])
        assert not any(can(each, move) for each in alike)
        paths.setdefault("end" if ring == move.piece else state[-ring], set()).add(path)
    assert [len(each) for each in paths.values()] == [1, 1, 1]
    assert len(set.union(*paths.values())) == 3
