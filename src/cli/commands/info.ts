import { packageInfo, type PackageInfo } from "../../packages/package-info";
import { openPackageProject } from "../../packages/project";
import { printable } from "../../packages/publishing/answers";
import { stdout } from "../../support/output";
import { defineCommand } from "../command";
import { withSources } from "../inspect-flow";
import { RESOLVE_FLAGS } from "../package-flags";

function describe(info: PackageInfo): string {
  const rows: [string, string | null][] = [
    ["About", info.description],
    ["Deprecated", info.deprecated],
    ["Realm", info.realm],
    ["Licence", info.license],
    ["Authors", info.authors.join(", ")],
    ["Homepage", info.homepage],
    ["Repository", info.repository],
    ...info.dependencies.map(({ table, alias, requirement }): [string, string] => [
      "Needs",
      `${alias} = ${requirement}${table === "shared" ? "" : ` (${table})`}`,
    ]),
    [
      "Versions",
      info.versions.map((each) => each.version + (each.yanked ? " (yanked)" : "")).join(", "),
    ],
  ];
  const lines = rows.flatMap(([label, text]) =>
    text ? `${label.padEnd(12)}${printable(text)}\n` : [],
  );
  const title = stdout.style.bold(`${info.name}@${info.version}`);
  return `${title}${info.yanked ? " (yanked)" : ""}\n${lines.join("")}`;
}

export const command = defineCommand({
  operands: "SCOPE/NAME[@VERSION]",
  arity: [1, 1],
  flags: {
    registry: { help: "The index to ask, instead of the project's", value: "URL" },
    json: { help: "Print it as JSON" },
    ...RESOLVE_FLAGS,
  },
  examples: ["studless info evaera/promise", "studless info evaera/promise@3.2.1 --json"],
  async run([wanted = ""], flags) {
    const registry = flags.registry ?? openPackageProject(flags["project-path"] ?? ".").registry;
    const info = await withSources(registry, flags.offline, (sources) =>
      packageInfo(wanted, sources),
    );
    stdout.write(flags.json ? `${JSON.stringify(info)}\n` : describe(info));
    return 0;
  },
});
