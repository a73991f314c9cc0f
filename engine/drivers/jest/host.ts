// What the engine offers Jest in place of Roblox's API. `libs/jest/src/host.ts` describes each.
import { fetchData, importModule } from "../../host";
import { handleOf, nodeBehind } from "../../side/tree/handle";
import { resolvePath } from "../../side/scripts/paths";
import { providedModule, requireFrom } from "../../side/scripts/require";
import { sideGlobals } from "../../side/scripts/environment";
import { loadScript } from "../../side/scripts/load";
import { advancedTime } from "../../kernel/frames";
import { runDeferred } from "../../kernel/threads";
import { fail } from "../../kernel/errors";
import { blameOn, noteFailedAssertion } from "../stray-failures";
import { libraryModule } from "./library";
import { propertiesOf, snapshots } from "./snapshots";

/** `src/world/compiled-scripts.ts` makes roblox-ts's runtime fill this. */
const lastAsyncFailure: { thrown?: unknown; stack?: string } = {};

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
  stackOfRejection: (reason: unknown) =>
    rawequal(reason, lastAsyncFailure.thrown) ? lastAsyncFailure.stack : undefined,
  advancedTime,
  settle: runDeferred,
  snapshots,
  onFailedAssertion: noteFailedAssertion,
  watchErrors: (watcher: (failure: string) => void) => {
    blameOn(watcher);
    return () => blameOn();
  },
};

export function installHost(library: number): void {
  const { host } = libraryModule(library, "host");
  rawset(sideGlobals.shared as object, "__lastAsyncFailure", lastAsyncFailure);
  for (const [name, member] of pairs(engineHost)) host[name] = member;
  libraryModule(library, "shared/format/instance-properties").reflection.propertiesOf =
    propertiesOf;
}
