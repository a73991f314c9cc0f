// What a key may hold. It is kept as JSON, as in Roblox, so every read is a copy.
import { encodeJson } from "../../values/json-encode";
import { findFlaw } from "../json-flaws";
import { refuse } from "./errors";

const MAX_VALUE = 4_194_304;
const MAX_USER_IDS = 4;
const MAX_METADATA_KEY = 50;
const MAX_METADATA_VALUE = 250;
const MAX_METADATA = 300;

export interface Contents {
  json: string;
  userIds: ReadonlyArray<number>;
  metadataJson: string;
}

export function isInteger(value: unknown): value is number {
  return typeIs(value, "number") && value % 1 === 0 && math.abs(value) <= 2 ** 63;
}

function kindOf(value: unknown): string {
  if (!typeIs(value, "table")) return typeOf(value);
  return rawget(value, 1) !== undefined ? "Array" : "Dictionary";
}

function encodeValue(value: unknown): string {
  if (typeIs(value, "function") || typeIs(value, "thread")) refuse(103, typeOf(value));
  const flaw = findFlaw(value);
  if (flaw !== undefined) refuse(104, kindOf(value), `value${flaw}`);
  const json = encodeJson(value);
  return json.size() <= MAX_VALUE ? json : refuse(105);
}

function checkUserIds(userIds: unknown): number[] {
  if (!typeIs(userIds, "table")) refuse(513, "userId");
  const ids: number[] = [];
  for (const [index, id] of pairs(userIds as Map<unknown, unknown>)) {
    ids.push(typeIs(index, "number") && isInteger(id) ? id : refuse(513, "userId"));
  }
  return ids.size() <= MAX_USER_IDS ? ids : refuse(512);
}

export function encodeMetadata(metadata: unknown): string {
  if (!typeIs(metadata, "table") || findFlaw(metadata) !== undefined) refuse(513);
  return encodeJson(metadata);
}

function checkMetadata(metadata: unknown): string {
  const json = encodeMetadata(metadata);
  for (const [key, field] of pairs(metadata as Map<unknown, unknown>)) {
    if (!typeIs(key, "string")) refuse(513);
    if (key.size() > MAX_METADATA_KEY) refuse(511, tostring(MAX_METADATA_KEY));
    const text = typeIs(field, "string") ? field : encodeJson(field);
    if (text.size() > MAX_METADATA_VALUE) refuse(511, tostring(MAX_METADATA_VALUE));
  }
  return json.size() <= MAX_METADATA ? json : refuse(511, tostring(MAX_METADATA));
}

/** Checks a write against the limits. An ordered store takes an integer, and keeps nothing else. */
export function contentsOf(
  isOrdered: boolean,
  value: unknown,
  userIds?: unknown,
  metadata?: unknown,
): Contents {
  if (isOrdered && !isInteger(value)) {
    refuse(103, typeIs(value, "number") ? "double" : kindOf(value));
  }
  return {
    json: encodeValue(value),
    userIds: isOrdered ? [] : checkUserIds(userIds ?? []),
    metadataJson: checkMetadata(isOrdered ? {} : (metadata ?? {})),
  };
}
