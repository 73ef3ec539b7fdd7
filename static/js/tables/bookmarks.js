// @ts-check
// The links that ziggu/stored/bookmarks.py leaves to where games stand, moved on as the walk goes.
/** @import {Bookmark, Walk} from "./types" */

import { storage } from "../page/storage.js";
import { stored } from "../release.js";
import { fragmentOf } from "./links.js";

const [PREFIX, VERSION, MOST] = stored.bookmarks;

/** @param {Walk} walk */
export function nameOf({ setup, table, target, daily }) {
  const options = Object.entries(setup.options).map((pair) => pair.join("="));
  return [setup.size, ...options, target !== table.goal && target, daily, setup.level].filter(Boolean).join(" ");
}

/** Newest first. Null if the puzzle has games that only Python knows of.
 * @type {(puzzle: string) => Bookmark[] | null} */
export function bookmarksOf(puzzle) {
  try {
    const { version, marks } = JSON.parse(storage.get(PREFIX + puzzle) ?? "");
    if (version === VERSION) return marks.map(Object);
  } catch {
    // Python will write them afresh.
  }
  return storage.keys(`${stored.games}${puzzle}.`).length ? null : [];
}

/** Puts a walk that was opened from the bookmark's link where it stood. @param {Walk} walk @param {Bookmark} mark */
export function resumed(walk, { id, state = walk.now.state, helped, start, moves, origin, assisted, previous, canRedo, replay, showsDistances }) {
  const states = [state, start, origin, previous, ...(replay ?? [])];
  if (!states.every((state) => !state || Object.hasOwn(walk.table.exits, state))) return null;
  const trail = replay?.map((state, moves) => ({ state, moves, origin, assisted }));
  const rest = trail ? { cursor: moves, isReplay: true } : { beyond: { previous, canRedo } };
  const now = { state, moves, origin, assisted };
  Object.assign(walk, rest, { id, showsDistances, start: start ?? walk.start, trail: trail ?? [now] });
  if (helped) walk.noteHelp();
  return walk;
}

/** @param {Walk} walk @param {string} address */
export function bookmark(walk, address) {
  walk.id ||= `${Math.random()}`;
  const { id, setup, start, previous, canRedo, now, showsDistances, drawing } = walk;
  const others = bookmarksOf(setup.puzzle)?.filter((each) => each.id !== id);
  const replay = walk.isReplay ? walk.trail.map(({ state }) => state) : null;
  const place = { id, name: nameOf(walk), link: fragmentOf(walk), address, drawing, helped: walk.isHelped };
  const marks = others && [{ ...place, ...now, start, previous, canRedo, replay, showsDistances }, ...others].slice(0, MOST);
  if (marks) storage.set(PREFIX + setup.puzzle, JSON.stringify({ version: VERSION, marks }));
}
