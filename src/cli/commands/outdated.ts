import { findOutdated, type Outdated } from "../../packages/inspect";
import { stdout } from "../../support/output";
import { defineCommand } from "../command";
import { withPlan } from "../inspect-flow";
import { RESOLVE_FLAGS } from "../package-flags";
import { printNote } from "../print";

function table(outdated: Outdated[]): string {
  const heading = ["Alias", "Package", "Current", "Wanted", "Latest", "In"];
  const rows = [
    heading,
    ...outdated.map((each) => [
      each.alias,
      each.name,
      each.isYanked ? `${each.current} (yanked)` : each.current,
      each.wanted ?? "none",
      each.latest ?? "none",
      each.dependent,
    ]),
  ];
  const widths = heading.map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: { ...RESOLVE_FLAGS, json: { help: "Print the list as JSON" } },
  examples: ["studless outdated"],
  async run(_, flags) {
    const outdated = await withPlan(flags, ({ graph, sources }) => findOutdated(graph, sources));
    if (flags.json) stdout.write(`${JSON.stringify(outdated)}\n`);
    else if (outdated.length > 0) stdout.write(table(outdated));
    else printNote("Every dependency is at its latest version");
    return 0;
  },
});
