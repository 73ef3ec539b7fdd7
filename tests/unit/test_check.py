"""`ziggu check`, and the reading of move lists that Calculate and links share with it."""

import json
import tracemalloc
from io import BytesIO
from random import Random

import pytest

from tests import oracle
from tests.unit.terminal import command
from ziggu import ZigguError
from ziggu.moves.replay import replay, words, written
from ziggu.notation.lines import lines_in
from ziggu.puzzles.any_size import named, puzzle_at
from ziggu.puzzles.catalogue import CATALOGUE

SETUPS = [(name, {}) for name in CATALOGUE] + [
    ("chinese-rings", {"double": 1}),
    ("zigguflat", {"rows": 5}),
    ("maze", {"maze": "DDLDDLUUUULDDDDL"}),
]
TWO_DIALS = "1 1 1 2 -1 -1 -1 2 1 1 1 2"


def check(state, moves, *flags):
    status, out, err = command("check", state, "--json", *flags, given=moves)
    assert (status, err) == (0, "")
    return json.loads(out)


def refusal(state, moves, *flags):
    status, out, err = command("check", state, *flags, given=moves)
    assert (status, out) == (1, "")
    return err


def flags_for(name, options):
    flags = ["--double" if key == "double" else f"--{key}={v}" for key, v in options.items()]
    return ["--puzzle", name, *flags]


@pytest.mark.parametrize(("name", "options"), SETUPS, ids=str)
def test_whatever_solve_prints_checks_as_perfect(name, options):
    rng, flags = Random(name), flags_for(name, options)
    for size in (1, 2, 3, 4):
        puzzle = puzzle_at(named(name, options), size)
        for target in (puzzle.goal, puzzle.random_state(rng), puzzle.random_state(rng)):
            state, aim = puzzle.random_state(rng), ["--target", target]
            if target == puzzle.goal:
                state, aim = puzzle.start, []
            moves = command("solve", state, "--moves", *flags, *aim)[1]
            assert check(state, moves, *flags, *aim) == {
                "state": target,
                "solved": True,
                "moves": str(len(moves.split())),
                "wasted": "0",
                "distance": "0",
                "note": None,
                "notation": "pieces",
            }


@pytest.mark.parametrize(("name", "options"), SETUPS, ids=str)
def test_any_walk_survives_being_written(name, options):
    rng, puzzle = Random(name), puzzle_at(named(name, options), 3)
    state, steps = puzzle.start, []
    for _ in range(60):
        steps.append(rng.choice(list(puzzle.moves(state).items())))
        state = steps[-1][1]
    moves = [move for move, _ in steps]
    assert list(replay(puzzle, puzzle.start, words(written(moves)))) == steps
    signed = " ".join(move.text for move in moves)
    assert check(puzzle.start, signed, *flags_for(name, options))["state"] == state


def test_waste_is_what_brought_the_goal_no_nearer():
    to_go = oracle.search("333", oracle.ziggu_neighbors)
    found = check("000", " ".join(map(str, oracle.changes(oracle.longest(3)))))
    assert (found["solved"], found["wasted"]) == (True, str(39 - to_go["000"]))
    found = check("000", "+1 +1 -1")
    assert (found["state"], found["solved"], found["wasted"]) == ("001", False, "2")
    assert found["distance"] == str(to_go["001"])
    assert check("000", "")["moves"] == "0"


@pytest.mark.parametrize("states", [oracle.shortest(4), oracle.longest(4)], ids=["short", "long"])
def test_the_papers_bare_sequences_are_followed(states):
    bare = " ".join(str(abs(move)) for move in oracle.changes(states))
    assert check("0000", bare)["state"] == "3333"


def test_bare_numbers_go_the_only_legal_way():
    assert check("1111", "2 1 4 1 2 1 3 1 2 1", "--puzzle", "chinese-rings")["solved"]
    assert check("111", "1 3 1 1+2", "--double")["solved"]
    assert check("000", "+1 2 +1 3 +1 2 +1", "--puzzle", "hanoi")["state"] == "111"


