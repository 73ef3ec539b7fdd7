import re

import pytest
from playwright.sync_api import expect

from ziggu.puzzles.catalogue import ENTRIES, choose, find

BY_DRAWING = {entry.drawings[entry.drawing]: entry for entry in ENTRIES}
PAIRS = "puzzle=chinese-rings&double=1"

# As in WebKit, there is no lock without a gesture.
WAKE_LOCK = """() => {
  window.locks = window.refusals = 0;
  navigator.wakeLock.request = async () => {
    if (!["click", "touchend"].includes(window.event?.type)) {
      refusals++;
      throw new DOMException("Permission was denied", "NotAllowedError");
    }
    locks++;
    return { release: () => locks-- };
  };
}"""
VOICE = """() => {
  window.heard = [];
  speechSynthesis.speak = (utterance) => heard.push(utterance.text);
  speechSynthesis.getVoices = () => [{ lang: "en" }];
  speechSynthesis.dispatchEvent(new Event("voiceschanged"));
}"""
NO_VOICE = """() => {
  speechSynthesis.getVoices = () => [];
  speechSynthesis.dispatchEvent(new Event("voiceschanged"));
}"""
# As in WebKit, cancelling ends later, and takes with it whatever was spoken meanwhile.
INTERRUPTIONS = """async () => {
  const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
  const press = (act) => document.querySelector(act).click();
  Object.defineProperty(speechSynthesis, "speaking", {
    get: () => heard.length > 0,
    configurable: true,
  });
  speechSynthesis.cancel = () => setTimeout(() => { heard.length = 0 }, 50);
  const results = [];
  const voice = "[data-act='steps.voice']";
  for (const acts of [[voice], ["#guide-next", "#guide-next"], ["#guide-next", voice]]) {
    acts.forEach(press);
    await sleep(400);
    results.push([[...heard], document.querySelector("#instruction").textContent]);
  }
  delete speechSynthesis.speaking;
  delete speechSynthesis.cancel;
  return results;
}"""


def set_dials(visitor, state):
    for piece, digit in enumerate(reversed(state), 1):
        for _ in range(int(digit)):
            visitor(f'#guide .key[data-key="+{piece}"]').tap()


def matching(visitor, fragment):
    visitor.open(f"view=guide&{fragment}").button("Match the pieces").tap()
    return visitor


def tap_nub(visitor, down, across):
    visitor.button(f"{down} down, {across} across").tap()


def follow_to_the_end(visitor, puzzle, state, read):
    """Does to a puzzle of its own just what the words say. Gives the moves made."""
    said = visitor.page.evaluate(
        """() => {
          const said = [], next = document.getElementById("guide-next");
          while (!next.disabled) {
            said.push(document.getElementById("instruction").textContent);
            next.click();
          }
          return said;
        }"""
    )
    moves = [move for words in said for move in read(words.replace("\u00a0", " "))]
    for move in moves:
        state = puzzle.moves(state)[puzzle.named_moves[move]]
    assert state == puzzle.goal == visitor.state
    visitor.says("#instruction", "your puzzle is solved")
    return len(moves)


def read_plates(words):
    number, colour, way, count = re.fullmatch(
        r"Slide plate (\d) \((\w+)\) (\w+) (\w+) notch(?:es)?\.", words
    ).groups()
    piece = ["red", "orange", "yellow", "green", "blue"].index(colour) + 1
    assert piece == int(number)
    sign = {"right": "+", "left": "-"}[way] if piece % 2 else {"up": "+", "down": "-"}[way]
    return [f"{sign}{piece}"] * (["one", "two", "three"].index(count) + 1)


