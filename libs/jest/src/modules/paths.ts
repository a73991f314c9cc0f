// From what a script passes to `require` to the module that it means.
import { config } from "../config";
import { host } from "../host";
import { newError } from "../../../shared/error";
import type { ModuleId } from "./loading";

export const JEST_GLOBALS = "@studless/jest";

const GLOBALS_NAMES = new Set(["JestGlobals", "jest-globals"]);
const ROOT_PREFIX = "<rootDir>";

/** The names of modules that exist only as mocks. */
export const virtualModules = new Set<string>();

/** Whether a module is Jest Roblox's JestGlobals, roblox-ts's package of it, or this library. */
export function isJestGlobals(module: ModuleScript): boolean {
  const name = module.Name;
  if (GLOBALS_NAMES.has(name)) return true;
  if (name === "src" && module.Parent?.Name === "jest-globals") return true;
  return module.FindFirstChild("jest-object") !== undefined;
}

/** As in `ReplicatedStorage/Shared/Shop`. */
export function pathOf(instance: Instance): string {
  const parent = instance.Parent;
  return parent && parent !== game ? `${pathOf(parent)}/${instance.Name}` : instance.Name;
}

export function matchPattern(pattern: string, text: string): string[] | undefined {
  if (host.matchRegExp) return host.matchRegExp(pattern, text);
  // Without regular expressions, the usual ones still mean the same as Luau patterns.
  const luauPattern = pattern.gsub("%-", "%%-")[0].gsub("\\", "%%")[0];
  const [first, last] = text.find(luauPattern);
  if (first === undefined) return undefined;
  return [text.sub(first, last), ...text.match(luauPattern)] as string[];
}

function asModule(target: unknown, description: string): ModuleScript {
  if (typeIs(target, "Instance") && target.IsA("ModuleScript")) return target;
  const found = typeIs(target, "Instance")
    ? `${target.GetFullName()} is a ${target.ClassName}`
    : `got ${typeOf(target)}`;
  error(newError(`${description} Expected a ModuleScript or a path, but ${found}`));
}

function belowRoot(path: string): Instance {
  let reached: Instance | undefined = config.rootDir ?? game;
  for (const name of path.sub(ROOT_PREFIX.size() + 1).split("/")) {
    if (name !== "") reached = name === ".." ? reached?.Parent : reached?.FindFirstChild(name);
  }
  return reached ?? error(newError(`moduleNameMapper leads to "${path}", which does not exist`));
}

/** A Luau table has no order, so the longest pattern that matches wins. */
function mapped(name: string): ModuleScript | string | undefined {
  const patterns = new Array<string>();
  for (const [pattern] of pairs(config.moduleNameMapper!)) patterns.push(pattern);
  patterns.sort((a, b) => (a.size() === b.size() ? a < b : a.size() > b.size()));
  for (const pattern of patterns) {
    const groups = matchPattern(pattern, name);
    if (!groups) continue;
    const replacement = config.moduleNameMapper![pattern];
    if (!typeIs(replacement, "string")) return replacement;
    const [path] = replacement.gsub("%$(%d)", (digit) => groups[tonumber(digit)!] ?? "");
    return path.sub(1, ROOT_PREFIX.size()) === ROOT_PREFIX
      ? (belowRoot(path) as ModuleScript)
      : path;
  }
}

function follow(from: ModuleScript, target: unknown): ModuleId {
  if (!typeIs(target, "string")) {
    return asModule(target, "Attempted to call require with invalid argument(s).");
  }
  const [lastStep] = target.match("[^/]*$");
  if (target === JEST_GLOBALS || GLOBALS_NAMES.has(lastStep as string)) return JEST_GLOBALS;
  if (virtualModules.has(target) || host.provided?.(target) !== undefined) return target;
  return asModule(host.resolve(from, target), `Cannot require "${target}".`);
}

export function identify(from: ModuleScript, target: unknown): ModuleId {
  if (!config.moduleNameMapper) return follow(from, target);
  const byPath = typeIs(target, "string") ? mapped(target) : undefined;
  if (byPath !== undefined) return follow(from, byPath);
  const id = follow(from, target);
  const byModule = typeIs(id, "string") ? undefined : mapped(pathOf(id));
  // A stand-in may require the module that it stands in for.
  const standIn = byModule === undefined ? id : follow(from, byModule);
  return standIn === from ? id : standIn;
}
