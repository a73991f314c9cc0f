import { describe, expect, test } from "vitest";
import { createProgram } from "../../registry/src/cli/program";
import { type Command, parseInvocation } from "../../src/cli/command";
import { COMMANDS } from "../../src/cli/commands";
import { usageError } from "../../src/cli/errors";
import { sandbox } from "../support/sandbox";

/** Doubles the last letter. */
const misspelt = (word: string) => word + word.at(-1);

test.each(Object.keys(COMMANDS))(
  "`studless %s` gives an example, and sees through slips",
  async (name) => {
    const { code, stdout } = await sandbox().run(name, "--help");
    expect(code).toBe(0);
    expect(stdout).toContain(`Examples:\n  studless ${name}`);

    const { hint } = usageError("unknown-command", misspelt(name), Object.keys(COMMANDS));
    expect(hint).toBe(`Did you mean \`studless ${name}\`?`);
    const command: Command = (await import(`../../src/cli/commands/${name}.ts`)).command;
    for (const flag of Object.keys(command.flags)) {
      expect(() => parseInvocation(name, command, [`--${misspelt(flag)}`])).toThrow(
        expect.objectContaining({ hint: `Did you mean \`--${flag}\`?` }),
      );
    }
  },
);

describe("studless-registry", () => {
  async function outputOf(...args: string[]) {
    const program = createProgram();
    let output = "";
    const write = (text: string) => void (output += text);
    for (const each of [program, ...program.commands])
      each.configureOutput({ writeOut: write, writeErr: write });
    await expect(program.parseAsync(args, { from: "user" })).rejects.toThrow();
    return output;
  }

  test.each(createProgram().commands.map((command) => [command.name(), command] as const))(
    "`%s` gives an example, and sees through slips",
    async (name, { options }) => {
      expect(await outputOf(name, "--help")).toContain(`Example:\n  studless-registry ${name}`);
      expect(await outputOf(misspelt(name))).toMatch(new RegExp(`Did you mean .*\\b${name}\\b`));
      for (const { long } of options) {
        expect(await outputOf(name, misspelt(long!))).toMatch(new RegExp(`Did you mean .*${long}`));
      }
    },
  );
});

test("`help COMMAND` is that command's help", async () => {
  expect((await sandbox().run("help", "doctor")).stdout).toContain("Usage: studless doctor");
});

test.each([
  [["tset"], "Did you mean `studless test`?"],
  [["test", "--projcet", "x"], "Did you mean `--project`?"],
  [["help", "tset"], "Did you mean `studless test`?"],
  [["--verison"], "Did you mean `studless --version`?"],
  [["--vm", "wasm", "test"], "Flags come after the command"],
  [["install", "--hlep"], "Did you mean `--help`?"],
  [["install", "-locked"], "Did you mean `--locked`?"],
  [["test", "--project"], "`--project` needs a value"],
  [["test", "--vm", "jit"], "It takes native or wasm"],
  [["test", "--maxWorkers=0"], "a whole number above 0"],
  [["test", "-t", "("], "a regular expression"],
  [["run"], "needs FILE"],
  [["run", "a", "b"], "did not expect `b`"],
])("%j is wrong usage", async (args, advice) => {
  const { code, stdout, stderr } = await sandbox().run(...args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(advice);
});
