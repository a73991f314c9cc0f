import { ELLIPSIS, takeRoom } from "./limits";
import { isRobloxBuiltin } from "./type-of";
import type { FormatConfig } from "./types";

/** Shown of a string even when no room is left, so that keys stay readable. */
const SHORTEST_CUT = 80;

function fitted(text: string, config: FormatConfig, depth: number): string {
  const room = math.max(config.room.bytes, SHORTEST_CUT);
  return takeRoom(config, text.size(), depth) || text.size() <= room
    ? text
    : text.sub(1, room) + ELLIPSIS;
}

function printFunction(value: Callback, config: FormatConfig): string {
  if (!config.printFunctionName) return "[Function]";
  const [name] = debug.info(value, "n");
  return `[Function ${name === undefined || name === "" ? "anonymous" : name}]`;
}

function printDateTime(value: DateTime): string {
  return "%s.%03dZ".format(value.ToIsoDate().sub(1, -2), value.ToUniversalTime().Millisecond);
}

function printBuffer(value: buffer, config: FormatConfig, depth: number): string {
  const bytes = buffer.tostring(value);
  const shown = bytes.sub(1, math.max(config.room.bytes, SHORTEST_CUT));
  return `buffer(${fitted(shown.gsub(".", (byte) => "%02x".format(byte.byte()[0]))[0], config, depth)})`;
}

/** The text of a value that holds no others, given its `getType`. */
export function printLeaf(
  value: unknown,
  kind: string,
  config: FormatConfig,
  depth: number,
): string | undefined {
  if (kind === "table" || kind === "map" || kind === "set") return undefined;
  if (kind === "string") {
    const text = fitted(value as string, config, depth);
    return `"${config.escapeString ? text.gsub('[\\"]', "\\%0")[0] : text}"`;
  }
  if (kind === "number") return value !== value ? "nan" : tostring(value);
  if (kind === "function") return printFunction(value as Callback, config);
  if (kind === "error") return `[${fitted(tostring(value), config, depth)}]`;
  if (kind === "regexp" && config.escapeRegex) {
    return tostring(value).gsub("[\\^$*+?.()|[%]{}]", "\\%0")[0];
  }
  if (kind === "DateTime") return printDateTime(value as DateTime);
  if (kind === "Instance") return (value as Instance).ClassName;
  if (kind === "buffer") return printBuffer(value as buffer, config, depth);
  if (kind === "thread") return "[Thread]";
  return isRobloxBuiltin(value) ? `${kind}(${tostring(value)})` : tostring(value);
}
