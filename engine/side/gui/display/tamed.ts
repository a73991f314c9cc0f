// Scripts can put any number or bytes in a property. JSON and a renderer cannot take them all.

const FARTHEST = 1e6;
const REPLACEMENT = "\u{fffd}";

function tamedNumber(value: number, limit: number): number {
  return value === value ? math.clamp(value, -limit, limit) : 0;
}

export function validUtf8(text: string): string {
  const parts: string[] = [];
  let start = 1;
  for (;;) {
    const [length, fault] = utf8.len(text, start);
    if (typeIs(length, "number")) return parts.join("") + text.sub(start);
    parts.push(text.sub(start, fault! - 1) + REPLACEMENT);
    start = fault! + 1;
  }
}

function tamedValue(value: unknown, key?: unknown): unknown {
  // Sizes may be larger than positions, so that a huge box still reaches across the screen.
  if (typeIs(value, "number"))
    return tamedNumber(value, key === "width" || key === "height" ? 2 * FARTHEST : FARTHEST);
  if (typeIs(value, "string")) return validUtf8(value);
  if (!typeIs(value, "table")) return value;
  const copy = new Map<unknown, unknown>();
  for (const [name, field] of pairs(value)) copy.set(name, tamedValue(field, name));
  return copy;
}

/** A copy in which every number is moderate and every string is UTF-8. */
export function tamed<Data>(data: Data): Data {
  return tamedValue(data) as Data;
}
