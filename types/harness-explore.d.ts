// The part of the harness that lets bots play: `harness.explore` and `harness.replay`.
import type { Client, Harness } from "./harness";

/** Names from the DataModel down. A pair picks among namesakes, counting from 1. */
export type InstancePath = (string | [name: string, position: number])[];

/** An argument of a remote call, as data that JSON can carry. */
export type SentValue =
  | boolean
  | number
  | string
  | { type: "nil" | "NaN" | "infinity" | "-infinity" }
  | { type: "bytes" | "buffer"; base64: string }
  | { type: "long"; length: number }
  | { type: "Instance"; path: InstancePath }
  | { type: "EnumItem"; name: [enumName: string, item: string] }
  | { type: "table"; entries: [key: SentValue, value: SentValue][] }
  | { type: "datatype"; name: string; parts: SentValue[] };

export type FallibleService = "dataStores" | "memoryStores" | "messaging" | "teleports";

interface ByBot {
  who: string;
}

interface OnInstance extends ByBot {
  path: InstancePath;
}

/** The fields of each kind of step. Servers count from 1. */
export interface StepFields {
  /** A bot that is playing leaves its server first. */
  join: ByBot & { server: number };
  leave: ByBot;

  click: OnInstance;
  type: OnInstance & { text: string };
  press: ByBot & { key: string };
  chat: ByBot & { text: string };
  walk: OnInstance;
  trigger: OnInstance;
  use: ByBot & { tool: string };
  jump: ByBot;
  die: ByBot;
  buy: ByBot & { repeatsReceipt?: boolean };
  cancel: ByBot;

  /** A remote call that the game's client did not make. `changed` counts arguments from 1. */
  send: OnInstance & { args: SentValue[]; changed?: number };
  /** The client no longer answers `InvokeClient`. */
  stall: OnInstance;

  lag: ByBot & { seconds: number };
  disconnect: ByBot;
  slow: { service: FallibleService; seconds: number };
  fail: { service: FallibleService; method?: string; count: number; when?: "after" };
  close: { server: number };
  crash: { server: number };

  /** One of the `steps` of the checks. */
  own: ByBot & { name: string; seed: number };
}

export type StepOf<Action extends keyof StepFields> = StepFields[Action] & {
  action: Action;
  /** The seconds that pass afterwards, by default 1. */
  pause?: number;
  /** How often it is done, by default once. */
  times?: number;
};

export type Step = { [Action in keyof StepFields]: StepOf<Action> }[keyof StepFields];

/** Each throws where the game's state is wrong. */
export interface Checks {
  /** Runs after each step. */
  always?: (harness: Harness) => void;
  /** Runs once every server has ended. */
  finally?: (harness: Harness) => void;
  /** Runs before the first server starts. */
  setup?: (harness: Harness) => void;
  /** More that bots may do, by a name that follows the bot's, such as `opens a crate`. */
  steps?: Record<string, (client: Client, random: Random, harness: Harness) => void>;
}

interface GameOptions extends Checks {
  /** A file that returns the checks, by its path from the spec, such as `./checks`. */
  check?: string;
  /** Fixes the game's random numbers and the bots' choices. By default the run's. */
  seed?: number;
  /** A finding whose message contains one of these does not fail the test. */
  accept?: string[];
}

export interface ExploreOptions extends GameOptions {
  /** By default 20. */
  runs?: number;
}

export interface ReplayOptions extends GameOptions {
  /** In seconds since 1970. */
  date?: number;
  /** Repeats the steps with new players, and looks for what piles up on this kind of side. */
  leaks?: "server" | "client";
}

export interface ExploreHarness {
  /** Lets bots play, and throws the first finding with its shrunk steps. */
  explore: (options?: ExploreOptions) => void;
  /** Takes these steps in a new game, and throws the first finding. */
  replay: (steps: Step[], options?: ReplayOptions) => void;
}
