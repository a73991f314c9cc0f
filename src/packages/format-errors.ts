import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

/** Text from a file, made safe for a terminal. A URL loses its credentials. */
export function quoted(text: string): string {
  const short = text.length > 120 ? `${text.slice(0, 120)}...` : text;
  const escaped = short.replace(/\p{Cc}/gu, (character) => encodeURIComponent(character));
  return `\`${escaped.replace(/\/\/[^/]*@/, "//***@")}\``;
}

/** One to a line, and no more than a message can bear. */
export function listPaths(paths: string[]): string {
  const more = paths.length > 5 ? [`and ${paths.length - 5} more`] : [];
  return [...paths.slice(0, 5).map((path) => path.replace(/\p{Cc}/gu, "?")), ...more].join("\n");
}

const RESTORE_LOCK = "Restore it from version control, or delete it and run `studless install`";

/** `place` is a file and line, as `wally.toml:3`. */
export const formatError = catalogue({
  "bad-package-name": (text: string) => ({
    message: `${quoted(text)} is not a package name`,
    hint: "Write `scope/name`, each of at most 64 lowercase letters, digits and dashes",
  }),
  "bad-version": (text: string) => ({
    message: `${quoted(text)} is not a version`,
    hint: "Write three numbers, such as `1.2.0` or `1.2.0-rc.1`",
  }),
  "bad-requirement": (text: string) => ({
    message: `${quoted(text)} is not a version requirement`,
    hint: "Write one such as `1.2.0`, `=1.2.0`, `1.2` or `>=1.2.0, <1.5.0`",
  }),
  "missing-requirement": (text: string) => ({
    message: `${quoted(text)} does not say which version is wanted`,
    hint: "Write `scope/name@version`, such as `acme/signal@1.2.0`",
  }),
  "bad-alias": (alias: string) => ({
    message: `${quoted(alias)} cannot be an alias, since it is not a file name on every system`,
    hint: "Use letters, digits, dashes and underscores, and no device name such as `Con` or `Aux`",
  }),
  "alias-collision": (alias: string, other: string) => ({
    message: `The aliases ${quoted(other)} and ${quoted(alias)} would be one file on Windows and macOS`,
    hint: "Rename one of them",
  }),
  "bad-git-url": (url: string) => ({
    message: `${quoted(url)} is not the URL of a git repository`,
    hint: "Write one such as `https://example.com/net.git` or `git@example.com:acme/net.git`",
  }),
  "bad-git-reference": (kind: string, name: string) => ({
    message: `${quoted(name)} cannot be a git ${kind}`,
    hint: "Give the plain name of a branch or tag, or a commit's hash",
  }),
  "bad-git-subfolder": (path: string) => ({
    message: `${quoted(path)} is not a folder inside the repository`,
    hint: "Write it from the repository's root, such as `packages/net`",
  }),
  "bad-toml": (place: string, cause: string) => ({
    message: `${place}: This is not valid TOML: ${cause}`,
    hint: "Mend that line",
  }),
  "merge-conflict": (place: string) => ({
    message: `${place}: The file has an unresolved merge conflict`,
    hint: "Keep one side of each conflict, remove the markers, and run `studless install`",
  }),
  "missing-key": (key: string) => ({
    message: `${quoted(key)} is missing`,
    hint: "Add it",
  }),
  "wrong-type": (key: string, expected: string) => ({
    message: `${quoted(key)} must be ${expected}`,
    hint: "Change its value",
  }),
  "bad-lockfile": (cause: string) => ({
    message: `The lockfile is damaged: ${cause}`,
    hint: RESTORE_LOCK,
  }),
  "newer-lockfile": (file: string, format: string, known: number) => ({
    message: `${displayPath(file)} has format ${format}, and this Studless reads up to ${known}`,
    hint: "Upgrade Studless",
  }),
});
