"""A puzzle's moves and states at one size after another, and how they grow."""

from collections.abc import Callable
from html import escape

from ...draw.figures.charts import Curve
from ...draw.markup import tag
from ...puzzles.catalogue import MAX_PLAY_DIGITS, Setup
from ...screens import trends
from .jobs import Jobs

MOVES, STATES = 3, 6  # the pieces whose colours they borrow


class SizeCounts:
    """What is proved is known at once. The rest is counted, and fitted."""

    def __init__(self, setup: Setup) -> None:
        self.setup, self.sizes = setup, min(setup.largest, MAX_PLAY_DIGITS)
        self._proofs = trends.proofs(setup)
        self.rate = self._proofs[0].rate if self._proofs[0] else 0.0  # of the moves, if proved
        every = range(1, MAX_PLAY_DIGITS + 1)
        self.moves, self.states = ([*map(p.term, every)] if p else [] for p in self._proofs)
        self.trends = [trends.proved(proof) if proof else None for proof in self._proofs]
        if (of_states := self.trends[1]) and not self.rate:
            caveat = f"{of_states.caveat} These are the valid states: moves may not reach them all."
            self.trends[1] = of_states._replace(caveat=caveat)
        self.plotted = max(self.sizes, len(self.states))

    @property
    def curves(self) -> list[Curve]:
        return [Curve("Moves", MOVES, self.moves), Curve("States", STATES, self.states)]

    async def reach(self, size: int, jobs: Jobs, render: Callable[[], None]) -> None:
        """Count up to `size`, from wherever an abandoned job left off."""
        while (done := len(self.moves)) < min(size, self.sizes):
            moves, states = await jobs.do(trends.count(self.setup.resized(done + 1)))
            known, found = [[*self.moves, moves], self.states], self.trends[:]
            found[0] = await jobs.do(trends.trend(known[0]))
            if not self._proofs[1]:
                known[1] = [*self.states, states]
                found[1] = await jobs.do(trends.trend(known[1]))
            (self.moves, self.states), self.trends = known, found
            render()

    def findings(self) -> str:
        cards = []
        for curve, trend in zip(self.curves, self.trends, strict=True):
            if trend:
                parts = [tag("span", curve.entry), tag("b", trend.rate)]
                formulas = filter(None, (trend.root, trend.recurrence))
                parts += [tag("p", escape(each), class_="formula") for each in formulas]
                parts.append(tag("p", trend.caveat, class_="quiet"))
                cards.append(tag("div", *parts, class_="series"))
        return "".join(cards)
