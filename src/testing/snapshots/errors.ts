import { catalogue, type StudlessError } from "../../support/errors";
import { displayPath } from "../../support/paths";

const USE_FILE = "Use toMatchSnapshot, or write the snapshot into the call yourself";

function notWritten(file: string, line: number, why: string): string {
  return `${displayPath(file)}:${line}: The inline snapshot was not written: ${why}`;
}

export const snapshotError = catalogue({
  "damaged-snapshots": (file: string, line: number, cause: string) => ({
    message: `${displayPath(file)}:${line}: This snapshot file is damaged. ${cause}`,
    hint: "Restore or delete it, or write it anew with `-u` in a run that skips and fails none of its tests",
  }),
  "damaged-screenshot": (file: string, cause: string) => ({
    message: `${displayPath(file)} cannot be read as a PNG: ${cause}`,
    hint: "Restore it, or write it anew with `-u`",
  }),
  "snapshots-unreadable": (file: string, cause: string) => ({
    message: `${displayPath(file)} could not be read: ${cause}`,
    hint: "Check that it is a file which you may read",
  }),
  "snapshots-unwritable": (file: string, cause: string) => ({
    message: `${displayPath(file)} could not be written: ${cause}`,
    hint: "Check that you may write to it and to its folder",
  }),
  "changed-meanwhile": (file: string) => ({
    message: `${displayPath(file)} changed while the tests ran, so no snapshot was written to it`,
    hint: "Run the tests again",
  }),
  "inline-without-file": (script: string, line: number) => ({
    message: `${script}:${line}: The inline snapshot was not written: this is in no Luau file of the project's own`,
    hint: USE_FILE,
  }),
  "inline-compiled": (file: string) => ({
    message: `${displayPath(file)}: Its compiled output may be older than it, so no inline snapshot is written there`,
    hint: "Run the tests without `--no-build`",
  }),
  "inline-not-found": (file: string, line: number, matcher: string) => ({
    message: notWritten(file, line, `no plain call of ${matcher} is there`),
    hint: `Call it as \`expect(value).${matcher}()\`, with no snapshot or a string literal`,
  }),
  "inline-ambiguous": (file: string, line: number) => ({
    message: notWritten(file, line, "which of this line's calls ran cannot be told"),
    hint: "Give each call a line of its own",
  }),
  "inline-conflict": (file: string, line: number) => ({
    message: notWritten(file, line, "the call received different values in different specs"),
    hint: "Use toMatchSnapshot, which keeps a snapshot for each",
  }),
});

/** An error as the text of a failure. */
export function explain({ message, hint }: StudlessError): string {
  return `${message}\n\nhint: ${hint}`;
}
