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
  createBinding,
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
export type { Animatable } from "./motion/channels";
export { type Curve, curves } from "./motion/curves";
export { type Keyframe, keyframes } from "./motion/keyframes";
export { createSpring, type SpringProps } from "./motion/spring";
export { createTween, createTweened, type TweenProps } from "./motion/tween";
export {
  contentsOf,
  createMutable,
  isMutable,
  mutate,
  reconcile,
  trackAll,
  unwrap,
  withoutWrap,
  withWrap,
} from "./mutable/mutable";
export { PROXY, RAW, RAW_TRACKED, SELF, TRACK } from "./mutable/proxy";
export { type DepotSource, fromDepot } from "./sources/depot";
export { fromHolder, type HolderSource } from "./sources/holder";
