import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { closest } from "../../support/suggest";
import { quoted } from "../format-errors";

function suggestion(word: string, known: Iterable<string>, otherwise: string): string {
  const meant = closest(word, known);
  return meant ? `Did you mean ${quoted(meant)}?` : otherwise;
}

export const manifestError = catalogue({
  "no-manifest": (folder: string) => ({
    message: `There is no wally.toml in ${displayPath(folder)}`,
    hint: "Check the path, or start a project there with `studless init`",
  }),
  "not-a-folder": (path: string) => ({
    message: `${displayPath(path)} is a file`,
    hint: "Name a folder for the project, new or existing",
  }),
  "manifest-exists": (file: string) => ({
    message: `${displayPath(file)} already exists`,
    hint: "Add packages to it with `studless add`, or specs and CI with `studless init --template game|package|ts`",
  }),
  "no-package": (file: string) => ({
    message: `${displayPath(file)} describes a workspace and has no [package]`,
    hint: "Name the folder of one of its members instead",
  }),
  "dependency-form": (alias: string, cause: string) => ({
    message: `The dependency ${quoted(alias)} ${cause}`,
    hint: 'Write "scope/name@1.0.0", { path = "../folder" }, { git = "URL", tag = "v1" } or { workspace = true }',
  }),
  "no-workspace": (alias: string) => ({
    message: `${quoted(alias)} has \`workspace = true\`, but this package is in no workspace`,
    hint: "List its folder under `members` in the [workspace] of a wally.toml above it",
  }),
  "not-in-workspace": (alias: string, known: string[]) => ({
    message: `The workspace's [workspace.dependencies] has no ${quoted(alias)}`,
    hint: suggestion(alias, known, "Add it there"),
  }),
  "missing-member": (member: string) => ({
    message: `The member ${quoted(member)} has no wally.toml`,
    hint: "Mend the path, or take it out of `members`",
  }),
  "member-outside": (member: string) => ({
    message: `The member ${quoted(member)} is not below the workspace's folder`,
    hint: "Move it there, or use it as a path dependency",
  }),
  "members-among-packages": (folder: string, twin: string) => ({
    message: `Members lie in ${quoted(folder)}, which on Windows and macOS is the \`${twin}\` folder that installs write to`,
    hint: 'Rename the folder, as in `members = ["libs/*"]`',
  }),
  "empty-workspace": () => ({
    message: "The workspace has no [package], and no folder with a wally.toml matches `members`",
    hint: 'List its packages, as in `members = ["libs/*"]`',
  }),
  "duplicate-member": (name: string, first: string, second: string) => ({
    message: `${displayPath(first)} and ${displayPath(second)} are both named \`${name}\``,
    hint: "Rename one, or list its folder under `exclude` in [workspace]",
  }),
  "unpublishable-dependency": (name: string, alias: string, kind: string) => ({
    message: `${quoted(alias)} in the wally.toml of \`${name}\` is a ${kind} dependency, which a registry cannot hold`,
    hint: 'Add `version = "scope/name@1.0.0"` to it, to be published in its place',
  }),
  "alias-taken": (file: string, alias: string, owner: string) => ({
    message: `${displayPath(file)} already uses the alias ${quoted(alias)} for ${quoted(owner)}`,
    hint: "Choose another with `--alias`, or remove that one first",
  }),
  "no-such-dependency": (file: string, word: string, known: string[]) => ({
    message: `${displayPath(file)} has no dependency ${quoted(word)}`,
    hint: suggestion(word, known, "Give an alias or a package name from that file"),
  }),
  "no-such-package": (name: string) => ({
    message: `The registry has no version of ${quoted(name)}`,
    hint: "Check the name with `studless search`",
  }),
  "same-version": (name: string, version: string) => ({
    message: `\`${name}\` is at ${version} already`,
    hint: "Give `major`, `minor`, `patch` or another version",
  }),
  "uneditable-manifest": (file: string, table: string) => ({
    message: `${displayPath(file)} has \`${table}\` in a form that cannot be edited safely`,
    hint: `Write it under a [${table}] line, one dependency to a line`,
  }),
});
