// Runs tests that are one script, or that a framework of their own starts, as a single test.
import { hasExited } from "../kernel/exit";
import { fail } from "../kernel/errors";
import { advanceUntil } from "../kernel/frames";
import { describeError } from "../kernel/output";
import { spawnThread } from "../kernel/threads";
import { pack } from "../kernel/varargs";
import { withStack } from "../kernel/stack";
import { loadScript } from "../side/scripts/load";
import { sideGlobals } from "../side/scripts/environment";
import { requireFrom } from "../side/scripts/require";
import type { Node } from "../side/tree/node";
import { nodeFor } from "../side/tree/place";
import { emitEvent } from "../kernel/events";
import { endCase, runSpecFile, type SpecJob, startCase } from "./spec-file";
import { blameOn } from "./stray-failures";
import { runUntil } from "./supervise";

interface TestScriptJob extends SpecJob {
  /** Whether it is written for Luau's own command line, which has nothing of Roblox. */
  isPlainLuau: boolean;
}

/** For a framework that goes on in threads of its own, once the script has returned. */
const SECONDS_AFTER_RETURN = 60;

/** Patterns for the names of fields such as `success` and `AllPassed`. */
const VERDICTS = ["pass", "succe", "^ok$"];

const ROBLOX_ONLY = ["game", "Game", "workspace", "Workspace", "task", "warn", "Enum", "Instance"];

/** The VM collects only as memory is taken, so this takes some until two cycles have ended. */
function collectGarbage(option: unknown = "collect"): number | undefined {
  if (option === "count") return gcinfo();
  for (const _ of $range(1, 2)) {
    const sentinel = setmetatable([{}], { __mode: "v" });
    while (sentinel[0] !== undefined) buffer.create(2 ** 16);
  }
  return undefined;
}

function leaveRoblox(): void {
  const roblox = table.clone(sideGlobals);
  table.clear(sideGlobals);
  const fallback = (_: unknown, name: unknown) =>
    ROBLOX_ONLY.includes(name as string) ? undefined : roblox[name as string];
  setmetatable(sideGlobals, { __index: fallback });
  sideGlobals.collectgarbage = collectGarbage;
}

/** Some frameworks return a summary, for the service that ran the script to judge. */
function saysFailure(summary: object): boolean {
  for (const [key, value] of pairs(summary as Map<unknown, unknown>)) {
    const name = tostring(key).lower();
    if (value === false && VERDICTS.some((word) => name.find(word)[0] !== undefined)) return true;
    const isSome = value === true || (typeIs(value, "number") && value > 0);
    if (isSome && name.find("fail")[0] !== undefined) return true;
  }
  return false;
}

function runScript(node: Node): void {
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) fail(problem);
  const returned = chunk();
  const hasFailed = typeIs(returned, "table")
    ? saysFailure(returned)
    : returned === false || (typeIs(returned, "number") && returned !== 0);
  if (hasFailed) fail(`The script returned ${describeError(returned)}`);
}

export function drive(job: TestScriptJob): void {
  runSpecFile(job, { countsEveryError: true }, () => {
    const node = nodeFor(job.spec!);
    const failures: string[] = [];
    blameOn((failure) => void failures.push(failure));
    if (job.isPlainLuau) leaveRoblox();
    startCase([node.name]);
    let hasEnded = false;
    spawnThread(() => {
      const [succeeded, problem] = xpcall(runScript, withStack, node);
      if (!succeeded) failures.push(problem as string);
      hasEnded = true;
    }, pack());
    const ending = runUntil(() => hasEnded || hasExited());
    if (ending !== "done") return emitEvent({ kind: "stalled", ending, stack: "" });
    advanceUntil(hasExited, SECONDS_AFTER_RETURN);
    endCase(failures.isEmpty() ? "passed" : "failed", failures);
  });
}
