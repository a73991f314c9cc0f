// The types of what a spec file declares its tests with.

/** Shared by a test and its `beforeEach` and `afterEach` hooks. */
export type TestContext = Record<string, unknown>;

/** Ends a test that takes it. A reason makes the test fail. */
export type Done = (reason?: unknown) => void;

/** It may yield, return a Promise, or take `done`. */
export type TestFunction = (context: TestContext, done: Done) => unknown;

type Cell<Row, Column> = Row extends unknown
  ? Column extends keyof Row
    ? Row[Column]
    : undefined
  : never;
type ColumnsOf<Row> = Row extends unknown ? keyof Row : never;

type Columns = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"];

/** One tuple for all rows. A function with fewer parameters fits no union of tuples. */
type Cells<Row, Rest = Columns> = Rest extends [infer Column, ...infer Others]
  ? Column extends ColumnsOf<Row>
    ? [Cell<Row, Column>, ...Cells<Row, Others>]
    : [Done]
  : unknown[];

type RowArguments<Row> = [Row] extends [ReadonlyArray<unknown>]
  ? "0" extends ColumnsOf<Row>
    ? Cells<Row>
    : Row[number][]
  : [Row, Done];

export interface Each {
  <const Row>(
    rows: ReadonlyArray<Row>,
  ): (title: string, run: (...args: RowArguments<Row>) => unknown, timeout?: number) => void;
  (
    headings: string,
    ...rows: ReadonlyArray<unknown>[]
  ): (
    title: string,
    run: (row: Record<string, unknown>, done: Done) => unknown,
    timeout?: number,
  ) => void;
}

export interface TestDeclarer {
  /** `timeout` is in milliseconds. */
  (title: string, run: TestFunction, timeout?: number): void;
  each: Each;
  only: TestDeclarer;
  skip: TestDeclarer;
  /** Passes when the test fails. */
  failing: TestDeclarer;
  /** Runs at the same time as the concurrent tests beside it. */
  concurrent: TestDeclarer;
  todo: (title: string) => void;
}

export interface BlockDeclarer {
  (title: string, declare: () => void): void;
  each: Each;
  only: BlockDeclarer;
  skip: BlockDeclarer;
}

export type HookDeclarer = (run: TestFunction, timeout?: number) => void;
