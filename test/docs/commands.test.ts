// The commands that the docs show are read, not run: several would need a server.
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands";
import { type Command, parseInvocation } from "../../src/support/command-line/flags";
import { packageRoot } from "../../src/support/paths";
import { CODE_BLOCK, PAGES, readPage, samplesIn } from "../support/samples";
import { execute } from "../support/sandbox";

const REGISTRY = join(packageRoot, "registry", "bin", "studless-registry.js");
const WORD = /"[^"]*"|'[^']*'|\S+/g;

/** The arguments of each call of `program` in a shell script. */
function callsIn(script: string, program: string) {
  return script
    .replaceAll("\\\n", " ")
    .replace(/(?:^|\s)#.*/g, "")
    .split(/\n|&&|\s[|<>]\s/)
    .map((line) => [...(line.match(WORD) ?? [])].map((word) => word.replace(/^["']|["']$/g, "")))
    .map((words) => words.slice(words.findIndex((word) => !/^(?:[A-Z_]+=|npx$)/.test(word))))
    .flatMap(([first, ...args]) => (first === program ? [args] : []));
}

const shown = (program: string) =>
  samplesIn(PAGES, "sh").flatMap(({ code, place }) =>
    callsIn(code, program).map((args) => ({ place, args })),
  );

/** Calls within a sentence or a table. They may leave out operands, or use placeholders. */
const mentioned = (program: string) =>
  PAGES.flatMap((place) =>
    [
      ...readPage(place)
        .replace(CODE_BLOCK, "")
        .matchAll(/`([^`\n]+)`/g),
    ]
      .flatMap(([, span]) => callsIn(span, program))
      .filter(([name]) => /^[a-z]/.test(name ?? "") && name !== "help")
      .map((args) => ({ place, args })),
  );

const longFlags = (args: string[]) => args.flatMap((arg) => /^--([\w-]+)/.exec(arg)?.[1] ?? []);

async function commandNamed(name: string): Promise<Command> {
  expect(Object.keys(COMMANDS)).toContain(name);
  return (await import(`../../src/cli/commands/${name}.ts`)).command;
}

test.each(shown("studless"))("$place: $args is a valid call", async ({ args: [name, ...args] }) => {
  const command = await commandNamed(name);
  expect(() => parseInvocation(name, command, args)).not.toThrow();
});

test.each(mentioned("studless"))("$place: $args exists", async ({ args: [name, ...args] }) => {
  const { flags } = await commandNamed(name);
  for (const flag of longFlags(args)) expect([...Object.keys(flags), "help"]).toContain(flag);
});

test("the registry has the commands and flags that the docs name", async () => {
  const calls = [...shown("studless-registry"), ...mentioned("studless-registry")];
  const names = [...new Set(calls.map(({ args }) => args[0]))];
  expect(names).toContain("serve");
  const helpOf = (name: string) => execute(process.execPath, [REGISTRY, "help", name], packageRoot);
  const helps = await Promise.all(names.map(helpOf));
  for (const { place, args } of calls) {
    const { stdout } = helps[names.indexOf(args[0])];
    expect(stdout, place).toContain(`Usage: studless-registry ${args[0]} `);
    for (const flag of longFlags(args)) expect(stdout, place).toContain(`--${flag} `);
  }
});

test("the page of commands lists every one", () => {
  const page = readPage("docs/commands.md");
  expect(Object.keys(COMMANDS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
