// @ts-check
// A refused move begins, and springs back: the piece goes a little of the way, with all that it carries.
import { whenPainted } from "../page/paint.js";

const SHARE = 0.2; // of a notch
const TIMING = { duration: 320, easing: "ease-out" };
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {Element} element @param {string} property @param {string} rest @param {string} pushed */
function spring(element, property, rest, pushed) {
  element.animate({ [property]: [rest, pushed, pushed, rest], offset: [0, 0.25, 0.45, 1] }, TIMING);
}

/** @param {string} id a view's */
function nudge(id) {
  const board = document.querySelector(`[data-board="${id}"]`);
  const move = Number(board?.getAttribute("data-refused")?.match(/[+-]\d+$/)?.[0]);
  if (!board || !move) return;
  const [piece, share] = [Math.abs(move), Math.sign(move) * SHARE];
  const parts = board.querySelectorAll(`.piece[data-piece="${piece}"], [data-follows]`);
  for (const part of /** @type {NodeListOf<SVGElement>} */ (parts)) {
    const { follows, pull, degrees, kind } = part.dataset;
    const axes = (follows ?? pull ?? "").split(" ").map(Number);
    const at = axes[0] === piece ? 0 : axes[3] === piece ? 3 : -1;
    const face = degrees && part.querySelector(".moves");
    if (face) spring(face, "rotate", "0deg", `${-Number(degrees) * share}deg`);
    else if (kind === "lift") spring(part, "translate", "0px 0px", "0px -8px");
    else if (at >= 0) spring(part, "translate", "0px 0px", `${axes[at + 1] * share}px ${axes[at + 2] * share}px`);
  }
}

// Each refusal is said anew, even if nothing else has changed.
whenPainted((id, pose) => {
  if (("announce:html" in pose || "remark:html" in pose) && !reducedMotion.matches) queueMicrotask(() => nudge(id));
});
