import { expect, test } from "vitest";
import { version } from "../../package.json";
import {
  COMMANDS as REGISTRY_COMMANDS,
  readRegistryCommandLine,
} from "../../registry/src/cli/program";
import { COMMANDS } from "../../src/cli/commands";
import { type Command, parseInvocation } from "../../src/support/command-line/flags";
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

test.each(Object.entries(REGISTRY_COMMANDS))(
  "`studless-registry %s` gives an example, and sees through slips",
  (name, command) => {
    expect(command.examples[0]).toContain(`studless-registry ${name}`);
    const hintFor = (...args: string[]) => {
      try {
        readRegistryCommandLine(args);
      } catch (error) {
        return error.hint;
      }
    };
    expect(hintFor(misspelt(name))).toMatch(
      new RegExp(`Did you mean \`studless-registry ${name}s?\``),
    );
    for (const flag of Object.keys(command.flags))
      expect(hintFor(name, `--${misspelt(flag)}`)).toBe(`Did you mean \`--${flag}\`?`);
  },
);

test("a project may pin the tool's version", async () => {
  const project = sandbox({ "../.studless-version": `\ufeffv${version}\r\n` });
  expect((await project.run("init")).code).toBe(0);
  project.write({ ".studless-version": "99.0.0" });
  expect(await project.run("install")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`asks for Studless 99.0.0, and this is ${version}`),
  });
  project.write({ ".studless-version": "latest" });
  expect((await project.run("install")).stderr).toContain("error[bad-pin]");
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
  [["sourcemap", "a", "b"], "did not expect `b`"],
])("%j is wrong usage", async (args, advice) => {
  const { code, stdout, stderr } = await sandbox().run(...args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(advice);
});
