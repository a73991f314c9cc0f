// Matchers that take strings and tables alike.
import { field, type Table } from "../../../shared/equality/shapes";
import { isList } from "../../../shared/format/type-of";
import { extendMethods } from "../extend";
import { printBriefly } from "../message/difference";
import { ARGUMENT, EXPECTED, kindOf, matcher, unless, unlessArray } from "./rule";
import type { About, ElementOf, Of } from "./subjects";

type Sized = string | object;
type Sequence = string | defined[];

declare module "../index" {
  interface Assertion<T> {
    /** Asserts that a string has no bytes, or a table no keys. */
    empty<S = T>(this: About<S, Sized>): Assertion<T>;
    /** Asserts how many bytes a string has, or how many keys a table. */
    length<S = T>(this: About<S, Sized>, size: number): this;
    lengthOf<S = T>(this: About<S, Sized>, size: number): this;
    size<S = T>(this: About<S, Sized>, size: number): this;
    sizeOf<S = T>(this: About<S, Sized>, size: number): this;
    /** Asserts that a table has a value at this key, its own or inherited. */
    key<S = T>(this: About<S, object>, key: defined): this;
    property<S = T>(this: About<S, object>, key: defined): this;
    startWith<S = T>(this: About<S, string>, prefix: string): Assertion<string>;
    /** Elements are compared by `==`. */
    startWith<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    startsWith<S = T>(this: About<S, string>, prefix: string): Assertion<string>;
    startsWith<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    endWith<S = T>(this: About<S, string>, suffix: string): Assertion<string>;
    /** Elements are compared by `==`. */
    endWith<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    endsWith<S = T>(this: About<S, string>, suffix: string): Assertion<string>;
    endsWith<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
  }
}

function unlessSized(actual: unknown): string | undefined {
  if (typeIs(actual, "string") || typeIs(actual, "table")) return undefined;
  return `it was ${kindOf(actual)}, not a string or a table`;
}

function sizeOf(actual: Sized): number {
  if (typeIs(actual, "string")) return actual.size();
  let count = 0;
  for (const [_] of pairs(actual as Table)) count++;
  return count;
}

function tellSize(actual: Sized): string {
  const size = sizeOf(actual);
  const tableUnit = isList(actual) ? "element" : "key";
  return `it had ${size} ${typeIs(actual, "string") ? "byte" : tableUnit}${size === 1 ? "" : "s"}`;
}

const empty = matcher<Sized>({
  claim: "be empty",
  refusal: unlessSized,
  holds: (actual) =>
    typeIs(actual, "string") ? actual === "" : next(actual as Table)[0] === undefined,
  but: tellSize,
});

const length = matcher<Sized, number>({
  claim: `have a size of ${EXPECTED}`,
  refusal: (actual, size) => unlessSized(actual) ?? unless("number", size, ARGUMENT),
  holds: (actual, size) => sizeOf(actual) === size,
  but: tellSize,
});

const key = matcher({
  claim: `have the key ${EXPECTED}`,
  refusal: (actual, name) =>
    unless("table", actual) ?? (name === undefined ? "nil cannot be a key" : undefined),
  holds: (actual, name) => field(actual, name) !== undefined,
  but: () => "it was missing",
});

/** The first index of `part` at which `actual`, read from `offset` on, has something else. */
function findMismatch(actual: defined[], part: defined[], offset: number): number | undefined {
  for (const at of $range(0, part.size() - 1)) if (actual[offset + at] !== part[at]) return at;
  return undefined;
}

function edge(verb: "start" | "end") {
  const offsetOf = (size: number, partSize: number): number =>
    verb === "start" ? 0 : size - partSize;

  return matcher<Sequence, Sequence>({
    claim: `${verb} with ${EXPECTED}`,
    refusal: (actual, part) => {
      if (typeIs(part, "string")) return unless("string", actual);
      if (typeIs(actual, "string")) return unless("string", part, ARGUMENT);
      return unlessArray(actual) ?? unlessArray(part, ARGUMENT);
    },
    holds: (actual, part) => {
      if (typeIs(part, "string")) {
        const from = offsetOf((actual as string).size(), part.size()) + 1;
        return from >= 1 && (actual as string).find(part, from, true)[0] === from;
      }
      const elements = actual as defined[];
      return findMismatch(elements, part, offsetOf(elements.size(), part.size())) === undefined;
    },
    but: (actual, part) => {
      if (typeIs(actual, "string") || typeIs(part, "string")) return undefined;
      if (actual.size() < part.size()) return tellSize(actual);
      const offset = offsetOf(actual.size(), part.size());
      const index = offset + findMismatch(actual, part, offset)!;
      return `element ${index + 1} was ${printBriefly(actual[index])}`;
    },
  });
}

const startWith = edge("start");
const endWith = edge("end");

extendMethods({
  empty,
  length,
  lengthOf: length,
  size: length,
  sizeOf: length,
  key,
  property: key,
  startWith,
  startsWith: startWith,
  endWith,
  endsWith: endWith,
});
