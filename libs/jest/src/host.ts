import type { SnapshotStore } from "./snapshot-store";

/** A test runner's answers to what Roblox's API does slowly, or not at all. */
export interface Host {
  /**
   * A fresh function for a module. Throws a syntax error. The very table `globals` must become its
   * environment, with `script` added and Roblox's globals behind it: spies write to it later.
   */
  loadModule: (module: ModuleScript, globals: Record<string, unknown>) => () => unknown;
  /** Where `require(path)` leads from a script. Throws if that is nowhere. */
  resolve: (from: LuaSourceContainer, path: string) => Instance;
  /** Lets the threads run that a test has deferred. It may yield. */
  settle: () => void;
  /** Reports each error that ends a thread, with its stack, until what it returns is called. */
  watchErrors: (watcher: (failure: string) => void) => () => void;
  /** Hears what each failed assertion throws, whoever may catch that. */
  onFailedAssertion?: (failure: object) => void;
  /** Where an async function of roblox-ts stood when it threw this. Its Promise does not say. */
  stackOfRejection?: (reason: unknown) => string | undefined;
  /** The value of a module that the runner itself provides by this name, if it does. */
  provided?: (name: string) => unknown;
  /** Replaces a method of an Instance for every script, and returns what undoes that. */
  stubMethod?: (instance: Instance, name: string, replacement: Callback) => () => void;
  /** The whole match of a JavaScript regular expression, then its groups. */
  matchRegExp?: (pattern: string, text: string) => string[] | undefined;
  /** The seconds by which tests have themselves moved the clock so far. */
  advancedTime?: () => number;
  snapshots?: SnapshotStore;
}

function step(from: Instance | undefined, name: string): Instance | undefined {
  if (name === "." || name === "") return from;
  return name === ".." ? from?.Parent : from?.FindFirstChild(name);
}

function resolve(from: LuaSourceContainer, path: string): Instance {
  const names = path.split("/");
  const anchors: Record<string, Instance | undefined> = { "@self": from, "@game": game };
  let reached = names[0].sub(1, 1) === "@" ? anchors[names.shift()!] : from.Parent;
  for (const name of names) reached = step(reached, name);
  return reached ?? error(`Cannot require "${path}" from ${from.GetFullName()}`, 0);
}

declare const loadstring: (source: string, name: string) => LuaTuple<[Callback?, string?]>;
declare const getfenv: (target: Callback) => object;
declare const setfenv: (target: Callback, environment: object) => Callback;

function compile(module: ModuleScript): LuaTuple<[Callback?, string?]> {
  // Studio has this only behind a flag.
  const { loadmodule } = debug as unknown as { loadmodule: typeof compile };
  const [isEnabled, chunk, problem] = pcall(loadmodule, module) as unknown as LuaTuple<
    [boolean, Callback?, string?]
  >;
  if (isEnabled) return $tuple(chunk, problem);
  return loadstring((module as unknown as { Source: string }).Source, `=${module.GetFullName()}`);
}

function loadModule(module: ModuleScript, globals: Record<string, unknown>): () => unknown {
  const [chunk, problem] = compile(module);
  if (!chunk) error(problem, 0);
  const fallback = { __index: getfenv(chunk) } as never;
  globals.script = module;
  return setfenv(chunk, setmetatable(globals, fallback));
}

function watchErrors(watcher: (failure: string) => void): () => void {
  const connection = game
    .GetService("ScriptContext")
    .Error.Connect((message, stack) =>
      watcher(`A thread that was left running failed: ${message}\n${stack}`),
    );
  return () => connection.Disconnect();
}

/** It starts as what Roblox's API offers. A runner may replace any part before a file runs. */
export const host: Host = { loadModule, resolve, settle: task.wait, watchErrors };
