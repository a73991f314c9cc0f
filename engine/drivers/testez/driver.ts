// Runs one spec file on real TestEZ.
import { luauDebug } from "../../kernel/builtins";
import { fail } from "../../kernel/errors";
import { requireNode } from "../../side/scripts/require";
import { fullNameOf, type Node } from "../../side/tree/node";
import { nodeById, nodeFor } from "../../side/tree/place";
import type { Disguise, RunnerOptions } from "../runner-script";
import {
  disownSpec,
  endCase,
  prepareSpecFiles,
  reportFocus,
  runSpecFile,
  selectTests,
  shuffleBlocks,
  type SpecJob,
  startCase,
} from "../spec-file";
import { borrowedJest, hasBorrowedJest, hasDeclaredJestTests, lendJest } from "./borrowed-jest";
import { type PlanNode, type SpecModule, speedUpPlanning, type TestEz } from "./library";
import { reportAsItRuns } from "./reporting";

interface TestEzJob extends SpecJob {
  testez: number;
  /** The `init.spec` modules above the spec, outermost first. */
  hooks: number[];
}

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

/** The lines at which the functions of each block, and of those around it, start. */
function listLines(node: PlanNode, around: number[], into = new Map<PlanNode, number[]>()) {
  const line = node.callback ? (luauDebug.info(node.callback, "l")[0] as number) : 0;
  into.set(node, [...around, line]);
  for (const child of node.children) listLines(child, into.get(node)!, into);
  return into;
}

/** Skips the tests that the command line leaves out. False when that is all of them. */
function applyFilter(job: TestEzJob, file: PlanNode, tests: [PlanNode, string[]][]): boolean {
  const lines = listLines(file, []);
  const selected = selectTests(
    job,
    tests.map(([node, titles]) => ({ titles, lines: lines.get(node)! })),
  );
  tests.forEach(([node], index) => {
    if (!selected[index]) node.modifier = "Skip";
  });
  return tests.some((_, index) => selected[index]);
}

function testEzOf(job: TestEzJob): TestEz {
  return requireNode(nodeById(job.testez)) as TestEz;
}

/** False if only Jest can make sense of the spec: it returns no function. */
function returnsFunction(spec: Node): boolean {
  const [isLoaded, value] = pcall(requireNode, spec);
  if (isLoaded) return typeIs(value, "function");
  const returnedNothing =
    value === `Module code did not return exactly one value (${fullNameOf(spec)})`;
  return returnedNothing || hasBorrowedJest() ? false : fail(value as string);
}

function runSpec(job: TestEzJob, spec: Node, { extraEnvironment }: RunnerOptions): void {
  const testez = testEzOf(job);
  const hooks = job.hooks.map((id, position) => specModule(nodeById(id), position));
  if (!returnsFunction(spec)) return disownSpec();
  const own = specModule(spec, hooks.size());
  const plan = testez.TestPlanner.createPlan([...hooks, own], undefined, extraEnvironment);
  const file = isolateFile(plan, own.path);
  if (job.isShuffled) shuffleBlocks(file, isBlock);
  const blocks = listBlocks(file, []);
  const tests = blocks.filter(([node]) => node.type === "It");
  if (hasDeclaredJestTests()) {
    if (tests.isEmpty()) return disownSpec();
    fail(
      "This file declares tests with both TestEZ and Jest\n\nhint: Give each kind a file of its own",
    );
  }
  const focused = blocks.find(([node]) => node.modifier === "Focus");
  if (focused) reportFocus(focused[1]);

  const isBroken = blocks.some(([node]) => node.loadError !== undefined);
  if (job.isFiltered && !applyFilter(job, file, tests) && !isBroken) {
    for (const [, titles] of tests) {
      startCase(titles);
      endCase("skipped", []);
    }
    return;
  }
  reportAsItRuns(testez, job.timeout, new Map(blocks));
  testez.TestRunner.runPlan(plan);
}

function disguiseFor(job: TestEzJob): Disguise {
  return (name, handOver) => {
    if (name !== "testez" && name !== "jestglobals") return undefined;
    const real = testEzOf(job);
    const run = (_: unknown, roots: unknown, _reporter: unknown, options: unknown) =>
      handOver(roots, options);
    const TestEZ = {
      ...real,
      TestBootstrap: { ...real.TestBootstrap, run },
      run: (root: unknown) => handOver(root, {}),
    };
    // Jest Roblox 2 ran on TestEZ, and exported it.
    return name === "testez" ? TestEZ : { ...borrowedJest(), TestEZ };
  };
}

export function prepare(job: TestEzJob): void {
  prepareSpecFiles(job, () => speedUpPlanning(testEzOf(job)));
  lendJest();
}

export function drive(job: TestEzJob): void {
  runSpecFile(job, { disguise: disguiseFor(job), countsEveryError: false }, (options) => {
    if (job.spec) runSpec(job, nodeFor(job.spec), options);
  });
}
