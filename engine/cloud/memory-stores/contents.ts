// What an item of a memory store may hold.
import { luauUtf8 } from "../../kernel/builtins";
import { decodeJson } from "../../values/json-decode";
import { encodeJson } from "../../values/json-encode";
import { findFlaw } from "../json-flaws";
import { refuse } from "./errors";
import type { Item, SortKey } from "./storage";

const MAX_KEY = 128;
const MAX_VALUE = 32 * 1024;
export const MAX_EXPIRATION = 3_888_000;

function fitsKey(text: string): boolean {
  return ((luauUtf8.len(text)[0] as number | undefined) ?? math.huge) <= MAX_KEY;
}

export function checkKey(key: string): string {
  if (key !== "" && fitsKey(key)) return key;
  refuse("InvalidRequest", `A key must have between 1 and ${MAX_KEY} characters.`);
}

export function checkSortKey(value: unknown): SortKey {
  if (value === undefined || (typeIs(value, "string") && fitsKey(value))) return value;
  if (typeIs(value, "number") && math.abs(value) < math.huge) return value;
  refuse("InvalidRequest", "Unable to convert sortKey to a valid number or string.");
}

export function checkExpiration(seconds: number): number {
  if (!(seconds >= 0 && seconds <= MAX_EXPIRATION)) refuse("InvalidExpirationTime");
  return math.floor(seconds);
}

export function encodeValue(value: unknown): string {
  const flaw = findFlaw(value);
  if (flaw !== undefined) {
    refuse("InvalidRequest", `Unable to convert value to json.\n\nhint: value${flaw}`);
  }
  const json = encodeJson(value);
  return json.size() <= MAX_VALUE ? json : refuse("ItemValueSizeTooLarge");
}

export function valueOf(item: Item | undefined): unknown {
  return item && decodeJson(item.json);
}
