// How much one key may be read and written in a minute.
import { gameTime } from "../../kernel/clock";
import type { Contents } from "./contents";
import { refuse } from "./errors";
import type { Bucket } from "./storage";

const KILOBYTES_A_MINUTE = { read: 25 * 1024, write: 4 * 1024 };

const recent = new Map<string, { time: number; kilobytes: number }[]>();

/** Counts a transfer, or throws if it would take the key over its limit. */
export function transfer(
  direction: "read" | "write",
  { name, isOrdered }: Bucket,
  path: string,
  contents: Contents | undefined,
): void {
  const id = `${direction} ${isOrdered} ${name.size()} ${name} ${path}`;
  const time = gameTime();
  const kilobytes = math.ceil((contents?.json.size() ?? 1) / 1024);
  const uses = (recent.get(id) ?? []).filter((use) => use.time > time - 60);
  const total = uses.reduce((sum, use) => sum + use.kilobytes, kilobytes);
  if (total > KILOBYTES_A_MINUTE[direction]) refuse("KeyThrottled");
  uses.push({ time, kilobytes });
  recent.set(id, uses);
}

export function clearThroughput(): void {
  recent.clear();
}
