import { newError } from "../../../shared/error";
import { rejected, resolved } from "../../../shared/promise";
import { awaitThenable, isThenable } from "../../../shared/thenable";
import { isCallable } from "../../../shared/values";
import { newSymbol } from "../support/symbol";
import { apply, type Args, spread, variadic } from "../../../shared/varargs";
import { ignoringSelf } from "./forward";
import { addForwarder, addMock } from "./registry";
import type { Mock, MockRecord, MockResult } from "./types";

const DEFAULT_NAME = "jest.fn()";

/** Stands for a nil argument in `mock.calls`. */
export const NIL_ARGUMENT = newSymbol("$$nil");

let callsSoFar = 0;

function checked(implementation: unknown): Callback | undefined {
  if (implementation === undefined || isCallable(implementation)) return implementation;
  error(newError(`A mock's implementation must be a function; ${typeOf(implementation)} given`));
}

function clear(record: Partial<MockRecord>): MockRecord {
  record.calls = [];
  record.lastCall = undefined;
  record.results = [];
  record.contexts = [];
  record.instances = [];
  record.invocationCallOrder = [];
  return record as MockRecord;
}

function recordCall(mock: Mock, args: Args): MockResult {
  const record = mock.mock as MockRecord;
  const call = new Array<unknown>(args.n);
  for (const index of $range(0, args.n - 1)) {
    const argument = args[index];
    call[index] = argument === undefined ? NIL_ARGUMENT : argument;
  }
  const result: MockResult = { type: "incomplete", value: undefined };
  record.contexts[record.calls.size()] = args[0];
  record.calls.push(call);
  record.lastCall = call;
  record.results.push(result);
  record.instances.push(mock);
  record.invocationCallOrder.push(++callsSoFar);
  return result;
}

function run(implementation: Callback | undefined, args: Args, result: MockResult): unknown {
  if (!implementation) {
    result.type = "return";
    return undefined;
  }
  const [succeeded, outcome] = pcall(apply, implementation, args);
  result.type = succeeded ? "return" : "throw";
  result.value = succeeded ? outcome[0] : outcome;
  if (!succeeded) error(outcome, 0);
  if (outcome.n === 0) return undefined;
  return spread(outcome);
}

export interface MockOptions {
  /** What `mockRestore` does once the mock is reset. */
  restore?: () => void;
  /** Whether the implementation outlasts `resetAllMocks`. */
  isLasting?: boolean;
}

/** A mock, which is a callable table, and a plain function that calls it. */
export function createMock(initial?: Callback, options?: MockOptions): LuaTuple<[Mock, Callback]> {
  let implementation = checked(initial);
  let queued = new Array<Callback>();
  let name = DEFAULT_NAME;

  const forwarder = variadic((args) => {
    const result = recordCall(mock, args);
    return run(queued.shift() ?? implementation, args, result);
  });
  const always = (replacement?: Callback): Mock => {
    implementation = checked(replacement);
    return mock;
  };
  const once = (replacement: Callback): Mock => {
    queued.push(checked(replacement)!);
    return mock;
  };

  const members: { [Key in keyof Mock]: Mock[Key] } = {
    _isMockFunction: true,
    mock: clear({}),
    new: variadic((args) => {
      apply(forwarder, args);
      return mock;
    }),
    getMockName: () => name,
    getMockImplementation: () => implementation,
    mockName: (given?: string) => {
      name = given ?? name;
      return mock;
    },
    mockClear: () => {
      if (mock.mock.calls.size() > 0) clear(mock.mock);
      return mock;
    },
    mockReset: () => {
      implementation = undefined;
      queued.clear();
      name = DEFAULT_NAME;
      return mock.mockClear();
    },
    mockRestore: () => {
      mock.mockReset();
      options?.restore?.();
    },
    mockImplementation: always,
    mockImplementationOnce: once,
    withImplementation: (temporary, callback) => {
      const [usual, usualQueue] = [implementation, queued];
      always(temporary);
      queued = [];
      let [succeeded, outcome]: [boolean, unknown] = pcall(callback);
      if (succeeded && isThenable(outcome)) [succeeded, outcome] = awaitThenable(outcome);
      [implementation, queued] = [usual, usualQueue];
      if (!succeeded) error(outcome, 0);
    },
    mockReturnThis: () => always(() => mock),
    mockReturnValue: variadic((values) => always(() => spread(values))),
    mockReturnValueOnce: variadic((values) => once(() => spread(values))),
    mockResolvedValue: variadic((values) => always(() => apply(resolved, values)[0])),
    mockResolvedValueOnce: variadic((values) => once(() => apply(resolved, values)[0])),
    mockRejectedValue: variadic((values) => always(() => apply(rejected, values)[0])),
    mockRejectedValueOnce: variadic((values) => once(() => apply(rejected, values)[0])),
  };
  // The index is for TypeScript, which destructures the first result of `jest.fn()`.
  const metatable = { __call: ignoringSelf(forwarder), __index: [members, forwarder] };
  const mock = setmetatable(members, metatable as never) as Mock;
  addMock(mock, options?.isLasting ? initial : undefined);
  addForwarder(forwarder, mock);
  return $tuple(mock, forwarder);
}
