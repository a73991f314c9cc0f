import { givenToken } from "../../packages/credentials";
import { publish } from "../../packages/publishing/publish";
import { selectVm } from "../../vm/select";
import { findSyntaxErrors } from "../../world/syntax";
import { defineCommand } from "../command";
import { PROJECT_FLAGS } from "../package-flags";
import { printNote, printWarning } from "../print";

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: {
    token: { help: "Use this token, not STUDLESS_TOKEN or the saved one", value: "TOKEN" },
    "dry-run": { help: "Pack and check everything, but send nothing" },
    "allow-dirty": { help: "Publish changes that are not committed" },
    workspace: { help: "Publish every member that is neither private nor published yet" },
    ...PROJECT_FLAGS,
  },
  examples: ["studless publish", "studless publish --workspace --dry-run"],

  async run(_, flags) {
    await publish({
      path: flags["project-path"] ?? ".",
      workspace: flags.workspace === true,
      dryRun: flags["dry-run"] === true,
      token: givenToken(flags.token),
      allowsDirty: flags["allow-dirty"] === true,
      findSyntaxErrors: async (scripts) =>
        findSyntaxErrors(await selectVm(undefined, printNote), scripts),
      note: printNote,
      warn: printWarning,
    });
    return 0;
  },
});
