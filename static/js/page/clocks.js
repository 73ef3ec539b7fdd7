// Actions that are sent later, or at a steady pace.

import { send } from "./actions.js";
import { settings } from "./settings.js";

const GLIDE_SECONDS = 0.18;
const TOO_FAST_TO_GLIDE = 15; // moves a second
const LONGEST_FRAME_MS = 250; // a tab that was hidden carries on from where it was

/** Slow work waits for a drag to end, which would otherwise drop a frame. */
export const isDragging = () => document.querySelector("[data-dragging]") !== null;

const timers = new Map();

/** Sends `action` after a while, once however often it is asked for meanwhile. */
export function later(action, milliseconds) {
  if (timers.has(action)) return;
  function due() {
    timers.delete(action);
    if (isDragging()) later(action, milliseconds);
    else send(action);
  }
  timers.set(action, setTimeout(due, milliseconds));
}

let pace = 0;
let frame = 0;

function tick(due, lastTime) {
  frame = requestAnimationFrame((time) => {
    const moves = due + (Math.min(time - (lastTime ?? time), LONGEST_FRAME_MS) * pace) / 1000;
    tick(moves % 1, time);
    if (moves >= 1) send("solver.tick", Math.floor(moves));
  });
}

/** Runs autosolve's clock at the chosen speed, or stops it. Returns whether that is too fast to glide. */
export function setPace(isRunning) {
  const speed = isRunning ? settings.speed : 0;
  if (speed !== pace) {
    if (!speed) cancelAnimationFrame(frame);
    else if (!pace) tick(1);
    pace = speed;
    const play = document.getElementById("play");
    play.style.setProperty("--pace", `${Math.min(GLIDE_SECONDS, 1 / speed).toFixed(3)}s`);
    play.toggleAttribute("data-hurry", speed >= TOO_FAST_TO_GLIDE);
  }
  return speed >= TOO_FAST_TO_GLIDE;
}
