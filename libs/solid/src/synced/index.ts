// An entry of its own: `@studless/solid/out/synced`.
import { checkType } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { IS_SERVER, linkOf } from "../networking/remotes";
import { mirror } from "./client";
import { serveEveryone, servePlayers } from "./server";
import type { Settings, WritableOn } from "./types";

export type { WritableOn };

const WRITERS = new Set<unknown>(["server", "client", "client-server"]);
const perPlayer = new Map<string, Callback>();
const global = new Map<string, Callback>();

function settingsOf(
  caller: string,
  key: string,
  initial: unknown,
  writableOn: WritableOn,
  milliseconds: number,
): Settings {
  checkType(caller, "the initial value", initial, "table");
  if (!WRITERS.has(writableOn)) {
    misuse(`${caller}: "${writableOn}" is no side. Pass "server", "client" or "client-server"`);
  }
  if (!typeIs(milliseconds, "number") || !(milliseconds >= 0 && milliseconds < math.huge)) {
    misuse(`${caller}: the delay must be 0 or more milliseconds, got ${milliseconds}`);
  }
  return { key, initial, writableOn, interval: milliseconds / 1000 };
}

const giving = (read: () => unknown) => () => read;

/**
 * A mutable for each player, which the server and that player's client keep equal. Call it on both
 * sides, and then the result: on the server, with the player.
 */
export function createSynced<T extends object>(
  key: string,
  initial: T,
  writableOn: WritableOn = "server",
  throttleMilliseconds = 0,
): (player?: Player) => () => T {
  if (!perPlayer.has(key)) {
    const settings = settingsOf("createSynced", key, initial, writableOn, throttleMilliseconds);
    perPlayer.set(
      key,
      IS_SERVER ? servePlayers(settings) : giving(mirror(linkOf("Synced", key), settings)),
    );
  }
  return perPlayer.get(key)!;
}

/** One mutable that the server writes, and that every client sees. */
export function createGlobalSynced<T extends object>(key: string, initial: T): () => () => T {
  if (!global.has(key)) {
    const settings = settingsOf("createGlobalSynced", key, initial, "server", 0);
    global.set(
      key,
      giving(IS_SERVER ? serveEveryone(settings) : mirror(linkOf("Global", key), settings)),
    );
  }
  return global.get(key)!;
}
