"""Answers as lines or as JSON. Long ones are written in blocks, in constant memory."""

import json
import sys
from collections.abc import Iterable, Mapping

from ..maths.blocks import BLOCK_STATES, block_states
from ..maths.nesting import Step
from ..maths.sequences import States
from ..moves.listing import batches, listing
from ..puzzles.base import Move, Puzzle

Document = Mapping[str, object]


def report(as_json: bool, document: Document, lines: Iterable[str]) -> None:
    print(json.dumps(document) if as_json else "\n".join(lines))


def _write(head: Document | None, key: str, texts: Iterable[str], quote: str = "") -> None:
    """Each text is whole lines. With `head`, the list is a JSON object's last member."""
    write, lead = sys.stdout.write, "\n"
    if head is None:
        for text in texts:
            write(text)
            write("\n")
        return
    write(json.dumps({**head, key: []})[:-2])
    for text in texts:
        write(f"{lead}{quote}{text}{quote}")
        lead = ",\n"
    write("\n]}\n")


def write_states(
    head: Document | None, puzzle: Puzzle, states: States, backwards: bool = False
) -> None:
    separator, most = "\n" if head is None else '",\n"', block_states(len(states[0]))
    _write(head, "states", listing(states, puzzle, backwards).states(max(most, 1), separator), '"')


def write_moves(head: Document | None, puzzle: Puzzle, states: States, pegs: bool = False) -> None:
    def spell(step: Step) -> str:
        if pegs:
            pair = [step.before + 1, step.after + 1]
            return str(pair) if head else "{} {}".format(*pair)
        text = Move(step.piece, step.sign, step.paired).text.removeprefix("+")
        return f'"{text}"' if head and step.paired else text

    separator = "\n" if head is None else ",\n"
    texts = listing(states, puzzle, False).moves(BLOCK_STATES, spell, separator)
    _write(head, "pegs" if pegs else "moves", texts)


def write_instructions(head: Document | None, sentences: Iterable[str]) -> None:
    if head is None:
        texts = batches((f"{number}. {text}" for number, text in enumerate(sentences, 1)), "\n")
    else:
        texts = batches(map(json.dumps, sentences), ",\n")
    _write(head, "instructions", texts)
