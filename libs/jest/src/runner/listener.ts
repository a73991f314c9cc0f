import type { Block, Test } from "./blocks";

export interface TestResult {
  status: "passed" | "failed" | "skipped" | "todo";
  /** Each is a message, then a stack. */
  failures: string[];
}

/** How a runner follows a spec file. Tests are reported one at a time, in the order declared. */
export interface Listener {
  onTestStart: (titles: string[]) => void;
  onTestEnd: (result: TestResult) => void;
  /** A test or a hook is about to run, and may take this many milliseconds. */
  onStep?: (timeout: number) => void;
  /** Something went wrong outside any test. */
  onFileFailure: (failure: string) => void;
  /** The first test that `only` singles out. */
  onFocus?: (titles: string[]) => void;
  /** The file has declared nothing, and returned a function. */
  onSpecFunction?: (body: Callback) => void;
  /** Says which of these should run. By default, all do. */
  select?: (tests: Pick<Test, "titles" | "lines">[]) => boolean[];
  /** May change the order of each block's children. */
  reorder?: (root: Block) => void;
}
