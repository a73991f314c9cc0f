import type { Args } from "../../../shared/varargs";

/** A `__call` that reads without an argument, and writes with one, even `undefined`. */
export const readOrWrite: <Node>(
  read: (node: Node) => unknown,
  write: (node: Node, value: unknown) => unknown,
) => (handle: [Node], ...value: unknown[]) => unknown;

/** Makes `untrack`. Off a worker, it leaves the body and its arguments to `runAside`. */
export const withoutListener: (
  current: { listener: unknown },
  isWorker: () => boolean,
  runAside: (call: Args) => LuaTuple<unknown[]>,
) => <T, Given extends unknown[]>(body: (...args: Given) => T, ...args: Given) => T;
