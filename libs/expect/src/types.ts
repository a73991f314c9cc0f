export type InferArrayElement<T> = T extends ReadonlyArray<infer Element> ? Element : never;

export type Filter<T = unknown> = (value: T) => boolean;

/** Rejects a value by returning false or a reason, or by throwing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it may return nothing
export type TypeCheckCallback<T = defined> = (value: T) => boolean | string | void;

/** A TypeScript enum as it is at run time. */
export type LuaEnum = Record<string | number, string>;

export type EnumValue<E> = E[keyof E];
