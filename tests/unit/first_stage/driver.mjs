// Runs static/js/tables under Node. Each line read is a command, and is answered by a line.

import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { world } from "./page.mjs";

const [tabs, files] = [{}, {}];
globalThis.fetch = async (path) => ({ json: () => JSON.parse((files[path] ??= readFileSync(path, "utf8"))) });

const COMMANDS = {
  async open({ id, fragment, ownKey }) {
    world.tab = tabs[id] = { fragment, ownKey, shown: {}, notice: "", revealed: [] };
    world.tab.player = await import(`./js/tables/player.js?${id}`);
    await world.tab.player.start();
  },
  async send({ action, values, fragment }) {
    world.tab.revealed = [];
    if (fragment) Object.assign(world.tab, { fragment, ownKey: null });
    for (const value of values) world.tab.handle(action, value);
    await new Promise(setImmediate);
  },
  look() {},
  attempt: () => world.tab.handle("play.attempt", "4000"),
  /** For each state: what is shown, and for each move where it leads and what is said. */
  async whole({ link, states }) {
    const { lookUp } = await import("./js/tables/links.js");
    const { linked } = await import("./js/tables/opening.js");
    const { playPose } = await import("./js/tables/screen.js");
    const walk = await linked(lookUp(link, "zigguhooked"));
    const { table } = walk;
    return states.map((state) => {
      walk.trail = [{ state, moves: 0, origin: state, assisted: false }];
      const said = (move) => [table.fact(`says ${move}`, state), JSON.parse(table.fact(`marks ${move}`, state))];
      const moves = table.moves.map((move) => [move, [table.exits[state][move] ?? null, ...said(move)]]);
      const best = [table.goal, table.start].map((end) => table.bestMove(state, end));
      return [playPose(walk, "goal", false), table.aim(state), Object.fromEntries(moves), best];
    });
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const job = JSON.parse(line);
  Object.assign(world, { tab: tabs[job.id], store: job.store ?? {}, isFull: job.isFull });
  Date.now = () => Math.round(job.clock * 1000);
  const answer = await COMMANDS[job.command](job);
  const { player, handle, ...tab } = world.tab ?? {};
  const early = job.command === "look" ? player.firstStage() : undefined;
  console.log(JSON.stringify({ answer, ...tab, early, store: world.store }));
}
