import type { Command } from "./flags";

export interface Program {
  name: string;
  version: string;
  about: string;
  /** Of each command, by its name. */
  summaries: Record<string, string>;
  examples: string[];
}

const listed = (examples: readonly string[]): string =>
  `Examples:\n${examples.map((example) => `  ${example}\n`).join("")}`;

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function overview({ name, about, summaries, examples }: Program): string {
  return (
    `${about}\n\nUsage: ${name} COMMAND [FLAGS]\n\n` +
    `Commands:\n${table(Object.entries(summaries))}\n${listed(examples)}\n` +
    `\`${name} COMMAND --help\` lists a command's flags.\n`
  );
}

export function commandHelp(program: Program, name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, spec]): [string, string] => [
    `${spec.short ? `-${spec.short},` : "   "} --${flag} ${spec.value ?? ""}`,
    spec.variable ? `${spec.help} [${spec.variable}]` : spec.help,
  ]);
  const usage = `${program.name} ${name} ${command.operands}`.trim();
  return (
    `${program.summaries[name]}\n\nUsage: ${usage} [FLAGS]\n\n` +
    `Flags:\n${table([...flags, ["-h, --help", "Show this text"]])}\n${listed(command.examples)}`
  );
}
