// The globals of this side's scripts: its own, and behind them those that all sides share.
import { importModule } from "../../host";
import { worldGlobals } from "../../kernel/builtins";
import { gameTime } from "../../kernel/clock";
import { notEmulated } from "../../kernel/errors";
import { fillOnDemand } from "../../values/globals";
import { createNode } from "../tree/class";
import { handleOf } from "../tree/handle";
import { dataModel, getService } from "../tree/place";
import { lacksCapability } from "../tree/rights";
import { isLive } from "../tree/role";

const functions = () =>
  importModule<typeof import("./globals/functions")>("side/scripts/globals/functions");
const service = (className: string) => () => handleOf(getService(className));
const library = (name: string) => () =>
  importModule<{ library: object }>(`side/scripts/globals/${name}`).library;

const startedAt = isLive ? gameTime() : 0;

let userSettings: Instance | undefined;

/** Each is made when a script first mentions it. */
const OWN_GLOBALS: Record<string, (() => unknown) | undefined> = {
  _G: () => ({}),
  shared: () => ({}),
  game: () => handleOf(dataModel()),
  Game: () => handleOf(dataModel()),
  workspace: service("Workspace"),
  Workspace: service("Workspace"),
  require: () =>
    importModule<typeof import("./require")>("side/scripts/require").requireFrom(undefined),
  debug: library("debug"),
  Instance: library("instance"),
  math: isLive ? library("math") : undefined,
  print: () => functions().printer("print"),
  warn: () => functions().printer("warn"),
  loadstring: () => functions().loadString,
  collectgarbage: () => functions().collectGarbage,
  time: () => () => gameTime() - startedAt,
  stats: () => service("Stats"),
  settings: () => () => (isLive ? lacksCapability("call", "settings") : notEmulated("settings()")),
  UserSettings: () => () => (userSettings ??= handleOf(createNode("UserSettings"))),
  version: () => () => notEmulated("version()"),
};

export const sideGlobals: Record<string, unknown> = {};
fillOnDemand(sideGlobals, (name) => OWN_GLOBALS[name]?.() ?? worldGlobals[name]);

/** Nothing for a global that all sides share. */
export function ownGlobal(name: string): unknown {
  return OWN_GLOBALS[name] && sideGlobals[name];
}
