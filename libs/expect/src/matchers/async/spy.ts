import { checkFunction } from "../../../../shared/check-type";
import { field } from "../../../../shared/equality/shapes";
import { apply, type Args, spread, variadic } from "../../../../shared/varargs";

const spies = new WeakMap<Callback, Args[]>();

/** A plain function that records its calls, and hands each on to `implementation`. */
export function spy<F extends Callback = (...args: unknown[]) => void>(implementation?: F): F {
  if (implementation !== undefined) checkFunction("spy()", "the implementation", implementation);
  const calls: Args[] = [];
  const recording = variadic((args) => {
    calls.push(args);
    return spread(implementation ? apply(implementation, args) : []);
  });
  spies.set(recording, calls);
  return recording as F;
}

function fromJestCall(call: defined[]): Args {
  const args = table.clone(call) as unknown[] & { n: number };
  args.n = call.size();
  call.forEach((argument, index) => {
    // Jest records a nil argument as this symbol.
    const isNil = type(argument) === "userdata" && tostring(argument) === "Symbol($$nil)";
    if (isNil) args[index] = undefined;
  });
  return args;
}

/** The arguments of each call of a spy or a Jest mock. */
export function callsOf(value: unknown): readonly Args[] | undefined {
  if (typeIs(value, "function")) return spies.get(value);
  if (!typeIs(value, "table") || field(value, "_isMockFunction") !== true) return undefined;
  return (field(field(value, "mock"), "calls") as defined[][] | undefined)?.map(fromJestCall);
}
