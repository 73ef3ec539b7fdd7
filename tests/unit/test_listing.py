"""What `solve` and `list` write in blocks is what a line at a time gives."""

import json
from itertools import pairwise
from random import Random

import pytest

from tests.unit.terminal import command
from ziggu.draw.base import drawing_for
from ziggu.maths import corridors
from ziggu.moves.directions import Directions
from ziggu.moves.listing import LineByLine, listing
from ziggu.moves.replay import written
from ziggu.puzzles.any_size import named, puzzle_at
from ziggu.puzzles.catalogue import ENTRIES, STACKS, choose

ONE_WAY = [maze for maze in corridors.GALLERY if corridors.is_one_way(maze)]
ONE_WAY += [maze.translate(str.maketrans("LDRU", "DLUR")) for maze in ONE_WAY]
FORMULAS = [
    *((name, {}) for name in ("hanoi", "brain", "crazy-elephant-dance")),
    ("chinese-rings", {"double": 1}),
    *(("maze", {"maze": maze}) for maze in ONE_WAY),
]


def output(*words):
    status, out, err = command(*words)
    assert (status, err) == (0, "")
    return json.loads(out) if "--json" in words else out.splitlines()


@pytest.mark.parametrize(("name", "options"), FORMULAS)
def test_blocks_equal_lines(name, options):
    rng = Random(18)
    for _ in range(25 if name == "maze" else 120):
        puzzle = puzzle_at(named(name, options), rng.randint(1, 4 if name == "maze" else 7))
        route = puzzle.route(puzzle.random_state(rng), puzzle.random_state(rng))
        most, backwards = rng.choice((1, 3, 20, 4096)), rng.random() < 0.3
        blocks, lines = listing(route, puzzle, backwards), LineByLine(route, puzzle, backwards)
        texts = list(blocks.states(most, ";"))
        assert not isinstance(blocks, LineByLine)
        assert max(text.count(";") for text in texts) < most
        assert ";".join(texts).split(";") == list(route)[:: -1 if backwards else 1]
        assert ";".join(blocks.moves(most, str, ";")) == ";".join(lines.moves(most, str, ";"))


@pytest.mark.parametrize(("name", "options"), FORMULAS)
def test_a_huge_route_begins_at_once(name, options):
    puzzle, rng = puzzle_at(named(name, options), 150), Random(1)
    route = puzzle.route(puzzle.random_state(rng), puzzle.random_state(rng))
    texts = zip(range(6), listing(route, puzzle, False).states(20, " "), strict=False)
    states = " ".join(text for _, text in texts).split()
    assert states == list(route[: len(states)])


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_moves_and_words_of_every_puzzle(entry):
    options = {"double": 1} if entry.id == "chinese-rings" else {}
    setup = choose(entry, 3, options)
    puzzle = setup.puzzle()
    route = puzzle.route(puzzle.start, puzzle.goal)
    words = ["solve", puzzle.start, "--puzzle", entry.id, *["--double"] * len(options)]
    moves = [written([puzzle.move_between(*pair)]) for pair in pairwise(route)]
    assert output(*words, "--moves") == moves
    assert list(map(str, output(*words, "--moves", "--json")["moves"])) == moves
    for name in entry.drawings:
        say = drawing_for(setup, name).instruction
        guide = [(number + 1, say(*slide)) for number, slide in Directions(puzzle, route).part(0)]
        asked = [*words, "--words", "--drawing", name]
        assert output(*asked) == [f"{number}. {text}" for number, text in guide]
        assert output(*asked, "--json")["instructions"] == [text for _, text in guide]


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_check_reads_back_what_solve_writes(entry):
    forms = [["--words", "--drawing", name] for name in entry.drawings]
    forms += [["--pegs"]] * (entry.mechanism == STACKS)
    variations = {"chinese-rings": {"double": 1}, "zigguflat": {"rows": 5}}
    rng = Random(entry.id)
    for size, options in ((3, {}), (4, variations.get(entry.id, {}))):
        puzzle = choose(entry, size, options).puzzle()
        state = puzzle.start if size == 3 else puzzle.random_state(rng)
        words = [state, "--puzzle", entry.id]
        words += [f"--{key}" if key == "double" else f"--{key}={v}" for key, v in options.items()]
        for form in forms:
            given = "\n".join(output("solve", *words, *form)) + "\n"
            status, out, err = command("check", *words, "--json", given=given)
            assert (status, err) == (0, "")
            found, moves = json.loads(out), str(puzzle.distance(state, puzzle.goal))
            assert (found["state"], found["moves"]) == (puzzle.goal, moves)


def test_pegs_are_the_textbooks():
    def hanoi(n, a, b, c):
        return [*hanoi(n - 1, a, c, b), [a, b], *hanoi(n - 1, c, b, a)] if n else []

    words = ["solve", "0" * 14, "--puzzle", "hanoi", "--pegs"]
    assert output(*words) == [f"{a} {b}" for a, b in hanoi(14, 1, 2, 3)]
    assert output(*words, "--json")["pegs"] == hanoi(14, 1, 2, 3)
    assert output("solve", "0-21-0", "--puzzle", "rudenko-disk", "--pegs") == ["2 1", "2 3", "1 3"]


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ("--pegs", 1, "Zigguhooked has no pegs"),
        ("--words --json --drawing plates", 1, "is drawn as: dials"),
        ("--drawing dials", 2, "--drawing goes with --words"),
    ],
)
def test_refusals(words, status, message):
    found, out, err = command("solve", "00", *words.split())
    assert (found, out) == (status, "")
    assert message in err
