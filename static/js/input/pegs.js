// Moving a piece between pegs: by a tap on one and then another, or by carrying it across.
// The pose names each peg's top piece, and the move that takes each piece to each peg.

import { carry, startDragging, stopDragging } from "../motion/preview.js";
import { ask, boardOf, isFree, partsOf, pieceOf, positionOf } from "../page/boards.js";

const FINGERTIP = 16; // px: how far a finger may miss the top piece, among thin ones
const ASTRAY = 60; // px: a piece let go this far outside the scene goes back

let chosen = null;
const whenMoved = new MutationObserver(() => choose(null));

/** Lifts a piece and lights its peg, until the position changes. */
function choose(choice) {
  for (const element of chosen?.lit ?? []) element.removeAttribute("data-chosen");
  if (chosen) boardOf(chosen.peg)?.removeAttribute("data-holding");
  if (choice) boardOf(choice.peg).setAttribute("data-holding", "");
  whenMoved.disconnect();
  chosen = choice;
  if (!choice) return;
  const scene = choice.peg.closest(".scene");
  chosen.lit = [choice.piece, ...partsOf(scene, `lane${choice.peg.dataset.peg}`)];
  for (const element of chosen.lit) element.setAttribute("data-chosen", "");
  whenMoved.observe(scene, { attributeFilter: ["aria-label"] });
}

/** Whether a piece had been chosen. */
export function putDown() {
  const wasChosen = chosen !== null;
  choose(null);
  return wasChosen;
}

addEventListener("hashchange", putDown);

const pieceUnder = ({ x, y }) =>
  document.elementsFromPoint(x, y).map((each) => each.closest(".piece")).find(Boolean);

const topOf = (peg) => (peg.dataset.top ? pieceOf(boardOf(peg), peg.dataset.top) : null);

/** The piece at a point, or else the peg's top one. */
function pieceAt(peg, point) {
  const top = topOf(peg);
  if (!top) return null;
  const { y, height } = top.getBoundingClientRect();
  const nearTop = !isFree(top) && Math.abs(y + height / 2 - point.y) < FINGERTIP;
  return nearTop ? top : (pieceUnder(point) ?? top);
}

function pegNear(scene, { x, y }) {
  const { left, top, right, bottom } = scene.getBoundingClientRect();
  const clamp = (value, least, most) => Math.max(least + 1, Math.min(value, most - 1));
  const inside = { x: clamp(x, left, right), y: clamp(y, top, bottom) };
  if (Math.hypot(inside.x - x, inside.y - y) > ASTRAY) return null;
  const touched = document.elementFromPoint(inside.x, inside.y)?.closest("[data-peg]");
  if (touched) return touched;
  // A scene may be narrower than its box.
  const gap = (peg) => {
    const box = peg.getBoundingClientRect();
    return Math.abs(box.x + box.width / 2 - x);
  };
  return [...scene.querySelectorAll("[data-peg]")].sort((one, other) => gap(one) - gap(other))[0];
}

function place(piece, peg) {
  const [board, move] = [boardOf(peg), piece.dataset.to.split(" ")[peg.dataset.peg]];
  if (move === ".") return;
  if (isFree(piece)) ask(board, "drop", `${piece.dataset.piece} ${peg.dataset.peg}`);
  else ask(board, "key", move);
}

export function holdPeg(peg, start) {
  const [board, scene, top] = [boardOf(peg), peg.closest(".scene"), topOf(peg)];
  const [piece, position] = [pieceAt(peg, start), positionOf(board)];
  const buried = piece && piece !== top && !isFree(piece);
  const origin = scene.getBoundingClientRect();
  let carried, over, explained, last;

  /** The page may scroll meanwhile, by the keyboard for one. */
  function keepUp() {
    const { x, y } = scene.getBoundingClientRect();
    over = pegNear(scene, last);
    if (chosen?.piece !== piece || chosen.peg !== (over ?? peg)) choose({ peg: over ?? peg, piece });
    carried.by(last.x - start.x + origin.x - x, last.y - start.y + origin.y - y);
  }

  return {
    tap() {
      const first = scene.contains(chosen?.peg ?? null) ? chosen.piece : null;
      choose(!first && piece ? { peg, piece: buried ? top : piece } : null);
      if (first) place(first, peg);
    },
    drag(point) {
      if (!piece || explained) return;
      if (buried) {
        explained = true;
        choose(null);
        if (position === positionOf(board)) ask(board, "key", piece.dataset.tries);
        return;
      }
      startDragging(board);
      if (!carried) addEventListener("scroll", keepUp, true);
      carried ??= carry(piece.parentNode);
      last = point;
      keepUp();
    },
    drop(ending) {
      if (!carried) return;
      removeEventListener("scroll", keepUp, true);
      choose(null);
      if (ending === "meant" && over) place(piece, over);
      carried.settle();
      stopDragging(board);
    },
  };
}
