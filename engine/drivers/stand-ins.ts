// Lets a script reach its framework where it looks, whether or not that is installed there.
import { fetchData } from "../host";
import { luauDebug } from "../kernel/builtins";
import { createNode } from "../side/tree/class";
import { type Node, setStandIns } from "../side/tree/node";
import { isInGame } from "../side/tree/place";

const FOLDERS = new Set(["Packages", "DevPackages", "Dev", "Vendor"]);

const standIns = new Set<Node>();

/** Asks the tool, which reads the line that wants the child: see `src/testing/stand-ins.ts`. */
function leadsToFramework(name: string): boolean {
  for (let level = 1; ; level++) {
    const [chunk, line] = luauDebug.info(level, "sl") as LuaTuple<[string | undefined, number]>;
    if (chunk === undefined) return false;
    if (line > 0 && chunk.match("^studless/")[0] === undefined) {
      return fetchData(`leads-to-framework/${line}/${name}/${chunk}`);
    }
  }
}

/** A stand-in has no parent, so that no other script can come upon it. */
export function offerStandIns(modules: string[]): void {
  setStandIns((parent, name) => {
    const isModule = modules.includes(name);
    if (!isModule && !FOLDERS.has(name)) return undefined;
    const isPlaced = standIns.has(parent) || (parent.parent !== undefined && isInGame(parent));
    if (!isPlaced || !(isModule || leadsToFramework(name))) return undefined;
    const standIn = createNode(isModule ? "ModuleScript" : "Folder", name);
    standIns.add(standIn);
    return standIn;
  });
}

/** Every `require` asks for one. */
const packageNames = new Map<string, string>();

/** The name of the package that a script requires, as in `jestglobals` for `@rbxts/jest-globals`. */
export function packageNameOf(target: Node | string): string {
  const isRoot = !typeIs(target, "string") && (target.name === "src" || target.name === "out");
  const name = typeIs(target, "string")
    ? (target.match("[^/]*$")[0] as string)
    : ((isRoot ? target.parent : undefined) ?? target).name;
  if (!packageNames.has(name)) packageNames.set(name, name.lower().gsub("-", "")[0]);
  return packageNames.get(name)!;
}
