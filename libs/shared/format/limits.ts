import type { FormatConfig } from "./types";

/** About how much is printed of one value. Shared tables can make a small value print endlessly. */
export const MAX_BYTES = 4 * 1024 * 1024;

/** Each level may nest a `pcall`, and Luau allows 200 of those. */
export const MAX_DEPTH = 128;

/** Each level copies the text within it, so deeper text takes more room than its length. */
const LEVELS_AT_FULL_ROOM = 4;

export const ELLIPSIS = "…";

export function isTooDeep(config: FormatConfig, depth: number): boolean {
  if (depth > config.maxDepth) return true;
  if (depth > MAX_DEPTH) config.room.isCut = true;
  return depth > MAX_DEPTH;
}

/** Takes room for `bytes` more, and tells whether there was enough. */
export function takeRoom({ room }: FormatConfig, bytes: number, depth: number): boolean {
  room.bytes -= bytes * math.max(1, depth / LEVELS_AT_FULL_ROOM);
  if (room.bytes < 0) room.isCut = true;
  return room.bytes >= 0;
}
