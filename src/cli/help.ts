import type { Command } from "./command";

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function overview(summaries: Record<string, string>): string {
  return (
    "Roblox development without Studio\n\nUsage: studless COMMAND [FLAGS]\n\n" +
    `Commands:\n${table(Object.entries(summaries))}\n` +
    "Examples:\n  studless init\n  studless test --watch\n\n" +
    "`studless COMMAND --help` lists a command's flags.\n"
  );
}

export function commandHelp(name: string, summary: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, spec]): [string, string] => [
    `${spec.short ? `-${spec.short},` : "   "} --${flag} ${spec.value ?? ""}`,
    spec.help,
  ]);
  return (
    `${summary}\n\nUsage: ${`studless ${name} ${command.operands}`.trim()} [FLAGS]\n\n` +
    `Flags:\n${table([...flags, ["-h, --help", "Show this text"]])}\n` +
    `Examples:\n${command.examples.map((example) => `  ${example}\n`).join("")}`
  );
}
