// The globals that all sides share. Each is made when a script first mentions it.
import { importModule, isLinking } from "../host";
import { worldGlobals } from "../kernel/builtins";
import { elapsedTime, unixTime } from "../kernel/clock";
import { DATATYPE_MODULES } from "./datatypes/catalogue";

const LIBRARY_MODULES: Record<string, string | undefined> = {
  os: "values/os",
  task: "values/task",
  utf8: "values/utf8",
};

const scheduling = () => importModule<typeof import("./task")>("values/task");

const LAZY_GLOBALS: Record<string, (() => unknown) | undefined> = {
  wait: () => scheduling().legacyWait,
  Wait: () => scheduling().legacyWait,
  spawn: () => scheduling().legacySpawn,
  Spawn: () => scheduling().legacySpawn,
  delay: () => scheduling().legacyDelay,
  Delay: () => scheduling().legacyDelay,
  tick: () => unixTime,
  elapsedTime: () => elapsedTime,
  ElapsedTime: () => elapsedTime,
  ypcall: () => pcall,
};

function makeGlobal(name: string): unknown {
  // Engine modules mention one another's globals, often for rare cases and in cycles.
  if (isLinking()) return undefined;
  const path = LIBRARY_MODULES[name] ?? (DATATYPE_MODULES[name] as string | undefined);
  if (path !== undefined) return importModule<{ library: object }>(path).library;
  return LAZY_GLOBALS[name]?.();
}

type Lookup = (name: string) => unknown;

/** Makes a table fill itself, as its keys are first read. */
export function fillOnDemand(globals: object, make: Lookup, otherwise?: Lookup): void {
  setmetatable(globals, {
    __index: (_, name) => {
      // An assignment used as a value is read back, which for nil would land here again.
      const value = make(name as string);
      rawset(globals, name, value);
      return value ?? otherwise?.(name as string);
    },
  });
}

/** `ofSide` gives `game` and its like, which scripts find in `getfenv(0)` too. */
export function installGlobals(ofSide: Lookup): void {
  for (const replaced of ["_G", "print", "debug", "os", "utf8"]) worldGlobals[replaced] = undefined;
  fillOnDemand(worldGlobals, makeGlobal, (name) => (isLinking() ? undefined : ofSide(name)));
}
