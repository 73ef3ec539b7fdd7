// @ts-check
// A trail of states through a table, and a cursor on it.
/** @import {Setup, Step, Table} from "./types" */

/** @type {(state: string) => Step} */
const fresh = (state) => ({ state, moves: 0, origin: state, assisted: false });

export class Walk {
  cursor = 0;
  daily = ""; // its name, if it is one
  drawing = ""; // unless it is the usual one
  showsDistances = false;
  id = ""; // of its bookmark, once it has one
  /** @type {{aim: string, position: number, last: number, states: string[], from: number} | null} */
  plan = null;
  /** @type {{previous?: string | null, canRedo?: boolean}} what only Python has, past a bookmark */
  beyond = {};
  /** @type {number[]} where on the trail each attempt that had help begins */
  helped = [];

  /** More than one state makes a replay.
   * @param {Table} table @param {Setup} setup @param {string[]} states @param {string} target */
  constructor(table, setup, states, target) {
    this.table = table;
    this.setup = setup;
    this.target = target;
    this.isReplay = states.length > 1;
    this.isChallenge = Boolean(table.level) || (target !== table.goal && !table.goals.includes(target));
    this.start = this.isChallenge ? states[0] : table.start;
    this.trail = states.map((state, moves) => ({ ...fresh(states[0]), state, moves }));
    if (this.isReplay) this.noteHelp();
  }

  get now() {
    return this.trail[this.cursor];
  }

  get isBlind() {
    const { state, origin, moves } = this.now;
    return Boolean(this.daily) && !this.showsDistances && !(state === this.target && origin === this.start && moves);
  }

  get previous() {
    return this.trail[this.cursor - 1]?.state ?? this.beyond.previous ?? undefined;
  }

  get canRedo() {
    return this.cursor + 1 < this.trail.length || Boolean(this.beyond.canRedo);
  }

  /** Where on the trail this attempt begins. */
  get began() {
    return this.trail.slice(0, this.cursor + 1).map(({ moves }) => moves).lastIndexOf(0);
  }

  /** As in ziggu/game/attempt.py, Undo takes no help back, and in a daily nor does Restart. */
  get isHelped() {
    return this.helped.includes(this.daily ? 0 : this.began);
  }

  noteHelp() {
    if (!this.isHelped) this.helped.push(this.daily ? 0 : this.began);
  }

  /** This attempt's moves. What autosolve did between two steps is a shortest route. */
  movesMade() {
    const { table } = this;
    const moves = [];
    let state = this.now.origin;
    for (const step of this.trail.slice(this.began + 1, this.cursor + 1)) {
      while (state !== step.state) {
        const move = table.moveBetween(state, step.state) ?? table.bestMove(state, step.state);
        moves.push(move);
        state = table.exits[state][move];
      }
    }
    return moves;
  }

  /** @param {Step} step @param {number} at */
  put(step, at = this.cursor + 1) {
    this.trail.splice(at, Infinity, step);
    if (!this.daily) this.helped = this.helped.filter((began) => began < at);
    [this.cursor, this.isReplay, this.beyond.canRedo] = [at, false, false];
  }

  /** Whether it was legal. @param {string} move */
  move(move) {
    const state = this.table.exits[this.now.state][move];
    if (!state) return false;
    this.plan = null;
    this.put({ ...this.now, state, moves: this.now.moves + 1 });
    return true;
  }

  /** @param {string} state */
  restart(state) {
    if (this.isReplay) this.cursor = 0;
    else this.put(fresh(state), this.cursor + Number(this.now.moves > 0 || this.now.state !== state));
  }

  /** The route for "goal" or "replay", not yet followed. @param {string} aim */
  preview(aim) {
    if (this.plan?.aim === aim) return this.plan;
    const [end, from] = [this.target, this.cursor];
    const states = aim === "replay" ? this.trail.map(({ state }) => state) : [this.now.state];
    for (let [state] = states; aim !== "replay" && state !== end; states.push(state)) {
      state = this.table.exits[state][this.table.bestMove(state, end)];
    }
    return { aim, states, from, position: aim === "replay" ? from : 0, last: states.length - 1 };
  }

  /** However far it goes, a route is one step of the trail. @param {string} aim @param {number} to */
  seek(aim, to) {
    this.plan = this.preview(aim);
    const { states, from, last } = this.plan;
    const [position, { moves, origin, assisted }] = [Math.max(0, Math.min(to, last)), this.trail[from]];
    if (position === this.plan.position) return;
    this.plan.position = position;
    const step = { state: states[position], moves: moves + position, origin };
    this.noteHelp();
    if (aim === "replay") this.cursor = position;
    else {
      this.put({ ...step, assisted: assisted || position > 0 }, from + 1);
      this.noteHelp(); // back at no moves, it counts as a beginning
    }
  }
}
