"""The files of tables and lessons that the page plays from without Python, and their index."""

import json
from collections import defaultdict
from itertools import takewhile
from pathlib import Path
from typing import Any

from ..draw.base import drawing_for
from ..game import levels, links
from ..game.lessons import COURSES, taught_on
from ..game.page import PAGE_KEYS
from ..game.task import Task, task_for
from ..puzzles.catalogue import ENTRIES, OPENING, Entry, choose
from ..screens import level_cards, play_cards, play_screen
from ..stored import bookmarks, journals, saved_games, settings
from . import bundles
from .cache import cached
from .lesson_tables import course_table
from .level_map import level_map, levels_after_lessons
from .play_tables import Subject, setups, table
from .runtime import Files


def compact(document: object) -> str:
    return json.dumps(document, separators=(",", ":"), ensure_ascii=False)


def _family(entry: Entry, drawing: str) -> str:
    """Entries with the same rules and drawing share their tables."""
    return f"{entry.drawings[drawing]}-{entry.rules.split(':')[1].lower()}"


def name_of(subject: Subject) -> str:
    """As static/js/tables/links.js spells it."""
    setup, drawing = subject
    options = (f"{key}{value}" for key, value in setup.options.items())
    return "-".join((_family(setup.entry, drawing), *options, str(setup.size)))


def _write(tabulated: dict[str, list[Subject]], scratch: Path) -> None:
    for name, sharing in tabulated.items():
        cards = {
            setup.entry.id: play_cards.about(
                task_for(setup).drawn_as(drawing), drawing_for(setup, drawing)
            )
            for setup, drawing in sharing
        }
        aims = play_cards.aim_lists(sharing[0].setup.puzzle())
        text = compact(table(sharing[0]) | {"cards": cards, "aimLists": aims})
        (scratch / "out" / f"{name}.json").write_text(text, encoding="utf-8")


def _family_files(family: str, members: list[tuple[Entry, str]]) -> Files:
    def run(scratch: Path) -> None:
        tabulated = defaultdict(list)
        for entry, drawing in members:
            for subject in (Subject(setup, drawing) for setup in setups(entry)):
                tabulated[name_of(subject)].append(subject)
        _write(tabulated, scratch)

    modules = [__name__, *(module for entry, _ in members for module in bundles.modules_of(entry))]
    return cached(f"tables-{family}", bundles.sources_behind(modules), run)


def files() -> Files:
    families = defaultdict(list)
    for entry in ENTRIES:
        for drawing in entry.drawings:
            families[_family(entry, drawing)].append((entry, drawing))
    return {f"tables/level-{task.level}.json": _level_table(task) for task in _first_levels()} | {
        f"tables/{name}": content
        for family, members in families.items()
        for name, content in _family_files(family, members).items()
    }


def _course_name(entry: Entry) -> str:
    teacher, _ = taught_on(entry)
    return _family(teacher, teacher.drawing)


def _first_levels() -> list[Task]:
    tasks = map(levels.level_task, map(str, range(1, len(levels.ladder()["levels"]) + 1)))
    return list(takewhile(lambda task: not task.withholds_distances, tasks))


def _level_table(task: Task) -> bytes:
    """A table like any other, with all that the screen says of the level."""
    puzzle, drawing = task.setup.puzzle(), drawing_for(task.setup)
    par = puzzle.distance(task.start, task.target)
    level = {"pose": level_cards.heading(task), "mostMoves": levels.most_moves(par)}
    more = {"cards": {levels.MAZE.id: play_cards.about(task, drawing)}, "level": level}
    more |= {"lines": {"": level_cards.line(task, par)}, "aimLists": play_cards.aim_lists(puzzle)}
    return compact(table(Subject(task.setup, levels.MAZE.drawing)) | more).encode()


def courses() -> Files:
    return {"courses/map.json": compact(level_map()).encode()} | {
        f"courses/{family}.json": compact(course_table(entry)).encode()
        for family, entry in {_course_name(entry): entry for entry in reversed(ENTRIES)}.items()
    }


def index(tables: Files) -> dict[str, Any]:
    """What the page needs to find a link's table, or to know that there is none."""
    largest: dict[str, int] = defaultdict(int)
    for path in tables:
        series, _, size = Path(path).stem.rpartition("-")
        largest[series] = max(largest[series], int(size))
    puzzles = {
        entry.id: {
            "name": entry.name,
            "size": entry.digits,
            "course": _course_name(entry),
            "hasLevels": taught_on(entry)[1] is COURSES["mazes"],
            "pieceMark": choose(entry).puzzle().piece_mark,
            "drawings": {drawing: _family(entry, drawing) for drawing in entry.drawings},
            "options": {
                option.key: list(dict.fromkeys((option.default, *option.choices)))
                for option in entry.options
            },
        }
        for entry in ENTRIES
    }
    return {"openingPuzzle": OPENING.id, "puzzles": puzzles, "largest": largest}


def game_facts() -> dict[str, Any]:
    """The words, limits and formats that the page shares with ziggu.game."""
    return {
        "words": play_screen.WORDS | play_cards.LABELS,
        "tidying": [(pattern, to.replace("\\", "$")) for pattern, to in links.TIDYING],
        "levelCount": len(levels.ladder()["levels"]),
        "firstLevels": {task.level: [task.setup.corridor, task.start] for task in _first_levels()},
        "levelsAfterLessons": levels_after_lessons(),
        "noLevel": level_cards.heading(task_for(choose())),
        "pageKeys": PAGE_KEYS,
        "maxLink": links.MAX_LINK,
        "settingValues": settings.SETTINGS,
        "stored": {
            "games": saved_games.PREFIX,
            "bookmarks": [bookmarks.PREFIX, bookmarks.VERSION, saved_games.GAMES_PER_PUZZLE],
            "journals": [journals.PREFIX, journals.VERSION],
            "mostActions": journals.MOST_ACTIONS,
            "mostCharacters": journals.MOST_CHARACTERS,
        },
    }
