"""The dailies: opening one, ticking those that are solved, and a result to share."""

from ..game import daily_names, links
from ..game.challenges import LEVELS, daily
from ..game.page import Page
from ..game.session import Session
from ..puzzles.catalogue import Entry, Setup, choose
from ..screens import daily_cards
from ..stored import which_game
from ..stored.days import Days, run_up_to
from ..stored.records import Records, Result, dailies_among, has_challenge, name_of
from .context import Game

Ends = tuple[Setup, str, str]
_NOT_THAT_DAYS = "This link’s start and target are not that day’s, so it earns no tick."


class Challenges:
    def __init__(self, game: Game) -> None:
        self._game, self._bridge = game, game.bridge
        self._known: dict[tuple[str, str], Ends] = {}
        self._warned_of: Session | None = None

    async def _ends(self, entry: Entry, name: str, awaited: bool = False) -> Ends:
        if (entry.id, name) not in self._known:
            searches, work = self._game.searches, daily(entry, *daily_names.parts(name))
            found = await (searches.run if awaited else searches.unseen)(work)
            self._known[entry.id, name] = choose(entry, found.size), found.start, found.target
        return self._known[entry.id, name]

    async def _solved(self, entry: Entry, today: str) -> dict[str, Result]:
        """The days solved, with those that this puzzle's records have earned since."""
        game, earned = self._game, {}
        best, days = Records(game.store).read() or {}, Days(game.store)
        solved = days.read() or {}
        for name in dailies_among(best, entry):
            if (key := f"{entry.id} {name}") not in solved and (
                result := best.get(name_of(*await self._ends(entry, name), name))
            ):
                earned[key] = result
        for level in LEVELS if has_challenge(best, entry) else ():
            # Won as an ordinary challenge, which shows its distances.
            if result := best.get(name_of(*await self._ends(entry, name := f"{today}-{level}"))):
                seen = result._replace(effort=result.effort.with_distances())
                earned.setdefault(f"{entry.id} {name}", seen)
        game.storing(lambda: days.merge(earned))
        return earned | (days.read() or {})

    async def _own_daily(self, session: Session) -> str:
        """The game's name, if its ends are that day's."""
        ends = session.setup, session.start, session.target
        if not session.daily or ends == await self._ends(session.setup.entry, session.daily):
            return session.daily
        if session is self._game.session and session is not self._warned_of:
            self._warned_of = session
            self._game.notice(_NOT_THAT_DAYS)
        return ""

    def _link(self, ends: Ends, name: str = "") -> str:
        """Only the two ends, so it gives nothing away."""
        (setup, start, target), page = ends, Page(self._game.page.drawing)
        fragment = links.write(setup, start, page, target=target, daily=name, home=setup.entry)
        return self._bridge.puzzle_url(setup.entry.id) + fragment

    async def on_tick(self, _: str) -> None:
        """The text to copy is ready ahead of the tap, since browsers allow copying only in one."""
        game, session, today = self._game, self._game.session, self._bridge.today()
        entry, text = session.setup.entry, None
        self._bridge.paint("play", daily_cards.levels(entry, today, Days(game.store).read() or {}))
        own, solved = await self._own_daily(session), await self._solved(entry, today)
        pose = daily_cards.levels(entry, today, solved) | {"result:hidden": ""}
        names = (own, *(f"{today}-{level}" for level in reversed(LEVELS)))
        if name := next((each for each in names if f"{entry.id} {each}" in solved), ""):
            result, link = solved[f"{entry.id} {name}"], await self._ends(entry, name)
            run = run_up_to(daily_names.parts(name)[0], solved)
            text = daily_cards.shared(entry, result, self._link(link, name), name, run)
            pose |= daily_cards.card(name, result, text)
        if session is not game.session or today != self._bridge.today():
            return
        now = session.now
        if session.to_go or not (now.moves and session.is_challenge):
            text = None
        elif not own or name != own or now.origin != session.start:
            par = session.puzzle.distance(now.origin, session.target)
            ends = session.setup, now.origin, session.target
            own = own if now.origin == session.start else ""
            result = Result(now.moves, par, session.effort)
            text = daily_cards.shared(entry, result, self._link(ends, own), own)
        self._bridge.paint("play", pose | {"share-result:data-copy": text})

    async def on_open(self, level: str) -> None:
        name = f"{self._bridge.today()}-{level}"
        ends = await self._ends(self._game.session.setup.entry, name, awaited=True)
        await self._game.switch(lambda saved: which_game.for_daily(saved, *ends, name))
        self._game.notice("")
        self._bridge.show_top("main")


COMPONENT = Challenges