def test_the_owner_of_a_zigguflat_reads_its_mazes(phone):
    puzzle, state = choose(find("zigguflat")).puzzle(), "12102"
    assert state not in puzzle.route(puzzle.start, puzzle.goal)
    phone.still().open("view=guide&puzzle=zigguflat&state=000")
    phone.says("#how-to-hold", "number 1 is the end piece that never locks")
    phone('#guide [name="size"]').select_option(label="6")
    phone.shows("00000")
    phone.button("Read the mazes").tap()
    phone.says("#maze-question", "the maze in plate 1 (red). Tap where the nub of plate 3 (yellow)")
    assert phone("#close-up").bounding_box()["width"] > 300
    expect(phone.button("Next maze")).to_be_disabled()
    tap_nub(phone, 1, 2)
    phone.button("Next maze").tap()
    tap_nub(phone, 2, 3)
    phone.says("#maze-status", "Mazes 1 and 2 disagree about plate 2 (orange)")
    expect(phone.button("Next maze")).to_be_disabled()
    for down, across in ((1, 3), (3, 3)):
        tap_nub(phone, down, across)
        phone.button("Next maze").tap()
    tap_nub(phone, 3, 3)
    phone.button("Done").tap()
    phone.shows(state)
    phone.button("Solve it").tap()
    expect(phone("#guide .arrow:visible")).to_have_count(1)
    phone.says("#technique", "Hold plate 2 (orange) still.")
    then = phone("#then").text_content()
    phone.button("Next").tap()
    assert then == f"Then: {phone('#instruction').text_content()}"
    phone.button("Back").tap()
    assert follow_to_the_end(phone, puzzle, state, read_plates) == puzzle.distance(state, "33333")


def test_the_dial_to_turn_is_drawn_at_the_notch(phone):
    phone.open("puzzle=spin-out&state=1100&view=guide&aim=goal")
    for _ in range(5):
        notch, _ = phone.settle().centre('#guide-board [data-p="sleeve"] circle')
        pivot, _ = phone.centre('#guide-board .piece[data-mark="hint"] > circle')
        assert notch == pytest.approx(pivot, abs=1)
        phone.button("Next").tap()
        phone.page.evaluate("() => document.getAnimations().forEach((each) => each.finish())")


def test_the_controls_are_in_view_and_the_list_is_copied(phone):
    set_dials(matching(phone, "state=00000"), "10203")
    phone.says("#setting-status", "57 steps from solved, 134 from the start.")
    phone.button("Solve it").tap()
    phone.says("#instruction", "Turn dial 5 (blue) one notch anticlockwise.")
    phone.page.evaluate(VOICE)
    for name in ("Next", "Speak"):
        expect(phone.button(name)).to_be_in_viewport(ratio=1)
    slides = int(phone("#guide-left").text_content().split()[-2])
    phone("#open-route").tap()
    phone("#copy-moves").tap()
    title, *listed = phone.copied().splitlines()
    assert f"57 steps in {slides} slides" in title
    assert any("three notches" in line for line in listed)
    assert len(listed) == slides


def test_tiles_may_be_set_by_way_of_impossible_positions(phone):
    def drop(tile, peg):
        (x, y), (to_x, to_y) = (
            phone.centre(f"#guide {part}")
            for part in (f'.piece[data-piece="{tile}"] .face', f'[data-peg="{peg}"]')
        )
        phone.swipe((x, y), to_x - x, to_y - y)

    phone.page.emulate_media(reduced_motion="reduce")
    matching(phone, "puzzle=panex-jr&state=0-321-0")
    drop(3, 0)
    drop(1, 0)
    phone.says("#setting-status", "leaves no room for")
    expect(phone.button("Solve it")).to_be_disabled()
    drop(3, 2)
    phone.shows("1-2-3")
    expect(phone.button("Solve it")).to_be_enabled()


def test_the_owner_chooses_which_peg_is_the_goal(phone):
    goal = phone.open("view=guide&puzzle=hanoi&state=0")('#guide [name="goal"]')
    goal.select_option(label="Right peg")
    expect(phone.page).to_have_url(re.compile("target=2"))
    expect(goal).to_have_value("goal=1")
    phone.button("Match the pieces").tap()
    phone.button("Solve it").tap()
    phone.says("#instruction", "right peg")


