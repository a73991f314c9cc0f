// How much one key may be read and written in a minute.
import { use } from "../backend";
import type { Contents } from "./contents";
import { refuse } from "./errors";
import { type Bucket, dataStores } from "./storage";

const KILOBYTES_A_MINUTE = { read: 25 * 1024, write: 4 * 1024 };

/** Counts a transfer, or throws if it would take the key over its limit. */
export function transfer(
  direction: "read" | "write",
  { name, isOrdered }: Bucket,
  path: string,
  contents: Contents | undefined,
): void {
  const id = `${direction} ${isOrdered} ${name.size()} ${name} ${path}`;
  const kilobytes = math.ceil((contents?.json.size() ?? 1) / 1024);
  if (!use(dataStores, id, KILOBYTES_A_MINUTE[direction], kilobytes)) refuse("KeyThrottled");
}
