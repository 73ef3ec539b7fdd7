// Everything a visitor does becomes a named action with a text value. A few are the page's own;
// one handler takes the rest: the tables' player at first, then Python.

let handler = () => false;
const own = new Map();
let overdue = null;
export let lastAction = ""; // of those that can change the game

export const isQuestion = (action) => /\.(peek|draft|goal|attempt)$/.test(action);

/** `act` runs once: before the next action that is more than a question, or at `catchUp`. */
export function beforeNextAction(act) {
  overdue = act;
}

export function catchUp() {
  const act = overdue;
  overdue = null;
  act?.();
}

export function send(action, value = "") {
  if (!isQuestion(action)) catchUp();
  if (/^(solver\.|play\.(key|undo|redo|restart)|app\.address$)/.test(action)) lastAction = action;
  return own.has(action) ? own.get(action)(String(value)) : handler(action, String(value));
}

export const handleHere = (action, act) => own.set(action, act);

export function handleWith(next) {
  handler = next;
}

document.addEventListener("click", ({ target }) => {
  // A click on a dialog itself, not its content, is a click on its backdrop.
  if (target.matches("dialog") || target.closest("[data-close]")) target.closest("dialog").close();
  const { open, act, value } = target.closest("[data-act], [data-open]")?.dataset ?? {};
  if (open) document.getElementById(open).showModal();
  if (act) send(act, value);
});

document.addEventListener("input", ({ target }) => {
  if (!target.dataset.input || target.files?.length === 0) return;
  send(target.dataset.input, target.type === "checkbox" ? Number(target.checked) : target.value);
});

// Laying out a million pasted lines would freeze the page, so a long text goes past its field.
document.addEventListener("paste", (event) => {
  const { dataset, value, selectionStart, selectionEnd } = event.target;
  if (!dataset?.holds) return;
  const text = value.slice(0, selectionStart) + event.clipboardData.getData("text") + value.slice(selectionEnd);
  if ([...text.slice(0, 2 * dataset.holds + 2)].length <= dataset.holds) return;
  event.preventDefault();
  send(dataset.input, text);
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  send(event.target.dataset.submit, event.target.querySelector("input").value);
});

document.addEventListener(
  "close",
  ({ target }) => target.dataset.closed && send(target.dataset.closed),
  true,
);
