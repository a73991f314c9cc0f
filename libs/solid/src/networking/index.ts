// An entry of its own: `@studless/solid/out/networking`.
export { type EventCallers, useEvent } from "./events";
export { type FunctionCallers, useFunction } from "./functions";

declare global {
  /** Merge your events into this, each with the type of its data. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- games fill it
  interface BridgeEventMap {}
  /** Merge your functions into this, each as a `BridgeFunction`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- games fill it
  interface BridgeFunctionMap {}
  type BridgeFunction<Data, Result> = [data: Data, result: Result];
}
