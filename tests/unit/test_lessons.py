"""What the lessons claim is true."""

import json

import pytest

from tests import oracle
from ziggu.game.lessons import COURSES
from ziggu.puzzles.catalogue import ENTRIES, OPENING, choose
from ziggu.site.lesson_tables import course_table


def lesson(course, name):
    return next(each for each in COURSES[course].lessons if each.id == name)


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)
def test_every_puzzle_has_a_course_with_its_words_filled_in(entry):
    lessons = course_table(entry)["lessons"]
    assert 2 <= len(lessons) <= 6  # the view has six buttons
    for each in lessons:
        assert not set("{}") & set(each["title"] + each["moral"] + each["scene"]["text:html"])


def test_the_counts_that_double():
    first, *later = (str(len(oracle.shortest(size)) - 1) for size in range(2, 7))
    counts = f"{first} moves with 2 dials, then {', '.join(later)}"
    assert counts in json.dumps(course_table(OPENING)["lessons"][-1]["moral"])


def test_the_ziggu_lessons_stand_where_their_words_say():
    def ends(name):
        each = lesson("mazes", name)
        return [oracle.shortest(each.size)[at] for at in (each.first, each.last)]

    assert ends("sharing")[1] == ends("setback")[0] == "033"
    assert (ends("setback")[1], ends("doubling")) == ("203", ["0333", "2033"])


def test_the_ziggu_breaks_ask_about_the_highest_free_piece():
    each = lesson("mazes", "break")
    states = oracle.shortest(each.size)
    assert sorted(each.breaks.answers.values()) == ["no", "yes"]
    for at, answer in each.breaks.answers.items():
        free = {abs(oracle.changes([states[at], s])[0]) for s in oracle.ziggu_neighbors(states[at])}
        assert len(free) > 1
        assert each.first < at < each.last
        assert (abs(oracle.changes(states)[at - 1]) == max(free)) == (answer == "yes")


def test_one_bit_resumes_the_solution_wherever_several_pieces_are_free():
    states, stops = oracle.shortest(5), 0
    for before, state, after in zip(states, states[1:], states[2:], strict=False):
        moves = [oracle.changes([state, other])[0] for other in oracle.ziggu_neighbors(state)]
        highest, *others = sorted(moves, key=abs, reverse=True)
        if abs(highest) != abs(others[0]):
            last, following = oracle.changes([before, state, after])
            assert following == (others[0] if abs(last) == abs(highest) else highest)
            stops += 1
    assert stops > len(states) / 2


@pytest.mark.parametrize("entry", [e for e in ENTRIES if "gray" in e.rules], ids=lambda e: e.id)
def test_the_gray_code_breaks_ask_about_piece_1(entry):
    each = lesson("gray", "break")
    states = list(choose(entry, each.size).puzzle().solution())
    pieces = [abs(move) for move in oracle.changes(states)]
    assert pieces[each.first] == 1
    assert sorted(each.breaks.answers.values()) == ["no", "yes"]
    for at, answer in each.breaks.answers.items():
        assert (pieces[at - 1] == 1) == (answer == "yes")
