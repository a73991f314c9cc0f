import { withProjectLock } from "../../packages/link/transaction";
import { savePatch } from "../../packages/patches/save";
import { openPackageProject } from "../../packages/project";
import { displayPath } from "../../support/paths";
import { defineCommand } from "../command";
import { withPlan } from "../inspect-flow";
import { runInstall } from "../install-flow";
import { RESOLVE_FLAGS } from "../package-flags";
import { printNote } from "../print";

export const command = defineCommand({
  operands: "SCOPE/NAME",
  arity: [1, 1],
  flags: RESOLVE_FLAGS,
  examples: ["studless patch evaera/promise"],
  async run([query = ""], flags) {
    const path = flags["project-path"] ?? ".";
    const { file, isRemoved } = await withProjectLock(openPackageProject(path).folder, () =>
      withPlan(flags, (plan, project) => savePatch(project, plan, query)),
    );
    await runInstall(path, { offline: flags.offline, leavesEdits: true, isQuietIfCurrent: true });
    printNote(
      isRemoved
        ? `Removed ${displayPath(file)}, as its edits have been undone`
        : `Saved ${displayPath(file)}. Commit it, and every install will apply it`,
    );
    return 0;
  },
});
