/** Values with their count, as `table.pack` keeps them. Indexing starts at 0, as for any array. */
export type Args = ReadonlyArray<unknown> & { readonly n: number };

export const pack: (...values: unknown[]) => Args;

/** Return this to return every value. `from` counts from 1. */
export const spread: (args: ReadonlyArray<unknown>, from?: number) => LuaTuple<unknown[]>;

export const prepend: (first: unknown, rest: Args) => Args;

/** A function that hands all its arguments to `callback`, packed. */
export const variadic: (callback: (args: Args) => unknown) => Callback;

/** Calls `callback` and packs what it returns. */
export const apply: (callback: Callback, args: ReadonlyArray<unknown>) => Args;
