"""One way to read a whole list: a notation, with or without step numbers and a count on top."""

import re
from typing import NamedTuple

from ..errors import ZigguError
from ..maths.numerals import counted, readable, shorten
from ..notation import lines
from ..notation.lines import Line
from ..puzzles.base import Move
from .following import Follower
from .formats import Notation

_LONGEST_STEP = 256
_MOST_TITLES = 8
_SENTENCE = re.compile(r"[\W\d]*+\w{2,}+\W++\w")
_LOOK_AHEAD = 200  # steps read past an illegal one, to see whether the notation still fits


class Claim(NamedTuple):
    line: Line
    moves: int


def _named(line: Line, text: str | None = None) -> str:
    return f"Line {readable(line.number)}, “{shorten((text or line.text).strip(), 60)}”"


class Reading:
    def __init__(
        self,
        name: str,
        notation: Notation,
        state: str,
        keep: int,
        *,
        numbered: bool,
        counts: bool,
    ) -> None:
        """With `counts`, a number alone on the first line is the count and not a move."""
        self.name, self.notation, self.numbered = name, notation, numbered
        self.follower, self.moves = Follower(notation.puzzle, state), list[Move]()
        self.fault, self.reach = "", (0, 0)  # the first fault, and its line and column
        self.fits = True  # all so far was in this notation, legal or not
        self.skipped: list[Line] = []
        self.claims: list[Claim] = []
        self.rows = 0  # lines with moves
        self._keep, self._counts, self.steps, self._patience = keep, counts, 0, _LOOK_AHEAD
        self._waiting, self._column, self._begun = "", 0, False
        self._number: int | None = None
        self._is_part = self._needs_two_rows = self._has_lone_moves = False
        self._ending: Line | None = None

    @property
    def is_over(self) -> bool:
        return not self.fits or self._patience <= 0

    def _fail(self, line: Line, column: int, fault: str) -> None:
        if not self.fault:
            self.fault, self.reach = fault, (line.number, self._column + column)

    def _misfit(self, line: Line, column: int, text: str) -> None:
        self.fits = False
        so_far = f" in a list of {self.notation.label}" if self.steps else ""
        self._fail(line, column, f"{_named(line, text)}: that is not a move{so_far}.")

    def _surrounds(self, line: Line) -> bool:
        """Take in a whole line if it is a count, a title or a last word."""
        text, notation = line.text, self.notation
        if (count := lines.lone_number(text)) is not None:
            if self.steps:
                is_total = count == self.steps > notation.puzzle.size
                is_count = is_total if notation.is_bare else not self._has_lone_moves
            else:
                is_count = self._counts and not self.claims
            if not is_count:
                self._has_lone_moves = True
                return False
        elif not any(map(str.isalpha, text)) or self._is_moves(text):
            return False
        else:
            count = lines.stated_count(text)
        if len(self.claims) + len(self.skipped) >= _MOST_TITLES:
            return False
        if count is not None:
            self.claims.append(Claim(line, count))
        elif lines.is_ending(text) if self.steps else lines.is_title(text):
            self.skipped.append(line)
            self._is_part |= lines.is_part(text)
        else:
            return False
        if self.steps:
            self._ending = self._ending or line
        return True

    def _is_moves(self, text: str) -> bool:
        """Whether a line begins as moves do, so that it is no title whatever follows."""
        notation = self.notation
        if not self.steps and (label := lines.LABEL.match(text)):
            if lines.stated_count(text) is not None:
                return False
            text = text[label.end() :]
        if self.numbered and (number := lines.STEP_NUMBER.match(text)):
            text = text[number.end() :]
        text = notation.prepared(text)
        step = notation.step.match(text, self._after_gap(text, 0))
        if not step or not notation.knows(step):
            return False
        return not notation.is_bare or not re.search(r"[^\W\d]{3}", text)

    def _after_gap(self, text: str, at: int) -> int:
        gap = self.notation.gap.match(text, at)
        return gap.end() if gap else at

    def _count_step(self, line: Line, found: re.Match[str]) -> None:
        number = int(found[found.lastindex or 1])
        if self._number is None:
            self._number = number if number <= 1 or self._is_part else 1
        if number != self._number:
            self.fits = False
            fault = f"{_named(line)}: step {self._number} should come next, not step {number}."
            self._fail(line, found.end() if self.rows else 0, fault)
        self._number += 1

    def _make(self, line: Line, step: re.Match[str], text: str) -> None:
        self.steps += 1
        if self.fault:
            self._patience -= 1
            return
        try:
            for move in self.notation.make(step, self.follower):
                if len(self.moves) < self._keep:
                    self.moves.append(move)
        except ZigguError as error:
            if self.notation.is_bare:
                fault = f"Line {readable(line.number)}: {error}"
            else:
                fault = f"{_named(line, text[step.start() : step.end()])}: {error}."
            self._fail(line, step.end(), fault)

    def take(self, line: Line) -> None:
        """Read the next line, or the next part of a long one."""
        begins, self._begun = not self._begun, not line.ends
        is_whole = begins and line.ends and not self._waiting
        if not is_whole or (line.text.strip() and not self._surrounds(line)):
            self._read(line, begins)

    def _read(self, line: Line, begins: bool) -> None:
        notation, text, at = self.notation, self._waiting + line.text, 0
        prepared, before, is_row = notation.prepared(text), self.steps, False
        if begins and not self.steps and (label := lines.LABEL.match(text)):
            at = label.end()
        if self.numbered and begins and self._after_gap(prepared, at) < len(text):
            if not (number := lines.STEP_NUMBER.match(text, at)):
                number, is_row = lines.FIRST_COLUMN.match(text, at), True
            if not number or self._after_gap(prepared, number.end()) == len(text):
                self._misfit(line, 0, text)
                return
            self._needs_two_rows |= is_row or notation.is_bare
            self._count_step(line, number)
            at = number.end()
        stop = len(text) if line.ends else len(text) - _LONGEST_STEP
        if line.ends and not notation.is_bare and not self.numbered:
            # Indented JSON spreads one move over several lines.
            opened = max(text.rfind("["), text.rfind("{"))
            is_open = opened > max(text.rfind("]"), text.rfind("}"))
            if is_open and len(text) - opened < _LONGEST_STEP and text[opened + 1 :][:1] in " ":
                stop = opened if len(text[opened + 1 :].split()) < 8 else stop
        while not self.is_over and (start := self._after_gap(prepared, at)) < stop:
            at = start
            if self.numbered and self.steps > before:
                number = lines.STEP_NUMBER.match(text, at)
                if number and int(number[number.lastindex or 1]) == self._number:
                    if self._after_gap(prepared, number.end()) < len(text):
                        self._count_step(line, number)
                        at, self.rows = self._after_gap(prepared, number.end()), self.rows + 1
                elif is_row:
                    self._misfit(line, 0, text)
                    return
            if self._ending:
                self._misfit(self._ending, 0, self._ending.text)
                return
            step = notation.step.match(prepared, at)
            if not step or not notation.knows(step):
                # A stray word gets the message that says what the pieces are; a sentence is quoted.
                if step and notation.is_bare and not _SENTENCE.match(text):
                    self._make(line, step, text)
                    self.reach = min(self.reach, (line.number, self._column + at))
                self._misfit(line, at, text[at:] if len(text) > 60 else text)
                return
            self._make(line, step, text)
            at = step.end()
        self.rows += line.ends and self.steps > before
        at = max(at, stop)
        self._waiting = text[at:] + " " * (line.ends and at < len(text))
        self._column = 0 if line.ends else self._column + at

    def finish(self, last: Line) -> None:
        """Check what can only be known at the end."""
        if self.is_over:
            return
        if re.search(r"\w", self._waiting):
            self._misfit(last, 0, self._waiting)
        elif not self.steps and (self.skipped or any(claim.moves for claim in self.claims)):
            first = (self.skipped or [self.claims[0].line])[0]
            self._misfit(first, 0, first.text)
        elif self._needs_two_rows and self.rows < 2:
            self._misfit(last, 0, last.text)
            self.reach = (0, 0)
        for line, claimed in self.claims:
            if not self.fault and claimed not in (made := self.follower.made, self.steps):
                fault = f"{_named(line)}: the list has {counted(made, 'move')}, not {claimed:,}."
                self._fail(last, len(last.text) + 1, fault)
                if self._could_be_a_piece(line):
                    self.fits, self.reach = False, (0, 0)  # more likely an illegal first move

    def _could_be_a_piece(self, line: Line) -> bool:
        number = lines.lone_number(line.text) or 0
        is_bare = self.notation.is_bare and not self.numbered
        return is_bare and 1 <= number <= self.notation.puzzle.size

    def note(self) -> str:
        counts = [line for line, _ in self.claims if self._could_be_a_piece(line)]
        notes = [f"{_named(line)}, was read as the number of moves." for line in counts]
        return " ".join(notes + [f"{_named(line)}, was passed over." for line in self.skipped])
