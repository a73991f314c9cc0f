import type { Table } from "../../../shared/equality/shapes";
import { isList } from "../../../shared/format/type-of";
import { isCallable } from "../../../shared/values";
import type { TypeCheckCallback } from "../types";
import { type CustomMethodImpl, extendMethods } from "../extend";
import { printBriefly } from "../message/difference";
import { ARGUMENT, conclude, kindOf, matcher, nameOf, sentence, quickResult } from "./rule";
import type { ElementOf, List, Narrowed, Of } from "./subjects";

type TypeName = keyof CheckableTypes;
type Guard<From, To extends From> = (value: From) => value is To;
type AsArray<T> = unknown extends T ? unknown[] : Narrowed<T, List>;
/** What a check of the elements is given. */
type Candidate<T> = [ElementOf<T>] extends [never] ? defined : ElementOf<T> & defined;

declare module "../index" {
  interface Assertion<T> {
    /** Set once `array` has found the value to be one. */
    is_array?: boolean;
    /** Asserts what `typeOf` says of the value. */
    typeOf<Name extends TypeName, S = T>(
      this: Of<S>,
      name: Name,
    ): Assertion<Narrowed<S, CheckableTypes[Name]>>;
    /** Asserts that a type guard, such as one of `t`'s, accepts the value. */
    typeOf<I extends T, S = T>(this: Of<S>, guard: Guard<T, I>): Assertion<Narrowed<S, I>>;
    /** Asserts that `check` neither throws nor returns `false` or a reason. */
    typeOf<I = T>(check: TypeCheckCallback<T>): Assertion<I>;
    /** The same as `typeOf`. */
    instanceOf<Name extends TypeName, S = T>(
      this: Of<S>,
      name: Name,
    ): Assertion<Narrowed<S, CheckableTypes[Name]>>;
    instanceOf<I extends T, S = T>(this: Of<S>, guard: Guard<T, I>): Assertion<Narrowed<S, I>>;
    instanceOf<I = T>(check: TypeCheckCallback<T>): Assertion<I>;
    /** Asserts that the value is a table with the keys 1 to n and no other. */
    array<S = T>(this: Of<S>): Assertion<AsArray<S>>;
    /** Also asserts each element's type, as `typeOf` would. */
    array<Name extends TypeName, S = T>(
      this: Of<S>,
      name: Name,
    ): Assertion<Narrowed<S, CheckableTypes[Name][]>>;
    array<I extends Candidate<S>, S = T>(
      this: Of<S>,
      guard: Guard<Candidate<S>, I>,
    ): Assertion<Narrowed<S, I[]>>;
    array<I = never, S = T>(
      this: Of<S>,
      check: TypeCheckCallback<Candidate<S>>,
    ): Assertion<[I] extends [never] ? AsArray<S> : I[]>;
    /** The same as `array`. */
    arrayOf<Name extends TypeName, S = T>(
      this: Of<S>,
      name: Name,
    ): Assertion<Narrowed<S, CheckableTypes[Name][]>>;
    arrayOf<I extends Candidate<S>, S = T>(
      this: Of<S>,
      guard: Guard<Candidate<S>, I>,
    ): Assertion<Narrowed<S, I[]>>;
    arrayOf<I = never, S = T>(
      this: Of<S>,
      check: TypeCheckCallback<Candidate<S>>,
    ): Assertion<[I] extends [never] ? AsArray<S> : I[]>;
    boolean<S = T>(this: Of<S>): Assertion<Narrowed<S, boolean>>;
    number<S = T>(this: Of<S>): Assertion<Narrowed<S, number>>;
    string<S = T>(this: Of<S>): Assertion<Narrowed<S, string>>;
    function<S = T>(this: Of<S>): Assertion<Narrowed<S, Callback>>;
    table<S = T>(this: Of<S>): Assertion<Narrowed<S, object>>;
    /** The same as `table`. */
    object<S = T>(this: Of<S>): Assertion<Narrowed<S, object>>;
  }
}

