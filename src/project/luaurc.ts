import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { readConfigAliases } from "./config-luau";
import { asFault } from "./context";
import { type Field, readJson } from "./json";

/** By lower-case name. */
type Aliases = ReadonlyMap<string, Field>;

const aliasesByFolder = new Map<string, Aliases>();

export const ALIAS_FILES = [".config.luau", ".luaurc"];

function readAliases(file: string): Field[] {
  try {
    return file.endsWith(".luau")
      ? readConfigAliases(file)
      : readJson(file).get("aliases").members();
  } catch (error) {
    throw asFault(error, file);
  }
}

function aliasesIn(folder: string): Aliases {
  let aliases = aliasesByFolder.get(folder);
  if (!aliases) {
    const files = ALIAS_FILES.map((name) => join(folder, name));
    const fields = files.filter((file) => existsSync(file)).flatMap(readAliases);
    aliases = new Map(fields.map((field) => [normalName(field.key), field]));
    aliasesByFolder.set(folder, aliases);
  }
  return aliases;
}

function normalName(alias: string): string {
  return alias.replace(/^@/, "").toLowerCase();
}

function findAlias(folder: string, alias: string): Field | undefined {
  const found = aliasesIn(folder).get(normalName(alias));
  return found ?? (folder === dirname(folder) ? undefined : findAlias(dirname(folder), alias));
}

function follow(field: Field, followed: Field[]): string {
  const folder = dirname(field.file);
  const target = field.string().replaceAll("\\", "/");
  const [head = "", ...rest] = target.split("/");
  if (head === "~") return resolve(homedir(), ...rest);
  if (!head.startsWith("@")) return resolve(folder, target);

  const chain = [...followed, field];
  const next = findAlias(folder, head);
  if (!next) {
    const problem = `The alias \`@${field.key}\` leads to \`${head}\`, which is not defined`;
    throw field.fault(problem, "Define it in this file or in one above");
  }
  if (chain.includes(next)) {
    const names = [...chain, next].map(({ key }) => `@${key}`).join(" -> ");
    throw field.fault(`These aliases form a cycle: ${names}`, "Point one of them at a path");
  }
  return resolve(follow(next, chain), ...rest);
}

/** The absolute path that an alias, with or without its `@`, names for the script in `fromFile`. */
export function resolveAlias(fromFile: string, alias: string): string | undefined {
  const field = findAlias(dirname(resolve(fromFile)), alias);
  return field && follow(field, []);
}

/** Drops what was read, for a process that outlives changes to `.luaurc` files. */
export function forgetAliases(): void {
  aliasesByFolder.clear();
}
