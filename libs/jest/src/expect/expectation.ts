import { newError } from "../../../shared/error";
import { apply, variadic } from "../../../shared/varargs";
import { type Failure, newFailure } from "./failure";
import { matchers, variadicMatchers } from "./matchers/built-in";
import type { Call } from "./matchers/call";
import { whenSettled } from "./promises";
import { matcherState } from "./state";

/** What `expect(value)` returns. Its metatable makes each matcher when it is asked for. */
interface Expectation {
  _received: unknown;
}

const COMPARES_VALUES = new Set(["toBe", "toEqual", "toStrictEqual"]);

function fail(failure: string | Failure, call: Call, actual: unknown, expected: unknown): never {
  if (!typeIs(failure, "string")) error(failure);
  const { name, isNot: pass } = call;
  const result = COMPARES_VALUES.has(name) ? { pass, name, actual, expected } : { pass };
  error(newFailure(failure, result));
}

function bind(call: Call, received: unknown): Callback | undefined {
  // These come first: an extension may replace a built-in matcher.
  const takesAny = variadicMatchers[call.name];
  if (takesAny) {
    return variadic((args) => {
      const failure = takesAny(call, received, args);
      matcherState.assertionCalls++;
      if (failure !== undefined) fail(failure, call, received, args[0]);
    });
  }
  const matcher = matchers[call.name];
  if (!matcher) return undefined;
  return (first: unknown, second: unknown) => {
    const failure = matcher(call, received, first, second);
    matcherState.assertionCalls++;
    if (failure !== undefined) fail(failure, call, received, first);
  };
}

function unknownMatcher(name: unknown): Callback | undefined {
  // Other keys stay nil, for code that probes a value, as for `andThen`.
  if (!typeIs(name, "string") || name.match("^to%u")[0] === undefined) return undefined;
  return () => error(newError(`\`${name}\` is not a matcher. Add your own with \`expect.extend\``));
}

function metatableFor(promise: Call["promise"], isNot: boolean): LuaMetatable<Expectation> {
  const modifiers = new Map<string, LuaMetatable<Expectation>>();
  if (!isNot) modifiers.set("never", metatableFor(promise, true));
  if (!isNot && promise === "") {
    modifiers.set("resolves", metatableFor("resolves", false));
    modifiers.set("rejects", metatableFor("rejects", false));
  }

  const calls = new Map<string, Call>();
  const lookUp = (expectation: Expectation, name: string): unknown => {
    const received = rawget(expectation, "_received");
    let call = calls.get(name);
    if (!call) {
      const modifier = modifiers.get(name);
      if (modifier) return setmetatable({ _received: received }, modifier);
      if (!matchers[name] && !variadicMatchers[name]) return unknownMatcher(name);
      call = { name, isNot, promise };
      calls.set(name, call);
    }
    return promise === "" ? bind(call, received) : bindToPromise(call, received);
  };
  return { __index: lookUp as never };
}

function bindToPromise(call: Call, received: unknown): Callback {
  return variadic((args) =>
    whenSettled(call, received, (value) => void apply(bind(call, value)!, args)),
  );
}

const PLAIN = metatableFor("", false);

/** `expect`'s `__call`. */
export function newExpectation(_expect: unknown, received: unknown, surplus: unknown): unknown {
  if (surplus !== undefined) error(newError("Expect takes at most one argument."));
  return setmetatable({ _received: received }, PLAIN);
}
