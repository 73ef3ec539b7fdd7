export type Pose = Record<string, string | null>;
export type Keys = Record<string, string | undefined>;
export type Setup = { puzzle: string; options: Keys; size: number; level?: string };
export type Link = ReturnType<typeof import("./links.js").lookUp>;
export type Table = ReturnType<typeof import("./table.js").tableOf>;
export type Walk = import("./walk.js").Walk;

/** A place on the trail: `moves` were made to it from `origin`, some by autosolve if `assisted`. */
export type Step = { state: string; moves: number; origin: string; assisted: boolean };

/** As ziggu/stored/bookmarks.py writes it. */
export interface Bookmark extends Omit<Step, "state"> {
  state?: string;
  helped?: boolean;
  id: string;
  name: string;
  link: string;
  address: string;
  drawing?: string;
  start: string | null;
  previous?: string | null;
  canRedo: boolean;
  showsDistances?: boolean;
  replay: string[] | null;
}

/** As ziggu/site/play_tables.py and ziggu/site/tables.py write it. */
export interface TableData {
  scene: Pose;
  cards: Record<string, Pose>;
  start: string;
  goal: string;
  goals: string[];
  moves: string[];
  opposites: Record<string, string>;
  lastMarks: Record<string, Pose>;
  ticked: number[];
  piles: { chips: Record<string, string>; all: string; empty: string } | null;
  level?: { pose: Pose; mostMoves: number[] };
  label: string;
  lines: Record<string, string>;
  aimLists: Record<string, string>;
  rows: { columns: object; choices: string[]; words: object };
}
