"""Random things for a visitor to do, and what must not depend on when Python arrives."""

import json

from tests.unit.playing import best_move

LINKS = (
    *("#", "#state=0", "#state=00", "#state=03", "#state=00&target=21", "#state=00&moves=1,1,-1"),
    *("#puzzle=hanoi&state=00", "#puzzle=hanoi&state=00&target=22", "#puzzle=b-bar&state=000"),
    *("#puzzle=panex-jr&state=0-321-0", "#state=00&rows=5", "#state=01&theme=dark", "#state=9"),
    *("#level=1", "#level=1", "#level=3", "#level=4", "#level=0"),
    *("#puzzle=zigguflat&state=00&drawing=dials", "#state=00&target=21&daily=2027-01-15-easy"),
    *("#state=00&target=21&daily=2027-01-05-easy", "#state=00&target=21&daily=2027-02-30-hard"),
)
# What the walk leaves for Python to paint: the sheets of records and dailies, and a win's effort.
LATE = "best best-note ladder result share-result route chart turns effort position-error "
LATE += "position-picture today run solved-easy solved-medium solved-hard strayed share-level"
LATE += " offer-levels offered-level offer-note"  # which only the scripts paint


def random_step(rng, attempt):
    """An action and its value, or "edit", "visit" or "reload" and an address."""
    any_move = rng.choice(list(attempt.puzzle.named_moves))
    best = best_move(attempt)
    steps = {
        ("play.key", best.text if best else any_move): 16,
        ("play.key", f"{any_move} "): 8,
        ("play.undo", ""): 3,
        ("play.redo", ""): 2,
        ("play.hint", ""): 1,
        ("play.distances", ""): 0.3,
        ("play.restart", ""): 1,
        ("solver.toggle", ""): 2,
        ("solver.tick", rng.randint(1, 4)): 4,
        ("solver.step", rng.choice((-1, 1))): 1,
        ("solver.scrub", rng.randrange(20)): 1,
        ("solver.aim", rng.choice(("goal", "start"))): 1,
        ("picker.choose", rng.choice(("zigguhooked", "hanoi", "b-bar", "zigguflat"))): 1,
        ("play.choose", f"size={rng.randint(1, 3)}"): 1,
        ("edit", rng.choice((*LINKS, "#view=learn"))): 2,
        ("visit", rng.choice(LINKS)): 2,
        ("reload", ""): 2,
    }
    ((kind, value),) = rng.choices(list(steps), list(steps.values()))
    return kind, str(value).strip()


def kept(store):
    """The records, and the games without their keys and their tabs' addresses."""
    games = [json.loads(text) for key, text in store.items() if key.startswith("ziggu.game.")]
    games.sort(key=lambda game: game["saved_at"])
    for game in games:  # a journal keeps one time for a whole run of autosolve
        game["help"] = sorted(
            {(*row[:2], row[2] * (row[1] != "autosolve"), row[3]) for row in game["help"]}
        )
    return [game | {"address": ""} for game in games], json.loads(store.get("ziggu.records", "{}"))
