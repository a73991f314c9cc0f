// Values in a line, as a trace shows arguments. No metamethod of a script's table runs.
import type { Args } from "../kernel/varargs";

const LONGEST_STRING = 200;
const MOST_ITEMS = 20;
const DEEPEST = 4;

function quoted(text: string): string {
  const shown = text.size() > LONGEST_STRING ? `${text.sub(1, LONGEST_STRING)}…` : text;
  return "%q".format(shown).gsub("\\\n", "\\n")[0];
}

function briefTable(value: object, depth: number): string {
  if (depth >= DEEPEST) return "{…}";
  const [items, fields] = [new Array<string>(), new Array<string>()];
  let count = 0;
  for (const [key, field] of pairs(value as Map<unknown, unknown>)) {
    if (++count > MOST_ITEMS) break;
    const shown = brief(field, depth + 1);
    const isName = typeIs(key, "string") && key.find("^[%a_][%w_]*$")[0] !== undefined;
    if (key === items.size() + 1) items.push(shown);
    else fields.push(`${isName ? key : `[${brief(key, depth + 1)}]`} = ${shown}`);
  }
  for (const field of fields.sort()) items.push(field);
  if (count > MOST_ITEMS) items.push("…");
  return items.isEmpty() ? "{}" : `{ ${items.join(", ")} }`;
}

function briefInstance(instance: Instance): string {
  const hasText = instance.IsA("TextButton") || instance.IsA("TextLabel");
  return hasText ? `${instance.ClassName} ${quoted(instance.ContentText)}` : instance.GetFullName();
}

export function brief(value: unknown, depth = 0): string {
  if (typeIs(value, "string")) return quoted(value);
  if (typeIs(value, "table")) return briefTable(value, depth);
  if (typeIs(value, "Instance")) return briefInstance(value);
  if (typeIs(value, "buffer")) return `buffer of ${buffer.len(value)} bytes`;
  const kind = typeOf(value);
  if (kind === "function" || kind === "thread" || kind === "userdata") return kind;
  const isPlain = kind === "nil" || kind === "number" || kind === "boolean" || kind === "EnumItem";
  return isPlain ? tostring(value) : `${kind}(${tostring(value)})`;
}

export function briefArguments(args: Args): string {
  const texts: string[] = [];
  for (const index of $range(0, args.n - 1)) texts.push(brief(args[index]));
  return texts.join(", ");
}
