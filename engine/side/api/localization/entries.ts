// The entries of a LocalizationTable. A file gives them as JSON, in the property `Contents`.
import { fail } from "../../../kernel/errors";
import { decodeJson } from "../../../values/json-decode";
import type { Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";

export interface Identity {
  key: string;
  source: string;
  context: string;
}

export interface Entry extends Identity {
  example: string;
  /** By locale, in lower case. */
  values: Map<string, string>;
}

type Stored = string | { entries: Entry[] };

export interface Entries {
  /** What the property held when these were read from it. */
  stored: Stored | undefined;
  list: Entry[];
  byId: Map<string, Entry>;
  /** By source text. It is made for the first translation after a change. */
  bySource?: Map<string, Entry[]>;
}

/** A key alone tells entries apart. Without one, the source and the context do. */
export function idOf({ key, source, context }: Identity): string {
  return key !== "" ? `key ${key}` : `${source.size()} ${source} ${context}`;
}

export function entryFrom({ key, source, context, example, values }: Partial<Entry>): Entry {
  const byLocale = new Map<string, string>();
  values?.forEach((text, locale) => text !== "" && byLocale.set(locale.lower(), text));
  return {
    key: key ?? "",
    source: source ?? "",
    context: context ?? "",
    example: example ?? "",
    values: byLocale,
  };
}

export function indexed(list: Entry[]): Pick<Entries, "list" | "byId"> {
  return { list, byId: new Map(list.map((entry) => [idOf(entry), entry])) };
}

/** The node's own copy, since a clone or a client gets the same stored value. */
export function entriesOf(node: Node): Entries {
  const stored = node.values?.get("Contents") as Stored | undefined;
  const known = node.state as Entries | undefined;
  if (known && known.stored === stored) return known;
  const given = typeIs(stored, "string")
    ? (decodeJson(stored === "" ? "[]" : stored) as Entry[])
    : stored?.entries;
  return (node.state = { stored, ...indexed((given ?? []).map(entryFrom)) });
}

export function edit(node: Node, change: (entries: Entries) => void): void {
  const entries = entriesOf(node);
  change(entries);
  entries.bySource = undefined;
  entries.stored = { entries: entries.list };
  storeProperty(node, "Contents", entries.stored);
}

export function checkIdentity(
  entries: Pick<Entries, "byId">,
  identity: Identity,
  own?: Entry,
): void {
  if (identity.key === "" && identity.source === "") fail("An entry needs a Key or a Source");
  if ((entries.byId.get(idOf(identity)) ?? own) === own) return;
  fail(
    `Another entry has the same ${identity.key !== "" ? `Key "${identity.key}"` : "Source and Context"}`,
  );
}

export function withSource(entries: Entries, source: string): Entry[] {
  if (!entries.bySource) {
    entries.bySource = new Map();
    for (const entry of entries.list) {
      const same = entries.bySource.get(entry.source);
      if (same) same.push(entry);
      else entries.bySource.set(entry.source, [entry]);
    }
  }
  return entries.bySource.get(source) ?? [];
}
