// @ts-check
// What a tap on a piece or a maze means. The pose says what is legal; this only picks among it.
import { catchUp } from "../page/actions.js";
import { ask, isFree, pieceOf } from "../page/boards.js";

const QUICK_MS = 600;
const SHOWN_MS = 700; // a slide that is stopped on its way, before it springs back

let last = { piece: /** @type {Element | null} */ (null), move: "", time: 0 };
let springing = 0;

/** Given a choice, a tap keeps going: it avoids the move that would take back the last one. So
 * quick taps stop at the end of a run, and only a later one turns the piece back.
 * @param {HTMLElement} board @param {number[]} numbers */
export function tap(board, numbers) {
  catchUp(); // with a drag, if this is the keyboard
  const pieces = numbers.map((number) => pieceOf(board, number));
  if (isFree(pieces[0])) return ask(board, "tap", numbers.join(" "));
  const legal = pieces.flatMap((piece) => piece.dataset.legal?.split(" ") ?? []);
  const onward = legal.find((move) => move !== board.dataset.back);
  const isQuick = last.piece === pieces[0] && performance.now() - last.time < QUICK_MS;
  const turnsBack = isQuick && legal.includes(board.dataset.back) && pieces[0].dataset.kind !== "lift";
  const move = onward ?? (turnsBack ? last.move : (legal[0] ?? pieces[0].dataset.tries));
  last = { piece: pieces[0], move, time: performance.now() };
  return ask(board, "key", move);
}

/** Moves one piece so many notches, or shows what stops it and moves nothing.
 * @param {HTMLElement} board @param {number} piece @param {number} notches */
export function slide(board, piece, notches) {
  const moves = Array(Math.abs(notches)).fill(`${notches < 0 ? "-" : "+"}${piece}`);
  const made = moves.findIndex((_, at) => !ask(board, "peek", moves.slice(0, at + 1).join(" ")));
  clearTimeout(springing);
  if (made < 1) for (const move of made ? moves : moves.slice(0, 1)) ask(board, "key", move);
  else {
    ask(board, "draft", moves.slice(0, made + 1).join(" "));
    const shown = board.dataset.state;
    springing = setTimeout(() => board.dataset.state === shown && ask(board, "draft", ""), SHOWN_MS);
    addEventListener("pointerdown", () => ask(board, "draft", ""), { capture: true, once: true });
  }
}
