"""The boards show why, and nothing covers them."""

from random import Random

import pytest
from playwright.sync_api import expect

from tests.e2e.fingers import BY_DRAWING, piece
from tests.e2e.test_stage import SEND
from ziggu.puzzles.catalogue import choose

# Each key whose disc lies on another key's disc, or on the bore of a corridor or a rod.
COVERING = """() => {
  const discs = [...document.querySelectorAll("#board [data-move]")].map((key) => {
    const { x, y, width } = key.getBoundingClientRect();
    const radius = width / 2 - parseFloat(getComputedStyle(key).borderLeftWidth);
    return { move: key.dataset.move, x: x + width / 2, y: y + width / 2, radius };
  });
  const liesOn = ({ x, y, radius }, maze) => [...Array(16).keys()].some((at) => {
    const [dx, dy] = [Math.cos(at * Math.PI / 8), Math.sin(at * Math.PI / 8)];
    const rim = new DOMPoint(x + dx * (radius - 0.5), y + dy * (radius - 0.5));
    return maze.isPointInStroke(rim.matrixTransform(maze.getScreenCTM().inverse()));
  });
  const mazes = [...document.querySelectorAll("#board .corridor")];
  return discs.filter((a) => mazes.some((maze) => liesOn(a, maze))
    || discs.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius),
  ).map(({ move }) => move);
}"""
# The controls and pieces that a part of the page lies over.
COVERED_BY = """(selector) => {
  const cover = document.querySelector(selector), a = cover.getBoundingClientRect();
  return [...document.querySelectorAll("button, #board .panel")].filter((each) => {
    const b = each.getBoundingClientRect();
    return !cover.contains(each) && each.checkVisibility({ visibilityProperty: true })
      && Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
      && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  }).map((each) => each.outerHTML.slice(0, 60));
}"""
BALL = '#board [data-p="ball1"]'


def sized(visitor, width, height):
    visitor.page.set_viewport_size({"width": width, "height": height})
    return visitor.still()


@pytest.mark.parametrize("screen", [(320, 568), (360, 740)], ids=str)
def test_no_key_covers_a_maze_or_another_key(phone, screen):
    games = [(entry, choose(entry, min(entry.digits, 6))) for entry in BY_DRAWING.values()]
    games += [(BY_DRAWING["dials"], choose(size=size)) for size in (2, 3, 5)]
    for entry, setup in games:
        puzzle, rng = setup.puzzle(), Random(23)
        sized(phone, *screen).open(f"puzzle={entry.id}&state={puzzle.start}")
        for state in (puzzle.start, *(puzzle.random_state(rng) for _ in range(8))):
            phone.page.evaluate(SEND, [["position.go", state]])
            phone.shows(state)
            assert phone.page.evaluate(COVERING) == [], (entry.id, state)


def test_a_tap_on_a_corridor_slides_the_ball_there_if_one_dial_can(phone):
    points = {s: phone.still().open(f"state={s}").centre(BALL) for s in ("003", "013", "010")}
    phone.open("state=000").page.touchscreen.tap(*points["013"])
    assert phone.state == "000"
    phone.page.touchscreen.tap(*points["003"])
    assert (phone.state, phone("#moves").text_content()) == ("003", "3")
    # Two rows down is through a wall: the slide is shown as far as it goes, and taken back.
    x, y = points["013"]
    phone.page.touchscreen.tap(x, 2 * y - points["003"][1])
    expect(phone("#board")).to_have_attribute("data-refused", "+2")
    phone.shows("003")
    assert phone("#moves").text_content() == "3"


def test_quick_taps_stop_at_the_end_of_a_run_and_a_later_one_turns_back(phone):
    dial = phone.still().open("state=000").centre(f"{piece(1)} .face")
    for _ in range(5):
        phone.page.touchscreen.tap(*dial)
    assert (phone.state, phone("#moves").text_content()) == ("003", "3")
    expect(phone("#whereabouts")).not_to_contain_text("Wrong way")
    phone.page.wait_for_timeout(700)
    phone.page.touchscreen.tap(*dial)
    assert phone.state == "002"


def test_a_refusal_nudges_the_rod_and_marks_the_wall_until_the_next_move(phone):
    phone.open("state=001")
    nudged = phone.page.evaluate(f"""async () => {{
      await ({SEND})([["play.key", "+2"]]);
      return document.getAnimations().map((each) => each.effect.target.dataset.p).filter(Boolean);
    }}""")
    assert sorted(nudged) == ["ball1", "ball2", "dial2", "rod2"]
    wall, ball = phone.settle().centre('#board [data-p="stop1"]'), phone.centre(BALL)
    assert wall[0] == pytest.approx(ball[0], abs=1)
    assert 5 < wall[1] - ball[1] < 20
    phone.touch("+1")
    expect(phone("#board .stop [d]")).to_have_count(0)


def test_at_a_win_the_balls_are_gone(phone):
    phone.still().open("state=233").touch("+3")
    assert phone(BALL).bounding_box()["width"] == 0
    phone.button("Undo").tap()
    assert phone(BALL).bounding_box()["width"] > 10


@pytest.mark.parametrize("drawing", BY_DRAWING)
def test_a_target_is_a_small_copy_of_the_board_with_ticks(phone, drawing):
    puzzle = choose(entry := BY_DRAWING[drawing], 3).puzzle()
    start, target = puzzle.solution()[2:4]
    phone.still().open(f"puzzle={entry.id}&state={start}&target={target}")
    expect(phone("#goal svg").first).to_be_visible()
    assert phone("#goal .goal-picture").inner_html() == phone("#target .goal-picture").inner_html()
    expect(phone("#board .tick[data-on]:visible")).to_have_count(2)
    phone.move(puzzle.move_between(start, target).text)
    expect(phone("#board .tick[data-on]:visible")).to_have_count(3)
    phone.open(f"puzzle={entry.id}")
    expect(phone("#goal svg, #board .tick[data-on]")).to_have_count(0)


@pytest.mark.parametrize("screen", [(320, 568), (360, 740), (740, 360)], ids=str)
def test_a_notice_and_the_solved_card_cover_nothing(phone, screen):
    sized(phone, *screen).open("puzzle=maze&state=00000").touch("+1")
    phone.edit_address("puzzle=maze&state=0000").says("#notice", "Your game on your own maze")
    assert phone.page.evaluate(COVERED_BY, "#notice") == []
    phone.page.evaluate(SEND, [["solver.scrub", 999]])
    expect(phone("#notice")).to_be_hidden()
    assert phone.page.evaluate(COVERED_BY, "#finish") == []


@pytest.mark.parametrize("frame", [(300, 400), (400, 300)], ids=str)
def test_lessons_fit_a_small_frame(newcomer, frame):
    visitor = sized(newcomer(), *frame)
    for puzzle, count in (("zigguhooked", 6), ("chinese-rings", 4), ("hanoi", 3)):
        visitor.arrive(f"#puzzle={puzzle}&view=learn&embed=1&load=lazy", wait=False)
        expect(visitor("#learn")).to_have_attribute("data-course", "ready")
        for number in range(count):
            visitor.page.evaluate(SEND, [["learn.open", number + 1]])
            spare = visitor("#learn .table").evaluate("it => it.clientHeight - it.scrollHeight")
            assert spare == 0, (puzzle, number)
            assert visitor("#learn .stage").bounding_box()["height"] > 140
