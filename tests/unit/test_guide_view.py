import json
import re

import pytest

from tests.unit.painted import elements, listed, words
from tests.unit.recording import RecordingBridge, Tab
from ziggu.draw.base import drawing_for
from ziggu.draw.markup import COLOUR_NAMES
from ziggu.maths.work import finish
from ziggu.moves.checking import checking
from ziggu.puzzles.catalogue import ENTRIES, choose, find


def guide(link, page=None):
    tab = Tab(f"#view=guide&{link}")
    if page:
        tab.send("guide.page", page)
    return tab, tab.shown["guide"]


def set_pieces(tab, state):
    for piece, digit in enumerate(reversed(state), 1):
        tab.send("guide.drop", f"{piece} {digit}")


def tap_nub(tab, down, across):
    markup = tab.shown["guide"]["close-up:html"]
    (point,) = elements(markup, f"*[@aria-label='{down} down, {across} across']")
    tab.send(point.get("data-act"), point.get("data-value"))


def instructions(tab):
    """Each one, until the last has been followed."""
    shown, said = tab.shown["guide"], []
    while shown["next:disabled"] is None:
        said.append(words(shown["instruction:html"]))
        tab.send("steps.step", 1)
    return said


def test_hidden_mazes_are_read_from_the_pieces():
    _, shown = guide("puzzle=ziggustretch")
    assert "where its pieces stand" in shown["how-to-hold:text"]
    assert (shown["to-pieces:class"], shown["to-mazes:class"]) == ("primary", None)
    assert guide("puzzle=zigguflat")[1]["to-mazes:class"] == "primary"


def test_any_corridor_is_read_maze_by_maze():
    tab, shown = guide("puzzle=maze&state=000", "mazes")
    assert len(elements(shown["close-up:html"], "button")) == 13
    tab.send("mazes.next")
    assert words(shown["maze-status:html"]) == "Maze 1 of 2"
    tap_nub(tab, 3, 2)
    tab.send("mazes.next")
    tap_nub(tab, 1, 4)
    assert "Mazes 1 and 2 disagree" in words(shown["maze-status:html"])
    tab.send("mazes.next")
    assert (tab.state, shown["next-maze:disabled"]) == ("000", "")
    tap_nub(tab, 3, 1)
    tab.send("mazes.next")
    assert (tab.state, shown["guide:data-page"]) == ("322", "pieces")


def test_back_from_the_first_maze_is_how_to_hold_it():
    tab, shown = guide("state=000", "mazes")
    tab.send("mazes.back")
    assert shown["guide:data-page"] == "hold"


@pytest.mark.parametrize(
    ("name", "state", "steps", "cleared", "technique"),
    [("spin-out", "1010101", 102, "flat", "notch"), ("chinese-rings", "10110", 27, "off", "loop")],
)
def test_an_owner_who_went_the_wrong_way(name, state, steps, cleared, technique):
    puzzle = choose(find(name), len(state)).puzzle()
    tab, shown = guide(f"puzzle={name}&state={puzzle.start}")
    assert "Hold" in shown["how-to-hold:text"]
    assert shown["to-mazes:hidden"] == ""
    tab.send("guide.page", "pieces")
    for piece in (piece for piece, bit in enumerate(reversed(state), 1) if bit == "0"):
        tab.send("guide.tap", piece)
    assert f"{steps} steps from solved" in words(shown["status:html"])
    assert "You went the wrong way" in words(shown["status:html"])
    tab.send("steps.aim", "goal")
    assert technique in shown["technique:text"]
    assert shown["left:text"] == f"{steps} steps to go"
    assert shown["totals:text"] == f"{steps} steps until it is solved."
    said = instructions(tab)
    for each in said:
        move = ("-" if cleared in each else "+") + re.search(r"\d", each)[0]
        state = puzzle.moves(state)[puzzle.named_moves[move]]
    assert (len(said), state, tab.state) == (steps, puzzle.goal, puzzle.goal)
    assert words(shown["instruction:html"]) == "Done: your puzzle is solved."


def test_an_impossible_setting_is_explained_and_leaves_the_game():
    tab, shown = guide("state=000", "pieces")
    set_pieces(tab, "030")
    assert "dial 1 (red) must be turned fully anticlockwise too" in words(shown["status:html"])
    assert (shown["aim:disabled"], tab.state) == ("", "000")
    set_pieces(tab, "033")
    tab.send("steps.aim", "start")
    assert shown["left:text"] == "12 steps to go, in 6 instructions"
    assert tab.bridge.fragment.endswith("state=033&view=guide&aim=start")


