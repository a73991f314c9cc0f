import { existsSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import type { ErrorText } from "../../support/errors";
import { compileGlob } from "../../support/glob";
import { readText } from "../../support/text";
import { listPaths } from "../format-errors";
import { type Manifest, PACKAGE_FOLDERS } from "../model";
import { publishError } from "./errors";

type Matcher = (path: string) => boolean;

/** Which paths go into a package. */
export interface Selection {
  takes: Matcher;
  /** Whether a folder that is not taken may still hold something that is. */
  searches: Matcher;
  /** What may surprise the author, given the paths that were taken. */
  surprises(files: string[], folders: string[]): ErrorText[];
}

const ALWAYS_EXCLUDED = [".*", "wally.lock", ...Object.values(PACKAGE_FOLDERS)];

export function isManifestPath(path: string): boolean {
  return path.toLowerCase() === "wally.toml";
}

/** Wally's globs match bytes, so that `?` is not enough for a letter outside ASCII. */
function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

function compile(pattern: string): RegExp | undefined {
  // Wally drops empty alternatives, and takes a lone `**/` for everything.
  const glob = pattern
    .replace(
      /(?<!\\)\{([^{}]*)\}/g,
      (_, list: string) => `{${list.replace(/^,+|(?<!\\),+$/g, "").replace(/,+/g, ",")}}`,
    )
    .replace(/^(\*\*\/)+$/, "**");
  return compileGlob(asBytes(glob));
}

/** `key` names the manifest's list that they come from. Without one, malformed patterns are skipped. */
function anyOf(patterns: string[], folder: string, key?: string): Matcher {
  const globs = patterns.map((pattern) => {
    const glob = compile(pattern);
    if (!glob && key) throw publishError("bad-pattern", folder, key, pattern);
    return glob;
  });
  return (path) => {
    const bytes = asBytes(path);
    return globs.some((glob) => glob?.test(bytes));
  };
}

/** Wally's rule: a path goes if `include` matches it or no exclusion does. */
function wallySelection(folder: string, { include, exclude }: Manifest): Selection {
  const gitignore = join(folder, ".gitignore");
  // Wally takes each line for one of its own globs, not for what git means by it.
  const lines =
    include.length === 0 && existsSync(gitignore) ? readText(gitignore).split("\n") : [];
  const isIncluded = anyOf(include, folder, "include");
  const isExcluded = anyOf(exclude, folder, "exclude");
  const isIgnored = anyOf([...ALWAYS_EXCLUDED, ...lines], folder);
  const isAskedFor = (path: string): boolean =>
    isIncluded(path) || (path.includes("/") && isAskedFor(path.slice(0, path.lastIndexOf("/"))));
  return {
    takes: (path) => isIncluded(path) || !(isExcluded(path) || isIgnored(path)),
    searches: () => false,
    surprises(files) {
      if (include.length === 0) return [];
      const extra = files.filter((path) => !isAskedFor(path) && !isManifestPath(path));
      if (extra.length === 0) return [];
      const message = `\`include\` restricts nothing, so these go out too\n${listPaths(extra)}`;
      return [{ message, hint: "Rename `include` to `files` to publish only what it lists" }];
    },
  };
}

/** `files`: the manifest, and the listed files and folders less what `exclude` or a `!` entry matches. */
function allowList(folder: string, entries: string[], exclude: string[]): Selection {
  const rules = entries.map((entry) => {
    const glob = entry.replaceAll("\\", "/").replace(/^!?(\.?\/)*|\/+$/g, "");
    if (glob === "") throw publishError("bad-pattern", folder, "files", entry);
    const fits = picomatch([glob, `${glob}/**`], { dot: true });
    const matches: Matcher = (path) => `${path}/`.startsWith(`${glob}/`) || fits(path);
    return { entry, glob, base: picomatch.scan(glob).base, matches };
  });
  const denied = rules.filter(({ entry }) => entry.startsWith("!"));
  const allowed = rules.filter((rule) => !denied.includes(rule));
  const isExcluded = anyOf(exclude, folder, "exclude");
  const isAlwaysExcluded = anyOf(ALWAYS_EXCLUDED, folder);
  // No wildcard brings in `.git` or `Packages`: only an entry that spells the name out.
  const isBarred: Matcher = (path) =>
    isExcluded(path) ||
    denied.some(({ matches }) => matches(path)) ||
    (isAlwaysExcluded(path) &&
      !allowed.some(({ glob }) => glob.split("/")[0] === path.split("/")[0]));
  const leadsTo = (base: string, path: string): boolean =>
    base === "" || `${base}/`.startsWith(`${path}/`) || path.startsWith(`${base}/`);
  return {
    takes: (path) =>
      isManifestPath(path) || (!isBarred(path) && allowed.some(({ matches }) => matches(path))),
    searches: (path) => !isBarred(path) && allowed.some(({ base }) => leadsTo(base, path)),
    surprises: (files, folders) =>
      allowed
        .filter(({ matches }) => !files.some(matches) && !folders.some(matches))
        .map(({ entry }) => ({ message: `\`${entry}\` in \`files\` matches nothing` })),
  };
}

/** The entries of `files` or `include`, as plain paths and globs. */
export function namedBy({ files, include }: Manifest): string[] {
  return (files ?? include)
    .filter((entry) => !entry.startsWith("!"))
    .flatMap((entry) => entry.replaceAll("\\", "/").replace(/^(\.?\/)+|\/+$/g, "") || []);
}

export function selectionFor(folder: string, manifest: Manifest): Selection {
  const { files, exclude } = manifest;
  const selection = files ? allowList(folder, files, exclude) : wallySelection(folder, manifest);
  // A repository's data holds all its history, and perhaps credentials.
  const entries = namedBy(manifest);
  const isBarred: Matcher = (path) =>
    /(^|\/)\.git$/i.test(path) && !entries.some((entry) => `${entry}/`.startsWith(`${path}/`));
  return {
    ...selection,
    takes: (path) => !isBarred(path) && selection.takes(path),
    searches: (path) => !isBarred(path) && selection.searches(path),
  };
}
