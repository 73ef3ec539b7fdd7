from tests.unit.painted import parsed, words
from tests.unit.recording import SITE, Tab

HOME = f"{SITE}zigguhooked/"


def sharing(link):
    tab = Tab(f"#{link}")
    tab.send("share.open")
    return tab, tab.shown["share"]


def source(frame):
    return parsed(frame)[0].get("src")


def opened(link):
    return Tab(link.removeprefix(HOME))


def test_the_link_holds_the_position_and_the_view():
    _, shown = sharing("state=012&view=explore&part=table")
    assert shown["link:value"] == f"{HOME}#state=012&view=explore&part=table"
    assert shown["copy-link:data-copy"] == shown["send-link:data-url"] == shown["link:value"]
    assert "explore" not in shown["snippet:value"]


def test_the_link_replays_the_moves_if_there_are_any():
    tab, shown = sharing("state=000")
    tab.send("share.what", "moves")
    assert shown["link-note:text"].startswith("You have made no move")
    tab.move("+1", "+1")
    tab.send("share.open")
    assert shown["link-note:text"].endswith("replays your 2 moves.")
    attempt = opened(shown["link:value"]).attempt
    assert [step.state for step in attempt.log] == ["000", "001", "002"]


def test_too_many_moves_leave_only_the_position():
    tab, shown = sharing("state=" + "0" * 20)
    tab.attempt.seek("goal", 100_000)
    tab.send("share.what", "moves")
    assert shown["link-note:text"].startswith("Your 100,000 moves do not fit in a link")
    assert shown["link:value"] == f"{HOME}#state={tab.attempt.state}"


def test_the_embed_has_its_options_and_a_preview_until_closed():
    tab, shown = sharing("state=012")
    tab.send("share.theme", "dark")
    tab.send("share.controls", "0")
    fragment = "#state=012&embed=1&theme=dark&controls=0&load=lazy"
    assert source(shown["snippet:value"]) == HOME + fragment
    assert source(shown["preview:html"]) == f"{HOME}?preview{fragment}"
    tab.send("share.close")
    assert shown["preview:html"] == ""


def test_the_picture_is_saved_with_its_caption():
    tab, _ = sharing("puzzle=hanoi&state=012")
    tab.send("share.svg")
    tab.send("share.png")
    ((name, kind, svg),) = tab.bridge.called("save_file")
    assert (name, kind) == ("hanoi-012.svg", "image/svg+xml")
    assert words(svg).endswith("Hanoi at 012")
    assert tab.bridge.called("save_png") == [("hanoi-012.png", svg)]
