import { pruneStore } from "../../packages/prune";
import { stdout } from "../../support/output";
import { defineCommand } from "../command";
import { printNote } from "../print";

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: { "dry-run": { help: "List what would go, and remove nothing" } },
  examples: ["studless prune", "studless prune --dry-run"],
  run(_, { "dry-run": dryRun = false }) {
    const { removed, bytes } = pruneStore(dryRun);
    stdout.write(removed.map((name) => `${name}\n`).join(""));
    const freed = `${dryRun ? "Would free" : "Freed"} ${Math.ceil(bytes / 1024)} KiB`;
    printNote(bytes > 0 ? freed : "There is nothing to prune");
    return Promise.resolve(0);
  },
});
