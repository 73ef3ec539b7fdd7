// @ts-check
// How far the visitor has got with the levels. Python stores the stars; docs/saving.md has the format.
import { whenPainted } from "../page/paint.js";
import { storage } from "../page/storage.js";
import { levelCount } from "../release.js";

/** @type {Record<string, number>} those shown on this visit, which Python may not have stored yet */
const shown = {};
let hasMoved = false;

/** @returns {Record<string, number>} */
export function bestStars() {
  const best = { ...shown };
  try {
    const stored = JSON.parse(storage.get("ziggu.stars") ?? "");
    for (const [level, count] of Object.entries(stored.version === 1 ? stored.best : {})) {
      best[level] = Math.max(Number(count) || 0, best[level] ?? 0);
    }
  } catch {
    // There are none, or none that can be read.
  }
  return best;
}

/** The first that is not won, after the furthest that is. 0 once they all are. */
export function suggestedLevel() {
  const best = bestStars();
  const open = [...Array(levelCount).keys()].map((at) => at + 1).filter((level) => !best[level]);
  const furthest = Math.max(0, ...Object.keys(best).map(Number));
  return open.find((level) => level > furthest) ?? open[0] ?? 0;
}

export const hasTriedALevel = () =>
  hasMoved || Object.keys(bestStars()).length > 0 || /level=/.test(storage.get("ziggu.bookmarks.maze") ?? "");

whenPainted((id, pose) => {
  if (id !== "play" || !("moves:text" in pose || "stars:data-value" in pose)) return;
  queueMicrotask(() => {
    const play = /** @type {HTMLElement} */ (document.getElementById("play"));
    const { level = "", fresh } = play.dataset;
    if (!/^\d+$/.test(level)) return;
    hasMoved ||= fresh === undefined;
    const count = Number(document.getElementById("stars")?.dataset.value);
    // A drag that is still held has won nothing yet.
    if (count && !play.querySelector("[data-dragging]")) shown[level] = Math.max(count, shown[level] ?? 0);
  });
});
