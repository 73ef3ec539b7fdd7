"""A table of a puzzle's orders: the states of one, with their ranks in every one that has them."""

from collections.abc import Iterator

from ..maths.numerals import decimal
from ..maths.work import Work
from ..puzzles.base import Puzzle

_CSV_ROWS, _CSV_DIGITS = 4096, 1_000_000
_PAPERS_COLUMNS = ("quaternary", "longest", "shortest", "binary")

Row = tuple[str, dict[str, int]]


class OrderTable:
    def __init__(self, puzzle: Puzzle, chosen: str = "shortest") -> None:
        """Rows follow the `chosen` order, except in the paper's table, where one holds them all."""
        orders = puzzle.orders()
        self.puzzle, self.is_papers = puzzle, _PAPERS_COLUMNS[0] in orders
        self.orders = {name: orders[name] for name in _PAPERS_COLUMNS} if self.is_papers else orders
        self.leading = _PAPERS_COLUMNS[0] if self.is_papers else chosen
        self.states = orders[self.leading]
        self.csv_limit = min(_CSV_ROWS, _CSV_DIGITS // puzzle.size)

    def rows(self, first: int, count: int) -> Iterator[Row]:
        latest = {self.leading: first - 1}
        for state in self.states[first : first + count]:
            ranks = {
                name: latest[name] + 1 if name in latest else order.index(state)
                for name, order in self.orders.items()
                if name == self.leading or state in order
            }
            # The paper's orders are the quaternary code with gaps, so their ranks just count on.
            latest |= ranks if self.is_papers else {self.leading: ranks[self.leading]}
            yield state, ranks

    def csv(self, first: int) -> Work[str]:
        """States are spaced out, so that a spreadsheet takes them for text and keeps zeros."""
        lines: list[tuple[str, ...]] = [("state", *self.orders)]
        for state, ranks in self.rows(first, self.csv_limit):
            cells = (decimal(ranks[name]) if name in ranks else "" for name in self.orders)
            lines.append((" ".join(state), *cells))
            yield len(lines) / self.csv_limit
        return "".join(",".join(line) + "\r\n" for line in lines)
