import { snapshotMatchers } from "./snapshot/matchers";
import { toMatchScreenshot } from "./snapshot/screenshot";
import { addSerializer } from "./snapshot/serializers";
import { variadic } from "../../shared/varargs";
import { AsymmetricMatcher, invertibleMatchers, wildcards } from "./expect/asymmetric";
import { type CustomMatcher, asAsymmetric, asMatcher, ensureMatcher } from "./expect/custom";
import { newExpectation } from "./expect/expectation";
import { variadicMatchers } from "./expect/matchers/built-in";
import { ensureExpectedIsNonNegativeInteger, ensureNoExpected } from "./expect/misuse";
import {
  expectAssertionCount,
  expectSomeAssertion,
  extractExpectedAssertionsErrors,
  matcherState,
} from "./expect/state";
import type { Expect } from "./expect/types";

const inverted = invertibleMatchers(true);

const members = {
  ...invertibleMatchers(false),
  ...wildcards,
  never: inverted,
  arrayNotContaining: inverted.arrayContaining,
  objectNotContaining: inverted.objectContaining,
  stringNotContaining: inverted.stringContaining,
  stringNotMatching: inverted.stringMatching,
  extend: (added: Record<string, CustomMatcher>) => extend(added),
  addSnapshotSerializer: addSerializer,
  assertions: (count: number) => {
    ensureExpectedIsNonNegativeInteger(count, ".assertions", { isDirectExpectCall: true });
    expectAssertionCount(count);
  },
  hasAssertions: (surplus?: unknown) => {
    ensureNoExpected(surplus, ".hasAssertions");
    expectSomeAssertion();
  },
  extractExpectedAssertionsErrors,
  getState: () => matcherState,
  setState: (changes: Record<string, unknown>) => {
    for (const [key, value] of pairs(changes)) {
      // LuauPolyfill's way to say nil in a table.
      const isNone = typeOf(value) === "userdata" && tostring(value) === "Object.None";
      rawset(matcherState, key, isNone ? undefined : value);
    }
  },
};

function extend(added: Record<string, CustomMatcher>): void {
  for (const [name, matcher] of pairs(added)) {
    ensureMatcher(name, matcher);
    variadicMatchers[name] = asMatcher(matcher);
    const kind = asAsymmetric(name, matcher);
    const factory = (inverse: boolean): Callback =>
      variadic((args) => new AsymmetricMatcher(kind, args, inverse));
    rawset(members, name, factory(false));
    rawset(inverted, name, factory(true));
  }
}

for (const [name, matcher] of pairs(snapshotMatchers)) variadicMatchers[name] = asMatcher(matcher);
variadicMatchers.toMatchScreenshot = asMatcher(toMatchScreenshot);

export const expect = setmetatable(members, {
  __call: newExpectation as never,
}) as unknown as Expect;
