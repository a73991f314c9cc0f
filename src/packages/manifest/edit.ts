// Changes one dependency in a manifest's text, and leaves every other line as it is.

import { isDeepStrictEqual } from "node:util";
import { parse, TomlError } from "smol-toml";
import type { Dependency, Realm, RegistryDependency } from "../model";
import { DEPENDENCY_TABLES } from "./dependencies";
import { manifestError } from "./errors";
import { startsWith, type Statement, statementsOf, withValue } from "./layout";
import { isTable } from "./table";

export interface ManifestText {
  file: string;
  text: string;
}

function written({ name, requirement }: RegistryDependency): string {
  return `${name}@${requirement.text}`;
}

function renderValue(dependency: Dependency): string {
  if (dependency.kind === "registry") return JSON.stringify(written(dependency));
  const fields =
    dependency.kind === "path"
      ? [["path", dependency.path]]
      : [
          ["git", dependency.url],
          [dependency.reference?.kind, dependency.reference?.name],
          ["path", dependency.subfolder],
        ];
  const pairs = [...fields, ["version", dependency.published && written(dependency.published)]]
    .filter(([, value]) => value)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  return `{ ${pairs.join(", ")} }`;
}

/** With their line endings. */
const splitLines = (text: string): string[] => text.split(/(?<=\n)/);

function without(text: string, path: string[]): string {
  const doomed = statementsOf(text).filter((statement) => startsWith(statement.path, path));
  return splitLines(text)
    .filter((_, line) => !doomed.some(({ start, end }) => start <= line && line < end))
    .join("");
}

/** In its alphabetical place if the table is in that order, and otherwise last. */
function predecessor(entries: Statement[], alias: string): Statement | undefined {
  const nameOf = ({ path }: Statement): string => path[1]?.toLowerCase() ?? "";
  const isSorted = isDeepStrictEqual(entries.map(nameOf), entries.map(nameOf).sort());
  return entries.findLast((entry) => !isSorted || nameOf(entry) < alias.toLowerCase());
}

function withEntry(text: string, table: string, alias: string, value: string): string[] {
  const lines = splitLines(text);
  const newline = lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  const entry = `${/^[\w-]+$/.test(alias) ? alias : JSON.stringify(alias)} = ${value}${newline}`;
  const [header, ...entries] = statementsOf(text).filter((statement) =>
    isDeepStrictEqual(statement.table, [table]),
  );
  if (!header) {
    return [...lines, lines.at(-1)?.trim() ? newline : "", `[${table}]${newline}`, entry];
  }
  const indent = /^[ \t]*/.exec(lines[(entries[0] ?? header).start] ?? "")?.[0] ?? "";
  return lines.toSpliced((predecessor(entries, alias) ?? header).end, 0, indent + entry);
}

function edit(text: string, table: string, alias: string, value?: string): string {
  if (value === undefined) return without(text, [table, alias]);
  const old = statementsOf(text).find(({ path }) => isDeepStrictEqual(path, [table, alias]))?.value;
  if (old) return withValue(text, old, value);
  return withEntry(without(text, [table, alias]), table, alias, value).join("");
}

/** Nothing if the text is no longer TOML. */
function hasAlias(text: string, table: string, alias: string): boolean | undefined {
  try {
    const entries = parse(text, { integersAsBigInt: "asNeeded" })[table];
    return isTable(entries) && Object.hasOwn(entries, alias);
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

/** Adds or replaces a dependency, or without one removes the alias. */
export function setDependency(
  { file, text }: ManifestText,
  realm: Realm,
  alias: string,
  dependency: Dependency | undefined,
): ManifestText {
  const table = DEPENDENCY_TABLES[realm];
  const value = dependency && renderValue(dependency);
  const missingNewline = text.endsWith("\n") ? "" : text.includes("\r\n") ? "\r\n" : "\n";
  const edited = edit(text + missingNewline, table, alias, value);
  if (hasAlias(edited, table, alias) !== (dependency !== undefined)) {
    throw manifestError("uneditable-manifest", file, table);
  }
  return { file, text: missingNewline ? edited.replace(/\r?\n$/, "") : edited };
}
