// darklua's `path` mode follows files on disk, where Roblox follows instances.
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { type Field, isObject, readJson } from "./json";

export interface PathMode {
  /** Its `luau` mode follows Roblox's rules, but takes a file such as `init.spec.luau` for an `init`. */
  isLuau?: boolean;
  /** The absolute path behind each of its `sources`, such as `@pkg`. */
  sources: ReadonlyMap<string, string>;
}

export const CONFIG_NAME = /^\.darklua.*\.json5?$/;

function requireModesOf(config: Field): Field[] {
  const conversions = [...config.get("rules").items(), ...config.get("process").items()]
    .filter((rule) => isObject(rule.value) && rule.get("rule").value === "convert_require")
    .map((rule) => rule.get("current"));
  return [...conversions, config.get("bundle").get("require_mode")];
}

function readPathMode(file: string): PathMode | undefined {
  try {
    const modes = requireModesOf(readJson(file));
    const named = (name: string): Field | undefined =>
      modes.find((each) => (isObject(each.value) ? each.get("name") : each).value === name);
    const mode = named("path");
    if (!mode) return named("luau") && { isLuau: true, sources: new Map() };
    const sources = isObject(mode.value) ? mode.get("sources").members() : [];
    return {
      sources: new Map(sources.map((each) => [each.key, resolve(dirname(file), each.string())])),
    };
  } catch {
    // The file is darklua's to judge, and specs that need nothing of it must still run.
    return undefined;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Finds which scripts darklua builds in its `path` mode, reading each folder once. */
export class DarkluaConfigs {
  private readonly byFolder = new Map<string, PathMode | undefined>();

  pathModeIn(folder: string): PathMode | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.search(folder));
    return this.byFolder.get(folder);
  }

  private search(folder: string): PathMode | undefined {
    // Wally's packages were built before they were published.
    if (basename(folder) === "_Index") return undefined;
    const entries = entriesOf(folder);
    // Short names first, so that `.darklua.json` is taken before `.darklua-wally.json`.
    const names = entries
      .filter((name) => CONFIG_NAME.test(name))
      .sort((a, b) => a.length - b.length);
    if (names.length > 0) {
      const modes = names.flatMap((name) => readPathMode(join(folder, name)) ?? []);
      return modes.find(({ isLuau }) => !isLuau) ?? modes[0];
    }
    const isTop = entries.includes(".git") || folder === homedir() || folder === dirname(folder);
    return isTop ? undefined : this.pathModeIn(dirname(folder));
  }
}
