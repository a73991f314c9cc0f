// A story's controls, as UI Labs and Flipbook declare them, and values for them from the command line.
import { fail } from "../../kernel/errors";

type Table = Record<string, unknown>;

export type Settings = Array<[name: string, text: string]>;

interface Control {
  value: unknown;
  /** What `typeof` gives for its values, where it has none. */
  kind?: string;
  /** By the text that chooses each. */
  choices?: Map<string, unknown>;
  takesSeveral?: boolean;
}

const FLIPBOOK_KINDS: Record<string, string> = {
  Boolean: "boolean",
  Number: "number",
  Slider: "number",
  String: "string",
  Color: "Color3",
};

function isGroup(entry: unknown): entry is { Controls: Table } {
  return typeIs(entry, "table") && (entry as Table).EntryType === "ControlGroup";
}

function choicesOf(list: unknown): Map<string, unknown> | undefined {
  if (!typeIs(list, "table")) return undefined;
  const choices = new Map<string, unknown>();
  for (const [key, item] of list as Map<unknown, unknown>) {
    const label = typeIs(item, "EnumItem")
      ? item.Name
      : tostring(typeIs(item, "table") ? key : item);
    choices.set(typeIs(key, "string") ? key : label, item);
  }
  return choices;
}

function controlOf(entry: unknown): Control {
  if (!typeIs(entry, "table")) return { value: entry };
  const fields = entry as Table;
  if (fields.EntryType === "Control")
    return { value: fields.ControlValue, choices: choicesOf(fields.List) };
  if (!typeIs(fields.type, "string")) {
    const [first] = entry as unknown[];
    return first === undefined ? { value: entry } : { value: first, choices: choicesOf(entry) };
  }
  const takesSeveral = fields.type === "MultiSelect" || fields.type === "Check";
  let value = fields.default;
  if (value === undefined && takesSeveral) value = [];
  if (value === undefined && fields.type === "Select") value = (fields.items as unknown[])[0];
  return {
    value,
    kind: FLIPBOOK_KINDS[fields.type],
    choices: choicesOf(fields.items),
    takesSeveral,
  };
}

function listed(names: Map<string, unknown> | Set<string>): string {
  const all: string[] = [];
  for (const [name] of names as Map<string, unknown>) all.push(name);
  return all.sort().join(", ");
}

function parse(
  name: string,
  text: string,
  { value, kind, choices, takesSeveral }: Control,
): unknown {
  const refuse = (expected: string): never =>
    fail(`The control \`${name}\` cannot be \`${text}\`\n\nhint: It takes ${expected}`);
  const color = (): Color3 => {
    const [isColor, parsed] = pcall(() => Color3.fromHex(text));
    return isColor ? parsed : refuse("a colour such as #ff8800");
  };
  if (typeIs(value, "EnumItem")) choices ??= choicesOf(value.EnumType.GetEnumItems());
  if (choices) {
    const known = choices;
    const choose = (label: string) =>
      known.has(label) ? (known.get(label) as defined) : refuse(`one of ${listed(known)}`);
    if (!takesSeveral) return choose(text);
    return text === "" ? [] : text.split(",").map(choose);
  }
  const wanted = kind ?? typeOf(value);
  if (wanted === "string") return text;
  if (wanted === "number") return tonumber(text) ?? refuse("a number");
  if (wanted === "Color3") return color();
  if (wanted === "boolean")
    return text === "true" || text === "false" ? text === "true" : refuse("true or false");
  if (typeIs(value, "table") && typeIs((value as Table).Color, "Color3"))
    return { ...value, Color: color() };
  return fail(`The control \`${name}\` holds a ${wanted}, which the command line cannot give`);
}

/** The value of each control, passed through `wrap`. One in a group is set as `GROUP.NAME`. */
export function controlValues(
  schema: Table,
  settings: Settings,
  wrap: (value: unknown) => unknown,
): Table {
  const given = new Map(settings);
  const names = new Set<string>();
  const read = (entries: Table, prefix: string): Table => {
    const values: Table = {};
    for (const [key, entry] of pairs(entries)) {
      const name = `${prefix}${key}`;
      if (isGroup(entry)) {
        values[key] = read(entry.Controls, `${name}.`);
        continue;
      }
      names.add(name);
      const [control, text] = [controlOf(entry), given.get(name)];
      values[key] = wrap(text === undefined ? control.value : parse(name, text, control));
    }
    return values;
  };
  const values = read(schema, "");
  for (const [name] of settings) {
    const hint = names.isEmpty() ? "It has none" : `It has ${listed(names)}`;
    if (!names.has(name)) fail(`The story has no control \`${name}\`\n\nhint: ${hint}`);
  }
  return values;
}
