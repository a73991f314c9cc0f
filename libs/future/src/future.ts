import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { isThenable, type Thenable } from "../../shared/thenable";
import { type Args, pack, spread, variadic } from "../../shared/varargs";
import { type Cell, currentOutcome, follow, link, settle } from "./cell";
import { hasFunction } from "../../shared/values";
import { everyValue, followAll } from "./groups";
import { CANCELLED, failure, type Outcome, read } from "./outcome";
import { PENDING, Poll } from "./poll";
import { type PromiseClass, promiseOf } from "./promises";
import { followWithin, waitFor } from "./waiting";
import { type Conclude, run } from "./worker";

/** Which outcomes reach a callback. The others, and cancellation, pass it by. */
type Side = "ok" | "error" | "both";

/** The untyped implementation of `Future` in types.ts. Its fields are those of a `Cell`. */
export class PolledFuture {
  declare outcome?: Outcome;
  declare readyPoll?: Poll;

  isReady(): boolean {
    return currentOutcome(own(this, "isReady")) !== undefined;
  }

  isPending(): boolean {
    return currentOutcome(own(this, "isPending")) === undefined;
  }

  output(): Outcome {
    return (
      currentOutcome(own(this, "output")) ??
      misuse(
        "future:output() was called while pending. Check future:isReady() first, or use future:await()",
      )
    );
  }

  poll(): Poll {
    const outcome = currentOutcome(own(this, "poll"));
    return outcome ? (this.readyPoll ??= new Poll(outcome)) : PENDING;
  }

  await(): Outcome {
    return waitFor(own(this, "await"), "await");
  }

  expect(): LuaTuple<unknown[]> {
    const outcome = waitFor(own(this, "expect"), "expect");
    if (outcome.failure !== undefined) error(read(outcome)[0], 0);
    return spread(outcome);
  }

  cancel(): void {
    settle(own(this, "cancel"), CANCELLED);
  }

  timeout(seconds: unknown): Cell {
    own(this, "timeout");
    if (!typeIs(seconds, "number") || !(seconds >= 0)) {
      const given = typeIs(seconds, "number") ? seconds : typeOf(seconds);
      misuse(`future:timeout() got ${given}. Pass a number of seconds, 0 or more`);
    }
    const limited = new PolledFuture();
    followWithin(limited, this, seconds);
    return limited;
  }

  map(transform: unknown): Cell {
    return chain(this, "map", "ok", transform);
  }

  mapOk(transform: unknown): Cell {
    return chain(this, "mapOk", "ok", transform);
  }

  mapErr(transform: unknown): Cell {
    return chain(this, "mapErr", "error", transform, (outcome) =>
      outcome.failure === undefined
        ? failure(outcome, this.outcome!.trace, this.outcome!.failure)
        : outcome,
    );
  }

  unwrapOrElse(recover: unknown): Cell {
    return chain(this, "unwrapOrElse", "error", recover);
  }

  andThen(proceed: unknown): Cell {
    return chain(this, "andThen", "ok", proceed, adopt);
  }

  orElse(recover: unknown): Cell {
    return chain(this, "orElse", "error", recover, adopt);
  }

  after(proceed: unknown): Cell {
    return chain(this, "after", "both", proceed, adopt);
  }

  inspectOk(inspect: unknown): Cell {
    return chain(this, "inspectOk", "ok", inspect, keepOutcomeOf(this));
  }

  inspectErr(inspect: unknown): Cell {
    return chain(this, "inspectErr", "error", inspect, keepOutcomeOf(this));
  }

  join(other: unknown): Cell {
    return joinFutures(pack(this, other), "join");
  }

  static joinAll = variadic((futures) => joinFutures(futures, "joinAll"));

  toPromise(promiseClass: unknown): Thenable {
    own(this, "toPromise");
    if (!hasFunction(promiseClass, "new")) {
      misuse(
        `future:toPromise() got ${typeOf(promiseClass)}. Pass the Promise class: future:toPromise(Promise)`,
      );
    }
    return promiseOf(this, promiseClass as PromiseClass);
  }

  toString(): string {
    return `Future(${this.outcome ? (this.outcome.failure ?? "ok") : "pending"})`;
  }
}

export function isFuture(value: unknown): value is Cell {
  return getmetatable(value as object) === PolledFuture;
}

function own(receiver: unknown, method: string): Cell {
  if (!isFuture(receiver)) misuse(`Call future:${method}() with a colon, not a dot`);
  return receiver;
}

export function checkFuture(value: unknown, callee: string, position: number): Cell {
  if (isFuture(value)) return value;
  const maker = isThenable(value) ? "Future.fromPromise" : "Future.new or Future.ok";
  misuse(
    `${callee} takes futures, but got ${typeOf(value)} at position ${position}. Wrap it with ${maker}`,
  );
}

function joinFutures(futures: Args, method: string): Cell {
  const sources = [own(futures[0], method)];
  for (const position of $range(1, futures.n - 1)) {
    sources.push(checkFuture(futures[position], `future:${method}()`, position));
  }
  const joined = new PolledFuture();
  followAll(joined, sources, everyValue, true);
  return joined;
}

function chain(
  source: Cell,
  method: string,
  side: Side,
  callback: unknown,
  conclude?: Conclude,
): Cell {
  own(source, method);
  if (!typeIs(callback, "function")) checkFunction(`future:${method}()`, "the callback", callback);
  const chained: Cell = new PolledFuture();
  chained.react = (outcome) => {
    chained.react = undefined;
    if (outcome.failure === "cancelled") return outcome;
    if (side === "both") return run(chained, callback, pack(outcome), conclude);
    const applies = (side === "ok") === (outcome.failure === undefined);
    return applies ? run(chained, callback, read(outcome), conclude) : outcome;
  };
  follow(chained, [source]);
  return chained;
}

function keepOutcomeOf(source: Cell): Conclude {
  return (outcome) => (outcome.failure === undefined ? source.outcome : outcome);
}

/** Makes `cell` follow the future that its callback returned. */
function adopt(outcome: Outcome, cell: Cell): Outcome | undefined {
  if (outcome.failure !== undefined) return outcome;
  const inner = outcome[0];
  if (!isFuture(inner) || inner === cell) {
    const given = inner === cell ? "the future that waits for it" : typeOf(inner);
    return failure(
      pack(
        `A callback of andThen, orElse or after returned ${given}. Return another future, or use map for plain values`,
      ),
    );
  }
  if (inner.outcome) return inner.outcome;
  if (!cell.outcome) link(cell, inner);
  // Cancelled during its own callback, so nothing will ever wait for what that started.
  else if (!inner.dependents) settle(inner, CANCELLED);
  return undefined;
}
