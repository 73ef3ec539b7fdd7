"""Move lists in each notation, and the choice between notations."""

import json
from random import Random

import pytest

from tests.unit.test_check import SETUPS, check, refusal
from ziggu.draw.base import drawing_for
from ziggu.maths.work import finish
from ziggu.moves.checking import checking, notations_for
from ziggu.puzzles.any_size import named
from ziggu.puzzles.catalogue import choose, find

HANOI, RINGS, BRAIN = "--puzzle=hanoi", "--puzzle=chinese-rings", "--puzzle=brain"
SEVEN = "1 3\n1 2\n3 2\n1 3\n2 1\n2 3\n1 3\n"
THREE = [(1, "A", "B"), (2, "A", "C"), (1, "B", "C")]


def three(form):
    return "\r\n".join(form.format(*move, n=n) for n, move in enumerate(THREE, 1))


@pytest.mark.parametrize(
    ("flag", "state", "text", "notation", "moves"),
    [
        (HANOI, "000", SEVEN, "pegs-1", 7),
        (HANOI, "000", f"7\n{SEVEN}", "pegs-1", 7),
        (HANOI, "000", f"Towers of Hanoi, 3 disks\n\n{SEVEN}Total moves: 7\nNone", "pegs-1", 7),
        (HANOI, "000", "from;to\r\n" + SEVEN.replace(" ", ";"), "pegs-1", 7),
        (HANOI, "00", "A->B A->C B->C", "pegs", 3),
        (HANOI, "00", "ab, ac, \uff42\uff43", "pegs", 3),
        (HANOI, "00", "1) A-B 2) A-C 3) B-C", "pegs", 3),
        (HANOI, "00", "Moves: left to middle, left to right, middle to right", "pegs", 3),
        (HANOI, "00", "source -> aux\nsource -> target\naux -> target\n3 moves", "pegs", 3),
        (HANOI, "00", three("Move disk {} from {} to {}"), "pegs", 3),
        (HANOI, "00", three("Step {n}: MOVE DISC {} FROM ROD {} TO ROD {}."), "pegs", 3),
        (HANOI, "00", three("Move disk {} from source {} to destination {}"), "pegs", 3),
        (HANOI, "00", three("Disk {} moved from {} to {}"), "pegs", 3),
        (HANOI, "00", three("Move disk {0} to {2} from {1}"), "pegs", 3),
        (HANOI, "00", three("第{n}步:把{}号盘从{}移到{}"), "pegs", 3),
        (HANOI, "00", "step,disk,from,to\n" + three("{n},{},{},{}"), "pegs", 3),
        (HANOI, "00", str(THREE), "pegs", 3),
        (HANOI, "00", json.dumps(THREE, indent=2), "pegs", 3),
        (HANOI, "00", json.dumps([{"from": a, "to": b} for _, a, b in THREE]), "pegs", 3),
        (HANOI, "00", "[[1,0,1],[2,0,2],[1,1,2]]", "discs-0", 3),
        (HANOI, "00", "1 : 1 -> 2\n2 : 1 -> 3\n1 : 2 -> 3", "discs-1", 3),
        (HANOI, "00", "[(0, 1), (0, 2), (1, 2)]", "pegs-0", 3),
        (RINGS, "111", "1 off, 3 off, 1 on, 2 off, 1 off", "on-off", 5),
        (RINGS, "111", "下1 下3 上1 下2 下1", "on-off", 5),
        (RINGS, "111", "下一--下三--上一--下⑿\n共5步", "on-off", 5),
        ("--double", "111", "下1下3上1下12", "on-off", 4),
        (RINGS, "11", "Remove ring 2\nTake off ring 1", "on-off", 2),
        (BRAIN, "0000", "12131 21412", "digits", 10),
        (BRAIN, "0000", "10\n1 2 1 3 1 2 1 4 1 2", "pieces", 10),
        (BRAIN, "00", "The Brain, from 00: 2 steps until it is solved.\n1. Pull rod 1 out\n"
         "2. Pull rod 2 out", "words", 2),
    ],
)  # fmt: skip
def test_published_forms(flag, state, text, notation, moves):
    found = check(state, text, flag)
    assert (found["solved"], found["notation"], found["moves"]) == (True, notation, str(moves))


def test_numbered_piece_numbers():
    assert check("0000", "1. 1\n2. 1\n3. 1\n4. 2")["state"] == "0013"


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("A->C\nA->B\nC->B\nA->B", "Line 4, “A->B”: disc 3 cannot go on disc 1."),
        ("1 3\n1 3\n3 2", "Line 2, “1 3”: disc 2 cannot go on disc 1."),
        ("1 2\n0 2\n0 1", "Line 1, “1 2”: there is no disc on peg 1."),
        ("Move disk 2 from A to B", "disc 2 is not on top: it is under disc 1."),
        ("Move disk 1 from B to C", "disc 1 is not on peg B."),
        ("Move disk 1 from A to D\nMove disk 1 from A to B", "Line 1, “Move disk 1 from A to D”"),
        (f"8\n{SEVEN}", "Line 1, “8”: the list has 7 moves, not 8."),
        (f"{SEVEN}Solved in 6 moves", "Line 8, “Solved in 6 moves”: the list has 7 moves, not 6."),
        ("A->C\noops\nA->B", "Line 2, “oops”: that is not a move"),
        ("A->C\nA<-B", "Line 2, “A<-B”: that is not a move"),
        ("1. A->C\n3. A->B", "step 2 should come next, not step 3."),
        ("nothing here", "Line 1"),
    ],
)
def test_a_fault_is_named_in_the_lists_own_words(text, fault):
    assert fault in refusal("000", text, HANOI)


