// The tree of blocks, tests and hooks that a spec file declares.

export type Mode = "skip" | "only" | "todo";
export type HookKind = "beforeAll" | "afterAll" | "beforeEach" | "afterEach";

/** A test's or a hook's function. */
export interface Step {
  /** Called with the test's context, and with `done` if `takesDone`. */
  run: (context: unknown, done?: unknown) => unknown;
  takesDone: boolean;
  /** In milliseconds. */
  timeout: number | undefined;
  isHook: boolean;
}

export interface Test {
  /** Of the blocks around it, outermost first, then its own. */
  titles: string[];
  /** Where the spec declares each of those, if a runner selects tests. */
  lines: number[];
  parent: Block;
  mode: Mode | undefined;
  step: Step;
  isConcurrent: boolean;
  shouldFail: boolean;
  /** Whether it runs, once `only`, `skip` and the name filter have had their say. */
  isEnabled: boolean;
}

export interface Block {
  titles: string[];
  lines: number[];
  parent: Block | undefined;
  mode: Mode | undefined;
  children: (Block | Test)[];
  hooks: Record<HookKind, Step[]>;
}

/** The lines of a block, and the one that the spec is running now. */
export function linesWithin({ lines }: Block): number[] {
  for (let level = 2; declaring.source !== undefined; level++) {
    const [source, line] = debug.info(level, "sl") as LuaTuple<[string | undefined, number]>;
    if (source === undefined) break;
    if (source === declaring.source) return [...lines, line];
  }
  return lines;
}

export function newBlock(titles: string[], parent?: Block, mode?: Mode): Block {
  const hooks = { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };
  return { titles, lines: parent ? linesWithin(parent) : [], parent, mode, children: [], hooks };
}

export function isTest(child: Block | Test): child is Test {
  return "step" in child;
}

export function testsIn(block: Block, into: Test[] = []): Test[] {
  for (const child of block.children) {
    if (isTest(child)) into.push(child);
    else testsIn(child, into);
  }
  return into;
}

export const root = newBlock([]);

/** `block` takes new declarations. It is nothing once the tests have started. `source` names the spec in a stack. */
export const declaring: { block: Block | undefined; source?: string } = { block: root };
