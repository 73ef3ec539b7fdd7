// Which lessons are done. docs/saving.md describes the format.

import { askToKeepStorage } from "../page/persistence.js";

const KEY = "ziggu.lessons";
const VERSION = 1;
const root = document.documentElement;
const thisVisit = new Set();

/** Null if there is something that cannot be read, or nowhere to look. */
function stored() {
  try {
    if (root.hasAttribute("data-embed")) return null;
    const found = JSON.parse(localStorage.getItem(KEY)) ?? { version: VERSION, done: [] };
    return found.version === VERSION && Array.isArray(found.done) ? found : null;
  } catch {
    return null;
  }
}

export const lessonsDone = () => new Set([...(stored()?.done ?? []), ...thisVisit]);

export function markDone(name) {
  thisVisit.add(name);
  root.removeAttribute("data-newcomer");
  try {
    if (!stored()) return;
    localStorage.setItem(KEY, JSON.stringify({ ...stored(), done: [...lessonsDone()] }));
    thisVisit.clear();
    askToKeepStorage();
  } catch {
    // Storage is full: the ticks last for this visit.
  }
}
