import random

import pytest

from tests import oracle
from tests.unit.playing import attempt_at, best_move, to_go
from ziggu.game import links
from ziggu.game.page import Page
from ziggu.game.task import task_for
from ziggu.puzzles.catalogue import ENTRIES, choose, find


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_round_trip(entry):
    rng = random.Random(entry.id)
    for size in (1, min(entry.digits, 4), 3 if entry.census else 32):
        options = {option.key: rng.choice(list(option.choices)) for option in entry.options}
        setup = choose(entry, size, options)
        state = setup.puzzle().random_state(rng)
        link = links.read(links.write(task_for(setup), state, Page(view="guide")))
        assert (link.task.setup, link.state, link.page) == (setup, state, Page(view="guide"))
        assert not link.problems


def test_defaults_are_left_out():
    assert links.write(task_for(choose()).drawn_as("dials"), "000000") == "#"
    assert links.write(task_for(choose(size=3)), "000") == "#state=000"


@pytest.mark.parametrize(
    "fragment",
    [
        "#state=10203",
        "#puzzle=ZigguHooked&amp;state=1,0,2,0,3",
        "#state=(1%2C%200%2C%202%2C%200%2C%203)&utm_source=forum",
        "#state=%EF%BC%91%EF%BC%90%EF%BC%92%EF%BC%90%EF%BC%93",
        "#state=10203).",
        "#state=10203&puzzle=zigguhooked.",
        "#state=10203&puzzle=zigguhooked%E2%80%9D),",
        "#state=10203&view=play%3E",
        "#state=10203&rows=3**",
        "#state=10203#?secret=Ab3dE6gH9j",
        "#state=10203&load=lazy#?secret=Ab3dE6gH9j#?secret=Zy8xW5vU2t",
        "#state=10203?utm_source=chat&fbclid=x_y",
        "#state%3D10203%26puzzle%3Dzigguhooked",
        "#puzzle=ziggu%0D%0Ahooked&amp;amp;state=102%C2%AD03%E2%80%8B",
        "#puzzle=zigguhooked\\&state=10203",
        "#puzzle=zigguhooked&#38;state=10203…",
    ],
)
def test_links_as_people_paste_them(fragment):
    link = links.read(fragment)
    assert (link.state, link.problems) == ("10203", ())


@pytest.mark.parametrize(
    ("fragment", "cause"),
    [
        ("#state=13203", "only 3s can follow a 3"),
        ("#state=10x03", "“x”"),
        ("#state=104", "from 0 to 3"),
        ("#puzzle=rubik", "no puzzle called “rubik”"),
        ("#rows=4", "3, 5, 7, 9"),
        ("#state=" + "0" * 33, "1 to 32 digits"),
        ("#state=" + "0" * 10**6, "too long"),
        ("#state=01&state=02", "two different values"),
        ("#10203", "not a setting"),
        ("#state=000000&target=31", "target cannot be used"),
        ("#state=000000&target=333", "of size 6, but its target of 3"),
        ("#view=nowhere", "“view” cannot be “nowhere”"),
    ],
    ids=lambda value: value[:20],
)
def test_a_broken_link_still_gives_a_game(fragment, cause):
    link = links.read(fragment)
    assert cause in link.problems[0]
    assert link.state == "000000"


def test_a_target_sets_the_goal_and_without_a_state_the_size():
    assert to_go(links.read("#puzzle=hanoi&state=2110&target=2222").attempt()) == 7
    assert links.read("#puzzle=hanoi&target=222").attempt().state == "000"


def test_an_illegal_move_is_named_and_those_before_it_are_kept():
    link = links.read("#state=000&moves=1,1,2,1")
    assert link.replay == ("001", "002")
    assert "Move 3, “2”, is illegal" in link.problems[0]


def test_a_whole_solution_fits_in_a_link():
    attempt = attempt_at(choose())
    attempt.seek("goal", 200)
    while move := best_move(attempt):
        attempt.move(move)
    fragment = links.write(attempt.task, "000000", moves=attempt.moves_made(1000))
    assert list(links.read(fragment).replay) == oracle.shortest(6)[1:]


def test_my_moves_follow_the_route_that_autosolve_took():
    attempt = attempt_at(choose(size=3), "103")
    attempt.seek("longest", 30)
    fragment = links.write(attempt.task, "103", moves=attempt.moves_made(1000))
    assert list(links.read(fragment).replay) == oracle.longest(3)[23:31]
    assert attempt.moves_made(7) is None


def test_a_puzzles_own_page_need_not_name_it():
    hanoi = find("hanoi")
    assert links.write(task_for(choose(hanoi, 2)), "01", home=hanoi) == "#state=01"
    assert links.read("#state=01", hanoi).task.setup.entry is hanoi
    assert links.write(task_for(choose()), "000000", home=hanoi) == "#puzzle=zigguhooked"
