// Keyboard play, wherever the focus is. A board's keys are buttons, so Tab and Enter work as well.

import { ask, boardOf } from "../page/boards.js";
import { settings } from "../page/settings.js";
import { digitOf, letterOf } from "./layouts.js";
import { putDown } from "./pegs.js";
import { tap } from "./taps.js";

const SHORTCUTS = { z: "undo", y: "redo", h: "hint" };
const ALONG = { ArrowLeft: 1, ArrowRight: -1 };
const SIGNS = { ArrowUp: "+", ArrowDown: "-" };
const NOT_TEXT = ["checkbox", "radio", "range", "button", "submit", "file"];

let chosen = null; // the piece or key last touched or focused: the arrows go on from it

for (const type of ["pointerdown", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    const handle = target.closest?.("[data-board] :is([data-piece], [data-pull], [data-top])");
    if (!handle) return;
    const { piece, top, pull } = handle.dataset;
    chosen = { handle, piece: Number.parseInt(piece ?? top ?? pull, 10) };
  });
}
addEventListener("hashchange", () => {
  chosen = null;
});

/** Whether the focused control has its own use for this key. */
function isNeeded({ target, key, ctrlKey, metaKey }) {
  if (target.matches("input") && NOT_TEXT.includes(target.type)) {
    return key.startsWith("Arrow") && ["radio", "range"].includes(target.type);
  }
  if (target.matches("select")) return !ctrlKey && !metaKey;
  return target.matches("input, textarea") || target.isContentEditable;
}

function focusPiece(board, piece) {
  const keys = [...board.querySelectorAll(`.key[data-piece="${piece}"]`)];
  (keys.find((key) => key.dataset.is === "free") ?? keys[0])?.focus();
  return keys.length > 0;
}

function isOnScreen(board) {
  const { top, bottom } = board.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** A view has the shortcuts that it has buttons for. */
function shortcut(board, event) {
  const letter = letterOf(event);
  const verb = letter === "z" && event.shiftKey ? "redo" : SHORTCUTS[letter];
  if (verb === "hint" && (event.ctrlKey || event.metaKey || (board.id === "board" && !settings.guidance))) return false;
  if (!document.querySelector(`[data-act="${board.dataset.board}.${verb}"]`)) return false;
  ask(board, verb);
  return true;
}

function digit(board, event) {
  const typed = digitOf(event);
  const piece = Number(typed) || 10;
  if (!typed || !focusPiece(board, piece)) return false;
  tap(board, [piece]);
  return true;
}

function arrow(board, { key }) {
  const piece = chosen && boardOf(chosen.handle) === board ? chosen.piece : 0;
  if (key in ALONG) {
    return focusPiece(board, piece + ALONG[key]) || focusPiece(board, piece || 1);
  }
  // Up and Down still scroll, until there is a piece in sight for them to move.
  if (!(key in SIGNS && piece && isOnScreen(board))) return false;
  ask(board, "key", SIGNS[key] + piece);
  return true;
}

function handled(event) {
  const boards = [...document.querySelectorAll("[data-board]")];
  const board = boards.find((each) => each.getClientRects().length);
  if (!board || !event.key || event.altKey || event.defaultPrevented) return false;
  if (document.querySelector("dialog[open]") || isNeeded(event)) return false;
  if (event.key === "Escape") return putDown();
  if (shortcut(board, event)) return true;
  return !event.ctrlKey && !event.metaKey && (digit(board, event) || arrow(board, event));
}

document.addEventListener("keydown", (event) => {
  if (handled(event)) event.preventDefault();
});
