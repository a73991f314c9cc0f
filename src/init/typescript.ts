// The npm side of the roblox-ts template.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { devDependencies as ours } from "../../package.json";
import { VENDOR } from "../project/libraries/add";
import { archivesFolder, librariesFor } from "../project/libraries/catalogue";
import { type Client, findClient } from "../project/libraries/client";
import type { Files } from "./templates";

const COMPILER = ["@rbxts/compiler-types", "@rbxts/types", "roblox-ts"] as const;

const CLEAN_INSTALLS: Record<Client["name"], string> = {
  npm: "npm ci",
  pnpm: "corepack pnpm install",
  yarn: "corepack yarn install",
  bun: "npx --yes bun install",
};

/** How a workflow installs the project's npm packages. */
export function cleanInstall(folder: string): string {
  return CLEAN_INSTALLS[findClient(folder).name];
}

/** The files that give a new game its compiler and test libraries, and the commands that install them. */
export function npmSetup(folder: string, name: string): { files: Files; commands: string[] } {
  const libraries = librariesFor(["@studless/harness", "@studless/jest"]);
  const client = findClient(folder).name;
  if (existsSync(join(folder, "package.json"))) {
    const compiler = COMPILER.map((each) => `${each}@${ours[each]}`);
    const commands = [
      `${client} ${client === "npm" ? "install" : "add"} -D ${compiler.join(" ")}`,
      `studless add --dev ${libraries.map((library) => library.name).join(" ")}`,
    ];
    return { files: {}, commands };
  }
  const manifest = {
    name,
    private: true,
    scripts: { build: "rbxtsc", watch: "rbxtsc -w", test: "studless test" },
    devDependencies: Object.fromEntries(
      [
        ...COMPILER.map((each) => [each, ours[each]] as const),
        ...libraries.map((each) => [each.name, `file:${VENDOR}/${each.archive}`] as const),
      ].sort(([a], [b]) => a.localeCompare(b, "en")),
    ),
  };
  const files: Files = { "package.json": `${JSON.stringify(manifest, null, 2)}\n` };
  for (const { archive } of libraries) {
    files[`${VENDOR}/${archive}`] = readFileSync(join(archivesFolder, archive));
  }
  return { files, commands: [`${client} install`] };
}
