// Runs specs where there is no command line: in Studio, or on a server.
import type { Config } from "../config";
import { resolved } from "../../../shared/promise";
import { matchesGlob } from "./glob";
import type { Listener } from "./listener";
import { loadConfig } from "./load-config";

const DEFAULT_TEST_MATCH = ["**/__tests__/*", "**/*.(spec|test)"];

export interface RunOptions {
  verbose?: boolean;
  /** A Luau pattern that a test's full name must match. */
  testNamePattern?: string;
  /** A Luau pattern that a spec's path must match. */
  testPathPattern?: string;
}

export interface RunResults {
  success: boolean;
  numTotalTestSuites: number;
  numFailedTestSuites: number;
  numTotalTests: number;
  numPassedTests: number;
  numFailedTests: number;
}

interface ProjectConfig extends Config {
  testMatch?: string[];
  testPathIgnorePatterns?: string[];
}

function pathOf(instance: Instance, root: Instance): string {
  return instance === root ? root.Name : `${pathOf(instance.Parent!, root)}/${instance.Name}`;
}

function findSpecs(
  config: ProjectConfig,
  root: Instance,
  { testPathPattern = "" }: RunOptions,
): ModuleScript[] {
  return root.GetDescendants().filter((module): module is ModuleScript => {
    const path = pathOf(module, root);
    const contains = (pattern: string) => path.find(pattern)[0] !== undefined;
    return (
      module.IsA("ModuleScript") &&
      (config.testMatch ?? DEFAULT_TEST_MATCH).some((glob) => matchesGlob(glob, path)) &&
      !(config.testPathIgnorePatterns ?? []).some(contains) &&
      contains(testPathPattern)
    );
  });
}

/** Prints a file's results, adds them to the totals, and says whether it passed. */
function runSpec(
  spec: ModuleScript,
  config: Config,
  options: RunOptions,
  totals: RunResults,
): boolean {
  let name = "";
  let hasPassed = true;
  const fail = (heading: string, failure: string) => {
    hasPassed = false;
    warn(`● ${heading}\n\n${failure.gsub("\x1b%[[%d;]*m", "")[0]}`);
  };
  const listener: Listener = {
    onTestStart: (titles) => (name = titles.join(" › ")),
    onTestEnd: ({ status, failures }) => {
      totals.numTotalTests++;
      if (status === "passed") totals.numPassedTests++;
      if (status === "failed") totals.numFailedTests++;
      if (options.verbose) print(`  ${status}: ${name}`);
      for (const failure of failures) fail(name, failure);
    },
    onFileFailure: (failure) => fail(spec.GetFullName(), failure),
    select: (tests) =>
      tests.map(
        ({ titles }) => titles.join(" ").find(options.testNamePattern ?? "")[0] !== undefined,
      ),
  };

  // The library's state belongs to one file, so each file gets a copy of the library.
  const library = script.Parent!.Parent!.Clone();
  const file = library.FindFirstChild("runner")!.FindFirstChild("file") as ModuleScript;
  (require(file) as typeof import("./file")).runFile(spec, config, listener);
  library.Destroy();
  print(`${hasPassed ? "PASS" : "FAIL"} ${spec.GetFullName()}`);
  return hasPassed;
}

/** As Jest Roblox's: runs each project's specs, and gives a Promise of `{ results }`. It yields. */
export function runCLI(
  root: Instance,
  options: RunOptions = {},
  projects = [root],
): Promise<{ results: RunResults }> {
  const results: RunResults = {
    success: true,
    numTotalTestSuites: 0,
    numFailedTestSuites: 0,
    numTotalTests: 0,
    numPassedTests: 0,
    numFailedTests: 0,
  };
  for (const project of projects) {
    const module = project.FindFirstChild("jest.config");
    const config: ProjectConfig = module?.IsA("ModuleScript") ? loadConfig(module) : {};
    for (const spec of findSpecs(config, config.rootDir ?? project, options)) {
      results.numTotalTestSuites++;
      if (!runSpec(spec, { rootDir: project, ...config }, options, results))
        results.numFailedTestSuites++;
    }
  }
  results.success = results.numTotalTestSuites > 0 && results.numFailedTestSuites === 0;
  print(
    `Tests: ${results.numFailedTests} failed, ${results.numPassedTests} passed, ${results.numTotalTests} total`,
  );
  return resolved({ results }) as unknown as Promise<{ results: RunResults }>;
}
