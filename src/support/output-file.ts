// Files that a command writes where the user tells it to.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { writeAtomically } from "./atomic-write";
import { catalogue, messageOf, systemCode } from "./errors";
import { displayPath } from "./paths";

const outputError = catalogue({
  "output-is-source": (file: string) => ({
    message: `${displayPath(resolve(file))} is one of the project's own files, and the output would replace it`,
    hint: "Write to another file",
  }),
  "output-unwritable": (file: string, cause: string) => ({
    message: `${displayPath(resolve(file))} could not be written, and is as it was\n${cause}`,
    hint: "Check that it is no folder, that you may write there, and that the disk has room",
  }),
});

/** Code and settings, which no output is, whether or not this run reads them. */
const OWN_FILE =
  /\.(?:luau?|tsx?|toml|(?:project|meta|model)\.jsonc?)$|^(?:wally\.lock|\.luaurc|(?:package|package-lock|tsconfig.*|studless\..*)\.json)$/i;

export interface OutputRules {
  /** The files that the output is made from. */
  sources(): Iterable<string>;
  /** Matches an earlier output, which is among the sources where a project maps its folder. */
  earlier?: RegExp;
}

function isSource(file: string, { sources, earlier }: OutputRules): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return false;
  const real = realpathSync.native(file);
  if (OWN_FILE.test(basename(real))) return true;
  if (earlier?.test(readFileSync(file, "latin1"))) return false;
  // By identity, since a link or other capitals may spell one file in two ways.
  return [...sources()].some(
    (source) =>
      statSync(source, { throwIfNoEntry: false })?.ino === stats.ino &&
      realpathSync.native(source) === real,
  );
}

/** Refuses now a `file` that must not be replaced. What it returns writes whole or not at all. */
export function outputWriter(
  file: string,
  rules: OutputRules,
): (content: string | Uint8Array) => void {
  if (isSource(file, rules)) throw outputError("output-is-source", file);
  return (content) => {
    try {
      writeAtomically(file, content);
    } catch (error) {
      throw systemCode(error) ? outputError("output-unwritable", file, messageOf(error)) : error;
    }
  };
}
