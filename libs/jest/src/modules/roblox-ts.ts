// roblox-ts's runtime marks each module that it imports in `_G`, where a package's modules find
// it, and refuses a module that another runtime has marked. So a spec file keeps to one runtime.
import { onImport } from "../mock/imports";

interface Runtime {
  onImport?: typeof onImport;
  import: (context: unknown, module: ModuleScript) => unknown;
}

const marks = _G as unknown as Map<unknown, unknown>;

let runtime: Runtime | undefined;
let beingMarked: unknown;

export function isRuntime(module: ModuleScript): boolean {
  return module.Name === "RuntimeLib";
}

export function adoptRuntime(loaded: unknown): void {
  if (runtime || !typeIs(loaded, "table") || !typeIs(rawget(loaded, "import"), "function")) return;
  runtime = loaded as Runtime;
  runtime.onImport = onImport;
  // These are from a copy outside Jest's registry, such as the one that loaded `jest.config`.
  for (const [key, mark] of marks) {
    const isMark = typeIs(mark, "table") && rawget(mark, "getModule") !== undefined;
    if (isMark && typeIs(key, "Instance")) marks.delete(key);
  }
}

/** Marks a package's module that is reached without an import, as by `jest.requireActual`. */
export function markAsImported(module: ModuleScript): void {
  if (!runtime || marks.has(module) || !module.FindFirstAncestor("node_modules")) return;
  beingMarked = module;
  runtime.import({}, module);
  beingMarked = undefined;
}

/** True for the `require` that marking causes, which must load nothing. */
export function isOnlyMarking(target: unknown): boolean {
  return beingMarked !== undefined && target === beingMarked;
}
