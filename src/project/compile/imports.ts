import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readJson } from "../json";
import { moved } from "./moves";
import { foldersUpFrom, isWithin } from "./paths";
import { compilerOption, pathIn, readChain, type TsConfig } from "./tsconfig";

const SOURCE_ENDINGS = [".ts", ".tsx", ".d.ts"].flatMap((ending) => [ending, `/index${ending}`]);

/** Where `paths` and `baseUrl` lead a name. */
function mappedPaths({ file }: TsConfig, name: string): string[] {
  const chain = readChain(file);
  const [baseUrl, paths] = [compilerOption(chain, "baseUrl"), compilerOption(chain, "paths")];
  const base = baseUrl && pathIn(dirname(file), baseUrl);
  const mapped = (paths?.members() ?? []).flatMap((rule) => {
    const [start = "", end] = rule.key.split("*");
    const fits = end === undefined ? name === start : name.startsWith(start) && name.endsWith(end);
    const middle = name.slice(start.length, name.length - (end?.length ?? 0));
    return (fits ? rule.items() : []).map((target) =>
      resolve(
        base ?? dirname(rule.file),
        target.string().replace("*", () => middle),
      ),
    );
  });
  return base === undefined ? mapped : [...mapped, join(base, name)];
}

function inPackage(source: string, name: string): string | undefined {
  const places = [...foldersUpFrom(dirname(source))].map((folder) =>
    join(folder, "node_modules", name),
  );
  const path = places.find((place) =>
    ["", ...SOURCE_ENDINGS].some((ending) => existsSync(place + ending)),
  );
  if (path === undefined || !existsSync(join(path, "package.json"))) return path;
  const main = readJson(join(path, "package.json")).get("main").optionalString() ?? "";
  return join(path, main.replace(/(?:(?:^|\/)init)?\.luau?$/, ""));
}

/** The compiled module, without an extension, that `import ... from name` means in a source file. */
export function importedModule(config: TsConfig, source: string, name: string): string | undefined {
  const isRelative = /^\.\.?(?:\/|$)/.test(name);
  const path = (isRelative ? [resolve(dirname(source), name)] : mappedPaths(config, name)).find(
    (each) => SOURCE_ENDINGS.some((ending) => existsSync(each + ending)),
  );
  if (path === undefined) return isRelative ? undefined : inPackage(source, name);
  if (!isWithin(path, config.rootDir)) return path;
  return moved(join(config.outDir, path.slice(config.rootDir.length).replace(/[\\/]index$/, "")));
}
