// Reports each test of a plan as TestEZ runs it.
import type { CaseStatus } from "../../../types/spec-events";
import { stackOf } from "../../kernel/stack";
import { endCase, startCase } from "../spec-file";
import { blameOn, failFile } from "../stray-failures";
import { renewLimits } from "../supervise";
import type { PlanNode, Session, TestEz } from "./library";

declare const getfenv: (target: Callback) => Record<string, unknown>;

const STATUSES: Record<string, CaseStatus> = {
  Success: "passed",
  Failure: "failed",
  Skipped: "skipped",
};

/** Of the test that is running. */
let strays: string[] | undefined;

function blame(failure: string): void {
  if (strays) strays.push(failure);
  else failFile(failure);
}

/** TestEZ's own `fail` does nothing once its test has ended. */
function failLate(message: unknown = "fail() was called."): void {
  blame(`${message}\n${stackOf(coroutine.running())}`);
}

export function reportAsItRuns(
  { TestSession }: TestEz,
  timeout: number,
  titlesOf: Map<PlanNode, string[]>,
): void {
  const { pushNode, popNode } = TestSession;
  let ours: Session | undefined;
  blameOn(blame);

  TestSession.pushNode = (session, node) => {
    // A spec may run TestEZ itself, as TestEZ's own do.
    ours ??= session;
    const titles = titlesOf.get(node);
    if (session === ours && titles && node.type === "It") {
      startCase(titles);
      strays = [];
      renewLimits(timeout);
    }
    return pushNode(session, node);
  };

  TestSession.popNode = (session) => {
    const { planNode, status, errors } = session.nodeStack[session.nodeStack.size() - 1];
    if (session !== ours) return popNode(session);
    const failures = errors.map((problem) => tostring(problem));
    if (planNode.type === "It" && titlesOf.has(planNode)) {
      for (const stray of strays!) failures.push(stray);
      strays = undefined;
      endCase(failures.isEmpty() ? STATUSES[status!] : "failed", failures);
      renewLimits(timeout);
    } else {
      // A `describe` that threw, or a failed `beforeAll` or `afterAll`.
      failures.forEach((failure) => failFile(failure));
    }
    if (planNode.callback) getfenv(planNode.callback).fail = failLate;
    return popNode(session);
  };
}
