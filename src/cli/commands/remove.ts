import { withoutDependencies } from "../../packages/manifest/remove";
import { defineCommand } from "../command";
import { runInstall } from "../install-flow";
import { RESOLVE_FLAGS } from "../package-flags";

export const command = defineCommand({
  operands: "ALIAS_OR_NAME...",
  arity: [1, Infinity],
  flags: RESOLVE_FLAGS,
  examples: ["studless remove Promise", "studless remove evaera/promise"],

  async run(operands, flags) {
    const path = flags["project-path"] ?? ".";
    await runInstall(path, {
      edit: () => [withoutDependencies(path, operands)],
      offline: flags.offline,
    });
    return 0;
  },
});
