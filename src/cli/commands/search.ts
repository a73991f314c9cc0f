import { givenToken } from "../../packages/credentials";
import { registryAt } from "../../packages/publishing/local";
import { type SearchResult, searchRegistry } from "../../packages/publishing/search";
import { stdout } from "../../support/output";
import { defineCommand } from "../command";
import { PROJECT_FLAGS } from "../package-flags";
import { printNote } from "../print";

const OTHER_VERSIONS_SHOWN = 5;

function describe({ name, versions: [current, ...others], description }: SearchResult): string {
  const { dim, green } = stdout.style;
  const shown = others.slice(0, OTHER_VERSIONS_SHOWN);
  if (others.length > shown.length) shown.push(`and ${others.length - shown.length} more`);
  const title = current ? `${name}@${green(current)}` : name;
  const rest = shown.length > 0 ? dim(` (${shown.join(", ")})`) : "";
  return `${title}${rest}\n${description && `    ${description}\n`}`;
}

export const command = defineCommand({
  operands: "QUERY",
  arity: [1, Infinity],
  flags: PROJECT_FLAGS,
  examples: ["studless search signal"],

  async run(words, flags) {
    const query = words.join(" ");
    const { api } = await registryAt(flags["project-path"] ?? ".");
    const results = await searchRegistry(api, query, givenToken());
    if (results.length === 0) printNote(`No package matches \`${query}\``);
    stdout.write(results.map(describe).join(""));
    return 0;
  },
});
