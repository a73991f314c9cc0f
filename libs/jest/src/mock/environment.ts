// The globals that modules under test see before Roblox's own.
import { config } from "../config";

export type Globals = Record<string, unknown>;

declare const getfenv: (target: Callback) => Globals;
declare const setfenv: (target: Callback, environment: Globals) => void;

/** What the environment of each new module starts with. */
const common: Globals = {};

const environments = new WeakSet<Globals>();

let mayCache = true;

/** The `config.globals` that `common` holds already. */
let adopted: Globals | undefined;

export function newEnvironment(): Globals {
  if (config.globals !== adopted) {
    adopted = config.globals;
    for (const [name, value] of pairs(adopted ?? {})) setGlobal(name, value);
  }
  const environment = table.clone(common);
  environments.add(environment);
  return environment;
}

/**
 * Luau looks up `print` or `math.floor` once, as a module loads, unless its environment has been
 * through `setfenv`. That slows the module, so it waits until a global really changes.
 */
function stopCaching(environment: Globals): void {
  setfenv(() => environment, environment);
}

/** Call this once a module is compiled, and before it runs. */
export function afterCompiling(environment: Globals): void {
  if (!mayCache) stopCaching(environment);
}

/** From now on, every module sees each change to a global or to a member of one. */
export function stopCachingGlobals(): void {
  if (!mayCache) return;
  mayCache = false;
  for (const environment of environments) stopCaching(environment);
}

/** Sets a global in every module, loaded or not, but for those that have assigned it themselves. */
export function setGlobal(name: string, value: unknown): void {
  for (const environment of environments) {
    stopCaching(environment);
    if (rawget(environment, name) === common[name]) environment[name] = value;
  }
  common[name] = value;
}

/** A global as modules see it. */
export function getGlobal(name: string): unknown {
  return common[name] ?? getfenv(getGlobal)[name];
}
