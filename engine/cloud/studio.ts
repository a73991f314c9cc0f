// What `StudioTestService` asks of whoever runs games.
import type { Side } from "../kernel/owners";

export interface TestSessions {
  /** Starts a server as Studio would, and calls `onEnd` with the test's result once it has closed. */
  start: (players: number, args: unknown, onEnd: (result: unknown) => void) => void;
  addPlayers: (server: Side, count: number) => void;
  finish: (server: Side, result: unknown) => void;
  leave: (client: Side) => void;
  argsOf: (side: Side) => unknown;
}

/** `world.ts` fills it in. */
export const studio = {} as { sessions: () => TestSessions };
