// @ts-check
// Filling in the sentences of ziggu/screens/play_screen.py.

import { words } from "../release.js";

/** @type {(text: string, values?: Record<string, string>) => string} */
export const filled = (text, values = {}) => text.replace(/{(\w+)}/g, (_, key) => values[key]);
/** @type {typeof filled} */
export const say = (name, values) => filled(words[name], values);
/** @param {number} number */
export const readable = (number) => `${number}`.replace(/\B(?=(\d{3})+$)/g, ",");
/** @param {number} number */
export const movesIn = (number) => `${readable(number)} move${number === 1 ? "" : "s"}`;

/** As ziggu/game/daily_names.py has it, or "" if it is no daily's name. @param {string} name */
export function dailyInWords(name) {
  const [, date, level] = name.match(`^${words.daily}$`) ?? [];
  if (!date || !new Date(date).toJSON()?.startsWith(date)) return "";
  const [year, month, day] = date.split("-").map(Number);
  return `${level[0].toUpperCase()}${level.slice(1)} · ${day} ${words.months.split(" ")[month - 1]} ${year}`;
}
