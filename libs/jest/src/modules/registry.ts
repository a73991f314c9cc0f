// Jest's `require`: a cache of modules that tests can reset, isolate and fill with mocks.
import { config } from "../config";
import { host } from "../host";
import { automock } from "../mock/automock";
import "../mock/slots";
import { newError } from "../../../shared/error";
import { apply, pack } from "../../../shared/varargs";
import { isAutomocked, isInPackage, isPermanent, isUnfaked, manualMockOf } from "./automock-rules";
import { afterCompiling, newEnvironment, setGlobal } from "../mock/environment";
import { moduleExports } from "../mock/imports";
import { type Cache, finished, load, type ModuleId } from "./loading";
import { identify, isJestGlobals, JEST_GLOBALS } from "./paths";
import { adoptRuntime, isOnlyMarking, isRuntime, markAsImported } from "./roblox-ts";

interface Registry {
  modules: Cache;
  mocks: Cache;
  /** The registry that this one is isolated from. */
  outer?: Registry;
  /** Loads modules only to see their shape, for which they need their real dependencies. */
  isForAutomock?: boolean;
}

const SPEC_ENDINGS = new Set([".spec", ".test"]);

const requireAsset = require as (id: number) => unknown;

const newRegistry = (): Registry => ({ modules: new Map(), mocks: new Map() });

let registry = newRegistry();
const permanent: Cache = new Map();
let jestGlobals: object | undefined;

/** What the test has asked for. It outlasts `resetModules`. */
export const mocking = {
  /** Overrides `config.automock`. */
  automock: undefined as boolean | undefined,
  explicit: new Map<ModuleId, boolean>(),
  factories: new Map<ModuleId, () => unknown>(),
};

/** By the name that their frames have in a stack. */
const modulesBySource = new Map<string, ModuleScript>();

function compile(module: ModuleScript): Callback {
  const environment = isUnfaked(module) ? {} : newEnvironment();
  environment.require = (target: unknown) => requireFrom(module, target);
  const chunk = host.loadModule(module, environment);
  afterCompiling(environment);
  modulesBySource.set(debug.info(chunk, "s")[0], module);
  return chunk;
}

function evaluate(module: ModuleScript, mustReturn: boolean): unknown {
  markAsImported(module);
  const results = apply(compile(module), pack());
  if (mustReturn && results.n !== 1) {
    const message = `[Module Error]: ${module.GetFullName()} did not return a valid result`;
    error(newError(`${message}\n\tModuleScripts must return exactly one value`));
  }
  if (isRuntime(module)) adoptRuntime(results[0]);
  if (typeIs(results[0], "table")) moduleExports.add(results[0]);
  return results[0];
}

export function actualOf(id: ModuleId, mustReturn = true): unknown {
  if (typeIs(id, "string")) {
    const provided = id === JEST_GLOBALS ? jestGlobals : host.provided?.(id);
    return provided ?? error(newError(`Cannot require "${id}": it exists only as a mock`));
  }
  const entry = finished(registry.modules, id) ?? finished(permanent, id);
  if (entry) return entry.value;
  if (isJestGlobals(id)) return jestGlobals;
  return load(isPermanent(id) ? permanent : registry.modules, id, () => evaluate(id, mustReturn));
}

function within(inner: Registry, callback: () => unknown): unknown {
  const outer = registry;
  registry = inner;
  const [succeeded, result] = pcall(callback);
  // A reset ends the isolation, as in Jest.
  if (registry === inner) registry = outer;
  return succeeded ? result : error(result, 0);
}

export function automockOf(id: ModuleId): unknown {
  return automock(within({ ...newRegistry(), isForAutomock: true }, () => actualOf(id)));
}

function makeMock(id: ModuleId): unknown {
  const factory = mocking.factories.get(id);
  if (factory) return factory();
  const manual = typeIs(id, "string") ? undefined : manualMockOf(id);
  return manual ? evaluate(manual, true) : automockOf(id);
}

export function mockOf(id: ModuleId): unknown {
  const { mocks, outer } = registry;
  const entry = finished(mocks, id) ?? (outer && finished(outer.mocks, id));
  return entry ? entry.value : load(mocks, id, () => makeMock(id));
}

function shouldMock(from: ModuleScript, id: ModuleId): boolean {
  const explicit = mocking.explicit.get(id);
  if (explicit !== undefined) return explicit;
  if (!(mocking.automock ?? config.automock) || registry.isForAutomock) return false;
  return !typeIs(id, "string") && !isJestGlobals(id) && isAutomocked(from, id);
}

/** Flamework, Knit and their like load every module of a folder. The shipped game has no specs. */
function isSweptUp(id: ModuleId): boolean {
  if (typeIs(id, "string") || !SPEC_ENDINGS.has(id.Name.sub(-5)) || isInPackage(id)) return false;
  const importer = callingModule(isRuntime);
  return importer !== undefined && isInPackage(importer);
}

function requireFrom(from: ModuleScript, target: unknown): unknown {
  if (isOnlyMarking(target)) return undefined;
  if (typeIs(target, "number")) return requireAsset(target);
  const id = identify(from, target);
  if (isSweptUp(id)) return () => {};
  return shouldMock(from, id) ? mockOf(id) : actualOf(id);
}

/** Runs a spec or set-up file, which is never mocked and need not return anything. */
export function requireEntry(module: ModuleScript): unknown {
  return actualOf(module, false);
}

/** The innermost module on the stack, which relative paths start from. */
export function callingModule(skips?: (module: ModuleScript) => boolean): ModuleScript | undefined {
  for (let level = 2; ; level++) {
    const [source] = debug.info(level, "s") as LuaTuple<[string | undefined]>;
    if (source === undefined) return undefined;
    const module = modulesBySource.get(source);
    if (module && !skips?.(module)) return module;
  }
}

/** Makes the next `require` of a mocked module call its factory again. */
export function forgetMock(id: ModuleId): void {
  registry.mocks.delete(id);
}

export function resetModules(): void {
  registry = newRegistry();
}

export function isolateModules(callback: () => unknown): void {
  if (registry.outer) {
    error(newError("isolateModules cannot be nested inside another isolateModules."));
  }
  within({ ...newRegistry(), outer: registry }, callback);
}

export function setJestGlobals(globals: object): void {
  jestGlobals = globals;
}

export function addModuleGlobals(globals: object): void {
  for (const [name, value] of pairs(globals)) setGlobal(name as string, value);
}
