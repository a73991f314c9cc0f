import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { redact } from "../network/redact";

const indented = (text: string): string => redact(text).trim().replace(/^/gm, "  ");

export const sourceError = catalogue({
  "git-missing": (cause: string) => ({
    message: `Cannot run git, which reads registries and git dependencies\n  ${cause}`,
    hint: "Install git, and see that it is on your PATH",
  }),
  "git-failed": (url: string, output: string) => ({
    message: `Git failed on ${redact(url)}\n${indented(output)}`,
    hint: "Check the address, your connection, and that git itself can sign in there",
  }),
  "index-unreachable": (url: string, output: string) => ({
    message: `Cannot refresh the index at ${redact(url)}\n${indented(output)}`,
    hint: "Check your connection, or pass `--offline` to use the copy on this machine",
  }),
  "bad-git-url": (url: string) => ({
    message: `\`${redact(url)}\` is not the address of a git repository`,
    hint: "Use an https://, http://, ssh://, git:// or file:// address, or `user@host:path`",
  }),
  "bad-git-reference": (url: string, kind: string, name: string) => ({
    message: `\`${name}\` cannot be a ${kind} of ${redact(url)}`,
    hint: "Give a `branch` or `tag` by its name, or a `rev` by its commit's hash",
  }),
  "no-such-reference": (url: string, what: string) => ({
    message: `${redact(url)} has no ${what}`,
    hint: "Check wally.toml. If the repository's history was rewritten, run `studless update`",
  }),
  "repository-too-large": (url: string, limit: string) => ({
    message: `${redact(url)} holds more than ${limit}`,
    hint: "Clone it yourself and depend on it by `path`",
  }),
  "unsafe-git-entry": (url: string, path: string, reason: string) => ({
    message: `${JSON.stringify(path)} in ${redact(url)} ${reason}`,
    hint: "A package holds only plain files and folders: replace it, or list it under `exclude`",
  }),
  "leaves-repository": (url: string, path: string) => ({
    message: `The path \`${path}\` leads out of ${redact(url)}`,
    hint: "A git package's paths must stay inside its repository",
  }),
  "no-git-package": (url: string, subfolder: string, commit: string) => ({
    message: `${redact(url)} has no wally.toml in ${subfolder ? `\`${subfolder}\`` : "its root"} at ${commit.slice(0, 10)}`,
    hint: "Set `path` to the package's folder in the repository",
  }),
  "no-path-package": (id: string, path: string, folder: string) => ({
    message: `\`${id}\` depends on the path \`${path}\`, but there is no wally.toml in ${displayPath(folder)}`,
    hint: "A path is relative to the manifest that has it",
  }),
  "path-from-registry": (id: string) => ({
    message: `\`${id}\` comes from a registry, so it cannot depend on a path`,
  }),
  "bad-registry-config": (url: string, reason: string) => ({
    message: `${redact(url)} is not a registry's index: its config.json ${reason}`,
    hint: "Check `registry` in wally.toml",
  }),
  offline: (what: string) => ({
    message: `${redact(what)} is not stored on this machine`,
    hint: "Run once without `--offline`",
  }),
  "index-refused": (url: string, status: number, reply: string) => ({
    message: `Cannot read the index at ${redact(url)}\n  ${reply}`,
    hint:
      status === 401
        ? "Run `studless login`, or set STUDLESS_TOKEN"
        : "Try again later, or tell the registry's owner",
  }),
  "download-refused": (id: string, api: string, reply: string) => ({
    message: `${redact(api)} does not let you download \`${id}\`\n  ${reply}`,
    hint: "Run `studless login` with a token that may read this registry, or set STUDLESS_TOKEN",
  }),
  "download-failed": (id: string, api: string, reply: string) => ({
    message: `Cannot download \`${id}\` from ${redact(api)}\n  ${reply}`,
    hint: "Try again later, or tell the registry's owner",
  }),
  "checksum-mismatch": (id: string, witness: string, expected: string, actual: string) => ({
    message: `\`${id}\` is not the package that ${witness} describes\n  expected SHA-256 ${expected}\n  received SHA-256 ${actual}`,
    hint: "It was changed after it was published. Ask the registry's owner why before you trust it",
  }),
});
