import {
  type CustomMethodImpl,
  err,
  expect,
  ExpectMessageBuilder,
  extendMethods,
  extendNegations,
  extendNOPs,
  place,
  withProxy,
} from "@studless/expect";
import { test } from "@studless/jest";

declare module "@studless/expect" {
  interface Assertion<T> {
    readonly evenly: this;
    readonly scarcely: this;
    last_divisor?: number;
    splitInto(parts: number): Assertion<T>;
  }
}

const base = new ExpectMessageBuilder(
  `Expected ${place.name} to ${place.not} split into ${place.expected.value}`,
);

const splitInto: CustomMethodImpl<number> = (source, actual, parts: number) => {
  const message = base.use().expectedValue(parts);
  source.last_divisor = parts;
  return actual % parts === 0 ? message.pass() : message.fail();
};

extendMethods({ splitInto });
extendNOPs(["evenly"]);
extendNegations(["scarcely"]);

test("a user's words chain with the built-in ones", () => {
  const assertion = expect(6).to.evenly.splitInto(3).but.scarcely.splitInto(4).and.not.splitInto(5);
  assert(assertion.last_divisor === 5);
});

test("a user's matcher fails at the caller, with a proxy's path", () => {
  err(
    () => withProxy({ team: { count: 7 } }, (match) => expect(match.team.count).to.splitInto(2)),
    "extension.spec",
    "Expected team.count to split into '2'",
  );
});
