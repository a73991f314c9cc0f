import type { ScreenshotOptions } from "../snapshot-store";
import type { AsymmetricMatcher, InvertibleMatchers } from "./asymmetric";
import type { CustomMatcher } from "./custom";
import type { Pattern } from "./print";
import type { MatcherState, Miscount } from "./state";

type Variadic<R> = (...args: unknown[]) => R;

/** `R` is what each returns. Declare custom matchers by merging them into this interface. */
export interface Matchers<R = void> {
  toBe: (expected: unknown) => R;
  toEqual: (expected: unknown) => R;
  /** As `toEqual`, but tables must also be of the same class. */
  toStrictEqual: (expected: unknown) => R;
  toMatchObject: (fields: object) => R;
  /** Takes properties, and a nested table for each child. */
  toMatchInstance: (description: object) => R;

  toBeNil: () => R;
  toBeNull: () => R;
  toBeUndefined: () => R;
  toBeDefined: () => R;
  /** By Luau's rules, under which 0 and "" are true. */
  toBeTruthy: () => R;
  toBeFalsy: () => R;
  toBeNan: () => R;
  toBeNaN: () => R;
  toBeGreaterThan: (bound: number) => R;
  toBeGreaterThanOrEqual: (bound: number) => R;
  toBeLessThan: (bound: number) => R;
  toBeLessThanOrEqual: (bound: number) => R;
  toBeCloseTo: (expected: number, digits?: number) => R;
  toBeInstanceOf: (prototype: object) => R;

  toContain: (item: unknown) => R;
  toContainEqual: (item: unknown) => R;
  toHaveLength: (length: number) => R;
  toHaveProperty: (path: string | readonly defined[], value?: unknown) => R;
  /** A string is a Luau pattern. */
  toMatch: (pattern: string | Pattern) => R;

  /** Takes a part of the message, a RegExp, an Error, a class or an asymmetric matcher. */
  toThrow: (expected?: string | object) => R;
  toThrowError: (expected?: string | object) => R;

  toHaveBeenCalled: () => R;
  toBeCalled: () => R;
  toHaveBeenCalledTimes: (count: number) => R;
  toBeCalledTimes: (count: number) => R;
  toHaveBeenCalledWith: Variadic<R>;
  toBeCalledWith: Variadic<R>;
  toHaveBeenLastCalledWith: Variadic<R>;
  lastCalledWith: Variadic<R>;
  toHaveBeenNthCalledWith: (nth: number, ...args: unknown[]) => R;
  nthCalledWith: (nth: number, ...args: unknown[]) => R;
  toHaveReturned: () => R;
  toReturn: () => R;
  toHaveReturnedTimes: (count: number) => R;
  toReturnTimes: (count: number) => R;
  toHaveReturnedWith: (value: unknown) => R;
  toReturnWith: (value: unknown) => R;
  toHaveLastReturnedWith: (value: unknown) => R;
  lastReturnedWith: (value: unknown) => R;
  toHaveNthReturnedWith: (nth: number, value: unknown) => R;
  nthReturnedWith: (nth: number, value: unknown) => R;

  toMatchSnapshot: (propertiesOrHint?: object | string, hint?: string) => R;
  toMatchInlineSnapshot: (propertiesOrSnapshot?: object | string, snapshot?: string) => R;
  toMatchScreenshot: (hintOrOptions?: string | ScreenshotOptions, options?: ScreenshotOptions) => R;
  toThrowErrorMatchingSnapshot: (hint?: string) => R;
  toThrowErrorMatchingInlineSnapshot: (snapshot?: string) => R;
}

type Invertible<R> = Matchers<R> & { never: Matchers<R> };

export interface Expectation extends Invertible<void> {
  resolves: Invertible<Promise<void>>;
  rejects: Invertible<Promise<void>>;
}

export interface Expect extends InvertibleMatchers {
  (received?: unknown): Expectation;
  never: InvertibleMatchers;
  arrayNotContaining: InvertibleMatchers["arrayContaining"];
  objectNotContaining: InvertibleMatchers["objectContaining"];
  stringNotContaining: InvertibleMatchers["stringContaining"];
  stringNotMatching: InvertibleMatchers["stringMatching"];
  /** Any value of a type, by its name, or any instance of a class. */
  any: (typeOrClass: string | object) => AsymmetricMatcher<defined>;
  anything: () => AsymmetricMatcher<undefined>;
  nothing: () => AsymmetricMatcher<undefined>;

  /** Adds matchers, each also as an asymmetric matcher of the same name. */
  extend: (matchers: Record<string, CustomMatcher>) => void;
  addSnapshotSerializer: (serializer: object) => void;
  /** Fails the test unless it makes exactly this many assertions. */
  assertions: (count: number) => void;
  hasAssertions: () => void;
  extractExpectedAssertionsErrors: () => Miscount[];
  getState: () => MatcherState;
  setState: (state: Partial<MatcherState> & Record<string, unknown>) => void;
}
