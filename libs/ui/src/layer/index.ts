export { DISMISS_KEYS, DismissableLayer } from "./dismissable-layer";
export type {
  DismissableLayerProps,
  DismissHandlers,
  LayerInteractEvent,
  ObjectRef,
} from "./dismissable-layer";
export { LayerScreen } from "./layer-screen";
export type { LayerScreenProps } from "./layer-screen";
export { createPortalPart, Portal, PortalProvider, usePortalContext } from "./portal";
export type { PortalProps, PortalProviderProps } from "./portal";
