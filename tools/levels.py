"""Measures the levels, or proposes candidates for new ones.

python -m tools.levels                      every level, measured
python -m tools.levels 5 3 --par 20 40      candidates on the 5×5 grid with 3 dials
"""

import argparse
from collections.abc import Iterator
from random import Random

from ziggu.game import levels
from ziggu.game.level_design import MOST_SHUTTLING, Measures, Survey, random_corridor

HEADING = "par slides  bits setbacks late shuttling rules"


def row(maze: str, start: str, target: str, found: Measures) -> str:
    rules = "L" * found.leftmost + "R" * found.rightmost
    figures = "{:3} {:6} {:5.1f} {:8} {:4} {:9.2f}".format(*found)
    return f"{figures} {rules:5} {maze} {start} {target}"


def candidates(
    side: int, dials: int, ends: str, tries: int
) -> Iterator[tuple[str, str, str, Measures]]:
    rng = Random(0)
    for maze in sorted({random_corridor(rng, side) for _ in range(tries)}):
        survey = Survey(maze, target := str(side - 1) * dials)
        if ends == "any":
            survey = Survey(maze, target := rng.choice(list(survey.to_go)))
        start = "0" * dials if ends == "usual" else rng.choice(list(survey.to_go))
        if start != target:
            yield maze, start, target, survey.measures(start)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("side", type=int, nargs="?")
    parser.add_argument("dials", type=int, nargs="?", default=3)
    parser.add_argument("--par", type=int, nargs=2, default=(1, 60))
    parser.add_argument("--ends", choices=("usual", "out", "any"), default="usual")
    parser.add_argument("--tries", type=int, default=1000)
    given = parser.parse_args()
    if given.side is None:
        print("level", HEADING)
        for number, level in enumerate(levels.ladder()["levels"], 1):
            ends = level["maze"], level["start"], level["target"]
            print(f"{number:5}", row(*ends, Survey(ends[0], ends[2]).measures(ends[1])))
        return
    print(HEADING)
    found = candidates(given.side, given.dials, given.ends, given.tries)
    for each in sorted(found, key=lambda each: each[3].bits):
        if given.par[0] <= each[3].par <= given.par[1] and each[3].shuttling <= MOST_SHUTTLING:
            print(row(*each))


if __name__ == "__main__":
    main()
