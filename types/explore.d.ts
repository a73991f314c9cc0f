// What `studless explore` and its driver tell each other.
import type { OutputEvent } from "./events";
import type { FallibleService, InstancePath, SentValue, Step } from "./harness-explore";
import type { PlaceRecord } from "./place";

export type FindingKind = "error" | "check" | "save" | "wait" | "leak" | "hang";

export type Topic = FallibleService | "chat" | "characters" | "motion" | "jumping";

/** What a game's sources suggest that bots try. */
export interface Hints {
  /** Names of `Enum.KeyCode`. */
  keys: string[];
  /** Short strings, such as codes, commands and the names of items. */
  words: string[];
  /** What the scripts deal with. Bots spend no time on the rest. */
  topics: Topic[];
  /** The place's prompts and click detectors, which no script need have reached. */
  triggers: PlaceRecord[];
}

/** A remote call that a client of the game made. */
export interface SeenCall {
  path: InstancePath;
  args: SentValue[];
}

/** What bots bring along from earlier runs. */
export interface Experience {
  /** How much they like each thing that they have tried, by its key. */
  weights: Record<string, number>;
  calls: SeenCall[];
}

export interface Plan {
  steps: Step[];
  /** After those steps, bots choose more. */
  bots?: Experience & { seed: number };
  /** Repeats the steps with new players, and looks only for what piles up. */
  leaks?: { side: "server" | "client"; isThorough: boolean } | undefined;
}

export interface ExploreJob {
  plan: Plan;
  /** The id of the script that returns the checks. */
  check?: number | undefined;
  /** Real seconds that one frame may take. */
  timeout: number;
  showsOutput: boolean;
}

/** Each step is the index of one that stays as it is, or a new one. */
export type Simplification = (number | Step)[];

export interface StepEvent {
  kind: "step";
  text: string;
  /** Absent from what ends every run, such as the last players leaving. */
  step?: Step;
  /** The same for steps that do one thing, whoever takes them. */
  key?: string;
}

export interface FindingEvent {
  kind: "finding";
  type: FindingKind;
  side: string;
  /** The message, and then the stack. */
  text: string;
  /** The variable that holds what leaks. */
  variable?: string;
}

/** How many things each place holds, once a run's players have gone. */
export interface CensusEvent {
  kind: "census";
  side: "server" | "client";
  counts: [place: string, count: number][];
}

export type RunEvent = StepEvent | FindingEvent | CensusEvent | ({ kind: "call" } & SeenCall);

export type ExploreEvent =
  | RunEvent
  | OutputEvent
  | { kind: "simplifications"; list: Simplification[] }
  | { kind: "bad-checks"; text: string }
  | { kind: "not-emulated"; member: string };
