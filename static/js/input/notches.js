// Dragging a piece, ball or nub from notch to notch. The board's owner says where each move leads.

import { preview, startDragging, steady, stopDragging } from "../motion/preview.js";
import { catchUp } from "../page/actions.js";
import { boardOf, partsOf } from "../page/boards.js";
import { headStart } from "./head-start.js";
import { slide, tap } from "./taps.js";

const HUB = 12; // px: a dial held this near its centre is pulled as if by its pointer
const HALF = 0.5; // of a notch
const PRESSING = 0.6; // of a notch: a pull that is meant, and no mere drift

/** Each piece that a handle drives, with how many notches a point is from where it was held. */
function rulers(handle, start) {
  const { a, b, c, d } = handle.parentNode.getScreenCTM();
  const numbers = handle.dataset.pull.split(" ").map(Number);
  const axes = [];
  for (let at = 0; at < numbers.length; at += 3) {
    const [piece, right, down] = numbers.slice(at, at + 3);
    const [dx, dy] = [a * right + c * down, b * right + d * down];
    const measure = ({ x, y }) => ((x - start.x) * dx + (y - start.y) * dy) / (dx * dx + dy * dy);
    axes.push({ piece, measure, made: 0 });
  }
  return axes;
}

/** The same, for a dial that is held by its rim. */
function protractor(handle, start) {
  const { piece, degrees } = handle.dataset;
  const { e: centreX, f: centreY } = handle.getScreenCTM();
  const reach = Math.hypot(start.x - centreX, start.y - centreY);
  const rim = handle.querySelector(".face")?.getBoundingClientRect().width / 2 + HUB;
  if (!degrees || reach < HUB || reach > rim) return null;
  const bearing = ({ x, y }) => (Math.atan2(centreY - y, x - centreX) * 180) / Math.PI;
  let [last, turned] = [bearing(start), 0];
  const measure = (point) => {
    turned += ((bearing(point) - last + 540) % 360) - 180;
    last = bearing(point);
    return turned / degrees;
  };
  return [{ piece, measure, made: 0 }];
}

export function holdNotched(handle, start) {
  const board = boardOf(handle);
  const axes = protractor(handle, start) ?? rulers(handle, start);
  const game = headStart(board);
  const explained = new Set(); // the refusals in this position
  const steadied = steady(board, handle.dataset.steadies);
  let lastMade;
  let shown = null; // the pull that the board is part of the way through

  const isOpen = ({ move }) => game.peek(move) !== null;

  function forgetIfMoved() {
    if (game.isCurrent()) return;
    explained.clear();
    show(null);
  }

  function show(pull) {
    if (shown?.move !== pull?.move) shown?.view.cancel();
    const view = shown?.move === pull?.move ? shown?.view : null;
    shown = pull && { ...pull, view: view ?? preview(board, game.peek(pull.move)) };
    shown?.view.seek(Math.min(pull.notches, 1));
  }

  /** Strongest first. */
  function pullsAt(point) {
    const pulls = axes.map((axis) => {
      const offset = axis.measure(point) - axis.made;
      const sign = offset < 0 ? -1 : 1;
      const move = `${sign < 0 ? "-" : "+"}${axis.piece}`;
      return { axis, sign, move, notches: Math.abs(offset) };
    });
    return pulls.filter((pull) => pull.notches).sort((one, other) => other.notches - one.notches);
  }

  function make(pull) {
    game.make(pull.move);
    pull.axis.made += pull.sign;
    lastMade = pull;
    explained.clear();
  }

  /** Once, and not to a finger that has only run on past the end of its way. */
  function explain({ move }) {
    if (!explained.has(move) && move !== lastMade?.move) game.explain(move);
    explained.add(move);
  }

  /** Whether a move was made, after which the finger may still be ahead. */
  function follow(point) {
    const pulls = pullsAt(point);
    // A ball pressed against a wall should still roll along it.
    const open = pulls.find(isOpen);
    const walled = pulls[0] !== open && pulls[0]?.notches >= PRESSING;
    // Nor need it go right into a corner before it turns.
    const undoes = open?.axis === lastMade?.axis && open?.sign !== lastMade?.sign;
    const arrives = open?.notches >= (walled && !undoes ? HALF : 1);
    if (arrives) make(open);
    else if (walled && !(open?.notches >= HALF)) explain(pulls[0]);
    show(arrives ? null : open);
    return arrives;
  }

  return {
    tap() {
      if (!handle.dataset.ball) return tap(board, axes.map((axis) => axis.piece));
      // On a maze: the ball goes to that point, if one piece can take it there.
      const ball = partsOf(board, handle.dataset.ball).at(-1);
      const { e, f } = new DOMMatrix(ball.style.transform); // where it will be, if it is gliding
      const there = new DOMPoint(e, f).matrixTransform(handle.getScreenCTM());
      const ways = axes.map(({ piece, measure }) => [piece, Math.round(-measure(there))]);
      const needed = ways.filter(([, notches]) => notches);
      if (!needed.length) tap(board, axes.map((axis) => axis.piece));
      else if (needed.length === 1) slide(board, ...needed[0]);
    },
    drag(point) {
      startDragging(board);
      forgetIfMoved();
      while (follow(point));
      steadied?.hold();
      game.fingerMoved();
    },
    drop(ending) {
      forgetIfMoved();
      if (ending === "cancelled") {
        show(null);
        stopDragging(board); // so that the parts glide back
        game.takeBack();
      }
      const onward = ending === "meant" && shown?.notches >= HALF;
      if (onward) make(shown);
      catchUp();
      shown?.view.settle(onward);
      steadied?.settle();
      stopDragging(board);
    },
  };
}
