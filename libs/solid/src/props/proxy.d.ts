export type AnyProps = Readonly<Record<string, unknown>>;
export type Getters = Record<string, () => unknown>;

/** For each key, whether its value can change. */
export type Keys = Map<string, boolean>;

/** Adds keys to `keys`, and returns whether the set of keys can itself change. */
export type ListKeys = (keys: Keys) => boolean;

export interface Shape {
  readonly getters?: Getters;
  /** Only a view of other props has this. */
  readonly listKeys?: ListKeys;
}

/** A table, or a proxy of one, as a mutable store is. */
export const isIterable: (value: unknown) => value is object;

/** Undefined for a table that is not a props object. */
export const shapeOf: (props: object) => Shape | undefined;

export const listKeys: (props: object, keys: Keys) => boolean;

/** Makes `constants` itself a props object. */
export const withGetters: (constants: object, getters?: Getters) => AnyProps;

export const createView: (read: (key: string) => unknown, listKeys: ListKeys) => AnyProps;
