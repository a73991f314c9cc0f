// Shows what a table holds, as Studio's Output window does.
import { isAddress } from "./output";

const DEEPEST = 8;
const MOST_ENTRIES = 1000;
const INDENT = "  ";

/** Numbers first, so that a list reads in order. */
function isBefore(a: defined, b: defined): boolean {
  if (typeIs(a, "number") && typeIs(b, "number")) return a < b;
  if (typeIs(a, "number") || typeIs(b, "number")) return typeIs(a, "number");
  return typeIs(a, "string") && typeIs(b, "string") ? a < b : typeOf(a) < typeOf(b);
}

export function contentsOf(root: object): string {
  const open = new Set<unknown>();
  let room = MOST_ENTRIES;

  function show(value: unknown, depth: number): string {
    if (typeIs(value, "string")) return "%q".format(value).gsub("\\\n", "\\n")[0];
    if (typeIs(value, "function") || typeIs(value, "thread")) return typeOf(value);
    const [isReadable, text] = pcall(tostring, value);
    if (isReadable && !isAddress(text)) return text;
    if (!typeIs(value, "table")) return typeOf(value);
    if (open.has(value)) return "*** cycle table reference detected ***";
    const keys: defined[] = [];
    for (const [key] of pairs(value)) keys.push(key as defined);
    if (keys.isEmpty()) return "{}";
    if (depth >= DEEPEST) return "{...}";

    open.add(value);
    const lines: string[] = [];
    for (const key of keys.sort(isBefore)) {
      if (room-- <= 0) break;
      lines.push(`[${show(key, DEEPEST)}] = ${show(rawget(value, key), depth + 1)}`);
    }
    if (lines.size() < keys.size()) lines.push(`... and ${keys.size() - lines.size()} more`);
    open.delete(value);
    const indent = `\n${INDENT.rep(depth)}`;
    return `{${indent}${INDENT}${lines.join(`,${indent}${INDENT}`)}${indent}}`;
  }
  return show(root, 0);
}
