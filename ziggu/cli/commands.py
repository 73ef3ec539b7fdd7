"""What each command does."""

from argparse import Namespace
from collections.abc import Iterator

from ..errors import ZigguError
from ..maths.numerals import counted, decimal
from ..maths.orders import explain_comparison
from ..maths.sequences import States
from ..maths.work import finish
from ..moves.checking import checking, notations_for
from ..notation.numbers import parse_number
from ..puzzles.any_size import puzzle_at, read
from ..puzzles.base import Puzzle
from ..puzzles.catalogue import STACKS, Setup
from ..puzzles.mazes import Ziggu
from .printing import report, write_instructions, write_moves, write_states
from .reading import Input, checked_states, chosen_setup, two_states


def _order(setup: Setup, puzzle: Puzzle, name: str) -> States:
    orders = puzzle.orders()
    if name in orders:
        return orders[name]
    if "rows" in setup.options:
        raise ZigguError(f"The {name} order has no taller form: leave out --rows.")
    raise ZigguError(f"{setup.entry.name} has no {name} order. It has: {', '.join(orders)}.")


def _sized_order(args: Namespace) -> tuple[Puzzle, States]:
    setup = chosen_setup(args)
    size = setup.entry.digits if args.digits is None else parse_number(args.digits)
    puzzle = puzzle_at(setup, size)
    return puzzle, _order(setup, puzzle, args.order)


def _state_and_target(args: Namespace) -> tuple[str, ...]:
    if not args.state:  # --target came first, and took the state's words too
        return two_states(args.target)[::-1]
    return tuple(" ".join(words) for words in (args.state, args.target) if words)


def _ends(setup: Setup, texts: list[str]) -> tuple[Puzzle, str, str]:
    puzzle, (state, *target) = checked_states(setup, *texts)
    return puzzle, state, target[0] if target else puzzle.goal


def _instructions(setup: Setup, name: str | None, route: States) -> Iterator[str]:
    from ..draw.base import drawing_for
    from ..moves.directions import Directions

    drawing = drawing_for(setup, name)  # here, so that a wrong name is refused before any output
    directions = Directions(drawing.puzzle, route)

    def sentences() -> Iterator[str]:
        position = 0
        while slide := directions.slide_from(position):
            yield drawing.instruction(*slide)
            position += slide.steps

    return sentences()


def solve(args: Namespace) -> None:
    setup = chosen_setup(args)
    if args.pegs and setup.entry.mechanism != STACKS:
        raise ZigguError(f"{setup.entry.name} has no pegs: use --moves or --words.")
    puzzle, state, target = _ends(setup, Input.fill_all(*_state_and_target(args)))
    best = puzzle.route(state, target)
    moves = decimal(best.size - 1)
    head = {"distance": moves, "slides": decimal(puzzle.slides(state, target))}
    if args.count:
        report(args.json, head, [moves])
    elif args.words:
        sentences = _instructions(setup._replace(size=puzzle.size), args.drawing, best)
        write_instructions(head if args.json else None, sentences)
    elif args.moves or args.pegs:
        write_moves(head if args.json else None, puzzle, best, args.pegs)
    else:
        write_states(head if args.json else None, puzzle, best)


def check(args: Namespace) -> None:
    setup, source = chosen_setup(args), Input()
    puzzle, state, target = _ends(setup, [source.fill(text) for text in _state_and_target(args)])
    from ..draw.base import drawing_for  # here, so that the other commands start without it

    sized, aim = setup._replace(size=puzzle.size), target if args.target else None
    drawings = [drawing_for(sized, name) for name in setup.entry.drawings]
    checked = finish(
        checking(
            puzzle, state, source.rest(), target=aim, notation=args.notation, drawings=drawings
        )
    )
    if checked.fault:
        flags = " or ".join(f"--notation {name}" for name in (checked.notation, *checked.rivals))
        raise ZigguError(f"{checked.fault} Give {flags}." if checked.rivals else checked.fault)
    verdict = checked.verdict
    document = {
        "state": verdict.state,
        "solved": not verdict.to_go,
        "moves": decimal(verdict.moves),
        "wasted": decimal(verdict.wasted),
        "distance": decimal(verdict.to_go),
        "note": verdict.note or None,
        "notation": checked.notation,
    }
    rows = {
        "moves": document["moves"],
        "ends at": verdict.state,
        "solved": f"no, {counted(verdict.to_go, 'move')} to go" if verdict.to_go else "yes",
        "wasted": document["wasted"],
        "read as": notations_for(puzzle)[checked.notation],
        "note": verdict.note,
    }
    report(args.json, document, (f"{name:<9}{shown}" for name, shown in rows.items() if shown))


def rank(args: Namespace) -> None:
    setup = chosen_setup(args)
    puzzle, state = read(setup, *Input.fill_all(" ".join(args.state)))
    if args.order:
        # The quaternary code also has strings that no puzzle can reach, so an order checks its own.
        found = decimal(_order(setup, puzzle, args.order).index(state))
        report(args.json, {"state": state, "ranks": {args.order: found}}, [found])
        return
    puzzle.check(state)
    ranks: dict[str, str | None] = {}
    lines = []
    for name, order in puzzle.orders().items():
        try:
            ranks[name] = shown = decimal(order.index(state))
        except ZigguError as error:
            ranks[name], shown = None, f"none: {error}"
        lines.append(f"{name:<11}{shown}")
    report(args.json, {"state": state, "ranks": ranks}, lines)


def unrank(args: Namespace) -> None:
    wanted = parse_number(*Input.fill_all(" ".join(args.rank)))
    state = _sized_order(args)[1][wanted]
    report(args.json, {"order": args.order, "rank": decimal(wanted), "state": state}, [state])


def compare(args: Namespace) -> None:
    setup, texts = chosen_setup(args), two_states([args.first, *args.second])
    puzzle, (first, second) = checked_states(setup, *Input.fill_all(*texts))
    leads = {
        name: order.index(first) - order.index(second)
        for name, order in puzzle.orders().items()
        if first in order and second in order
    }
    sign = next(((lead > 0) - (lead < 0) for lead in leads.values()), None)
    gaps = {name: decimal(abs(lead)) for name, lead in leads.items()}
    moves = decimal(puzzle.distance(first, second))
    if isinstance(puzzle, Ziggu):  # its orders all agree, and the lines below name them
        reason = explain_comparison(first, second).reason
    else:
        reason = puzzle.comparison(first, second)
    lines = [reason, *(f"{name + ' gap':<15}{gap}" for name, gap in gaps.items())]
    document = {"comparison": sign, "reason": reason, "gaps": gaps, "distance": moves}
    report(args.json, document, [*lines, f"{'distance':<15}{moves}"])


def list_(args: Namespace) -> None:
    puzzle, order = _sized_order(args)
    head = {"order": args.order, "size": decimal(order.size)} if args.json else None
    if args.moves:
        write_moves(head, puzzle, order)
    else:
        write_states(head, puzzle, order, args.reverse)


def growth(args: Namespace) -> None:
    from .designing import growth  # as below: only when needed, so that the others start sooner

    growth(args)


def atlas(args: Namespace) -> None:
    from .designing import atlas

    atlas(args)


def build(args: Namespace) -> None:
    from pathlib import Path

    from ..site.build import build

    build(Path(args.directory), args.url)
    print(f"The site is in {args.directory}")


def serve(args: Namespace) -> None:
    from ..site.serve import serve

    serve(args.port, args.phone)
