// What `studless play` and its driver tell each other.
import type { WorldEvent } from "./events";

export interface PlayJob {
  players: number;
  /** Virtual seconds, from when the last player has joined. */
  seconds: number;
  /** Real seconds that a second of the game may take. */
  timeout: number;
}

export type PlayEvent =
  | WorldEvent
  | { kind: "not-emulated"; member: string }
  | { kind: "endless-wait"; side: string; call: string; stack: string }
  | { kind: "syntax-error"; side: string; text: string }
  /** What `BindToClose` bound did not finish in time. */
  | { kind: "slow-close"; side: string };
