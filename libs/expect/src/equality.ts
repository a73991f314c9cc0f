import { equals, iterableEquality, type Tester } from "../../shared/equality/equals";

/** Jest tells 0 from -0. Luau's `==` does not, and games make -0 all the time. */
const sameInLuau: Tester = (a, b) => (a === b ? true : undefined);
const TESTERS = [sameInLuau, iterableEquality];

/** What every matcher means by "equal". */
export function isDeepEqual(actual: unknown, expected: unknown): boolean {
  return actual === expected || equals(actual, expected, TESTERS);
}
