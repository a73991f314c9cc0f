import { stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { nodeArgument } from "../../tree/handle";
import { fullNameOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { describedBy } from "../cloud/answers";
import { entriesOf, type Entry, idOf, withSource } from "./entries";
import { fill, languageOf, parseFormat, tryFormat, unfill } from "./format";

/** The tables to search, in order, as they are now. */
type Tables = () => Node[];

export function translatorFor(locale: string, tables: Tables): Instance {
  return describedBy("Translator", { LocaleId: locale.lower() }, tables);
}

export function tableAndAncestors(start: Node | undefined): Node[] {
  const tables: Node[] = [];
  for (let node = start; node && isA(node, "LocalizationTable"); node = node.parent)
    tables.push(node);
  return tables;
}

/** The text for a locale, for its language, or for another locale of that language. */
function textFor(owner: Node, { values, source }: Entry, locale: string): string | undefined {
  const language = languageOf(locale);
  const closest = values.get(locale) ?? values.get(language);
  if (closest !== undefined) return closest;
  const related = [...values]
    .map(([other]) => other)
    .filter((other) => languageOf(other) === language);
  if (!related.isEmpty()) return values.get(related.sort()[0]);
  const isOwn = languageOf(readProperty<string>(owner, "SourceLocaleId").lower()) === language;
  return isOwn && source !== "" ? source : undefined;
}

/** How many of the last names in a path an entry's context shares. One without a context is next. */
function fitness({ context }: Entry, path: string[]): number {
  if (context === "") return 0.5;
  const names = context.lower().split(".");
  let count = 0;
  while (count < names.size() && names[names.size() - 1 - count] === path[path.size() - 1 - count])
    count++;
  return count;
}

function render(translator: Node, format: string, args: Map<unknown, unknown>): string {
  const inner = (text: string) => exactTranslation(translator, [], text) ?? text;
  return fill(parseFormat(format), args, readProperty(translator, "LocaleId"), inner);
}

function exactTranslation(translator: Node, path: string[], source: string): string | undefined {
  const locale = readProperty<string>(translator, "LocaleId");
  for (const owner of (translator.state as Tables)()) {
    let best: Entry | undefined;
    for (const entry of withSource(entriesOf(owner), source)) {
      if (textFor(owner, entry, locale) === undefined) continue;
      if (!best || fitness(entry, path) > fitness(best, path)) best = entry;
    }
    if (best) return textFor(owner, best, locale);
  }
  return undefined;
}

function translate(translator: Node, context: unknown, given: unknown): string {
  const path = fullNameOf(nodeArgument(context, 1)).lower().split(".");
  const text = stringArgument(given, 2);
  const exact = exactTranslation(translator, path, text);
  if (exact !== undefined) return exact;
  for (const owner of (translator.state as Tables)()) {
    for (const { source } of entriesOf(owner).list) {
      const args =
        source.find("{", 1, true)[0] !== undefined && unfill(tryFormat(source) ?? [], text);
      const format = args ? exactTranslation(translator, path, source) : undefined;
      if (args && format !== undefined) return render(translator, format, args);
    }
  }
  return text;
}

function formatByKey(translator: Node, given: unknown, values: unknown): string {
  const key = stringArgument(given, 1);
  const args = typedArgument("table", values ?? {}, 2) as Map<unknown, unknown>;
  const locale = readProperty<string>(translator, "LocaleId");
  for (const owner of (translator.state as Tables)()) {
    const entry = entriesOf(owner).byId.get(idOf({ key, source: "", context: "" }));
    const format = entry && textFor(owner, entry, locale);
    if (format !== undefined) return render(translator, format, args);
  }
  fail(`Key "${key}" not found for locale "${locale}"`);
}

export const behaviours: Record<string, Behaviour> = {
  Translator: { methods: { FormatByKey: formatByKey, Translate: translate } },
};
