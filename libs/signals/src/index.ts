export { createCache } from "./cache";
export { type Context, createContext, useContext } from "./context";
export { batch, isBatching, isListening, untrack } from "./graph/access";
export {
  createRoot,
  createScope,
  getOwner,
  onCleanup,
  onCleanup as onDispose,
  onError,
  type Owner,
  runWithOwner,
} from "./graph/owners";
export {
  type Accessor,
  createEffect,
  createMemo,
  createSignal,
  isReadonlySignal,
  isSignal,
  type ReadonlySignal,
  type Signal,
  type SignalOptions,
} from "./graph/primitives";
export { on } from "./on";
