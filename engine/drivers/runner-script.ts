// Runs the project's own runner script up to the call that would start its framework.
import { emitEvent } from "../kernel/events";
import { advanceUntil } from "../kernel/frames";
import { spawnThread } from "../kernel/threads";
import { fail } from "../kernel/errors";
import { pack } from "../kernel/varargs";
import { sideGlobals } from "../side/scripts/environment";
import { loadScript } from "../side/scripts/load";
import { requireFrom, substituteModules } from "../side/scripts/require";
import { nodeBehind } from "../side/tree/handle";
import type { Node } from "../side/tree/node";
import { nodeById } from "../side/tree/place";
import { offerStandIns, packageNameOf } from "./stand-ins";

/** Some wait for the game to load first. */
const LONGEST_SECONDS = 15;

/** `src/testing/runner-scripts.ts` writes this. */
export interface RunnerScript {
  script: number;
  /** Where `roblox-cli --run` would put a script that is not in the place. */
  parent?: number;
  /** What the command that starts it puts into `_G`. */
  globals: Record<string, string>;
}

/** What a runner passes to its framework: `runCLI`'s options, or those of `TestBootstrap:run`. */
export type RunnerOptions = Record<string, unknown>;

type HandOver = (roots: unknown, options: unknown) => void;

/** Gives a framework's module if `name` is that of one, with its entry points leading to `handOver`. */
export type Disguise = (name: string, handOver: HandOver) => unknown;

function runToHandOver({ script: id, parent, globals }: RunnerScript): void {
  const node = nodeById(id);
  if (parent !== undefined) node.parent = nodeById(parent);
  for (const [name, value] of pairs(globals)) (sideGlobals._G as RunnerOptions)[name] = value;
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) fail(problem);
  // A module may return the function that runs the tests.
  const returned = chunk();
  if (typeIs(returned, "function")) returned();
}

export function runRunnerScript(runner: RunnerScript, disguise: Disguise): RunnerOptions {
  let given: RunnerOptions | undefined;
  let roots: defined[] | undefined;
  const handOver: HandOver = (wanted, options) => {
    given = typeIs(options, "table") ? (options as RunnerOptions) : {};
    const instances = typeIs(wanted, "table") ? (wanted as defined[]) : [wanted as defined];
    roots = instances.mapFiltered((root) => nodeBehind(root)?.placeId);
    // The rest of the script reports results, which is the tool's job.
    for (;;) coroutine.yield();
  };
  offerStandIns(["JestGlobals", "Jest", "TestEZ"]);
  const undo = substituteModules((target: Node | string) =>
    disguise(packageNameOf(target), handOver),
  );
  spawnThread(runToHandOver, pack(runner));
  if (!given) advanceUntil(() => given !== undefined, LONGEST_SECONDS);
  undo();
  emitEvent({ kind: "runner-ended", roots });
  return given ?? {};
}
