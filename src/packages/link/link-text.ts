import { version as toolVersion } from "../../../package.json";
import { StudlessError } from "../../support/errors";
import { luauString } from "../../support/luau";
import { LuauSyntaxError } from "../../support/tokens";
import type { PackageFiles } from "../sources/files";
import { typedModule } from "./entry";
import { forwardedTypes } from "./types";

const REQUIRE = String.raw`require\(.+\["[^"]+_[^"]+@[^"]+"\]\["[^"]+"\]\)`;
const LINK = new RegExp(
  String.raw`^(?:return ${REQUIRE}|local (\w+) = ${REQUIRE}\s+(?:local Types = .*\s+)?(?:export type [^]*)?return \1)\s*$`,
);

/** Whether Wally, wally-package-types or we wrote this. */
export function isLinkText(text: string): boolean {
  return LINK.test(text);
}

/** Where a link leads, even one that has been edited: its `require`'s argument, and the package's id. */
export function linkTarget(text: string): { module: string; id: string } | undefined {
  const [, module, entry] = /require\((.+?\["([^"]+@[^"]+)"\]\["[^"]+"\])\)/.exec(text) ?? [];
  return module && entry ? { module, id: entry.replace("_", "/") } : undefined;
}

function typeLines(files: PackageFiles): { lines: string[]; descent: string[] } | undefined {
  try {
    const found = typedModule(files);
    if (!found) return undefined;
    const { source, descent } = found;
    return { lines: forwardedTypes(source, descent.length > 0 ? "Types" : "Package"), descent };
  } catch (error) {
    // A broken entry or project file is reported by whatever loads it. Here it only has no types.
    const kinds = [LuauSyntaxError, SyntaxError, StudlessError];
    if (kinds.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** Makes the text of links to one package, given the expression for its module. */
export function linkWriter(files: PackageFiles): (module: string) => string {
  const find = (): ReturnType<typeof typeLines> => typeLines(files);
  const types = files.remember ? files.remember(`types ${toolVersion}`, find) : find();
  if (!types?.lines.length) return (module) => `return require(${module})\n`;
  // Types do not pass through `return require(...)`, so the inner module is required as well.
  const inner = types.descent.map((name) => `[${luauString(name)}]`).join("");
  return (module) =>
    [
      `local Package = require(${module})`,
      ...(inner ? [`local Types = require(${module}${inner})`] : []),
      ...types.lines,
      "return Package\n",
    ].join("\n");
}
