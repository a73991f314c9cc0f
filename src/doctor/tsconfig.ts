// What roblox-ts and our libraries need a tsconfig.json to say.
import { dirname, join } from "node:path";
import { compilerOption, pathIn } from "../project/compile/tsconfig";
import type { Field } from "../project/json";
import { SCOPE } from "../project/libraries/catalogue";
import {
  FACTORY_PACKAGES,
  isSolidPlugin,
  JSX_OF,
  SOLID_PLUGIN,
} from "../project/libraries/configure-compiler";
import { displayPath } from "../support/paths";
import type { Section } from "./findings";

/** What roblox-ts 3 insists on. The first value is the one to suggest. */
const REQUIRED: Record<string, (string | boolean)[]> = {
  noLib: [true],
  strict: [true],
  allowSyntheticDefaultImports: [true],
  module: ["commonjs"],
  moduleDetection: ["force"],
  moduleResolution: ["node", "node10"],
};

export interface CompilerSettings {
  file: string;
  chain: Field[];
  /** The folder of `package.json`. */
  folder: string;
  /** The packages that it lists. */
  packages: ReadonlySet<string>;
  /** The scopes of those that hold Luau. */
  scopes: string[];
}

/** A fault of the config, which `change` to its `compilerOptions` mends. */
function refuse(
  section: Section,
  { file }: CompilerSettings,
  problem: string,
  change: string,
): void {
  section.fault({
    message: `${displayPath(file)}: ${problem}`,
    hint: `In compilerOptions, ${change}`,
  });
}

export function checkRequiredOptions(section: Section, settings: CompilerSettings): void {
  for (const [name, allowed] of Object.entries(REQUIRED)) {
    const value = compilerOption(settings.chain, name)?.value;
    if (allowed.includes(typeof value === "string" ? value.toLowerCase() : value === true))
      continue;
    const problem = `roblox-ts refuses a config whose \`${name}\` is ${JSON.stringify(value) ?? "not set"}`;
    refuse(section, settings, problem, `set "${name}": ${JSON.stringify(allowed[0])}`);
  }
}

export function checkFolders(section: Section, settings: CompilerSettings): void {
  const option = (name: string): Field | undefined => compilerOption(settings.chain, name);
  if (!option("rootDir") && !option("rootDirs"))
    refuse(section, settings, "roblox-ts needs a `rootDir`", 'set "rootDir": "src"');
  if (!option("outDir"))
    refuse(section, settings, "roblox-ts needs an `outDir`", 'set "outDir": "out"');

  const roots = (option("typeRoots")?.items() ?? []).map((root) =>
    pathIn(dirname(settings.file), root),
  );
  for (const scope of settings.scopes) {
    if (roots.some((root) => root.endsWith(join("node_modules", scope)))) continue;
    const problem = `\`typeRoots\` lacks ${scope}, so its packages cannot be imported`;
    refuse(section, settings, problem, `add "node_modules/${scope}" to "typeRoots"`);
  }
}

export function checkSolidPlugin(section: Section, settings: CompilerSettings): void {
  if (!settings.packages.has(`${SCOPE}/solid`)) return;
  const plugins = compilerOption(settings.chain, "plugins")?.items() ?? [];
  // A plugin without `transform` is the editor's, and never sees a compile.
  const transformers = plugins.filter((plugin) => plugin.get("transform").isSet);
  const index = transformers.findIndex(({ value }) => isSolidPlugin(value));
  if (index === 0) return;
  const problem =
    index < 0
      ? "solid's plugin is missing, so JSX will not follow signals"
      : "solid's plugin comes after another, but must see each file as it was written";
  refuse(section, settings, problem, `put { "transform": "${SOLID_PLUGIN}" } first in "plugins"`);
}

export function checkJsx(section: Section, settings: CompilerSettings): void {
  const valueOf = (name: string): unknown => compilerOption(settings.chain, name)?.value;
  const wanted = [...settings.packages].flatMap((name) => JSX_OF[name] ?? []);
  const factory = valueOf("jsxFactory");
  const chosen = wanted.find(({ jsxFactory }) => jsxFactory === factory);
  // Beside another library's JSX, the files that use ours name their factory themselves.
  const owner = FACTORY_PACKAGES[String(factory).split(".")[0] ?? ""];
  const isOthers = factory !== undefined && (owner === undefined || settings.packages.has(owner));
  const jsx = chosen ?? (isOthers ? undefined : wanted[0]);
  for (const [name, value] of Object.entries(jsx ? { jsx: "react", ...jsx } : {})) {
    if (valueOf(name) === value) continue;
    const problem = `\`${name}\` is ${JSON.stringify(valueOf(name)) ?? "not set"}, which does not suit this project's JSX`;
    refuse(section, settings, problem, `set "${name}": "${value}"`);
  }
}
