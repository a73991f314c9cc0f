import { misuse } from "../../shared/misuse";
import { noteHandled } from "../../shared/unhandled";
import { type Args, pack, spread } from "../../shared/varargs";

type FailureKind = "error" | "cancelled" | "timedOut";

/** A result is the packed values themselves with this as metatable, which saves a table. */
class Methods {
  declare failure?: FailureKind;
  declare trace?: string;

  ok(): boolean {
    return own(this, "ok").failure === undefined;
  }

  error(): boolean {
    return own(this, "error").failure !== undefined;
  }

  isOk(): boolean {
    return own(this, "isOk").failure === undefined;
  }

  isErr(): boolean {
    return own(this, "isErr").failure !== undefined;
  }

  isCancelled(): boolean {
    return own(this, "isCancelled").failure === "cancelled";
  }

  isTimedOut(): boolean {
    return own(this, "isTimedOut").failure === "timedOut";
  }

  traceback(): string | undefined {
    return own(this, "traceback").trace;
  }

  unwrap(): LuaTuple<unknown[]> {
    return spread(own(this, "unwrap"));
  }

  unwrapOk(): LuaTuple<unknown[]> {
    const outcome = own(this, "unwrapOk");
    if (outcome.failure !== undefined) {
      misuse(`result:unwrapOk() was called on a failure (${outcome[0]}). Check result:ok() first`);
    }
    return spread(outcome);
  }

  unwrapErr(): LuaTuple<unknown[]> {
    const outcome = own(this, "unwrapErr");
    if (outcome.failure === undefined) {
      misuse("result:unwrapErr() was called on a success. Check result:error() first");
    }
    return spread(outcome);
  }

  toString(): string {
    return `Result(${this.failure ?? "ok"})`;
  }
}

export type Outcome = Args & Omit<Methods, "toString">;

function own(receiver: Methods, method: string): Outcome {
  if (getmetatable(receiver) !== Methods) misuse(`Call result:${method}() with a colon, not a dot`);
  const outcome = receiver as unknown as Outcome;
  return outcome.failure === undefined ? outcome : read(outcome);
}

/** Call this where an outcome's values reach the user. */
export function read(outcome: Outcome): Outcome {
  if (outcome.failure !== undefined) noteHandled(outcome[0]);
  return outcome;
}

/** Takes over `values`. */
export function success(values: Args): Outcome {
  return setmetatable(values, Methods as unknown as LuaMetatable<Args>) as Outcome;
}

/** Takes over `reasons`. */
export function failure(reasons: Args, trace?: string, kind: FailureKind = "error"): Outcome {
  const outcome = success(reasons);
  outcome.failure = kind;
  outcome.trace = trace;
  return outcome;
}

export const CANCELLED = failure(pack("The future was cancelled"), undefined, "cancelled");
table.freeze(CANCELLED);
