// @ts-check
// A double tap does one thing: its second half is dropped if the first has put something else under
// the finger. A tap on a board never counts as a first half, so moves are as quick as ever.

const [WITHIN_MS, WITHIN_PX] = [350, 24];
const CONTROLS = "button, a, summary, label, dialog";
const OF_A_PRESS = ["touchstart", "touchend", "mousedown", "pointerup", "click"];

/** @type {{x: number, y: number, time: number, control: string} | null} */
let first = null;
let isDropping = false;

/** What a tap here would do. @param {EventTarget | null} target */
function controlAt(target) {
  const control = target instanceof Element && !target.closest("[data-board]") && target.closest(CONTROLS);
  if (!(control instanceof HTMLElement)) return "";
  const { act, value, open } = control.dataset;
  return [control.tagName, control.id, act, value, open, control.getAttribute("href")].join();
}

/** @param {Event} event */
function drop(event) {
  event.stopImmediatePropagation();
  if (event.cancelable && event.type !== "touchstart") event.preventDefault();
}

/** @param {PointerEvent} event */
function pressed(event) {
  const isSecond =
    first && event.timeStamp - first.time < WITHIN_MS && Math.hypot(event.x - first.x, event.y - first.y) < WITHIN_PX;
  isDropping = Boolean(isSecond) && first?.control !== controlAt(event.target);
  if (isDropping) drop(event);
}

/** @param {Event} event */
function heard(event) {
  // A click with no `detail` comes from a key or a script.
  if (event instanceof MouseEvent && event.type === "click") {
    if (!event.detail) return;
    const control = controlAt(event.target);
    if (!isDropping) first = control ? { x: event.x, y: event.y, time: event.timeStamp, control } : null;
  }
  if (isDropping) drop(event);
}

addEventListener("pointerdown", pressed, true);
for (const type of OF_A_PRESS) addEventListener(type, heard, { capture: true, passive: type === "touchstart" });
