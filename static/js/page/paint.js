// Applies a pose, {"part:attribute": value}, to the elements marked data-p="part" under a root.
// ziggu/draw/markup.py describes the format. Only what changed is written.

const indexes = new Map();
const painted = new WeakMap();

function partsOf(rootId) {
  if (!indexes.has(rootId)) {
    const root = document.getElementById(rootId);
    const elements = [root, ...root.querySelectorAll("[data-p]")];
    const index = new Map(elements.map((element) => [element.dataset.p, []]));
    for (const element of elements) index.get(element.dataset.p).push(element);
    indexes.set(rootId, index);
  }
  return indexes.get(rootId);
}

/** A text node that stays needs no new box, and no style is looked at again. */
function setText(element, text) {
  const node = element.firstChild;
  if (text && node instanceof Text && !node.nextSibling) node.data = text;
  else element.textContent = text;
}

/** Laying a whole row of digits out again would slow every tap, so those that can stay do. */
function setChips(element, html, before = "") {
  const shape = (markup) => markup.replace(/>\d</g, "><");
  if (shape(html) !== shape(before)) element.innerHTML = html;
  else {
    for (const [at, [, text]] of [...html.matchAll(/>([^<]*)<\/b>/g)].entries()) {
      if (element.children[at].textContent !== text) setText(element.children[at], text);
    }
  }
}

function write(element, name, value) {
  // Visitors change these too, so what was last painted says nothing about them.
  if (name === "value" || name === "checked") {
    const wanted = name === "checked" ? value !== null : value;
    if (element[name] !== wanted) element[name] = wanted;
    return;
  }
  if (!painted.has(element)) painted.set(element, new Map());
  const last = painted.get(element);
  const before = last.get(name);
  if (before === value) return;
  last.set(name, value);
  if (name === "text") setText(element, value);
  else if (name === "html" && element.matches(".chips")) setChips(element, value, before);
  else if (name === "html" && value && !/[<&]/.test(value) && !element.firstElementChild) setText(element, value);
  else if (name === "html") {
    element.innerHTML = value;
    if (value.includes(" data-p=")) indexes.clear();
  } else if (name === "transform" || name.startsWith("--")) element.style.setProperty(name, value);
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

const listeners = [];

/** @param {(rootId: string, pose: object) => void} next */
export function whenPainted(next) {
  listeners.push(next);
}

export function paint(rootId, pose) {
  for (const listener of listeners) listener(rootId, pose);
  for (const key in pose) {
    const [part, name] = key.split(":");
    const elements = partsOf(rootId).get(part);
    if (!elements) console.error(`#${rootId} has no part for ${key}`);
    for (const element of elements ?? []) write(element, name, pose[key]);
  }
}
