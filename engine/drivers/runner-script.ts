// Runs the project's own runner script, and takes over at the call that would start its framework.
import { emitEvent } from "../kernel/events";
import { advanceUntil } from "../kernel/frames";
import { spawnThread } from "../kernel/threads";
import { fail } from "../kernel/errors";
import { pack } from "../kernel/varargs";
import { sideGlobals } from "../side/scripts/environment";
import { loadScript } from "../side/scripts/load";
import { requireFrom, substituteModules } from "../side/scripts/require";
import { nodeBehind } from "../side/tree/handle";
import { nodeById } from "../side/tree/place";
import { offerStandIns, packageNameOf } from "./stand-ins";

/** Some wait for the game to load first. */
const LONGEST_SECONDS = 15;

/** `src/testing/runner-scripts.ts` writes this. */
export interface RunnerScript {
  script: number;
  /** Where `roblox-cli --run` would put a script that is not in the place. */
  parent?: number;
}

/** What a runner passes to its framework: `runCLI`'s options, or those of `TestBootstrap:run`. */
export type RunnerOptions = Record<string, unknown>;

type HandOver = (roots: unknown, options: unknown) => void;

/** Gives a framework's module if `name` is that of one, with its entry points leading to `handOver`. */
export type Disguise = (name: string, handOver: HandOver) => unknown;

function plainGlobals(): RunnerOptions {
  const plain: RunnerOptions = {};
  for (const [name, value] of pairs(sideGlobals._G as Map<unknown, unknown>)) {
    const isPlain = typeIs(value, "string") || typeIs(value, "number") || typeIs(value, "boolean");
    if (typeIs(name, "string") && isPlain) plain[name] = value;
  }
  return plain;
}

function runToHandOver({ script: id, parent }: RunnerScript): void {
  const node = nodeById(id);
  if (parent !== undefined) node.parent = nodeById(parent);
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) fail(problem);
  // A module may return the function that runs the tests.
  const returned = chunk();
  if (typeIs(returned, "function")) returned();
}

/**
 * Calls `run` in place of the framework, in the runner's own thread: a project's scheduler may be
 * what resumes its tests.
 */
export function runWithin(
  runner: RunnerScript,
  disguise: Disguise,
  run: (options: RunnerOptions) => void,
): void {
  let hasHandedOver = false;
  const handOver: HandOver = (wanted, options) => {
    if (!hasHandedOver) {
      hasHandedOver = true;
      undo();
      const instances = typeIs(wanted, "table") ? (wanted as defined[]) : [wanted as defined];
      emitEvent({
        kind: "handed-over",
        roots: instances.mapFiltered((root) => nodeBehind(root)?.placeId),
      });
      run(typeIs(options, "table") ? (options as RunnerOptions) : {});
    }
    // The rest of the script reports results, which is the tool's job.
    for (;;) coroutine.yield();
  };
  offerStandIns(["JestGlobals", "Jest", "TestEZ"]);
  const undo = substituteModules((target) => disguise(packageNameOf(target), handOver));
  spawnThread(runToHandOver, pack(runner));
  if (!hasHandedOver) advanceUntil(() => hasHandedOver, LONGEST_SECONDS);
  if (!hasHandedOver) emitEvent({ kind: "runner-stopped", globals: plainGlobals() });
}
