// @ts-check
// A drag enters the game only once it is kept: when the finger lifts, or anything else happens.
// Until then only the scene keeps up with the finger, and the rest is drawn as a draft when it rests.
import { beforeNextAction } from "../page/actions.js";
import { ask, positionOf } from "../page/boards.js";
import { paint } from "../page/paint.js";

const REST_MS = 150;
/** @typedef {Record<string, string | null>} Pose */

/** @param {Pose} pose */
const transformsOf = (pose) => Object.fromEntries(Object.entries(pose).filter(([key]) => key.endsWith(":transform")));

/** @param {HTMLElement} board */
function transformsOn(board) {
  const parts = /** @type {SVGElement[]} */ ([...board.querySelectorAll('[data-p][style*="transform"]')]);
  return Object.fromEntries(parts.map(({ dataset, style }) => [`${dataset.p}:transform`, style.transform]));
}

/** @param {HTMLElement} board */
export function headStart(board) {
  /** @type {Map<string, Pose | null>} for each move tried from here: its pose, or null */
  const ahead = new Map();
  /** @type {string[]} */
  let moves = [];
  /** @type {Pose | null} the scene before these moves */
  let home = null;
  let refused = ""; // the last move tried after them
  let position = positionOf(board);
  let resting = 0;

  function draft() {
    if (!isCurrent()) return;
    ask(board, "draft", [...moves, refused].join(" ").trim());
    position = positionOf(board);
  }

  function keep() {
    clearTimeout(resting);
    if (!isCurrent()) return;
    const made = moves.splice(0);
    for (const move of made) ask(board, "key", move);
    if (made.length && refused) ask(board, "key", refused);
    [position, home, refused] = [positionOf(board), null, ""];
  }

  /** False, once, after something other than the drag has changed the position. */
  function isCurrent() {
    if (position === positionOf(board)) return true;
    [position, moves, home, refused] = [positionOf(board), [], null, ""];
    ahead.clear();
    return false;
  }

  /** The pose that `move` leads to, or null if it would be refused. @param {string} move */
  function peek(move) {
    if (!ahead.has(move)) ahead.set(move, JSON.parse(ask(board, "peek", [...moves, move].join(" ")) || "null"));
    return ahead.get(move);
  }

  return {
    isCurrent,
    peek,
    /** @param {string} move */
    make(move) {
      home ??= transformsOn(board);
      paint(board.dataset.board, transformsOf(peek(move) ?? {}));
      moves.push(move);
      refused = "";
      ahead.clear();
      beforeNextAction(keep);
    },
    /** @param {string} move */
    explain(move) {
      refused = move;
      draft();
    },
    takeBack() {
      [moves, refused] = [[], ""];
      draft();
      if (home) paint(board.dataset.board, home);
    },
    fingerMoved() {
      clearTimeout(resting);
      if (moves.length && !refused) resting = setTimeout(draft, REST_MS);
    },
  };
}
