// What the engine offers Jest in place of Roblox's API. `libs/jest/src/host.ts` describes each.
import { fetchData, importModule } from "../../host";
import { createNode } from "../../side/tree/class";
import { handleOf, nodeBehind } from "../../side/tree/handle";
import { setParent } from "../../side/tree/hierarchy";
import { setStandIns } from "../../side/tree/node";
import { resolvePath } from "../../side/scripts/paths";
import { providedModule, requireFrom } from "../../side/scripts/require";
import { loadScript } from "../../side/scripts/load";
import { advancedTime } from "../../kernel/frames";
import { runDeferred } from "../../kernel/threads";
import { fail } from "../../kernel/errors";
import { observeOutput } from "../../kernel/output";
import { snapshots } from "./snapshots";

/** The steps by which specs reach JestGlobals, with the class of each. */
const STAND_INS: Record<string, string | undefined> = {
  Packages: "Folder",
  DevPackages: "Folder",
  Dev: "Folder",
  JestGlobals: "ModuleScript",
};

let onError: ((message: string, stack: string) => void) | undefined;

const engineHost = {
  loadModule: (module: Instance, globals: object) => {
    const node = nodeBehind(module)!;
    const [chunk, problem] = loadScript(node, requireFrom(node), globals);
    return chunk ?? fail(problem!);
  },
  resolve: (from: Instance, path: string) => handleOf(resolvePath(nodeBehind(from), path)),
  provided: providedModule,
  stubMethod: (instance: Instance, name: string, replacement: Callback) =>
    importModule<typeof import("../../harness/stubs")>("harness/stubs").stub(
      instance,
      name,
      replacement,
    ),
  matchRegExp: (pattern: string, text: string) => fetchData(`matched/${pattern}\n${text}`),
  advancedTime,
  settle: runDeferred,
  snapshots,
  watchErrors: (watcher: typeof onError) => {
    onError = watcher;
    return () => (onError = undefined);
  },
};

export function installHost(host: Record<string, unknown>): void {
  for (const [name, member] of pairs(engineHost)) host[name] = member;
  observeOutput((level, text, stack) => {
    if (level === "uncaught") onError?.(text, stack ?? "");
  });
  // So that a spec finds JestGlobals where it looks, whether or not Jest is installed there.
  setStandIns((parent, name) => {
    const className = STAND_INS[name];
    if (className === undefined || parent.class.name === "DataModel") return undefined;
    const standIn = createNode(className, name);
    setParent(standIn, parent);
    return standIn;
  });
}
