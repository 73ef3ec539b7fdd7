from random import Random

import pytest

from ziggu.moves.directions import Directions
from ziggu.puzzles.catalogue import ENTRIES, choose

BY_RULES = {entry.rules: entry for entry in ENTRIES}


@pytest.mark.parametrize("rules", BY_RULES)
def test_instructions_are_legal_counted_rightly_and_can_be_retraced(rules):
    puzzle, rng = choose(BY_RULES[rules], 4).puzzle(), Random(0)
    for target in (puzzle.goal, puzzle.start) * 8:
        state = puzzle.random_state(rng)
        directions, position = Directions(puzzle, puzzle.route(state, target)), 0
        slides = list(directions.part(0))
        assert len(slides) == directions.slides
        for number, slide in slides:
            assert (slide.state, directions.slides_done(position)) == (state, number)
            for _ in range(slide.steps):
                state = puzzle.moves(state)[slide.move]
            position += slide.steps
            assert directions.slide_from(position, -1).steps == slide.steps
        assert state == target
