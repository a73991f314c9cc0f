import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { isThenable } from "../../shared/thenable";
import { type Args, pack, variadic } from "../../shared/varargs";
import type { Cell } from "./cell";
import { checkFuture, isFuture, PolledFuture } from "./future";
import { firstValues, followAll, followFirst } from "./groups";
import { failure, type Outcome, success } from "./outcome";
import { followPromise } from "./promises";
import type * as types from "./types";
import { run } from "./worker";

/** `args` holds the work at `position`, counted from 0, and then its arguments. */
function start(args: Args, position: number): Cell {
  const work = args[position];
  if (!typeIs(work, "function")) {
    if (work === Future) misuse("Call Future.new() with a dot, not a colon");
    checkFunction("Future.new()", "the work", work);
  }
  const rest = args as unknown as defined[] & { n: number };
  rest.move(position + 1, args.n - 1, 0);
  rest.n -= position + 1;
  // Naming both fields sizes the table once.
  const future: Cell = { outcome: undefined, thread: undefined };
  setmetatable(future, PolledFuture as unknown as LuaMetatable<Cell>);
  future.outcome = run(future, work, rest);
  return future;
}

function ready(outcome: Outcome): Cell {
  const future = new PolledFuture();
  future.outcome = outcome;
  return future;
}

/** Copies the list, so that the caller may go on changing it. */
function group(
  callee: string,
  futures: unknown,
  begin: (cell: Cell, sources: Cell[]) => void,
): Cell {
  if (!typeIs(futures, "table") || isFuture(futures)) {
    const given = isFuture(futures) ? "a single future" : typeOf(futures);
    misuse(`${callee} got ${given}. Pass one list of futures`);
  }
  let count = 0;
  for (const [key] of pairs(futures as Map<unknown, unknown>)) {
    if (!typeIs(key, "number"))
      misuse(`${callee} got a table with the key "${key}". Pass a list of futures`);
    count++;
  }
  const sources: Cell[] = [];
  for (const position of $range(1, count)) {
    sources.push(checkFuture((futures as unknown[])[position - 1], callee, position));
  }
  const future = new PolledFuture();
  begin(future, sources);
  return future;
}

const functions = {
  new: variadic((args) => start(args, 0)),
  ok: variadic((values) => ready(success(values))),
  err: variadic((reasons) => ready(failure(reasons, debug.traceback(undefined, 3)))),
  is: isFuture,
  all: (futures: unknown) =>
    group("Future.all()", futures, (cell, sources) => followAll(cell, sources, firstValues, true)),
  allSettled: (futures: unknown) =>
    group("Future.allSettled()", futures, (cell, sources) => followAll(cell, sources, pack, false)),
  race: (futures: unknown) =>
    group("Future.race()", futures, (cell, sources) => {
      if (sources.isEmpty())
        misuse("Future.race() of no futures would never end. Pass at least one");
      followFirst(cell, sources);
    }),
  fromPromise: (promise: unknown) => {
    if (isFuture(promise)) return promise;
    if (!isThenable(promise)) {
      misuse(`Future.fromPromise() got ${typeOf(promise)} without andThen. Pass a Promise`);
    }
    const future = new PolledFuture();
    followPromise(future, promise);
    return future;
  },
};

const Future = setmetatable(functions, {
  __call: variadic((args) => start(args, 1)),
}) as unknown as types.FutureConstructor;

type Future<T> = types.Future<T>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` can carry types no other way
declare namespace Future {
  export type Result<T> = types.Result<T>;
  export type Ok<T> = types.Ok<T>;
  export type Failure<T = never> = types.Failure<T>;
  export type Poll<T> = types.Poll<T>;
}

// So that Luau's `require` gives the constructor itself.
export = Future;
