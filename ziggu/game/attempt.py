"""A task and a log. The position, the count, the help and the replay all follow from the log."""

from collections import Counter
from collections.abc import Sequence
from copy import copy
from functools import cached_property
from itertools import pairwise

from ..maths.sequences import Joined, States
from ..puzzles.base import Move
from .distances import Distances
from .log import MOVES, Help, Step, effort_of
from .result import Effort, Result
from .task import Task

MOST_STEPS = 5000  # older ones are forgotten, which keeps memory and saves bounded
LONGEST_PAUSE = 60  # seconds: the rest of a longer gap between moves is a break, not thought


class Plan:
    """A route that autosolve is following. However far it goes, it is one step in the log."""

    def __init__(self, aim: str, states: States, before: Step) -> None:
        self.aim, self.states, self.before = aim, states, before
        self.joined_at = self.position = states.index(before.state)
        self.in_log, self.last = False, states.size - 1


class Replay(Plan):
    """The log itself as a route: moving along it is Undo and Redo."""

    def __init__(self, position: int, last: int) -> None:
        self.aim, self.position, self.last = "replay", position, last


class Attempt:
    def __init__(self, task: Task, state: str | None = None, replay: Sequence[str] = ()) -> None:
        """The states of a `replay` wait for Redo."""
        self.task, self.puzzle, state = task, task.setup.puzzle(), state or task.start
        for each in (state, task.target):
            self.puzzle.check(each)
        self._distances = Distances(self.puzzle, task.target)
        self.log, self.cursor = [Step("jump", state, 0, state)], 0
        for each in replay:
            self.log.append(self.log[-1].then(each, "replay"))
        self.help = Counter([Help(0, "replay")] if replay else [])
        self.seconds: dict[int, float] = {}  # by round
        self.moved_at: float | None = None
        self.plan: Plan | None = None

    @property
    def now(self) -> Step:
        return self.log[self.cursor]

    @property
    def state(self) -> str:
        return self.now.state

    @property
    def previous_state(self) -> str | None:
        return self.log[self.cursor - 1].state if self.cursor else None

    @property
    def can_redo(self) -> bool:
        return self.cursor + 1 < len(self.log)

    @property
    def is_replay(self) -> bool:
        """Whether the log came from a link, and has not been played over."""
        return self.log[-1].kind == "replay"

    @property
    def has_begun(self) -> bool:
        """A hint counts, or a reload would take it back."""
        return len(self.log) > 1 or not self.effort.unaided

    @property
    def is_solved(self) -> bool:
        return self.state == self.task.target

    @property
    def is_won(self) -> bool:
        """Whether moves have led from the task's start to its target."""
        return self.is_solved and self.now.origin == self.task.start and self.now.moves > 0

    @property
    def effort(self) -> Effort:
        return effort_of(self.seconds.get(self.now.round, 0), self.help, self.now.round)

    @cached_property
    def par(self) -> int:
        return self._distances.to_go(self.task.start)

    def result(self, until: float | None = None) -> Result | None:
        """None unless it is won, and not by a link's moves. Help after `until` does not count."""
        taken = Counter({k: n for k, n in self.help.items() if until is None or k.time <= until})
        effort = effort_of(self.seconds.get(self.now.round, 0), taken, self.now.round)
        if not self.is_won or effort.helper == "replay":
            return None
        return Result(self.now.moves, self.par, effort._replace(seconds=round(effort.seconds, 1)))

    @property
    def distances(self) -> Distances | None:
        """The one gate. Where the task withholds them, only help in the log or a win opens it."""
        is_open = not self.task.withholds_distances or self.is_won or self.has_taken("distances")
        return self._distances if is_open else None

    @property
    def to_go_for_scripts(self) -> int:
        """For the page hook that keeps its value even while the gate is shut. Never show it."""
        return self._distances.to_go(self.state)

    def has_taken(self, kind: str) -> bool:
        return any(each[:2] == (self.now.round, kind) for each in self.help)

    def take_help(self, kind: str, clock: float = 0) -> None:
        if kind == "hint" or not self.has_taken(kind):
            self.help[Help(self.now.round, kind, round(clock, 3) * self.task.help_lasts)] += 1

    def hint(self, clock: float = 0) -> Move | None:
        self.plan = None
        if move := self._distances.best_move(self.state):
            self.take_help("hint", clock)
        return move

    def _record(self, step: Step) -> None:
        self.log[self.cursor + 1 :] = [step]
        del self.log[:-MOST_STEPS]
        self.cursor = len(self.log) - 1

    def _begin_round(self, kind: str, state: str, in_place: bool = False) -> None:
        """Where help lasts, every round has one number, so that starting again takes none back."""
        number = 0 if self.task.help_lasts else self.now.round + 1
        if number:
            kept = range(self.log[0].round, number)
            self.help = Counter({each: n for each, n in self.help.items() if each.round in kept})
            self.seconds = {at: spent for at, spent in self.seconds.items() if at in kept}
        self.cursor -= in_place
        self._record(Step(kind, state, 0, state, number))
        self.moved_at = None

    def move(self, move: Move, clock: float = 0) -> bool:
        """Make `move` if it is legal, taking over from autosolve. `clock` is in seconds."""
        after = self.puzzle.result(self.state, move)
        if after is None or self.puzzle.obstacle(self.state, move):
            return False
        if self.moved_at is not None:
            thought = max(0, min(clock - self.moved_at, LONGEST_PAUSE))
            self.seconds[self.now.round] = self.seconds.get(self.now.round, 0) + thought
        self.plan, self.moved_at = None, clock
        self._record(self.now.then(after))
        return True

    def draft(self) -> "Attempt":
        """A copy for a drag to make its moves in, until it is known whether they are kept."""
        draft = copy(self)
        draft.log, draft.seconds = self.log[:], dict(self.seconds)
        return draft

    def go_to(self, cursor: int) -> None:
        self.plan, self.cursor = None, max(0, min(cursor, len(self.log) - 1))

    def jump(self, state: str, is_adjustment: bool = False) -> None:
        """Begin a round at `state`. Undo returns. A run of adjustments is one step."""
        self.puzzle.check(state)
        self.plan, is_fresh = None, not self.now.moves
        in_place = is_adjustment and is_fresh and self.cursor > 0
        if not (is_fresh and state == self.state and self.effort.unaided):
            self._begin_round("jump", state, in_place)

    def restart(self, state: str | None = None) -> None:
        state, self.plan = state or self.task.start, None
        if self.is_replay:
            self.cursor = 0
        else:
            self._begin_round("restart", state, not self.now.moves and state == self.state)

    def _route(self, name: str, source: str) -> States:
        if name not in ("goal", "start"):
            return self.puzzle.orders()[name]
        end = self.task.target if name == "goal" else self.task.start
        return self._distances.route(source, end)

    def moves_made(self, most: int) -> list[Move] | None:
        """This round's moves from its origin, or None if there are more than `most`."""
        steps = self.log[: self.cursor + 1]
        steps = steps[max((at for at, step in enumerate(steps) if not step.moves), default=0) :]
        if steps[0].moves or self.now.moves > most:
            return None
        states = [steps[0].state]
        for before, step in pairwise(steps):
            if step.kind in MOVES:
                states.append(step.state)
                continue
            ends = before.state, step.state
            route = self._route(step.route, ends[0]) if step.route else self.puzzle.route(*ends)
            first, last = map(route.index, ends)
            states += route[first :: 1 if last > first else -1][1 : abs(last - first) + 1]
        return [self.puzzle.move_between(*pair) for pair in pairwise(states)]

    def _plan_for(self, aim: str) -> Plan:
        if self.plan and self.plan.aim == aim:
            return self.plan
        if aim == "replay":
            return Replay(self.cursor, len(self.log) - 1)
        return Plan(aim, self._route(aim, self.state), self.now)

    def along(self, aim: str) -> tuple[int, int] | None:
        """The position on a route, and its last. Behind the gate until autosolve has moved."""
        plan = self._plan_for(aim)
        return (plan.position, plan.last) if self.distances or plan.in_log else None

    def follow(self, aim: str, resuming: bool = False) -> Plan:
        """Adopt the plan for "goal", "start", "replay" or an order.

        When `resuming`, a run along it that ends the log goes on, and so can be stepped back.
        """
        if resuming and not self.plan and self.now.route == aim and self.cursor:
            before = self.log[self.cursor - 1]
            self.plan = plan = Plan(aim, self._route(aim, before.state), before)
            plan.position, plan.in_log = plan.states.index(self.state), True
        self.plan = self._plan_for(aim)
        return self.plan

    def seek(self, aim: str, position: int, clock: float = 0) -> None:
        """Go to a position along the plan for `aim`."""
        plan = self.follow(aim)
        position = max(0, min(position, plan.last))
        if position == plan.position:
            return
        plan.position = position
        if isinstance(plan, Replay):
            self.cursor = position
            return
        self.cursor -= plan.in_log and self.cursor > 0
        self.take_help("autosolve", clock)
        state, before, plan.in_log = plan.states[position], plan.before, True
        if aim == "start" and position == plan.last:
            self._begin_round("restart", state)
        else:
            moves = abs(position - plan.joined_at)
            run = before._replace(kind="run", state=state, moves=before.moves + moves, route=aim)
            self._record(run._replace(assisted=before.assisted or moves > 0))

    def correct_to(self, state: str) -> None:
        """Stand at `state`: by another best route, if autosolve had a tie, or else afresh."""
        self.puzzle.check(state)
        plan, route = self.plan, self.puzzle.route
        if plan and plan.aim in ("goal", "start") and plan.in_log:
            before, after = route(plan.before.state, state), route(state, plan.states[-1])
            if (before.size - 1, after.size - 1) == (plan.position, plan.last - plan.position):
                plan.states = Joined(before, after)
                self.log[self.cursor] = self.now._replace(state=state, route="")
                return
        self.jump(state)
