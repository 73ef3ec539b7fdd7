"""The page that asks which toy the owner has."""

from html import escape

from ...draw.markup import Pose, tag
from ...puzzles.catalogue import ENTRIES, Entry, find
from .state import GuideState


class ToyPage:
    def __init__(self, guide: GuideState) -> None:
        self._guide, self._is_opening = guide, False

    def _tile(self, entry: Entry) -> str:
        picture = escape(self._guide.bridge.picture_url(entry.id))
        return tag(
            "button",
            f'<img src="{picture}" alt="" loading="lazy">',
            escape(entry.name),
            type="button",
            data_act="toys.choose",
            data_value=entry.id,
        )

    def pose(self) -> Pose:
        return {"toys:html": "".join(map(self._tile, ENTRIES))}

    async def on_choose(self, puzzle_id: str) -> None:
        guide, context = self._guide, self._guide.context
        await context.load_puzzle(find(puzzle_id))
        if context.page.screen != "toy":  # answered or left during the download
            return
        context.notice("")
        # Opening a game writes over the history's entry, so the question's is left behind first.
        if not self._is_opening:
            context.write_address(push=True)
        self._is_opening = True
        try:
            await context.visit.choose_puzzle(puzzle_id)
        finally:
            self._is_opening = False
        guide.turn_to("hold", push=False)
