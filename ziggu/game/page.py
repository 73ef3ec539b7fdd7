"""The keys of a link that shape the page, not the game."""

from typing import NamedTuple

from ..puzzles.limits import MAX_PLAY_DIGITS

PAGE_KEYS = {  # the first value is the default
    "view": ("play", "learn", "guide", "calculate", "explore"),
    "part": ("graph", "table", "rulers", "growth", "nurikabe", "workshop"),
    "aim": ("", "goal", "start"),
    "screen": ("", "toy", "hold", "pieces", *(f"maze{n}" for n in range(1, MAX_PLAY_DIGITS))),
    "lesson": ("", *"123456789"),
    "embed": ("0", "1"),
    "theme": ("auto", "light", "dark"),
    "controls": ("1", "0"),
    "load": ("auto", "lazy"),
}


class Page(NamedTuple):
    view: str = "play"
    part: str = "graph"
    aim: str = ""
    screen: str = ""
    lesson: str = ""
    embed: str = "0"
    theme: str = "auto"
    controls: str = "1"
    load: str = "auto"

    @property
    def shown_view(self) -> str:
        """An embed shows only Play or Learn."""
        return "play" if self.embed == "1" and self.view != "learn" else self.view

    @property
    def fields(self) -> dict[str, str]:
        """What a link must say: the keys that are not at their defaults."""
        return {key: value for key, value in self._asdict().items() if value in PAGE_KEYS[key][1:]}
