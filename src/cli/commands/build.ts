import { findProjectFile, loadProject } from "../../project/load";
import { modelWriter } from "../../project/models";
import { rerunOnChange } from "../../project/watch";
import { selectVm } from "../../vm/select";
import { saveDerivedProperties } from "../../world/saved-properties";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { PLACE_FLAG } from "../place-flag";
import { printFailure, printNote, printWarning } from "../print";

export const command = defineCommand({
  operands: "[PROJECT] -o FILE",
  arity: [0, 1],
  flags: {
    output: { help: "The .rbxm, .rbxmx, .rbxl or .rbxlx file to write", value: "FILE", short: "o" },
    project: { help: "The project file, or its folder", value: "FILE" },
    ...PLACE_FLAG,
    watch: { help: "Write it again whenever the project changes" },
  },
  examples: ["studless build -o game.rbxl", "studless build plugin.project.json -o Plugin.rbxm"],

  async run([operand], { output, project, place, watch }) {
    if (output === undefined) throw usageError("missing-operand", "build", "`-o FILE`");
    if (operand !== undefined && project !== undefined) {
      throw usageError("extra-operand", "build", operand);
    }
    const write = modelWriter(output);
    const file = findProjectFile(operand ?? project ?? ".");

    const build = async (onFolder?: (folder: string) => void): Promise<void> => {
      const { name, root, warnings } = await loadProject(file, { onFolder, place });
      await saveDerivedProperties(root, () => selectVm(undefined, printNote));
      if (!write(root)) return;
      warnings.forEach(printWarning);
      printNote(`Built ${name} to ${output}`);
    };
    if (!watch) return build().then(() => 0);
    return rerunOnChange((onFolder) =>
      build(onFolder).catch((error: unknown) => void printFailure(error)),
    );
  },
});
