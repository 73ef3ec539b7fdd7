"""Share: the link, the picture, and an embed with its preview."""

from urllib.parse import urlsplit

from ..draw.markup import tag
from ..game.links import MAX_LINK
from ..maths.numerals import counted
from ..screens.play_cards import options
from .context import Game

_WHAT = {"start": "This challenge", "position": "This position", "moves": "My moves"}


class Share:
    def __init__(self, game: Game) -> None:
        self._game, self._bridge = game, game.bridge
        self._embed = {"embed": "1", "load": "lazy"}
        self._chosen = ""

    def _offered(self) -> tuple[str, ...]:
        """The first is the default. The others' previews would show a daily's distances."""
        session = self._game.session
        if session.is_blind:
            return ("start",)
        return ("start", "position", "moves") if session.is_challenge else ("position", "moves")

    @property
    def _what(self) -> str:
        return self._chosen if self._chosen in self._offered() else self._offered()[0]

    def _link(self, **page: str) -> tuple[str, str]:
        """The address, and what it holds."""
        game, session = self._game, self._game.session
        kept = {key: value for key, value in page.items() if key not in ("view", "part", "lesson")}
        if self._what == "start":
            return game.public_link(session.start, (), **kept), "It opens at the challenge’s start."
        position = game.public_link(session.state, (), **page)
        if self._what == "position":
            return position, ""
        made = counted(session.now.moves, "move")
        if moves := session.moves_made(most=MAX_LINK // 2):
            link = game.public_link(session.now.origin, moves, **kept)
            if len(f"#{urlsplit(link).fragment}") <= MAX_LINK:
                return link, f"It opens where you began, and replays your {made}."
        why = f"Your {made} do not fit in a link" if session.now.moves else "You have made no move"
        return position, f"{why}, so this one has only the position."

    def on_open(self, _: str) -> None:
        game = self._game
        place = {"view": game.page.view, "part": game.page.part, "lesson": game.page.lesson}
        link, note = self._link(**place)
        embed, _ = self._link(**self._embed, **(place if game.page.view == "learn" else {}))
        # Without the query, a browser may refuse to frame the page inside itself.
        preview = urlsplit(embed)._replace(query="preview").geturl()
        frame = {"title": f"{game.session.setup.entry.name} puzzle", "width": 360, "height": 560}
        # The example page's script listens only to frames of this class.
        more = {"loading": "lazy", "style": "border:0;max-width:100%", "class_": "ziggu"}
        snippet = tag("iframe", src=embed, **frame, **more)
        pose = {
            "waiting:hidden": "",
            "ways:hidden": None,
            "what:html": options({what: _WHAT[what] for what in self._offered()}),
            "what:value": self._what,
            "link:value": link,
            "link-note:text": note,
            "copy-link:data-copy": link,
            "send-link:data-url": link,
            "snippet:value": snippet,
            "copy-snippet:data-copy": snippet,
            "preview:html": tag("iframe", src=preview, **frame),
        }
        self._bridge.paint("share", pose)

    def on_close(self, _: str) -> None:
        self._bridge.paint("share", {"preview:html": ""})

    def on_what(self, what: str) -> None:
        self._chosen = what
        self.on_open("")

    def on_theme(self, theme: str) -> None:
        self._embed["theme"] = theme
        self.on_open("")

    def on_controls(self, controls: str) -> None:
        self._embed["controls"] = controls
        self.on_open("")

    def _picture(self) -> tuple[str, str]:
        entry, state = self._game.session.setup.entry, self._game.session.state
        svg = self._game.drawing().picture(state, f"{entry.name} at {state}")
        return f"{entry.id}-{state}", svg

    def on_svg(self, _: str) -> None:
        name, svg = self._picture()
        self._bridge.save_file(f"{name}.svg", "image/svg+xml", svg)

    async def on_png(self, _: str) -> None:
        name, svg = self._picture()
        await self._bridge.save_png(f"{name}.png", svg)


COMPONENT = Share
