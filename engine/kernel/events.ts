import { emit } from "../host";

const ESCAPES = new Map<string, string>([
  ['"', '\\"'],
  ["\\", "\\\\"],
  ["\n", "\\n"],
]);

function escape(character: string): string {
  return ESCAPES.get(character) ?? "\\u%04x".format(character.byte()[0]);
}

/** Events have few field names, and repeat them for every test. */
const labels = new Map<unknown, string>();

function labelOf(key: unknown): string {
  if (!labels.has(key)) labels.set(key, encode(key) + ":");
  return labels.get(key)!;
}

export function encode(value: unknown): string {
  if (typeIs(value, "string")) return '"' + value.gsub('[%c"\\]', escape)[0] + '"';
  if (typeIs(value, "number") && value - value !== 0) return "null";
  if (!typeIs(value, "table")) return tostring(value);
  const list = value as defined[];
  if (list.size() > 0 || next(value)[0] === undefined)
    return "[" + list.map(encode).join(",") + "]";
  const fields: string[] = [];
  for (const [key, field] of pairs(value)) fields.push(labelOf(key) + encode(field));
  return "{" + fields.join(",") + "}";
}

/** Tells the tool something. An empty table arrives as an empty array. */
export function emitEvent<Event extends { kind: string }>(event: Event): void {
  emit(encode(event));
}
