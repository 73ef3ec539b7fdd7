// The message bar, and announcements for screen readers.

import { handleHere } from "./actions.js";
import { paint, whenPainted } from "./paint.js";

const messages = document.getElementById("messages");
let isNew = false;

/** On a still screen, messages take the prompt's room, so that they cover no control or piece. */
export function placeMessages(view) {
  const home = document.querySelector(`#${view}:not([hidden]) .prompt:has(#say)`) ?? document.getElementById("main");
  if (messages.parentNode !== home) home.prepend(messages);
}

// They stand aside while that room has a refusal, a hint or a win to show.
whenPainted((id, pose) => {
  if (id !== "play" || messages.parentNode.id || !("say:html" in pose || "play:data-solved" in pose)) return;
  queueMicrotask(() => {
    const hasNews = document.querySelector('#play[data-solved], #board[data-refused], #board .key[data-mark="hint"]');
    if (!isNew) messages.toggleAttribute("data-aside", Boolean(hasNews));
  });
});

/** `offeredKey` is a saved game's, for the Resume button. */
export function showNotice(text, offeredKey = "") {
  isNew = Boolean(text);
  queueMicrotask(() => {
    isNew = false;
  });
  messages.removeAttribute("data-aside");
  paint("page", {
    "notice:hidden": text ? null : "",
    "notice-text:text": text,
    "notice-resume:hidden": offeredKey ? null : "",
    "notice-resume:data-value": offeredKey || null,
  });
}

handleHere("app.dismiss", () => showNotice(""));
handleHere("app.announce", (text) => paint("page", { "page-announce:text": text }));
