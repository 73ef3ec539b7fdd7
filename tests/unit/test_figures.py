import csv
from itertools import combinations
from math import dist
from xml.etree import ElementTree

import pytest

from tests import oracle
from ziggu import ZigguError, draw
from ziggu.draw.figures import layouts
from ziggu.draw.figures.graph import state_graph
from ziggu.maths.work import finish
from ziggu.puzzles.catalogue import CATALOGUE, choose
from ziggu.screens.order_table import OrderTable


def puzzle_of(name, size, **options):
    return choose(CATALOGUE[name])._replace(size=size, options=options).puzzle()


def csv_of(puzzle, first=0, order="shortest"):
    return finish(OrderTable(puzzle, order).csv(first)).splitlines()


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize("digits", range(1, 6))
def test_the_graph_gives_each_state_its_own_place(digits, upright):
    _, place, width, height, *_ = finish(state_graph(puzzle_of("zigguhooked", digits), upright))
    assert set(place) == set(oracle.ziggu_graph(digits))
    assert all(0 < x < width and 0 < y < height for x, y in place.values())
    assert min(dist(a, b) for a, b in combinations(place.values(), 2)) > 30


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize(
    ("name", "size", "options", "layout", "states"),
    [
        ("zigguflat", 3, {"rows": 5}, layouts.NESTED, 156),
        ("spin-out", 7, {}, layouts.FOLDED, 128),
        ("chinese-rings", 3, {"double": 1}, layouts.FOLDED, 8),
        ("maze", 6, {"maze": "LLLDDD"}, layouts.FOLDED, 19),
        ("hanoi", 1, {}, layouts.TRIANGLE, 3),
        ("hanoi", 5, {}, layouts.TRIANGLE, 243),
        ("rudenko-disk", 4, {}, layouts.SPRUNG, 141),
        ("panex-jr", 1, {}, layouts.SPRUNG, 3),
        ("panex-jr", 4, {}, layouts.SPRUNG, 150),
        ("crazy-elephant-dance", 4, {}, layouts.SPRUNG, 81),
        ("maze", 4, {}, layouts.SPRUNG, 137),
    ],
)
def test_every_kind_of_graph_can_be_read(name, size, options, layout, states, upright):
    puzzle = puzzle_of(name, size, **options)
    graph = finish(state_graph(puzzle, upright))
    assert (graph.layout, len(graph.places)) == (layout, states)
    assert all(0 < x < graph.width and 0 < y < graph.height for x, y in graph.places.values())
    picture = ElementTree.fromstring(graph.picture())
    pill = picture.find("{*}g/{*}rect")
    wide, tall = float(pill.get("width")), float(pill.get("height"))
    for (x, y), (u, v) in combinations(graph.places.values(), 2):
        assert abs(x - u) > wide or abs(y - v) > tall
    strokes = {s for path in picture.findall("{*}path") for s in path.get("d").split("M")[1:]}
    assert 2 * len(strokes) == sum(len(puzzle.moves(state)) for state in graph.places)


def test_hanoi_is_a_triangle_of_moves_of_one_length():
    place = finish(state_graph(puzzle_of("hanoi", 4))).places
    lengths = [dist(place[a], place[b]) for a in place for b in oracle.hanoi_neighbors(a)]
    assert max(lengths) < 1.1 * min(lengths)


def test_the_graph_draws_every_move():
    paths = ElementTree.fromstring(draw.state_graph(4, "1020")).findall("{*}path")
    others, longest, shortest = (path.get("d").count("M") for path in paths)
    solutions = oracle.longest(4), oracle.shortest(4)
    used = {frozenset(order[at : at + 2]) for order in solutions for at in range(len(order) - 1)}
    moves = sum(map(len, oracle.ziggu_graph(4).values())) // 2
    assert (others, longest, shortest) == (moves - len(used), 120, 78)


@pytest.mark.parametrize(
    "call",
    [
        lambda: draw.state_graph(7),
        lambda: draw.state_graph(3, "132"),
        lambda: draw.ruler([]),
        lambda: draw.grid("102"),
        lambda: draw.svg("132"),
        lambda: draw.svg("000", "hanoi", rows=5),
    ],
)
def test_bad_input_is_refused(call):
    with pytest.raises(ZigguError):
        call()


@pytest.mark.parametrize("first", [0, 100])
def test_the_table_against_brute_force(first):
    orders = {
        "quaternary": oracle.reflected(4, 4),
        "longest": oracle.longest(4),
        "shortest": oracle.shortest(4),
        "binary": oracle.reflected(4, 2),
    }
    assert list(csv.DictReader(csv_of(puzzle_of("zigguhooked", 4), first))) == [
        {"state": " ".join(state)}
        | {
            name: str(order.index(state)) if state in order else ""
            for name, order in orders.items()
        }
        for state in orders["quaternary"][first:]
    ]


def test_a_table_follows_the_chosen_order_where_none_holds_the_others():
    puzzle = puzzle_of("rudenko-disk", 5)
    orders = {name: list(order) for name, order in puzzle.orders().items()}
    assert not set(orders["shortest"]) <= set(orders["gray"])
    for chosen, states in orders.items():
        assert list(csv.DictReader(csv_of(puzzle, order=chosen))) == [
            {"state": " ".join(state)}
            | {
                name: str(held.index(state)) if state in held else ""
                for name, held in orders.items()
            }
            for state in states
        ]


@pytest.mark.parametrize(("digits", "rows"), [(20, 4096), (10_000, 100)])
def test_the_csv_is_bounded(digits, rows):
    assert len(csv_of(puzzle_of("zigguhooked", digits))) == rows + 1
