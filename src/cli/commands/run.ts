import { stderr, stdout } from "../../support/output";
import { selectVm } from "../../vm/select";
import { formatFailure } from "../../world/code-frame";
import { runScript } from "../../world/run-script";
import { defineCommand, positiveInteger } from "../command";
import { prepareWorkspace } from "../prepare";
import { printNote } from "../print";
import { WORLD_FLAGS } from "../world-flags";

const DEFAULT_TIMEOUT_SECONDS = 60;

export const command = defineCommand({
  operands: "FILE [ARGUMENT...]",
  arity: [1, Infinity],
  flags: {
    ...WORLD_FLAGS,
    timeout: {
      value: "SECONDS",
      help: `How long scripts may run without yielding (${DEFAULT_TIMEOUT_SECONDS})`,
    },
  },
  examples: [
    "studless run scripts/simulate.luau",
    "studless run tools/balance.luau swords -- --levels 20",
    "studless run main.luau --project place.project.json",
  ],
  async run([file = "", ...args], flags) {
    const timeout = positiveInteger("timeout", flags.timeout) ?? DEFAULT_TIMEOUT_SECONDS;
    const vm = await selectVm(flags.vm, printNote);
    const workspace = await prepareWorkspace(flags, "script");
    if (!flags.project && workspace.projectFile) printNote(workspace.description);
    return runScript({
      workspace,
      vm,
      file,
      args,
      timeout,
      onOutput(level, text) {
        if (level === "print" || level === "info") stdout.write(`${text}\n`);
        else stderr.write(`${stderr.style[level === "warn" ? "yellow" : "red"](text)}\n`);
      },
      onFailure: (failure) => stderr.write(formatFailure(failure, stderr.style)),
    });
  },
});
