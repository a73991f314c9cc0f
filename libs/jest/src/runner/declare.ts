// `describe`, `test` and the hooks.
import { isCallable } from "../../../shared/values";
import { prettyFormat } from "../../../shared/format/pretty-format";
import { apply, type Args, variadic } from "../../../shared/varargs";
import type { BlockDeclarer, HookDeclarer, TestDeclarer } from "./api";
import {
  type Block,
  declaring,
  type HookKind,
  linesWithin,
  type Mode,
  newBlock,
  type Step,
} from "./blocks";
import { type Row, rowsOf } from "./each";

interface Modifiers {
  mode?: Mode;
  isConcurrent?: boolean;
  shouldFail?: boolean;
}

function arity(callable: Callback): number {
  return typeIs(callable, "function") ? (debug.info(callable, "a")[0] as number) : 0;
}

function checkCallback(value: unknown): asserts value is Callback {
  if (value === undefined) {
    error(
      "Missing second argument. It must be a callback function. Perhaps you want to use `test.todo` for a test placeholder.",
      0,
    );
  }
  if (!isCallable(value)) {
    error(`Invalid second argument, ${prettyFormat(value)}. It must be a callback function.`, 0);
  }
}

function titleOf(value: unknown): string {
  if (typeIs(value, "function")) return debug.info(value, "n")[0] ?? "";
  if (typeIs(value, "string") || typeIs(value, "number")) return tostring(value);
  error(
    `Invalid first argument, ${prettyFormat(value)}. It must be a named function, number, or string.`,
    0,
  );
}

function openBlock(what: string): Block {
  return (
    declaring.block ??
    error(`${what} cannot be declared once tests have started, as inside a test or a hook.`, 0)
  );
}

function addTest(modifiers: Modifiers, title: string, step: Step): void {
  const parent = openBlock(`Tests cannot be nested. The test "${title}"`);
  parent.children.push({
    titles: [...parent.titles, title],
    lines: linesWithin(parent),
    parent,
    mode: parent.mode === "skip" ? "skip" : (modifiers.mode ?? parent.mode),
    step,
    isConcurrent: modifiers.isConcurrent === true,
    shouldFail: modifiers.shouldFail === true,
    isEnabled: false,
  });
}

function addBlock({ mode }: Modifiers, title: string, declareChildren: Callback): void {
  const parent = openBlock(`The block "${title}"`);
  const block = newBlock(
    [...parent.titles, title],
    parent,
    parent.mode === "skip" ? "skip" : (mode ?? parent.mode),
  );
  parent.children.push(block);
  declaring.block = block;
  declareChildren();
  declaring.block = parent;
}

function rowStep(run: Callback, { args }: Row, timeout: number | undefined): Step {
  const takesDone = arity(run) > args.n;
  const call = (_: unknown, done: unknown) => {
    const all = table.clone(args) as unknown as unknown[] & { n: number };
    if (takesDone) all[all.n++] = done;
    return apply(run, all)[0];
  };
  return { run: call, takesDone, timeout, isHook: false };
}

/** The `.each` of a declarer. */
function each(addRow: (row: Row, run: Callback, timeout?: number) => void): Callback {
  const bind = (given: Args) => (title: unknown, run: unknown, timeout?: number) => {
    checkCallback(run);
    for (const row of rowsOf(titleOf(title), given)) addRow(row, run, timeout);
  };
  return variadic(bind);
}

/** A callable table whose modifiers are made when first named, so that they chain in any order. */
function declarer(call: Callback, member: (name: string) => unknown): object {
  return setmetatable({} as Record<string, unknown>, {
    __call: call,
    __index: (declared, name) => {
      const value = member(name as string);
      declared[name as string] = value;
      return value;
    },
  });
}

const MODIFIERS: Record<string, Modifiers | undefined> = {
  only: { mode: "only" },
  skip: { mode: "skip" },
  concurrent: { isConcurrent: true },
  failing: { shouldFail: true },
};

function todo(title: unknown, extra: unknown): void {
  if (!typeIs(title, "string") || extra !== undefined)
    error("Todo must be called with only a description.", 0);
  addTest({ mode: "todo" }, title, {
    run: () => {},
    takesDone: false,
    timeout: undefined,
    isHook: false,
  });
}

function testDeclarer(modifiers: Modifiers): TestDeclarer {
  const call = (_: unknown, title: unknown, run: unknown, timeout?: number) => {
    const name = titleOf(title);
    checkCallback(run);
    addTest(modifiers, name, { run, takesDone: arity(run) > 1, timeout, isHook: false });
  };
  return declarer(call, (name) => {
    if (name === "todo") return todo;
    if (name === "each")
      return each((row, run, timeout) => addTest(modifiers, row.title, rowStep(run, row, timeout)));
    const added = MODIFIERS[name];
    return added && testDeclarer({ ...modifiers, ...added });
  }) as TestDeclarer;
}

function blockDeclarer(modifiers: Modifiers): BlockDeclarer {
  const call = (_: unknown, title: unknown, declareChildren: unknown) => {
    const name = titleOf(title);
    checkCallback(declareChildren);
    addBlock(modifiers, name, declareChildren);
  };
  return declarer(call, (name) => {
    if (name === "each")
      return each((row, run) => addBlock(modifiers, row.title, () => apply(run, row.args)));
    const added = MODIFIERS[name];
    return added?.mode && blockDeclarer(added);
  }) as BlockDeclarer;
}

function hookDeclarer(kind: HookKind): HookDeclarer {
  return (run, timeout) => {
    if (!isCallable(run)) error("Invalid first argument. It must be a callback function.", 0);
    openBlock(`The hook ${kind}`).hooks[kind].push({
      run: run as Callback,
      takesDone: arity(run) > 1,
      timeout,
      isHook: true,
    });
  };
}

export const test = testDeclarer({});
export const describe = blockDeclarer({});
export const beforeAll = hookDeclarer("beforeAll");
export const afterAll = hookDeclarer("afterAll");
export const beforeEach = hookDeclarer("beforeEach");
export const afterEach = hookDeclarer("afterEach");
