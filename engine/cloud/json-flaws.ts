import { luauUtf8 } from "../kernel/builtins";

/** Says where in a value there is something that JSON cannot carry, and what. */
export function findFlaw(value: unknown, open = new Set<unknown>()): string | undefined {
  if (typeIs(value, "string")) {
    return luauUtf8.len(value)[0] === undefined ? " is not valid UTF-8" : undefined;
  }
  if (typeIs(value, "number") || typeIs(value, "boolean") || typeIs(value, "buffer")) return;
  if (!typeIs(value, "table")) return ` is of type ${typeOf(value)}`;
  if (open.has(value)) return " is a table that contains itself";
  open.add(value);
  for (const [key, field] of pairs(value as Map<unknown, unknown>)) {
    const isName = typeIs(key, "string") && luauUtf8.len(key)[0] !== undefined;
    if (!isName && !typeIs(key, "number")) return " has a key that is no number or UTF-8 string";
    const flaw = findFlaw(field, open);
    if (flaw !== undefined) return (isName ? `.${key}` : `[${key}]`) + flaw;
  }
  open.delete(value);
  return undefined;
}
