"""Generated corridors against brute force, and generated input against every parser."""

import json
from contextlib import suppress
from itertools import groupby, pairwise
from pathlib import Path
from tempfile import gettempdir
from urllib.parse import quote

import pytest
from hypothesis import configuration, given, settings
from hypothesis import strategies as st

from tests import oracle
from tests.unit.playing import attempt_at
from ziggu import ZigguError
from ziggu.game import links
from ziggu.maths import corridors
from ziggu.moves import replay
from ziggu.notation.corridors import read_corridor
from ziggu.puzzles.catalogue import CATALOGUE, ENTRIES, choose, find
from ziggu.stored import saves

configuration.set_hypothesis_home_dir(Path(gettempdir(), "ziggu-hypothesis"))
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

ONE_PER_RULE = {entry.rules: entry for entry in ENTRIES}.values()
FRAGMENTS = [
    *"0123459ABCabcLRDUlrdu-+,;:|/[]() .\n%&=#",
    *("321", "21", "10", "peg 1:", "peg 3:", "left", "empty", "0-", "-0", "[]", "LLDD", "9" * 5000),
    *("\u2212", "\uff11", "\u0663", "\u00b2", "\u200b", "\ud800", "\u0130", "\u017f", "\0"),
]
texts = st.text(max_size=12) | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join)


@st.composite
def damaged(draw, text):
    """`text`, perhaps with a few characters replaced by something else."""
    at = draw(st.integers(0, len(text)))
    insertion = draw(st.sampled_from(["", *FRAGMENTS]))
    return text[:at] + insertion + text[at + draw(st.integers(0, 2)) :]


@st.composite
def drawn_corridors(draw):
    """A walk that never cuts itself off from the far corner."""
    top, maze = draw(st.integers(2, 5)), ""
    grid = {f"{row}{column}" for row in range(top + 1) for column in range(top + 1)}
    while (cells := oracle.corridor_cells(maze))[-1] != f"{top}{top}":
        free = grid - set(cells)

        def beside(cell, free=free):
            return free & {f"{int(cell) + step:02}" for step in (1, -1, 10, -10)}

        alive = oracle.search(f"{top}{top}", beside)
        onward = [way for way in "LRDU" if oracle.corridor_cells(maze + way)[-1] in alive]
        maze += draw(st.sampled_from(onward))
    return maze


@seeded
@given(drawn_corridors(), st.integers(1, 4), st.randoms(use_true_random=False))
def test_any_corridor_plays_as_brute_force_says(maze, size, rng):
    assert read_corridor(" ".join(maze.lower())) == maze
    assert [f"{r}{c}" for r, c in corridors.points(maze)] == oracle.corridor_cells(maze)
    setup = choose(find("maze"), size, {"maze": maze})
    puzzle = setup.puzzle()
    to_go = oracle.search(puzzle.goal, lambda state: oracle.maze_neighbors(state, maze))
    assert (puzzle.par, puzzle.count()) == (to_go[puzzle.start], len(to_go))
    assert len(to_go) <= setup.entry.census(size, maze)
    route = list(puzzle.route(source := puzzle.random_state(rng), puzzle.goal))
    assert [to_go[state] for state in route] == list(range(to_go[source], -1, -1))
    assert all(after in puzzle.moves(before).values() for before, after in pairwise(route))
    assert sorted(puzzle.moves(source).values()) == sorted(oracle.maze_neighbors(source, maze))
    assert puzzle.slides(source, puzzle.goal) == len(list(groupby(oracle.changes(route))))


@seeded
@given(texts | st.text("LRDUld ", max_size=12) | drawn_corridors().flatmap(damaged))
def test_a_corridor_is_refused_or_sound(text):
    with suppress(ZigguError):
        cells = oracle.corridor_cells(read_corridor(text))
        top = cells[-1][0]
        assert (cells[-1], len(set(cells))) == (top * 2, len(cells))
        assert set("".join(cells)) <= set("012345"[: int(top) + 1])
        assert top >= "2"


@pytest.mark.parametrize("entry", ONE_PER_RULE, ids=lambda entry: entry.rules)
@settings(seeded, max_examples=80)
@given(data=st.data())
def test_a_state_is_refused_or_reads_back(entry, data):
    examples = st.sampled_from([choose(entry, 3).puzzle().start, "[3, 2], [], [1]", "A: 3 1 C: 2"])
    try:
        setup, state = choose(entry).at(data.draw(texts | examples.flatmap(damaged)))
    except ZigguError:
        return
    assert setup.at(state) == (setup, state)
    assert len(setup.puzzle().places(state)) == setup.size


@seeded
@given(st.sampled_from(ENTRIES), texts | damaged("1,-1, +1 2"))
def test_moves_are_refused_or_legal(entry, text):
    puzzle = choose(entry, 3).puzzle()
    state = puzzle.start
    with suppress(ZigguError):
        for move, after in replay.replay(puzzle, state, replay.words(text)):
            assert puzzle.moves(state)[move] == after
            state = after


LINK_VALUES = {
    "puzzle": list(CATALOGUE),
    "state": ["010", "0-321-0", "AABC"],
    "target": ["000", "0-0-321", "1-26-345"],
    "moves": ["1,1,-1"],
    "maze": list(corridors.GALLERY),
    "rows": ["5"],
    "double": ["1"],
    "view": ["guide"],
    "drawing": ["dials"],
}
link_fields = {
    key: st.sampled_from(good) | st.sampled_from(good).flatmap(damaged)
    for key, good in LINK_VALUES.items()
}
fragments = st.fixed_dictionaries({}, optional=link_fields).map(
    lambda fields: "&".join(f"{k}={quote(v, errors='surrogatepass')}" for k, v in fields.items())
)


@settings(seeded, max_examples=300)
@given(fragments | fragments.flatmap(damaged) | texts)
def test_any_link_gives_a_position(fragment):
    link = links.read(f"#{fragment}")
    for state in (link.state, link.task.target, *link.replay):
        assert link.task.setup.at(state) == (link.task.setup, state)


json_values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | texts,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(texts, inner, max_size=2),
    max_leaves=4,
)


def replaced_somewhere(data, value):
    """A JSON value with one part, however deep, exchanged for any other."""
    if not isinstance(value, list | dict) or not value or data.draw(st.integers(0, 5)) == 5:
        return data.draw(json_values | damaged(str(value)))
    key = data.draw(st.sampled_from(list(value) if isinstance(value, dict) else range(len(value))))
    value[key] = replaced_somewhere(data, value[key])
    return value


@settings(seeded, max_examples=300)
@given(st.sampled_from(ENTRIES), st.data())
def test_a_save_is_refused_or_sound(entry, data):
    options = {option.key: [*option.choices][-1] for option in entry.options}
    attempt = attempt_at(choose(entry, 3, options))
    attempt.move(attempt.hint())
    text = saves.encode(attempt, "#", 1.5)
    assert saves.decode("key", text).attempt().state == attempt.state
    if data.draw(st.booleans()):
        text = data.draw(damaged(text))
    else:
        text = json.dumps(replaced_somewhere(data, json.loads(text)))
    try:
        restored = saves.decode("key", text).attempt()
    except ZigguError:
        return
    for step in restored.log:
        restored.puzzle.check(step.state)
