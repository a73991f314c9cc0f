// What a test can do on any server or client.
import type { Machine as TestMachine, SideGlobals } from "../../types/harness";
import type { Machine } from "../game/machines";
import { badArgument, fail } from "../kernel/errors";
import { advanceUntil } from "../kernel/frames";
import { stackOf } from "../kernel/stack";
import { spawnThread } from "../kernel/threads";
import { apply, type Args, pack, spread } from "../kernel/varargs";
import { fire } from "./fire";
import { stubOn } from "./stubs";

const GLOBALS = ["game", "workspace", "Instance", "require", "task", "_G", "shared"];

const LONGEST_RUN_SECONDS = 60 * 60;

export function requireRunning({ side }: Machine, callee: string): void {
  if (side.hasEnded) fail(`Cannot ${callee} on ${side.name}, which has ended`);
}

function globalsOf({ side }: Machine): SideGlobals {
  const { sideGlobals } = side.importModule<typeof import("../side/scripts/environment")>(
    "side/scripts/environment",
  );
  const globals: Record<string, unknown> = {};
  for (const name of GLOBALS) globals[name] = sideGlobals[name];
  return globals as unknown as SideGlobals;
}

function run(machine: Machine, body: unknown): LuaTuple<unknown[]> {
  if (!typeIs(body, "function")) badArgument(1, "run", "function", body);
  requireRunning(machine, "run");
  const { side } = machine;
  let outcome: { succeeded: boolean; value: unknown } | undefined;
  const explain = (thrown: unknown) =>
    typeIs(thrown, "string") ? `[${side.name}] ${thrown}\n${stackOf(coroutine.running())}` : thrown;
  const main = () => {
    const [succeeded, value] = xpcall(apply, explain, body, pack(globalsOf(machine)));
    outcome = { succeeded, value };
  };
  const thread = spawnThread(main, pack(), side.owner);
  if (!outcome) advanceUntil(() => outcome !== undefined || side.hasEnded, LONGEST_RUN_SECONDS);
  if (outcome) return outcome.succeeded ? spread(outcome.value as Args) : error(outcome.value, 0);
  const cause = side.hasEnded
    ? "the side has ended"
    : "it is still waiting after an hour, in virtual time";
  fail(`What runs on ${side.name} did not return: ${cause}\n${stackOf(thread)}`);
}

/** `current` gives the side, which for a client changes with a teleport. */
export function machineMethods(current: () => Machine): Omit<TestMachine, "game"> {
  return {
    run: ((body: unknown) => run(current(), body)) as TestMachine["run"],
    stub: (target, member, replacement) => stubOn(current().side, target, member, replacement),
    fire,
  };
}
