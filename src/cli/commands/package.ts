import { resolve } from "node:path";
import { writeArchive } from "../../packages/archive/write";
import { idOf } from "../../packages/model";
import { publishError } from "../../packages/publishing/errors";
import { openLocalProject } from "../../packages/publishing/local";
import { pack } from "../../packages/publishing/pack";
import { stdout } from "../../support/output";
import { outputWriter } from "../../support/output-file";
import { displayPath } from "../../support/paths";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { PROJECT_FLAGS } from "../package-flags";
import { printNote, printWarning } from "../print";

export const command = defineCommand({
  operands: "--output FILE | --list",
  arity: [0, 0],
  flags: {
    output: { help: "The zip file to write", value: "FILE", short: "o" },
    list: { help: "Print what would go into it, and write nothing", short: "l" },
    ...PROJECT_FLAGS,
  },
  examples: ["studless package --list", "studless package --output signal.zip"],

  run(_, { output, list, "project-path": path = "." }) {
    if (!output && !list)
      throw usageError("missing-operand", "package", "`--output FILE` or `--list`");
    const project = openLocalProject(path);
    const { current, members } = project;
    if (!current) throw publishError("no-package-here", project.folder);
    for (const message of project.warnings) printWarning({ message });

    const id = idOf(current.manifest);
    const { entries, hasManifest, warnings } = pack(current, members, output && resolve(output));
    warnings.forEach(printWarning);
    if (!hasManifest) printWarning(publishError("manifest-left-out", id));
    if (output && !list) {
      // Only an archive is replaced: any other file may be one that the package holds.
      outputWriter(output, { sources: () => [output], earlier: /^PK|^$/ })(writeArchive(entries));
      printNote(`Packaged ${id} to ${output}`);
    } else {
      const folder = displayPath(current.folder);
      stdout.write(entries.map((entry) => `${folder}/${entry.path}\n`).join(""));
    }
    return Promise.resolve(0);
  },
});
