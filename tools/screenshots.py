"""Every view and drawing, on a phone and a desktop, light and dark."""

from itertools import product
from pathlib import Path

from ziggu.game.page import PAGE_KEYS
from ziggu.puzzles.catalogue import ENTRIES
from ziggu.site.build import site

from . import chromium
from .hosting import address, hosted

PICTURES = Path("_screenshots")
SCREENS = {"phone": (360, 740), "desktop": (1280, 800)}
FRAGMENTS = [
    "state=012203",
    *(
        f"puzzle={entry.id}"
        for entry in {entry.drawings[entry.drawing]: entry for entry in ENTRIES}.values()
    ),
    "state=1020&target=2103",
    "level=12",
    "view=learn",
    "view=learn&lesson=3",
    "view=guide&state=10203",
    "view=guide&state=10203&aim=goal",
    "view=calculate&state=10203",
    *(f"view=explore&part={part}&state=1020" for part in PAGE_KEYS["part"]),
]


def main() -> None:
    with chromium.launched() as browser, hosted(site()) as server:
        for (name, (width, height)), theme in product(SCREENS.items(), ("light", "dark")):
            page = browser.new_page(viewport={"width": width, "height": height}, color_scheme=theme)
            for fragment in FRAGMENTS:
                page.goto(f"{address(server)}#{fragment}")
                page.wait_for_selector('[data-status="ready"]')
                page.wait_for_function("() => history.state?.ziggu")
                page.wait_for_selector("#explore:not([data-busy])", state="attached")
                page.wait_for_load_state("networkidle")
                picture = PICTURES / f"{name}-{theme}-{fragment.replace('&', ',')}.png"
                page.screenshot(path=picture, animations="disabled")
            page.close()
    print(f"Pictures are in {PICTURES}.")


if __name__ == "__main__":
    main()
