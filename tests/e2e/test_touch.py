from math import cos, sin

import pytest
from playwright.sync_api import expect

from tests.e2e.fingers import finger, peg, piece, way

BALL = '#board [data-p="ball1"]'
NUB = '#board [data-p="nub1"]'
SEEN_AT_NEXT_MOVE = """(part) => addEventListener("pointermove", () => {
  const { x, width } = document.querySelector(part).getBoundingClientRect();
  window.seen = [document.getElementById("board").dataset.state, x + width / 2];
}, { once: true })"""
MOVING = "() => document.getAnimations().some((each) => !each.animationName)"
# Presses a key, and gives the centres of some parts at 21 moments of what follows.
FILM = """async ([move, parts]) => {
  document.querySelector(`#board [data-move="${move}"]`).click();
  document.body.getBoundingClientRect();
  await new Promise(requestAnimationFrame);
  const animations = document.getAnimations().filter((each) => each.constructor === Animation);
  for (const glide of document.getAnimations()) if (glide.transitionProperty) glide.finish();
  const frames = [...Array(21).keys()].map((at) => {
    for (const each of animations) each.currentTime = each.effect.getTiming().duration * at / 20.01;
    return parts.map((part) => document.querySelector(part).getBoundingClientRect().toJSON());
  });
  for (const each of animations) each.finish();
  return frames;
}"""


def at_rest(visitor):
    visitor.page.wait_for_function(f"() => !({MOVING})()")
    return visitor


def test_a_piece_follows_the_finger_and_settles_in_the_nearest_notch(phone):
    face = f"{piece(1)} .face"
    at = way(phone.open("puzzle=b-bar&state=010"), 1)
    for notches, state in ((0.4, "010"), (0.7, "011")):
        with finger(phone, at(0)) as move_to:
            move_to(*at(notches))
            assert phone.centre(face) == pytest.approx(at(notches), abs=1)
            assert phone.state == "010"
        assert at_rest(phone).state == state
        assert phone.centre(face) == pytest.approx(at(round(notches)), abs=1)


def test_a_blocked_piece_stays_put_and_says_why(phone):
    at = way(phone.open("puzzle=b-bar&state=000"), 2)
    with finger(phone, at(0)) as move_to:
        move_to(*at(0.9))
        phone.says("#say", "Blocked by key\u00a01: it must first be up.")
        at_rest(phone)  # it is nudged, and springs back
        blocked, still = (phone.centre(f"{piece(number)} .face")[1] for number in (2, 3))
        assert blocked == still
    assert phone.state == "000"


def test_nothing_glides_when_motion_is_reduced(phone):
    phone.page.emulate_media(reduced_motion="reduce")
    at = way(phone.open("puzzle=chinese-rings&state=111"), 1)
    with finger(phone, at(0)) as move_to:
        move_to(*at(-0.6))
    assert (phone.state, phone.page.evaluate(MOVING)) == ("110", False)
    phone.touch("-3")
    assert (phone.state, phone.page.evaluate(MOVING)) == ("010", False)


def test_dragging_a_dial_with_the_mouse(desktop):
    x, y = desktop.open("state=000000").centre(piece(1))
    mouse = desktop.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x - 150, y, steps=12)
    mouse.up()
    desktop.shows("000003")


@pytest.mark.parametrize(
    ("start", "sense", "end"), [("000000", 1, "000003"), ("000003", -1, "000000")]
)
def test_turning_a_dial_in_a_circle(desktop, start, sense, end):
    x, y = desktop.open(f"state={start}").centre(piece(1))
    mouse = desktop.page.mouse
    for fifth in range(25):
        mouse.move(x + 20 * cos(fifth / 5), y - sense * 20 * sin(fifth / 5))
        if not fifth:
            mouse.down()
    mouse.up()
    assert (desktop.state, desktop("#moves").text_content()) == (end, "3")


def test_dragging_a_ball_follows_its_maze_and_never_scrolls(phone):
    phone.open("state=000000").swipe(phone.centre(BALL), -80, 0)
    phone.shows("000003")
    at_rest(phone).swipe(phone.centre(BALL), 0, 60)
    phone.shows("000013")
    at_rest(phone).swipe(phone.centre(BALL), 0, -60)
    phone.shows("000003")
    assert phone.page.evaluate("scrollY") == 0


def test_one_drag_takes_a_ball_round_a_corner(phone):
    corner = phone.open("state=013").centre(BALL)
    x, y = phone.open("state=000").centre(BALL)
    with finger(phone, (x, y)) as move_to:
        move_to(x + (corner[0] - x) * 0.9, y)  # it cuts the corner
        move_to(x + (corner[0] - x) * 0.9, corner[1] + 1)
        move_to(x, corner[1])
    assert (phone.state, phone("#moves").text_content()) == ("010", "7")


@pytest.mark.parametrize("puzzle", ["zigguflat", "ziggurat"])
def test_a_nub_stays_under_the_finger_and_the_toy_returns_to_its_tray(phone, puzzle):
    place = phone.open(f"puzzle={puzzle}&state=00002").centre(piece(1))
    x, y = phone.open(f"puzzle={puzzle}").centre(NUB)
    dx, dy = phone(NUB).evaluate(
        """(nub) => {
          const [, x, y] = nub.dataset.pull.split(" ").map(Number);
          const { a, b, c, d } = nub.parentNode.getScreenCTM();
          return [a * x + c * y, b * x + d * y];
        }"""
    )
    with finger(phone, (x, y)) as move_to:
        for notches in (0.7, 1.4, 2.2):
            move_to(*(point := (x + dx * notches, y + dy * notches)))
            assert phone.centre(NUB) == pytest.approx(point, abs=1)
    phone.shows("00002")
    assert at_rest(phone).centre(piece(1)) == pytest.approx(place, abs=1)


