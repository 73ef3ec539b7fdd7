"""The solver by search: its limit, its slices, and what it keeps."""

import gc
import random
from itertools import islice

import pytest

from tests import oracle
from tests.unit.playing import attempt_at, best_move
from ziggu import ZigguError
from ziggu.draw.base import drawing_for
from ziggu.draw.board import Board
from ziggu.puzzles import search
from ziggu.puzzles.catalogue import choose, find
from ziggu.puzzles.limits import panex_states, rudenko_states
from ziggu.screens.play_screen import Screen

DISK = choose(find("rudenko-disk"), 5)


@pytest.fixture(autouse=True)
def searches(monkeypatch):
    """Each exploration and each pass for a target that has begun."""
    search.forget()
    begun = []
    for name in ("explore", "grow"):

        def noted(*arguments, name=name, method=getattr(search.Graph, name)):  # noqa: B008
            begun.append(name)
            return method(*arguments)

        monkeypatch.setattr(search.Graph, name, noted)
    return begun


@pytest.mark.parametrize(
    ("puzzle_id", "options", "largest"),
    [
        ("rudenko-disk", {}, 8),
        ("panex-jr", {}, 9),
        ("maze", {"maze": "LLDRRDLDLULD"}, 10),
        ("maze", {"maze": "LLDRDDLULD"}, 12),
    ],
)
def test_too_large_is_refused_at_once(puzzle_id, options, largest, searches):
    setup = choose(find(puzzle_id), largest, options)
    assert setup.largest == largest
    setup.puzzle().check(setup.at(setup.puzzle().goal)[1])
    for size in (largest + 1, 10_000):
        for attempt in (setup.resized, lambda size: setup._replace(size=size).puzzle()):
            with pytest.raises(ZigguError, match=f"largest size that fits is {largest}[.]"):
                attempt(size)
    assert searches == []


def test_the_limit_rests_on_true_counts():
    for size in range(1, 7):
        assert rudenko_states(size) == sum(map(oracle.rudenko_allows, oracle.tile_settings(size)))
        start = f"0-{'654321'[-size:]}-0"
        assert panex_states(size) == len(oracle.search(start, oracle.panex_neighbors))


def test_a_search_stops_at_the_limit_whatever_was_expected(monkeypatch):
    monkeypatch.setattr(search, "MAX_STATES", 100)
    with pytest.raises(ZigguError, match="limit of 100 states"):
        DISK.puzzle().count()


def test_progress_rises_in_many_steps():
    puzzle = DISK.resized(6).puzzle()
    shares = list(puzzle.preparation(puzzle.goal))
    assert shares == sorted(shares)
    assert (shares[0], len(shares) > 50, 0.95 < shares[-1] <= 1) == (0, True, True)
    assert list(puzzle.preparation(puzzle.goal)) == []


def test_nothing_searches_again_once_prepared(searches):
    first = DISK.puzzle()
    for target in (first.goal, first.start):
        list(first.preparation(target))
    assert searches == ["explore", "grow", "grow"]
    del first
    gc.collect()
    puzzle, rng = DISK.puzzle(), random.Random(1)
    for end in (puzzle.start, puzzle.goal):
        fewest = oracle.search(end, oracle.rudenko_neighbors)
        for state in (puzzle.random_state(rng) for _ in range(20)):
            assert puzzle.distance(state, end) == puzzle.distance(end, state) == fewest[state]
            assert [fewest[s] for s in puzzle.route(end, state)] == list(range(fewest[state] + 1))
            assert puzzle.route(state, end)[-1] == end
    assert puzzle.facts() == ["25 moves to solve", "31 by the Gray code"]
    assert puzzle.orders()["shortest"].size == 26
    assert len(searches) == 3


def test_showing_a_game_searches_for_its_two_ends_alone(searches):
    attempt = attempt_at(DISK)
    screen = Screen(attempt.task, Board(drawing_for(DISK, None)))
    while move := best_move(attempt):
        attempt.move(move)
        screen.pose(attempt)
    assert searches == ["explore", "grow", "grow"]


def test_ranks_do_not_depend_on_what_was_prepared():
    solutions = []
    for end in ("start", "goal"):
        search.forget()
        puzzle = choose(find("maze"), 5, {"maze": "LLDRRDLDLULD"}).puzzle()
        list(puzzle.preparation(getattr(puzzle, end)))
        solutions.append(list(puzzle.solution()))
    assert solutions[0] == solutions[1]


def test_abandoned_and_interleaved_searches_leave_right_answers():
    fewest = oracle.search("0-0-54321", oracle.rudenko_neighbors)
    slices = len(list(DISK.puzzle().preparation("0-0-54321")))
    for stop in range(1, slices + 1):
        search.forget()
        puzzle = DISK.puzzle()
        paused = puzzle.preparation(puzzle.goal)
        list(islice(paused, stop))
        assert {state: DISK.puzzle().distance(state, puzzle.goal) for state in fewest} == fewest
        list(paused)
        assert puzzle.par == 25


def test_a_game_keeps_its_search_and_the_rest_is_bounded(searches):
    game = DISK.puzzle()
    list(game.preparation(game.goal))
    for maze in islice((m for m in oracle.corridors(3) if "U" in m and "R" in m), 30):
        choose(find("maze"), 2, {"maze": maze}).puzzle().count()
    gc.collect()
    assert sum(isinstance(each, search.Graph) for each in search._existing) == 9
    searches.clear()
    assert DISK.puzzle().par == 25
    assert searches == []


@pytest.mark.parametrize(
    ("puzzle_id", "options", "island"),
    [
        ("rudenko-disk", {}, "1-26-345"),
        ("panex-jr", {}, "0-23-14"),
        ("maze", {"maze": "LLDRRDLDLULD"}, "0022"),
    ],
)
def test_a_state_out_of_reach_gets_a_message(puzzle_id, options, island):
    puzzle = choose(find(puzzle_id), options=options).at(island)[0].puzzle()
    list(puzzle.preparation(island))
    assert puzzle.distance(island, island) == 0
    for ends in ((puzzle.start, island), (island, puzzle.goal)):
        for ask in (puzzle.distance, puzzle.route):
            with pytest.raises(ZigguError, match=f"{ends[1]} cannot be reached from {ends[0]}"):
                ask(*ends)
    assert island not in puzzle.solution()