def test_setting_pieces_does_not_cost_the_game(phone):
    phone.open("state=000").move("+1", "+1")
    phone.button("Where am I?").tap()
    phone.button("Match the pieces").tap()
    set_dials(phone, "210")
    phone.button("Play").tap()
    phone.shows("212")
    phone.says("#say", "Undo goes back")
    phone.button("Undo").tap()
    assert phone.state == "002"


def test_a_long_list_comes_in_parts_and_prints(desktop):
    desktop.open("view=guide&aim=goal&state=" + "0" * 32)("#open-route").click()
    desktop("#list-part").fill("1,000,000")
    desktop.page.evaluate("() => { window.print = () => { window.printed = true } }")
    desktop.button("Print").click()
    assert desktop.page.evaluate("printed")
    desktop("#list-part").fill("0")
    desktop.says('#guide [data-p="part-error"][role="alert"]', "The parts run from 1 to")
    desktop.page.emulate_media(media="print")
    lines = desktop("#printout").inner_text().splitlines()
    assert (len(lines), lines[1].split(".")[0]) == (1001, "999999001")
    expect(desktop("#guide-board")).to_be_hidden()


@pytest.mark.parametrize("drawing", BY_DRAWING)
def test_every_drawing_can_be_set_and_followed(phone, drawing):
    start = matching(phone.still(), f"puzzle={BY_DRAWING[drawing].id}").state
    phone('#guide .key[data-piece="1"][data-is="free"]').first.tap()
    assert phone.state != start
    before = phone.to_go
    phone.button("Solve it").tap()
    expect(phone("#guide :is(.arrow, .arrows):visible")).to_have_count(1)
    phone.button("Next").tap()
    assert phone.to_go < before


def test_it_advances_and_speaks_by_itself(phone):
    phone.open("view=guide&aim=goal&state=12").page.evaluate(VOICE)
    phone("#pace").select_option("2")
    phone.button("Speak").tap()
    phone.button("Auto").tap()
    expect(phone("#instruction")).to_contain_text("orange")
    phone.button("Pause").tap()
    first, *_, last = phone.page.evaluate("heard")
    assert first == "Turn dial\u00a01 (red) two notches clockwise."
    assert last == phone("#instruction").text_content()
    phone.button("Speak").tap()
    expect(phone.button("Auto")).to_be_visible()


def test_speak_is_offered_only_while_there_is_a_voice(phone):
    phone.open("state=000").page.evaluate(NO_VOICE)
    phone.open("view=guide&aim=goal&state=000")
    expect(phone.button("Auto")).to_be_visible()
    expect(phone.button("Speak")).to_be_hidden()
    phone.page.evaluate(VOICE)
    expect(phone.button("Speak")).to_be_visible()
    phone.page.evaluate(NO_VOICE)
    expect(phone.button("Speak")).to_be_hidden()


def test_an_instruction_that_interrupts_another_is_heard(phone):
    phone.open("view=guide&aim=goal&state=000").page.evaluate(VOICE)
    first, interrupting, muted = phone.page.evaluate(INTERRUPTIONS)
    assert first[0] == [first[1]] != interrupting[0] == [interrupting[1]]
    assert muted[0] == []


def test_the_wake_lock_is_asked_for_again_after_a_refusal(phone):
    phone.open("state=000").page.evaluate(WAKE_LOCK)
    phone.open("view=guide&aim=goal&state=000")
    assert phone.page.evaluate("[locks, refusals > 0]") == [0, True]
    phone.button("Next").tap()
    phone.button("Next").tap()
    assert phone.page.evaluate("locks") == 1
    phone.button("Play").tap()
    phone.page.wait_for_function("() => locks === 0")


