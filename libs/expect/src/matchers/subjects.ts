// The types by which matchers narrow a chain, and turn down a value that they could never accept.

/**
 * The `this` from which a matcher infers `S`, its own copy of the chain's `T`. A conditional type
 * over `T` itself would stop an `Assertion<number>` from being an `Assertion<unknown>`.
 */
export interface Of<S> {
  readonly value: S;
}

/**
 * The `this` of a matcher for a `Kind`. It admits any value that might be one, such as `unknown`
 * or a union. The first member is for generic code, where TypeScript defers the second.
 */
export type About<S, Kind> = Of<S> &
  (Of<Kind | undefined> | (true extends MightBe<S, Kind> ? object : never));

type MightBe<T, Kind> = Kind extends T ? true : T extends Kind ? true : false;

/** `T`, once known to be a `Kind`. If it cannot be one, the check was negated and `T` stays. */
export type Narrowed<T, Kind> = [Extract<T, Kind>] extends [never]
  ? [Kind] extends [T]
    ? Kind
    : T
  : Extract<T, Kind>;

/** `T`, unless nothing was known of it. */
export type Learned<T, Kind> = unknown extends T ? Kind : T;

export type List = readonly unknown[];

export type ElementOf<T> = T extends readonly (infer Element)[]
  ? Element
  : unknown[] extends T
    ? unknown
    : never;
