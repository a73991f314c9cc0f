import { type CustomMethodImpl, extendMethods } from "../extend";
import { printBriefly } from "../message/difference";
import { computeFullProxyPath, getNearestDefinedProxy, getProxyValue } from "../proxy";
import { conclude, isTruthy, matcher, sentence, quickResult } from "./rule";
import type { Of } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    /** Asserts that the value is not nil. `false` is defined. */
    defined<S = T>(this: Of<S>): Assertion<NonNullable<S>>;
    /** The same as `defined`. */
    ok<S = T>(this: Of<S>): Assertion<NonNullable<S>>;
    /** The same as `defined`. */
    exist<S = T>(this: Of<S>): Assertion<NonNullable<S>>;
    /** The same as `defined`. */
    exists<S = T>(this: Of<S>): Assertion<NonNullable<S>>;
    undefined(): this;
    null(): this;
    nil(): this;
    /** Asserts that the value is `true` itself. */
    true(): this;
    /** Asserts that the value is `false` itself. */
    false(): this;
    /** Asserts that the value is neither nil nor `false`. As in Luau, 0 and "" are truthy. */
    truthy(): this;
    /** Asserts that the value is nil or `false`. */
    falsy(): this;
  }
}

const present: CustomMethodImpl = (source, actual) => {
  const holds = actual !== undefined;
  const result = quickResult(source, holds);
  if (result) return result;

  const message = sentence("be defined");
  // Where a path ran out says more than the nil at its end.
  const nearest = !holds && source._proxy && getNearestDefinedProxy(source._proxy);
  if (nearest) {
    const path = computeFullProxyPath(nearest) ?? "the root";
    message.detail(
      () => `The last value found was ${path}: ${printBriefly(getProxyValue(nearest))}`,
    );
  }
  return conclude(message, holds);
};

const absent = matcher({ claim: "be undefined", holds: (actual) => actual === undefined });

extendMethods({
  defined: present,
  ok: present,
  exist: present,
  exists: present,
  undefined: absent,
  null: absent,
  nil: absent,
  true: matcher({ claim: "be 'true'", holds: (actual) => actual === true }),
  false: matcher({ claim: "be 'false'", holds: (actual) => actual === false }),
  truthy: matcher({ claim: "be truthy", holds: isTruthy }),
  falsy: matcher({ claim: "be falsy", holds: (actual) => !isTruthy(actual) }),
});
