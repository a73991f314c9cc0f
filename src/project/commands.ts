// What a project's own shell scripts and workflows run, from which its habits can be learnt.
import { join } from "node:path";
import { namesIn } from "../support/find-file";
import { readText } from "../support/text";

const FOLDERS = [".", "bin", "scripts", "ci", ".github/workflows"];
const COMMAND_FILE = /\.(?:sh|bat|ps1|ya?ml)$|^(?:makefile|justfile|package\.json)$/i;

/** For a guess at what a file is. Using it will say what is wrong with it. */
export function readTextIfAny(file: string): string {
  try {
    return readText(file);
  } catch {
    return "";
  }
}

export function filesIn(root: string, folders: string[], name: RegExp): string[] {
  return folders.flatMap((folder) =>
    namesIn(join(root, folder))
      .filter((each) => name.test(each))
      .sort()
      .map((each) => join(root, folder, each)),
  );
}

export function commandLines(root: string): string[] {
  return filesIn(root, FOLDERS, COMMAND_FILE)
    .filter((file) => !file.endsWith("-lock.yaml"))
    .flatMap((file) => readTextIfAny(file).replaceAll("\\\n", " ").split("\n"));
}
