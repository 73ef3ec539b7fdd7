from datetime import date, timedelta
from functools import cache

import pytest

from tests import oracle
from ziggu.game import challenges
from ziggu.game.challenges import LEVELS
from ziggu.maths.work import finish
from ziggu.puzzles import search
from ziggu.puzzles.catalogue import ENTRIES, OPENING, choose, find

YEAR = [str(date(2027, 1, 1) + timedelta(days)) for days in range(365)]


def challenge(entry, day, level):
    challenges._set.clear()
    setup, start, target = finish(challenges.daily(entry, f"{day}-{level}")).ends
    return setup.size, start, target, setup.puzzle().distance(start, target)


def by_the_leftmost_rule(state, moves):
    """Wherever it can be after so many moves, trying both ways where the piece has two."""
    ways = {(None, state)}
    for _ in range(moves):
        onward = set()
        for before, here in ways:
            open_ = [each for each in oracle.ziggu_neighbors(here) if each != before]
            pieces = {each: abs(oracle.changes([here, each])[0]) for each in open_}
            onward |= {(here, each) for each in open_ if pieces[each] == max(pieces.values())}
        ways = onward
    return {here for _, here in ways}


@pytest.mark.parametrize("level", LEVELS)
def test_a_year_against_brute_force(level):
    solution = cache(oracle.shortest)
    year = [challenge(OPENING, day, level) for day in YEAR]
    for size, start, target, par in year:
        assert oracle.search(start, oracle.ziggu_graph(size).get)[target] == par
        assert 10 <= LEVELS[level][0] <= par <= LEVELS[level][1] <= 60
        assert start not in solution(size)
        assert target not in solution(size)
        assert target not in by_the_leftmost_rule(start, par)
    assert len(set(year)) >= 100


@pytest.mark.parametrize("entry", {e.rules: e for e in ENTRIES}.values(), ids=lambda e: e.id)
def test_every_kind_of_puzzle_has_them(entry):
    for day in YEAR[::60]:
        for level, (_, most) in LEVELS.items():
            size, start, target, par = challenge(entry, day, level)
            moves = choose(entry, size).puzzle().moves
            assert oracle.search(start, lambda s, moves=moves: moves(s).values())[target] == par
            assert 9 <= par <= most


def test_it_does_not_depend_on_what_was_searched_before():
    entry, found = find("panex-jr"), []
    for first in ("start", "goal"):
        search.forget()
        puzzle = choose(entry, 5).puzzle()
        list(puzzle.preparation(getattr(puzzle, first)))
        found.append(challenge(entry, YEAR[0], "easy"))
    assert found[0] == found[1]
    assert found[0][0] == 5
