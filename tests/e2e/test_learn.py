import json
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests import oracle
from ziggu.puzzles.catalogue import ENTRIES, choose, find
from ziggu.site.lesson_tables import taught_on

ONE_FOR_EACH_DRAWING = {e.drawings[e.drawing]: e for e in reversed(ENTRIES)}.values()


@pytest.fixture
def pupil(newcomer):
    """Python never arrives for them."""
    visitor = newcomer(reduced_motion="reduce")
    visitor.hold_python()
    return visitor


def at(visitor, state):
    expect(visitor("#learn-board")).to_have_attribute("data-state", state)


def tap(visitor, *moves):
    visitor.touch(*moves, board="#learn")


def finish(visitor, entry, lesson):
    puzzle = choose(entry, lesson.size).puzzle()
    states = list(puzzle.solution())[lesson.first : lesson.last + 1 or None]
    at(visitor, states[0])
    for number, pair in enumerate(pairwise(states), lesson.first):
        if lesson.breaks and number in lesson.breaks.answers:
            visitor.button(lesson.breaks.answers[number].capitalize()).tap()
            visitor.button("Come back").tap()
        tap(visitor, puzzle.move_between(*pair).text)
    at(visitor, states[-1])
    expect(visitor("#learn")).to_have_attribute("data-done", "")


def test_another_puzzles_first_screen_offers_its_course_until_a_lesson_is_done(pupil):
    pupil.arrive("#puzzle=brain", wait=False).says("#say", "Pull every rod out")
    expect(pupil("#offer-lessons")).to_be_in_viewport(ratio=1)
    pupil("#offer-lessons").tap()
    entry, course = taught_on(find("brain"))
    finish(pupil, entry, course.lessons[0])
    assert json.loads(pupil.storage()["ziggu.lessons"]) == {"version": 1, "done": ["gray/rule"]}
    pupil.arrive("#puzzle=brain", wait=False).shows("00000000")
    expect(pupil("#offer-lessons")).to_be_hidden()
    pupil.button("Learn").tap()
    pupil.says("#learn .prompt h2", "Progress must be undone")
    expect(pupil.button("Lesson 1: The rule, done")).to_be_visible()


def test_a_ziggu_lesson_is_a_stop_on_the_map_and_leads_to_the_next_level(pupil):
    pupil.arrive("#view=learn", wait=False).button("One maze").tap()
    entry, course = taught_on(choose().entry)
    finish(pupil, entry, course.lessons[0])
    expect(pupil.button("Play level 4")).to_have_attribute("data-act", "levels.open")
    pupil.button("Map").tap()
    expect(pupil.button("One maze")).to_have_attribute("data-done", "")


def test_every_lesson_is_finished_by_touch(pupil):
    """In an embed, where each course runs straight through."""
    for entry in ONE_FOR_EACH_DRAWING:
        pupil.arrive(f"#puzzle={entry.id}&view=learn&lesson=1&embed=1&load=lazy", wait=False)
        lessons = taught_on(entry)[1].lessons
        for lesson in lessons:
            finish(pupil, entry, lesson)
            expect(pupil("#learn .primary:visible")).to_be_in_viewport(ratio=1)
            pupil("#learn .primary:visible").tap()
        pupil.shows(choose(entry, taught_on(entry)[1].practice_size).puzzle().start, entry.id)
        expect(pupil("#board")).to_be_visible()


def test_a_wrong_move_gets_its_reason_and_no_dead_end(pupil):
    pupil.arrive("#view=learn&embed=1&load=lazy", wait=False)
    at(pupil, "00")
    pupil('#learn-board .piece[data-piece="2"]').tap()
    pupil.says("#remark", "Blocked by the red dial")
    tap(pupil, "+1", "-1")
    pupil.says("#remark", "That leads away from the goal. Turn the red dial")
    pupil.button("Lesson 4: The leftmost rule").tap()
    tap(pupil, "+1", "-1")
    pupil.says("#remark", "That would undo your last move.")
    tap(pupil, *(f"{move:+}" for move in oracle.changes(oracle.shortest(3)[1:14])), "-1")
    tap(pupil, "-2", "-1", "-1", "-1", "-2", "+1", "+1", "+1", "-2", "-1")
    pupil.says("#remark", "the yellow dial can too, and has the higher number")
    at(pupil, "103")
    pupil.button("Show me").tap()
    pupil('#learn .key[data-mark="hint"]').tap()
    at(pupil, "203")
    pupil.button("Repeat").tap()
    at(pupil, "000")
    pupil.button("Skip").tap()
    pupil.says("#learn .prompt h2", "Taking a break")


@pytest.mark.parametrize("size", [(360, 740), (740, 360)])
@pytest.mark.parametrize("entry", [find("zigguhooked"), find("spin-out")], ids=lambda e: e.id)
def test_a_break_is_taken_with_each_answer_on_one_still_screen(phone, entry, size):
    lessons = taught_on(entry)[1].lessons
    (lesson,) = (each for each in lessons if each.breaks)
    puzzle = choose(entry, lesson.size).puzzle()
    states = list(puzzle.solution())
    phone.page.set_viewport_size({"width": size[0], "height": size[1]})
    phone.still().open(f"puzzle={entry.id}&view=learn&lesson={lessons.index(lesson) + 1}")
    phone.button("Repeat").tap()
    box = phone("#learn-board").bounding_box()

    def shows(selector, text):
        phone.says(selector, text)
        assert phone("#learn-board").bounding_box() == box
        assert phone.page.evaluate("document.documentElement.scrollHeight") <= size[1]

    for number in range(lesson.first, lesson.last):
        move = puzzle.move_between(*states[number : number + 2]).text
        if answer := lesson.breaks.answers.get(number):
            shows("#lesson-text", "Time for a break")
            tap(phone, move)
            at(phone, states[number])
            phone.button("No" if answer == "yes" else "Yes").tap()
            shows("#remark", "Look again")
            phone.button(answer.capitalize()).tap()
            shows("#break-note", answer)
            expect(phone("#learn-board")).to_be_hidden()
            phone.button("Come back").tap()
            shows("#lesson-text", f"Your note says {answer}.")
            tap(phone, puzzle.move_between(states[number], states[number - 1]).text)
            shows("#remark", f"Not that one. Your note says {answer}")
        tap(phone, move)
    shows("#remark", "go on with")


def test_in_an_embed_by_keyboard_with_no_python_and_nothing_stored(newcomer):
    visitor = newcomer().arrive("#embed=1&load=lazy&view=learn", wait=False)
    at(visitor, "00")
    for key in "111211121112":
        visitor.page.keyboard.press(key)
    expect(visitor.button("Next lesson")).to_be_in_viewport(ratio=1)
    assert visitor.storage() == {}
    assert not [url for url in visitor.requests if "runtime-" in url]


def test_a_lesson_keeps_its_place_when_python_arrives(newcomer):
    visitor = newcomer()
    release = visitor.hold_python()
    visitor.arrive("#puzzle=brain&view=learn", wait=False)
    at(visitor, "00")
    tap(visitor, "+1")
    at(release(), "01")
    visitor.button("Play").tap()
    expect(visitor("[data-move]")).to_have_count(1)
    visitor.button("Learn").tap()
    at(visitor, "01")
    visitor.button("Skip").tap()
    assert visitor.page.url.endswith("#puzzle=brain&view=learn&lesson=2")
