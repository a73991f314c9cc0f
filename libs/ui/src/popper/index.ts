export { AnchoredContent } from "./anchored-content";
export type { AnchoredContentProps, AnchoredOptions } from "./anchored-content";
export { computePopper } from "./compute-popper";
export type {
  PopperAlign,
  PopperGeometry,
  PopperOptions,
  PopperPlacement,
  PopperResult,
} from "./compute-popper";
export { usePopper } from "./use-popper";
export type { UsePopperOptions, UsePopperResult } from "./use-popper";
export * from "./observers";
