import { encodeBase64 } from "./base64";
import { luauUtf8 } from "../kernel/builtins";
import { fail } from "../kernel/errors";

const ESCAPES: Record<string, string> = {
  '"': '\\"',
  "\\": "\\\\",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};
for (const code of $range(0, 31)) ESCAPES[string.char(code)] ??= "\\u%04X".format(code);

function quote(text: string): string {
  if (luauUtf8.len(text)[0] === undefined) fail("Can't convert to JSON");
  // One anchored run is much quicker than `gsub`, which starts a match at every byte.
  if (text.find('^[^%c"\\]*')[1] === text.size()) return `"${text}"`;
  return `"${text.gsub('[%c"\\]', ESCAPES)[0]}"`;
}

export function encodeJson(root: unknown): string {
  const pieces: string[] = [];
  const open = new Set<unknown>();
  /** Records repeat their keys, so each is quoted once. */
  const labels = new Map<unknown, string>();

  function labelOf(key: unknown): string {
    if (!typeIs(key, "string") && !typeIs(key, "number")) fail("Can't convert to JSON");
    const label = `${quote(tostring(key))}:`;
    labels.set(key, label);
    return label;
  }

  function writeTable(value: object): void {
    if (open.has(value)) fail("tables cannot be cyclic");
    open.add(value);
    if (next(value)[0] === undefined) {
      pieces.push("[]");
    } else if (rawget(value, 1) !== undefined) {
      for (const [index, item] of ipairs(value as defined[])) {
        pieces.push(index === 1 ? "[" : ",");
        write(item);
      }
      pieces.push("]");
    } else {
      let separator = "{";
      for (const [key, field] of pairs(value)) {
        pieces.push(separator, labels.get(key) ?? labelOf(key));
        separator = ",";
        write(field);
      }
      pieces.push("}");
    }
    open.delete(value);
  }

  function write(value: unknown): void {
    const kind = type(value);
    if (kind === "string") pieces.push(quote(value as string));
    else if (kind === "number" || kind === "boolean") pieces.push(tostring(value));
    else if (kind === "table") writeTable(value as object);
    else if (!typeIs(value, "buffer")) pieces.push("null");
    else pieces.push(`{"m":null,"t":"buffer","base64":"${encodeBase64(buffer.tostring(value))}"}`);
  }

  write(root);
  return pieces.join("");
}
