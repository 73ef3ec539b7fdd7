// @ts-check
// A challenge's target, shown as a small copy of the board, whoever runs the game.
import { send } from "./actions.js";
import { whenPainted } from "./paint.js";

/** @type {{scene?: Element | null, target?: string}} */
let drawn = {};

/** @param {Element} scene @param {Record<string, string | null>} pose */
function copyOf(scene, pose) {
  const copy = /** @type {SVGElement} */ (scene.cloneNode(true));
  for (const [key, value] of Object.entries(pose)) {
    const [part, name] = key.split(":");
    for (const element of /** @type {NodeListOf<SVGElement>} */ (copy.querySelectorAll(`[data-p="${part}"]`))) {
      if (name === "transform") element.style.transform = value ?? "";
      else if (name === "text") element.textContent = value;
      else if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  }
  // Nothing in it may answer to a pose, a touch or a page hook.
  for (const element of copy.querySelectorAll(".stop")) element.remove();
  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames()) if (/^(data-|class|role|aria-)/.test(name)) element.removeAttribute(name);
  }
  copy.ariaHidden = "true";
  return copy;
}

function draw() {
  const scenes = [...document.querySelectorAll("#board .scene")];
  const { target } = /** @type {HTMLElement} */ (document.getElementById("play")).dataset;
  if (drawn.scene === scenes[0] && drawn.target === target) return;
  drawn = { scene: scenes[0], target };
  const pose = target && JSON.parse(send("play.goal") || "null");
  for (const picture of document.querySelectorAll(".goal-picture")) {
    picture.replaceChildren(...(pose ? scenes.map((scene) => copyOf(scene, pose)) : []));
  }
}

whenPainted((id, pose) => {
  if (id === "play" && "board:html" in pose) queueMicrotask(draw);
});
