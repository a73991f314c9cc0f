import { DATATYPE_MODULES } from "../../../values/datatypes/catalogue";
import { importModule, isLinking } from "../../../host";
import { handleOf } from "../../tree/handle";
import { dataModel, getService } from "../../tree/place";
import { requireFrom } from "../require";
import { elapsedTime, gameTime, unixTime } from "../../../kernel/clock";
import { worldGlobals } from "../../../kernel/builtins";
import { notEmulated } from "../../../kernel/errors";

const LIBRARY_MODULES: Record<string, string | undefined> = {
  debug: "side/scripts/globals/debug",
  Instance: "side/scripts/globals/instance",
  os: "values/os",
  task: "values/task",
  utf8: "values/utf8",
};

const functions = () => importModule<typeof import("./functions")>("side/scripts/globals/functions");
const scheduling = () => importModule<typeof import("../../../values/task")>("values/task");
const service = (className: string) => () => handleOf(getService(className));

/** Each is made when a script first mentions it. */
const LAZY_GLOBALS: Record<string, (() => unknown) | undefined> = {
  _G: () => ({}),
  shared: () => ({}),
  game: () => handleOf(dataModel()),
  Game: () => handleOf(dataModel()),
  workspace: service("Workspace"),
  Workspace: service("Workspace"),
  require: () => requireFrom(undefined),
  print: () => functions().printer("print"),
  warn: () => functions().printer("warn"),
  loadstring: () => functions().loadString,
  collectgarbage: () => functions().collectGarbage,
  wait: () => scheduling().legacyWait,
  Wait: () => scheduling().legacyWait,
  spawn: () => scheduling().legacySpawn,
  Spawn: () => scheduling().legacySpawn,
  delay: () => scheduling().legacyDelay,
  Delay: () => scheduling().legacyDelay,
  tick: () => unixTime,
  time: () => gameTime,
  elapsedTime: () => elapsedTime,
  ElapsedTime: () => elapsedTime,
  ypcall: () => pcall,
  stats: () => service("Stats"),
  settings: () => () => notEmulated("settings()"),
  UserSettings: () => () => notEmulated("UserSettings()"),
  version: () => () => notEmulated("version()"),
};

function makeGlobal(name: string): unknown {
  // Engine modules mention one another's globals, often for rare cases and in cycles.
  if (isLinking()) return undefined;
  const path = LIBRARY_MODULES[name] ?? (DATATYPE_MODULES[name] as string | undefined);
  if (path !== undefined) return importModule<{ library: object }>(path).library;
  return LAZY_GLOBALS[name]?.();
}

export function installGlobals(): void {
  for (const replaced of ["_G", "print", "debug", "os", "utf8"]) worldGlobals[replaced] = undefined;
  setmetatable(worldGlobals, {
    __index: (_, name) => {
      // An assignment used as a value is read back, which for nil would land here again.
      const value = makeGlobal(name as string);
      worldGlobals[name as string] = value;
      return value;
    },
  });
}
