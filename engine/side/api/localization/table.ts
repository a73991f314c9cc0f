import { stringArgument, typedArgument } from "../../../kernel/arguments";
import { decodeJson } from "../../../values/json-decode";
import { encodeJson } from "../../../values/json-encode";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { SAME, withViews } from "../../tree/views";
import { listArgument } from "../cloud/arguments";
import {
  checkIdentity,
  edit,
  type Entries,
  entriesOf,
  type Entry,
  entryFrom,
  type Identity,
  idOf,
  indexed,
} from "./entries";
import { parseFormat } from "./format";
import { tableAndAncestors, translatorFor } from "./translator";

function identity(key: unknown, source: unknown, context: unknown): Identity {
  return {
    key: stringArgument(key, 1),
    source: stringArgument(source, 2),
    context: stringArgument(context, 3),
  };
}

const keyed = (key: unknown, position: number) => identity(stringArgument(key, position), "", "");

export function describeEntries(node: Node): object[] {
  return entriesOf(node).list.map(({ key, source, context, example, values }) => ({
    Key: key,
    Source: source,
    Context: context,
    Example: example,
    Values: table.clone(values),
  }));
}

function replace(node: Node, list: Entry[]): void {
  const fresh = indexed([]);
  for (const entry of list) add(fresh, entry);
  edit(node, (entries) => {
    entries.list = fresh.list;
    entries.byId = fresh.byId;
  });
}

function add(entries: Pick<Entries, "list" | "byId">, entry: Entry): void {
  checkIdentity(entries, entry);
  entries.list.push(entry);
  entries.byId.set(idOf(entry), entry);
}

function entryArgument(value: unknown): Entry {
  const given = typedArgument("table", value, 1) as Record<string, unknown>;
  const text = (name: string) => stringArgument(given[name] ?? "", 1);
  const values = typedArgument("table", given.Values ?? {}, 1) as Map<string, string>;
  values.forEach((format) => parseFormat(stringArgument(format, 1)));
  return entryFrom({
    key: text("Key"),
    source: text("Source"),
    context: text("Context"),
    example: text("Example"),
    values,
  });
}

/** Changes an entry, which is made if the table lacks it. */
function change(node: Node, wanted: Identity, changes: Partial<Entry>): Entry {
  const old = entriesOf(node).byId.get(idOf(wanted));
  const changed = { ...(old ?? entryFrom(wanted)), ...changes };
  edit(node, (entries) => {
    if (!old) return add(entries, changed);
    checkIdentity(entries, changed, old);
    entries.byId.delete(idOf(old));
    for (const [field, value] of pairs(changes)) old[field] = value as never;
    entries.byId.set(idOf(old), old);
  });
  return old ?? changed;
}

function setValue(node: Node, wanted: Identity, locale: unknown, given: unknown): void {
  const localeId = stringArgument(locale, 4).lower();
  const text = stringArgument(given, 5);
  parseFormat(text);
  const { values } = change(node, wanted, {});
  if (text === "") values.delete(localeId);
  else values.set(localeId, text);
}

function remove(node: Node, wanted: Identity): void {
  edit(node, ({ list, byId }) => {
    const entry = byId.get(idOf(wanted));
    if (entry) list.remove(list.indexOf(entry));
    byId.delete(idOf(wanted));
  });
}

function setter(field: "key" | "source" | "context" | "example") {
  return (node: Node, key: unknown, source: unknown, context: unknown, text: unknown) => {
    change(node, identity(key, source, context), { [field]: stringArgument(text, 4) });
  };
}

export const behaviours: Record<string, Behaviour> = {
  LocalizationTable: {
    // A clone must read its entries now, before the original changes them.
    created: (node) => {
      if (typeIs(node.values?.get("Contents"), "table")) edit(node, () => {});
    },
    properties: withViews("SourceLocaleId", { DevelopmentLanguage: SAME }),
    methods: {
      GetEntries: describeEntries,
      SetEntries: (node, list) => replace(node, listArgument(list, 1, entryArgument)),
      GetTranslator: (node, locale) =>
        translatorFor(stringArgument(locale, 1), () => tableAndAncestors(node)),
      SetEntryKey: setter("key"),
      SetEntrySource: setter("source"),
      SetEntryContext: setter("context"),
      SetEntryExample: setter("example"),
      SetEntryValue: (node, key, source, context, locale, text) =>
        setValue(node, identity(key, source, context), locale, text),
      RemoveEntry: (node, key, source, context) => remove(node, identity(key, source, context)),
      RemoveEntryValue: (node, key, source, context, locale) => {
        const wanted = identity(key, source, context);
        if (entriesOf(node).byId.has(idOf(wanted))) setValue(node, wanted, locale, "");
      },
      RemoveTargetLocale: (node, locale) => {
        const localeId = stringArgument(locale, 1).lower();
        edit(node, ({ list }) => list.forEach(({ values }) => values.delete(localeId)));
      },
      GetContents: (node) => encodeJson(entriesOf(node).list),
      SetContents: (node, json) =>
        replace(node, (decodeJson(stringArgument(json, 1)) as Entry[]).map(entryFrom)),
      GetString: (node, locale, key) =>
        entriesOf(node)
          .byId.get(idOf(keyed(key, 2)))
          ?.values.get(stringArgument(locale, 1).lower()) ?? "",
      SetEntry: (node, key, locale, text) => setValue(node, keyed(key, 1), locale, text),
      RemoveKey: (node, key) => remove(node, keyed(key, 1)),
    },
  },
};
