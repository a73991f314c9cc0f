// Which modules automock replaces, and where hand-written mocks are kept.
import { config } from "../config";
import { matchPattern, pathOf } from "./paths";
import { isRuntime } from "./roblox-ts";

const MOCKS_FOLDER = "__mocks__";

/** As in Jest Roblox, a `.global` module sees Roblox's own globals, whatever is faked or spied on. */
export function isUnfaked(module: ModuleScript): boolean {
  return module.Name.sub(-7) === ".global";
}

/** Whether a module is loaded once for the whole spec file, whatever is reset or isolated. */
export function isPermanent(module: ModuleScript): boolean {
  return isRuntime(module) || isUnfaked(module);
}

/** Wally's and Rotriever's links to packages lie beside `_Index`. */
export function isInPackage(module: ModuleScript): boolean {
  const folder =
    module.FindFirstAncestor("_Index") ??
    module.FindFirstAncestor("node_modules") ??
    module.Parent?.FindFirstChild("_Index");
  return folder !== undefined;
}

export function isAutomocked(from: ModuleScript, module: ModuleScript): boolean {
  // A package that is running at all has been unmocked, and needs its own parts.
  if (isPermanent(module) || isPermanent(from) || isInPackage(from)) return false;
  const path = pathOf(module);
  return !config.unmockedModulePathPatterns?.some((each) => matchPattern(each, path) !== undefined);
}

/** In `__mocks__` beside the module or, for a module outside `rootDir`, in `rootDir`. */
export function manualMockOf(module: ModuleScript): ModuleScript | undefined {
  const within = (folder?: Instance) =>
    folder?.FindFirstChild(MOCKS_FOLDER)?.FindFirstChild(module.Name);
  const { rootDir } = config;
  const isOutside = rootDir && (!module.IsDescendantOf(rootDir) || isInPackage(module));
  const found = within(module.Parent) ?? (isOutside ? within(rootDir) : undefined);
  return found?.IsA("ModuleScript") ? found : undefined;
}
