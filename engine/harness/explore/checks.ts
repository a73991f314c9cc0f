// Loads and runs the checks that a team has written.
import type { Checks } from "../../../types/harness";
import { fail } from "../../kernel/errors";
import { advanceUntil } from "../../kernel/frames";
import { OWN_WORLD } from "../../kernel/owners";
import { stackOf, withStack } from "../../kernel/stack";
import { spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";
import { loadScript } from "../../side/scripts/load";
import { requireFrom } from "../../side/scripts/require";
import type { Node } from "../../side/tree/node";
import { checkOptions } from "../checks";
import { report, type Session } from "./session";

const LONGEST_CHECK_SECONDS = 600;

export const CHECK_OPTIONS = [
  ["always", "function"],
  ["finally", "function"],
  ["setup", "function"],
  ["steps", "table"],
];

export function checkSteps(steps: object | undefined): void {
  for (const [name, body] of pairs(steps ?? {})) {
    if (typeIs(name, "string") && typeIs(body, "function")) continue;
    fail(`steps must give a function for each name, and gives a ${typeOf(body)} for ${name}`);
  }
}

/** Runs the script anew, so that what its checks remember starts empty. */
export function loadChecks(node: Node): Checks {
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) fail(problem);
  const returned = chunk();
  if (!typeIs(returned, "table")) {
    fail(`It must return a table, such as { always = ... }, and returned ${typeOf(returned)}`);
  }
  const checks = (returned as { default?: Checks }).default ?? (returned as Checks);
  checkOptions(checks, CHECK_OPTIONS, "the checks");
  checkSteps(checks.steps);
  return checks;
}

/** A check may yield, or pass frames through the harness. */
export function runCheck(session: Session, body: () => void): void {
  if (session.isOver) return;
  let failure: string | undefined;
  const run = () => xpcall(body, (thrown) => (failure = withStack(thrown)));
  const thread = spawnThread(run, pack(), OWN_WORLD.owner);
  const isDone = () => coroutine.status(thread) === "dead";
  if (!isDone() && !advanceUntil(isDone, LONGEST_CHECK_SECONDS)) {
    failure = `This check was still waiting after ${LONGEST_CHECK_SECONDS} s\n${stackOf(thread)}`;
  }
  if (failure === undefined) return;
  session.isOver = true;
  report(session, "check", "Check", failure);
}
