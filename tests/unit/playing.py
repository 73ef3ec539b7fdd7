"""Attempts for tests, and what a test may know of them whether or not the gate is open."""

from ziggu.game.attempt import Attempt
from ziggu.game.task import task_for
from ziggu.puzzles.catalogue import choose


def attempt_at(setup, state=None, target=None):
    return Attempt(task_for(setup, state, target), state)


def to_go(attempt):
    return attempt.puzzle.distance(attempt.state, attempt.task.target)


def best_move(attempt):
    route = attempt.puzzle.route(attempt.state, attempt.task.target)
    return attempt.puzzle.move_between(attempt.state, route[1]) if route.size > 1 else None


def played(moves, setup=None):
    attempt = attempt_at(setup or choose())
    for _ in range(moves):
        attempt.move(best_move(attempt))
    return attempt


def win(tab):
    while move := best_move(tab.attempt):
        tab.move(move.text)
    tab.wait()
