import { type Config, config } from "../config";
import { matcherState } from "../expect/state";
import { host } from "../host";
import { jest } from "../jest-object";
import { addModuleGlobals, requireEntry, setJestGlobals } from "../modules/registry";
import { beginSnapshots, finishSnapshots } from "../snapshot/state";
import { declaring, root } from "./blocks";
import { execute, failRunningTest } from "./execute";
import { withStack } from "./failure";
import { jestGlobals } from "./globals";
import type { Listener } from "./listener";

function declareTests(spec: ModuleScript, listener: Listener): void {
  setJestGlobals(jestGlobals);
  if (config.injectGlobals) addModuleGlobals(jestGlobals);
  if (config.timers !== undefined && config.timers !== "real") jest.useFakeTimers();
  for (const module of config.setupFiles ?? []) requireEntry(module);
  for (const module of config.setupFilesAfterEnv ?? []) requireEntry(module);
  const returned = requireEntry(spec);
  if (root.children.isEmpty() && typeIs(returned, "function")) listener.onSpecFunction?.(returned);
}

/** Runs a spec file, and yields until it is done. A copy of this library can run only one. */
export function runFile(spec: ModuleScript, options: Config, listener: Listener): void {
  for (const [name, value] of pairs(options)) config[name] = value as never;
  matcherState.testPath = spec.GetFullName();
  if (listener.select) declaring.source = matcherState.testPath;
  beginSnapshots(spec);
  const stopWatching = host.watchErrors((failure) => {
    if (!failRunningTest(failure)) listener.onFileFailure(failure);
  });
  const [isDeclared, failure] = xpcall(declareTests, withStack, spec, listener);
  declaring.block = undefined;
  if (isDeclared) {
    execute(root, listener);
    finishSnapshots();
  } else listener.onFileFailure(failure as string);
  stopWatching();
}