def test_a_title_is_not_skipped_in_silence():
    assert "Line 1, “My answer”" in check("000", f"My answer\n{SEVEN}", HANOI)["note"]


def test_two_legal_readings_are_both_named():
    assert "It has: pieces" in refusal("01", "1", HANOI, "--notation=pegs-2")
    said = refusal("10", "12", HANOI)
    assert "--notation pegs-1" in said
    assert "--notation pegs-0" in said
    assert check("10", "12", HANOI, "--notation=pegs-1")["state"] == "11"
    assert check("10", "12", HANOI, "--notation=pegs-0")["state"] == "20"


@pytest.mark.parametrize(
    ("flag", "state", "text", "end", "moves"),
    [
        (RINGS, "11", "2\n2\n1", "10", 3),
        (HANOI, "000", "1\n1", "002", 2),
        (HANOI, "000", "1 1\n", "002", 2),
        (RINGS, "011", "1. 1\n2. 1", "000", 4),
        ("--rows=3", "000", "[1, 1, 1] -> 2 -- −1.", "012", 5),
    ],
)
def test_lists_of_piece_numbers_keep_their_meaning(flag, state, text, end, moves):
    found = check(state, text, flag)
    assert (found["notation"], found["state"], found["moves"]) == ("pieces", end, str(moves))


def spell(notation, puzzle, drawing, state, move):
    """None if the notation cannot say this move."""
    source = int(puzzle.places(state)[-move.piece])
    target, disc = (source + move.sign) % 3, move.piece
    if notation in ("pieces", "numbered"):
        return move.text
    if notation == "words":
        return drawing.instruction(state, move) if puzzle.result(state, move) else None
    if notation == "on-off":
        return f"{'1 and 2' if move.paired else disc} {'on' if move.sign > 0 else 'off'}"
    if notation == "digits":
        is_clear = not move.paired and move._replace(sign=-move.sign) not in puzzle.moves(state)
        return str(disc) if is_clear else None
    if notation == "pegs":
        return f"Move disk {disc} from {'ABC'[source]} to {'ABC'[target]}"
    pair = f"{source + int(notation[-1])} {target + int(notation[-1])}"
    if notation.startswith("discs"):
        return f"{disc} {pair}"
    blocker = puzzle.obstacle(state, move)
    is_top = not blocker or all(
        int(puzzle.places(state)[-other]) != source for other in range(1, 5) if other != disc
    )
    return pair if is_top else None


@pytest.mark.parametrize(("name", "options"), SETUPS, ids=str)
def test_random_lists_read_back_to_their_first_error(name, options):
    rng, setup = Random(name), named(name, options).resized(4)
    puzzle, drawings = setup.puzzle(), [drawing_for(setup, each) for each in setup.entry.drawings]
    for notation in notations_for(puzzle):
        for trial in range(6):
            start = state = puzzle.random_state(rng)
            drawing, rows, moves, is_wrong = drawings[trial % len(drawings)], [], [], False
            while len(rows) < 12 and not is_wrong:
                legal = puzzle.moves(state)
                wants_wrong = trial > 2 and len(rows) > 5
                said = {
                    move: text
                    for move in puzzle.named_moves.values()
                    if (move in legal) != wants_wrong
                    and (text := spell(notation, puzzle, drawing, state, move))
                }
                if not said:
                    break
                rows.append(said[move := rng.choice(list(said))])
                if not (is_wrong := wants_wrong):
                    moves.append(move)
                    state = legal[move]
            if notation in ("numbered", "words"):
                rows = [f"{number}. {row}" for number, row in enumerate(rows, 1)]
            text = ("" if notation == "digits" else rng.choice(["\n", "\r\n"])).join(rows)
            pieces = [text[at : at + 7] for at in range(0, len(text), 7)]
            found = finish(
                checking(puzzle, start, pieces, notation=notation, drawings=drawings, keep=99)
            )
            assert (found.moves, bool(found.fault)) == (moves, is_wrong), (notation, start, text)
            if is_wrong and notation != "digits":
                assert found.fault.startswith((f"Line {len(rows)},", f"Line {len(rows)}:"))


@pytest.mark.parametrize(("name", "options"), SETUPS, ids=str)
def test_instructions_with_runs_read_back(name, options):
    setup = named(name, options).resized(3)
    puzzle = setup.puzzle()
    drawings, states = [drawing_for(setup, d) for d in setup.entry.drawings], puzzle.solution()
    moves = [puzzle.move_between(states[at], states[at + 1]) for at in range(states.size - 1)]
    runs = []
    for state, move in zip(states, moves, strict=False):
        if runs and runs[-1][1] == move:
            runs[-1][2] += 1
        else:
            runs.append([state, move, 1])
    title = f"{setup.entry.name}, from {puzzle.start}: {len(moves)} steps until it is solved."
    for drawing in drawings:
        rows = (f"\n{n}. {drawing.instruction(*run)}" for n, run in enumerate(runs, 1))
        found = finish(checking(puzzle, puzzle.start, [title, *rows], drawings=drawings, keep=999))
        assert (found.fault, found.notation, found.moves) == ("", "words", moves)


def test_one_long_line_is_read_in_parts():
    assert check("000", "A->B, B->A, " * 1500, HANOI)["moves"] == "3000"


def test_a_list_in_the_toys_words_is_faulted_in_them():
    rings = drawing_for(choose(find("chinese-rings"), 3))
    checked = finish(checking(rings.puzzle, "111", ["1 off, 2 off"], drawings=[rings]))
    assert checked.fault == "Line 1, “2 off”: at 110, ring 1 is in the way."
