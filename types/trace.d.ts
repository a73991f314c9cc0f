// What the engine records of a game for its trace, and what the trace's page is given.
import type { DisplayList } from "./display-list";

export type MomentKind = "step" | "output" | "warning" | "error" | "remote" | "request" | "fault";

/** Times are the world's, in seconds. */
interface Stamped {
  side: string;
  time: number;
}

/** Seen from above: its id, centre (x, z), three half edges (x, z), top, and colour as RGBA. */
export type Shape = number[];

export interface Figure {
  name: string;
  x: number;
  z: number;
  /** The direction that it faces. */
  lookX: number;
  lookZ: number;
}

/** What has changed in a server's Workspace since it was last looked at. */
export interface WorldChange {
  shapes: Shape[];
  removed: number[];
  figures: Figure[];
}

export type TraceEvent = Stamped &
  (
    | { kind: "moment"; type: MomentKind; text: string; stack?: string }
    | { kind: "side-started" | "side-ended" }
    | { kind: "screen"; list: DisplayList }
    | ({ kind: "world" } & WorldChange)
  );

/** In a page, `order` counts all that was recorded, and so settles what came first in one frame. */
export interface Ordered {
  lane: number;
  time: number;
  order: number;
}

export interface Moment extends Ordered {
  type: MomentKind;
  text: string;
  /** The index of an error's stack and source in `sources`. */
  source?: number;
}

export interface Trace {
  title: string;
  /** The command that repeats the run. */
  command: string;
  duration: number;
  /** With the times at which each side ran. */
  lanes: { name: string; spans: [from: number, to: number][] }[];
  moments: Moment[];
  sources: string[];
  /** How many of the earliest moments were left out. */
  omitted: number;
}

/** The page unpacks these once it shows the rest. */
export interface Pictures {
  /** The lines of all the screens' SVG, each once. */
  lines: string[];
  screens: (Ordered & { lines: number[] })[];
  worlds: (Ordered & WorldChange & { isFirst: boolean })[];
}