def test_pieces_move_under_no_rule_but_only_on_their_page():
    tab, _ = guide("state=000")
    assert (tab.send("guide.key", "+3"), tab.send("guide.peek", "+3")) == (False, "")
    tab.send("guide.page", "pieces")
    assert json.loads(tab.send("guide.peek", "+3")) == tab.context.drawing().pose("100")
    assert (tab.send("guide.key", "+3"), tab.send("guide.key", "-1")) == (True, False)
    assert tab.state == "100"


def test_it_leads_to_a_links_target():
    tab, shown = guide("state=000&target=003", "pieces")
    assert "3 steps from the target" in words(shown["status:html"])
    assert shown["to-goal:text"] == "Reach the target"
    tab.send("steps.aim", "goal")
    assert len(instructions(tab)) == 1
    assert words(shown["instruction:html"]) == "Done: your puzzle is at the target."
    assert tab.state == "003"


def test_the_list_has_every_instruction():
    tab, _ = guide("state=10203&aim=goal")
    tab.send("list.copy")
    ((_, text),) = tab.bridge.called("copy")
    title, *lines = text.replace("\u00a0", " ").splitlines()
    said = instructions(tab)
    assert f"57 steps in {len(said)} slides" in title
    assert [f"{line}." for line in lines] == [f"{n}. {each}" for n, each in enumerate(said, 1)]
    assert tab.state == "33333"


@pytest.mark.parametrize("link", ["state=10203", "puzzle=hanoi&state=0000", "state=00&rows=6"])
def test_the_list_on_screen_has_every_instruction_and_a_tap_goes_to_one(link):
    tab, shown = guide(f"{link}&aim=goal")
    said = [[str(n), each[:-1]] for n, each in enumerate(instructions(tab), 1)]
    tab.send("list.show")
    assert listed(shown, "route") == (said[-6:], [])
    tab.send("route.from", 1)
    seen = listed(shown, "route")[0]
    while shown["route-next:disabled"] is None:
        tab.send("route.turn", 1)
        seen += listed(shown, "route")[0]
    assert seen == said
    tab.send("route.from", 3)
    tab.send("route.go", 2)
    assert listed(shown, "route")[1] == ["5"]
    assert instructions(tab) == [f"{each}." for _, each in said[4:]]


def test_the_list_opens_at_the_present_move_of_a_huge_route_and_pauses_auto():
    tab, shown = guide("aim=goal&state=" + "0" * 32)
    tab.send("steps.run")
    tab.send("list.show")
    assert shown["run-words:text"] == "Auto"
    tab.send("route.from", "5,000,000,000")
    tab.send("route.go", 0)
    tab.send("steps.step", 1)
    tab.send("list.show")
    assert (shown["route-from:value"], listed(shown, "route")[1]) == ("5000000000", ["…001"])
    assert listed(shown, "route")[0][1][1] + "." == words(shown["instruction:html"])
    for text, cause in (("0", "The list runs from 1 to"), ("9" * 20, "runs from"), ("x", "“x”")):
        tab.send("route.from", text)
        assert cause in shown["route-error:text"]


@pytest.mark.parametrize(("text", "cause"), [("0", "The parts run from 1 to"), ("x", "“x”")])
def test_a_part_of_a_long_list_is_refused_or_printed(text, cause):
    tab, shown = guide("aim=goal&state=" + "0" * 32)
    tab.send("list.part", text)
    assert cause in shown["part-error:text"]
    assert shown["export:disabled"] == ""
    tab.send("list.part", "2")
    tab.send("list.print")
    assert shown["printout:text"].splitlines()[1].startswith("1001. ")
    assert (shown["export:disabled"], tab.bridge.called("print")) == (None, [()])


def test_it_advances_and_speaks_by_itself_but_not_while_hidden():
    tab, shown = guide("state=12&aim=goal")
    for action, value in (("pace", 2), ("voice", ""), ("run", "")):
        tab.send(f"steps.{action}", value)
    first = "Turn dial\u00a01 (red) two notches clockwise."
    assert tab.bridge.called("dictate")[-1] == (first, "steps.due", 2000)
    for watched in ("true", "false", "true"):
        tab.send("steps.due", watched)
    assert (tab.state, shown["run-words:text"]) == ("10", "Auto")
    assert tab.bridge.called("dictate")[-1] == ("", "steps.due", 0)
    assert tab.bridge.called("keep_awake")[-1] == (True,)


@pytest.mark.parametrize(("kept", "status"), [(None, "Maze 2 of 2"), (20, "Maze 1 of 2")])
def test_a_reload_keeps_the_place_unless_that_is_damaged(kept, status):
    tab, _ = guide("state=000", "mazes")
    tap_nub(tab, 2, 1)
    tab.send("mazes.next")
    bridge = RecordingBridge(tab.bridge.fragment)
    bridge.places = {"guide": tab.bridge.places["guide"][:kept]}
    assert words(Tab(bridge=bridge).shown["guide"]["maze-status:html"]) == status