def test_it_keeps_its_place(newcomer):
    def away_and_back():
        visitor.button("Play").tap()
        expect(visitor("#play")).to_be_visible()
        visitor.button("Where am I?").tap()
        expect(visitor.page).to_have_url(re.compile("view=guide"))
        expect(visitor("#guide")).to_be_visible()

    visitor = newcomer().still().arrive("#view=guide&state=000")
    visitor.button("Read the mazes").tap()
    tap_nub(visitor, 2, 1)
    visitor.button("Next maze").tap()
    tap_nub(visitor, 2, 4)
    away_and_back()
    visitor.reload().says("#maze-status", "Maze 2 of 2")
    visitor.button("Done").tap()
    visitor.button("Solve it").tap()
    visitor.button("Next").click(click_count=3)
    instruction = visitor("#instruction").text_content()
    away_and_back()
    visitor.reload().says("#instruction", instruction)
    visitor.button("Back").click(click_count=3)
    assert visitor.state == "013"


@pytest.mark.parametrize(
    ("name", "states", "least"),
    [
        ("zigguhooked", ["000000"], 80),
        ("zigguflat", ["00000", "00003", "00103", "02203"], 80),
        ("ziggurat", ["00000", "00003", "00103"], 80),
        # With every plate in the frame, the last positions leave no room for more.
        ("zigguflat", ["20203", "22233", "23333"], 68),
        ("ziggurat", ["20203", "02203", "22233", "23333"], 68),
    ],
)
def test_mazes_are_wide_enough_to_read_on_a_phone(phone, name, states, least):
    phone.page.emulate_media(reduced_motion="reduce")
    for state in states:
        phone.open(f"puzzle={name}&state={state}")
        scene, mazes = phone("#board .scene").bounding_box(), phone("#board .corridor").all()
        assert len(mazes) == len(state) - 1
        for maze in mazes:
            left, width = maze.evaluate(
                """(path) => {
                  const { x, width } = path.getBBox(), { a, e } = path.getScreenCTM();
                  const bore = Number(path.getAttribute("stroke-width"));
                  return [(x - bore / 2) * a + e, (width + bore) * a];
                }"""
            )
            assert width >= least
            assert scene["x"] <= left <= scene["x"] + scene["width"] - width


@pytest.mark.parametrize(("name", "onward"), [("zigguflat", 1), ("ziggurat", -1)])
def test_a_nub_is_dragged_along_its_corridor(phone, name, onward):
    nub = '#guide [data-p="nub1"]'
    phone.page.emulate_media(reduced_motion="reduce")
    matching(phone, f"puzzle={name}").swipe(phone.centre(nub), -75, 0)
    phone.shows("00003")
    phone.swipe(phone.centre(nub), 0, 14 * onward)
    phone.shows("00013")


def test_a_tap_in_the_move_list_goes_to_that_instruction(phone):
    phone.open("view=guide&aim=goal&state=0000")("#open-route").click()
    phone("#guide-moves input").fill("20")
    row = phone("#guide-moves .rows button").nth(2)
    row.press("Enter")
    expect(row).to_have_attribute("aria-current", "step")
    expect(row).to_be_focused()
    expect(row.locator("small")).to_have_text("22")
    expect(phone("#instruction")).to_have_text(f"{row.locator('span').text_content()}.")
    phone("#guide-route [data-close]").click()


def is_on(visitor, page):
    expect(visitor("#guide")).to_be_visible()
    expect(visitor("#guide")).to_have_attribute("data-page", page)


def entries(visitor):
    return visitor.page.evaluate("history.length")


def test_it_asks_which_toy_even_if_opened_before_python(newcomer):
    visitor = newcomer().still()
    release = visitor.hold_python()
    visitor.arrive(wait=False).move("+1")
    visitor.button("Where am I?").tap()
    is_on(release(), "toy")
    is_on(visitor.reload(), "toy")
    visitor.page.wait_for_function("() => document.querySelector('#toys img').naturalWidth")
    before, spot = entries(visitor), visitor.centre('#toys [data-value="chinese-rings"]')
    with visitor.hurried():
        visitor.page.touchscreen.tap(*spot)
        visitor.page.touchscreen.tap(*spot)
    is_on(visitor, "hold")
    visitor.shows("1" * 9, "chinese-rings")
    assert entries(visitor) == before + 1
    other = newcomer(beside=visitor).arrive("#" + visitor.page.url.partition("#")[2])
    is_on(other, "hold")
    spot = visitor.centre('[aria-label="Choose another puzzle"]')
    with visitor.hurried():
        visitor.page.touchscreen.tap(*spot)
        visitor.page.touchscreen.tap(*spot)
    is_on(visitor, "toy")
    assert entries(visitor) == before + 2


