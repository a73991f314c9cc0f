// How Roblox's native code reads a table, for JSON, Bindables and remotes alike.
import { fail } from "../kernel/errors";

// `@rbxts/types` lacks it.
declare function rawlen(list: object): number;

const KEY_TYPES: Record<string, string | undefined> = {
  BrickColor: "int",
  buffer: "Buffer",
  CFrame: "CoordinateFrame",
  Enum: "null",
  EnumItem: "token",
  Enums: "null",
  function: "Function",
  InstanceHandle: "InstanceRef",
  RBXScriptConnection: "Connection",
  RBXScriptSignal: "EventInstance",
  Rect: "Rect2D",
  RotationCurveKey: "null",
  table: "Table",
  userdata: "null",
};

/** Roblox walks a table on a stack of this many slots. An array takes one, a dictionary two. */
const STACK_SLOTS = 300;

/** Refuses a table that is within itself, or too deep. `open` holds the tables around it. */
export function enterTable(value: object, open: Set<unknown>, slots: number): void {
  if (open.has(value)) fail("tables cannot be cyclic");
  if (slots >= STACK_SLOTS) fail("Max lua stack size reached");
  open.add(value);
}

/** Above 0, the table is an array of this length, holes included, and its other keys are lost. */
export function arrayLength(value: object): number {
  return rawlen(value);
}

/** The string that a dictionary's key becomes. */
export function keyText(key: unknown): string {
  if (typeIs(key, "string")) return key;
  if (typeIs(key, "number")) return "%d".format(math.abs(key) < 2 ** 63 ? key : -(2 ** 63));
  if (typeIs(key, "boolean") || typeIs(key, "thread")) fail("Invalid table key type used");
  return `<${KEY_TYPES[typeOf(key)] ?? typeOf(key)}> (${tostring(key)})`;
}
