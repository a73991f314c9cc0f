import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

/** A file and, where it is known, a line. */
export interface Position {
  file: string;
  line?: number;
}

function at({ file, line }: Position): string {
  return line === undefined ? displayPath(file) : `${displayPath(file)}:${line}`;
}

export const projectError = catalogue({
  "no-project": (path: string) => ({
    message: `There is no Rojo project at \`${displayPath(path)}\``,
    hint: "Name a `.project.json` file, or a folder that has a `default.project.json`",
  }),
  "several-projects": (folder: string, names: string[]) => ({
    message: `\`${displayPath(folder)}\` has several projects and no default: ${names.join(", ")}`,
    hint: "Pick one with `--project FILE`",
  }),
  "empty-project": (file: string) => ({
    message: `${displayPath(file)}: This project makes no instance`,
    hint: "Check that the `$path` of its tree exists",
  }),
  "bad-syntax": (position: Position, format: string, cause: string) => ({
    message: `${at(position)}: This is not valid ${format}\n${cause}`,
    hint: "Correct the file",
  }),
  "bad-field": (position: Position, problem: string, hint: string) => ({
    message: `${at(position)}: ${problem}`,
    hint,
  }),
  "missing-path": (position: Position, path: string) => ({
    message: `${at(position)}: The $path \`${path}\` does not exist`,
    hint: `Create it, or write { "optional": ${JSON.stringify(path)} } if it may be absent`,
  }),
  "path-letter-case": (position: Position, path: string, real: string) => ({
    message: `${at(position)}: The $path \`${path}\` is spelt \`${real}\` on disk`,
    hint: `Write \`${real}\`. Letter case counts on Linux, though not on Windows or macOS`,
  }),
  "unusable-path": (position: Position, path: string) => ({
    message: `${at(position)}: The $path \`${path}\` makes no instance`,
    hint: "For an `init` file, name its folder. For another kind of file, add to `syncRules`",
  }),
  "project-cycle": (file: string) => ({
    message: `${displayPath(file)}: This project includes itself`,
    hint: "Point its `$path` at a folder that does not hold or lead back to the project file",
  }),
  "folder-cycle": (folder: string) => ({
    message: `${displayPath(folder)}: This leads back to a folder that holds it`,
    hint: "Remove the link, or list it in `globIgnorePaths`",
  }),
  "model-roots": (file: string, count: number) => ({
    message: `${displayPath(file)}: This model has ${count} top-level instances`,
    hint: "Save exactly one, such as a Folder or Model that holds the rest",
  }),
  "bad-data": (file: string, problem: string) => ({
    message: `${displayPath(file)}: ${problem}`,
    hint: "Change the data so that a Luau table can hold it",
  }),
  "no-key-column": (file: string) => ({
    message: `${displayPath(file)}:1: No column is named Key or Source, so this is no localization table`,
    hint: "Name the columns on the first line. If the file is for another tool, list it in `globIgnorePaths`",
  }),
  "repeated-column": (position: Position, name: string) => ({
    message: `${at(position)}: Two columns are named \`${name}\``,
    hint: "Remove one, or rename it",
  }),
  "cell-without-column": (position: Position) => ({
    message: `${at(position)}: This row has more cells than there are columns`,
    hint: "Put double quotes around a text that holds the separator",
  }),
  "lone-cell": (position: Position) => ({
    message: `${at(position)}: This line is not parted into columns as the first one is`,
    hint: "Use one separator throughout, or remove the line",
  }),
  "row-without-key": (position: Position) => ({
    message: `${at(position)}: This row has neither a Key nor a Source, so no script can find it`,
    hint: "Fill in one of them",
  }),
  "too-large": (file: string, format: string, mebibytes: number) => ({
    message: `${displayPath(file)}: This is over the limit of ${mebibytes} MiB for a ${format} file`,
    hint: "Split it, or list it in `globIgnorePaths`",
  }),
  "too-deep": (file: string, limit: number) => ({
    message: `${displayPath(file)}: This is nested more than ${limit} levels deep, which is the limit`,
    hint: "Flatten it, or list it in `globIgnorePaths`",
  }),
  "included-too-often": (path: string, limit: number) => ({
    message: `${displayPath(path)}: The project includes this more than ${limit} times, which is the limit`,
    hint: "Look for projects or links that each lead to the next one twice",
  }),
  "not-in-xml": (file: string, place: string, code: string) => ({
    message: `${displayPath(file)}: XML cannot hold the character U+${code}, which is in \`${place}\``,
    hint: "Write a binary .rbxm or .rbxl file. In a script, spell the character as an escape",
  }),
  "unsaved-property": (position: Position, className: string, property: string) => ({
    message: `${at(position)}: Roblox's files do not hold \`${className}.${property}\`, so the build would lose it`,
    hint: "Remove it here, and set it from a script",
  }),
  unreadable: (path: string, cause: string) => ({
    message: `${displayPath(path)}: This cannot be read\n${cause}`,
    hint: "Check that it exists and that you may read it",
  }),
  "nested-place": (file: string) => ({
    message: `${displayPath(file)}: This is a place of its own, so it is left out`,
    hint: "Pick it with `--project FILE`",
  }),
});
