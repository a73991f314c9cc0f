import { findProjectFile, loadProject, type Project } from "../../project/load";
import { sourceFiles } from "../../project/source-files";
import { toSourcemap } from "../../project/sourcemap";
import { rerunOnChange } from "../../project/watch";
import { messageOf } from "../../support/errors";
import { stdout } from "../../support/output";
import { outputWriter } from "../../support/output-file";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { PLACE_FLAG } from "../place-flag";
import { printFailure, printNote, printWarning } from "../print";

const SOURCEMAP =
  /^\{"name":"(?:[^"\\]|\\.)*","className":"\w+"(?:,"filePaths"|,"children"|\}$)|^null$/;

function emit({ root }: Project, text: string, output: string | undefined): void {
  if (output === undefined) return stdout.write(`${text}\n`);
  outputWriter(output, { sources: () => sourceFiles(root), earlier: SOURCEMAP })(text);
  printNote(`Wrote ${output}`);
}

export const command = defineCommand({
  operands: "[PROJECT]",
  arity: [0, 1],
  flags: {
    output: { help: "Write to this file instead of stdout", value: "FILE", short: "o" },
    project: { help: "The project file, or its folder", value: "FILE" },
    "include-non-scripts": { help: "List every instance, not only scripts and what holds them" },
    absolute: { help: "Give absolute paths, not ones from the project's folder" },
    ...PLACE_FLAG,
    watch: { help: "Write it again whenever the tree changes" },
  },
  examples: [
    "studless sourcemap -o sourcemap.json --watch",
    "studless sourcemap test.project.json",
  ],

  async run([operand], flags) {
    if (operand !== undefined && flags.project !== undefined) {
      throw usageError("extra-operand", "sourcemap", operand);
    }
    const file = findProjectFile(operand ?? flags.project ?? ".");
    const options = { includeNonScripts: flags["include-non-scripts"], absolute: flags.absolute };

    // The last map or failure. Writing the map is itself a change, which must not write it again.
    let shown: string | undefined;
    const update = async (onFolder?: (folder: string) => void): Promise<void> => {
      const project = await loadProject(file, { onFolder, place: flags.place });
      const text = JSON.stringify(toSourcemap(project, options));
      if (text === shown) return;
      project.warnings.forEach(printWarning);
      emit(project, text, flags.output);
      shown = text;
    };
    if (!flags.watch) return update().then(() => 0);

    return rerunOnChange((onFolder) =>
      update(onFolder).catch((error: unknown) => {
        if (messageOf(error) !== shown) printFailure(error);
        shown = messageOf(error);
      }),
    );
  },
});
