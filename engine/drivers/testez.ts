// Runs one spec file on real TestEZ, and reports each test as it goes.

import { fullNameOf, type Node } from "../side/tree/node";
import { nodeById, nodeFor } from "../side/tree/place";
import { requireNode } from "../side/scripts/require";
import { realClock } from "../kernel/builtins";
import { fail } from "../kernel/errors";
import { emitEvent } from "../kernel/events";
import { failFile, prepareSpecFiles, runSpecFile, selectNames, type SpecJob } from "./spec-file";
import { renewLimits } from "./supervise";

interface TestEzJob extends SpecJob {
  testez: number;
  /** The `init.spec` modules above the spec, outermost first. */
  hooks: number[];
}

interface PlanNode {
  phrase: string;
  type: string;
  modifier?: string;
  children: PlanNode[];
  loadError?: string;
}

interface Session {
  nodeStack: { planNode: PlanNode; status?: string; errors: string[] }[];
}

interface SpecModule {
  method: Callback;
  /** Innermost first. */
  path: string[];
  pathStringForSorting: string;
}

/** The parts that have stayed the same from TestEZ 0.2 to 0.4. */
interface TestEz {
  TestPlanner: { createPlan: (modules: SpecModule[]) => PlanNode };
  TestRunner: { runPlan: (plan: PlanNode) => unknown };
  TestSession: {
    pushNode: (session: Session, node: PlanNode) => unknown;
    popNode: (session: Session) => unknown;
  };
}

const STATUSES: Record<string, string> = {
  Success: "passed",
  Failure: "failed",
  Skipped: "skipped",
};

function specModule(node: Node, position: number): SpecModule {
  const method = requireNode(node);
  if (!typeIs(method, "function")) {
    fail(`${fullNameOf(node)} must return a function, but it returned ${typeOf(method)}`);
  }
  const path: string[] = [];
  let step = node.name === "init.spec" ? node.parent : node;
  for (; step && step.class.name !== "DataModel"; step = step.parent) {
    path.push(step.name.gsub("%.spec$", "")[0]);
  }
  return { method, path, pathStringForSorting: "%04d".format(position) };
}

function isBlock(node: PlanNode): boolean {
  return node.type === "It" || node.type === "Describe";
}

/** Keeps only the hooks of each `init.spec`, whose own tests run as a file of their own. */
function isolateFile(plan: PlanNode, path: string[]): PlanNode {
  let node = plan;
  for (const depth of $range(path.size() - 1, 0, -1)) {
    const inner = node.children.find((child) => child.phrase === path[depth])!;
    node.children = node.children.filter((child) => child === inner || !isBlock(child));
    node = inner;
  }
  return node;
}

/** The titles of each block within the file, in the order of the source. */
function listBlocks(node: PlanNode, titles: string[], into: [PlanNode, string[]][] = []) {
  into.push([node, titles]);
  for (const child of node.children) {
    if (isBlock(child)) listBlocks(child, [...titles, tostring(child.phrase)], into);
  }
  return into;
}

/** Skips the tests that `-t` leaves out. False when that is all of them. */
function applyFilter(tests: [PlanNode, string[]][]): boolean {
  const selected = selectNames(tests.map(([, titles]) => titles.join(" ")));
  tests.forEach(([node], index) => {
    if (!selected[index]) node.modifier = "Skip";
  });
  return tests.some((_, index) => selected[index]);
}

function reportAsItRuns({ TestSession }: TestEz, job: SpecJob, titlesOf: Map<PlanNode, string[]>) {
  const { pushNode, popNode } = TestSession;
  let ours: Session | undefined;
  let startedAt = 0;

  TestSession.pushNode = (session, node) => {
    // A spec may run TestEZ itself, as TestEZ's own do.
    ours ??= session;
    const titles = titlesOf.get(node);
    if (session === ours && titles && node.type === "It") {
      emitEvent({ kind: "case-started", titles });
      renewLimits(job.timeout);
      startedAt = realClock();
    }
    return pushNode(session, node);
  };

  TestSession.popNode = (session) => {
    const { planNode, status, errors } = session.nodeStack[session.nodeStack.size() - 1];
    if (session !== ours) return popNode(session);
    const failures = errors.map((problem) => tostring(problem));
    if (planNode.type === "It" && titlesOf.has(planNode)) {
      const duration = (realClock() - startedAt) * 1000;
      emitEvent({ kind: "case-ended", status: STATUSES[status!], duration, failures });
      renewLimits(job.timeout);
    } else {
      // A `describe` that threw, or a failed `beforeAll` or `afterAll`.
      failures.forEach(failFile);
    }
    return popNode(session);
  };
}

export function prepare(job: TestEzJob): void {
  prepareSpecFiles(job, () => requireNode(nodeById(job.testez)));
}

export function drive(job: TestEzJob): void {
  runSpecFile(job, () => {
    const testez = requireNode(nodeById(job.testez)) as TestEz;
    const modules = [...job.hooks.map(nodeById), nodeFor(job.spec)].map(specModule);
    const { path } = modules[modules.size() - 1];
    const plan = testez.TestPlanner.createPlan(modules);
    const blocks = listBlocks(isolateFile(plan, path), []);
    const tests = blocks.filter(([node]) => node.type === "It");

    const isBroken = blocks.some(([node]) => node.loadError !== undefined);
    if (job.isFiltered && !applyFilter(tests) && !isBroken) {
      for (const [, titles] of tests) {
        emitEvent({ kind: "case-started", titles });
        emitEvent({ kind: "case-ended", status: "skipped", duration: 0, failures: [] });
      }
      return;
    }
    reportAsItRuns(testez, job, new Map(blocks));
    testez.TestRunner.runPlan(plan);
  });
}
