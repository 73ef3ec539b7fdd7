"""Routes in one-way mazes, against the brute force, the search and Ziggu's own routes."""

from functools import cache, partial
from itertools import groupby, islice, pairwise
from random import Random

import pytest

import ziggu
from tests import oracle
from tests.unit.painted import facts
from tests.unit.recording import Tab
from ziggu import ZigguError
from ziggu.maths import corridors, one_way
from ziggu.maths.routes import Route
from ziggu.puzzles import any_maze
from ziggu.puzzles.any_maze import Maze, SearchedMaze
from ziggu.puzzles.catalogue import choose, find

TWO_WAY = "LLDRRDLDLULD"


def one_way_corridors(top):
    """Those with no U, built from their gates, then the same on their sides."""
    found = [("", 0)]
    for row in range(top + 1):
        found = [
            (steps + "L" * (gate - at) + "R" * (at - gate) + "D" * (row < top), gate)
            for steps, at in found
            for gate in (range(top + 1) if row < top else [top])
        ]
    turned = str.maketrans("LDR", "DLU")
    return sorted({way for steps, _ in found for way in (steps, steps.translate(turned))})


@pytest.mark.parametrize("top", [2, 3, 4])
def test_which_corridors_are_one_way(top):
    assert sorted(filter(corridors.is_one_way, oracle.corridors(top))) == one_way_corridors(top)


@pytest.mark.parametrize(("top", "size", "sample"), [(2, 5, 0), (3, 4, 0), (4, 3, 0), (5, 4, 40)])
def test_routes_are_legal_and_as_short_as_the_brute_force_finds(top, size, sample):
    rng, every = Random(top), one_way_corridors(top)
    for corridor in rng.sample(every, sample) if sample else every:
        maze, steps = Maze(size, corridor), pairwise(oracle.corridor_cells(corridor))
        joined = {frozenset(pair) for pair in steps}
        neighbors = cache(partial(oracle._along_corridors, top=top, corridors=joined))
        target = maze.random_state(rng)
        distances = oracle.search(target, neighbors)
        assert maze.count() == len(distances)
        for source in rng.choices(list(distances), k=4):
            route = maze.route(source, target)
            states = list(route)
            assert (states[0], states[-1]) == (source, target)
            assert maze.distance(source, target) == distances[source] == len(states) - 1
            assert all(after in neighbors(before) for before, after in pairwise(states))
            assert [route[rank] for rank in range(route.size)] == states
            assert maze.slides(source, target) == len(list(groupby(oracle.changes(states))))


def test_ties_ranks_and_seeded_states_are_those_of_the_search():
    for corridor in (*corridors.GALLERY, *Random(1).sample(one_way_corridors(4), 30)):
        exact, searched = Maze(4, corridor), SearchedMaze(4, corridor)
        assert list(exact.solution()) == list(searched.solution())
        for seed in range(4):
            source, target = (exact.random_state(Random(seed + more)) for more in (0, 9))
            assert source == searched.random_state(Random(seed))
            list(searched.preparation(target))
            assert list(exact.route(source, target)) == list(searched.route(source, target))


@pytest.mark.parametrize("rows", [3, 5, 9])
def test_it_agrees_with_the_routes_of_ziggu(rows):
    corridor, rng = "D".join("LR"[row % 2] * rows for row in range(rows)) + "D", Random(rows)
    for size in (1, 2, 7, 40, 300):
        ends = [oracle.random_ziggu_state(rng, size, rows) for _ in range(2)]
        assert one_way.OneWayRoute(corridor, *ends, len).size == Route(*ends, rows).size


@pytest.mark.parametrize("corridor", [corridors.GOLDEN, "DDDDLUUUULDDLDLD"])
def test_more_pieces_than_the_stack_is_deep(corridor):
    maze, rng = Maze(1100, corridor), Random(2)
    source, target = maze.random_state(rng), maze.random_state(rng)
    route = maze.route(source, target)
    assert (route[0], route[-1]) == (source, target)
    assert list(islice(route, 20)) == list(route[:20])
    rank = rng.randrange(route.size - 1)
    assert route.index(route[rank]) == rank
    assert maze.distance(route[rank], target) == route.size - 1 - rank
    assert route[rank + 1] in oracle.maze_neighbors(route[rank], corridor)


def test_a_route_outlives_the_shared_memo_which_is_bounded(monkeypatch):
    monkeypatch.setattr(one_way, "_LARGEST_KEPT", 500)
    one_way.forget()
    solution, rng = Maze(20).solution(), Random(3)
    for corridor in [*corridors.GALLERY] * 5:
        maze = Maze(20, corridor)
        maze.distance(maze.random_state(rng), maze.random_state(rng))
        assert len(one_way._memos) <= 4
        assert all(len(memo.brings) <= 500 for memo in one_way._memos.values())
    assert solution.index("3" * 20) == 242_630


def test_the_limits_and_their_reasons():
    assert choose(find("maze"), 32).largest == 32
    with pytest.raises(ZigguError, match="1 to 32 digits"):
        choose(find("maze"), 33)
    assert ziggu.puzzle("maze", 2000, maze="LLLDDD").distance("0" * 2000) == 6000
    with pytest.raises(ZigguError, match=r"2,001 pieces are too many.* 2,000"):
        ziggu.puzzle("maze", 2001)
    with pytest.raises(ZigguError, match="since its corridor has both U and R"):
        ziggu.puzzle("maze", 32, maze=TWO_WAY)
    with pytest.raises(ZigguError, match="since its corridor has both U and R"):
        choose(find("maze"), 32, {"maze": TWO_WAY})


def test_play_hints_at_32_pieces_and_calculate_answers_at_1000_with_no_search(monkeypatch):
    monkeypatch.delattr(any_maze, "SearchedMaze")
    tab = Tab(f"#puzzle=maze&maze=LLDLLLDRRDRDRRDLLLLL&state={'0' * 32}")
    tab.send("play.hint")
    assert tab.attempt.task.setup.size == 32
    tab = Tab("#view=calculate&puzzle=maze&maze=LLDRRDLL&state=000")
    assert "up to 2,000 digits" in tab.shown["calculate"]["intro:html"]
    tab.send("calculate.state", "0" * 1000)
    moves = dict(facts(tab.shown["calculate"]["rank-answer:html"]))["Moves to solved"]
    assert moves.replace(",", "") == str(2 * 1000**2)