/** A name that `typeOf` gives, or a callback. */
type Wanted = string | TypeCheckCallback<unknown>;

/** Whether a value is of the type, and what a callback had against it. */
function isOfType(value: unknown, wanted: Wanted): LuaTuple<[holds: boolean, reason?: unknown]> {
  if (typeIs(wanted, "string")) return $tuple(typeOf(value) === wanted);
  // Some versions of `t` give their reason after the `false`.
  const [didReturn, answer, reason] = pcall(wanted, value) as unknown as LuaTuple<unknown[]>;
  if (didReturn === false || typeIs(answer, "string")) return $tuple(false, answer);
  return $tuple(answer !== false, reason);
}

function unlessType(wanted: unknown): string | undefined {
  if (typeIs(wanted, "string") || isCallable(wanted)) return undefined;
  return `${ARGUMENT} was ${kindOf(wanted)}, not the name of a type or a function`;
}

function describeType(wanted: Wanted): string {
  if (typeIs(wanted, "string")) return `type '${wanted}'`;
  return `a type that ${nameOf(wanted) ?? "the check"} accepts`;
}

const ofType: CustomMethodImpl = (source, actual, wanted: Wanted) => {
  const refusal = unlessType(wanted);
  if (refusal !== undefined) return sentence("be of a type").refuse(refusal);
  const [holds, reason] = isOfType(actual, wanted);
  const result = quickResult(source, holds);
  if (result) return result;

  const message = sentence(`be of ${describeType(wanted)}`);
  if (reason !== undefined) message.detail(() => `Reason: ${reason}`);
  const isNamed = !holds && typeIs(wanted, "string");
  return conclude(message, holds, isNamed ? `it was ${kindOf(actual)}` : undefined);
};

function whyNoArray(actual: unknown): string {
  if (!typeIs(actual, "table")) return `it was ${kindOf(actual)}`;
  for (const [key] of pairs(actual as Table)) {
    const isIndex = typeIs(key, "number") && key >= 1 && key % 1 === 0;
    if (!isIndex) return `it had the key ${printBriefly(key)}`;
  }
  let hole = 1;
  while (rawget(actual, hole) !== undefined) hole++;
  return `it had a hole at index ${hole}`;
}

function findMisfit(
  elements: defined[],
  wanted: Wanted,
): LuaTuple<[at?: number, reason?: unknown]> {
  for (const at of $range(1, elements.size())) {
    const [fits, reason] = isOfType(elements[at - 1], wanted);
    if (!fits) return $tuple(at, reason);
  }
  return $tuple();
}

const arraySentence = (wanted?: Wanted) =>
  sentence(wanted === undefined ? "be an array" : `be an array of ${describeType(wanted)}`);

const array: CustomMethodImpl = (source, actual, wanted?: Wanted) => {
  const refusal = wanted === undefined ? undefined : unlessType(wanted);
  if (refusal !== undefined) return arraySentence().refuse(refusal);
  if (!isList(actual)) {
    return quickResult(source, false) ?? conclude(arraySentence(wanted), false, whyNoArray(actual));
  }
  source.is_array = true;
  if (wanted === undefined) return quickResult(source, true) ?? arraySentence().pass();

  const [at, reason] = findMisfit(actual, wanted);
  const result = quickResult(source, at === undefined);
  if (result) return result;
  const message = arraySentence(wanted);
  if (at === undefined) return message.pass();
  if (reason !== undefined) message.detail(() => `Reason: ${reason}`);
  return conclude(message, false, `element ${at} was ${printBriefly(actual[at - 1])}`);
};

function named(name: TypeName): CustomMethodImpl {
  return matcher({
    claim: `be of type '${name}'`,
    holds: (actual) => typeOf(actual) === name,
    but: (actual) => `it was ${kindOf(actual)}`,
  });
}

extendMethods({
  typeOf: ofType,
  instanceOf: ofType,
  array,
  arrayOf: array,
  boolean: named("boolean"),
  number: named("number"),
  string: named("string"),
  function: named("function"),
  table: named("table"),
  object: named("table"),
});