def test_a_list_may_end_at_either_goal():
    to_the_right = "-1 2 -1 -3 -1 2 -1"
    assert check("000", to_the_right, "--puzzle", "hanoi")["solved"]
    assert not check("000", to_the_right, "--puzzle", "hanoi", "--target", "111")["solved"]


def test_no_direction_is_guessed_in_silence():
    assert "Move 1, “1”, is ambiguous: write +1 or -1" in refusal("000", "1 2 1", "--puzzle=hanoi")
    assert "Move 3, “1”, is ambiguous" in refusal("03", "1 -1 1")
    assert check("001", "1")["note"] == "Move 1 could go either way, and was read as +1."
    assert "Move 1 could go either way" in refusal("001", "1 3")
    assert check("001", "1 -1")["note"] is None


@pytest.mark.parametrize(
    ("state", "moves", "flags", "cause"),
    [
        ("000", "1 1 2", (), "Move 3, “2”, is illegal at 002: piece 1 is in the way."),
        ("000", "-1", (), "Move 1, “-1”, is illegal: piece 1 goes no further that way."),
        ("000", "1 4", (), "Move 2, “4”, is not a move of this puzzle, whose pieces are 1 to 3."),
        ("000", "1 0", (), "Move 2, “0”, is not a move"),
        ("000", "1×3", (), "“1×3”, is not a move"),
        ("000", "9" * 100_000, (), "is not a move"),
        ("111", "3", ("--puzzle=spin-out",), "at 111: piece 1 is in the way"),
        ("111", "-1-2", ("--puzzle=chinese-rings",), "“-1-2”, is not a move"),
        ("0-21-0", "2", ("--puzzle=panex-jr",), "at 0-21-0: piece 1 is in the way"),
        ("130", "1", (), "impossible"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_the_first_bad_move_is_named(state, moves, flags, cause):
    assert cause in refusal(state, moves, *flags)


def test_a_links_bare_number_is_only_ever_the_plus_move():
    with pytest.raises(ZigguError, match="Move 1, “1”, is illegal"):
        list(replay(puzzle_at(named("spin-out", {}), 2), "11", ["1"]))


@pytest.mark.parametrize(
    "text",
    [
        *(TWO_DIALS.replace(" ", gap) for gap in (",", ", ", ";", "\t", "\r\n", "\r", "|", "/")),
        *(TWO_DIALS.replace(" ", gap) for gap in (" -> ", "->", "→", "\u00a0", ". ", " - ", "、")),
        *(TWO_DIALS.replace("-", minus) for minus in "−–\uff0d"),
        TWO_DIALS.replace("-", "").replace(" ", "-"),
        TWO_DIALS.translate(str.maketrans("12", "\u0661\uff12")),
        json.dumps(TWO_DIALS.split(), indent=1),
        f"({TWO_DIALS}).",
    ],
)
def test_any_usual_separator(text):
    assert check("00", text)["solved"]
    for step in (1, 2, 3):
        pieces = (text[at : at + step] for at in range(0, len(text), step))
        assert list(lines_in(pieces)) == list(lines_in([text]))


class Trickle(BytesIO):
    def readinto(self, buffer):
        return super().readinto(memoryview(buffer)[:1])


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_usual_encoding(encoding):
    content = (TWO_DIALS.replace("-", "–").replace(" ", "\r\n") + "\r\n").encode(encoding)
    assert check("00", content) == check("00", Trickle(content)) == check("00", TWO_DIALS)


def test_the_state_may_be_the_first_line():
    assert check("-", f"00\r\n{TWO_DIALS}")["solved"]


def test_memory_does_not_grow_with_the_list():
    def peak(pairs):
        given = BytesIO(f"+1{' ' * 200}-1,".encode() * pairs)
        tracemalloc.start()
        assert check("00", given)["wasted"] == str(2 * pairs)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(10_000) < peak(1000) + 50_000
