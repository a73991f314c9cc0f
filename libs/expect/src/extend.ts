import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { methodFor } from "./chain";
import type { Assertion } from "./index";
import { show } from "./message/show";
import type { ExpectMethodResult } from "./result";
import { kinds, methods, type WordKind } from "./vocabulary";

/** A matcher. It reports what it found, and `expect` applies any negation. */
export type CustomMethodImpl<T = unknown> = (
  source: Assertion<T>,
  actual: T,
  ...args: never[]
) => ExpectMethodResult;

export type CustomMethodImpls<T> = Record<string, CustomMethodImpl<T>>;

function checkName(caller: string, name: unknown, kind: WordKind): void {
  if (!typeIs(name, "string") || name === "") {
    misuse(`${caller}: a name must be a string that is not empty, but got ${show(name)}`);
  }
  const taken = kinds.get(name) ?? kind;
  if (taken !== kind) {
    misuse(
      `${caller}: "${name}" is already a ${taken}, so it cannot become a ${kind}. Choose another name`,
    );
  }
}

/** Adds matchers, or replaces those of the same name. If one is refused, none is added. */
export function extendMethods(matchers: CustomMethodImpls<never>): void {
  if (!typeIs(matchers, "table")) {
    misuse(`extendMethods takes a table of matchers by name, but got ${show(matchers)}`);
  }
  for (const [name, matcher] of pairs(matchers)) {
    checkName("extendMethods", name, "method");
    checkFunction("extendMethods", `"${name}"`, matcher);
  }
  for (const [name, matcher] of pairs(matchers)) {
    kinds.set(name, "method");
    methods.set(name, methodFor(name, matcher));
  }
}

function addWords(caller: string, names: ReadonlyArray<string>, kind: WordKind): void {
  if (!typeIs(names, "table")) misuse(`${caller} takes an array of names, but got ${show(names)}`);
  for (const name of names) checkName(caller, name, kind);
  for (const name of names) kinds.set(name, kind);
}

/** Adds words that only make a chain read better. */
export function extendNOPs(names: ReadonlyArray<string>): void {
  addWords("extendNOPs", names, "no-op");
}

/** Adds words that negate the next matcher. */
export function extendNegations(names: ReadonlyArray<string>): void {
  addWords("extendNegations", names, "negation");
}