def test_the_scene_leads_a_drag_and_the_game_follows_when_the_finger_rests(phone):
    end = phone.open("state=000003").centre(BALL)
    x, y = phone.open("state=000000").centre(BALL)
    with finger(phone, (x, y)) as move_to:
        phone.page.evaluate(SEEN_AT_NEXT_MOVE, BALL)
        move_to(end[0] - 40, y)  # well past the end, which is no mistake
        assert phone.page.evaluate("seen") == ["000000", pytest.approx(end[0], abs=1)]
        phone.shows("000003")
    assert phone("#moves").text_content() == "3"
    expect(phone('#board [data-mark]:not([data-mark="last"])')).to_have_count(0)


def test_an_action_in_the_middle_of_a_drag_comes_after_its_moves(phone):
    one, three = (phone.open(f"state=00000{digit}").centre(BALL) for digit in (1, 3))
    x, y = phone.open("state=000000").centre(BALL)
    phone.page.evaluate(
        """() => addEventListener("pointermove", () => {
          document.querySelector('[data-act="play.restart"]').click();
        }, { once: true })"""
    )
    with finger(phone, (x, y)) as move_to:
        move_to(three[0] - 2, y)
    assert at_rest(phone).state == "000000"
    assert phone.centre(BALL) == pytest.approx((x, y), abs=1)
    for _ in range(3):
        phone.page.keyboard.press("Control+z")
    phone.shows("000001")
    assert at_rest(phone).centre(BALL) == pytest.approx(one, abs=1)


def test_a_tap_on_one_peg_moves_nothing_until_another_is_tapped(phone):
    phone.open("puzzle=hanoi&state=000")(peg(0)).tap()
    expect(phone(piece(1))).to_have_attribute("data-chosen", "")
    for tapped, state in ((0, "000"), (1, "000"), (0, "000"), (2, "002"), (0, "002"), (2, "002")):
        phone(peg(tapped)).tap()
        assert phone.state == state
    phone.says("#say", "Blocked by disc\u00a01: a disc never goes on a smaller one.")
    expect(phone("#board [data-chosen]")).to_have_count(0)


def test_a_chosen_disc_is_put_down_when_the_position_changes(phone):
    phone.open("puzzle=hanoi&state=000").touch("+1")
    phone(peg(0)).tap()
    phone.button("Undo").tap()
    phone(peg(2)).tap()
    assert phone.state == "000"
    expect(phone("#board [data-chosen]")).to_have_count(0)


def test_a_disc_is_carried_and_a_buried_one_is_not(phone):
    home = phone.open("puzzle=hanoi").centre(piece(1))
    with finger(phone, home) as move_to:
        move_to(home[0] + 100, home[1] + 40)
        assert phone.centre(piece(1)) == pytest.approx((home[0] + 100, home[1] + 40), abs=12)
        move_to(home[0] + 100, 5)  # far outside, to change one's mind
    assert at_rest(phone).centre(piece(1)) == pytest.approx(home, abs=1)
    phone.swipe(phone.centre(piece(4)), 220, 0)
    phone.says("#say", "Blocked by disc\u00a01: it lies above disc\u00a04.")
    phone.swipe(home, 220, 0)
    phone.shows("000002")
    phone.says("#whereabouts", "Gray code 000001")


def test_a_key_shows_where_its_disc_goes(phone):
    phone.open("puzzle=hanoi&state=00")
    for move, icon, state in (("-1", "two-right", "02"), ("+1", "two-left", "00")):
        expect(phone(f'#board [data-move="{move}"] use')).to_have_attribute("href", f"#i-{icon}")
        phone.move(move)
        phone.shows(state)


def test_a_disc_travels_over_the_pegs(phone):
    top = phone.open("puzzle=hanoi&state=000").centre(piece(1))[1]
    path = [disc for (disc,) in phone.page.evaluate(FILM, ["-1", [piece(1)]])]
    between = [disc for disc in path if path[0]["x"] + 5 < disc["x"] < path[-1]["x"] - 5]
    assert between
    assert all(disc["bottom"] < top - 20 for disc in between)


def test_a_ring_goes_over_the_tip_and_through_the_loop(phone):
    parts = ['#board [data-p="swing2"]', '#board [data-p="loop"]']
    film = phone.open("puzzle=chinese-rings&state=111").page.evaluate(FILM, ["-2", parts])
    (ring, loop), (dropped, _) = film[0], film[-1]
    # The loop rises to the right, along its box's diagonal.
    level = loop["bottom"] - loop["height"] * (ring["x"] - loop["x"]) / loop["width"]
    assert any(tip["right"] < ring["x"] for _, tip in film)
    assert min(lifted["bottom"] for lifted, _ in film) < level < ring["bottom"]
    assert dropped["y"] > level


def test_the_notch_reaches_a_dial_before_it_turns(phone):
    parts = ['#board [data-p="sleeve"] circle', f"{piece(1)} .face"]
    film = phone.open("puzzle=spin-out&state=1000").page.evaluate(FILM, ["+1", parts])
    widths = [film[at][1]["width"] for at in (0, -1)]
    turning = [pair for pair in film if all(abs(pair[1]["width"] - w) > 1 for w in widths)]
    assert turning
    assert all(
        notch["left"] < dial["left"] < dial["right"] < notch["right"] for notch, dial in turning
    )
    assert film[0][0]["right"] < film[0][1]["left"]