def page_of(tab):
    return tab.shown["guide"]["guide:data-page"]


@pytest.mark.parametrize(
    ("link", "home", "page"),
    [
        ("", "zigguhooked", "toy"),
        ("theme=dark", "zigguhooked", "toy"),
        ("puzzle=zigguhooked", "zigguhooked", "hold"),
        ("state=10203", "zigguhooked", "hold"),
        ("aim=goal", "zigguhooked", "steps"),
        ("", "brain", "hold"),
        ("screen=toy", "brain", "toy"),
        ("screen=maze3", "brain", "hold"),
        ("screen=maze31", "zigguflat", "mazes"),
    ],
)
def test_it_asks_which_toy_unless_that_is_known(link, home, page):
    tab = Tab(bridge=RecordingBridge(f"#view=guide&{link}", home))
    assert (page_of(tab), page_of(tab.reloaded()), tab.bridge.notice) == (page, page, "")


def test_playing_the_opening_puzzle_is_not_choosing_it():
    tab = Tab()
    tab.move("+1")
    tab = tab.reloaded()
    tab.send("app.view", "guide")
    assert (page_of(tab), page_of(tab.reloaded())) == ("toy", "toy")


@pytest.mark.parametrize("name", ["zigguhooked", "hanoi"])
def test_a_choice_in_the_picker_is_an_answer(name):
    tab = Tab()
    tab.send("picker.choose", name)
    tab.send("app.view", "guide")
    assert page_of(tab) == "hold"


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_each_toy_is_offered_and_asked_for_once(entry):
    tab, shown = guide("")
    assert f"pictures/{entry.id}.svg" in shown["toys:html"]
    tab.send("toys.choose", entry.id)
    assert (page_of(tab), tab.context.setup.entry) == ("hold", entry)
    tab.send("app.view", "play")
    assert "screen" not in tab.bridge.fragment
    tab = tab.reloaded()
    tab.send("app.view", "guide")
    assert page_of(tab) == "hold"
    tab.send("guide.page", "toy")
    assert page_of(tab) == "toy"


def test_readings_follow_the_instructions():
    tab, _ = guide("state=00", "mazes")
    tap_nub(tab, 2, 1)
    tab.send("mazes.next")
    tab.send("steps.aim", "goal")
    tab.send("steps.step", 1)
    state = tab.state
    tab = tab.reloaded()
    tab.send("guide.page", "mazes")
    assert tab.shown["guide"]["next-maze:disabled"] is None
    tab.send("mazes.next")
    assert (page_of(tab), tab.state) == ("pieces", state)


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_no_piece_is_known_only_by_its_colour(entry):
    tab, shown = guide(f"puzzle={entry.id}", "mazes")
    said = [shown.get("question:html", ""), shown["by-heart:html"]]
    tab.send("steps.aim", "goal")
    tab.send("steps.voice")
    for _ in range(8):
        tab.send("steps.step", 1)
        said += [shown[key] for key in ("instruction:html", "technique:text", "then:text")]
        said.append(tab.bridge.called("dictate")[-1][0])
    tab.send("list.show")
    text = re.sub("<.*?>", "", " ".join(said + [row[1] for row in listed(shown, "route")[0]]))
    for piece, colour in enumerate(COLOUR_NAMES, 1):
        assert len(re.findall(rf"\b{colour}\b", text)) == text.count(f"{piece} ({colour})")


def test_only_the_rings_have_a_close_up_and_it_follows_the_move():
    tab, shown = guide("puzzle=chinese-rings&state=111&aim=goal")
    while shown["next:disabled"] is None:
        last = "Drop through" if "Take" in shown["instruction:html"] else "Hook over tip"
        assert shown["frames:html"].count("<svg") == 3
        assert shown["frames:html"].endswith(f"{last}</li>")
        tab.send("steps.step", 1)
    assert shown["frames:html"] == guide("puzzle=brain&aim=goal")[1]["frames:html"] == ""


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_the_copied_list_has_numbers_and_is_read_back(entry):
    setup = choose(entry, 3)
    puzzle, drawings = setup.puzzle(), [drawing_for(setup, name) for name in entry.drawings]
    tab, _ = guide(f"puzzle={entry.id}&state={puzzle.start}&aim=goal")
    tab.send("list.copy")
    ((_, text),) = tab.bridge.called("copy")
    assert all(re.search(r"[a-z]\u00a0\d", line) for line in text.splitlines()[1:])
    read = finish(checking(puzzle, puzzle.start, [text], drawings=drawings, keep=1000))
    assert (read.fault, len(read.moves)) == ("", puzzle.par)