@pytest.mark.parametrize("link", ["#puzzle=zigguhooked&view=guide", "zigguhooked/#view=guide"])
def test_a_link_that_names_the_opening_puzzle_is_not_asked(newcomer, link):
    is_on(newcomer().arrive(link), "hold")


def test_back_and_forward_go_through_the_screens_and_keep_the_readings(newcomer):
    def walk(go, screens):
        for page, status in screens:
            go()
            is_on(visitor, page)
            if status:
                visitor.says("#maze-status", status)
                expect(visitor('[data-act="mazes.next"]')).to_be_enabled()

    visitor = newcomer().still().arrive()
    visitor.button("Where am I?").tap()
    visitor('#toys [data-value="zigguflat"]').tap()
    visitor('#guide [name="size"]').select_option(label="4")
    visitor.shows("000")
    visitor.button("Read the mazes").tap()
    for nub, onward in (((2, 1), "Next maze"), ((2, 4), "Done")):
        tap_nub(visitor, *nub)
        visitor.button(onward).tap()
    visitor.button("Solve it").tap()
    state, instruction = visitor.state, visitor("#instruction").text_content()
    mazes = [("mazes", "Maze 1 of 2"), ("mazes", "Maze 2 of 2")]
    screens = [("toy", ""), ("hold", ""), *mazes, ("pieces", ""), ("steps", "")]
    for is_reloaded in (False, True):
        if is_reloaded:
            visitor.reload()
        walk(visitor.page.go_back, screens[-2::-1])
        if is_reloaded:
            visitor.reload()
        walk(visitor.page.go_forward, screens[1:])
        visitor.shows(state, "zigguflat")
        visitor.says("#instruction", instruction)
    visitor.page.evaluate("history.go(-6)")
    expect(visitor("#play")).to_be_visible()


def test_an_embed_adds_nothing_to_the_history(newcomer):
    visitor = newcomer().arrive("#embed=1&view=guide&screen=pieces", wait=False)
    before = entries(visitor)
    visitor.move("+1")
    visitor.ready().shows("000001")
    expect(visitor("#guide")).to_be_hidden()
    assert entries(visitor) == before


@pytest.mark.parametrize("link", [*(f"puzzle={each.id}" for each in BY_DRAWING.values()), PAIRS])
def test_the_keys_read_from_the_highest_piece_down(phone, link):
    read = matching(phone.still(), link)("#guide .keys > div").evaluate_all(
        """(columns) => columns
          .map((each) => [each.getBoundingClientRect(), each.querySelector("span").textContent])
          .sort(([a], [b]) => a.y - b.y || a.x - b.x)
          .map(([, number]) => number)"""
    )
    pair = ["1+2"] * (link == PAIRS)
    assert read == [str(n) for n in range(len(read) - len(pair), 0, -1)] + pair


@pytest.mark.parametrize("link", ["puzzle=chinese-rings", PAIRS])
@pytest.mark.parametrize("size", [(320, 568), (360, 740), (740, 360), (1280, 800)], ids=str)
def test_the_rings_close_up_neither_scrolls_nor_moves_the_board(phone, link, size):
    phone.page.set_viewport_size({"width": size[0], "height": size[1]})
    phone.still().open(f"{link}&state=1111&view=guide&aim=goal")
    boxes = set()
    while phone.button("Next").is_enabled():
        expect(phone("#ring-frames li").nth(2)).to_be_in_viewport(ratio=1)
        assert phone.page.evaluate("document.documentElement.scrollHeight") <= size[1]
        boxes.add(str(phone("#guide-board").bounding_box()))
        phone.button("Next").dispatch_event("click")
    assert len(boxes) == 1
